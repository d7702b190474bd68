//! Symbolic preprocessing: the shape of the matrix that reduces some multiples of polynomials.

use std::cmp::Reverse;

use rayon::prelude::*;

use super::catalogue::{Catalogue, Multiples};
use super::matrix::{Matrix, Origin, Shape, gathered};
use crate::control::Control;
use crate::error::Result;
use crate::groebner::buchberger::Basis;
use crate::groebner::coefficients::Domain;
use crate::groebner::terms::layout::Layout;
use crate::groebner::terms::{ABSENT, Table};
use crate::tuning::{CATALOGUE_ENTRIES, CATALOGUE_WIDTHS};

pub(crate) struct Builder<'a, D: Domain> {
    basis: &'a Basis<D>,
    reducers: Multiples<'a>,
    rows: Multiples<'a>,
}

impl<'a, D: Domain> Builder<'a, D> {
    pub fn new(basis: &'a Basis<D>) -> Self {
        Self { basis, reducers: Multiples::default(), rows: Multiples::default() }
    }

    /// Adds, to be reduced, the multiple of `monomials` that starts at `target`.
    pub fn add_row(&mut self, origin: Origin, monomials: &'a [u64], target: &[u64]) {
        self.rows.push_onto(origin, monomials, target);
    }

    /// Adds, to be reduced, a multiple of a polynomial that may be zero.
    pub fn add_multiple(&mut self, origin: Origin, monomials: &'a [u64], multiplier: &[u64]) {
        self.rows.push(origin, monomials, multiplier);
    }

    /// Fixes the reducer of the monomial `target`, which has none yet.
    pub fn add_reducer(&mut self, index: usize, target: &[u64]) {
        let monomials = &self.basis.elements[index].poly.monomials;
        self.reducers.push_onto(Origin::Element(index), monomials, target);
    }

    /// Finds a reducer for every monomial that has one, and numbers the columns. The `earlier` catalogue
    /// of the basis is used, and replaced by what is worth keeping.
    pub fn finish(self, earlier: &mut Option<Catalogue>, control: &Control) -> Result<Matrix> {
        let layout = &self.basis.space.layout;
        let degree = self.rows.first_degree(layout);
        let is_of_use = |old: &Catalogue| old.only_degree.is_none() || old.only_degree == degree;
        let mut catalogue =
            earlier.take().filter(is_of_use).unwrap_or_else(|| Catalogue::new(layout));
        let (reducers, mut rows, met) = self.closure(&mut catalogue, control)?;
        let (width, table) = (met.ids().len(), &catalogue.table);
        let mut column_of = vec![0; table.len()];
        let mut monomials = Vec::with_capacity(width * layout.words);
        for (column, id) in descending(layout, table, met.ids()).enumerate() {
            column_of[id as usize] = column as u32;
            monomials.extend_from_slice(table.monomial(id));
        }
        // A sweep meets the reducers in the order in which they are stored.
        let mut leading = vec![ABSENT; width];
        for (index, shape) in (0..).zip(&reducers) {
            leading[column_of[catalogue.ids[shape.entries.start] as usize] as usize] = index;
        }
        let mut reducers: Vec<Shape> =
            leading.iter().filter_map(|&index| reducers.get(index as usize).cloned()).collect();

        let is_long = catalogue.ids.len() > CATALOGUE_ENTRIES;
        let mut columns = match is_long {
            true => std::mem::take(&mut catalogue.ids),
            false => gathered(&catalogue.ids, [&mut reducers, &mut rows]),
        };
        let renumber =
            |ids: &mut [u32]| ids.iter_mut().for_each(|id| *id = column_of[*id as usize]);
        match catalogue.is_parallel() {
            true => columns.par_chunks_mut(1 << 14).for_each(renumber),
            false => renumber(&mut columns),
        }
        catalogue.widest = catalogue.widest.max(width);
        catalogue.only_degree = degree.filter(|&degree| {
            monomials.chunks_exact(layout.words).all(|monomial| layout.degree(monomial) == degree)
        });
        if !is_long && catalogue.table.len() <= CATALOGUE_WIDTHS * catalogue.widest {
            *earlier = Some(catalogue);
        }
        Ok(Matrix { width, reducers, rows, columns, monomials })
    }

    /// The reducers and the other rows, as ranges of the catalogue, and their monomials.
    fn closure(
        &self,
        catalogue: &mut Catalogue,
        control: &Control,
    ) -> Result<(Vec<Shape>, Vec<Shape>, Met)> {
        let layout = &self.basis.space.layout;
        let (mut reducers, mut rows, mut met) = (Vec::new(), Vec::new(), Met::default());
        catalogue.intern(layout, &self.reducers, &mut reducers, control)?;
        catalogue.intern(layout, &self.rows, &mut rows, control)?;
        let leads = Vec::from_iter(reducers.iter().map(|shape| catalogue.ids[shape.entries.start]));
        met.add(&leads, &catalogue.table);
        let (mut settled, mut visited) = (met.ids().len(), 0);
        met.add_rows(&rows, catalogue);
        loop {
            met.add_rows(&reducers[visited..], catalogue);
            let open = &met.ids()[settled..];
            if open.is_empty() {
                return Ok((reducers, rows, met));
            }
            (settled, visited) = (met.ids().len(), reducers.len());
            catalogue.find_reducers(self.basis, open, &mut reducers, control)?;
        }
    }
}

/// The monomials of one matrix, in the order in which they turn up.
#[derive(Default)]
struct Met {
    is_met: Vec<bool>,
    /// The first `count` are valid.
    ids: Vec<u32>,
    count: usize,
}

impl Met {
    fn ids(&self) -> &[u32] {
        &self.ids[..self.count]
    }

    fn add_rows(&mut self, shapes: &[Shape], Catalogue { table, ids, .. }: &Catalogue) {
        shapes.iter().for_each(|shape| self.add(&ids[shape.entries.clone()], table));
    }

    #[inline]
    fn add(&mut self, ids: &[u32], table: &Table) {
        if self.is_met.len() < table.len() {
            self.is_met.resize(table.len(), false);
        }
        if self.ids.len() < self.count + ids.len() {
            self.ids.resize(2 * (self.count + ids.len()), 0);
        }
        // Whether one is new cannot be predicted, so each is written and only the new ones are counted.
        let (is_met, list, mut count) = (&mut self.is_met[..], &mut self.ids[..], self.count);
        for &id in ids {
            list[count] = id;
            count += usize::from(!std::mem::replace(&mut is_met[id as usize], true));
        }
        self.count = count;
    }
}

fn descending(layout: &Layout, table: &Table, ids: &[u32]) -> impl Iterator<Item = u32> {
    let mut ranking = Vec::from_iter(ids.iter().map(|&id| (layout.key(table.monomial(id)), id)));
    ranking.sort_unstable_by_key(|&(key, _)| Reverse(key));
    for ties in ranking.chunk_by_mut(|a, b| a.0 == b.0) {
        ties.sort_unstable_by(|a, b| layout.compare(table.monomial(b.1), table.monomial(a.1)));
    }
    ranking.into_iter().map(|(_, id)| id)
}
