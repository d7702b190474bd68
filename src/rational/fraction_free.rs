//! Buchberger's algorithm over Q on primitive integer polynomials.

use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::groebner::terms::with_widening;
use crate::groebner::{Big, Problem, Run};
use crate::poly::Poly;
use crate::tuning::{
    LONG_INPUT_BITS, LONG_INPUT_SWELL, MATRIX_TERMS, SHORT_BITS, SHORT_PATIENCE, SWELL_BITS,
};

/// Primitive polynomials that lie in the input's ideal of Z[x] once `contents` are inverted.
pub(crate) struct Certified {
    pub basis: Vec<Poly>,
    pub contents: Vec<Integer>,
}

/// In bits.
pub(super) fn longest_coefficient(problem: &Problem) -> u64 {
    problem.polynomials().map(Poly::coefficient_bits).max().unwrap_or(0)
}

/// The length in bits up to which a run is best kept exact. Reducing a long number modulo as many primes
/// as it has words takes quadratic time.
pub(super) fn swell_limit(problem: &Problem) -> u64 {
    let bits = longest_coefficient(problem);
    if bits > LONG_INPUT_BITS { LONG_INPUT_SWELL * bits } else { bits + SWELL_BITS }
}

/// The reduced basis; `None` if a leading coefficient passes `limit` bits, or if the pairs of one
/// degree have more than about `terms` terms, which a matrix reduces faster.
pub(super) fn fraction_free(
    problem: &Problem,
    limit: u64,
    terms: usize,
) -> Result<Option<Certified>> {
    with_widening(problem.degree(), |bits| {
        let mut run = Run::new(Big::Rationals, problem, bits)?;
        while let Some(pair) = run.next_pair() {
            if run.process(&pair)? {
                let waiting = run.waiting_pairs()?;
                let Some(new) = run.basis.elements.last().map(|element| &element.poly) else {
                    continue;
                };
                let is_short = new.coefficients[0].bits() <= SHORT_BITS;
                let terms = terms.saturating_mul(if is_short { SHORT_PATIENCE } else { 1 });
                if new.coefficients[0].bits() > limit
                    || new.len() >= MATRIX_TERMS && waiting * new.len() > terms
                {
                    return Ok(None);
                }
            }
        }
        Ok(Some(Certified { basis: run.reduced_basis()?, contents: run.contents }))
    })
}

/// The reduced form of a problem's one known basis.
pub(super) fn interreduced(problem: &Problem) -> Result<Certified> {
    fraction_free(problem, u64::MAX, usize::MAX)?
        .ok_or_else(|| Error::Internal("a run gave up".into()))
}
