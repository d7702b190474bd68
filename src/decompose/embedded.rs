//! Components from powers of their primes, after Kawazoe and Noro (2011).
//!
//! Let J be the intersection of the components so far, and P a prime of top dimension in the support
//! of J/I. The primary part Q of I + (f^m : f generates P) will do once J/I embeds in R/Q at P. That
//! is a matter of lengths, which Hilbert series give, so no trial needs an intersection.

use rayon::prelude::*;

use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::Poly;

/// The ideals I + (f^m) for one prime, as m grows.
pub(super) struct Thickening<'a> {
    ideal: &'a Ideal,
    /// J, where it matters: for a minimal prime it is the unit ideal at P.
    known: Option<&'a Ideal>,
    height: usize,
    generators: Vec<Poly>,
    /// The normal forms of the generators to the exponent.
    powers: Vec<Poly>,
    exponent: u32,
    /// The ideal of the least exponent that attains `captured`.
    pub best: Ideal,
    /// The length at P of the image of J/I, times the degree of P.
    pub captured: Integer,
    /// For a minimal prime, set once the length has stopped growing; by Nakayama's lemma it is final.
    pub is_final: bool,
}

impl<'a> Thickening<'a> {
    pub fn new(ideal: &'a Ideal, known: Option<&'a Ideal>, prime: &Ideal) -> Result<Self> {
        let generators = few_generators(&ideal.over(prime.ring().ground.clone()), prime)?;
        let mut thickening = Self {
            ideal,
            known,
            height: prime.height()?.unwrap_or(0),
            powers: generators.clone(),
            generators,
            exponent: 1,
            best: ideal.clone(),
            captured: Integer::ZERO,
            is_final: false,
        };
        if known.is_none() && ideal.ring().ground.is_field() {
            (thickening.best, thickening.captured) = (prime.clone(), prime.degree()?);
        } else {
            thickening.measure()?;
        }
        Ok(thickening)
    }

    /// Raises the exponent by a half, or by one.
    pub fn grow(&mut self) -> Result<()> {
        let mut divider = self.ideal.divider()?;
        let step = (self.exponent / 2).max(1);
        for (power, generator) in self.powers.iter_mut().zip(&self.generators) {
            for _ in 0..step {
                *power = divider.product(power, generator)?;
            }
        }
        self.exponent += step;
        self.measure()
    }

    fn measure(&mut self) -> Result<()> {
        let _phase = tracing::info_span!("powers of primes").entered();
        let length =
            |ideal: &Ideal| ideal.series().map(|series| series.degree_in_codimension(self.height));
        let thick = self.ideal.extended(self.powers.iter().cloned());
        let mut captured = length(&thick)?;
        if let Some(known) = self.known {
            captured -= &length(&thick.extended(known.basis()?.iter().cloned()))?;
        }
        if captured > self.captured {
            (self.best, self.captured) = (thick, captured);
        } else {
            self.is_final = self.known.is_none();
        }
        Ok(())
    }
}

/// Grows the thickenings until they capture `total` between them, or can grow no more.
pub(super) fn grow_to(thickenings: &mut [Thickening<'_>], total: &Integer) -> Result<()> {
    while thickenings.iter().map(|t| t.captured.clone()).sum::<Integer>() < *total
        && thickenings.iter().any(|t| !t.is_final)
    {
        thickenings.par_iter_mut().filter(|t| !t.is_final).try_for_each(Thickening::grow)?;
    }
    Ok(())
}

/// Elements of low degree that generate the prime together with the ideal.
fn few_generators(ideal: &Ideal, prime: &Ideal) -> Result<Vec<Poly>> {
    let (mut sum, mut generators) = (ideal.clone(), Vec::new());
    let basis = prime.basis()?;
    if prime.height()? == Some(basis.len()) {
        return Ok(basis.to_vec());
    }
    for same_degree in basis.chunk_by(|f, g| f.degree() == g.degree()) {
        let (mut divider, start) = (sum.divider()?, generators.len());
        for f in same_degree {
            if !divider.contains(f)? {
                generators.push(f.clone());
            }
        }
        sum = sum.extended(generators[start..].iter().cloned());
    }
    Ok(generators)
}
