//! The search for minimal primes, height by height.

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::basis::is_cheap;
use super::branch::{Branch, Outcome};
use super::split::step;
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::{Ideal, Narrowing};
use crate::poly::occurring;
use crate::tuning::MANY_UNUSED_VARIABLES;

/// A prime with its degree.
type Found = (Ideal, Integer);

enum Task {
    Split(Branch),
    /// A prime of the branch's remaining variables, with its height in the whole space.
    Embed(Branch, Ideal, usize),
}

impl Task {
    fn least_height(&self) -> usize {
        match self {
            Self::Split(branch) => branch.least_height,
            Self::Embed(_, _, height) => *height,
        }
    }
}

/// Does no work on a branch until primes of its height are asked for.
pub(crate) struct Search {
    narrowing: Narrowing,
    /// In the narrower ring, as are the tasks and what they have found.
    ideal: Ideal,
    /// The next task is last.
    tasks: Vec<Task>,
    /// The height that was last asked for, its minimal primes so far, and those of smaller heights.
    height: usize,
    found: Vec<Ideal>,
    smaller: Vec<Ideal>,
}

impl Search {
    pub fn new(ideal: &Ideal) -> Result<Self> {
        let (whole, used) = (ideal.ring().variables, occurring(ideal.generators()));
        let is_wide = whole >= used.len() + MANY_UNUSED_VARIABLES;
        let narrowing = if is_wide { Narrowing::new(whole, used) } else { Narrowing::none(whole) };
        let ideal = narrowing.narrow(ideal);
        // A basis is not needed, but one that costs little bounds the heights.
        is_cheap(&ideal)?;
        let root = Some(Branch::root(&ideal)?).filter(|root| !root.is_known_empty());
        Ok(Self {
            narrowing,
            ideal,
            tasks: root.map(Task::Split).into_iter().collect(),
            height: 0,
            found: Vec::new(),
            smaller: Vec::new(),
        })
    }

    /// The least height at which primes may be left.
    pub(super) fn next_height(&self) -> Option<usize> {
        self.tasks.iter().map(Task::least_height).min()
    }

    /// The minimal primes of one height, sorted; those of smaller heights must have been taken.
    /// A bound on the sum of their degrees ends the search as soon as it is met. A call that has run out of
    /// its budget can be made again, and goes on where it stopped.
    pub fn of_height(&mut self, height: usize, bound: Option<&Integer>) -> Result<Vec<Ideal>> {
        let _phase = tracing::info_span!("minimal primes").entered();
        if std::mem::replace(&mut self.height, height) != height {
            self.smaller.append(&mut self.found);
        }
        let mut later = Vec::new();
        let outcome = self.run_tasks(bound, &mut later);
        self.tasks.extend(later.into_iter().rev());
        outcome?;
        self.found.sort_by(|a, b| a.known_basis().cmp(&b.known_basis()));
        Ok(self.found.iter().map(|prime| self.narrowing.widen(prime)).collect())
    }

    /// Sets aside the tasks for `later` heights.
    fn run_tasks(&mut self, bound: Option<&Integer>, later: &mut Vec<Task>) -> Result<()> {
        let mut degree: Integer = self.found.iter().map(Ideal::degree).sum::<Result<_>>()?;
        let mut bases = FxHashSet::default();
        for prime in &self.found {
            bases.insert(prime.basis()?.to_vec());
        }
        while bound.is_none_or(|bound| degree < *bound) {
            let mut batch = Vec::new();
            while batch.len() < batch_size()
                && let Some(task) = self.tasks.pop()
            {
                if task.least_height() > self.height { later.push(task) } else { batch.push(task) }
            }
            if batch.is_empty() {
                break;
            }
            let results: Result<Vec<_>> = batch.par_iter().map(|task| self.run(task)).collect();
            let results = results.inspect_err(|_| self.tasks.extend(batch.into_iter().rev()))?;
            for (tasks, prime) in results.into_iter().rev() {
                self.tasks.extend(tasks.into_iter().rev());
                if let Some((prime, own)) = prime
                    && bases.insert(prime.basis()?.to_vec())
                {
                    degree += &own;
                    self.found.push(prime);
                }
            }
        }
        Ok(())
    }

    /// Takes all the minimal primes of the current height from elsewhere.
    pub fn learn(&mut self, primes: &[Ideal]) {
        self.found = primes.iter().map(|prime| self.narrowing.narrow(prime)).collect();
    }

    /// Puts what is left to do under another handle.
    pub fn hand_to(&mut self, control: &Control) {
        for task in &mut self.tasks {
            match task {
                Task::Split(branch) => branch.hand_to(control),
                Task::Embed(branch, prime, _) => {
                    branch.hand_to(control);
                    *prime = prime.with_control(control);
                }
            }
        }
    }

    /// Advances one task.
    fn run(&self, task: &Task) -> Result<(Vec<Task>, Option<Found>)> {
        match task {
            Task::Split(branch) => Ok((advance(&mut branch.clone())?, None)),
            Task::Embed(_, _, own) if *own < self.height => Ok((Vec::new(), None)),
            Task::Embed(branch, prime, _) => {
                let Some(prime) = branch.embed(prime.clone())? else {
                    return Ok((Vec::new(), None));
                };
                debug_assert!(prime.contains_ideal(&self.ideal)?);
                let mut divider = prime.divider()?;
                for other in &self.smaller {
                    if divider.contains_all(other.basis()?)? {
                        return Ok((Vec::new(), None));
                    }
                }
                Ok((Vec::new(), Some((prime.clone(), prime.degree()?))))
            }
        }
    }
}

fn batch_size() -> usize {
    4 * rayon::current_num_threads() - 3
}

fn advance(branch: &mut Branch) -> Result<Vec<Task>> {
    match step(branch)? {
        Outcome::Pieces(pieces) => Ok(pieces
            .into_iter()
            .filter(|piece| !piece.is_known_empty())
            .map(Task::Split)
            .collect()),
        Outcome::Primes(primes) => {
            let mut tasks = Vec::new();
            for prime in primes {
                let height = branch.solved + prime.height()?.unwrap_or(0);
                let mut divider = prime.divider()?;
                let mut is_wanted = height <= branch.greatest_height;
                for f in &branch.inverted {
                    is_wanted = is_wanted && !divider.contains(f)?;
                }
                if is_wanted {
                    tasks.push(Task::Embed(branch.clone(), prime.clone(), height));
                }
            }
            Ok(tasks)
        }
    }
}
