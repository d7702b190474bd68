//! The maximal ideals of a finite algebra, from minimal polynomials. No lex basis is computed.

use rayon::prelude::*;

use super::finding::{Finding, Primality, over_finite_field, over_rationals};
use crate::algebra::{Algebra, Element};
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::{Ground, Poly, PolyRing, occurring};
use crate::tuning::patient_pattern_primes;

/// The primes over an ideal that is zero-dimensional in the variables that occur in it.
pub(super) fn primes(ideal: &Ideal) -> Result<Vec<Ideal>> {
    let _phase = tracing::info_span!("split finite algebras").entered();
    let Some([left, right]) = tensor_factors(ideal)? else {
        return split(ideal, Primality::Unknown, None);
    };
    let (left, right) = (primes(&left)?, primes(&right)?);
    let compositum = |(p, q): (&Ideal, &Ideal)| {
        let mut basis = [p.basis()?, q.basis()?].concat();
        basis.sort();
        // Fields of coprime degrees are linearly disjoint.
        let is_field = p.degree()?.gcd(&q.degree()?).is_one();
        split(
            &Ideal::from_basis(ideal.ring(), basis),
            if is_field { Primality::Proved } else { Primality::Unknown },
            None,
        )
    };
    let pairs = left.par_iter().flat_map_iter(|p| right.iter().map(move |q| (p, q)));
    Ok(pairs.map(compositum).collect::<Result<Vec<_>>>()?.concat())
}

/// The ideal as a sum of two in disjoint sets of variables, of which neither is linear.
fn tensor_factors(ideal: &Ideal) -> Result<Option<[Ideal; 2]>> {
    let basis = ideal.basis()?;
    let mut variables = occurring(basis.last());
    loop {
        let meets = |f: &Poly| f.terms().any(|(_, m)| variables.iter().any(|&v| m[v] > 0));
        let (block, rest): (Vec<Poly>, Vec<Poly>) = basis.iter().cloned().partition(meets);
        if rest.iter().all(|f| f.degree() == 1) {
            return Ok(None);
        }
        if std::mem::replace(&mut variables, occurring(&block)) == variables {
            return Ok(Some([block, rest].map(|basis| Ideal::from_basis(ideal.ring(), basis))));
        }
    }
}

/// An irreducible minimal polynomial of full degree proves the algebra a field. A reducible one
/// splits it or removes a nilpotent. Random elements soon give one or the other, over any field.
///
/// The element that is `spent` has split the algebra off, and has no more to tell.
fn split(ideal: &Ideal, primality: Primality, spent: Option<&Poly>) -> Result<Vec<Ideal>> {
    if matches!(primality, Primality::Proved) {
        return Ok(vec![ideal.clone()]);
    }
    let ring = ideal.ring();
    let algebra = Algebra::new(ring, ideal.basis()?)?;
    if let Primality::Likely(polynomial, element) = primality
        && algebra.dimension() > 1
    {
        let element = Element::new(&algebra, &element)?;
        if element.factor_degrees_prove_field(patient_pattern_primes(algebra.dimension()))?
            || element.is_minimal_polynomial(&polynomial, ideal.generators())?
        {
            return Ok(vec![ideal.clone()]);
        }
    }
    for attempt in (0..).take_while(|_| algebra.dimension() > 1) {
        let value = trial_element(ring, &algebra, attempt);
        if spent == Some(&value) {
            continue;
        }
        let element = Element::new(&algebra, &value)?;
        let finding = match ring.ground {
            Ground::Rationals => over_rationals(ideal, &algebra, &element)?,
            _ => over_finite_field(ideal, &algebra, &element)?,
        };
        match finding {
            Finding::Field => break,
            Finding::Nothing => {}
            Finding::Pieces(pieces) => {
                // Over Q, a piece may be left with a power, or with a polynomial that is not proved.
                let spent = (ring.ground != Ground::Rationals).then_some(&value);
                let finish =
                    |(piece, primality): (Ideal, Primality)| split(&piece, primality, spent);
                return Ok(pieces
                    .into_par_iter()
                    .map(finish)
                    .collect::<Result<Vec<_>>>()?
                    .concat());
            }
        }
    }
    Ok(vec![ideal.clone()])
}

/// The last variable, whose matrix is nearly free; then linear forms; then, as a small field may have
/// no separating linear form, more and more general elements.
fn trial_element(ring: &PolyRing, algebra: &Algebra<'_>, attempt: u64) -> Poly {
    if attempt == 0 {
        return algebra.element(vec![Integer::ZERO, Integer::ONE]);
    }
    let mut random = fastrand::Rng::with_seed(attempt);
    let is_rational = ring.ground == Ground::Rationals;
    let terms = algebra.generators() + 1;
    let terms = if is_rational { terms } else { terms << (attempt / 3).min(20) };
    let range = if is_rational { 8 * attempt * attempt } else { 1 << 30 };
    algebra
        .element((0..terms.min(algebra.dimension())).map(|_| random.u64(..range).into()).collect())
}
