//! The monomials and reducers that the matrices of a run have met.
//!
//! Where degrees fall, most reducers of a matrix were in an earlier one. They need no search and no hashing.

use std::ops::Range;

use rayon::prelude::*;

use super::matrix::{Origin, Shape};
use crate::control::Control;
use crate::error::Result;
use crate::groebner::buchberger::{Basis, Rule};
use crate::groebner::coefficients::Domain;
use crate::groebner::terms::layout::{self, Layout};
use crate::groebner::terms::{ABSENT, Table};
use crate::tuning::PARALLEL_BUILDING_WIDTH;

/// The rows that are looked up side by side before their new monomials are interned.
const WAVE: usize = 256;

/// Multiples of polynomials, by the monomials of the polynomials.
#[derive(Default)]
pub(super) struct Multiples<'a> {
    polynomials: Vec<(Origin, &'a [u64])>,
    multipliers: Vec<u64>,
}

impl<'a> Multiples<'a> {
    pub fn push(&mut self, origin: Origin, monomials: &'a [u64], multiplier: &[u64]) {
        self.polynomials.push((origin, monomials));
        self.multipliers.extend_from_slice(multiplier);
    }

    /// Adds the multiple whose leading monomial is `target`.
    pub fn push_onto(&mut self, origin: Origin, monomials: &'a [u64], target: &[u64]) {
        self.polynomials.push((origin, monomials));
        let start = self.multipliers.len();
        self.multipliers.resize(start + target.len(), 0);
        layout::divide(target, monomials, &mut self.multipliers[start..]);
    }

    /// The degree of the leading monomial of the first.
    pub fn first_degree(&self, layout: &Layout) -> Option<u64> {
        let lead = self.polynomials.first()?.1.get(..layout.words)?;
        Some(layout.degree(lead) + layout.degree(&self.multipliers))
    }

    /// The multiplier and the monomials.
    fn factors(&self, index: usize, words: usize) -> (&[u64], &[u64]) {
        (&self.multipliers[index * words..][..words], self.polynomials[index].1)
    }
}

/// It is void once an element of the basis changes.
pub(crate) struct Catalogue {
    pub(super) table: Table,
    rules: Vec<Rule>,
    /// The monomials of all multiples, one after another.
    pub(super) ids: Vec<u32>,
    /// The width of the widest matrix so far.
    pub(super) widest: usize,
    /// The degree of the last matrix, if that was homogeneous. It then shares nothing with one of another.
    pub(super) only_degree: Option<u64>,
}

impl Catalogue {
    pub fn new(layout: &Layout) -> Self {
        Self {
            table: Table::new(layout.words),
            rules: Vec::new(),
            ids: Vec::new(),
            widest: 0,
            only_degree: None,
        }
    }

    pub(super) fn is_parallel(&self) -> bool {
        self.table.len() >= PARALLEL_BUILDING_WIDTH && rayon::current_num_threads() > 1
    }

    /// Appends the shapes of the multiples, as ranges of `ids`.
    pub(super) fn intern(
        &mut self,
        layout: &Layout,
        multiples: &Multiples<'_>,
        shapes: &mut Vec<Shape>,
        control: &Control,
    ) -> Result<()> {
        for (wave, polynomials) in multiples.polynomials.chunks(WAVE).enumerate() {
            let (first, start) = (shapes.len(), self.ids.len());
            let mut end = start;
            shapes.extend(polynomials.iter().map(|&(origin, monomials)| {
                let start = end;
                end += monomials.len() / layout.words;
                Shape { origin, entries: start..end }
            }));
            control.spend(4 * (16 * polynomials.len() + (end - start) * layout.words))?;
            self.ids.resize(end, ABSENT);
            let factors = |index: usize| multiples.factors(wave * WAVE + index, layout.words);
            // Most products are in the table already. Those are found side by side.
            let is_parallel = self.is_parallel();
            if is_parallel {
                let mut rest = &mut self.ids[start..];
                let rows = shapes[first..].iter().map(|s| rest.split_off_mut(..s.entries.len()));
                Vec::from_iter(rows.flatten()).into_par_iter().enumerate().for_each(|(i, ids)| {
                    self.table.find_products(factors(i).0, factors(i).1, ids);
                });
            }
            for (index, shape) in shapes[first..].iter().enumerate() {
                let ((multiplier, monomials), ids) =
                    (factors(index), &mut self.ids[shape.entries.clone()]);
                if !is_parallel {
                    self.table.find_products(multiplier, monomials, ids);
                }
                // No id has its top bit set, and this scan vectorizes.
                if ids.iter().fold(0, |all, id| all | id) == ABSENT {
                    self.table.intern_missing(layout, multiplier, monomials, ids)?;
                }
            }
        }
        Ok(())
    }

    /// Appends the shape of a reducer for each of these monomials that has one.
    pub(super) fn find_reducers<D: Domain>(
        &mut self,
        basis: &Basis<D>,
        monomials: &[u32],
        shapes: &mut Vec<Shape>,
        control: &Control,
    ) -> Result<()> {
        self.rules.resize(self.table.len(), Rule::default());
        let refreshed = |&id: &u32| {
            let mut rule = self.rules[id as usize];
            rule.refresh(basis, self.table.monomial(id));
            rule
        };
        let rules: Vec<Rule> = match self.is_parallel() {
            true => monomials.par_iter().with_min_len(WAVE).map(refreshed).collect(),
            false => monomials.iter().map(refreshed).collect(),
        };
        let (mut new, mut work) = (Multiples::default(), 0);
        for (&id, rule) in monomials.iter().zip(rules) {
            self.rules[id as usize] = rule;
            let Some(index) = rule.reducer() else { continue };
            let (origin, f) = (Origin::Element(index), &basis.elements[index].poly);
            match rule.row {
                Some(start) => {
                    shapes
                        .push(Shape { origin, entries: start as usize..start as usize + f.len() });
                    work += 32 + 2 * f.len();
                }
                None => new.push_onto(origin, &f.monomials, self.table.monomial(id)),
            }
        }
        control.spend(work)?;
        let first = shapes.len();
        self.intern(&basis.space.layout, &new, shapes, control)?;
        for Shape { entries: Range { start, .. }, .. } in &shapes[first..] {
            self.rules[self.ids[*start] as usize].row = u32::try_from(*start).ok();
        }
        Ok(())
    }
}
