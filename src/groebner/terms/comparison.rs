//! The order and divisibility of packed monomials, a word at a time.

use std::cmp::Ordering;

use super::layout::{Layout, unrolled};
use crate::error::{Error, Result};

impl Layout {
    #[inline]
    pub fn compare(&self, a: &[u64], b: &[u64]) -> Ordering {
        for ((x, y), reversed) in a.iter().zip(b).zip(&self.reversed) {
            if x != y {
                return (x ^ reversed).cmp(&(y ^ reversed));
            }
        }
        Ordering::Equal
    }

    /// A number that orders monomials as far as their first two words do.
    #[inline]
    pub fn key(&self, monomial: &[u64]) -> u128 {
        let word = |index: usize| monomial.get(index).map_or(0, |w| w ^ self.reversed[index]);
        u128::from(word(0)) << 64 | u128::from(word(1))
    }

    #[inline]
    pub fn divides(&self, divisor: &[u64], multiple: &[u64]) -> bool {
        divisor.iter().zip(multiple).all(|(d, m)| ((m | self.guard) - d) & self.guard == self.guard)
    }

    #[inline]
    pub fn are_coprime(&self, a: &[u64], b: &[u64]) -> bool {
        let occurs = |word: u64| (word | self.guard) - self.ones;
        let mut words = a.iter().zip(b).zip(&self.variable_guards);
        words.all(|((&x, &y), variables)| occurs(x) & occurs(y) & variables == 0)
    }

    /// A summary whose bits are among those of every multiple of the monomial. That of an lcm is the union.
    #[inline]
    pub fn divisor_mask(&self, monomial: &[u64]) -> u64 {
        match self.bits {
            8 => unrolled!(self.words, |words| self.mask_of(&monomial[..words], 8)),
            16 => unrolled!(self.words, |words| self.mask_of(&monomial[..words], 16)),
            bits => self.mask_of(monomial, bits as usize),
        }
    }

    /// The bits of a field are shared out among the words, each to tell apart one more exponent.
    #[inline(always)]
    fn mask_of(&self, monomial: &[u64], bits: usize) -> u64 {
        let (mut mask, mut slot, words) = (0, 0, monomial.len());
        for (word, variables) in monomial.iter().zip(&self.variable_guards[..words]) {
            let mut rest = word | self.guard;
            for _ in 0..(bits / words).clamp(1, 8) {
                rest -= self.ones;
                mask |= (rest & variables) >> (slot & (bits - 1));
                slot += 1;
            }
        }
        mask
    }

    #[inline]
    pub fn lcm(&self, a: &[u64], b: &[u64], lcm: &mut [u64]) -> Result<()> {
        unrolled!(self.words, |words| {
            let lcm = &mut lcm[..words];
            for ((x, y), word) in a[..words].iter().zip(&b[..words]).zip(lcm.iter_mut()) {
                let first_wins = ((x | self.guard) - y) & self.guard;
                let select = first_wins - (first_wins >> (self.bits - 1));
                *word = x & select | y & !select;
            }
            self.sum_degrees(lcm);
            self.check(lcm.iter().fold(0, |all, word| all | word))
        })
    }

    /// Overwrites `result` with the exponents of `a` over its gcd with `b`. The degrees of blocks are left out,
    /// so it can be compared only with others of its kind.
    #[inline]
    pub fn surplus(&self, a: &[u64], b: &[u64], result: &mut [u64]) {
        unrolled!(self.words, |words| {
            let (a, b, variables) = (&a[..words], &b[..words], &self.variable_guards[..words]);
            for (index, word) in result[..words].iter_mut().enumerate() {
                let difference = (a[index] | self.guard) - b[index];
                let first_wins = difference & variables[index];
                *word = difference & (first_wins - (first_wins >> (self.bits - 1)));
            }
        });
    }

    /// Fails if the union of the bits of some words shows an overflow.
    #[inline]
    pub fn check(&self, union: u64) -> Result<()> {
        if union & self.guard == 0 { Ok(()) } else { Err(Error::ExponentOverflow) }
    }
}
