//! Factoring for the branches of one search, which meet the same polynomials again and again.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use crate::control::Control;
use crate::error::Result;
use crate::poly::{Poly, PolyRing, occurring};
use crate::tuning::{MAX_FACTORED_TERMS, MAX_OPTIONAL_FACTORING};

/// Clones share what is known.
#[derive(Debug, Clone, Default)]
pub(super) struct Factorizations(Arc<Mutex<FxHashMap<Poly, Vec<Poly>>>>);

impl Factorizations {
    pub fn irreducible_factors(&self, ring: &PolyRing, f: &Poly) -> Result<Vec<Poly>> {
        if f.degree() <= 1 {
            return ring.irreducible_factors(f);
        }
        let f = ring.normalize(f.clone());
        let known = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(factors) = known().get(&f) {
            return Ok(factors.clone());
        }
        let factors = ring.irreducible_factors(&f)?;
        let mut known = known();
        known.extend(factors.iter().map(|factor| (factor.clone(), vec![factor.clone()])));
        known.insert(f, factors.clone());
        Ok(factors)
    }

    /// The irreducible factors, or `f` itself if they are out of reach.
    pub fn reachable_factors(&self, ring: &PolyRing, f: &Poly) -> Result<Vec<Poly>> {
        if f.degree() <= 1 {
            return ring.irreducible_factors(f);
        }
        let factor = |control: &Control| self.irreducible_factors(&ring.with_control(control), f);
        let factors = ring.control.attempt(MAX_OPTIONAL_FACTORING, factor)?;
        Ok(factors.unwrap_or_else(|| vec![ring.normalize(f.clone())]))
    }
}

/// Whether an equation is factored at sight: it is short, has few variables, or may be a power.
pub(super) fn is_worth_factoring(f: &Poly) -> bool {
    let may_be_power = || {
        let ends = f.leading_monomial().iter().chain(f.monomial(f.len() - 1));
        ends.fold(0, |common, &exponent| gcd(common, exponent.into())) > 1
    };
    f.len() <= MAX_FACTORED_TERMS || may_be_power() || occurring([f]).len() <= 2
}

/// Whether the `factors` of `f` leave out more than powers of variables.
pub(super) fn is_thinner(ring: &PolyRing, factors: &[Poly], f: &Poly) -> bool {
    let degree: u32 = factors.iter().filter(|factor| factor.len() > 1).map(Poly::degree).sum();
    degree < f.degree() && degree < ring.split_off_variables(f).1.degree()
}

pub(super) fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
