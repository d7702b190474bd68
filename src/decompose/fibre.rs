//! The part of an ideal at one characteristic.

use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::{Ground, Poly, prime_factors};

/// An ideal over a field or over Z/p^ν, and what of it other characteristics account for.
pub(super) struct Fibre {
    pub characteristic: Integer,
    pub ideal: Ideal,
    /// The paper's test ideal T: the image of the intersection of the rational components.
    pub test: Ideal,
    /// The ideal of Z[x] that this is a fibre of.
    over_integers: Option<Ideal>,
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
    pub fn new(ideal: &Ideal, characteristic: &Integer) -> Result<Option<Self>> {
        let ground = &ideal.ring().ground;
        let over_integers = (*ground == Ground::Integers).then(|| ideal.clone());
        let whole = |ideal: Ideal| Self {
            characteristic: characteristic.clone(),
            test: Ideal::unit(ideal.ring()),
            ideal,
            over_integers: over_integers.clone(),
        };
        if over_integers.is_none() {
            let is_own = ground.modulus().unwrap_or(&Integer::ZERO) == characteristic;
            return Ok(is_own.then(|| whole(ideal.clone())));
        }
        if characteristic.is_zero() {
            return Ok(Some(whole(ideal.rational_part())));
        }
        let exponent = ideal.torsion_exponent(characteristic)?;
        if exponent == 0 {
            return Ok(None);
        }
        let _phase = tracing::info_span!("first basis").entered();
        let mut local = ideal.over(Ground::prime_power(characteristic, exponent));
        // The ideal may contain a smaller power of the prime than its generators show.
        if let Some(constant) =
            local.basis()?.first().filter(|f| f.is_constant()).map(Poly::content)
        {
            if constant.is_one() {
                return Ok(None);
            }
            local = ideal.over(Ground::prime_power(
                characteristic,
                constant.remove_factor(characteristic).1,
            ));
        }
        let test = ideal.torsion_free_part()?.over(local.ring().ground.clone());
        Ok(Some(Self { test, ..whole(local) }))
    }

    /// The ideal over the residue field.
    pub fn reduced(&self) -> Ideal {
        self.ideal.over(self.ideal.ring().ground.residue_field())
    }

    /// An ideal over this ring or its residue field, back in the original ring.
    pub fn preimage(&self, ideal: &Ideal) -> Result<Ideal> {
        self.over_integers.as_ref().map_or_else(|| Ok(ideal.clone()), |whole| whole.preimage(ideal))
    }

    /// The height in the original ring of a prime of this height over the residue field.
    pub fn height(&self, height: usize) -> usize {
        height + usize::from(self.over_integers.is_some() && !self.characteristic.is_zero())
    }
}
