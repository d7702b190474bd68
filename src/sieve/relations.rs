//! From relations to a congruence of squares, by Gaussian elimination modulo 2.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::factor_base::FactorBase;
use crate::flint::Integer;

/// The square of `root` is congruent to the signed product of the primes and the cofactor.
#[derive(Clone)]
pub(super) struct Relation {
    pub root: Integer,
    pub is_negative: bool,
    /// Places in the factor base, with repeats.
    pub primes: Vec<usize>,
    pub cofactor: u64,
}

/// A relation without a cofactor, or two with the same: their product has it squared.
type Full = Vec<Relation>;

/// A sum of the exponent vectors of full relations. Both parts are sets of bits.
struct Row {
    /// The sign, then the primes.
    odd_exponents: Vec<u64>,
    summands: Vec<u64>,
}

pub(super) struct Squares<'a> {
    n: &'a Integer,
    base: &'a FactorBase,
    by_cofactor: FxHashMap<u64, Relation>,
    independent: Vec<Full>,
    /// Rows by their last column. The large primes are the rarest, so the rows fill in slowly.
    pivots: FxHashMap<usize, Row>,
}

impl<'a> Squares<'a> {
    pub fn new(n: &'a Integer, base: &'a FactorBase) -> Self {
        let (by_cofactor, pivots) = Default::default();
        Self { n, base, by_cofactor, independent: Vec::new(), pivots }
    }

    /// Takes in a relation, and returns a proper factor if that reveals one.
    pub fn add(&mut self, relation: Relation) -> Option<Integer> {
        let full = self.completed(relation)?;
        let mut row = self.row_of(&full);
        self.independent.push(full);
        while let Some(column) = last_bit(&mut row.odd_exponents) {
            let Some(pivot) = self.pivots.get(&column) else {
                self.pivots.insert(column, row);
                return None;
            };
            add_bits(&mut row.odd_exponents, &pivot.odd_exponents);
            add_bits(&mut row.summands, &pivot.summands);
        }
        let factor = self.factor_from(&row.summands);
        self.independent.pop();
        (!factor.is_one() && factor != *self.n).then_some(factor)
    }

    fn completed(&mut self, relation: Relation) -> Option<Full> {
        if relation.cofactor == 1 {
            return Some(vec![relation]);
        }
        match self.by_cofactor.entry(relation.cofactor) {
            Entry::Occupied(first) => Some(vec![first.get().clone(), relation]),
            Entry::Vacant(place) => {
                place.insert(relation);
                None
            }
        }
    }

    fn row_of(&self, full: &Full) -> Row {
        let mut odd_exponents = vec![0; self.base.primes.len() / 64 + 1];
        for relation in full {
            odd_exponents[0] ^= u64::from(relation.is_negative);
            relation.primes.iter().for_each(|prime| flip_bit(&mut odd_exponents, prime + 1));
        }
        let mut summands = vec![0; self.independent.len() / 64 + 1];
        flip_bit(&mut summands, self.independent.len());
        Row { odd_exponents, summands }
    }

    /// gcd(X − Y, n), for relations whose product reads X² ≡ Y².
    fn factor_from(&self, summands: &[u64]) -> Integer {
        let chosen = (0..self.independent.len()).filter(|i| summands[i / 64] >> (i % 64) & 1 == 1);
        let (mut roots, mut halves, mut primes) = (Vec::new(), Vec::new(), Vec::<usize>::new());
        for full in chosen.map(|i| &self.independent[i]) {
            roots.extend(full.iter().map(|relation| relation.root.clone()));
            primes.extend(full.iter().flat_map(|relation| &relation.primes));
            halves.push(Integer::from(full[0].cofactor));
        }
        primes.sort_unstable();
        halves.extend(primes.iter().step_by(2).map(|&i| Integer::from(self.base.primes[i].value)));
        let product = |factors: Vec<Integer>| {
            factors.iter().fold(Integer::ONE, |product, factor| (product * factor).modulo(self.n))
        };
        (product(roots) - product(halves)).gcd(self.n)
    }
}

fn flip_bit(bits: &mut [u64], place: usize) {
    bits[place / 64] ^= 1 << (place % 64);
}

fn add_bits(sum: &mut [u64], bits: &[u64]) {
    sum.iter_mut().zip(bits).for_each(|(sum, word)| *sum ^= word);
}

/// Also drops the empty words at the end.
fn last_bit(bits: &mut Vec<u64>) -> Option<usize> {
    while bits.pop_if(|word| *word == 0).is_some() {}
    bits.last().map(|word| 64 * (bits.len() - 1) + word.ilog2() as usize)
}
