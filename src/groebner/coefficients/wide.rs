//! Z/n for a modulus of a few words, with residues that need no allocation.

use ruint::aliases::U256;

use super::domain::{Big, Domain, Remainder, Step, normalizing_unit};
use crate::flint::Integer;

#[derive(Debug, Clone)]
pub(crate) struct Wide {
    modulus: U256,
    /// The same ring, for what is rarely needed.
    big: Big,
}

impl Wide {
    /// `None` if the modulus is too long.
    pub fn new(modulus: &Integer) -> Option<Self> {
        let fixed = modulus.with_limbs(|limbs, _| U256::checked_from_limbs_slice(limbs))?;
        Some(Self { modulus: fixed, big: Big::Residues(modulus.clone()) })
    }

    /// The residue of a number given by its words, which are overwritten.
    #[inline]
    pub fn reduce(&self, limbs: &mut [u64]) -> U256 {
        let mut rest = self.modulus.into_limbs();
        ruint::algorithms::div(limbs, &mut rest);
        U256::from_limbs(rest)
    }
}

impl Domain for Wide {
    type Coefficient = U256;

    fn import(&self, value: &Integer) -> U256 {
        self.big.import(value).with_limbs(|limbs, _| U256::from_limbs_slice(limbs))
    }

    fn export(&self, value: &U256) -> Integer {
        Integer::from_limbs(value.as_limbs())
    }

    fn modulus(&self) -> Option<Integer> {
        self.big.modulus()
    }

    #[inline]
    fn add_product(&self, sum: &mut U256, a: &U256, b: &U256) {
        if a.is_zero() {
            return;
        }
        let product = a.mul_mod(*b, self.modulus);
        let (total, overflows) = sum.overflowing_add(product);
        *sum = if overflows || total >= self.modulus {
            total.wrapping_sub(self.modulus)
        } else {
            total
        };
    }

    fn cost(&self, _: &U256, _: &U256) -> usize {
        40
    }

    #[inline]
    fn cancel(&self, value: &mut U256, lead: &U256, _: Remainder) -> Step<U256> {
        let quotient;
        (quotient, *value) =
            if *lead == U256::ONE { (*value, U256::ZERO) } else { value.div_rem(*lead) };
        Step {
            scale: None,
            factor: if quotient.is_zero() { quotient } else { self.modulus - quotient },
        }
    }

    fn normalize(&self, coefficients: &mut [U256]) -> Integer {
        if coefficients[0] != U256::ONE {
            let modulus = self.export(&self.modulus);
            let unit = normalizing_unit(&self.export(&coefficients[0]), &modulus);
            self.scale(coefficients, &self.import(&unit));
        }
        Integer::ONE
    }
}
