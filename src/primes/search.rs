//! The search for minimal primes, height by height.

use rayon::prelude::*;

use super::branch::Branch;
use super::split::{Outcome, step};
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;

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
    ideal: Ideal,
    /// The next task is last.
    tasks: Vec<Task>,
    found: Vec<Ideal>,
}

impl Search {
    pub fn new(ideal: &Ideal) -> Result<Self> {
        let root = ideal.height()?.map(|height| Branch::root(ideal, height)).transpose()?;
        Ok(Self {
            ideal: ideal.clone(),
            tasks: root.map(Task::Split).into_iter().collect(),
            found: Vec::new(),
        })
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
        Ok(self.found[known..].to_vec())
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
            .filter(|piece| !piece.is_plainly_empty())
            .map(Task::Split)
            .collect()),
        Outcome::Primes(primes) => {
            let mut tasks = Vec::new();
            for prime in primes {
                let height = branch.solutions.len() + prime.height()?.unwrap_or(0);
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
