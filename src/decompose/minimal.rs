//! The minimal primes above the least height.
//!
//! The search ends early once its primes make up the degree of J/I. With an embedded prime or a thick component
//! they never do, and it follows every branch, however dear. The support of J/I holds the same primes.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::conditions::lies_over;
use super::support::Missing;
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::primes::Search;
use crate::tuning::{SEARCH_BUDGET, SEARCH_CHALLENGE};

/// The primes of one height that are missing, over the residue field and sorted.
pub(super) struct Level {
    pub minimal: Vec<Ideal>,
    /// All of them if they have been found on the way, and else none.
    pub embedded: Vec<Ideal>,
}

/// A search that can be taken up under one budget after another.
#[derive(Clone)]
pub(super) struct MinimalPrimes(Arc<Mutex<Search>>);

impl MinimalPrimes {
    /// Also returns the primes of the least height.
    pub fn new(reduced: &Ideal) -> Result<(Self, Vec<Ideal>)> {
        let mut search = Search::new(reduced)?;
        let primes = search.of_height(reduced.proper_height()?, Some(&reduced.degree()?))?;
        Ok((Self(Arc::new(Mutex::new(search))), primes))
    }

    /// J must be the intersection of all components of smaller height.
    pub fn next(&self, missing: &Missing) -> Result<Level> {
        let (control, own) = (&missing.ideal.ring().control, self.clone());
        let (height, degree) = (missing.size.codimension, missing.size.degree.clone());
        let by_search = move |control: &Control| own.by_search(height, &degree, control);
        if let Some(level) = control.attempt(SEARCH_BUDGET, &by_search)? {
            return Ok(level);
        }
        let by_support = |control: &Control| by_support(&missing.with_control(control));
        let level =
            control.challenge(SEARCH_CHALLENGE, by_support, move |c| by_search(c).map(Some))?;
        self.search().learn(&level.minimal);
        Ok(level)
    }

    fn by_search(&self, height: usize, bound: &Integer, control: &Control) -> Result<Level> {
        let mut search = self.search();
        search.hand_to(control);
        Ok(Level { minimal: search.of_height(height, Some(bound))?, embedded: Vec::new() })
    }

    fn search(&self) -> MutexGuard<'_, Search> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn by_support(missing: &Missing) -> Result<Level> {
    let (mut minimal, mut embedded) = (Vec::new(), Vec::new());
    for prime in missing.primes(Vec::new())? {
        let is_embedded = lies_over(&prime, &missing.known)?;
        if is_embedded { &mut embedded } else { &mut minimal }.push(prime);
    }
    Ok(Level { minimal, embedded })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::{Ground, PolyRing};

    /// The plane z = 0 with the line y = z = 0 embedded, and the lines x = 0, y = ±z.
    #[test]
    fn the_support_and_an_interrupted_search_find_the_same_primes() {
        let ring = PolyRing::new(Ground::Rationals, 3);
        let [x, y, z] = [0, 1, 2].map(|variable| ring.variable(variable));
        let of = |list: &[&_]| Ideal::new(&ring, list.iter().copied().cloned().collect());
        let lines = [ring.sub(&y, &z), ring.add(&y, &z)].map(|f| of(&[&x, &f]));
        let parts = [&[of(&[&z]), of(&[&y, &ring.pow(&z, 2).unwrap()])], &lines[..]].concat();
        let (ideal, known) = (Ideal::intersection_of(&ring, &parts).unwrap(), of(&[&z]));
        let size = ideal.series().unwrap().minus(known.series().unwrap()).size().unwrap();
        let (search, first) = MinimalPrimes::new(&ideal).unwrap();
        assert!(first[0].equals(&known).unwrap());

        let resume = |control: &Control| search.by_search(2, &size.degree, control);
        let mut attempts = (0..40).map(|bits| ring.control.attempt(1 << bits, resume).unwrap());
        assert!(attempts.next().unwrap().is_none());
        let searched = attempts.flatten().next().unwrap();
        let supported = by_support(&Missing { ideal, known, size }).unwrap();
        for level in [&searched, &supported] {
            assert_eq!(level.minimal.len(), 2);
            assert!(level.minimal.iter().zip(&lines).all(|(a, b)| a.equals(b).unwrap()));
        }
        assert!(supported.embedded[0].equals(&of(&[&y, &z])).unwrap());
    }
}
