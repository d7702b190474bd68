//! The dense rows in which a block of sparse rows is reduced, for each size of modulus.

use std::mem::take;

use crate::flint::Integer;
use crate::groebner::coefficients::kernel::{LANES, Lanes, add_multiples};
use crate::groebner::coefficients::{Big, Domain, Remainder, Word};

/// [`LANES`] rows of sums that are reduced only when they are taken out. All start at zero.
pub(crate) trait Dense<D: Domain>: Send {
    fn new(domain: &D, width: usize) -> Self;

    /// The operations that one entry of a sparse row costs.
    fn cost(&self) -> usize;

    /// Writes a residue into an entry that is zero.
    fn set(&mut self, column: usize, lane: usize, value: &D::Coefficient);

    /// Whether a column is known to be zero without reducing it.
    fn is_clear(&self, column: usize) -> bool;

    /// The residue of an entry, which becomes zero.
    fn take_entry(&mut self, column: usize, lane: usize) -> D::Coefficient;

    fn take_column(&mut self, column: usize) -> [D::Coefficient; LANES] {
        std::array::from_fn(|lane| self.take_entry(column, lane))
    }

    /// Adds to each row its factor times one sparse row. All operands are residues.
    fn add_multiples(
        &mut self,
        factors: &[D::Coefficient; LANES],
        columns: &[u32],
        coefficients: &[D::Coefficient],
    );

    /// Clears a column by the monic row that leads there and has this tail.
    fn clear_by(&mut self, domain: &D, column: usize, columns: &[u32], tail: &[D::Coefficient]) {
        let cancel =
            |mut value| domain.cancel(&mut value, &domain.one(), Remainder::Canonical).factor;
        let factors = self.take_column(column).map(cancel);
        if factors.iter().any(|factor| *factor != D::Coefficient::default()) {
            self.add_multiples(&factors, columns, tail);
        }
    }
}

/// For a modulus below 2^31: a word for each sum, added by vector instructions.
pub(crate) struct HalfWords(Word, Vec<Lanes>);

impl Dense<Word> for HalfWords {
    fn new(word: &Word, width: usize) -> Self {
        Self(*word, vec![Lanes::default(); width])
    }

    fn cost(&self) -> usize {
        1
    }

    #[inline]
    fn set(&mut self, column: usize, lane: usize, value: &u64) {
        self.1[column].0[lane] = *value;
    }

    #[inline]
    fn is_clear(&self, column: usize) -> bool {
        self.1[column].is_zero()
    }

    #[inline]
    fn take_entry(&mut self, column: usize, lane: usize) -> u64 {
        self.0.reduce(take(&mut self.1[column].0[lane]))
    }

    #[inline]
    fn add_multiples(&mut self, factors: &[u64; LANES], columns: &[u32], coefficients: &[u64]) {
        add_multiples(&mut self.1, &Lanes(*factors), columns, coefficients, self.0.modulus);
    }

    #[inline]
    fn clear_by(&mut self, word: &Word, column: usize, columns: &[u32], tail: &[u64]) {
        let (mut factors, mut union) = (take(&mut self.1[column]), 0);
        for value in &mut factors.0 {
            let residue = word.reduce(*value);
            (*value, union) = (word.modulus - residue, union | residue);
        }
        if union != 0 {
            add_multiples(&mut self.1, &factors, columns, tail, word.modulus);
        }
    }
}

/// For any modulus: an integer for each sum.
pub(crate) struct Integers(Big, Vec<[Integer; LANES]>);

impl Dense<Big> for Integers {
    fn new(domain: &Big, width: usize) -> Self {
        Self(domain.clone(), vec![Default::default(); width])
    }

    fn cost(&self) -> usize {
        let modulus = self.0.modulus().unwrap_or_default();
        LANES * self.0.cost(&modulus, &modulus)
    }

    fn set(&mut self, column: usize, lane: usize, value: &Integer) {
        self.1[column][lane].clone_from(value);
    }

    fn is_clear(&self, column: usize) -> bool {
        self.1[column].iter().all(Integer::is_zero)
    }

    fn take_entry(&mut self, column: usize, lane: usize) -> Integer {
        let mut value = take(&mut self.1[column][lane]);
        self.0.settle(&mut value);
        value
    }

    fn add_multiples(&mut self, factors: &[Integer; LANES], columns: &[u32], row: &[Integer]) {
        for (lane, factor) in factors.iter().enumerate().filter(|(_, factor)| !factor.is_zero()) {
            for (&column, coefficient) in columns.iter().zip(row) {
                self.1[column as usize][lane].add_mul(factor, coefficient);
            }
        }
    }
}
