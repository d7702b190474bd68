//! The divisors that gcds alone can find: contents, and squarefree parts.
//!
//! FLINT's factoring starts with the same steps, but through its unguarded gcd. Taking them
//! first also leaves pieces that are mostly proved irreducible without an extension field.

use super::terms::Terms;
use super::{FlintError, Integer, Mpoly, MpolyRing};

/// A proper divisor of `f`, unless it is squarefree and primitive in every variable.
///
/// `terms` are those of `f`, which involves every variable and is divisible by none.
pub(super) fn evident_divisor<'ring>(
    f: &Mpoly<'ring>,
    terms: &Terms,
) -> Result<Option<Mpoly<'ring>>, FlintError> {
    for variable in 0..terms.variables {
        if let Some(content) = content_in(variable, terms, f.ring)? {
            return Ok(Some(content));
        }
    }
    let mut derivatives = (0..terms.variables).map(|x| derivative(terms, x).to_polynomial(f.ring));
    let Some(derivative) = derivatives.find(|derivative| derivative.len() > 0) else {
        return Ok(characteristic_root(terms, f.ring));
    };
    let repeated = f.gcd(&derivative)?;
    Ok(if repeated.len() > 1 { f.div_exact(&repeated) } else { None })
}

/// The gcd of the coefficients in one variable, unless it is constant.
///
/// No variable may divide the polynomial, so that a gcd with one term is constant.
pub(super) fn content_in<'ring>(
    variable: usize,
    terms: &Terms,
    ring: &'ring MpolyRing,
) -> Result<Option<Mpoly<'ring>>, FlintError> {
    let mut powers: Vec<u32> = terms.powers_of(variable).collect();
    powers.sort_unstable();
    let mut shortest_first: Vec<&[u32]> = powers.chunk_by(u32::eq).collect();
    shortest_first.sort_by_key(|run| run.len());
    let mut coefficients =
        shortest_first.iter().map(|run| terms.coefficient_of(variable, run[0]).to_polynomial(ring));
    let mut content = coefficients.next().unwrap_or_else(|| ring.zero());
    while content.len() > 1 {
        let Some(coefficient) = coefficients.next() else { return Ok(Some(content)) };
        content = content.gcd(&coefficient)?;
    }
    Ok(None)
}

fn derivative(terms: &Terms, variable: usize) -> Terms {
    let scaled = terms.coefficients.iter().zip(terms.powers_of(variable));
    let coefficients = scaled.map(|(c, power)| c * Integer::from(power)).collect();
    let mut exponents = terms.exponents.clone();
    for exponent in exponents[variable..].iter_mut().step_by(terms.variables) {
        *exponent = exponent.saturating_sub(1);
    }
    Terms { variables: terms.variables, coefficients, exponents }
}

/// The p-th root of a polynomial over GF(p) whose derivatives all vanish.
fn characteristic_root<'ring>(terms: &Terms, ring: &'ring MpolyRing) -> Option<Mpoly<'ring>> {
    let p = u32::try_from(ring.modulus.as_ref()?.to_u64()?).ok()?;
    let exponents: Vec<u32> = terms.exponents.iter().map(|exponent| exponent / p).collect();
    Some(ring.polynomial(&terms.coefficients, &exponents))
}
