//! Proofs of primality from the restriction of a cover to a curve.
//!
//! A Galois group without long cycles splits every fibre over a finite field. But an irreducible
//! cover stays so over most curves u = u(τ), by the theorems of Bertini and Hilbert. Conversely the
//! characteristic polynomial of an element specializes, so it is irreducible if it is so over k(τ).

use std::iter::repeat_n;

use super::cover::{Cover, Verdict};
use crate::algebra::AlgebraOverLine;
use crate::error::Result;
use crate::flint::{Integer, factor_univariate};
use crate::poly::{DegreeSums, Poly, PolyRing};
use crate::tuning::{CURVE_VALUES, CURVES, SMALL_FIELD, SMALL_FIELD_CURVES};

/// Declines over Q, where fibres are irreducible already.
pub(super) fn prove_prime(cover: &Cover) -> Result<Option<Verdict>> {
    let _phase = tracing::debug_span!("restrict to curves").entered();
    let (ring, bound, parameter) = (cover.ring(), &cover.bound[..], cover.independent[0]);
    let (Some(p), Some(degree)) = (ring.ground.modulus(), cover.fibre.degree.to_u64()) else {
        return Ok(None);
    };
    let is_small = *p < SMALL_FIELD.into();
    for seed in 0..if is_small { SMALL_FIELD_CURVES } else { CURVES } {
        let curve_degree = if is_small { 1 + seed / 2 } else { 1 };
        let Some(basis) = restriction(cover, curve_degree, seed as u64)? else { continue };
        let algebra =
            AlgebraOverLine::new(ring, &basis, &cover.order, (bound, parameter), degree as usize)?;
        let Some(mut algebra) = algebra else { break };
        let polynomial = algebra.characteristic_polynomial(&cover.random_form(seed)?)?;
        if is_irreducible(&ring.with_variables(ring.variables + 1), &polynomial, parameter, p)? {
            return Ok(Some(cover.prime()));
        }
    }
    Ok(None)
}

/// The basis of the cover over a curve on which the other variables of u are random polynomials in the first,
/// unless a leading coefficient vanishes there.
fn restriction(cover: &Cover, degree: usize, seed: u64) -> Result<Option<Vec<Poly>>> {
    let (ring, mut random) = (cover.ring(), fastrand::Rng::with_seed(seed));
    let mut value = || {
        let coefficients = (0..=degree).map(|_| Integer::from(random.i32(-40..=40)));
        ring.univariate(cover.independent[0], coefficients.collect())
    };
    let values = Vec::from_iter(cover.independent[1..].iter().map(|&variable| (variable, value())));
    let restrict = |list: &[Poly]| -> Result<Vec<Poly>> {
        let substitute = |f, (variable, value): &(usize, Poly)| {
            ring.substitute(&f, *variable, value, &ring.one())
        };
        list.iter().map(|f| values.iter().try_fold(f.clone(), substitute)).collect()
    };
    if restrict(&cover.fibre.denominators)?.iter().any(Poly::is_zero) {
        return Ok(None);
    }
    restrict(&cover.fibre.basis).map(Some)
}

/// Whether some values show a monic f in F_p[τ][T] to be irreducible, where T is the last variable.
///
/// Let r(τ) have a degree e above the growth of all roots. A factor of degree k in T then has a value
/// of degree k·e at T = r, which is a sum of degrees of factors of f(r).
fn is_irreducible(ring: &PolyRing, f: &Poly, parameter: usize, p: &Integer) -> Result<bool> {
    let last = ring.variables - 1;
    let degree = f.degree_in(last);
    let slopes = f.terms().filter_map(|(_, m)| m[parameter].checked_div(degree - m[last]));
    let (growth, degree) = (slopes.max().unwrap_or(0) as usize, degree as usize);
    // Over a small field all values may share small factors, which must not add up to e.
    let e = growth + if *p < SMALL_FIELD.into() { 6 } else { 1 };
    let (mut sums, mut random) = (DegreeSums::new(degree * e), fastrand::Rng::with_seed(0));
    sums.rules_out_splitting(&vec![e; degree]);
    for _ in 0..CURVE_VALUES {
        ring.control.spend(100 * (degree * e).pow(2))?;
        let lower = (0..e).map(|_| Integer::from(random.u32(..)));
        let r = ring.univariate(parameter, lower.chain([Integer::ONE]).collect());
        let value = ring.substitute(f, last, &r, &ring.one())?.dense_coefficients();
        let factors = factor_univariate(&value, Some(p))?;
        let degrees = factors.iter().flat_map(|(g, power)| repeat_n(g.len() - 1, *power as usize));
        if sums.rules_out_splitting(&Vec::from_iter(degrees)) {
            return Ok(true);
        }
    }
    Ok(false)
}
