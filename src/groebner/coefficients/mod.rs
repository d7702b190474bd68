//! The coefficient rings of the engines, and the vector kernels for residues.

mod domain;
mod galois;
pub(super) mod kernel;
#[cfg(test)]
mod tests;
mod wide;
mod word;

pub(super) use domain::Remainder;
pub(crate) use domain::{Big, Domain};
pub(crate) use galois::Galois;
pub(super) use wide::Wide;
pub(crate) use word::{HALF_WORD, Word};
