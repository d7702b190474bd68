//! The prime fields over which one computation runs, and the bases and series that they leave for each other.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

use super::{HilbertSeries, Order, Poly, term_count};
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::tuning::{MAX_SHARED_TERMS, MIN_SIBLINGS};

/// What an engine was asked, with coefficients in Z, and the basis modulo a product of primes.
#[derive(Debug)]
pub(crate) struct Solved {
    /// Gröbner bases, and then further generators.
    pub lists: Vec<Vec<Poly>>,
    pub order: Order,
    pub tags: usize,
    pub eliminated_blocks: usize,
    pub deficit: Option<HilbertSeries>,
    pub product: u64,
    pub basis: Vec<Poly>,
}

#[derive(Debug, Default)]
struct Store {
    by_hash: FxHashMap<u64, Vec<Arc<Solved>>>,
    /// By the number of some monomials, and their exponents end to end.
    series: FxHashMap<(usize, Vec<u32>), HilbertSeries>,
    terms: usize,
}

#[derive(Debug)]
pub(crate) struct Siblings {
    /// Small odd primes, ascending.
    primes: Vec<u64>,
    store: Mutex<Store>,
}

impl Siblings {
    /// For ascending characteristics; `None` if too few of them could share anything.
    pub fn new(characteristics: &[Integer]) -> Option<Self> {
        let words = characteristics.iter().filter_map(Integer::to_u64);
        let primes = Vec::from_iter(words.filter(|p| (3..1 << 15).contains(p)));
        (primes.len() >= MIN_SIBLINGS).then(|| Self { primes, store: Mutex::default() })
    }

    /// The product of one of the primes and the next smaller ones, as long as it stays below a bound.
    pub fn product_from(&self, prime: u64, bound: u64) -> Option<u64> {
        let smaller = self.primes[..self.primes.binary_search(&prime).ok()?].iter().rev();
        let products = smaller.scan(prime, |product, next| {
            *product *= next;
            (*product < bound).then_some(*product)
        });
        products.last().or(Some(prime))
    }

    pub fn find(&self, hash: u64, fits: impl Fn(&Solved) -> bool) -> Option<Arc<Solved>> {
        let candidates = self.store().by_hash.get(&hash)?.clone();
        candidates.into_iter().rfind(|solved| fits(solved))
    }

    pub fn record(&self, hash: u64, solved: Solved) {
        let terms = solved.lists.iter().chain([&solved.basis]).map(|list| term_count(list)).sum();
        self.room_for(terms).by_hash.entry(hash).or_default().push(solved.into());
    }

    /// The series modulo some monomials. Even primes that share no basis tend to have the same leading ones.
    pub fn series(&self, monomials: &[&[u32]], control: &Control) -> Result<HilbertSeries> {
        let key = (monomials.len(), monomials.concat());
        if let Some(series) = self.store().series.get(&key) {
            return Ok(series.clone());
        }
        let series = HilbertSeries::of_monomials(monomials.iter().copied(), control)?;
        self.room_for(monomials.len()).series.insert(key, series.clone());
        Ok(series)
    }

    /// The store, emptied if it is full.
    fn room_for(&self, terms: usize) -> MutexGuard<'_, Store> {
        let mut store = self.store();
        if store.terms > MAX_SHARED_TERMS {
            *store = Store::default();
        }
        store.terms += terms;
        store
    }

    fn store(&self) -> MutexGuard<'_, Store> {
        self.store.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
