//! A matrix of an exact run, modulo primes.

use std::collections::hash_map::Entry;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::flat::FlatIntegers;
use crate::error::Result;
use crate::groebner::{Big, Domain, Echelon, HalfWords, Matrix, Origin, Row, Run, Shape, Word};

/// A matrix with its coefficients.
pub(super) struct Exact<'a> {
    pub run: &'a Run<'a, Big>,
    pub matrix: &'a Matrix,
    reducers: FxHashSet<Origin>,
    coefficients: FxHashMap<Origin, FlatIntegers>,
}

impl<'a> Exact<'a> {
    pub fn new(run: &'a Run<'a, Big>, matrix: &'a Matrix) -> Self {
        let reducers = FxHashSet::from_iter(matrix.reducers.iter().map(|shape| shape.origin));
        let mut origins = reducers.clone();
        origins.extend(matrix.rows.iter().map(|shape| shape.origin));
        let flatten = |origin| (origin, FlatIntegers::new(&run.polynomial(origin).coefficients));
        let coefficients =
            Vec::from_iter(origins).into_par_iter().with_max_len(4).map(flatten).collect();
        Self { run, matrix, reducers, coefficients }
    }

    /// The length in bits of a row's longest coefficient.
    pub fn height(&self, shape: &Shape) -> u64 {
        self.coefficients[&shape.origin].bits
    }

    /// The reducers and some of the other rows; `None` if the prime divides a reducer's lead.
    pub fn modulo(
        &'a self,
        word: Word,
        rows: impl IntoIterator<Item = &'a Shape>,
    ) -> Result<Option<Image<'a>>> {
        let (mut scaled, rows) = (FxHashMap::default(), Vec::from_iter(rows));
        for &origin in self.reducers.iter().chain(rows.iter().map(|shape| &shape.origin)) {
            if let Entry::Vacant(place) = scaled.entry(origin) {
                let lead = word.import(&self.run.polynomial(origin).coefficients[0]);
                let unit = match self.reducers.contains(&origin) {
                    true if lead == 0 => return Ok(None),
                    true => word.invert(lead),
                    false => 1,
                };
                self.run.control.spend(self.coefficients[&origin].cost())?;
                place.insert((self.coefficients[&origin].residues(word, unit), unit));
            }
        }
        Ok(Some(Image { exact: self, word, rows, scaled }))
    }
}

pub(super) struct Image<'a> {
    exact: &'a Exact<'a>,
    word: Word,
    rows: Vec<&'a Shape>,
    /// Each polynomial times a unit, which makes a reducer monic; and that unit.
    scaled: FxHashMap<Origin, (Vec<u64>, u64)>,
}

impl Image<'_> {
    pub fn echelon(&self) -> Echelon<'_, Word, HalfWords> {
        let Exact { run, matrix, .. } = self.exact;
        let reducers = matrix.rows_of(&matrix.reducers, |origin| &self.scaled[&origin].0);
        Echelon::new(&self.word, matrix.width, reducers, run.control)
    }

    /// The rows, up to units.
    pub fn rows(&self) -> Vec<Row<'_, u64>> {
        self.exact.matrix.rows_of(self.rows.iter().copied(), |origin| &self.scaled[&origin].0)
    }

    /// For each row, the multiples of the exact reducers that cancel it; `None` if none do.
    pub fn cofactors(&self) -> Result<Option<Vec<Row<'static, u64>>>> {
        let (word, matrix) = (self.word, self.exact.matrix);
        let mut units = vec![None; matrix.width];
        for reducer in &matrix.reducers {
            units[matrix.leading_column(reducer)] = Some(self.scaled[&reducer.origin].1);
        }
        let mut quotients = self.echelon().divide(&self.rows())?;
        for (row, shape) in quotients.iter_mut().zip(&self.rows) {
            let scale = word.invert(self.scaled[&shape.origin].1);
            for (&column, value) in row.columns.iter().zip(row.coefficients.to_mut()) {
                let Some(unit) = units[column as usize] else { return Ok(None) };
                *value = word.multiply(*value, word.multiply(unit, scale));
            }
        }
        Ok(Some(quotients))
    }
}
