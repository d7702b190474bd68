//! Bases over Q: runs modulo primes, reconstruction, and proofs.

mod basis;
mod division;
mod flat;
mod fraction_free;
mod image;
mod lift;
mod primes;
mod remainders;
mod sampling;
mod traced;

#[cfg(test)]
pub(crate) use basis::traced_basis;
pub(crate) use basis::{basis_with_series, certified_basis, rational_basis};
pub(crate) use division::are_members;
pub(crate) use flat::FlatIntegers;
pub(crate) use fraction_free::Certified;
pub(crate) use lift::{lift, lift_polynomials, short_preimage};
pub(crate) use primes::good_primes;
#[cfg(test)]
pub(crate) use primes::lifting_primes;
pub(crate) use remainders::Fractions;
pub(crate) use sampling::{Lifted, Sample, Sampling};
