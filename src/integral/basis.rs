//! Strong bases over Z.

use super::constant::basis_with_constant;
use super::torsion::Integral;
use crate::error::Result;
use crate::groebner::{Big, Problem, buchberger};
use crate::poly::Poly;

/// The reduced strong basis.
pub(crate) fn integral_basis(problem: &Problem) -> Result<Vec<Poly>> {
    if let Some(basis) = basis_with_constant(problem)? {
        return Ok(basis);
    }
    let ring = &problem.ring;
    if problem.tags > 0 || problem.generators.is_empty() {
        return buchberger(&Big::Integers, problem);
    }
    let integral = Integral::new(ring, problem.polynomials().cloned().collect())?;
    integral.strong_basis(ring, &problem.order, problem.eliminated_blocks)
}
