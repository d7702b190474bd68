//! Primary components as thickenings of their primes, after Kawazoe and Noro (2011).
//!
//! Let J be the intersection of the components so far, and P a prime of top dimension in the support
//! of J/I. A P-primary ideal Q ⊃ I will do as a component once J/I embeds in R/Q at P. That is a
//! matter of lengths, which Hilbert series give, so no trial needs an intersection.

use rayon::prelude::*;

use super::chain::{Chain, Link};
use super::chart::Chart;
use super::conditions::has_length_one;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::Ground;
use crate::rational::good_primes;

/// The search for a component along a chain.
pub(super) struct Thickening<'a> {
    ideal: &'a Ideal,
    prime: &'a Ideal,
    /// J, where it matters: at a minimal prime it is the unit ideal.
    known: Option<&'a Ideal>,
    /// For a submodule, the ideal of the unit vectors. Its square lies in I, so it need not be thickened.
    spared: Option<&'a Ideal>,
    /// Set up at the first step, which many primes never take.
    work: Option<Work>,
    /// The length at P of the image of J/I, times the degree of P.
    captured: Integer,
    /// For a minimal prime, set once the length has stopped growing; by Nakayama's lemma it is final.
    is_final: bool,
    /// The terms of all bases so far, doubled at each step that captured nothing.
    effort: usize,
}

/// All in the coordinates of the chart.
struct Work {
    chart: Chart,
    chain: Chain,
    known: Option<Ideal>,
    /// The first link that attains what has been captured.
    best: Link,
}

impl<'a> Thickening<'a> {
    pub fn new(ideal: &'a Ideal, known: Option<&'a Ideal>, prime: &'a Ideal) -> Result<Self> {
        let captured = if known.is_none() { prime.degree()? } else { Integer::ZERO };
        Ok(Self {
            ideal,
            prime,
            known,
            spared: None,
            work: None,
            captured,
            is_final: false,
            effort: prime.terms()?,
        })
    }

    #[must_use]
    pub fn sparing(self, units: &'a Ideal) -> Self {
        Self { spared: Some(units), ..self }
    }

    pub fn primary(&self) -> Result<Ideal> {
        let _phase = tracing::info_span!("extract").entered();
        match &self.work {
            Some(Work { chart, chain, best, .. })
                if !has_length_one(&best.ideal, &chain.prime)? =>
            {
                chart.preimage(&chain.primary(best)?)
            }
            _ => self.prime.lifted_to(self.ideal.ring()),
        }
    }

    /// The component at a minimal prime, with no degree known that would end the search earlier.
    pub fn grown_out(mut self) -> Result<Ideal> {
        while !self.is_final {
            self.grow()?;
        }
        self.primary()
    }

    fn start(&self) -> Result<Work> {
        let chart = Chart::new(self.ideal, self.prime)?;
        let chain = Chain::new(self.ideal, self.spared, self.prime, &chart)?;
        let known = self.known.map(|known| chart.image(known)).transpose()?;
        Ok(Work { best: chain.link.clone(), chart, chain, known })
    }

    fn grow(&mut self) -> Result<()> {
        let _phase = tracing::info_span!("thicken primes").entered();
        let mut work = self.work.take().map_or_else(|| self.start(), Ok)?;
        let Work { chain, known, best, .. } = &mut work;
        if let Some(primary) = chain.extract_if_grown()?
            && best.ideal.degree()? == primary.ideal.degree()?
        {
            *best = primary;
        }
        let is_deeper = chain.advance()?;
        let thick = &chain.link.ideal;
        if known.is_none() && is_deeper && is_shown_no_longer(thick, &best.ideal, &chain.prime)? {
            (self.is_final, self.work) = (true, Some(work));
            return Ok(());
        }
        let mut degree = thick.degree()?;
        if let Some(known) = known {
            degree -=
                &thick.sum(known).series()?.degree_in_codimension(chain.prime.proper_height()?);
        }
        let captured = &degree.div_exact(&chain.prime.degree()?) * &self.prime.degree()?;
        self.effort = self.effort.saturating_add(thick.terms()?);
        if captured > self.captured {
            self.is_final =
                known.is_none() && is_deeper && is_smooth_and_free(thick, &chain.prime)?;
            (*best, self.captured) = (chain.link.clone(), captured);
        } else {
            self.effort = self.effort.saturating_mul(2);
            self.is_final = known.is_none() && is_deeper;
        }
        self.work = Some(work);
        Ok(())
    }
}

/// Whether a link over Z/p^ν that lies in I + P² is as long as a component can be. If it is P modulo p, so
/// is the component, whose length is then at most ν.
fn is_smooth_and_free(link: &Ideal, prime: &Ideal) -> Result<bool> {
    let ground = &link.ring().ground;
    let (Some(p), Some(modulus)) = (ground.prime(), ground.modulus()) else { return Ok(false) };
    let longest = &prime.degree()? * &modulus.remove_factor(p).1.into();
    Ok(link.degree()? == longest
        && has_length_one(&link.by_basis()?.over(ground.residue_field()), prime)?)
}

/// Whether a link over Q is shown to be no longer at the prime than an `earlier` one, without its basis. Modulo
/// a good prime, the prime keeps its degree and the length can only rise.
fn is_shown_no_longer(link: &Ideal, earlier: &Ideal, prime: &Ideal) -> Result<bool> {
    if link.ring().ground != Ground::Rationals || link.known_basis().is_some() {
        return Ok(false);
    }
    let Some(word) = good_primes(prime.basis()?).next() else { return Ok(false) };
    Ok(link.over(word.field(link.ring()).ground).size()? == earlier.size()?)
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
