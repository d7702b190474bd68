//! A descending chain of ideals over I with radical P, which passes below every power of P.

use super::chart::Chart;
use super::conditions::is_point_at;
use super::extract::primary_part;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::Divider;
use crate::ideal::Ideal;
use crate::poly::Poly;
use crate::tuning::{MAX_TERMS_PER_ELEMENT, SMALL_LINK, SMALL_POINT, terms_before_extraction};

#[derive(Clone)]
pub(super) struct Link {
    pub ideal: Ideal,
    is_primary: bool,
}

pub(super) struct Chain {
    /// I. It knows its basis only where that helps: at a point, in the original coordinates.
    ideal: Ideal,
    pub prime: Ideal,
    /// With I and what is nilpotent, such as p over Z/p^ν, they generate the prime.
    generators: Vec<Poly>,
    /// While in use: an exponent, and the generators to that power.
    powers: Option<(u32, Vec<Poly>)>,
    /// At a point that is a small part of I, the degree up to which links are small too. High powers would
    /// bring in the basis of I.
    small_degree: Integer,
    pub link: Link,
    /// Whether the link is made of the powers.
    is_raised: bool,
    /// The terms of the last link that was primary.
    primary_terms: usize,
}

impl Chain {
    /// The chain in the coordinates of a chart. Generators that lie in `spared` are nilpotent, and are left out.
    pub fn new(
        ideal: &Ideal,
        spared: Option<&Ideal>,
        prime: &Ideal,
        chart: &Chart,
    ) -> Result<Self> {
        let ring = ideal.ring();
        let is_small =
            ideal.has_swollen_basis() && &prime.degree()? * &SMALL_POINT.into() < ideal.degree()?;
        let is_point = is_point_at(ideal, prime.proper_height()?)?;
        let keeps_basis = ideal.known_basis().is_some() && is_point && !is_small;
        let small_degree = match is_small && is_point {
            true => ideal.degree()?.div_rem(&SMALL_LINK.into()).0,
            false => Integer::ZERO,
        };
        let base = if keeps_basis {
            ideal.over(prime.ring().ground.clone())
        } else {
            Ideal::new(prime.ring(), Vec::new())
        };
        let (mut divider, mut generators) = (
            Divider::new(ring, spared.unwrap_or(ideal).known_basis().unwrap_or_default()),
            Vec::new(),
        );
        for f in prime.generators_over(&base)? {
            if !divider.contains(&f)? {
                generators.push(prime.ring().normalize(chart.polynomial(prime.ring(), &f)?));
            }
        }
        let is_finite = is_point_at(ideal, prime.proper_height()? + chart.lost_dimensions())?;
        let prime = chart.image(prime)?;
        let exponent = u32::from(ring.ground.is_field() && spared.is_none());
        let powers = generators.iter().map(|f| ring.pow(f, exponent)).collect::<Result<_>>()?;
        let uses_powers = is_finite || generators.iter().all(|f| f.len() <= 2);
        let ideal = chart.image(ideal)?;
        // The prime itself captures nothing of a submodule, and the link after the unit ideal is I + P·F.
        let first = if spared.is_some() { Ideal::unit(ring) } else { prime.lifted_to(ring)? };
        Ok(Self {
            ideal: if keeps_basis { ideal } else { Ideal::new(ring, ideal.generators().to_vec()) },
            powers: uses_powers.then_some((exponent, powers)),
            small_degree,
            link: Link { ideal: first, is_primary: true },
            is_raised: true,
            primary_terms: prime.terms()?,
            generators,
            prime,
        })
    }

    pub fn primary(&self, link: &Link) -> Result<Ideal> {
        if link.is_primary {
            Ok(link.ideal.clone())
        } else {
            primary_part(&link.ideal, &self.prime)
        }
    }

    /// Removes the embedded components of the last link, if they have made it much longer.
    pub fn extract_if_grown(&mut self) -> Result<Option<Link>> {
        if self.powers.is_some()
            || self.link.is_primary
            || self.link.ideal.terms()? <= terms_before_extraction(self.primary_terms)
        {
            return Ok(None);
        }
        self.link = Link { ideal: self.primary(&self.link)?, is_primary: true };
        self.primary_terms = self.link.ideal.terms()?;
        Ok(Some(self.link.clone()))
    }

    /// Moves to the next link. Tells whether it lies in I plus P times the last one.
    pub fn advance(&mut self) -> Result<bool> {
        let is_small = self.link.ideal.degree()? < self.small_degree;
        let powers = self.powers.take_if(|(exponent, _)| *exponent < 2 || !is_small);
        // Without the nilpotents, the first powers may generate the prime itself.
        let is_deeper = powers.as_ref().is_none_or(|(exponent, _)| *exponent > 0 && self.is_raised);
        self.is_raised = powers.is_some();
        self.link = match powers {
            Some((exponent, powers)) => self.raise(exponent, powers)?,
            None => self.multiply()?,
        };
        Ok(is_deeper)
    }

    /// I + (f^m), with m raised by a half. This gets deep quickly, but in positive dimension it drags
    /// embedded components along, which soon outgrow the part that is wanted.
    fn raise(&mut self, exponent: u32, mut powers: Vec<Poly>) -> Result<Link> {
        let mut divider =
            Divider::new(self.ideal.ring(), self.ideal.known_basis().unwrap_or_default());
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

    /// I + P·Q. It gets deep slowly, but what is embedded can be removed before it grows.
    fn multiply(&self) -> Result<Link> {
        let ring = self.ideal.ring();
        let mut generators = self.ideal.generators().to_vec();
        let prime = ring.ground.prime().map(|prime| ring.constant(prime.clone()));
        for factor in self.generators.iter().chain(&prime) {
            for f in self.link.ideal.basis()? {
                generators.push(ring.mul(factor, f)?);
            }
        }
        Ok(Link { ideal: Ideal::new(ring, generators), is_primary: false })
    }
}
