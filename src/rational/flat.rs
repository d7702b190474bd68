//! Integers laid end to end, to be reduced modulo one prime after another.

use crate::flint::Integer;
use crate::groebner::Word;

/// The words of integers lie scattered in memory. Here each takes the same number, in two's complement.
pub(crate) struct FlatIntegers {
    /// The length of the longest.
    pub bits: u64,
    width: usize,
    limbs: Vec<u64>,
}

impl FlatIntegers {
    pub fn new(integers: &[Integer]) -> Self {
        let bits = integers.iter().map(Integer::bits).max().unwrap_or(0);
        let width = 1 + bits as usize / 64;
        let mut limbs = vec![0; width * integers.len()];
        for (integer, place) in integers.iter().zip(limbs.chunks_exact_mut(width)) {
            integer.with_limbs(|own, is_negative| {
                place[..own.len()].copy_from_slice(own);
                if is_negative {
                    place.iter_mut().fold(true, |carry, limb| {
                        let (negated, carry) = (!*limb).overflowing_add(carry.into());
                        *limb = negated;
                        carry
                    });
                }
            });
        }
        Self { bits, width, limbs }
    }

    /// The operations that [`residues`](Self::residues) takes.
    pub fn cost(&self) -> usize {
        2 * self.limbs.len() + 8 * self.limbs.len() / self.width
    }

    /// The residues of the integers times `factor`, for a modulus below 2^31.
    pub fn residues(&self, word: Word, factor: u64) -> Vec<u64> {
        let base = word.reduce(word.reduce(u64::MAX) + 1);
        let powers = std::iter::successors(Some(factor), |&power| Some(word.multiply(power, base)));
        let powers = Vec::from_iter(powers.take(self.width + 1));
        let for_sign = word.negate(powers[self.width]);
        let residue = |limbs: &[u64]| {
            let products = limbs.iter().zip(&powers).map(|(&a, &b)| u128::from(a) * u128::from(b));
            let sum: u128 = products.sum();
            let sign = (limbs[self.width - 1] >> 63) * for_sign;
            word.reduce(word.reduce((sum >> 64) as u64) * base + word.reduce(sum as u64) + sign)
        };
        self.limbs.chunks_exact(self.width).map(residue).collect()
    }
}
