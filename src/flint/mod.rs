//! Safe owning types over FLINT. Every foreign call of the crate is made here.
//!
//! FLINT answers a broken precondition by aborting, so each one is checked first, and panics.

mod caches;
pub(crate) mod dense;
mod error;
mod ffi;
mod hooks;
mod integer;
mod matrix;
mod mpoly;
#[cfg(test)]
mod tests;
mod univariate;

#[cfg(test)]
pub(crate) use caches::release_thread_caches;
pub(crate) use error::FlintError;
pub use hooks::{ForeignAllocator, on_flint_abort};
pub(crate) use integer::{Integer, next_prime, square_root_mod};
pub(crate) use matrix::determinant;
pub(crate) use mpoly::{Mpoly, MpolyRing};
pub(crate) use univariate::{factor_degrees, factor_univariate};
