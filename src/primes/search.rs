//! The search for minimal primes, height by height.

use rayon::prelude::*;

use super::basis::is_cheap;
use super::branch::{Branch, Outcome};
use super::split::step;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::{Ideal, Narrowing};
use crate::poly::occurring;
use crate::tuning::MANY_UNUSED_VARIABLES;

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
    found: Vec<Ideal>,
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
            found: Vec::new(),
        })
    }

    /// The least height at which primes may be left.
    pub(super) fn next_height(&self) -> Option<usize> {
        self.tasks.iter().map(Task::least_height).min()
    }

    /// The minimal primes of one height, sorted; those of smaller heights must have been taken.
    /// A bound on the sum of their degrees ends the search as soon as it is met.
    pub fn of_height(&mut self, height: usize, bound: Option<&Integer>) -> Result<Vec<Ideal>> {
        let _phase = tracing::info_span!("minimal primes").entered();
        let (known, mut degree) = (self.found.len(), Integer::ZERO);
        let mut later = Vec::new();
        while bound.is_none_or(|bound| degree < *bound) {
            let mut batch = Vec::new();
            while batch.len() < batch_size()
                && let Some(task) = self.tasks.pop()
            {
                if task.least_height() > height { later.push(task) } else { batch.push(task) }
            }
            if batch.is_empty() {
                break;
            }
            let results: Result<Vec<_>> =
                batch.into_par_iter().map(|task| self.run(task, height, known)).collect();
            for (tasks, prime) in results?.into_iter().rev() {
                self.tasks.extend(tasks.into_iter().rev());
                if let Some(prime) = prime
                    && !self.found[known..]
                        .iter()
                        .any(|other| other.known_basis() == prime.known_basis())
                {
                    degree += &prime.degree()?;
                    self.found.push(prime);
                }
            }
        }
        self.tasks.extend(later.into_iter().rev());
        self.found[known..].sort_by(|a, b| a.known_basis().cmp(&b.known_basis()));
        Ok(self.found[known..].iter().map(|prime| self.narrowing.widen(prime)).collect())
    }

    /// Advances one task. The first `smaller` primes found are those of smaller height.
    fn run(&self, task: Task, height: usize, smaller: usize) -> Result<(Vec<Task>, Option<Ideal>)> {
        match task {
            Task::Split(mut branch) => Ok((advance(&mut branch)?, None)),
            Task::Embed(_, _, own) if own < height => Ok((Vec::new(), None)),
            Task::Embed(branch, prime, _) => {
                let Some(prime) = branch.embed(prime)? else { return Ok((Vec::new(), None)) };
                debug_assert!(prime.contains_ideal(&self.ideal)?);
                let mut divider = prime.divider()?;
                for other in &self.found[..smaller] {
                    if divider.contains_all(other.basis()?)? {
                        return Ok((Vec::new(), None));
                    }
                }
                drop(divider);
                Ok((Vec::new(), Some(prime)))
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
