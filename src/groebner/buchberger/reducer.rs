//! Reduction of one polynomial at a time.
//!
//! Coefficients accumulate in a table indexed by interned monomials, and a heap holds each pending
//! monomial once. The multiple of a basis element that cancels a monomial is remembered, so a later
//! reduction does no monomial arithmetic for it.

use std::mem::take;

use super::basis::Basis;
use crate::control::Control;
use crate::error::Result;
use crate::groebner::coefficients::{Domain, Remainder};
use crate::groebner::terms::layout::{self, Layout};
use crate::groebner::terms::{MonomialHeap, Packed, ROOM, Table};

/// Past this many remembered monomials and terms, the memory is dropped between two reductions.
const MEMORY_LIMIT: usize = 1 << 22;
const WORK_BETWEEN_CHECKS: usize = 1 << 16;

/// What is known about reducing one monomial.
#[derive(Debug, Clone, Copy, Default)]
struct Rule {
    reducer: Option<u32>,
    /// The size of the basis at the last search.
    searched: u32,
    /// Where the tail of the reducer's multiple starts in `rows`.
    row: Option<u32>,
}

/// The outcome of a reduction: `scale` times the input is congruent to `poly`.
pub(crate) struct Reduced<C> {
    pub poly: Packed<C>,
    pub scale: Option<C>,
    pub sugar: u64,
}

pub(crate) struct Reducer<C> {
    table: Table,
    values: Vec<C>,
    rules: Vec<Rule>,
    rows: Vec<u32>,
    /// For each element, where in `rows` its valid multiples begin.
    forgotten: Vec<usize>,
    heap: MonomialHeap,
    multiplier: Vec<u64>,
    /// What has been done since the last check.
    work: usize,
}

impl<C: Clone + Default + PartialEq> Reducer<C> {
    pub fn new(layout: &Layout) -> Self {
        Self {
            table: Table::new(layout.words),
            values: Vec::with_capacity(ROOM),
            rules: Vec::with_capacity(ROOM),
            rows: Vec::with_capacity(ROOM),
            forgotten: Vec::new(),
            heap: MonomialHeap::default(),
            multiplier: vec![0; layout.words],
            work: 0,
        }
    }

    /// Adds `factor · f`, shifted so that its leading monomial becomes `target`, from the term
    /// `skip` on.
    pub fn add<D: Domain<Coefficient = C>>(
        &mut self,
        basis: &Basis<D>,
        factor: &C,
        f: &Packed<C>,
        target: &[u64],
        skip: usize,
    ) -> Result<()> {
        if f.len() == skip {
            return Ok(());
        }
        layout::divide(target, &f.monomials, &mut self.multiplier);
        let start = self.intern(&basis.space.layout, &f.monomials[skip * target.len()..])?;
        self.accumulate(basis, factor, start, &f.coefficients[skip..]);
        self.rows.truncate(start);
        Ok(())
    }

    /// Reduces all that was added, and appends it to `head`, whose terms are larger.
    pub fn finish<D: Domain<Coefficient = C>>(
        &mut self,
        basis: &Basis<D>,
        head: Packed<C>,
        remainder: Remainder,
        control: &Control,
    ) -> Result<Reduced<C>> {
        let (domain, layout) = (&basis.space.domain, &basis.space.layout);
        let mut result = Reduced { poly: head, scale: None, sugar: 0 };
        while let Some(id) = self.heap.pop(layout, &self.table) {
            let mut value = take(&mut self.values[id as usize]);
            domain.settle(&mut value);
            if value != C::default()
                && let Some(index) = self.reducer(basis, id)
            {
                let element = &basis.elements[index];
                let step = domain.cancel(&mut value, &element.poly.coefficients[0], remainder);
                if let Some(scale) = step.scale {
                    self.work +=
                        (self.heap.len() + result.poly.len()) * domain.cost(&scale, &step.factor);
                    self.rescale(domain, &mut result, scale);
                }
                if step.factor != C::default() {
                    let degree = layout.degree(self.table.monomial(id));
                    result.sugar = result.sugar.max(degree + element.excess);
                    if let tail @ [_, ..] = &element.poly.coefficients[1..] {
                        let row = self.row(basis, id, index)?;
                        self.accumulate(basis, &step.factor, row, tail);
                    }
                }
                let row = &element.poly.coefficients;
                self.work += 100 + row.len() * (4 + domain.cost(&step.factor, &row[row.len() - 1]));
                if self.work > WORK_BETWEEN_CHECKS {
                    control.spend(take(&mut self.work))?;
                }
            }
            result.poly.push(value, self.table.monomial(id));
        }
        if self.rows.len() + 16 * self.table.len() > MEMORY_LIMIT {
            *self = Self::new(layout);
        }
        Ok(result)
    }

    /// Drops the remembered multiples of an element whose tail has changed.
    pub fn forget(&mut self, index: usize) {
        if self.forgotten.len() <= index {
            self.forgotten.resize(index + 1, 0);
        }
        self.forgotten[index] = self.rows.len();
    }

    fn rescale<D: Domain<Coefficient = C>>(
        &mut self,
        domain: &D,
        result: &mut Reduced<C>,
        scale: C,
    ) {
        for id in self.heap.ids() {
            domain.rescale(&mut self.values[id as usize], &scale);
        }
        for value in result.poly.coefficients.iter_mut().chain(&mut result.scale) {
            domain.rescale(value, &scale);
        }
        result.scale.get_or_insert(scale);
    }

    fn reducer<D: Domain>(&mut self, basis: &Basis<D>, id: u32) -> Option<usize> {
        let rule = &mut self.rules[id as usize];
        let size = basis.elements.len() as u32;
        let is_final = |index: u32| {
            let element = &basis.elements[index as usize];
            element.is_active && element.weight.is_one()
        };
        if rule.searched != size && !rule.reducer.is_some_and(is_final) {
            let reducer = basis.reducer(self.table.monomial(id)).map(|index| index as u32);
            let row = rule.row.filter(|_| reducer == rule.reducer);
            *rule = Rule { reducer, searched: size, row };
        }
        rule.reducer.map(|index| index as usize)
    }

    fn row<D: Domain>(&mut self, basis: &Basis<D>, id: u32, reducer: usize) -> Result<usize> {
        let valid_from = self.forgotten.get(reducer).copied().unwrap_or(0);
        if let Some(row) = self.rules[id as usize].row.filter(|&row| row as usize >= valid_from) {
            return Ok(row as usize);
        }
        let layout = &basis.space.layout;
        layout::divide(self.table.monomial(id), basis.lead(reducer), &mut self.multiplier);
        let row = self.intern(layout, &basis.elements[reducer].poly.monomials[layout.words..])?;
        self.rules[id as usize].row = u32::try_from(row).ok();
        Ok(row)
    }

    /// Appends to `rows` the ids of the current multiplier times `monomials`.
    fn intern(&mut self, layout: &Layout, monomials: &[u64]) -> Result<usize> {
        let start = self.rows.len();
        self.table.intern_products(layout, &self.multiplier, monomials, &mut self.rows)?;
        if self.values.len() < self.table.len() {
            let size = self.table.len().next_multiple_of(ROOM);
            self.values.resize_with(size, C::default);
            self.rules.resize_with(size, Rule::default);
            self.heap.reserve_ids(size);
        }
        Ok(start)
    }

    #[inline]
    fn accumulate<D: Domain<Coefficient = C>>(
        &mut self,
        basis: &Basis<D>,
        factor: &C,
        row: usize,
        coefficients: &[C],
    ) {
        for (&id, coefficient) in self.rows[row..].iter().zip(coefficients) {
            basis.space.domain.add_product(&mut self.values[id as usize], factor, coefficient);
            self.heap.insert(&basis.space.layout, &self.table, id);
        }
    }
}
