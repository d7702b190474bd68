//! Factoring: the cheap cases first, then a route through FLINT that avoids its faults.

use super::divisors::{content_in, evident_divisor};
use super::guarded::{checked_flint_factors, factors_of_padded};
use super::images::{has_irreducible_integer_image, irreducible_variable};
use super::methods::Factors;
use super::modular::lifted_factors;
use super::polygon::Polygon;
use super::quadratic::quadratic_factors;
use super::terms::Terms;
use super::{FlintError, Mpoly, MpolyRing};

/// Up to this product of its two degrees, a polynomial is quickly factored by any method.
const SMALL_AREA: u64 = 400;

/// A polynomial is sparse if fewer than one in so many of its possible terms occur.
const SPARSITY: u64 = 8;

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
    let polygon = is_sparse_bivariate(terms).then(|| Polygon::of(terms));
    if polygon.as_ref().is_some_and(Polygon::is_indecomposable) {
        return Ok(vec![(f, 1)]);
    }
    if let Some(polygon) = polygon {
        let known = polygon.segment_factors(terms, ring)?;
        if !known.is_empty() {
            return complete_factors(f, known);
        }
    }
    terms.require_moderate_degree()?;
    if terms.variables == 1 {
        return checked_flint_factors(&f, terms);
    }
    match evident_divisor(&f, terms)? {
        Some(divisor) => complete_factors(f, divisor.factor()?),
        None => factor_primitive(f, terms),
    }
}

/// Factors a squarefree polynomial in several variables that is primitive in each.
fn factor_primitive<'ring>(f: Mpoly<'ring>, terms: &Terms) -> Result<Factors<'ring>, FlintError> {
    if let Some(factors) = quadratic_factors(&f, terms)? {
        return Ok(factors);
    }
    let is_sparse = is_sparse_bivariate(terms);
    if f.ring.modulus.is_none() && (terms.variables > 2 || is_sparse) {
        if is_sparse && has_irreducible_integer_image(terms)? {
            return Ok(vec![(f, 1)]);
        }
        let known = lifted_factors(&f, terms)?;
        if !known.is_empty() {
            return complete_factors(f, known);
        }
    }
    checked_flint_factors(&f, terms).or_else(|_| {
        let known = factors_of_padded(terms, f.ring)?;
        complete_factors(f, known)
    })
}

/// Whether FLINT's bivariate methods, which are dense, would mostly work on zeros.
fn is_sparse_bivariate(terms: &Terms) -> bool {
    let area = || terms.degrees().into_iter().map(u64::from).product::<u64>();
    terms.variables == 2 && area() > SMALL_AREA.max(SPARSITY * terms.coefficients.len() as u64)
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
