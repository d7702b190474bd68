//! Reduction of one polynomial at a time.
//!
//! While the basis is small and the polynomials are short, few monomials come twice, and a sorted list of
//! terms costs less than remembering them.

use std::mem::take;

use super::basis::Basis;
use super::long_sum::LongSum;
use super::short_sum::ShortSum;
use crate::control::Control;
use crate::error::Result;
use crate::groebner::coefficients::{Domain, Remainder};
use crate::groebner::terms::Packed;
use crate::groebner::terms::layout::{self, Layout};
use crate::tuning::SHORT_SUM_REDUCERS;

/// Past this many remembered monomials and terms, the memory is dropped between two reductions.
const MEMORY_LIMIT: usize = 1 << 22;
const WORK_BETWEEN_CHECKS: usize = 1 << 16;

/// The outcome of a reduction: `scale` times the input is congruent to `poly`.
pub(crate) struct Reduced<C> {
    pub poly: Packed<C>,
    pub scale: Option<C>,
    pub sugar: u64,
}

pub(crate) struct Reducer<C> {
    sum: Sum<C>,
    multiplier: Vec<u64>,
    /// What has been done since the last check.
    work: usize,
}

/// The terms that are still to be reduced.
enum Sum<C> {
    Short(ShortSum<C>),
    Long(LongSum<C>),
}

impl<C: Clone + Default + PartialEq> Reducer<C> {
    pub fn new(layout: &Layout) -> Self {
        Self { sum: Sum::Short(ShortSum::default()), multiplier: vec![0; layout.words], work: 0 }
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
        self.sum.add(basis, (factor, &self.multiplier), f, skip)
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
        while let Some(mut value) = self.sum.take(layout) {
            domain.settle(&mut value);
            if value == C::default() {
                continue;
            }
            let Some(index) = self.sum.reducer(basis) else {
                result.poly.push(value, self.sum.monomial(layout));
                continue;
            };
            let element = &basis.elements[index];
            let row = &element.poly.coefficients;
            let step = domain.cancel(&mut value, &row[0], remainder);
            if let Some(scale) = step.scale {
                let cost = domain.cost(&scale, &step.factor);
                self.work += cost * self.rescale(domain, &mut result, scale);
            }
            let monomial = self.sum.monomial(layout);
            result.poly.push(value, monomial);
            if step.factor != C::default() {
                result.sugar = result.sugar.max(layout.degree(monomial) + element.excess);
                if row.len() > 1 {
                    self.add_tail(basis, &step.factor, index)?;
                }
            }
            self.work += 100 + row.len() * (4 + domain.cost(&step.factor, &row[row.len() - 1]));
            if self.work > WORK_BETWEEN_CHECKS {
                control.spend(take(&mut self.work))?;
            }
        }
        if matches!(&self.sum, Sum::Long(long) if long.memory() > MEMORY_LIMIT) {
            self.sum = Sum::Long(LongSum::new(layout));
        }
        Ok(result)
    }

    /// Drops the remembered multiples of an element whose tail has changed.
    pub fn forget(&mut self, index: usize) {
        if let Sum::Long(long) = &mut self.sum {
            long.forget(index);
        }
    }

    /// Adds the tail of the multiple of an element that cancels the term just taken.
    fn add_tail<D: Domain<Coefficient = C>>(
        &mut self,
        basis: &Basis<D>,
        factor: &C,
        index: usize,
    ) -> Result<()> {
        if let Sum::Long(long) = &mut self.sum {
            return long.add_tail(basis, (factor, &mut self.multiplier), index);
        }
        let f = &basis.elements[index].poly;
        layout::divide(self.sum.monomial(&basis.space.layout), &f.monomials, &mut self.multiplier);
        self.sum.add(basis, (factor, &self.multiplier), f, 1)
    }

    /// Returns the number of terms.
    fn rescale<D: Domain<Coefficient = C>>(
        &mut self,
        domain: &D,
        result: &mut Reduced<C>,
        scale: C,
    ) -> usize {
        let mut terms = result.poly.len();
        self.sum.for_each_value(|value| {
            domain.rescale(value, &scale);
            terms += 1;
        });
        for value in result.poly.coefficients.iter_mut().chain(&mut result.scale) {
            domain.rescale(value, &scale);
        }
        result.scale.get_or_insert(scale);
        terms
    }
}

impl<C: Default + PartialEq> Sum<C> {
    /// Adds a term times `f`, from its term `skip` on.
    fn add<D: Domain<Coefficient = C>>(
        &mut self,
        basis: &Basis<D>,
        term: (&C, &[u64]),
        f: &Packed<C>,
        skip: usize,
    ) -> Result<()> {
        let space = &basis.space;
        let terms = (&f.coefficients[skip..], &f.monomials[skip * space.layout.words..]);
        match self {
            Self::Long(long) => long.add(space, term, terms),
            Self::Short(short)
                if short.has_room_for(f.len()) && basis.active().len() <= SHORT_SUM_REDUCERS =>
            {
                short.add(space, term, terms)
            }
            Self::Short(short) => {
                let mut long = LongSum::new(&space.layout);
                let one = (&space.domain.one(), &vec![0; space.layout.words][..]);
                while let Some(mut value) = short.take() {
                    space.domain.settle(&mut value);
                    long.add(space, one, (&[value], short.monomial(space.layout.words)))?;
                }
                *self = Self::Long(long);
                self.add(basis, term, f, skip)
            }
        }
    }

    #[inline]
    fn take(&mut self, layout: &Layout) -> Option<C> {
        match self {
            Self::Short(short) => short.take(),
            Self::Long(long) => long.take(layout),
        }
    }

    #[inline]
    fn monomial(&self, layout: &Layout) -> &[u64] {
        match self {
            Self::Short(short) => short.monomial(layout.words),
            Self::Long(long) => long.monomial(),
        }
    }

    #[inline]
    fn reducer<D: Domain>(&mut self, basis: &Basis<D>) -> Option<usize> {
        match self {
            Self::Short(short) => basis.reducer(short.monomial(basis.space.layout.words)),
            Self::Long(long) => long.reducer(basis),
        }
    }

    fn for_each_value(&mut self, change: impl FnMut(&mut C)) {
        match self {
            Self::Short(short) => short.values().for_each(change),
            Self::Long(long) => long.for_each_value(change),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::groebner::Divider;
    use crate::poly::{Ground, Poly, PolyRing};
    use crate::tuning::SHORT_SUM_TERMS;

    /// Modulo 3·x - g, the power (3·x)^n is g^n. That starts as one term, and outgrows the list.
    #[test]
    fn a_sum_that_grows_long_loses_no_term_and_no_scale() {
        for ground in [Ground::Rationals, Ground::prime_field(&32003.into())] {
            let ring = PolyRing::new(ground, 3);
            let g = Poly::from_unsorted(
                3,
                vec![2.into(), 5.into(), 1.into()],
                vec![0, 1, 0, 0, 0, 1, 0, 0, 0],
            );
            let lead = Poly::term(3.into(), vec![1, 0, 0]);
            let basis = [ring.normalize(ring.sub(&lead, &g))];
            assert!(ring.pow(&g, 14).unwrap().len() > SHORT_SUM_TERMS);
            for n in 1..=14 {
                let form = Divider::new(&ring, &basis).fraction(&ring.pow(&lead, n).unwrap());
                assert_eq!(form.unwrap(), (ring.pow(&g, n).unwrap(), 1.into()));
            }
        }
    }
}
