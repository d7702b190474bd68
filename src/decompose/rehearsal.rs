//! The search for a short embedded component, at a random point of its prime.
//!
//! One exponent for all generators of P gives a component that is often a hundred times as long as it need
//! be. The least exponent for each, after Kawazoe and Noro (2011), takes many trials; but at a point each trial
//! is a computation in a finite algebra.

use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::Section;
use crate::ideal::Ideal;
use crate::poly::{Poly, PolyRing, term_count};
use crate::rational::good_primes;
use crate::tuning::LONG_COMPONENT;

/// The thickenings of a prime by powers of its generators, at one of its points.
pub(super) struct Rehearsal<'a> {
    pub prime: &'a Ideal,
    ring: &'a PolyRing,
    section: Section,
    /// The images of I, and of the elements that J has beyond it.
    ideal: Vec<Poly>,
    known: Vec<Poly>,
    /// Whether the degree of a generator of I reaches the number of the prime's.
    is_high: bool,
    /// Elements of the prime that generate it at the point, and the length of the point.
    generators: Vec<Poly>,
    point: u64,
    /// The thickening that holds most of J/I so far, and the least exponents for it.
    best: Capture,
    exponents: Vec<u32>,
    /// By how much the last trial exceeded those.
    excess: u32,
    /// The terms of all bases so far, tripled at each trial that captured nothing.
    pub effort: usize,
}

/// A finite thickening at the point, and generators and the length of the image of J/I in it.
#[derive(Default)]
struct Capture {
    thick: Vec<Poly>,
    elements: Vec<Poly>,
    length: u64,
}

/// Elements of the prime that may be added to I, and the degree of the component that this is likely to give.
pub(super) struct Cuts {
    pub elements: Vec<Poly>,
    pub degree: Integer,
}

impl<'a> Rehearsal<'a> {
    /// `None` if the ring has no random points, or this one is plainly special.
    pub fn new(
        ideal: &'a Ideal,
        beyond: &[&Poly],
        prime: &'a Ideal,
        seed: u64,
    ) -> Result<Option<Self>> {
        let ring = ideal.ring();
        let finite = match ring.ground.modulus() {
            Some(_) => Some(ring.clone()),
            None => good_primes(prime.basis()?).nth(seed as usize).map(|word| word.field(ring)),
        };
        let independent = prime.independent_set()?.unwrap_or_default();
        let Some(section) = finite.and_then(|finite| Section::new(&finite, &independent, seed))
        else {
            return Ok(None);
        };
        let mut candidates = prime.lifted_to(ring)?.basis()?.to_vec();
        candidates.sort_by_key(|f| (f.degree(), f.len()));
        let (mut basis, mut generators) = (Vec::new(), Vec::new());
        for f in candidates {
            let larger = section.basis(&basis, &section.images([&f]))?;
            if larger != basis {
                basis = larger;
                generators.push(f);
            }
        }
        let point = section.length(&basis)?.filter(|&length| length > 0);
        Ok(point.map(|point| Self {
            prime,
            ring,
            ideal: section.images(ideal.generators()),
            known: section.images(beyond.iter().copied()),
            section,
            is_high: ideal.generators().iter().any(|f| f.degree() as usize >= generators.len()),
            exponents: vec![1; generators.len()],
            generators,
            point,
            best: Capture::default(),
            excess: 0,
            effort: 1,
        }))
    }

    /// The length of the image of J/I, times the degree of the prime.
    pub fn captured(&self) -> Result<Integer> {
        self.degree(self.best.length)
    }

    fn degree(&self, length: u64) -> Result<Integer> {
        Ok(&self.prime.degree()? * &(length / self.point).into())
    }

    /// Tries higher exponents. If they capture more, they are lowered again as far as that allows.
    pub fn grow(&mut self) -> Result<()> {
        self.excess += (self.excess / 2).max(1);
        let power = |(f, exponent): (&Poly, &u32)| self.ring.pow(f, exponent + self.excess);
        let powers: Vec<Poly> =
            self.generators.iter().zip(&self.exponents).map(power).collect::<Result<_>>()?;
        let powers = self.section.images(&powers);
        // Generators of high degree rise far higher together than one at a time over the powers.
        let thick = if self.is_high {
            let mut parts = self.ideal.chunks(1);
            parts
                .try_fold(self.section.basis(&[], &powers)?, |sum, f| self.section.basis(&sum, f))?
        } else {
            self.section.basis(&[], &[powers, self.ideal.clone()].concat())?
        };
        let capture = self.capture(thick, &self.known)?;
        self.effort = self.effort.saturating_add(term_count(&capture.thick));
        if capture.length <= self.best.length {
            self.effort = self.effort.saturating_mul(3);
            return Ok(());
        }
        let (highest, excess) = (self.exponents.clone(), std::mem::take(&mut self.excess));
        self.best = capture;
        let mut open = Vec::from_iter(0..self.generators.len());
        while let Some(next) = (0..open.len()).min_by_key(|&next| self.exponents[open[next]]) {
            let (index, exponent) = (open[next], self.exponents[open[next]]);
            let power = self.ring.pow(&self.generators[index], exponent)?;
            if exponent == highest[index] + excess || self.cut(&power)? {
                open.remove(next);
            } else {
                self.exponents[index] += 1;
            }
        }
        Ok(())
    }

    /// The powers, and for a long component the products of two generators that lose nothing either.
    pub fn cuts(&mut self) -> Result<Option<Cuts>> {
        if self.best.length == 0 {
            return Ok(None);
        }
        let powers = self.generators.iter().zip(&self.exponents);
        let mut elements: Vec<Poly> =
            powers.clone().map(|(f, &e)| self.ring.pow(f, e)).collect::<Result<_>>()?;
        let factors = Vec::from_iter(powers.filter(|(_, e)| **e > 1).map(|(f, _)| f.clone()));
        if self.length()? >= LONG_COMPONENT * self.point {
            for (count, f) in factors.iter().enumerate() {
                for g in &factors[..count] {
                    let product = self.ring.mul(f, g)?;
                    elements.extend(self.cut(&product)?.then_some(product));
                }
            }
        }
        Ok(Some(Cuts { elements, degree: self.degree(self.length()?)? }))
    }

    fn length(&self) -> Result<u64> {
        Ok(self.section.length(&self.best.thick)?.unwrap_or(0))
    }

    /// Adds an element to the best thickening if that loses nothing, and tells whether it did.
    fn cut(&mut self, element: &Poly) -> Result<bool> {
        let thick = self.section.basis(&self.best.thick, &self.section.images([element]))?;
        if thick != self.best.thick {
            let capture = self.capture(thick, &self.best.elements)?;
            if capture.length < self.best.length {
                return Ok(false);
            }
            self.best = capture;
        }
        Ok(true)
    }

    fn capture(&self, thick: Vec<Poly>, elements: &[Poly]) -> Result<Capture> {
        let mut larger = self.section.basis(&thick, elements)?;
        if larger == thick {
            return Ok(Capture { thick, ..Capture::default() });
        }
        let lengths = self.section.length(&thick)?.zip(self.section.length(&larger)?);
        larger.retain(|f| !thick.iter().any(|g| g.terms().next() == f.terms().next()));
        Ok(Capture { thick, elements: larger, length: lengths.map_or(0, |(own, less)| own - less) })
    }
}
