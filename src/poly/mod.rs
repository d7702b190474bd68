//! Rings, polynomials and monomial orders.

mod arithmetic;
mod deflation;
mod degree_sums;
mod factor;
mod grading;
mod ground;
mod hilbert;
mod integer_factors;
pub(crate) mod monomial;
mod order;
mod polynomial;
mod ring;
mod siblings;
mod staircase;
mod substitution;

pub(crate) use deflation::Deflation;
pub(crate) use degree_sums::DegreeSums;
pub(crate) use grading::positive_grading;
pub(crate) use ground::Ground;
pub(crate) use hilbert::{HilbertSeries, Size};
pub(crate) use integer_factors::{
    coprime_moduli, coprime_parts, prime_factors, small_prime_factors,
};
pub(crate) use order::Order;
pub(crate) use polynomial::{Poly, Terms, occurring, term_count};
pub(crate) use ring::PolyRing;
pub(crate) use siblings::Solved;
pub(crate) use staircase::Staircase;
pub(crate) use substitution::Substitutions;
