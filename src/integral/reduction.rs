//! An ideal of Z[x] modulo an integer that need not be factored.

use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Divider, Problem, leading_monomials, residue_basis};
use crate::poly::{Ground, HilbertSeries, Poly, PolyRing, Substitutions, monomial};

pub(super) struct Reduction {
    pub ring: PolyRing,
    substitutions: Substitutions,
    /// The strong basis in the variables that are left.
    pub basis: Vec<Poly>,
}

impl Reduction {
    pub fn new(ring: &PolyRing, ground: Ground, generators: &[Poly]) -> Result<Self> {
        let ring = ring.over(ground);
        let mut generators = ring.images(generators);
        let substitutions = Substitutions::extract(&ring, &mut generators)?;
        Ok(Self {
            basis: residue_basis(&Problem::degrevlex(&ring, generators))?,
            substitutions,
            ring,
        })
    }

    /// Whether the monic elements show at least this codimension modulo each prime of the modulus.
    /// If it is the number of generators, they and that prime are a regular sequence in any order, so
    /// the prime is no zero divisor.
    pub fn has_codimension(&self, codimension: usize) -> Result<bool> {
        let leads =
            leading_monomials(self.basis.iter().filter(|f| f.leading_coefficient().is_one()));
        let size = HilbertSeries::of_monomials(leads, &self.ring.control)?.size();
        Ok(size.is_none_or(|size| {
            size.codimension + self.substitutions.relations().count() >= codimension
        }))
    }

    /// The least positive integer that multiplies all of `elements` into the ideal.
    pub fn additive_order(&self, elements: &[Poly]) -> Result<Integer> {
        let ring = &self.ring;
        let mut divider = Divider::new(ring, &self.basis);
        let mut order = Integer::ONE;
        for f in elements {
            let multiple = self.substitutions.apply(ring, &[ring.scale(f, &order)])?;
            let mut rest = divider.remainder(&multiple[0])?;
            while !rest.is_zero() {
                let divisors = self
                    .basis
                    .iter()
                    .filter(|g| monomial::divides(g.leading_monomial(), rest.leading_monomial()));
                let weights = divisors.map(Poly::leading_coefficient).chain(ring.ground.modulus());
                let weight = weights.fold(Integer::ZERO, |common, weight| common.gcd(weight));
                let factor = weight.div_exact(&weight.gcd(rest.leading_coefficient()));
                rest = divider.remainder(&ring.scale(&rest, &factor))?;
                order *= &factor;
            }
        }
        Ok(order)
    }
}
