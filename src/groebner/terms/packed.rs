//! Polynomials as the engines hold them, and the conversion at their border.

use super::layout::Layout;
use crate::error::{Error, Result};
use crate::groebner::coefficients::Domain;
use crate::poly::monomial::MAX_DEGREE;
use crate::poly::{Order, Poly};

/// Terms in descending order, with their packed monomials end to end.
#[derive(Debug, Clone, Default)]
pub(crate) struct Packed<C> {
    pub monomials: Vec<u64>,
    pub coefficients: Vec<C>,
}

impl<C: Default + PartialEq> Packed<C> {
    pub fn with_capacity(layout: &Layout, terms: usize) -> Self {
        Self {
            monomials: Vec::with_capacity(terms * layout.words),
            coefficients: Vec::with_capacity(terms),
        }
    }

    pub fn len(&self) -> usize {
        self.coefficients.len()
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn push(&mut self, coefficient: C, monomial: &[u64]) {
        if coefficient != C::default() {
            self.coefficients.push(coefficient);
            self.monomials.extend_from_slice(monomial);
        }
    }

    /// The largest degree of a term.
    pub fn degree(&self, layout: &Layout) -> u64 {
        self.monomials.chunks_exact(layout.words).map(|m| layout.degree(m)).max().unwrap_or(0)
    }
}

/// A coefficient domain with a monomial layout: all that gives a [`Packed`] its meaning.
#[derive(Debug)]
pub(crate) struct Space<D> {
    pub domain: D,
    pub layout: Layout,
    order: Order,
    is_degrevlex: bool,
}

impl<D: Domain> Space<D> {
    pub fn new(domain: D, order: &Order, tags: usize, bits: u32) -> Self {
        Self {
            domain,
            layout: Layout::new(order, tags, bits),
            order: order.clone(),
            is_degrevlex: order.is_degrevlex(),
        }
    }

    pub fn pack(&self, f: &Poly) -> Result<Packed<D::Coefficient>> {
        let layout = &self.layout;
        if !layout.fits(self.order.degree_of(f)) {
            return Err(Error::ExponentOverflow);
        }
        let mut packed = Packed::with_capacity(layout, f.len());
        for (coefficient, monomial) in f.terms() {
            let coefficient = self.domain.import(coefficient);
            if coefficient != D::Coefficient::default() {
                packed.coefficients.push(coefficient);
                layout.pack(monomial, &mut packed.monomials);
            }
        }
        let monomial = |index: usize| &packed.monomials[index * layout.words..][..layout.words];
        let descending = |a: &usize, b: &usize| layout.compare(monomial(*b), monomial(*a));
        if self.is_degrevlex || (0..packed.len()).is_sorted_by(|a, b| descending(a, b).is_lt()) {
            return Ok(packed);
        }
        let mut ranking: Vec<usize> = (0..packed.len()).collect();
        ranking.sort_by(descending);
        Ok(Packed {
            monomials: ranking.iter().flat_map(|&index| monomial(index)).copied().collect(),
            coefficients: ranking.iter().map(|&index| packed.coefficients[index].clone()).collect(),
        })
    }

    pub fn unpack(&self, f: &Packed<D::Coefficient>) -> Result<Poly> {
        let variables = self.layout.variables();
        let mut exponents = Vec::with_capacity(f.len() * variables);
        for monomial in f.monomials.chunks_exact(self.layout.words) {
            self.layout.unpack(monomial, &mut exponents);
        }
        let coefficients = f.coefficients.iter().map(|c| self.domain.export(c)).collect();
        if self.is_degrevlex {
            return Ok(Poly::from_sorted(variables, coefficients, exponents));
        }
        if f.degree(&self.layout) > MAX_DEGREE {
            return Err(Error::ExponentOverflow);
        }
        Ok(Poly::from_unsorted(variables, coefficients, exponents))
    }
}
