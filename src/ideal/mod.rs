//! Ideals over any ground ring: membership, sums, and the operations of the submodules.

mod dimension;
mod elimination;
mod fibres;
mod generic;
mod graph;
mod intersection;
mod kernel;
mod method;
mod module;
mod narrowing;
mod parameters;
mod quotient;
mod rank;
mod saturation;
mod syzygies;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use once_cell::race::OnceBox;

pub(crate) use self::generic::GenericFibre;
use self::method::groebner_basis;
pub(crate) use self::module::FreeModule;
pub(crate) use self::narrowing::Narrowing;
pub(crate) use self::parameters::Parameters;
pub(crate) use self::syzygies::Combinations;
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Divider, Problem, hilbert_series};
use crate::integral::Integral;
use crate::poly::{Ground, HilbertSeries, Order, Poly, PolyRing, Size, term_count};
use crate::rational::are_members;
use crate::tuning::SWOLLEN_BASIS;

/// An ideal. Clones share what has been computed about it.
#[derive(Clone)]
pub(crate) struct Ideal {
    ring: PolyRing,
    shared: Arc<Shared>,
}

/// The cells are of the racing kind: one that blocks could deadlock when its initializer uses rayon.
#[derive(Default)]
struct Shared {
    generators: Vec<Poly>,
    /// An ideal whose generators come first among these, and whose basis is a head start.
    parent: Option<Arc<Shared>>,
    basis: OnceBox<Vec<Poly>>,
    series: OnceBox<HilbertSeries>,
    size: OnceBox<Option<Size>>,
    used_variables: OnceBox<Vec<usize>>,
    integral: OnceBox<Integral>,
}

impl Ideal {
    pub fn new(ring: &PolyRing, generators: Vec<Poly>) -> Self {
        let generators =
            generators.into_iter().map(|f| ring.image(f)).filter(|f| !f.is_zero()).collect();
        Self { ring: ring.clone(), shared: Arc::new(Shared { generators, ..Shared::default() }) }
    }

    /// The ideal with this reduced basis.
    pub fn from_basis(ring: &PolyRing, basis: Vec<Poly>) -> Self {
        Self::new(ring, basis.clone()).knowing(basis)
    }

    pub fn unit(ring: &PolyRing) -> Self {
        Self::from_basis(ring, vec![ring.one()])
    }

    /// Records the reduced basis.
    fn knowing(self, basis: Vec<Poly>) -> Self {
        self.shared.basis.get_or_init(|| Box::new(basis));
        self
    }

    pub fn ring(&self) -> &PolyRing {
        &self.ring
    }

    /// The nonzero generators.
    pub fn generators(&self) -> &[Poly] {
        &self.shared.generators
    }

    #[must_use]
    pub fn with_control(&self, control: &Control) -> Self {
        Self { ring: self.ring.with_control(control), shared: self.shared.clone() }
    }

    /// The same ideal, in a ring whose images modulo some primes share what bases they can.
    #[must_use]
    pub fn sharing(&self, primes: &[Integer]) -> Self {
        Self { ring: self.ring.sharing(primes), shared: self.shared.clone() }
    }

    /// The same ideal with its reduced basis as its generators.
    pub fn by_basis(&self) -> Result<Self> {
        let ideal = Self::from_basis(&self.ring, self.basis()?.to_vec());
        if let Some(integral) =
            self.shared.integral.get().filter(|integral| integral.torsion.is_one())
        {
            ideal.shared.integral.get_or_init(|| {
                Box::new(Integral::flat(integral.rational.clone(), ideal.generators().to_vec()))
            });
        }
        Ok(ideal)
    }

    /// The same ideal under `control`, with no more known about it than every run knows.
    pub fn afresh(&self, control: &Control) -> Result<Self> {
        let ring = self.ring.alone(control);
        Ok(match self.shared.integral.get() {
            _ if ring.ground != Ground::Integers => Self::from_basis(&ring, self.basis()?.to_vec()),
            Some(integral) if integral.torsion.is_one() => {
                Self::contracted(&ring, &integral.rational, self.generators().to_vec())
            }
            _ => Self::new(&ring, self.generators().to_vec()),
        })
    }

    /// The ideal of the same generators over another ground ring.
    pub fn over(&self, ground: Ground) -> Self {
        if ground == self.ring.ground {
            return self.clone();
        }
        let image = Self::new(&self.ring.over(ground), self.generators().to_vec());
        match self.shared.integral.get() {
            Some(integral) if image.ring.ground == Ground::Rationals => {
                image.knowing(integral.rational.clone())
            }
            _ => image,
        }
    }

    /// The ideal with more generators. Its basis does not start again from nothing.
    #[must_use]
    pub fn extended(&self, more: impl IntoIterator<Item = Poly>) -> Self {
        let more = more.into_iter().map(|f| self.ring.image(f)).filter(|f| !f.is_zero());
        let generators: Vec<Poly> = self.generators().iter().cloned().chain(more).collect();
        if generators.len() == self.generators().len() {
            return self.clone();
        }
        let parent = if self.known_basis().is_some() {
            Some(self.shared.clone())
        } else {
            self.shared.parent.clone()
        };
        Self {
            ring: self.ring.clone(),
            shared: Arc::new(Shared { generators, parent, ..Shared::default() }),
        }
    }

    #[must_use]
    pub fn sum(&self, other: &Self) -> Self {
        self.extended(other.generators().iter().cloned())
    }

    pub fn known_basis(&self) -> Option<&[Poly]> {
        self.shared.basis.get().map(Vec::as_slice)
    }

    pub fn is_given_by_basis(&self) -> bool {
        self.known_basis() == Some(self.generators())
    }

    /// The reduced degrevlex basis, strong over Z and Z/n, by ascending leading monomial.
    pub fn basis(&self) -> Result<&[Poly]> {
        Ok(self.shared.basis.get_or_try_init(|| self.compute_basis().map(Box::new))?)
    }

    fn compute_basis(&self) -> Result<Vec<Poly>> {
        let (ring, generators) = (&self.ring, self.generators());
        if ring.ground == Ground::Integers && !generators.iter().any(Poly::is_constant) {
            return self.integral()?.strong_basis(ring, &Order::degrevlex(ring.variables), 0);
        }
        let head_start = self
            .shared
            .parent
            .as_ref()
            .and_then(|parent| Some((parent.basis.get()?, parent.generators.len())));
        groebner_basis(&match head_start {
            Some((basis, known)) => {
                Problem::degrevlex(ring, generators[known..].to_vec()).with_basis(basis.clone())
            }
            None => Problem::degrevlex(ring, generators.to_vec()),
        })
    }

    /// The Hilbert series of the quotient, over a field or Z/p^ν.
    pub fn series(&self) -> Result<&HilbertSeries> {
        self.shared
            .series
            .get_or_try_init(|| hilbert_series(&self.ring, self.basis()?).map(Box::new))
    }

    /// Over Z, the rational part and the torsion.
    fn integral(&self) -> Result<&Integral> {
        self.shared
            .integral
            .get_or_try_init(|| Integral::new(&self.ring, self.generators().to_vec()).map(Box::new))
    }

    /// The number of terms in the basis, as a measure of what working with it costs.
    pub fn terms(&self) -> Result<usize> {
        self.basis().map(term_count)
    }

    /// Whether the basis is known to be far longer than the generators. They are then the better start
    /// for a result that is far smaller.
    pub fn has_swollen_basis(&self) -> bool {
        self.known_basis()
            .is_some_and(|basis| term_count(basis) > SWOLLEN_BASIS * term_count(self.generators()))
    }

    /// Few elements of the basis, of low degree, that generate the ideal together with a smaller one.
    pub fn generators_over(&self, smaller: &Self) -> Result<Vec<Poly>> {
        let _phase = tracing::debug_span!("choose generators").entered();
        let (basis, mut sum, mut generators) = (self.basis()?, smaller.clone(), Vec::new());
        if self.ring.ground != Ground::Integers && self.height()? == Some(basis.len()) {
            return Ok(basis.to_vec());
        }
        for same_degree in basis.chunk_by(|f, g| f.degree() == g.degree()) {
            let new = sum.divider()?.outside(same_degree)?;
            generators.extend_from_slice(&new);
            sum = sum.extended(new);
        }
        Ok(generators)
    }

    pub fn divider(&self) -> Result<Divider<'_>> {
        Ok(Divider::new(&self.ring, self.basis()?))
    }

    /// The normal form, as a numerator and a denominator that is 1 except over Q.
    pub fn normal_form(&self, f: &Poly) -> Result<(Poly, Integer)> {
        self.divider()?.fraction(f)
    }

    pub fn contains(&self, f: &Poly) -> Result<bool> {
        self.divider()?.contains(f)
    }

    /// For a list that is expected to lie in the ideal, and so is best reduced all at once.
    pub fn contains_all(&self, list: &[Poly]) -> Result<bool> {
        let basis = self.basis()?;
        if self.ring.ground != Ground::Rationals {
            return self.divider()?.contains_all(list);
        }
        let unknown = list.iter().filter(|f| basis.binary_search(f).is_err()).cloned().collect();
        are_members(&Problem::degrevlex(&self.ring, unknown).with_basis(basis.to_vec()))
    }

    pub fn contains_ideal(&self, other: &Self) -> Result<bool> {
        self.divider()?.contains_all(other.generators())
    }

    pub fn equals(&self, other: &Self) -> Result<bool> {
        Ok(self.basis()? == other.basis()?)
    }

    pub fn is_unit(&self) -> Result<bool> {
        Ok(self.basis()?.first().is_some_and(Poly::is_one))
    }
}

impl std::fmt::Debug for Ideal {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_tuple("Ideal").field(&self.generators()).finish()
    }
}
