//! The mathematical conditions behind the shortcuts. They hold for ideals, not for modules.

use crate::error::Result;
use crate::ideal::Ideal;

/// Whether the ideal is a complete intersection at its primes of this height: it has no more
/// generators than that. No embedded prime then lies over them alone (Macaulay's theorem).
pub(super) fn is_complete_intersection_at(ideal: &Ideal, height: usize) -> bool {
    height == ideal.generators().len()
}

/// Whether a prime of this height over the ideal is a point in the variables that occur in it.
pub(super) fn is_point_at(ideal: &Ideal, height: usize) -> Result<bool> {
    Ok(height == ideal.evident_variables()?.len())
}

/// Whether an ideal has length one at a prime of its own dimension and no other such prime, so that
/// the prime is its component: the degree is the sum of length times degree.
pub(super) fn has_length_one(ideal: &Ideal, prime: &Ideal) -> Result<bool> {
    Ok(ideal.degree()? == prime.degree()?)
}

/// Whether a prime over the residue field contains an ideal. For J, that makes it embedded.
pub(super) fn lies_over(prime: &Ideal, ideal: &Ideal) -> Result<bool> {
    prime.divider()?.contains_all(ideal.basis()?)
}
