//! Sparse echelon forms over Z/n, extended with no random choice.

use std::cmp::Reverse;
use std::sync::Mutex;

use super::dense::Dense;
use super::marks::Marks;
use super::row::Row;
use super::sweep::scatter;
use crate::control::Control;
use crate::error::Result;
use crate::groebner::coefficients::Domain;
use crate::groebner::coefficients::kernel::LANES;
use crate::groebner::terms::ABSENT;

/// The fewest rows that are reduced side by side before their pivots are taken in.
const WAVE: usize = 4 * LANES;

pub(super) type Rows<'a, D> = Vec<Row<'a, <D as Domain>::Coefficient>>;

/// Rows with distinct leading columns, each led by a divisor of the modulus.
pub(crate) struct Echelon<'a, D: Domain, K> {
    pub(super) domain: &'a D,
    pub(super) control: &'a Control,
    pub(super) rows: Rows<'a, D>,
    /// The rows from this one on were found by [`Self::extend`].
    given: usize,
    /// For each column, the row that leads there.
    pub(super) pivots: Vec<u32>,
    /// Zeroed dense rows that no thread is using, each with no column marked.
    pub(super) spare: Mutex<Vec<(K, Marks)>>,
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
