//! Budgets of work, under which rival methods take turns.
//!
//! Work is counted in operations of about a nanosecond. The count can depend on the threads, so
//! rivals must give the same result.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, Mutex, PoisonError, Weak};

use crate::control::{Budget, Control, Extension};
use crate::error::{Error, Result};

/// Each round of a race has this many times the budget of the last.
const GROWTH: u64 = 4;

/// A method in a race. It works under the handle that it is given, and may decline with `None`.
pub(crate) type Rival<'a, T> = &'a (dyn Fn(&Control) -> Result<Option<T>> + Sync);

impl Budget {
    /// One thread asks for the extension, while the others go on. A limit of zero is final.
    fn is_extended(&self, limit: u64, spent: u64) -> Result<bool> {
        let Some(extend) = self.extend.as_ref().and_then(Weak::upgrade).filter(|_| limit > 0)
        else {
            return Ok(false);
        };
        if self.limit.compare_exchange(limit, u64::MAX, Relaxed, Relaxed).is_err() {
            return Ok(true);
        }
        let higher = extend(spent);
        self.limit.store(higher.as_ref().map_or(spent, |higher| higher.unwrap_or(0)), Relaxed);
        Ok(higher?.is_some())
    }
}

impl Control {
    /// [`Self::check`], after counting some work against every budget that applies.
    pub(crate) fn spend(&self, work: usize) -> Result<()> {
        let budgets =
            std::iter::successors(self.budget.as_deref(), |budget| budget.outer.as_deref());
        for budget in budgets.filter(|budget| budget.is_open.load(Relaxed)) {
            let spent = budget.spent.fetch_add(work as u64, Relaxed).saturating_add(work as u64);
            let limit = budget.limit.load(Relaxed);
            if spent > limit && !budget.is_extended(limit, spent)? {
                return Err(Error::TooLarge("a step passed its budget".into()));
            }
        }
        self.check()
    }

    /// What `method` gives within `limit` operations. One that needs more, or grows too large, proves
    /// nothing and gives `None`.
    pub(crate) fn attempt<T>(
        &self,
        limit: u64,
        method: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<Option<T>> {
        self.within(limit, None, method)
    }

    fn within<T>(
        &self,
        limit: u64,
        extend: Option<&Arc<Extension>>,
        method: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<Option<T>> {
        let mut outer = self.budget.clone();
        while let Some(closed) = outer.take_if(|budget| !budget.is_open.load(Relaxed)) {
            outer = closed.outer.clone();
        }
        let budget = Arc::new(Budget {
            limit: limit.into(),
            spent: 0.into(),
            extend: extend.map(Arc::downgrade),
            is_open: true.into(),
            outer,
        });
        let mut control = self.clone();
        control.budget = Some(budget.clone());
        let outcome = method(&control);
        budget.is_open.store(false, Relaxed);
        match outcome {
            Err(Error::TooLarge(_) | Error::ExponentOverflow) => self.spend(0).map(|()| None),
            outcome => outcome.map(Some),
        }
    }

    /// The result of the `favourite`, or of a `challenger` that finishes first.
    ///
    /// The favourite is never started again. It pauses after `first` operations and whenever their number
    /// has doubled, and the challenger then gets one part in `share` of them.
    pub(crate) fn challenge<T: Send + 'static>(
        &self,
        (first, share): (u64, u64),
        favourite: impl Fn(&Self) -> Result<T>,
        challenger: impl Fn(&Self) -> Result<Option<T>> + Send + Sync + 'static,
    ) -> Result<T> {
        let (result, challenger) = (Arc::new(Mutex::new(None)), Arc::new(challenger));
        let (control, prize, rival) = (self.clone(), result.clone(), challenger.clone());
        let turn = move |spent: u64| {
            Ok(match control.attempt(spent / share, &*rival)? {
                None => Some(spent.saturating_mul(2)),
                Some(None) => Some(u64::MAX),
                Some(won) => {
                    *prize.lock().unwrap_or_else(PoisonError::into_inner) = won;
                    None
                }
            })
        };
        let own = self.within(first, Some(&(Arc::new(turn) as Arc<Extension>)), &favourite)?;
        let won = result.lock().unwrap_or_else(PoisonError::into_inner).take();
        // With no result, the favourite has grown too large. Its error stands if the challenger declines.
        own.or(won).map_or_else(|| challenger(self)?.map_or_else(|| favourite(self), Ok), Ok)
    }

    /// A challenge between the two ways of one `method`, which is told which to take.
    pub(crate) fn either<T: Send + 'static>(
        &self,
        terms: (u64, u64),
        favourite: bool,
        method: impl Fn(bool, &Self) -> Result<T> + Send + Sync + 'static,
    ) -> Result<T> {
        let method = Arc::new(method);
        let other = method.clone();
        let challenger = move |control: &Self| other(!favourite, control).map(Some);
        self.challenge(terms, |control| method(favourite, control), challenger)
    }

    /// The result of the first rival to finish, as they take turns under growing budgets from `first`
    /// on. So a wrong guess about cost loses a factor, not the run. Each rival comes with its share of
    /// the budget; the last one left has no limit. `None` if all decline.
    pub(crate) fn race<T>(&self, first: u64, rivals: &[(u64, Rival<'_, T>)]) -> Result<Option<T>> {
        let (mut rivals, mut limit, mut next) = (rivals.to_vec(), first, 0);
        while rivals.len() > 1 && limit < u64::MAX {
            let (share, rival) = rivals[next];
            match self.attempt(limit.saturating_mul(share), rival)? {
                Some(Some(result)) => return Ok(Some(result)),
                Some(None) => drop(rivals.remove(next)),
                None => next += 1,
            }
            if next == rivals.len() {
                (limit, next) = (limit.saturating_mul(GROWTH), 0);
            }
        }
        rivals.first().map_or(Ok(None), |(_, rival)| rival(self))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn costing(
        work: usize,
        name: &'static str,
    ) -> impl Fn(&Control) -> Result<Option<&'static str>> {
        move |control| control.spend(work).map(|()| Some(name))
    }

    #[test]
    fn the_cheaper_rival_wins_wherever_it_stands() {
        let (dear, cheap) = (costing(1 << 40, "dear"), costing(5000, "cheap"));
        let winner = Control::new().race(10, &[(1, &dear), (1, &|_| Ok(None)), (1, &cheap)]);
        assert_eq!(winner.unwrap(), Some("cheap"));
    }

    #[test]
    fn a_favourite_is_paused_and_not_restarted() {
        for (steps, winner) in [(100, "favourite"), (1_000_000, "challenger")] {
            let starts = std::cell::Cell::new(0);
            let favourite = |control: &Control| {
                starts.set(starts.get() + 1);
                (0..steps).try_for_each(|_| control.spend(10)).map(|()| "favourite")
            };
            let outcome = Control::new().challenge((50, 4), favourite, costing(5000, "challenger"));
            assert_eq!((outcome.unwrap(), starts.get()), (winner, 1));
        }
    }

    #[test]
    fn an_inner_attempt_does_not_hide_that_the_outer_one_is_over() {
        let outer = |control: &Control| control.attempt(1000, |inner| inner.spend(500));
        assert_eq!(Control::new().attempt(100, outer).unwrap(), None);
        assert_eq!(Control::new().attempt(600, outer).unwrap(), Some(Some(())));
    }

    #[test]
    fn a_budget_ends_with_its_attempt() {
        let kept = Control::new().attempt(10, |control| Ok(control.clone())).unwrap().unwrap();
        assert!(kept.spend(1000).is_ok());
    }
}
