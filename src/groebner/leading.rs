//! What the leading terms of a degrevlex basis tell.

use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{HilbertSeries, Poly, PolyRing};

pub(super) fn leading_monomials<'a>(
    basis: impl IntoIterator<Item = &'a Poly>,
) -> impl Iterator<Item = &'a [u32]> {
    basis.into_iter().map(Poly::leading_monomial)
}

/// The Hilbert series of the quotient by a basis over a field or Z/p^ν, filtered by degree.
///
/// Over Z/p^ν it counts lengths. A monomial counts once for each k < ν for which no leading term
/// divides p^k times it.
pub(crate) fn hilbert_series(ring: &PolyRing, basis: &[Poly]) -> Result<HilbertSeries> {
    let _phase = tracing::debug_span!("Hilbert series").entered();
    let (Some(prime), Some(modulus)) = (ring.ground.prime(), ring.ground.modulus()) else {
        return HilbertSeries::of_monomials(leading_monomials(basis), &ring.control);
    };
    let (mut total, mut layer) = (HilbertSeries::default(), HilbertSeries::default());
    let mut power = Integer::ONE;
    while power < *modulus {
        if power.is_one() || basis.iter().any(|f| *f.leading_coefficient() == power) {
            let leads =
                leading_monomials(basis.iter().filter(|f| *f.leading_coefficient() <= power));
            layer = HilbertSeries::of_monomials(leads, &ring.control)?;
        }
        total = total.plus(&layer);
        power *= prime;
    }
    Ok(total)
}
