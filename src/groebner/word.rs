//! Z/n for a modulus that fits a word.

use std::mem::take;

use super::domain::{Domain, Remainder, Step, normalizing_unit};
use super::f4::kernel;
use crate::flint::Integer;

/// Below this, the sum of two products of residues fits 63 bits, so reduction can wait.
pub(super) const HALF_WORD: u64 = 1 << 31;

#[derive(Debug, Clone, Copy)]
pub(super) struct Word {
    pub modulus: u64,
    /// ⌊2^64 / modulus⌋, or one less, for Barrett reduction.
    reciprocal: u64,
}

impl Word {
    pub fn new(modulus: u64) -> Self {
        Self { modulus, reciprocal: u64::MAX / modulus }
    }

    #[inline]
    pub fn reduce(&self, value: u64) -> u64 {
        let quotient = ((u128::from(value) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = value - quotient * self.modulus;
        rest.min(rest.wrapping_sub(self.modulus))
    }

    #[inline]
    pub fn multiply(&self, a: u64, b: u64) -> u64 {
        if self.modulus < HALF_WORD {
            self.reduce(a * b)
        } else {
            (u128::from(a) * u128::from(b) % u128::from(self.modulus)) as u64
        }
    }

    #[inline]
    pub fn negate(&self, value: u64) -> u64 {
        if value == 0 { 0 } else { self.modulus - value }
    }

    /// The inverse of a unit; for other values, the unit that turns them into a divisor of n.
    pub fn invert(&self, value: u64) -> u64 {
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
            *sum = (total % u128::from(self.modulus)) as u64;
        }
    }

    fn add_row(&self, sums: &mut [u64], factor: &u64, row: &[u64]) {
        if self.modulus < HALF_WORD {
            return kernel::add_dense(sums, *factor, row, self.modulus);
        }
        sums.iter_mut().zip(row).for_each(|(sum, entry)| self.add_product(sum, factor, entry));
    }

    #[inline]
    fn settle(&self, sum: &mut u64) {
        *sum = self.reduce(*sum);
    }

    #[inline]
    fn cancel(&self, value: &mut u64, lead: &u64, _: Remainder) -> Step<u64> {
        let quotient = if *lead == 1 {
            take(value)
        } else {
            let quotient = *value / lead;
            *value %= lead;
            quotient
        };
        Step { scale: None, factor: self.negate(quotient) }
    }

    fn normalize(&self, coefficients: &mut [u64]) -> Integer {
        if coefficients[0] != 1 {
            let unit = self.invert(coefficients[0]);
            coefficients.iter_mut().for_each(|c| *c = self.multiply(*c, unit));
        }
        Integer::ONE
    }
}
