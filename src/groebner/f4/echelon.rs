//! Sparse row reduction over Z/p^ν, with no random choice.

use std::borrow::Cow;
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::kernel::{LANES, Lanes, add_multiples};
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::domain::Domain;
use crate::groebner::table::ABSENT;
use crate::groebner::word::Word;

/// The fewest rows that are reduced side by side before their pivots are taken in.
const WAVE: usize = 4 * LANES;
/// A narrower matrix is not worth waking another thread.
const PARALLEL_WIDTH: usize = 512;

/// A sparse row, by ascending column. Rows that come from the basis borrow their coefficients.
#[derive(Debug, Clone, Default)]
pub(in crate::groebner) struct Row<'a> {
    pub columns: Cow<'a, [u32]>,
    pub coefficients: Cow<'a, [u64]>,
}

impl Row<'_> {
    fn push(&mut self, column: usize, coefficient: u64) {
        if coefficient != 0 {
            self.columns.to_mut().push(column as u32);
            self.coefficients.to_mut().push(coefficient);
        }
    }
}

/// Rows with distinct leading columns, each led by a divisor of the modulus.
pub(in crate::groebner) struct Echelon<'a> {
    word: Word,
    control: &'a Control,
    rows: Vec<Row<'a>>,
    /// For each column, the row that leads there.
    pivots: Vec<u32>,
    /// Zeroed dense rows that no thread is using.
    spare: Mutex<Vec<Vec<Lanes>>>,
}

impl<'a> Echelon<'a> {
    pub fn new(word: Word, width: usize, rows: Vec<Row<'a>>, control: &'a Control) -> Self {
        let mut pivots = vec![ABSENT; width];
        for (index, row) in rows.iter().enumerate() {
            pivots[row.columns[0] as usize] = index as u32;
        }
        Self { word, control, rows, pivots, spare: Mutex::default() }
    }

    /// Extends the span by `rows`. Returns the new pivot rows, fully reduced and by leading column,
    /// and the positions of the given rows that were needed for them.
    pub fn extend(mut self, rows: &[Row<'_>]) -> Result<(Vec<Row<'static>>, Vec<usize>)> {
        let known = self.rows.len();
        // Monic pivots leave nothing in their columns. Others do, and their tails lead back anywhere.
        let are_monic = self.rows.iter().all(|row| row.coefficients[0] == 1);
        let open: Vec<usize> = (0..self.pivots.len())
            .filter(|&column| !are_monic || self.pivots[column] == ABSENT)
            .collect();
        let (mut needed, mut start, mut size) = (Vec::new(), 0, WAVE);
        while start < rows.len() {
            let wave = start..rows.len().min(start + size);
            let remainders = self.reduce(&rows[wave.clone()], 0)?.into_iter().zip(wave.clone());
            let (remainders, positions): (Vec<Row<'_>>, Vec<usize>) =
                remainders.filter(|(row, _)| !row.columns.is_empty()).unzip();
            let mut dense = self.take_dense();
            for (block, positions) in remainders.chunks(LANES).zip(positions.chunks(LANES)) {
                self.control.check()?;
                needed.extend(
                    self.adopt(block, &open, &mut dense).into_iter().map(|lane| positions[lane]),
                );
            }
            self.put_back(dense);
            // Adopting is sequential, so waves grow only while most rows vanish.
            (start, size) =
                (wave.end, if 4 * remainders.len() < size { 2 * size } else { WAVE.max(size / 2) });
        }
        let mut new = self.reduce(&self.rows[known..], 1)?;
        new.sort_by_key(|row| (row.columns[0], std::cmp::Reverse(row.coefficients[0])));
        Ok((new, needed))
    }

    /// The normal forms of `rows`, with their first `kept` entries left as they are.
    pub fn reduce(&self, rows: &[Row<'_>], kept: usize) -> Result<Vec<Row<'static>>> {
        let reduce = |block: &[Row<'_>]| {
            self.control.check()?;
            let mut dense = self.take_dense();
            let remainders = self.reduce_block(block, kept, &mut dense);
            self.put_back(dense);
            Ok(remainders)
        };
        let blocks: Result<Vec<Vec<Row<'static>>>> = if self.pivots.len() >= PARALLEL_WIDTH {
            rows.par_chunks(LANES).with_max_len(1).map(reduce).collect()
        } else {
            rows.chunks(LANES).map(reduce).collect()
        };
        Ok(blocks?.into_iter().flatten().collect())
    }

    fn take_dense(&self) -> Vec<Lanes> {
        let spare = self.spare.lock().unwrap_or_else(PoisonError::into_inner).pop();
        spare.unwrap_or_else(|| vec![Lanes::default(); self.pivots.len()])
    }

    fn put_back(&self, dense: Vec<Lanes>) {
        self.spare.lock().unwrap_or_else(PoisonError::into_inner).push(dense);
    }

    fn reduce_block(
        &self,
        block: &[Row<'_>],
        kept: usize,
        dense: &mut [Lanes],
    ) -> Vec<Row<'static>> {
        let head = |row: &Row<'_>| Row {
            columns: row.columns[..kept].to_vec().into(),
            coefficients: row.coefficients[..kept].to_vec().into(),
        };
        let mut remainders: Vec<Row<'static>> = block.iter().map(head).collect();
        for column in scatter(block, kept, dense)..dense.len() {
            if !dense[column].is_zero() {
                let left = self.eliminate(column, dense);
                if !left.is_zero() {
                    remainders
                        .iter_mut()
                        .zip(left.0)
                        .for_each(|(row, value)| row.push(column, value));
                }
            }
        }
        for row in &mut remainders {
            row.columns.to_mut().shrink_to_fit();
            row.coefficients.to_mut().shrink_to_fit();
        }
        remainders
    }

    /// Clears a column by its pivot as far as that goes, and takes out what is left.
    #[inline]
    fn eliminate(&self, column: usize, dense: &mut [Lanes]) -> Lanes {
        let (mut values, modulus) = (std::mem::take(&mut dense[column]), self.word.modulus);
        if modulus.is_power_of_two() {
            values.0.iter_mut().for_each(|value| *value &= modulus - 1);
        } else {
            values.0.iter_mut().for_each(|value| *value = self.word.reduce(*value));
        }
        let Some(Row { columns, coefficients }) = self.rows.get(self.pivots[column] as usize)
        else {
            return values;
        };
        let (mut factors, lead) = (values, coefficients[0]);
        if lead.is_power_of_two() {
            factors.0.iter_mut().for_each(|factor| *factor >>= lead.trailing_zeros());
            values.0.iter_mut().for_each(|value| *value &= lead - 1);
        } else {
            factors.0.iter_mut().for_each(|factor| *factor /= lead);
            values.0.iter_mut().for_each(|value| *value %= lead);
        }
        if !factors.is_zero() {
            // The modulus stands for zero here.
            factors.0.iter_mut().for_each(|factor| *factor = modulus - *factor);
            add_multiples(dense, &factors, &columns[1..], &coefficients[1..], modulus);
        }
        values
    }

    /// Makes pivots of the rows of a block, and returns the lanes that gave one.
    /// No entry can arise outside the `open` columns.
    fn adopt(&mut self, block: &[Row<'_>], open: &[usize], dense: &mut [Lanes]) -> Vec<usize> {
        let modulus = Integer::from(self.word.modulus);
        let mut lanes = Vec::new();
        scatter(block, 0, dense);
        for (position, &column) in open.iter().enumerate() {
            if dense[column].is_zero() {
                continue;
            }
            let left = self.eliminate(column, dense);
            let nonzero = (0..LANES).filter(|&lane| left.0[lane] != 0);
            let Some(lane) = nonzero.min_by_key(|&lane| modulus.gcd(&left.0[lane].into())) else {
                continue;
            };
            dense[column] = left;
            let mut row = Row::default();
            for &column in &open[position..] {
                row.push(column, self.word.reduce(std::mem::take(&mut dense[column].0[lane])));
            }
            self.word.normalize(row.coefficients.to_mut());
            self.pivots[column] = self.rows.len() as u32;
            self.rows.push(row);
            self.eliminate(column, dense);
            lanes.push(lane);
        }
        lanes
    }
}

/// Spreads the rows, from their entry `skip` on, over a zeroed `dense`. Returns the first column.
fn scatter(block: &[Row<'_>], skip: usize, dense: &mut [Lanes]) -> usize {
    for (lane, row) in block.iter().enumerate() {
        for (&column, &coefficient) in row.columns.iter().zip(&*row.coefficients).skip(skip) {
            dense[column as usize].0[lane] = coefficient;
        }
    }
    let firsts = block.iter().filter_map(|row| row.columns.get(skip));
    firsts.min().map_or(dense.len(), |&column| column as usize)
}
