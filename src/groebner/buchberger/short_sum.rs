//! A few terms under reduction, in a sorted list.

use std::cmp::Ordering;

use crate::error::Result;
use crate::groebner::coefficients::Domain;
use crate::groebner::terms::Space;
use crate::groebner::terms::layout::unrolled;
use crate::tuning::{SHORT_SUM_TERMS, SHORT_SUM_WORDS};

#[derive(Default)]
pub(super) struct ShortSum<C> {
    /// Ascending: where each monomial starts, and its coefficient, which need not be settled.
    terms: Vec<(usize, C)>,
    /// Those of all terms since the sum was last empty.
    monomials: Vec<u64>,
    /// Where that of the term taken last starts.
    taken: usize,
}

impl<C: Default> ShortSum<C> {
    pub fn has_room_for(&self, terms: usize) -> bool {
        self.terms.len() + terms <= SHORT_SUM_TERMS && self.monomials.len() <= SHORT_SUM_WORDS
    }

    pub fn values(&mut self) -> impl Iterator<Item = &mut C> {
        self.terms.iter_mut().map(|(_, value)| value)
    }

    /// Adds `factor · multiplier` times some descending terms.
    pub fn add<D: Domain<Coefficient = C>>(
        &mut self,
        Space { domain, layout, .. }: &Space<D>,
        (factor, multiplier): (&C, &[u64]),
        (coefficients, monomials): (&[C], &[u64]),
    ) -> Result<()> {
        if self.terms.is_empty() {
            self.monomials.clear();
        }
        let (mut place, mut union) = (self.terms.len(), 0);
        unrolled!(layout.words, |words| {
            for (coefficient, monomial) in coefficients.iter().zip(monomials.chunks_exact(words)) {
                let start = self.monomials.len();
                self.monomials.extend(multiplier[..words].iter().zip(monomial).map(|(a, b)| a + b));
                let at = |start: usize| &self.monomials[start..][..words];
                let (product, mut ordering) = (at(start), Ordering::Greater);
                union |= product.iter().fold(0, |all, word| all | word);
                while place > 0 && ordering.is_gt() {
                    ordering = layout.compare(at(self.terms[place - 1].0), product);
                    place -= usize::from(ordering.is_ge());
                }
                if ordering.is_ne() {
                    self.terms.insert(place, (start, C::default()));
                }
                domain.add_product(&mut self.terms[place].1, factor, coefficient);
            }
        });
        layout.check(union)
    }

    /// Takes the largest term, and gives its coefficient.
    #[inline]
    pub fn take(&mut self) -> Option<C> {
        let value;
        (self.taken, value) = self.terms.pop()?;
        Some(value)
    }

    /// The monomial of the term that was just taken.
    #[inline]
    pub fn monomial(&self, words: usize) -> &[u64] {
        &self.monomials[self.taken..][..words]
    }
}
