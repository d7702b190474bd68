//! The part of an ideal at one characteristic.

use super::presentation::Presentation;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::{FreeModule, Ideal};
use crate::poly::{Ground, Poly, prime_factors};

/// An ideal over a field or over Z/p^ν, and what of it other characteristics account for.
pub(super) struct Fibre {
    pub characteristic: Integer,
    pub ideal: Ideal,
    /// The paper's test ideal T: the image of the intersection of the rational components.
    pub test: Ideal,
    /// The ideal W for which W/I is decomposed: the unit ideal, or for a submodule I with the unit vectors.
    pub whole: Ideal,
    /// The input in fewer variables over its own ground ring,
    pub outer: Presentation,
    /// and that over the fibre's, where more coefficients are units.
    pub inner: Presentation,
}

/// How a fibre chooses its variables, given its ideal and the generators of its test ideal.
pub(super) type Simplify = fn(&Ideal, &[Poly]) -> Result<Presentation>;

/// Zero, if the ideal may have components there, and the primes at which it may, ascending.
pub(super) fn candidate_characteristics(ideal: &Ideal) -> Result<Vec<Integer>> {
    let ring = ideal.ring();
    if ring.ground != Ground::Integers {
        return Ok(vec![ring.ground.modulus().cloned().unwrap_or_default()]);
    }
    let primes = prime_factors(&ideal.torsion_multiple()?, &ring.control)?;
    let zero = (!ideal.rational_part().is_unit()?).then_some(Integer::ZERO);
    Ok(zero.into_iter().chain(primes).collect())
}

impl Fibre {
    /// `None` if there is no component of this characteristic; there may be none otherwise too.
    pub fn new(
        outer: &Presentation,
        characteristic: &Integer,
        simplify: Simplify,
    ) -> Result<Option<Self>> {
        let (ideal, ground) = (&outer.ideal, &outer.ideal.ring().ground);
        let alone = |inner: Presentation| Self {
            characteristic: characteristic.clone(),
            test: Ideal::unit(inner.ideal.ring()),
            whole: Ideal::unit(inner.ideal.ring()),
            ideal: inner.ideal.clone(),
            outer: outer.clone(),
            inner,
        };
        if *ground != Ground::Integers {
            let is_own = ground.modulus().unwrap_or(&Integer::ZERO) == characteristic;
            return Ok(is_own.then(|| alone(Presentation::unchanged(ideal))));
        }
        if characteristic.is_zero() {
            return Ok(Some(alone(simplify(&ideal.rational_part(), &[])?)));
        }
        let _phase = tracing::info_span!("first basis").entered();
        let mut exponent = ideal.torsion_exponent(characteristic)?;
        while exponent > 0 {
            let ground = Ground::prime_power(characteristic, exponent);
            let test = ideal.torsion_free_part()?.over(ground.clone());
            let mut inner = simplify(&ideal.over(ground), test.generators())?;
            inner.ideal =
                inner.narrowing.narrow(&ideal.recall_basis(inner.narrowing.widen(&inner.ideal)));
            // The ideal may contain a smaller power of the prime than its generators show.
            if exponent > 1
                && let Some(constant) = inner.ideal.basis()?.first().filter(|f| f.is_constant())
            {
                exponent = constant.content().remove_factor(characteristic).1;
                continue;
            }
            return Ok(Some(Self { test: inner.image(&test)?, ..alone(inner) }));
        }
        Ok(None)
    }

    /// The fibre of a submodule of `free`, from that of its idealization. Its scalars need no components.
    pub fn within(self, free: FreeModule) -> Result<Self> {
        if free.rank == 0 {
            return Ok(self);
        }
        let units = self.image(&free.units(self.outer.source.ring()), &self.ideal.ring().ground)?;
        self.ideal.basis()?;
        let whole = self.ideal.sum(&units);
        Ok(Self { test: self.test.intersection(&whole)?, whole, ..self })
    }

    /// The ideal over the residue field.
    pub fn reduced(&self) -> Ideal {
        self.ideal.over(self.ideal.ring().ground.residue_field())
    }

    /// The image of an ideal of the input's ring, over this ring or its residue field. The fibre must
    /// have all variables that occur in it.
    pub fn image(&self, ideal: &Ideal, ground: &Ground) -> Result<Ideal> {
        self.inner.image(&self.outer.image(&ideal.over(ground.clone()))?)
    }

    /// The height in the input's ring of a prime of this height over the residue field.
    pub fn height(&self, height: usize) -> usize {
        let adds_prime =
            !self.outer.source.ring().ground.is_field() && !self.characteristic.is_zero();
        height
            + self.outer.relations().chain(self.inner.relations()).count()
            + usize::from(adds_prime)
    }
}
