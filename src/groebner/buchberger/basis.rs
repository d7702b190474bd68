//! The growing basis, and the search for a reducer in it.

use crate::flint::Integer;
use crate::groebner::coefficients::Domain;
use crate::groebner::terms::{Packed, Space};

/// A normalized polynomial of the basis.
#[derive(Debug)]
pub(crate) struct Element<C> {
    pub poly: Packed<C>,
    /// See [`Domain::weight`].
    pub weight: Integer,
    /// The divisor mask of the leading monomial.
    pub mask: u64,
    /// By how much the sugar exceeds the degree of the leading monomial.
    pub excess: u64,
    /// Elements of one group form a Gröbner basis already.
    pub group: Option<usize>,
    /// Cleared once another leading term divides this one.
    pub is_active: bool,
}

impl<C> Element<C> {
    pub fn is_monomial(&self) -> bool {
        self.poly.coefficients.len() == 1 && self.weight.is_one()
    }

    /// What ranks it as a reducer.
    fn cost(&self) -> (&Integer, u64, usize) {
        (&self.weight, self.excess, self.poly.coefficients.len())
    }
}

#[derive(Debug)]
pub(crate) struct Basis<D: Domain> {
    pub space: Space<D>,
    pub elements: Vec<Element<D::Coefficient>>,
    leads: Vec<u64>,
    /// The active elements, the best reducer first, and the divisor masks of their leads.
    active: Vec<usize>,
    masks: Vec<u64>,
}

impl<D: Domain> Basis<D> {
    /// With room for some elements.
    pub fn new(space: Space<D>, room: usize) -> Self {
        Self {
            elements: Vec::with_capacity(room),
            leads: Vec::with_capacity(room * space.layout.words),
            active: Vec::with_capacity(room),
            masks: Vec::with_capacity(room),
            space,
        }
    }

    #[inline]
    pub fn lead(&self, index: usize) -> &[u64] {
        let words = self.space.layout.words;
        &self.leads[index * words..][..words]
    }

    pub fn active(&self) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.active.iter().copied()
    }

    /// The mean length of the newest elements.
    pub fn recent_terms(&self) -> usize {
        let newest = &self.elements[self.elements.len().saturating_sub(16)..];
        newest.iter().map(|element| element.poly.len()).sum::<usize>() / newest.len().max(1)
    }

    /// Stores a normalized polynomial, as yet inactive. Its sugar is at least its degree.
    pub fn push(
        &mut self,
        poly: Packed<D::Coefficient>,
        sugar: u64,
        group: Option<usize>,
    ) -> usize {
        let layout = &self.space.layout;
        let lead = &poly.monomials[..layout.words];
        let excess = sugar.max(poly.degree(layout)) - layout.degree(lead);
        let mask = layout.divisor_mask(lead);
        self.leads.extend_from_slice(lead);
        let weight = self.space.domain.weight(&poly.coefficients[0]);
        self.elements.push(Element { poly, weight, mask, excess, group, is_active: false });
        self.elements.len() - 1
    }

    /// Makes an element a reducer in place of those it divides, unless one of them divides it.
    pub fn activate(&mut self, index: usize) {
        if self.covers(&self.elements[index].weight, self.lead(index)) {
            return;
        }
        let (mask, mut end) = (self.elements[index].mask, self.masks.len());
        while let Some(position) = self.masks[..end].iter().rposition(|other| mask & !other == 0) {
            let other = self.active[position];
            end = position;
            if self.space.layout.divides(self.lead(index), self.lead(other))
                && self.elements[index].weight.divides(&self.elements[other].weight)
            {
                self.elements[other].is_active = false;
                self.active.remove(position);
                self.masks.remove(position);
            }
        }
        let cost = self.elements[index].cost();
        let position = self.active.partition_point(|&other| self.elements[other].cost() <= cost);
        self.active.insert(position, index);
        self.masks.insert(position, mask);
        self.elements[index].is_active = true;
    }

    /// Makes every element a reducer.
    pub fn activate_all(&mut self) {
        self.active = (0..self.elements.len()).collect();
        self.active.sort_by_key(|&index| self.elements[index].cost());
        self.masks = self.active.iter().map(|&index| self.elements[index].mask).collect();
        self.elements.iter_mut().for_each(|element| element.is_active = true);
    }

    /// The first active element that `accepts` among those whose leading monomial divides `monomial`.
    #[inline]
    fn divisor(&self, monomial: &[u64], accepts: impl Fn(usize) -> bool) -> Option<usize> {
        let layout = &self.space.layout;
        let missing = !layout.divisor_mask(monomial);
        let search = |masks: &[u64], start: usize| {
            let candidates =
                masks.iter().zip(&self.active[start..]).filter(|(mask, _)| **mask & missing == 0);
            candidates
                .map(|(_, &index)| index)
                .find(|&i| layout.divides(self.lead(i), monomial) && accepts(i))
        };
        let (groups, rest) = self.masks.as_chunks::<8>();
        for (group, masks) in groups.iter().enumerate() {
            // The top bit of `!x & (x - 1)` tells whether x is zero, and this vectorizes.
            let zeros = masks.iter().fold(0, |zeros, mask| {
                zeros | !(mask & missing) & (mask & missing).wrapping_sub(1)
            });
            if zeros >> 63 == 1
                && let Some(index) = search(masks, 8 * group)
            {
                return Some(index);
            }
        }
        search(rest, 8 * groups.len())
    }

    /// The element of least weight, then of least cost, whose leading monomial divides `monomial`.
    #[inline]
    pub fn reducer(&self, monomial: &[u64]) -> Option<usize> {
        self.divisor(monomial, |_| true)
    }

    /// Whether one of two elements is a monomial, and other monomials of the basis divide all terms of the
    /// S-polynomial. That is a standard representation, and the rule where a basis holds many monomials.
    pub fn cancels_by_monomials(&self, pair: [usize; 2], lcm: &[u64], term: &mut [u64]) -> bool {
        let is_monomial = |index: usize| self.elements[index].is_monomial();
        let Some(position) = pair.into_iter().position(is_monomial) else { return false };
        let (layout, other) = (&self.space.layout, pair[1 - position]);
        let (lead, tail) = self.elements[other].poly.monomials.split_at(layout.words);
        tail.chunks_exact(layout.words).all(|own| {
            (0..layout.words).for_each(|word| term[word] = lcm[word] - lead[word] + own[word]);
            term.iter().all(|word| word & layout.guard == 0)
                && self.divisor(term, is_monomial).is_some()
        })
    }

    /// Whether some leading term divides `weight · monomial`.
    pub fn covers(&self, weight: &Integer, monomial: &[u64]) -> bool {
        self.divisor(monomial, |index| self.elements[index].weight.divides(weight)).is_some()
    }
}
