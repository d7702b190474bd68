//! The choice of method by the coefficient ring.

use crate::error::Result;
use crate::groebner::{Problem, residue_basis, shared_basis};
use crate::integral::integral_basis;
use crate::poly::{Ground, Order, Poly, PolyRing};
use crate::rational::rational_basis;

/// The reduced Gröbner basis, strong over Z and Z/n, by ascending leading monomial.
pub(super) fn groebner_basis(problem: &Problem) -> Result<Vec<Poly>> {
    match problem.ring.ground {
        Ground::Integers => integral_basis(problem),
        Ground::Rationals => rational_basis(problem),
        Ground::Residues(_) => shared_basis(problem)?.map_or_else(|| residue_basis(problem), Ok),
    }
}

/// The reduced basis of a Gröbner basis.
pub(super) fn interreduce(ring: &PolyRing, order: &Order, basis: Vec<Poly>) -> Result<Vec<Poly>> {
    groebner_basis(&Problem::new(ring, order.clone(), Vec::new()).with_basis(basis))
}
