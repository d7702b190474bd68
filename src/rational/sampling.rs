//! Sparse rational rows from their images at more and more primes, taken on all threads.

use rayon::prelude::*;

use super::remainders::{Fractions, Remainders};
use crate::control::Control;
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::groebner::{Row, Word};

/// The most samples that are held at once before they are compacted.
const BATCH: usize = 16;

/// What one prime shows.
pub(crate) enum Sample {
    /// The images of the rows that were asked for.
    Rows(Vec<Row<'static, u64>>),
    /// The computation took another course: this prime or the first one is unlucky.
    Misfit,
    /// The prime divides a denominator, and shows nothing.
    Unusable,
    /// The rows do not exist.
    Refutation,
}

impl Sample {
    /// The `pending` ones among the images of all rows.
    pub fn of_rows(mut rows: Vec<Row<'static, u64>>, pending: &[usize]) -> Self {
        Self::Rows(pending.iter().map(|&index| std::mem::take(&mut rows[index])).collect())
    }
}

/// A row whose fractions agree with all its images.
pub(crate) struct Lifted<'a> {
    pub index: usize,
    pub columns: &'a [u32],
    pub fractions: Fractions,
    /// The length of the product of the primes.
    pub modulus_bits: u64,
}

impl Lifted<'_> {
    /// With the zeros filled in, up to at least this length.
    pub fn into_dense(self, length: usize) -> Fractions {
        let last = self.columns.last().map_or(0, |&column| column as usize + 1);
        let mut numerators = vec![Integer::ZERO; length.max(last)];
        for (&column, numerator) in self.columns.iter().zip(self.fractions.numerators) {
            numerators[column as usize] = numerator;
        }
        Fractions { numerators, denominator: self.fractions.denominator }
    }
}

/// The images of one row, on the columns at which any is nonzero.
#[derive(Default)]
struct Images {
    columns: Vec<u32>,
    residues: Vec<Vec<u32>>,
}

impl Images {
    fn add(&mut self, row: &Row<'_, u64>) {
        let mut residues: Vec<u32> = row.coefficients.iter().map(|&value| value as u32).collect();
        if self.columns[..] != row.columns[..] {
            let mut union = [&self.columns[..], &row.columns[..]].concat();
            union.sort();
            union.dedup();
            let spread = |columns: &[u32], values: &[u32]| -> Vec<u32> {
                let mut entries = columns.iter().zip(values).peekable();
                let at = |column| entries.next_if(|entry| entry.0 == column).map_or(0, |e| *e.1);
                union.iter().map(at).collect()
            };
            if union.len() > self.columns.len() {
                self.residues.iter_mut().for_each(|old| *old = spread(&self.columns, old));
            }
            residues = spread(&row.columns, &residues);
            self.columns = union;
        }
        self.residues.push(residues);
    }
}

pub(crate) struct Sampling {
    words: Vec<Word>,
    /// The rows that are not yet accepted, by their index.
    pending: Vec<(usize, Images)>,
    /// The fewest primes that are worth an attempt.
    least: usize,
}

impl Sampling {
    /// For rows whose fractions are expected to take at least `bits` bits.
    pub fn new(rows: usize, bits: u64) -> Self {
        let pending = (0..rows).map(|index| (index, Images::default())).collect();
        Self { words: Vec::new(), pending, least: (1 + bits as usize / 31).next_multiple_of(2) }
    }

    /// Starts from the images at one prime.
    pub fn starting_from(word: Word, rows: &[Row<'_, u64>]) -> Self {
        let mut sampling = Self::new(rows.len(), 0);
        sampling.add(word, rows);
        sampling
    }

    fn add(&mut self, word: Word, rows: &[Row<'_, u64>]) {
        self.pending.iter_mut().zip(rows).for_each(|((_, images), row)| images.add(row));
        self.words.push(word);
    }

    /// Takes a `sample` of the pending rows at prime after prime, until `accept` has taken them all.
    /// `None` after a refutation, or once most primes are misfits.
    pub fn run<T: Send>(
        mut self,
        primes: &mut impl Iterator<Item = Word>,
        control: &Control,
        sample: impl Fn(Word, &[usize]) -> Result<Sample> + Sync,
        accept: impl Fn(Lifted<'_>) -> Option<T> + Sync,
    ) -> Result<Option<Vec<T>>> {
        let (mut accepted, mut misfits) = (Vec::new(), 0);
        while !self.pending.is_empty() {
            if self.words.len() >= self.least {
                accepted.extend(self.attempt(control, &accept)?);
                self.least = self.words.len() + (1 + self.words.len() / 5).next_multiple_of(2);
                continue;
            }
            let batch = Vec::from_iter(primes.take((self.least - self.words.len()).min(BATCH)));
            if batch.is_empty() {
                return Err(Error::TooLarge("coefficients of a hundred million bits".into()));
            }
            control.spend(20_000 * batch.len())?;
            let indices = Vec::from_iter(self.pending.iter().map(|(index, _)| *index));
            let samples = batch.par_iter().with_max_len(1).map(|&word| sample(word, &indices));
            for (&word, sample) in batch.iter().zip(samples.collect::<Result<Vec<_>>>()?) {
                match sample {
                    Sample::Rows(rows) => self.add(word, &rows),
                    Sample::Unusable => {}
                    Sample::Misfit if misfits < self.words.len() + 2 => misfits += 1,
                    Sample::Misfit | Sample::Refutation => return Ok(None),
                }
            }
        }
        accepted.sort_by_key(|(index, _)| *index);
        Ok(Some(accepted.into_iter().map(|(_, row)| row).collect()))
    }

    /// Takes out the rows that are accepted. A few failures are enough to wait for more primes.
    fn attempt<T: Send>(
        &mut self,
        control: &Control,
        accept: &(impl Fn(Lifted<'_>) -> Option<T> + Sync),
    ) -> Result<Vec<(usize, T)>> {
        let remainders = Remainders::new(&self.words);
        let lift = |(index, Images { columns, residues }): &(usize, Images)| {
            control.spend(columns.len() * self.words.len() * (20 + self.words.len().isqrt()))?;
            let modulus_bits = remainders.modulus().bits();
            let lifted = |fractions| Lifted { index: *index, columns, fractions, modulus_bits };
            Ok(remainders.fractions(residues).map(lifted).and_then(accept))
        };
        let mut outcomes: Vec<Option<T>> = Vec::new();
        while outcomes.len() < self.pending.len() && outcomes.iter().all(Option::is_some) {
            let wave = &self.pending[outcomes.len()..];
            let wave = &wave[..wave.len().min(2 + 3 * outcomes.len())];
            outcomes.extend(wave.par_iter().with_max_len(1).map(lift).collect::<Result<Vec<_>>>()?);
        }
        let (mut outcomes, mut accepted) = (outcomes.into_iter(), Vec::new());
        self.pending.retain(|(index, _)| {
            outcomes.next().flatten().map(|row| accepted.push((*index, row))).is_none()
        });
        Ok(accepted)
    }
}
