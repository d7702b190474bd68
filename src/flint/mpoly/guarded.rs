//! FLINT's factoring, steered around its faults and checked.

use super::methods::Factors;
use super::terms::Terms;
use super::{FlintError, Mpoly, MpolyRing};

/// FLINT factors reliably over a field with this many elements.
const SAFE_FIELD_SIZE: u64 = 1 << 16;

/// `terms` are those of `f`.
pub(super) fn checked_flint_factors<'ring>(
    f: &Mpoly<'ring>,
    terms: &Terms,
) -> Result<Factors<'ring>, FlintError> {
    let factors = match extension_degree(terms, f.ring) {
        Some(degree) => f.flint_factors_in_extension(degree)?,
        None => f.flint_factors()?,
    };
    if multiplies_back(&factors, f) { Ok(factors) } else { Err(FlintError::FactoringFailed) }
}

/// Some factors of a squarefree, primitive polynomial on which FLINT's quadratic formula has failed.
///
/// FLINT applies it to any part that a monomial change of variables makes quadratic. A further
/// factor in all variables raises the degrees, and translations keep the given one from being a separate part.
pub(super) fn factors_of_padded<'ring>(
    terms: &Terms,
    ring: &'ring MpolyRing,
) -> Result<Factors<'ring>, FlintError> {
    let padding = (0..ring.variables).fold(ring.constant(1), |sum, x| &sum + &ring.variable(x));
    let attempt = |count: usize| {
        let moved = translated(terms.to_polynomial(ring), count, 1)?;
        if moved.div_exact(&padding).is_some() {
            return Ok(vec![(translated(padding.normalised(), count, -1)?, 1)]);
        }
        let padded = &moved * &padding;
        let mut factors = checked_flint_factors(&padded, &Terms::of(&padded)?)?;
        factors.retain(|(factor, _)| factor.normalised() != padding);
        factors.into_iter().map(|(g, power)| Ok((translated(g, count, -1)?, power))).collect()
    };
    let known: Option<Factors<'ring>> =
        (0..=ring.variables).find_map(|count| Result::<_, FlintError>::ok(attempt(count)));
    known.ok_or(FlintError::FactoringFailed)
}

/// Adds `offset` to each of the first `count` variables.
fn translated(mut f: Mpoly<'_>, count: usize, offset: i32) -> Result<Mpoly<'_>, FlintError> {
    let ring = f.ring;
    for x in 0..count {
        let (terms, moved) = (Terms::of(&f)?, &ring.variable(x) + &ring.constant(offset));
        f = (0..=terms.degrees()[x]).rev().fold(ring.zero(), |value, power| {
            &(&value * &moved) + &terms.coefficient_of(x, power).to_polynomial(ring)
        });
    }
    Ok(f)
}

/// The degree of the extension to factor in, if the prime field is too small.
///
/// FLINT can abort or hang when the field has no good evaluation point. At most about 2d² points
/// are bad in total degree d.
fn extension_degree(terms: &Terms, ring: &MpolyRing) -> Option<u32> {
    let p = ring.modulus.as_ref()?.to_u64()?;
    let ample = terms.total_degree().saturating_pow(2).saturating_mul(4).min(SAFE_FIELD_SIZE);
    if terms.variables == 1 || p > ample {
        return None;
    }
    // An extension of prime degree splits the fewest irreducible polynomials.
    [2, 3, 5, 7, 11, 17].into_iter().find(|&degree| p.pow(degree) >= SAFE_FIELD_SIZE)
}

fn multiplies_back<'ring>(factors: &Factors<'ring>, f: &Mpoly<'ring>) -> bool {
    let powers = factors.iter().map(|(factor, power)| factor.pow(*power));
    powers.fold(f.ring.constant(1), |product, power| &product * &power).normalised()
        == f.normalised()
}
