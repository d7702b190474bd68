//! The shape of an F4 matrix, which serves over every coefficient ring.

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
    pub columns: Vec<u32>,
}

/// The rows of some shapes, given the coefficients of each origin.
pub(crate) fn rows_of<'a, C: Clone>(
    shapes: impl IntoIterator<Item = &'a Shape>,
    coefficients: impl Fn(Origin) -> &'a [C],
) -> Vec<Row<'a, C>> {
    let row = |shape: &'a Shape| Row {
        columns: shape.columns[..].into(),
        coefficients: coefficients(shape.origin).into(),
    };
    shapes.into_iter().map(row).collect()
}

/// Columns are monomials in descending order.
#[derive(Clone)]
pub(crate) struct Matrix {
    pub width: usize,
    pub reducers: Vec<Shape>,
    pub rows: Vec<Shape>,
    pub(super) monomials: Vec<u64>,
}

impl Matrix {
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
            shape.columns.iter().for_each(|&column| is_reached[column as usize] = true);
        };
        self.rows.iter().for_each(|row| reach(&mut is_reached, row));
        self.reducers.sort_unstable_by_key(|reducer| reducer.columns[0]);
        self.reducers.retain(|reducer| {
            let is_used = is_reached[reducer.columns[0] as usize];
            if is_used {
                reach(&mut is_reached, reducer);
            }
            is_used
        });
    }
}
