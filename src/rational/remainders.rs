//! Chinese remaindering by a product tree, and rational reconstruction.

use crate::flint::Integer;
use crate::groebner::Word;

/// A fraction is believed when it is this many bits shorter than the modulus, or half as long.
const MARGIN: u64 = 30;
/// A leaf of the tree sums over this many primes directly.
const LEAF_PRIMES: usize = 32;

/// Rational numbers over a common positive denominator.
pub(crate) struct Fractions {
    pub numerators: Vec<Integer>,
    pub denominator: Integer,
}

/// Recovers numbers from their residues modulo some primes below 2^31.
pub(super) struct Remainders<'a> {
    words: &'a [Word],
    tree: Node,
    /// For each prime, the inverse there of the product of the others.
    inverses: Vec<u64>,
}

struct Node {
    modulus: Integer,
    parts: Parts,
}

enum Parts {
    /// For each prime, the product of the leaf's other primes.
    Cofactors(Vec<Integer>),
    Halves(Box<[Node; 2]>),
}

impl Node {
    fn new(words: &[Word]) -> Self {
        if words.len() <= LEAF_PRIMES {
            let primes = || words.iter().map(|word| Integer::from(word.modulus));
            let modulus: Integer = primes().product();
            let cofactors = primes().map(|prime| modulus.div_exact(&prime)).collect();
            return Self { modulus, parts: Parts::Cofactors(cofactors) };
        }
        let (left, right) = words.split_at(words.len() / 2);
        let halves = [Self::new(left), Self::new(right)];
        Self {
            modulus: &halves[0].modulus * &halves[1].modulus,
            parts: Parts::Halves(halves.into()),
        }
    }

    /// Appends the inverses for this node's primes, given the product of those `outside` it.
    fn invert(&self, words: &[Word], outside: &Integer, inverses: &mut Vec<u64>) {
        let outside = outside.modulo(&self.modulus);
        match &self.parts {
            Parts::Cofactors(cofactors) => {
                for (word, cofactor) in words.iter().zip(cofactors) {
                    let [a, b] = [&outside, cofactor].map(|n| n.rem_u64(word.modulus));
                    inverses.push(word.invert(word.multiply(a, b)));
                }
            }
            Parts::Halves(halves) => {
                let (left, right) = words.split_at(words.len() / 2);
                halves[0].invert(left, &(&outside * &halves[1].modulus), inverses);
                halves[1].invert(right, &(&outside * &halves[0].modulus), inverses);
            }
        }
    }

    /// The sum of each digit times the product of the other primes.
    fn sum(&self, digits: &[u64]) -> Integer {
        match &self.parts {
            Parts::Cofactors(cofactors) => {
                let mut limbs = [0; LEAF_PRIMES / 2 + 1];
                for (cofactor, &digit) in cofactors.iter().zip(digits) {
                    cofactor.with_limbs(|factor, _| add_multiple(&mut limbs, factor, digit));
                }
                Integer::from_limbs(&limbs)
            }
            Parts::Halves(halves) => {
                let (left, right) = digits.split_at(digits.len() / 2);
                let mut sum = &halves[0].sum(left) * &halves[1].modulus;
                sum.add_mul(&halves[1].sum(right), &halves[0].modulus);
                sum
            }
        }
    }
}

fn add_multiple(sum: &mut [u64], factor: &[u64], digit: u64) {
    let (low, high) = sum.split_at_mut(factor.len());
    let mut carry = 0;
    for (word, limb) in low.iter_mut().zip(factor) {
        (*word, carry) = limb.carrying_mul_add(digit, *word, carry);
    }
    for word in high.iter_mut().take(2) {
        let (value, overflows) = word.overflowing_add(carry);
        (*word, carry) = (value, overflows.into());
    }
}

impl<'a> Remainders<'a> {
    pub fn new(words: &'a [Word]) -> Self {
        let (tree, mut inverses) = (Node::new(words), Vec::with_capacity(words.len()));
        tree.invert(words, &Integer::ONE, &mut inverses);
        Self { words, tree, inverses }
    }

    pub fn modulus(&self) -> &Integer {
        &self.tree.modulus
    }

    /// Short fractions with these residues, which are listed for each prime. The denominator is a
    /// unit at every prime.
    ///
    /// The numbers share most of their denominator, so few need a reconstruction of their own. The
    /// last ones are usually the longest, and go first.
    pub fn fractions(&self, residues: &[Vec<u32>]) -> Option<Fractions> {
        let modulus = self.modulus();
        let room = modulus.bits() - MARGIN.min(modulus.bits() / 2);
        let (mut numerators, mut denominator) = (Vec::new(), Integer::ONE);
        let (mut weights, mut digits) = (self.inverses.clone(), vec![0; self.words.len()]);
        for term in (0..residues[0].len()).rev() {
            for (index, word) in self.words.iter().enumerate() {
                digits[index] = word.multiply(residues[index][term].into(), weights[index]);
            }
            let mut value = self.tree.sum(&digits).modulo(modulus);
            if value.bits() > room {
                value -= modulus;
            }
            if value.bits() > room {
                let (numerator, extra) = value.rational_reconstruction(modulus)?;
                denominator *= &extra;
                if (numerator.bits() + extra.bits()).max(denominator.bits()) > room {
                    return None;
                }
                numerators.iter_mut().for_each(|earlier| *earlier *= &extra);
                for (weight, word) in weights.iter_mut().zip(self.words) {
                    *weight = word.multiply(*weight, extra.rem_u64(word.modulus));
                }
                value = numerator;
            }
            numerators.push(value);
        }
        numerators.reverse();
        Some(Fractions { numerators, denominator })
    }
}
