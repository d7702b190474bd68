//! Symbolic preprocessing: the shape of the matrix that reduces some multiples of polynomials.

use rayon::prelude::*;

use super::matrix::{Matrix, Origin, Shape};
use crate::control::Control;
use crate::error::Result;
use crate::groebner::buchberger::Basis;
use crate::groebner::coefficients::Domain;
use crate::groebner::terms::{ABSENT, Table, layout};
use crate::tuning::PARALLEL_BUILDING_WIDTH;

/// The rows that are looked up side by side before their new monomials are interned.
const WAVE: usize = 256;

/// A multiple of a polynomial, by the monomials of the polynomial.
struct Multiple<'a> {
    origin: Origin,
    monomials: &'a [u64],
    multiplier: Vec<u64>,
}

impl<'a> Multiple<'a> {
    /// The multiple whose leading monomial is `target`.
    fn new(origin: Origin, monomials: &'a [u64], target: &[u64]) -> Self {
        let mut multiplier = vec![0; target.len()];
        layout::divide(target, monomials, &mut multiplier);
        Self { origin, monomials, multiplier }
    }
}

pub(crate) struct Builder<'a, D: Domain> {
    basis: &'a Basis<D>,
    table: Table,
    reducers: Vec<Multiple<'a>>,
    rows: Vec<Multiple<'a>>,
}

impl<'a, D: Domain> Builder<'a, D> {
    pub fn new(basis: &'a Basis<D>) -> Self {
        let table = Table::new(basis.space.layout.words);
        Self { basis, table, reducers: Vec::new(), rows: Vec::new() }
    }

    /// Adds, to be reduced, the multiple of `monomials` that starts at `target`.
    pub fn add_row(&mut self, origin: Origin, monomials: &'a [u64], target: &[u64]) {
        self.rows.push(Multiple::new(origin, monomials, target));
    }

    /// Adds, to be reduced, a multiple of a polynomial that may be zero.
    pub fn add_multiple(&mut self, origin: Origin, monomials: &'a [u64], multiplier: Vec<u64>) {
        self.rows.push(Multiple { origin, monomials, multiplier });
    }

    /// Fixes the reducer of the monomial `target`.
    pub fn add_reducer(&mut self, index: usize, target: &[u64]) {
        self.reducers.push(self.multiple(index, target));
    }

    fn multiple(&self, index: usize, target: &[u64]) -> Multiple<'a> {
        Multiple::new(Origin::Element(index), &self.basis.elements[index].poly.monomials, target)
    }

    /// Most products are in the table already. Those are found side by side, a wave at a time.
    fn intern(&mut self, multiples: &[Multiple<'_>], control: &Control) -> Result<Vec<Shape>> {
        let mut shapes = Vec::with_capacity(multiples.len());
        while shapes.len() < multiples.len() {
            let start = shapes.len();
            let size = if is_parallel(&self.table) { WAVE } else { 1 };
            let wave = &multiples[start..multiples.len().min(start + size)];
            let words = wave.iter().map(|multiple| 16 + multiple.monomials.len());
            control.spend(4 * words.sum::<usize>())?;
            let look_up = |multiple: &Multiple<'_>| {
                let mut columns =
                    vec![ABSENT; multiple.monomials.len() / multiple.multiplier.len()];
                self.table.find_products(&multiple.multiplier, multiple.monomials, &mut columns);
                Shape { origin: multiple.origin, columns }
            };
            match wave {
                [multiple] => shapes.push(look_up(multiple)),
                _ => shapes.par_extend(wave.par_iter().map(look_up)),
            }
            for (Multiple { multiplier, monomials, .. }, shape) in
                wave.iter().zip(&mut shapes[start..])
            {
                // No id has its top bit set, and this scan vectorizes.
                if shape.columns.iter().fold(0, |all, id| all | id) == ABSENT {
                    let layout = &self.basis.space.layout;
                    self.table.intern_missing(layout, multiplier, monomials, &mut shape.columns)?;
                }
            }
        }
        Ok(shapes)
    }

    /// Finds a reducer for every monomial that has one, and numbers the columns.
    pub fn finish(mut self, control: &Control) -> Result<Matrix> {
        let (fixed, rows) = (std::mem::take(&mut self.reducers), std::mem::take(&mut self.rows));
        let (mut reducers, mut rows) =
            (self.intern(&fixed, control)?, self.intern(&rows, control)?);
        let mut has_reducer = vec![false; self.table.len()];
        for shape in &reducers {
            has_reducer[shape.columns[0] as usize] = true;
        }
        let mut next = 0;
        while next < self.table.len() {
            let reducer = |id: usize| {
                let monomial =
                    (has_reducer.get(id) != Some(&true)).then(|| self.table.monomial(id as u32))?;
                Some(self.multiple(self.basis.reducer(monomial)?, monomial))
            };
            let ids = next..self.table.len();
            let found: Vec<Multiple<'_>> = if is_parallel(&self.table) {
                ids.into_par_iter().filter_map(reducer).collect()
            } else {
                ids.filter_map(reducer).collect()
            };
            next = self.table.len();
            reducers.extend(self.intern(&found, control)?);
        }
        let (layout, table) = (&self.basis.space.layout, self.table);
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
        if is_parallel(&table) {
            reducers.par_iter_mut().chain(&mut rows).for_each(renumber);
        } else {
            reducers.iter_mut().chain(&mut rows).for_each(renumber);
        }
        // A sweep then meets the reducers in the order in which they are stored.
        reducers.sort_by_cached_key(|reducer| reducer.columns[0]);
        Ok(Matrix { width: table.len(), reducers, rows, monomials })
    }
}

fn is_parallel(table: &Table) -> bool {
    table.len() >= PARALLEL_BUILDING_WIDTH && rayon::current_num_threads() > 1
}
