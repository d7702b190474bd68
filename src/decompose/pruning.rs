//! Short generators for ideals over a common one.
//!
//! The attempts start from nothing that was cached, so their work is the same on every run.

use once_cell::race::OnceBool;

use crate::control::Control;
use crate::error::Result;
use crate::ideal::Ideal;
use crate::poly::{Ground, Poly};
use crate::tuning::pruning_budget;

pub(super) struct Pruner<'a> {
    smaller: &'a Ideal,
    budget: u64,
    /// Whether the basis of the smaller ideal is within the budget.
    is_affordable: OnceBool,
}

impl<'a> Pruner<'a> {
    /// For about `count` ideals over a `smaller` one.
    pub fn new(smaller: &'a Ideal, count: usize) -> Self {
        Self { smaller, budget: pruning_budget(count), is_affordable: OnceBool::new() }
    }

    /// Few elements of the ideal's basis, or the generators of the smaller ideal and a few more; whichever
    /// are shorter. If choosing them is dear, all that the ideal has.
    pub fn generators(&self, ideal: &Ideal) -> Result<Vec<Poly>> {
        let is_local = ideal.ring().ground != Ground::Integers;
        let all = if is_local { ideal.basis()? } else { ideal.generators() };
        let best = shorter(all.to_vec(), self.over(ideal, &[])?);
        let base = self.smaller.generators();
        if size(&best) <= size(base) || !self.is_affordable()? {
            return Ok(best);
        }
        Ok(shorter(best, self.over(ideal, base)?))
    }

    fn over(&self, ideal: &Ideal, base: &[Poly]) -> Result<Option<Vec<Poly>>> {
        ideal.ring().control.attempt(self.budget, |control| {
            let ideal = ideal.afresh(control)?;
            let base = Ideal::new(ideal.ring(), base.to_vec());
            Ok([base.generators(), &ideal.generators_over(&base)?].concat())
        })
    }

    fn is_affordable(&self) -> Result<bool> {
        let (ring, generators) = (self.smaller.ring(), self.smaller.generators());
        let basis = |control: &Control| {
            Ideal::new(&ring.alone(control), generators.to_vec()).basis().map(drop)
        };
        self.is_affordable
            .get_or_try_init(|| Ok(ring.control.attempt(self.budget, basis)?.is_some()))
    }
}

fn shorter(list: Vec<Poly>, other: Option<Vec<Poly>>) -> Vec<Poly> {
    other.filter(|other| size(other) < size(&list)).unwrap_or(list)
}

fn size(list: &[Poly]) -> u64 {
    list.iter().flat_map(Poly::coefficients).map(|c| 16 + c.bits()).sum()
}
