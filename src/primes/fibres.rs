//! Proofs of primality from fibres, with no arithmetic in k(u).
//!
//! Where no leading coefficient vanishes, the quotient is free over k[u], so the characteristic
//! polynomial of an element specializes. The degree of a factor over k(u) is then a sum of degrees of
//! factors in every fibre. If only 0 and the whole are left, the algebra over k(u) is a field.

use super::cover::{Cover, Verdict};
use super::point::Point;
use crate::algebra::{self, Algebra, Element};
use crate::error::Result;
use crate::poly::{DegreeSums, Ground};
use crate::tuning::{FINITE_FIBRES, NONREDUCED_FIBRES, RATIONAL_FIBRES, patient_pattern_primes};

/// What the fibres have shown so far. It outlasts a budget, so that no fibre is taken twice.
#[derive(Default)]
pub(super) struct Comparison {
    taken: u64,
    nonreduced: u64,
    /// Known from the first reduced fibre on.
    sums: Option<DegreeSums>,
}

impl Comparison {
    /// Takes more fibres, until they prove the ideal prime or are unlikely to.
    pub fn resume(&mut self, cover: &Cover) -> Result<Option<Verdict>> {
        let _phase = tracing::debug_span!("compare fibres").entered();
        let is_rational = cover.ring().ground == Ground::Rationals;
        while self.taken < if is_rational { RATIONAL_FIBRES } else { FINITE_FIBRES }
            && !self.is_nonreduced()
        {
            if self.completes_proof(cover, Point::new(cover, self.taken))? {
                return Ok(Some(cover.prime()));
            }
            self.taken += 1;
        }
        Ok(None)
    }

    /// Whether the cover seems to have no reduced fibre.
    pub fn is_nonreduced(&self) -> bool {
        self.sums.is_none() && self.nonreduced >= NONREDUCED_FIBRES
    }

    fn completes_proof(&mut self, cover: &Cover, mut point: Point) -> Result<bool> {
        let Some(fibre) = point.fibre(&cover.fibre)? else { return Ok(false) };
        let (ring, form) = (fibre.ring(), point.form(&cover.bound)?);
        let algebra = Algebra::new(ring, fibre.basis()?)?;
        let (element, degree) =
            (Element::new(&algebra, &form)?, algebra.dimension() / point.degree);
        if ring.ground == Ground::Rationals
            && element.factor_degrees_prove_field(patient_pattern_primes(degree))?
        {
            return Ok(true);
        }
        let polynomial = element.minimal_polynomial(fibre.generators())?;
        let factors = algebra::factors(&polynomial, ring.ground.modulus(), &ring.control)?;
        if factors.iter().any(|(_, power)| *power > 1) {
            self.nonreduced += 1;
            return Ok(false);
        }
        let degrees = Vec::from_iter(factors.iter().map(|(f, _)| (f.len() - 1) / point.degree));
        let sums = self.sums.get_or_insert_with(|| DegreeSums::new(degree));
        Ok(polynomial.len() > algebra.dimension() && sums.rules_out_splitting(&degrees))
    }
}
