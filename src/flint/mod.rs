//! Safe owning types over FLINT. Every foreign call of the crate is made here.
//!
//! FLINT answers a broken precondition by aborting, so each one is checked first, and panics.

mod error;
mod ffi;
mod integer;
mod matrix;
mod mpoly;
#[cfg(test)]
mod tests;
mod univariate;

pub(crate) use error::FlintError;
pub(crate) use integer::{Integer, next_prime};
pub(crate) use matrix::{determinant, solve};
pub(crate) use mpoly::{Mpoly, MpolyRing};
pub(crate) use univariate::{factor_degrees, factor_univariate};

/// Frees what FLINT caches for this thread, which should call it as it ends.
///
/// Values made by the thread stay valid, and the thread may go on using FLINT.
pub(crate) fn release_thread_caches() {
    // SAFETY: only unused integers are released. A block of them is freed when an atomic count
    // shows that its last member has gone, whichever thread drops that one.
    unsafe { ffi::pz_release_thread_caches() }
}
