//! The prime fields over which one computation runs, and the bases that they leave for each other.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

use super::{HilbertSeries, Order, Poly, term_count};
use crate::flint::Integer;
use crate::tuning::{LEAST_SHARING_PRIME, MAX_SHARED_TERMS};

/// What is asked of an engine, with coefficients in Z.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Question {
    /// Gröbner bases, and then further generators.
    pub lists: Vec<Vec<Poly>>,
    pub order: Order,
    pub tags: usize,
    pub eliminated_blocks: usize,
    pub deficit: Option<HilbertSeries>,
}

#[derive(Debug, Default)]
struct Answers {
    /// Each basis after the product of primes that it is taken modulo.
    bases: FxHashMap<Question, (u32, Arc<[Poly]>)>,
    terms: usize,
}

#[derive(Debug)]
pub(crate) struct Siblings {
    /// Ascending.
    primes: Vec<u32>,
    answers: Mutex<Answers>,
}

impl Siblings {
    /// For ascending characteristics; `None` if no two of them can share anything.
    pub fn new(characteristics: &[Integer]) -> Option<Self> {
        let words = characteristics.iter().filter_map(|p| u16::try_from(p.to_u64()?).ok());
        let primes = Vec::from_iter(words.map(u32::from).filter(|&p| p >= LEAST_SHARING_PRIME));
        (primes.len() > 1).then(|| Self { primes, answers: Mutex::default() })
    }

    /// The product of one of the primes and the next ones, as long as it stays below a bound.
    pub fn product_from(&self, prime: u32, bound: u64) -> Option<u32> {
        let mut product = u64::from(prime);
        for &later in &self.primes[self.primes.binary_search(&prime).ok()? + 1..] {
            if product * u64::from(later) >= bound {
                break;
            }
            product *= u64::from(later);
        }
        product.try_into().ok()
    }

    /// A basis modulo a multiple of the prime.
    pub fn answer(&self, question: &Question, prime: u32) -> Option<Arc<[Poly]>> {
        let answers = self.answers();
        let (product, basis) = answers.bases.get(question)?;
        product.is_multiple_of(prime).then(|| basis.clone())
    }

    pub fn record(&self, question: Question, product: u32, basis: &[Poly]) {
        let mut answers = self.answers();
        if answers.terms > MAX_SHARED_TERMS {
            *answers = Answers::default();
        }
        answers.terms +=
            term_count(basis) + question.lists.iter().map(|list| term_count(list)).sum::<usize>();
        answers.bases.insert(question, (product, basis.into()));
    }

    fn answers(&self) -> MutexGuard<'_, Answers> {
        self.answers.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
