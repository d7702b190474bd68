//! The components of one characteristic, by ascending height.
//!
//! Let J be the intersection of the test ideal and the components so far. The associated primes of
//! J/I are exactly those still missing, so no redundant component is ever computed. Its Hilbert
//! series tells the next height, and the sum of length times degree over the primes of that height.

use rayon::prelude::*;

use super::conditions::{has_length_one, is_complete_intersection_at, is_point_at, lies_over};
use super::cuts::likely_components;
use super::fibre::Fibre;
use super::isolated::isolated_components;
use super::minimal::{Level, MinimalPrimes};
use super::support::Missing;
use super::thickening::{Thickening, grow_to};
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::Size;
use crate::tuning::{REHEARSALS, REHEARSED_TERMS};

/// A component over the ring of a fibre, with its prime over the residue field.
pub(super) struct Local {
    pub primary: Ideal,
    pub prime: Ideal,
    pub height: usize,
    pub embedded: bool,
}

impl Local {
    pub fn is_prime(&self) -> Result<bool> {
        has_length_one(&self.primary, &self.prime)
    }
}

pub(super) struct Levels<'a> {
    fibre: &'a Fibre,
    reduced: Ideal,
    components: Vec<Local>,
    /// J, but for the primary ideals that are pending, each after whether it is embedded.
    known: Ideal,
    pending: Vec<(bool, Ideal)>,
    /// Finds the minimal primes where the test ideal is the unit ideal.
    search: Option<MinimalPrimes>,
    /// The embedded primes of the current height, if that has found them too.
    embedded: Vec<Ideal>,
    is_complete: bool,
}

impl<'a> Levels<'a> {
    pub fn new(fibre: &'a Fibre) -> Self {
        let (reduced, known) = (fibre.reduced(), fibre.test.clone());
        Self {
            fibre,
            reduced,
            components: Vec::new(),
            known,
            pending: Vec::new(),
            search: None,
            embedded: Vec::new(),
            is_complete: false,
        }
    }

    pub fn all(mut self) -> Result<Vec<Local>> {
        while self.advance()? {}
        Ok(self.components)
    }

    /// The components of least height.
    pub fn first(mut self) -> Result<Vec<Local>> {
        self.advance()?;
        Ok(self.components)
    }

    /// Adds components of the next height, if any are missing.
    fn advance(&mut self) -> Result<bool> {
        let ideal = &self.fibre.ideal;
        let Some(size) = self.missing()? else { return Ok(false) };
        let (height, is_first) = (size.codimension, self.known.is_unit()?);
        let minimal = self.minimal_primes(&size)?;
        let is_whole_level = if minimal.is_empty() {
            self.add_level(size)?;
            true
        } else {
            let earlier = self.components.iter().filter(|c| !c.embedded).map(|c| &c.prime);
            let primaries =
                isolated_components(ideal, &minimal, &Vec::from_iter(earlier), &size.degree)?;
            let degree: Integer = primaries.iter().map(Ideal::degree).sum::<Result<_>>()?;
            self.add(minimal.into_iter().zip(primaries), height)?;
            degree == size.degree
        };
        // A complete intersection is unmixed, and no prime lies above a maximal one.
        let is_unmixed = is_first && is_complete_intersection_at(ideal, height);
        self.is_complete = is_unmixed || is_whole_level && is_point_at(ideal, height)?;
        Ok(true)
    }

    /// Adds the components at all primes of top dimension in the support of J/I. Those that random points
    /// suggest come first, as long as something of this size is missing.
    fn add_level(&mut self, mut size: Size) -> Result<()> {
        let (ideal, height) = (&self.fibre.ideal, size.codimension);
        let rehearses = ideal.terms()? >= REHEARSED_TERMS
            && !is_point_at(ideal, height)?
            && self.fibre.whole.is_unit()?;
        let mut seeds = 0..if rehearses { REHEARSALS } else { 0 };
        loop {
            let missing = self.quotient(size);
            let mut primes = std::mem::take(&mut self.embedded);
            if primes.is_empty() {
                primes = missing.primes(self.loci(height)?)?;
            }
            let likely = match seeds.next() {
                Some(seed) if self.has_embedded(&primes)? => {
                    likely_components(&missing, &primes, seed)?
                }
                _ => Vec::new(),
            };
            if likely.is_empty() {
                let primaries = self.thickened(&primes, &missing.size.degree)?;
                return self.add(primes.into_iter().zip(primaries), height);
            }
            self.add(likely, height)?;
            match self.missing()? {
                Some(rest) if rest.codimension == height => size = rest,
                _ => return Ok(()),
            }
        }
    }

    /// Records primary ideals, each after its prime. One at a prime that is known joins its component.
    fn add(
        &mut self,
        found: impl IntoIterator<Item = (Ideal, Ideal)>,
        height: usize,
    ) -> Result<()> {
        let earlier = self.components.len();
        for (prime, primary) in found {
            let embedded = self.is_embedded(&prime)?;
            self.pending.push((embedded, primary.clone()));
            let is_same = |own: &&mut Local| {
                own.height == height && own.prime.known_basis() == prime.known_basis()
            };
            match self.components[..earlier].iter_mut().find(is_same) {
                Some(own) => own.primary = own.primary.intersection(&primary)?,
                None => self.components.push(Local { primary, prime, height, embedded }),
            }
        }
        Ok(())
    }

    /// The size of J/I.
    fn missing(&mut self) -> Result<Option<Size>> {
        if self.is_complete {
            return Ok(None);
        }
        self.known = self.known.meet_with_level(self.pending.drain(..))?;
        let _phase = tracing::info_span!("first basis").entered();
        Ok(self.fibre.ideal.series()?.minus(self.known.series()?).size())
    }

    fn minimal_primes(&mut self, size: &Size) -> Result<Vec<Ideal>> {
        let is_done = self.components.last().is_some_and(|last| last.height == size.codimension);
        if is_done || !self.fibre.test.is_unit()? {
            return Ok(Vec::new());
        }
        let Some(search) = &self.search else {
            let (search, primes) = MinimalPrimes::new(&self.reduced)?;
            self.search = Some(search);
            return Ok(primes);
        };
        let Level { minimal, embedded } = search.next(&self.quotient(size.clone()))?;
        self.embedded = embedded;
        Ok(minimal)
    }

    fn quotient(&self, size: Size) -> Missing {
        Missing { ideal: self.fibre.ideal.clone(), known: self.known.clone(), size }
    }

    /// Primes of which each missing one of this height contains one, if such are known.
    ///
    /// Once the minimal primes are known, it is embedded, and not only in components along which I is a
    /// complete intersection.
    fn loci(&self, height: usize) -> Result<Vec<Ideal>> {
        let (ideal, knows_minimal) = (&self.fibre.ideal, self.fibre.test.is_unit()?);
        let is_locus = |local: &&Local| {
            knows_minimal
                && !local.embedded
                && local.height < height
                && !is_complete_intersection_at(ideal, local.height)
        };
        Ok(self.components.iter().filter(is_locus).map(|local| local.prime.clone()).collect())
    }

    /// The components at any primes that make up `degree` between them.
    fn thickened(&self, primes: &[Ideal], degree: &Integer) -> Result<Vec<Ideal>> {
        let start = |prime| {
            let (Fibre { ideal, whole, .. }, known) = (self.fibre, Some(&self.known));
            match whole.is_unit()? {
                true => {
                    Thickening::new(ideal, self.is_embedded(prime)?.then_some(&self.known), prime)
                }
                false => Ok(Thickening::new(ideal, known, prime)?.sparing(whole)),
            }
        };
        let mut thickenings: Vec<Thickening<'_>> =
            primes.par_iter().map(start).collect::<Result<_>>()?;
        grow_to(&mut thickenings, degree)?;
        thickenings.par_iter().map(Thickening::primary).collect()
    }

    /// Only an embedded component leaves a choice.
    fn has_embedded(&self, primes: &[Ideal]) -> Result<bool> {
        primes.iter().try_fold(false, |found, prime| Ok(found || self.is_embedded(prime)?))
    }

    /// Whether the prime lies in the support of W/J. By Nakayama's lemma, it then lies in that of W/(J + P·W).
    fn is_embedded(&self, prime: &Ideal) -> Result<bool> {
        let (whole, ring) = (&self.fibre.whole, self.known.ring());
        if whole.is_unit()? {
            return lies_over(prime, &self.known);
        }
        let (factors, mut divider, mut products) =
            (prime.lifted_to(ring)?, self.known.divider()?, Vec::new());
        for g in whole.basis()? {
            if !divider.contains(g)? {
                for f in factors.generators() {
                    products.push(ring.mul(f, g)?);
                }
            }
        }
        let size = self.known.extended(products).series()?.minus(whole.series()?).size();
        Ok(size.map(|size| size.codimension) == prime.height()?)
    }
}
