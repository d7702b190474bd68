//! Primary components as thickenings of their primes, after Kawazoe and Noro (2011).
//!
//! Let J be the intersection of the components so far, and P a prime of top dimension in the support
//! of J/I. A P-primary ideal Q ⊃ I will do as a component once J/I embeds in R/Q at P. That is a
//! matter of lengths, which Hilbert series give, so no trial needs an intersection.

use rayon::prelude::*;

use super::extract::primary_part;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::Poly;

/// Powers of generators are given up once a basis has more terms than this for each element.
const MAX_TERMS_PER_ELEMENT: usize = 4;

/// A descending chain of ideals over I with radical P, which passes below every power of P.
pub(super) struct Thickening<'a> {
    ideal: &'a Ideal,
    prime: &'a Ideal,
    /// J, where it matters: at a minimal prime it is the unit ideal.
    known: Option<&'a Ideal>,
    /// With I, and p over Z/p^ν, they generate the prime.
    generators: Vec<Poly>,
    /// While in use: an exponent, and the normal forms of the generators to that power.
    powers: Option<(u32, Vec<Poly>)>,
    current: Link,
    /// The first link that attains `captured`.
    best: Link,
    /// The length at P of the image of J/I, times the degree of P.
    captured: Integer,
    /// For a minimal prime, set once the length has stopped growing; by Nakayama's lemma it is final.
    is_final: bool,
    /// The terms of all bases so far, doubled at each step that captured nothing.
    effort: usize,
    /// The terms of the last link that was primary.
    shed: usize,
}

#[derive(Clone)]
struct Link {
    ideal: Ideal,
    is_primary: bool,
}

impl<'a> Thickening<'a> {
    pub fn new(ideal: &'a Ideal, known: Option<&'a Ideal>, prime: &'a Ideal) -> Result<Self> {
        let start = Link { ideal: prime.lifted_to(ideal.ring())?, is_primary: true };
        Ok(Self {
            ideal,
            prime,
            known,
            generators: Vec::new(),
            powers: None,
            current: start.clone(),
            best: start,
            captured: if known.is_none() { prime.degree()? } else { Integer::ZERO },
            is_final: false,
            effort: prime.terms()?,
            shed: prime.terms()?,
        })
    }

    pub fn primary(&self) -> Result<Ideal> {
        if self.best.is_primary {
            Ok(self.best.ideal.clone())
        } else {
            primary_part(&self.best.ideal, self.prime)
        }
    }

    fn grow(&mut self) -> Result<()> {
        let _phase = tracing::info_span!("thicken primes").entered();
        if self.generators.is_empty() {
            self.choose_generators()?;
        }
        // Without p, the first powers may generate the prime itself, and then prove nothing.
        let is_deeper = !matches!(self.powers, Some((0, _)));
        self.current = match self.powers.take() {
            Some((exponent, powers)) => self.raise(exponent, powers)?,
            None => self.multiply()?,
        };
        let (thick, height) = (&self.current.ideal, self.prime.height()?.unwrap_or(0));
        let mut captured = thick.degree()?;
        if let Some(known) = self.known {
            captured -= &thick.sum(known).series()?.degree_in_codimension(height);
        }
        self.effort = self.effort.saturating_add(thick.terms()?);
        if captured > self.captured {
            (self.best, self.captured) = (self.current.clone(), captured);
        } else {
            self.effort = self.effort.saturating_mul(2);
            self.is_final = self.known.is_none() && is_deeper;
        }
        Ok(())
    }

    fn choose_generators(&mut self) -> Result<()> {
        let (ring, prime) = (self.ideal.ring(), self.prime);
        let is_point = prime.height()? == Some(self.ideal.used_variables()?.len());
        let base = if is_point {
            self.ideal.over(prime.ring().ground.clone())
        } else {
            Ideal::new(prime.ring(), Vec::new())
        };
        let mut divider = self.ideal.divider()?;
        for f in prime.generators_over(&base)? {
            if !divider.contains(&f)? {
                self.generators.push(f);
            }
        }
        if is_point || self.generators.iter().all(|f| f.len() <= 2) {
            let exponent = u32::from(ring.ground.is_field());
            let powers = self.generators.iter().map(|f| ring.pow(f, exponent));
            self.powers = Some((exponent, powers.collect::<Result<_>>()?));
        }
        Ok(())
    }

    /// I + (f^m), with m raised by a half. This gets deep quickly, but in positive dimension it drags
    /// embedded components along, which soon outgrow the part that is wanted.
    fn raise(&mut self, exponent: u32, mut powers: Vec<Poly>) -> Result<Link> {
        let mut divider = self.ideal.divider()?;
        let step = (exponent / 2).max(1);
        for (power, generator) in powers.iter_mut().zip(&self.generators) {
            // Squaring is for monomials: a long polynomial is cheaper to multiply by a short one.
            let (factor, times) = if generator.len() == 1 {
                (divider.power(generator, step)?, 1)
            } else {
                (generator.clone(), step)
            };
            for _ in 0..times {
                *power = divider.product(power, &factor)?;
            }
        }
        let thick = self.ideal.extended(powers.iter().cloned());
        let is_primary = thick.is_finite()?;
        if is_primary || thick.terms()? <= MAX_TERMS_PER_ELEMENT * thick.basis()?.len() {
            self.powers = Some((exponent + step, powers));
        }
        Ok(Link { ideal: thick, is_primary })
    }

    /// I + P·Q. It gets deep slowly, but what is embedded can be shed before it grows.
    fn multiply(&mut self) -> Result<Link> {
        let ring = self.ideal.ring();
        let mut last = self.current.ideal.clone();
        if !self.current.is_primary && last.terms()? > 3 * self.shed + 100 {
            last = primary_part(&last, self.prime)?;
            self.shed = last.terms()?;
            if self.best.ideal.degree()? == last.degree()? {
                self.best = Link { ideal: last.clone(), is_primary: true };
            }
        }
        let mut generators = self.ideal.generators().to_vec();
        let prime = ring.ground.prime().map(|prime| ring.constant(prime.clone()));
        for factor in self.generators.iter().chain(&prime) {
            for f in last.basis()? {
                generators.push(ring.mul(factor, f)?);
            }
        }
        Ok(Link { ideal: Ideal::new(ring, generators), is_primary: false })
    }
}

/// Grows the thickenings until they capture `total` between them, or can grow no more.
/// The one that has cost least goes next, so a costly one that is already done wastes little.
pub(super) fn grow_to(thickenings: &mut [Thickening<'_>], total: &Integer) -> Result<()> {
    let degrees: Vec<Integer> =
        thickenings.iter().map(|t| t.prime.degree()).collect::<Result<_>>()?;
    loop {
        let deficit = total - &thickenings.iter().map(|t| t.captured.clone()).sum::<Integer>();
        let open = thickenings
            .iter_mut()
            .zip(&degrees)
            .filter(|(t, degree)| !t.is_final && **degree <= deficit);
        let mut open: Vec<&mut Thickening<'_>> = open.map(|(t, _)| t).collect();
        if open.is_empty() {
            return Ok(());
        }
        open.sort_by_key(|t| (!t.captured.is_zero(), t.effort));
        let affordable = open[0].effort.saturating_mul(2);
        let batch = open
            .iter()
            .take(rayon::current_num_threads())
            .take_while(|t| t.effort <= affordable)
            .count();
        open[..batch].par_iter_mut().try_for_each(|t| t.grow())?;
    }
}
