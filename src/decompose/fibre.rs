//! The part of an ideal at one characteristic.

use rayon::prelude::*;

use super::presentation::Presentation;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::{Ground, prime_factors};

/// An ideal over a field or over Z/p^ν, and what of it other characteristics account for.
pub(super) struct Fibre {
    pub characteristic: Integer,
    pub ideal: Ideal,
    /// The paper's test ideal T: the image of the intersection of the rational components.
    pub test: Ideal,
    whole: Presentation,
}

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
    /// `None` if there is plainly no component of this characteristic.
    pub fn new(presentation: &Presentation, characteristic: &Integer) -> Result<Option<Self>> {
        let (ideal, ground) = (&presentation.ideal, &presentation.ideal.ring().ground);
        let alone = |whole: Presentation| Self {
            characteristic: characteristic.clone(),
            test: Ideal::unit(whole.ideal.ring()),
            ideal: whole.ideal.clone(),
            whole,
        };
        if *ground != Ground::Integers {
            let is_own = ground.modulus().unwrap_or(&Integer::ZERO) == characteristic;
            return Ok(is_own.then(|| alone(presentation.clone())));
        }
        if characteristic.is_zero() {
            return Ok(Some(alone(presentation.with_ideal(ideal.rational_part())?)));
        }
        let _phase = tracing::info_span!("first basis").entered();
        let mut exponent = ideal.torsion_exponent(characteristic)?;
        while exponent > 0 {
            let local = presentation.over(Ground::prime_power(characteristic, exponent))?;
            // The ideal may contain a smaller power of the prime than its generators show.
            if let Some(constant) = local.ideal.basis()?.first().filter(|f| f.is_constant()) {
                exponent = constant.content().remove_factor(characteristic).1;
                continue;
            }
            let ring = local.ideal.ring();
            let test = Ideal::new(
                ring,
                local.substitutions.apply(ring, ideal.torsion_free_part()?.generators())?,
            );
            return Ok(Some(Self { test, ..alone(local) }));
        }
        Ok(None)
    }

    /// The ideal over the residue field.
    pub fn reduced(&self) -> Ideal {
        self.ideal.over(self.ideal.ring().ground.residue_field())
    }

    /// An ideal over this ring or its residue field, back in the original ring.
    pub fn preimage(&self, ideal: &Ideal) -> Result<Ideal> {
        let ideal = self.whole.restore(ideal)?;
        if self.whole.original.ring().ground.is_field() {
            Ok(ideal)
        } else {
            self.whole.original.preimage(&ideal)
        }
    }

    /// The height in the original ring of a prime of this height over the residue field.
    pub fn height(&self, height: usize) -> usize {
        let adds_prime =
            !self.whole.original.ring().ground.is_field() && !self.characteristic.is_zero();
        height + self.whole.relations.len() + usize::from(adds_prime)
    }

    /// The preimages of primes, in the order of the components.
    pub fn sorted_preimages<'a>(
        &self,
        primes: impl IntoParallelIterator<Item = &'a Ideal>,
    ) -> Result<Vec<Ideal>> {
        let image = |prime: &Ideal| Ok((prime.height()?, self.preimage(prime)?));
        let mut images: Vec<(Option<usize>, Ideal)> =
            primes.into_par_iter().map(image).collect::<Result<_>>()?;
        images.sort_by(|a, b| (a.0, a.1.known_basis()).cmp(&(b.0, b.1.known_basis())));
        Ok(images.into_iter().map(|(_, prime)| prime).collect())
    }
}
