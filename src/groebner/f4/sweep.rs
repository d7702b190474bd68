//! Reduction by an echelon form, a block of rows at a time.

use std::sync::PoisonError;

use rayon::prelude::*;

use super::dense::Dense;
use super::echelon::{Echelon, Rows};
use super::marks::Marks;
use super::row::Row;
use crate::error::Result;
use crate::groebner::coefficients::kernel::LANES;
use crate::groebner::coefficients::{Domain, Remainder};
use crate::groebner::terms::ABSENT;
use crate::tuning::{MARKED_WORK, PARALLEL_REDUCTION_WIDTH};

type Column<D> = [<D as Domain>::Coefficient; LANES];

impl<'a, D: Domain, K: Dense<D>> Echelon<'a, D, K> {
    /// The normal forms of `rows`, with their first `kept` entries left as they are.
    pub fn reduce(
        &self,
        rows: &[Row<'_, D::Coefficient>],
        kept: usize,
    ) -> Result<Rows<'static, D>> {
        let one = self.domain.one();
        self.for_each_block(rows, kept, |column, dense| match self.pivot(column) {
            Some(Row { columns, coefficients }) if coefficients[0] == one => {
                dense.clear_by(self.domain, column, &columns[1..], &coefficients[1..]);
                None
            }
            _ => Some(self.eliminate(column, dense).0),
        })
    }

    /// Over a field: each row's normal form, and in the pivot columns the multiples of the pivot
    /// rows that were added to it.
    pub fn divide(&self, rows: &[Row<'_, D::Coefficient>]) -> Result<Rows<'static, D>> {
        self.for_each_block(rows, 0, |column, dense| {
            let (left, factors) = self.eliminate(column, dense);
            Some(if self.pivots[column] == ABSENT { left } else { factors })
        })
    }

    /// Sweeps the columns of each block of rows, and collects what `take` makes of them.
    fn for_each_block(
        &self,
        rows: &[Row<'_, D::Coefficient>],
        kept: usize,
        take: impl Fn(usize, &mut K) -> Option<Column<D>> + Sync,
    ) -> Result<Rows<'static, D>> {
        let sweep = |block: &[Row<'_, D::Coefficient>]| {
            let head = |row: &Row<'_, D::Coefficient>| Row {
                columns: row.columns[..kept].to_vec().into(),
                coefficients: row.coefficients[..kept].to_vec().into(),
            };
            let mut results = Vec::from_iter(block.iter().map(head));
            let (mut dense, mut marks) = self.take_dense();
            let (width, mut entries) = (self.pivots.len(), 0);
            let mut visit = |column: usize, dense: &mut K| {
                if let Some(values) = take(column, dense) {
                    results.iter_mut().zip(values).for_each(|(row, value)| row.push(column, value));
                }
            };
            // Columns are marked until that has cost as much as looking at them all.
            let mut next = scatter(block, kept, &mut dense, &mut marks).unwrap_or(width);
            while entries < MARKED_WORK * width {
                let Some(column) = marks.pop(next) else {
                    next = width;
                    break;
                };
                if !dense.is_clear(column) {
                    entries += 32 + self.tail(column).len();
                    marks.mark(self.tail(column));
                    visit(column, &mut dense);
                }
                next = column + 1;
            }
            marks.clear();
            for column in next..width {
                if !dense.is_clear(column) {
                    entries += 32 + self.tail(column).len();
                    visit(column, &mut dense);
                }
            }
            self.control.spend(width.min(entries) + entries * dense.cost())?;
            self.put_back((dense, marks));
            for row in &mut results {
                row.columns.to_mut().shrink_to_fit();
                row.coefficients.to_mut().shrink_to_fit();
            }
            Ok(results)
        };
        let blocks: Result<Vec<Rows<'static, D>>> = if self.pivots.len() >= PARALLEL_REDUCTION_WIDTH
        {
            rows.par_chunks(LANES).with_max_len(1).map(sweep).collect()
        } else {
            rows.chunks(LANES).map(sweep).collect()
        };
        Ok(blocks?.into_iter().flatten().collect())
    }

    pub(super) fn take_dense(&self) -> (K, Marks) {
        let spare = self.spare.lock().unwrap_or_else(PoisonError::into_inner).pop();
        let width = self.pivots.len();
        spare.unwrap_or_else(|| (K::new(self.domain, width), Marks::new(width)))
    }

    pub(super) fn put_back(&self, dense: (K, Marks)) {
        self.spare.lock().unwrap_or_else(PoisonError::into_inner).push(dense);
    }

    /// Clears a column by its pivot as far as that goes. Takes out what is left, and also returns
    /// the multiples of the pivot row that were added.
    #[inline]
    pub(super) fn eliminate(&self, column: usize, dense: &mut K) -> (Column<D>, Column<D>) {
        let mut values = dense.take_column(column);
        let Some(Row { columns, coefficients }) = self.pivot(column) else {
            return (values, Default::default());
        };
        let (mut factors, mut is_needed) = (Column::<D>::default(), false);
        for (factor, value) in factors.iter_mut().zip(&mut values) {
            *factor = self.domain.cancel(value, &coefficients[0], Remainder::Canonical).factor;
            is_needed |= *factor != D::Coefficient::default();
        }
        if is_needed {
            dense.add_multiples(&factors, &columns[1..], &coefficients[1..]);
        }
        (values, factors)
    }

    #[inline]
    fn pivot(&self, column: usize) -> Option<&Row<'a, D::Coefficient>> {
        self.rows.get(self.pivots[column] as usize)
    }

    /// The other columns of the pivot row that leads in this one.
    #[inline]
    pub(super) fn tail(&self, column: usize) -> &[u32] {
        self.pivot(column).map_or(&[], |row| &row.columns[1..])
    }
}

/// Spreads the rows, from their entry `skip` on, over a zeroed `dense`. Returns the first column.
pub(super) fn scatter<D: Domain>(
    block: &[Row<'_, D::Coefficient>],
    skip: usize,
    dense: &mut impl Dense<D>,
    marks: &mut Marks,
) -> Option<usize> {
    for (lane, row) in block.iter().enumerate() {
        row.entries().skip(skip).for_each(|(column, value)| dense.set(column, lane, value));
        marks.mark(&row.columns[skip..]);
    }
    block.iter().filter_map(|row| row.columns.get(skip)).min().map(|&column| column as usize)
}
