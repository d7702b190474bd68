//! What some elements of a contraction S lack, as it shows modulo an integer.
//!
//! The homogenization of S has the same Hilbert series modulo each prime as over Q. By Nakayama's lemma,
//! elements that generate it modulo p do so at p.

use crate::error::Result;
use crate::groebner::{Divider, Problem, leading_monomials, residue_basis};
use crate::poly::{Ground, HilbertSeries, Poly, PolyRing, coprime_parts, monomial};

/// Forms of the homogenization, at a modulus where they fall short.
#[derive(Clone)]
pub(super) struct Shortfall<'a> {
    target: &'a HilbertSeries,
    pub ring: PolyRing,
    /// All its elements are monic, so the primes of the modulus behave alike.
    pub basis: Vec<Poly>,
    /// The series of what is lacking.
    pub excess: HilbertSeries,
}

impl<'a> Shortfall<'a> {
    /// At the parts of the modulus of `ring` where the `forms` are not shown to generate S.
    pub fn of(ring: &PolyRing, forms: &[Poly], target: &'a HilbertSeries) -> Result<Vec<Self>> {
        Self::of_problem(&Problem::degrevlex(ring, forms.to_vec()), target)
    }

    /// What remains with more forms.
    pub fn with(self, forms: &[Poly]) -> Result<Vec<Self>> {
        if forms.is_empty() {
            return Ok(vec![self]);
        }
        let problem = Problem::degrevlex(&self.ring, forms.to_vec()).with_basis(self.basis);
        Self::of_problem(&problem, self.target)
    }

    /// Those of some forms that add anything.
    pub fn useful(&self, forms: &[Poly]) -> Result<Vec<Poly>> {
        Divider::new(&self.ring, &self.basis).outside(forms)
    }

    fn of_problem(problem: &Problem, target: &'a HilbertSeries) -> Result<Vec<Self>> {
        let (ring, basis) = (problem.ring.clone(), residue_basis(problem)?);
        let weights = basis.iter().map(Poly::leading_coefficient).chain(ring.ground.modulus());
        let parts = coprime_parts(weights.cloned().collect());
        if parts.iter().ne(ring.ground.modulus()) {
            let at = |part| Self::of(&ring.over(Ground::residues(part)), &basis, target);
            let parts: Vec<Vec<Self>> = parts.iter().map(at).collect::<Result<_>>()?;
            return Ok(parts.into_iter().flatten().collect());
        }
        // Setting the last variable to 1 loses what has finite length, and all zeros at infinity.
        let is_affine_unit = |lead: &[u32]| monomial::degree(&lead[..ring.variables - 1]) == 0;
        if leading_monomials(&basis).any(is_affine_unit) {
            return Ok(Vec::new());
        }
        let excess =
            HilbertSeries::of_monomials(leading_monomials(&basis), &ring.control)?.minus(target);
        let is_short = excess.size().is_some_and(|size| size.codimension < ring.variables);
        Ok(Vec::from_iter(is_short.then_some(Self { target, ring, basis, excess })))
    }
}
