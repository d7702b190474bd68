//! Symbolic preprocessing: the shape of the matrix that reduces some multiples of polynomials.

use rayon::prelude::*;

use super::echelon::Row;
use crate::control::Control;
use crate::error::Result;
use crate::groebner::basis::Basis;
use crate::groebner::domain::Domain;
use crate::groebner::layout;
use crate::groebner::packed::Packed;
use crate::groebner::table::{ABSENT, Table};

/// The monomials whose reducers are looked up side by side, before their rows are interned.
const WAVE: usize = 256;
/// A smaller matrix is not worth waking another thread.
const PARALLEL_WIDTH: usize = 2048;

/// The polynomial that a row is a multiple of.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(in crate::groebner) enum Origin {
    Generator(usize),
    Element(usize),
}

/// A row without its coefficients.
#[derive(Debug, Clone)]
pub(in crate::groebner) struct Shape {
    pub origin: Origin,
    pub columns: Vec<u32>,
}

impl Shape {
    pub fn row<'a>(&'a self, coefficients: &'a [u64]) -> Row<'a> {
        Row { columns: self.columns[..].into(), coefficients: coefficients.into() }
    }
}

/// Columns are monomials in descending order.
pub(in crate::groebner) struct Matrix {
    pub width: usize,
    pub reducers: Vec<Shape>,
    pub rows: Vec<Shape>,
    monomials: Vec<u64>,
}

impl Matrix {
    pub fn polynomial(&self, row: Row<'_>) -> Packed<u64> {
        let words = self.monomials.len() / self.width;
        let mut monomials = Vec::with_capacity(row.columns.len() * words);
        for &column in row.columns.iter() {
            monomials.extend_from_slice(&self.monomials[column as usize * words..][..words]);
        }
        Packed { monomials, coefficients: row.coefficients.into_owned() }
    }
}

pub(in crate::groebner) struct Builder<'a, D: Domain> {
    basis: &'a Basis<D>,
    table: Table,
    reducers: Vec<Shape>,
    rows: Vec<Shape>,
}

impl<'a, D: Domain> Builder<'a, D> {
    pub fn new(basis: &'a Basis<D>) -> Self {
        let table = Table::new(basis.space.layout.words);
        Self { basis, table, reducers: Vec::new(), rows: Vec::new() }
    }

    /// Adds, to be reduced, the multiple of `monomials` that starts at `target`.
    pub fn add_row(&mut self, origin: Origin, monomials: &[u64], target: &[u64]) -> Result<()> {
        let shape = self.shape(origin, monomials, target)?;
        self.rows.push(shape);
        Ok(())
    }

    /// Fixes the reducer of the monomial `target`.
    pub fn add_reducer(&mut self, index: usize, target: &[u64]) -> Result<()> {
        let shape =
            self.shape(Origin::Element(index), &self.basis.elements[index].poly.monomials, target)?;
        self.reducers.push(shape);
        Ok(())
    }

    fn shape(&mut self, origin: Origin, monomials: &[u64], target: &[u64]) -> Result<Shape> {
        let (mut multiplier, mut columns) = (Vec::new(), Vec::new());
        layout::divide(target, monomials, &mut multiplier);
        self.table.intern_products(
            &self.basis.space.layout,
            &multiplier,
            monomials,
            &mut columns,
        )?;
        Ok(Shape { origin, columns })
    }

    /// Finds a reducer for every monomial that has one, and numbers the columns.
    pub fn finish(mut self, control: &Control) -> Result<Matrix> {
        let (basis, layout) = (self.basis, &self.basis.space.layout);
        let mut has_reducer = vec![false; self.table.len()];
        for shape in &self.reducers {
            has_reducer[shape.columns[0] as usize] = true;
        }
        let is_parallel =
            |width: usize| width >= PARALLEL_WIDTH && rayon::current_num_threads() > 1;
        let mut next = 0;
        while next < self.table.len() {
            control.check()?;
            let wave = next..self.table.len().min(next + WAVE);
            next = wave.end;
            let look_up = |id: usize| {
                let monomial = self.table.monomial(id as u32);
                let index =
                    (has_reducer.get(id) != Some(&true)).then(|| basis.reducer(monomial))??;
                let (f, mut multiplier) = (&basis.elements[index].poly, Vec::new());
                layout::divide(monomial, basis.lead(index), &mut multiplier);
                let mut columns = vec![ABSENT; f.len()];
                self.table.find_products(&multiplier, &f.monomials, &mut columns);
                Some((index, multiplier, columns))
            };
            let found: Vec<(usize, Vec<u64>, Vec<u32>)> = if is_parallel(self.table.len()) {
                wave.into_par_iter().filter_map(look_up).collect()
            } else {
                wave.filter_map(look_up).collect()
            };
            for (index, multiplier, mut columns) in found {
                let monomials = &basis.elements[index].poly.monomials;
                self.table.intern_missing(layout, &multiplier, monomials, &mut columns)?;
                self.reducers.push(Shape { origin: Origin::Element(index), columns });
            }
        }
        let Self { table, mut reducers, mut rows, .. } = self;
        let mut ranking: Vec<(u128, u32)> =
            (0..table.len() as u32).map(|id| (layout.key(table.monomial(id)), id)).collect();
        ranking.sort_unstable_by(|a, b| {
            b.0.cmp(&a.0).then_with(|| layout.compare(table.monomial(b.1), table.monomial(a.1)))
        });
        let mut column_of = vec![0; table.len()];
        let mut monomials = Vec::with_capacity(table.len() * layout.words);
        for (column, &(_, id)) in ranking.iter().enumerate() {
            column_of[id as usize] = column as u32;
            monomials.extend_from_slice(table.monomial(id));
        }
        let renumber = |shape: &mut Shape| {
            shape.columns.iter_mut().for_each(|id| *id = column_of[*id as usize])
        };
        if is_parallel(table.len()) {
            reducers.par_iter_mut().chain(&mut rows).for_each(renumber);
        } else {
            reducers.iter_mut().chain(&mut rows).for_each(renumber);
        }
        Ok(Matrix { width: table.len(), reducers, rows, monomials })
    }
}
