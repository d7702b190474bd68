//! An ideal of Z[x] modulo an integer that need not be factored.

use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Divider, Problem, leading_monomials, residue_basis};
use crate::poly::{Ground, HilbertSeries, Poly, PolyRing, Substitutions, monomial};

pub(crate) struct Reduction {
    pub ring: PolyRing,
    substitutions: Substitutions,
    /// The generators and the strong basis in the variables that are left.
    pub generators: Vec<Poly>,
    pub basis: Vec<Poly>,
}

impl Reduction {
    pub fn new(ring: &PolyRing, ground: Ground, generators: &[Poly]) -> Result<Self> {
        Self::up_to(ring, ground, generators, None)
    }

    /// With a degree, the basis is not completed above it, and orders may come out too high.
    pub fn up_to(
        ring: &PolyRing,
        ground: Ground,
        generators: &[Poly],
        degree_limit: Option<u64>,
    ) -> Result<Self> {
        let ring = ring.over(ground);
        let mut generators = ring.images(generators);
        let substitutions = Substitutions::extract(&ring, &mut generators)?;
        let basis = residue_basis(&Problem {
            degree_limit,
            ..Problem::degrevlex(&ring, generators.clone())
        })?;
        Ok(Self { ring, substitutions, generators, basis })
    }

    /// Whether the monic elements show at least this codimension modulo each prime of the modulus.
    pub fn has_codimension(&self, codimension: usize) -> Result<bool> {
        let leads =
            leading_monomials(self.basis.iter().filter(|f| f.leading_coefficient().is_one()));
        let size = HilbertSeries::of_monomials(leads, &self.ring.control)?.size();
        Ok(size.is_none_or(|size| {
            size.codimension + self.substitutions.relations().count() >= codimension
        }))
    }

    /// Over a field, some of the `elements` that generate as much with the ideal as all do, of low degree.
    pub fn essential(&self, elements: &[Poly]) -> Result<Vec<Poly>> {
        let (mut elements, mut basis, mut essential) =
            (elements.to_vec(), self.basis.clone(), Vec::new());
        elements.sort_by_key(Poly::degree);
        for same_degree in elements.chunk_by(|f, g| f.degree() == g.degree()) {
            let (mut divider, mut new) = (Divider::new(&self.ring, &basis), Vec::new());
            for (f, image) in
                same_degree.iter().zip(self.substitutions.apply(&self.ring, same_degree)?)
            {
                if !divider.contains(&image)? {
                    essential.push(f.clone());
                    new.push(image);
                }
            }
            if !new.is_empty() {
                basis = residue_basis(&Problem::degrevlex(&self.ring, new).with_basis(basis))?;
            }
        }
        Ok(essential)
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
