//! The sparse rows of a matrix.

use std::borrow::Cow;

/// A sparse row, by ascending column. Rows that come from the basis borrow their coefficients.
#[derive(Debug, Clone, Default)]
pub(crate) struct Row<'a, C: Clone> {
    pub columns: Cow<'a, [u32]>,
    pub coefficients: Cow<'a, [C]>,
}

impl<C: Clone + Default + PartialEq> Row<'_, C> {
    pub fn of_dense(values: impl IntoIterator<Item = C>) -> Self {
        let mut row = Self::default();
        values.into_iter().enumerate().for_each(|(column, value)| row.push(column, value));
        row
    }

    /// Appends an entry, unless it is zero.
    #[inline]
    pub fn push(&mut self, column: usize, coefficient: C) {
        if coefficient != C::default() {
            self.columns.to_mut().push(column as u32);
            self.coefficients.to_mut().push(coefficient);
        }
    }

    pub fn is_zero(&self) -> bool {
        self.columns.is_empty()
    }

    pub fn entries(&self) -> impl Iterator<Item = (usize, &C)> {
        self.columns.iter().map(|&column| column as usize).zip(self.coefficients.iter())
    }
}
