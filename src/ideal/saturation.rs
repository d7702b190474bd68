//! Saturation.

use super::Ideal;
use super::method::groebner_basis;
use crate::error::Result;
use crate::groebner::Problem;
use crate::poly::{Ground, HilbertSeries, Poly, monomial};
use crate::rational::good_primes;

impl Ideal {
    /// I : J^∞, and the least m with I : J^m equal to it.
    pub fn saturation(&self, other: &Self) -> Result<(Self, u32)> {
        self.stable_under(|current| current.quotient(other))
    }

    /// The ideal at which a step changes nothing any more, and the number of steps before that.
    pub fn stable_under(&self, step: impl Fn(&Self) -> Result<Self>) -> Result<(Self, u32)> {
        let (mut current, mut exponent) = (self.clone(), 0);
        loop {
            let next = step(&current)?;
            if next.equals(&current)? {
                return Ok((current, exponent));
            }
            (current, exponent) = (next, exponent + 1);
        }
    }

    /// The saturation by a product, which is never formed.
    pub fn saturate<'a>(&self, factors: impl IntoIterator<Item = &'a Poly>) -> Result<Self> {
        let _phase = tracing::info_span!("saturate").entered();
        let factors = Vec::from_iter(factors);
        if self.ring.ground.modulus().is_none() {
            return self.saturate_by_quotients(&factors);
        }
        if self.known_basis().is_none() && !factors.is_empty() {
            return self.saturate_at_once(&factors);
        }
        // What is no zero divisor stays none when components are removed.
        let mut suspects = Vec::new();
        for f in factors {
            if !self.leads_show_nonzerodivisor(f)? {
                suspects.push(f);
            }
        }
        if suspects.is_empty() { Ok(self.clone()) } else { self.saturate_at_once(&suspects) }
    }

    /// Multiplying by a monic `f` keeps a leading term irreducible if their variables differ.
    fn leads_show_nonzerodivisor(&self, f: &Poly) -> Result<bool> {
        Ok(f.leading_coefficient().is_one()
            && self.leads_avoid(monomial::support(f.leading_monomial()))?)
    }

    /// Over Z/n, the part without tags of the module with `t·f - 1` for each factor. That part also
    /// reduces the multiples of each tag, so quotients are taken until nothing changes. They start in the
    /// lowest degrees, and make most of a long basis needless before its pairs are due.
    fn saturate_at_once(&self, factors: &[&Poly]) -> Result<Self> {
        let (variables, tags) = (self.ring.variables, factors.len());
        let (ring, order) = Problem::tagged_ring(&self.ring, tags);
        let basis = self.known_basis().filter(|_| !self.has_swollen_basis());
        let mut generators = match basis {
            Some(_) => Vec::new(),
            None => Vec::from_iter(self.generators().iter().map(|f| f.resized(ring.variables))),
        };
        for (tag, f) in (variables..).zip(factors) {
            generators.push(
                ring.sub(&ring.mul(&ring.variable(tag), &f.resized(ring.variables))?, &ring.one()),
            );
            generators.extend(self.without_powers_of(f).iter().map(|g| g.resized(ring.variables)));
        }
        let known = basis.unwrap_or_default().iter().map(|f| f.resized(ring.variables));
        let problem = Problem::new(&ring, order, generators).with_basis(known.collect());
        let basis = groebner_basis(&Problem { tags, eliminated_blocks: tags, ..problem })?;
        let basis = Vec::from_iter(basis.iter().map(|f| f.resized(variables)));
        Ok(if Some(&basis[..]) == self.known_basis() {
            self.clone()
        } else {
            Self::from_basis(&self.ring, basis)
        })
    }

    /// If `factor` is a variable, the basis elements that a high power of it divides, without that power.
    /// The module would take one step for each.
    fn without_powers_of(&self, factor: &Poly) -> Vec<Poly> {
        let is_variable =
            factor.len() == 1 && factor.degree() == 1 && factor.leading_coefficient().is_one();
        let Some(variable) = monomial::support(factor.exponents()).next().filter(|_| is_variable)
        else {
            return Vec::new();
        };
        let divided = |f: &Poly| {
            let power = f
                .terms()
                .map(|(_, monomial)| monomial[variable])
                .min()
                .filter(|&power| power > 2)?;
            Some(f.map_monomials(self.ring.variables, |old, new| {
                new.copy_from_slice(old);
                new[variable] -= power;
            }))
        };
        self.known_basis().unwrap_or_default().iter().filter_map(divided).collect()
    }

    /// Over Q, by quotients, as each is cheap to prove. If that takes long, it divides by higher powers.
    fn saturate_by_quotients(&self, factors: &[&Poly]) -> Result<Self> {
        let (mut current, goal) = (self.clone(), self.saturated_series(factors)?);
        for &f in factors {
            let mut power = f.clone();
            for round in 1.. {
                if goal.is_some() && goal.as_ref() == Some(current.series()?) {
                    return Ok(current);
                }
                if current.leads_show_nonzerodivisor(f)? {
                    break;
                }
                let next = current.quotient_by(&power)?;
                if next.equals(&current)? {
                    break;
                }
                current = next;
                let degree = current.basis()?.last().map_or(0, Poly::degree);
                if (f.len() == 1 || round % 3 == 0) && power.degree() <= degree / 2 {
                    power = self.ring.mul(&power, &power)?;
                }
            }
        }
        Ok(current)
    }

    /// Over Q, the series of the saturation modulo a good prime. The saturation itself reduces into that one, so
    /// a part of it that has this series is the whole. `None` if one quotient would tell as much.
    fn saturated_series(&self, factors: &[&Poly]) -> Result<Option<HilbertSeries>> {
        if self.ring.ground != Ground::Rationals || factors.len() < 2 {
            return Ok(None);
        }
        let all = Vec::from_iter(self.basis()?.iter().chain(factors.iter().copied()).cloned());
        let Some(word) = good_primes(&all).next() else { return Ok(None) };
        let field = word.field(&self.ring);
        let monic = |f: &Poly| field.normalize(field.image(f.clone()));
        let image = Self::from_basis(&field, self.basis()?.iter().map(monic).collect());
        let factors = Vec::from_iter(factors.iter().copied().map(monic));
        Ok(Some(image.saturate(&factors)?.series()?.clone()))
    }
}
