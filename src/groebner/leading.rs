//! What the leading terms of a basis tell.

use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{HilbertSeries, Order, Poly, PolyRing};

pub(crate) fn leading_monomials<'a>(
    basis: impl IntoIterator<Item = &'a Poly>,
) -> impl Iterator<Item = &'a [u32]> {
    basis.into_iter().map(Poly::leading_monomial)
}

/// [`hilbert_series`] for a basis in any order, and under some weights.
pub(crate) fn series_in(
    ring: &PolyRing,
    order: &Order,
    weights: &[u32],
    basis: &[Poly],
) -> Result<HilbertSeries> {
    let leads = Vec::from_iter(basis.iter().map(|f| {
        let (coefficient, monomial) = f.leading_term_in(order);
        (coefficient, Vec::from_iter(monomial.iter().zip(weights).map(|(e, weight)| e * weight)))
    }));
    length_series(ring, &Vec::from_iter(leads.iter().map(|(c, monomial)| (*c, &monomial[..]))))
}

/// The Hilbert series of the quotient by a degrevlex basis over a field or Z/p^ν, filtered by degree.
pub(crate) fn hilbert_series(ring: &PolyRing, basis: &[Poly]) -> Result<HilbertSeries> {
    let _phase = tracing::debug_span!("Hilbert series").entered();
    length_series(
        ring,
        &Vec::from_iter(basis.iter().map(|f| (f.leading_coefficient(), f.leading_monomial()))),
    )
}

/// The Hilbert series of the quotient by some terms.
///
/// Over Z/p^ν it counts lengths. A monomial counts once for each k < ν for which no term divides p^k
/// times it.
pub(super) fn length_series(
    ring: &PolyRing,
    terms: &[(&Integer, &[u32])],
) -> Result<HilbertSeries> {
    let (Some(prime), Some(modulus)) = (ring.ground.prime(), ring.ground.modulus()) else {
        return monomial_series(ring, terms.iter().map(|term| term.1));
    };
    let (mut total, mut layer) = (HilbertSeries::default(), HilbertSeries::default());
    let mut power = Integer::ONE;
    while power < *modulus {
        if power.is_one() || terms.iter().any(|term| *term.0 == power) {
            let leads = terms.iter().filter(|term| *term.0 <= power).map(|term| term.1);
            layer = monomial_series(ring, leads)?;
        }
        total = total.plus(&layer);
        power *= prime;
    }
    Ok(total)
}

/// The Hilbert series of the quotient by some monomials.
pub(crate) fn monomial_series<'a>(
    ring: &PolyRing,
    monomials: impl Iterator<Item = &'a [u32]>,
) -> Result<HilbertSeries> {
    match &ring.siblings {
        Some(siblings) => siblings.series(&Vec::from_iter(monomials), &ring.control),
        None => HilbertSeries::of_monomials(monomials, &ring.control),
    }
}
