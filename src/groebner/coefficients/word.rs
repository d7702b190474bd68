//! Z/n for a modulus that fits a word.

use std::mem::take;

use super::domain::{Domain, Remainder, Step, normalizing_unit};
use super::kernel;
use crate::flint::Integer;
use crate::poly::{Ground, PolyRing};

/// Below this, the sum of two products of residues fits 63 bits, so reduction can wait.
pub(crate) const HALF_WORD: u64 = 1 << 31;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Word {
    pub modulus: u64,
    /// ⌊2^64 / modulus⌋, or one less, for Barrett reduction.
    reciprocal: u64,
    /// The low word of ⌊(2^128 − 1) / d⌋, for the modulus d shifted to fill a word.
    wide_reciprocal: u64,
}

impl Word {
    pub fn new(modulus: u64) -> Self {
        let wide_reciprocal = (u128::MAX / u128::from(modulus << modulus.leading_zeros())) as u64;
        Self { modulus, reciprocal: u64::MAX / modulus, wide_reciprocal }
    }

    /// The variables of `ring` over this prime field.
    pub fn field(&self, ring: &PolyRing) -> PolyRing {
        ring.over(Ground::prime_field(&self.modulus.into()))
    }

    pub fn residues(&self, integers: &[Integer]) -> Vec<u64> {
        integers.iter().map(|integer| self.import(integer)).collect()
    }

    #[inline]
    pub fn reduce(&self, value: u64) -> u64 {
        let quotient = ((u128::from(value) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = value - quotient * self.modulus;
        rest.min(rest.wrapping_sub(self.modulus))
    }

    /// The residue of a number whose high word is below the modulus (Möller and Granlund, 2011).
    #[inline]
    pub fn reduce_wide(&self, value: u128) -> u64 {
        let shift = self.modulus.leading_zeros();
        let (divisor, value) = (self.modulus << shift, value << (shift % 64));
        let estimate = ((value >> 64) * u128::from(self.wide_reciprocal)).wrapping_add(value);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = (value as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        let rest = std::hint::select_unpredictable(
            rest > estimate as u64,
            rest.wrapping_add(divisor),
            rest,
        );
        rest.min(rest.wrapping_sub(divisor)) >> shift
    }

    #[inline]
    pub fn multiply(&self, a: u64, b: u64) -> u64 {
        if self.modulus < HALF_WORD {
            self.reduce(a * b)
        } else {
            self.reduce_wide(u128::from(a) * u128::from(b))
        }
    }

    #[inline]
    pub fn negate(&self, value: u64) -> u64 {
        if value == 0 { 0 } else { self.modulus - value }
    }

    /// The inverse of a unit; for other values, the unit that turns them into a divisor of n.
    pub fn invert(&self, value: u64) -> u64 {
        if self.modulus < HALF_WORD {
            let (mut rests, mut factors) = ((self.modulus as u32, value as u32), (0_i64, 1_i64));
            while rests.1 > 1 {
                let quotient = i64::from(rests.0 / rests.1);
                (rests, factors) =
                    ((rests.1, rests.0 % rests.1), (factors.1, factors.0 - quotient * factors.1));
            }
            if rests.1 == 1 {
                return factors.1.rem_euclid(self.modulus as i64) as u64;
            }
        }
        normalizing_unit(&value.into(), &self.modulus.into()).rem_u64(self.modulus)
    }
}

impl Domain for Word {
    type Coefficient = u64;

    #[inline]
    fn import(&self, value: &Integer) -> u64 {
        value.to_u64().map_or_else(|| value.rem_u64(self.modulus), |value| self.reduce(value))
    }

    #[inline]
    fn export(&self, value: &u64) -> Integer {
        (*value).into()
    }

    fn modulus(&self) -> Option<Integer> {
        Some(self.modulus.into())
    }

    #[inline]
    fn add_product(&self, sum: &mut u64, a: &u64, b: &u64) {
        if self.modulus < HALF_WORD {
            let total = *sum + a * b;
            *sum = total.min(total.wrapping_sub(self.modulus * self.modulus));
        } else {
            let total = u128::from(*sum) + u128::from(*a) * u128::from(*b);
            *sum = self.reduce_wide(total);
        }
    }

    fn add_row(&self, sums: &mut [u64], factor: &u64, row: &[u64]) {
        if self.modulus < HALF_WORD {
            return kernel::add_dense(sums, *factor, row, self.modulus);
        }
        sums.iter_mut().zip(row).for_each(|(sum, entry)| self.add_product(sum, factor, entry));
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        if self.modulus < HALF_WORD {
            return self.reduce_wide(kernel::dot(a, b));
        }
        let mut sum = 0;
        a.iter().zip(b).for_each(|(x, y)| self.add_product(&mut sum, x, y));
        sum
    }

    fn scale(&self, row: &mut [u64], factor: &u64) {
        row.iter_mut().for_each(|value| *value = self.multiply(*value, *factor));
    }

    #[inline]
    fn settle(&self, sum: &mut u64) {
        *sum = self.reduce(*sum);
    }

    #[inline]
    fn cancel(&self, value: &mut u64, lead: &u64, _: Remainder) -> Step<u64> {
        let quotient = if *lead == 1 {
            take(value)
        } else if lead.is_power_of_two() {
            let quotient = *value >> lead.trailing_zeros();
            *value &= lead - 1;
            quotient
        } else {
            let quotient = *value / lead;
            *value %= lead;
            quotient
        };
        Step { scale: None, factor: self.negate(quotient) }
    }

    fn normalize(&self, coefficients: &mut [u64]) -> Integer {
        if coefficients[0] != 1 {
            self.scale(coefficients, &self.invert(coefficients[0]));
        }
        Integer::ONE
    }
}
