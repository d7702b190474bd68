//! Sparse row reduction over Z/n, with no random choice.

use std::cmp::Reverse;
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::dense::Dense;
use super::marks::Marks;
use super::row::Row;
use crate::control::Control;
use crate::error::Result;
use crate::groebner::coefficients::kernel::LANES;
use crate::groebner::coefficients::{Domain, Remainder};
use crate::groebner::terms::ABSENT;
use crate::tuning::{MARKED_WORK, PARALLEL_REDUCTION_WIDTH};

/// The fewest rows that are reduced side by side before their pivots are taken in.
const WAVE: usize = 4 * LANES;

type Rows<'a, D> = Vec<Row<'a, <D as Domain>::Coefficient>>;
type Column<D> = [<D as Domain>::Coefficient; LANES];

/// Rows with distinct leading columns, each led by a divisor of the modulus.
pub(crate) struct Echelon<'a, D: Domain, K> {
    domain: &'a D,
    control: &'a Control,
    rows: Rows<'a, D>,
    /// The rows from this one on were found by [`Self::extend`].
    given: usize,
    /// For each column, the row that leads there.
    pivots: Vec<u32>,
    /// Zeroed dense rows that no thread is using, each with no column marked.
    spare: Mutex<Vec<(K, Marks)>>,
}

impl<'a, D: Domain, K: Dense<D>> Echelon<'a, D, K> {
    pub fn new(domain: &'a D, width: usize, rows: Rows<'a, D>, control: &'a Control) -> Self {
        let mut pivots = vec![ABSENT; width];
        for (index, row) in rows.iter().enumerate() {
            pivots[row.columns[0] as usize] = index as u32;
        }
        Self { domain, control, given: rows.len(), rows, pivots, spare: Mutex::default() }
    }

    /// Extends the span by `rows`, or by the first of them that give `enough` new pivots.
    /// Returns the positions of the rows that were needed.
    pub fn extend(
        &mut self,
        rows: &[Row<'_, D::Coefficient>],
        enough: usize,
    ) -> Result<Vec<usize>> {
        let (mut needed, mut start, mut size) = (Vec::new(), 0, WAVE);
        while start < rows.len() && needed.len() < enough {
            let wave = start..rows.len().min(start + size);
            let remainders = self.reduce(&rows[wave.clone()], 0)?.into_iter().zip(wave.clone());
            let (remainders, positions): (Rows<'_, D>, Vec<usize>) =
                remainders.filter(|(row, _)| !row.is_zero()).unzip();
            for (block, positions) in remainders.chunks(LANES).zip(positions.chunks(LANES)) {
                needed.extend(self.adopt(block)?.into_iter().map(|lane| positions[lane]));
            }
            // Adopting is sequential, so waves grow only while most rows vanish.
            (start, size) =
                (wave.end, if 4 * remainders.len() < size { 2 * size } else { WAVE.max(size / 2) });
        }
        Ok(needed)
    }

    /// Extends the span, then by the pivot rows that others replace, and by the multiples of new ones that
    /// lose their leading entries. Each vector of the span then reduces to zero, if that held before.
    pub fn extend_to_howell_form(&mut self, rows: &[Row<'_, D::Coefficient>]) -> Result<()> {
        let (domain, mut seen) = (self.domain, self.rows.len());
        let (modulus, one) = (domain.modulus().unwrap_or_default(), domain.one());
        let annihilated = |row: &Row<'_, D::Coefficient>| {
            let factor = modulus.div_exact(&domain.export(&row.coefficients[0]));
            let mut tail = row.coefficients[1..].to_vec();
            domain.scale(&mut tail, &domain.import(&factor));
            Row { columns: row.columns[1..].to_vec().into(), coefficients: tail.into() }
        };
        let mut weak = Vec::from_iter((0..seen).filter(|&i| self.rows[i].coefficients[0] != one));
        self.extend(rows, usize::MAX)?;
        while seen < self.rows.len() {
            let new = (seen..self.rows.len()).filter(|&i| self.rows[i].coefficients[0] != one);
            let start = weak.len();
            weak.extend(new);
            let mut more =
                Vec::from_iter(weak[start..].iter().map(|&i| annihilated(&self.rows[i])));
            let is_replaced =
                |i: &mut usize| self.pivots[self.rows[*i].columns[0] as usize] != *i as u32;
            more.extend(weak.extract_if(.., is_replaced).map(|i| self.rows[i].clone()));
            seen = self.rows.len();
            self.extend(&more, usize::MAX)?;
        }
        Ok(())
    }

    /// The new pivot rows that lead from a column on, fully reduced and one for each leading column.
    pub fn into_new_rows_from(self, column: usize) -> Result<Rows<'static, D>> {
        let is_new = |&&index: &&u32| index != ABSENT && index as usize >= self.given;
        let rows = self.pivots[column..].iter().filter(is_new);
        self.reduce(&Vec::from_iter(rows.map(|&index| self.rows[index as usize].clone())), 1)
    }

    /// The leading columns of the new pivot rows, ascending.
    pub fn new_pivots(&self) -> Vec<u32> {
        let mut columns = Vec::from_iter(self.rows[self.given..].iter().map(|row| row.columns[0]));
        columns.sort_unstable();
        columns
    }

    /// The new pivot rows, fully reduced and by leading column.
    pub fn into_new_rows(self) -> Result<Rows<'static, D>> {
        let mut new = self.reduce(&self.rows[self.given..], 1)?;
        new.sort_by_key(|row| (row.columns[0], Reverse(self.domain.export(&row.coefficients[0]))));
        Ok(new)
    }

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

    fn take_dense(&self) -> (K, Marks) {
        let spare = self.spare.lock().unwrap_or_else(PoisonError::into_inner).pop();
        let width = self.pivots.len();
        spare.unwrap_or_else(|| (K::new(self.domain, width), Marks::new(width)))
    }

    fn put_back(&self, dense: (K, Marks)) {
        self.spare.lock().unwrap_or_else(PoisonError::into_inner).push(dense);
    }

    /// Clears a column by its pivot as far as that goes. Takes out what is left, and also returns
    /// the multiples of the pivot row that were added.
    #[inline]
    fn eliminate(&self, column: usize, dense: &mut K) -> (Column<D>, Column<D>) {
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
    fn tail(&self, column: usize) -> &[u32] {
        self.pivot(column).map_or(&[], |row| &row.columns[1..])
    }

    /// Makes pivots of the rows of a block, and returns the lanes that gave one.
    fn adopt(&mut self, block: &[Row<'_, D::Coefficient>]) -> Result<Vec<usize>> {
        let (domain, zero) = (self.domain, D::Coefficient::default());
        let modulus = domain.modulus().unwrap_or_default();
        let (mut dense, mut marks) = self.take_dense();
        let (mut lanes, mut entries) = (Vec::new(), 0);
        let mut next = scatter(block, 0, &mut dense, &mut marks);
        while let Some(column) = next.and_then(|start| marks.pop(start)) {
            next = Some(column);
            // The tail of a new pivot is marked already.
            if !dense.is_clear(column) {
                entries += 32 + 2 * self.tail(column).len();
                marks.mark(self.tail(column));
            }
            // Modulo a prime power, one new pivot clears the column.
            while !dense.is_clear(column) {
                let (left, _) = self.eliminate(column, &mut dense);
                let nonzero = (0..LANES).filter(|&lane| left[lane] != zero);
                let weight = |&lane: &usize| modulus.gcd(&domain.export(&left[lane]));
                let Some(lane) = nonzero.min_by_key(weight) else { break };
                left.iter().enumerate().for_each(|(lane, value)| dense.set(column, lane, value));
                let mut row = Row::default();
                for column in std::iter::once(column).chain(marks.iter(column)) {
                    row.push(column, dense.take_entry(column, lane));
                    entries += 4;
                }
                domain.normalize(row.coefficients.to_mut());
                self.pivots[column] = self.rows.len() as u32;
                self.rows.push(row);
                lanes.push(lane);
            }
        }
        self.control.spend(entries * dense.cost())?;
        self.put_back((dense, marks));
        Ok(lanes)
    }
}

/// Spreads the rows, from their entry `skip` on, over a zeroed `dense`. Returns the first column.
fn scatter<D: Domain>(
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
