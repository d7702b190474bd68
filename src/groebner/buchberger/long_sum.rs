//! Many terms under reduction.
//!
//! Coefficients accumulate in a table indexed by interned monomials, and a heap holds each pending
//! monomial once. The multiple of a basis element that cancels a monomial is remembered, so a later
//! reduction does no monomial arithmetic for it.

use std::mem::take;

use super::basis::Basis;
use super::rule::Rule;
use crate::error::Result;
use crate::groebner::coefficients::Domain;
use crate::groebner::terms::layout::{self, Layout};
use crate::groebner::terms::{MonomialHeap, ROOM, Space, Table};

pub(super) struct LongSum<C> {
    table: Table,
    values: Vec<C>,
    rules: Vec<Rule>,
    /// The tails of the rules' multiples.
    rows: Vec<u32>,
    /// For each element, where in `rows` its valid multiples begin.
    forgotten: Vec<usize>,
    heap: MonomialHeap,
    /// The id of the term taken last.
    taken: u32,
}

impl<C: Default> LongSum<C> {
    pub fn new(layout: &Layout) -> Self {
        Self {
            table: Table::new(layout.words),
            values: Vec::with_capacity(ROOM),
            rules: Vec::with_capacity(ROOM),
            rows: Vec::with_capacity(ROOM),
            forgotten: Vec::new(),
            heap: MonomialHeap::default(),
            taken: 0,
        }
    }

    /// The size of what is remembered, in terms.
    pub fn memory(&self) -> usize {
        self.rows.len() + 16 * self.table.len()
    }

    pub fn for_each_value(&mut self, mut change: impl FnMut(&mut C)) {
        self.heap.ids().for_each(|id| change(&mut self.values[id as usize]));
    }

    /// Adds `factor · multiplier` times some terms.
    pub fn add<D: Domain<Coefficient = C>>(
        &mut self,
        space: &Space<D>,
        (factor, multiplier): (&C, &[u64]),
        (coefficients, monomials): (&[C], &[u64]),
    ) -> Result<()> {
        let start = self.intern(&space.layout, multiplier, monomials)?;
        self.accumulate(space, factor, start, coefficients);
        self.rows.truncate(start);
        Ok(())
    }

    /// Takes the largest term, and gives its coefficient.
    #[inline]
    pub fn take(&mut self, layout: &Layout) -> Option<C> {
        self.taken = self.heap.pop(layout, &self.table)?;
        Some(take(&mut self.values[self.taken as usize]))
    }

    /// The monomial of the term that was just taken.
    #[inline]
    pub fn monomial(&self) -> &[u64] {
        self.table.monomial(self.taken)
    }

    /// The element that reduces that monomial.
    pub fn reducer<D: Domain>(&mut self, basis: &Basis<D>) -> Option<usize> {
        let rule = &mut self.rules[self.taken as usize];
        rule.refresh(basis, self.table.monomial(self.taken));
        rule.reducer()
    }

    /// Adds `factor` times the tail of that element's multiple. The `multiplier` is room for a monomial.
    pub fn add_tail<D: Domain<Coefficient = C>>(
        &mut self,
        basis: &Basis<D>,
        (factor, multiplier): (&C, &mut [u64]),
        reducer: usize,
    ) -> Result<()> {
        let (layout, f) = (&basis.space.layout, &basis.elements[reducer].poly);
        let valid_from = self.forgotten.get(reducer).copied().unwrap_or(0);
        let row = match self.rules[self.taken as usize].row {
            Some(row) if row as usize >= valid_from => row as usize,
            _ => {
                layout::divide(self.monomial(), &f.monomials, multiplier);
                let row = self.intern(layout, multiplier, &f.monomials[layout.words..])?;
                self.rules[self.taken as usize].row = u32::try_from(row).ok();
                row
            }
        };
        self.accumulate(&basis.space, factor, row, &f.coefficients[1..]);
        Ok(())
    }

    /// Drops the remembered multiples of an element whose tail has changed.
    pub fn forget(&mut self, index: usize) {
        if self.forgotten.len() <= index {
            self.forgotten.resize(index + 1, 0);
        }
        self.forgotten[index] = self.rows.len();
    }

    /// Appends to `rows` the ids of `multiplier` times `monomials`.
    fn intern(&mut self, layout: &Layout, multiplier: &[u64], monomials: &[u64]) -> Result<usize> {
        let start = self.rows.len();
        self.table.intern_products(layout, multiplier, monomials, &mut self.rows)?;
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
        space: &Space<D>,
        factor: &C,
        row: usize,
        coefficients: &[C],
    ) {
        for (&id, coefficient) in self.rows[row..].iter().zip(coefficients) {
            space.domain.add_product(&mut self.values[id as usize], factor, coefficient);
            self.heap.insert(&space.layout, &self.table, id);
        }
    }
}
