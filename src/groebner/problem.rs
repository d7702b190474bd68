//! What an engine is asked to compute.

use super::leading::series_in;
use crate::error::Result;
use crate::poly::{HilbertSeries, Order, Poly, PolyRing};

/// Asks for the reduced Gröbner basis of the ideal of `bases` and `generators` together.
///
/// *Tags* make the same engines work in free modules. They are variables that stand for the basis
/// vectors: each is a block of its own at the head of the order, counts nothing towards degrees, and
/// is never multiplied by a tag. A polynomial without tags reduces in every component.
#[derive(Debug, Clone)]
pub(crate) struct Problem {
    pub ring: PolyRing,
    pub order: Order,
    /// Gröbner bases for the order; pairs within one of them are never formed.
    pub bases: Vec<Vec<Poly>>,
    pub generators: Vec<Poly>,
    pub tags: usize,
    /// The result leaves out what involves this many blocks at the head of the order.
    pub eliminated_blocks: usize,
    /// For a homogeneous problem, if it is known: the Hilbert series of the quotient by the first basis,
    /// or by nothing, less that of the quotient by all.
    pub deficit: Option<HilbertSeries>,
    /// Over Z/p^ν, a degree above which pairs are dropped. The result then only lies in the ideal.
    pub degree_limit: Option<u64>,
}

impl Problem {
    pub fn new(ring: &PolyRing, order: Order, generators: Vec<Poly>) -> Self {
        let ring = ring.clone();
        Self {
            ring,
            order,
            bases: Vec::new(),
            generators,
            tags: 0,
            eliminated_blocks: 0,
            deficit: None,
            degree_limit: None,
        }
    }

    pub fn degrevlex(ring: &PolyRing, generators: Vec<Poly>) -> Self {
        Self::new(ring, Order::degrevlex(ring.variables), generators)
    }

    /// The ring with `count` more variables, and the order that makes tags of them.
    pub fn tagged_ring(ring: &PolyRing, count: usize) -> (PolyRing, Order) {
        let tags = (ring.variables..ring.variables + count).map(|tag| vec![tag]);
        (
            ring.with_variables(ring.variables + count),
            Order::blocks(tags.chain([(0..ring.variables).collect()])),
        )
    }

    #[must_use]
    pub fn with_basis(mut self, basis: Vec<Poly>) -> Self {
        self.bases.push(basis);
        self
    }

    pub fn polynomials(&self) -> impl Iterator<Item = &Poly> {
        self.bases.iter().flatten().chain(&self.generators)
    }

    /// The Hilbert series of the leading monomials of some polynomials.
    pub fn series_of(&self, basis: &[Poly]) -> Result<HilbertSeries> {
        series_in(&self.ring, &self.order, self.order.weights(), basis)
    }

    pub(crate) fn degree(&self) -> u32 {
        let degree = self.polynomials().map(|f| self.order.degree_of(f)).max();
        degree.unwrap_or(0).try_into().unwrap_or(u32::MAX)
    }

    pub(crate) fn has_coefficient_divisible_by(&self, prime: u64) -> bool {
        self.polynomials().flat_map(Poly::coefficients).any(|c| c.rem_u64(prime) == 0)
    }

    /// The problem with a further variable that makes it homogeneous. The known bases stay Gröbner
    /// bases only for a graded order.
    pub fn homogenized(&self) -> Result<Self> {
        let homogenize = |list: &Vec<Poly>| -> Result<Vec<Poly>> {
            list.iter().map(|f| self.order.homogenize(f)).collect()
        };
        Ok(Self {
            ring: self.ring.with_variables(self.ring.variables + 1),
            order: self.order.homogenized(),
            bases: self.bases.iter().map(homogenize).collect::<Result<_>>()?,
            generators: homogenize(&self.generators)?,
            deficit: None,
            ..*self
        })
    }
}
