//! Factoring: the cheap cases first, then a route through FLINT that avoids its faults.

use super::divisors::{content_in, evident_divisor};
use super::images::irreducible_variable;
use super::methods::Factors;
use super::modular::lifted_factors;
use super::terms::Terms;
use super::{FlintError, Integer, Mpoly, MpolyRing};

/// FLINT factors reliably over a field with this many elements.
const SAFE_FIELD_SIZE: u64 = 1 << 16;

impl<'ring> Mpoly<'ring> {
    /// The irreducible non-constant factors and their multiplicities. Zero has none.
    ///
    /// Factors are monic, or over Z primitive with a positive leading coefficient.
    pub(crate) fn factor(&self) -> Result<Factors<'ring>, FlintError> {
        let mut terms = Terms::of(self)?;
        let content = terms.remove_monomial_content();
        let mut factors: Factors<'ring> = (content.iter().enumerate())
            .filter(|&(_, &power)| power > 0)
            .map(|(variable, &power)| (self.ring.variable(variable), power))
            .collect();
        if self.len() < 2 {
            return Ok(factors);
        }
        let degrees = terms.degrees();
        let used: Vec<usize> = (0..degrees.len()).filter(|&v| degrees[v] > 0).collect();
        let compact = self.ring.with_variables(used.len());
        for (factor, power) in factor_compact(&terms.restricted(&used), &compact)? {
            let terms = Terms::of(&factor)?.extended(&used, self.ring.variables);
            factors.push((terms.to_polynomial(self.ring).normalised(), power));
        }
        Ok(factors)
    }
}

impl MpolyRing {
    fn variable(&self, variable: usize) -> Mpoly<'_> {
        let mut monomial = vec![0; self.variables];
        monomial[variable] = 1;
        self.polynomial(&[Integer::ONE], &monomial)
    }
}

/// Factors a polynomial that involves every variable and is divisible by none.
fn factor_compact<'ring>(
    terms: &Terms,
    ring: &'ring MpolyRing,
) -> Result<Factors<'ring>, FlintError> {
    let f = terms.to_polynomial(ring);
    if let Some(variable) = irreducible_variable(terms, ring.modulus.as_ref()) {
        let Some(content) = content_in(variable, terms, ring)? else { return Ok(vec![(f, 1)]) };
        let mut factors = content.factor()?;
        factors.push((f.div_exact(&content).ok_or(FlintError::GcdFailed)?, 1));
        return Ok(factors);
    }
    terms.require_moderate_degree()?;
    if terms.variables > 1
        && let Some(divisor) = evident_divisor(&f, terms)?
    {
        return complete_factors(f, divisor.factor()?);
    }
    if terms.variables > 2 && ring.modulus.is_none() {
        let known = lifted_factors(&f, terms)?;
        if !known.is_empty() {
            return complete_factors(f, known);
        }
    }
    let factors = match extension_degree(terms, ring) {
        Some(degree) => f.flint_factors_in_extension(degree)?,
        None => f.flint_factors()?,
    };
    if multiplies_back(&factors, &f) { Ok(factors) } else { Err(FlintError::FactoringFailed) }
}

/// Corrects the multiplicities of some irreducible factors of `f`, and adds the other factors.
fn complete_factors<'ring>(
    mut f: Mpoly<'ring>,
    mut factors: Factors<'ring>,
) -> Result<Factors<'ring>, FlintError> {
    for (factor, power) in &mut factors {
        *power = 0;
        while let Some(quotient) = f.div_exact(factor) {
            (f, *power) = (quotient, *power + 1);
        }
        if *power == 0 {
            return Err(FlintError::FactoringFailed);
        }
    }
    factors.extend(f.factor()?);
    Ok(factors)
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
    let mut product = f.ring.polynomial(&[Integer::ONE], &vec![0; f.ring.variables]);
    for (factor, power) in factors {
        (0..*power).for_each(|_| product = &product * factor);
    }
    product.normalised() == f.normalised()
}
