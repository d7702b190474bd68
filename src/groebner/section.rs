//! Ideals with random values in the place of some variables. They suggest, and prove nothing.

use super::buchberger::buchberger;
use super::coefficients::{Domain, Galois, Word};
use super::leading::hilbert_series;
use super::problem::Problem;
use super::residues::residue_basis;
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{Poly, PolyRing};
use crate::tuning::ROOMY_FIELD;

/// Over a small field the values lie in an extension, so images mean something to this type only.
pub(crate) struct Section {
    /// Over Z/p^ν, in the variables that are left.
    ring: PolyRing,
    word: Word,
    extension: Option<Galois>,
    /// The value of each variable that has one.
    values: Vec<Option<Integer>>,
}

impl Section {
    /// `None` unless the ring is over a Z/p^ν that fits a word and has enough points.
    pub fn new(ring: &PolyRing, variables: &[usize], seed: u64) -> Option<Self> {
        let (prime, modulus) = (ring.ground.prime()?.to_u64()?, ring.ground.modulus()?.to_u64()?);
        let extension = if prime < ROOMY_FIELD { Some(Galois::new(prime, modulus)?) } else { None };
        let mut random = fastrand::Rng::with_seed(seed);
        let mut value = || match &extension {
            Some(galois) => galois.export(&galois.random(&mut random)),
            None => random.u64(..modulus).into(),
        };
        let values = (0..ring.variables).map(|v| variables.contains(&v).then(&mut value)).collect();
        let ring = ring.with_variables(ring.variables - variables.len());
        Some(Self { ring, word: Word::new(modulus), extension, values })
    }

    /// The images of polynomials over Z.
    pub fn images<'a>(&self, list: impl IntoIterator<Item = &'a Poly>) -> Vec<Poly> {
        match &self.extension {
            Some(galois) => self.images_in(galois, list),
            None => self.images_in(&self.word, list),
        }
    }

    fn images_in<'a, D: Domain>(
        &self,
        domain: &D,
        list: impl IntoIterator<Item = &'a Poly>,
    ) -> Vec<Poly> {
        let values =
            Vec::from_iter(self.values.iter().map(|v| v.as_ref().map(|v| domain.import(v))));
        let mut weights = rustc_hash::FxHashMap::<Vec<u32>, D::Coefficient>::default();
        let image = |f: &Poly| {
            let mut sums = rustc_hash::FxHashMap::<Vec<u32>, D::Coefficient>::default();
            for (coefficient, monomial) in f.terms() {
                let part = |has_value: bool| {
                    let own =
                        monomial.iter().zip(&values).filter(|(_, v)| v.is_some() == has_value);
                    Vec::from_iter(own.map(|(&exponent, _)| exponent))
                };
                let weight = weights.entry(part(true)).or_insert_with_key(|exponents| {
                    let mut weight = [domain.one()];
                    for (value, &exponent) in values.iter().flatten().zip(exponents) {
                        domain.scale(&mut weight, &domain.power(value, exponent.into()));
                    }
                    weight[0].clone()
                });
                let coefficient = domain.import(&self.word.import(coefficient).into());
                domain.add_product(sums.entry(part(false)).or_default(), &coefficient, weight);
            }
            let (mut coefficients, mut exponents) = (Vec::new(), Vec::new());
            for (monomial, mut sum) in sums {
                domain.settle(&mut sum);
                coefficients.push(domain.export(&sum));
                exponents.extend(monomial);
            }
            Poly::from_unsorted(self.ring.variables, coefficients, exponents)
        };
        list.into_iter().map(image).filter(|f| !f.is_zero()).collect()
    }

    /// The basis of the ideal of a `basis` and some more images.
    pub fn basis(&self, basis: &[Poly], more: &[Poly]) -> Result<Vec<Poly>> {
        let problem = Problem::degrevlex(&self.ring, more.to_vec()).with_basis(basis.to_vec());
        match &self.extension {
            Some(galois) => buchberger(galois, &problem),
            None => residue_basis(&problem),
        }
    }

    /// The length of the quotient by a basis, if that is finite.
    pub fn length(&self, basis: &[Poly]) -> Result<Option<u64>> {
        Ok(match hilbert_series(&self.ring, basis)?.size() {
            Some(size) => size.degree.to_u64().filter(|_| size.codimension == self.ring.variables),
            None => Some(0),
        })
    }
}
