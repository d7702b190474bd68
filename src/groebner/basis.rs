//! The growing basis, and the search for a reducer in it.

use super::domain::Domain;
use super::packed::{Packed, Space};
use crate::flint::Integer;

/// A normalized polynomial of the basis.
#[derive(Debug)]
pub(super) struct Element<C> {
    pub poly: Packed<C>,
    /// See [`Domain::weight`].
    pub weight: Integer,
    /// By how much the sugar exceeds the degree of the leading monomial.
    pub excess: u64,
    /// Elements of one group form a Gröbner basis already.
    pub group: Option<usize>,
    /// Cleared once another leading term divides this one.
    pub is_active: bool,
}

#[derive(Debug)]
pub(super) struct Basis<D: Domain> {
    pub space: Space<D>,
    pub elements: Vec<Element<D::Coefficient>>,
    leads: Vec<u64>,
    /// The divisor masks and indices of the active elements, the best reducer first.
    active: Vec<(u64, usize)>,
}

impl<D: Domain> Basis<D> {
    pub fn new(space: Space<D>) -> Self {
        Self { space, elements: Vec::new(), leads: Vec::new(), active: Vec::new() }
    }

    #[inline]
    pub fn lead(&self, index: usize) -> &[u64] {
        let words = self.space.layout.words;
        &self.leads[index * words..][..words]
    }

    pub fn active(&self) -> impl ExactSizeIterator<Item = usize> + '_ {
        self.active.iter().map(|&(_, index)| index)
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
        self.leads.extend_from_slice(lead);
        let weight = self.space.domain.weight(&poly.coefficients[0]);
        self.elements.push(Element { poly, weight, excess, group, is_active: false });
        self.elements.len() - 1
    }

    /// Makes an element a reducer in place of those it divides, unless one of them divides it.
    pub fn activate(&mut self, index: usize) {
        if self.covers(&self.elements[index].weight, self.lead(index)) {
            return;
        }
        let mask = self.space.layout.divisor_mask(self.lead(index));
        let mut active = std::mem::take(&mut self.active);
        active.retain(|&(other_mask, other)| {
            let is_redundant = mask & !other_mask == 0
                && self.space.layout.divides(self.lead(index), self.lead(other))
                && self.elements[index].weight.divides(&self.elements[other].weight);
            if is_redundant {
                self.elements[other].is_active = false;
            }
            !is_redundant
        });
        let cost = |index: usize| {
            let element = &self.elements[index];
            (&element.weight, element.excess, element.poly.len())
        };
        let position = active.partition_point(|&(_, other)| cost(other) <= cost(index));
        active.insert(position, (mask, index));
        self.active = active;
        self.elements[index].is_active = true;
    }

    #[inline]
    fn divisors<'a>(&'a self, monomial: &'a [u64]) -> impl Iterator<Item = usize> + 'a {
        let layout = &self.space.layout;
        let missing = !layout.divisor_mask(monomial);
        let candidates = self.active.iter().filter(move |(mask, _)| mask & missing == 0);
        candidates.map(|&(_, index)| index).filter(|&i| layout.divides(self.lead(i), monomial))
    }

    /// The element of least weight, then of least cost, whose leading monomial divides `monomial`.
    #[inline]
    pub fn reducer(&self, monomial: &[u64]) -> Option<usize> {
        self.divisors(monomial).next()
    }

    /// Whether some leading term divides `weight · monomial`.
    pub fn covers(&self, weight: &Integer, monomial: &[u64]) -> bool {
        self.divisors(monomial).any(|index| self.elements[index].weight.divides(weight))
    }
}
