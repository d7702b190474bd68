//! Strong bases over Z of ideals with an integer generator n, from Z/n.

use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Problem, residue_basis};
use crate::poly::{Ground, Poly};

/// `None` if no generator is an integer.
pub(super) fn basis_with_constant(problem: &Problem) -> Result<Option<Vec<Poly>>> {
    let ring = &problem.ring;
    let constants = problem.polynomials().filter(|f| f.is_constant());
    let constant = constants.fold(Integer::ZERO, |common, f| common.gcd(&f.content()));
    if constant.is_one() {
        return Ok(Some(vec![ring.one()]));
    }
    if constant.is_zero() {
        return Ok(None);
    }
    let mut modular = Problem { ring: ring.over(Ground::residues(&constant)), ..problem.clone() };
    if modular.bases.iter().any(|basis| basis.first() != Some(&ring.constant(constant.clone()))) {
        let bases = std::mem::take(&mut modular.bases);
        modular.generators.extend(bases.into_iter().flatten());
    }
    let mut basis = residue_basis(&modular)?;
    if !basis.first().is_some_and(Poly::is_constant) {
        basis.insert(0, ring.constant(constant));
    }
    Ok(Some(basis))
}
