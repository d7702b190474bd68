//! An ideal I of Z[x] over Q and over each Z/p^ν, and the way back.
//!
//! With S = IQ[x] ∩ Z[x] there is an integer h with I = S ∩ (I + h): fact (1) of the paper.

use super::Ideal;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::contract;
use crate::poly::{Ground, Poly, PolyRing, small_prime_factors};

impl Ideal {
    /// Such an h. It is the least one, except for small primes of an integer generator.
    pub fn torsion_multiple(&self) -> Result<Integer> {
        let constant = self.constant_generator();
        if constant.is_zero() {
            return Ok(self.integral()?.torsion.clone());
        }
        let rough = small_prime_factors(&constant).1;
        if rough.bits() <= 64 {
            return Ok(constant);
        }
        // What the other generators remove from it need not be factored.
        let residues = self.over(Ground::residues(&rough));
        let smaller = residues.basis()?.first().filter(|f| f.is_constant()).map(Poly::content);
        Ok(&constant.div_exact(&rough) * &smaller.unwrap_or(rough))
    }

    /// An exponent ν such that I + p^ν holds all of I above the prime p.
    pub fn torsion_exponent(&self, prime: &Integer) -> Result<u32> {
        let constant = self.constant_generator();
        Ok(if constant.is_zero() { &self.integral()?.torsion } else { &constant }
            .remove_factor(prime)
            .1)
    }

    fn constant_generator(&self) -> Integer {
        let constants = self.generators().iter().filter(|f| f.is_constant());
        constants.fold(Integer::ZERO, |common, f| common.gcd(&f.content()))
    }

    /// IQ[x].
    pub fn rational_part(&self) -> Self {
        if self.constant_generator().is_zero() {
            self.over(Ground::Rationals)
        } else {
            Self::unit(&self.ring.over(Ground::Rationals))
        }
    }

    /// S.
    pub fn torsion_free_part(&self) -> Result<Self> {
        if !self.constant_generator().is_zero() {
            return Ok(Self::unit(&self.ring));
        }
        Ok(Self::new(&self.ring, self.integral()?.saturation(&self.ring)?.to_vec()))
    }

    /// The preimage in Z[x] of an ideal over Q or Z/p^ν that contains the image of this one.
    pub fn preimage(&self, ideal: &Self) -> Result<Self> {
        let mut basis = ideal.basis()?.to_vec();
        let Some(modulus) = ideal.ring.ground.modulus() else {
            let strong = match self.shared.integral.get() {
                Some(integral) if integral.rational == basis => {
                    integral.saturation_basis(&self.ring)?
                }
                _ => contract(&self.ring, &basis, self.generators())?,
            };
            return Ok(Self::from_basis(&self.ring, strong));
        };
        if !basis.first().is_some_and(Poly::is_constant) {
            basis.insert(0, self.ring.constant(modulus.clone()));
        }
        Ok(Self::from_basis(&self.ring, basis))
    }

    /// The preimage in (Z/p^ν)[x] of an ideal of F_p[x].
    pub fn lifted_to(&self, ring: &PolyRing) -> Result<Self> {
        let Some(prime) = ring.ground.prime().filter(|_| !ring.ground.is_field()) else {
            return Ok(self.clone());
        };
        let basis = [ring.constant(prime.clone())].into_iter().chain(self.basis()?.iter().cloned());
        Ok(Self::from_basis(ring, basis.collect()))
    }
}
