//! Products of long polynomials over a prime field below 2^31, by number-theoretic transforms.

use tfhe_ntt::prime32::Plan;

use crate::groebner::Word;

/// Each has roots of unity of order 2^21, and together they exceed any coefficient of a product.
const PRIMES: [u32; 3] = [998_244_353, 1_004_535_809, 985_661_441];
const SHORTEST_TRANSFORM: usize = 32;

/// The transforms of a polynomial modulo some of the primes.
pub(super) type Spectrum = Vec<Vec<u32>>;

pub(super) struct Convolution {
    word: Word,
    moduli: Vec<Modulus>,
}

/// One of the primes, with what Garner's algorithm needs of those before it.
struct Modulus {
    plan: Plan,
    word: Word,
    /// The inverse of each modulo this one.
    inverses: Vec<u64>,
    /// Their product in the field.
    weight: u64,
}

impl Convolution {
    /// For products of up to this many coefficients. `None` if that is too many.
    pub fn new(word: Word, length: usize) -> Option<Self> {
        let size = length.next_power_of_two().max(SHORTEST_TRANSFORM);
        let bound = u128::from(word.modulus).pow(2) * length as u128;
        let (mut moduli, mut product) = (Vec::<Modulus>::new(), 1_u128);
        while product <= bound {
            let prime = *PRIMES.get(moduli.len())?;
            let own = Word::new(prime.into());
            let inverse = |earlier: &Modulus| own.invert(own.reduce(earlier.word.modulus));
            moduli.push(Modulus {
                plan: Plan::try_new(size, prime)?,
                word: own,
                inverses: moduli.iter().map(inverse).collect(),
                weight: word.reduce(product as u64),
            });
            product *= u128::from(prime);
        }
        Some(Self { word, moduli })
    }

    /// About the operations that a product takes.
    pub fn cost(&self) -> usize {
        self.moduli.iter().map(|modulus| 6 * modulus.plan.ntt_size()).sum()
    }

    pub fn spectrum(&self, f: &[u64]) -> Spectrum {
        let transform = |Modulus { plan, word, .. }: &Modulus| {
            let mut values = vec![0; plan.ntt_size()];
            let is_residue = self.word.modulus <= word.modulus;
            for (value, &c) in values.iter_mut().zip(f) {
                *value = if is_residue { c } else { word.reduce(c) } as u32;
            }
            plan.fwd(&mut values);
            values
        };
        self.moduli.iter().map(transform).collect()
    }

    /// Some coefficients of a product.
    pub fn product(&self, f: &[u64], g: &Spectrum, range: std::ops::Range<usize>) -> Vec<u64> {
        let (mut digits, mut sums) = (self.spectrum(f), vec![0; range.len()]);
        for (index, Modulus { plan, word, inverses, weight }) in self.moduli.iter().enumerate() {
            let (earlier, [own, ..]) = digits.split_at_mut(index) else { break };
            plan.mul_assign_normalize(own, &g[index]);
            plan.inv(own);
            let own = &mut own[range.clone()];
            for (earlier, inverse) in earlier.iter().zip(inverses) {
                for (digit, &lower) in own.iter_mut().zip(&earlier[range.clone()]) {
                    let difference = u64::from(*digit) + 2 * word.modulus - u64::from(lower);
                    *digit = word.reduce(difference * inverse) as u32;
                }
            }
            sums.iter_mut().zip(own).for_each(|(sum, digit)| *sum += weight * u64::from(*digit));
        }
        sums.iter_mut().for_each(|sum| *sum = self.word.reduce(*sum));
        sums
    }
}
