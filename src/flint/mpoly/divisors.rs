//! The divisors that gcds alone can find: contents, and squarefree parts.
//!
//! FLINT's factoring starts with the same steps, but through its unguarded gcd. Taking them
//! first also leaves pieces that are mostly proved irreducible without an extension field.

use super::terms::Terms;
use super::{FlintError, Integer, Mpoly, MpolyRing};

/// FLINT's gcd runs out of evaluation points in a field with fewer elements.
const SMALL_FIELD: u64 = 16;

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
    let mut coefficients = shortest_first.iter().map(|run| terms.coefficient_of(variable, run[0]));
    let Some(mut shortest) = coefficients.next().filter(|_| shortest_first[0].len() > 1) else {
        return Ok(None);
    };
    shortest.remove_monomial_content();
    let mut content = shortest.to_polynomial(ring);
    // Over a small field a gcd needs an extension, while this one mostly factors at sight.
    if is_over_small_field(ring) && shortest.degrees().contains(&1) {
        content = common_part(&content, &terms.to_polynomial(ring))?;
        return Ok((content.len() > 1).then_some(content));
    }
    while content.len() > 1 {
        let Some(coefficient) = coefficients.next() else { return Ok(Some(content)) };
        content = content.gcd(&coefficient.to_polynomial(ring))?;
    }
    Ok(None)
}

fn is_over_small_field(ring: &MpolyRing) -> bool {
    ring.modulus.as_ref().is_some_and(|p| *p < SMALL_FIELD.into())
}

/// The gcd over a field, by trying the factors of the first.
fn common_part<'ring>(short: &Mpoly<'ring>, f: &Mpoly<'ring>) -> Result<Mpoly<'ring>, FlintError> {
    let mut common = f.ring.constant(1);
    for (factor, power) in short.factor()? {
        let larger = |common: &Mpoly<'ring>| {
            Some(common * &factor).filter(|larger| f.div_exact(larger).is_some())
        };
        for _ in 0..power {
            let Some(next) = larger(&common) else { break };
            common = next;
        }
    }
    Ok(common)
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
