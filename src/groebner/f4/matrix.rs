//! The shape of an F4 matrix, which serves over every coefficient ring.

use std::ops::Range;

use super::row::Row;
use crate::groebner::terms::Packed;

/// The polynomial that a row is a multiple of.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Origin {
    Generator(usize),
    Element(usize),
}

/// A row without its coefficients.
#[derive(Debug, Clone)]
pub(crate) struct Shape {
    pub origin: Origin,
    /// Where its columns lie in the list of all.
    pub(super) entries: Range<usize>,
}

/// Columns are monomials in descending order.
#[derive(Clone)]
pub(crate) struct Matrix {
    pub width: usize,
    /// By leading column, but for those that were added later.
    pub reducers: Vec<Shape>,
    pub rows: Vec<Shape>,
    pub(super) columns: Vec<u32>,
    pub(super) monomials: Vec<u64>,
}

impl Matrix {
    pub fn leading_column(&self, shape: &Shape) -> usize {
        self.columns[shape.entries.start] as usize
    }

    /// The rows of some shapes, given the coefficients of each origin.
    pub fn rows_of<'a, C: Clone>(
        &'a self,
        shapes: impl IntoIterator<Item = &'a Shape>,
        coefficients: impl Fn(Origin) -> &'a [C],
    ) -> Vec<Row<'a, C>> {
        let row = |shape: &'a Shape| Row {
            columns: self.columns[shape.entries.clone()].into(),
            coefficients: coefficients(shape.origin).into(),
        };
        shapes.into_iter().map(row).collect()
    }

    pub fn add_reducer(&mut self, origin: Origin, columns: &[u32]) {
        let start = self.columns.len();
        self.columns.extend_from_slice(columns);
        self.reducers.push(Shape { origin, entries: start..self.columns.len() });
    }

    pub fn monomial(&self, column: u32) -> &[u64] {
        let words = self.monomials.len() / self.width;
        &self.monomials[column as usize * words..][..words]
    }

    pub fn polynomial<C: Clone>(&self, row: Row<'_, C>) -> Packed<C> {
        let mut monomials = Vec::with_capacity(row.columns.len() * self.monomial(0).len());
        for &column in row.columns.iter() {
            monomials.extend_from_slice(self.monomial(column));
        }
        Packed { monomials, coefficients: row.coefficients.into_owned() }
    }

    /// Keeps only the rows at some positions, and the reducers that they can lead to.
    pub fn restrict(&mut self, positions: &[usize]) {
        self.rows = positions.iter().map(|&position| self.rows[position].clone()).collect();
        let mut is_reached = vec![false; self.width];
        let reach = |is_reached: &mut [bool], shape: &Shape| {
            let columns = &self.columns[shape.entries.clone()];
            columns.iter().for_each(|&column| is_reached[column as usize] = true);
        };
        self.rows.iter().for_each(|row| reach(&mut is_reached, row));
        self.reducers.retain(|reducer| {
            let is_used = is_reached[self.columns[reducer.entries.start] as usize];
            if is_used {
                reach(&mut is_reached, reducer);
            }
            is_used
        });
        self.columns = gathered(&self.columns, [&mut self.reducers, &mut self.rows]);
    }
}

/// The entries of some shapes, one after another. The shapes then refer to these.
pub(super) fn gathered(entries: &[u32], lists: [&mut [Shape]; 2]) -> Vec<u32> {
    let lengths = lists.iter().flat_map(|shapes| shapes.iter()).map(|shape| shape.entries.len());
    let mut gathered = Vec::with_capacity(lengths.sum());
    for shape in lists.into_iter().flatten() {
        let start = gathered.len();
        gathered.extend_from_slice(&entries[shape.entries.clone()]);
        shape.entries = start..gathered.len();
    }
    gathered
}
