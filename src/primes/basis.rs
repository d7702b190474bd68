//! What the basis of a branch shows: its height, linear elements, and elements that factor.

use super::branch::{Branch, Outcome};
use super::{hidden_factors, roots_of_unity, zero_dimensional};
use crate::error::Result;
use crate::ideal::Ideal;
use crate::poly::Poly;
use crate::tuning::{CHEAP_BASIS, FACTORING_PER_ENTRY, LARGE_ALGEBRA, MAX_ELEMENT_TERMS};

/// Tries for the basis of an ideal with little work, and tells whether it is now known.
pub(super) fn is_cheap(ideal: &Ideal) -> Result<bool> {
    let _phase = tracing::info_span!("bases of branches").entered();
    let basis = |control: &_| ideal.with_control(control).basis().map(drop);
    Ok(ideal.known_basis().is_some() || ideal.ring().control.attempt(CHEAP_BASIS, basis)?.is_some())
}

pub(super) fn examine(branch: &mut Branch) -> Result<Outcome> {
    let _phase = tracing::info_span!("bases of branches").entered();
    let ideal = branch.ideal()?;
    let Some(height) = ideal.height()? else { return Ok(Outcome::Pieces(Vec::new())) };
    branch.least_height = branch.least_height.max(branch.solved + height);
    branch.is_examined = true;
    if branch.is_known_empty() {
        return Ok(Outcome::Pieces(Vec::new()));
    }
    if ideal.is_finite()? {
        return finite(branch, &ideal);
    }
    let basis = ideal.basis()?;
    if basis.first().is_some_and(|f| f.degree() == 1) {
        for f in basis.iter().take_while(|f| f.degree() == 1) {
            branch.equations.push(branch.factors(f)?);
        }
    } else if let Some(factors) = reducible_element(branch, basis, MAX_ELEMENT_TERMS)? {
        return Ok(Outcome::Pieces(branch.split_off(&factors)));
    }
    Ok(Outcome::Pieces(vec![branch.clone()]))
}

/// An algebra costs at least the square of its dimension, which pays for looking for factors first.
fn finite(branch: &mut Branch, ideal: &Ideal) -> Result<Outcome> {
    let basis = ideal.basis()?;
    if let Some(outcome) = roots_of_unity::step(branch)? {
        return Ok(outcome);
    }
    if let Some(factors) = reducible_element(branch, basis, 0)? {
        return Ok(Outcome::Pieces(branch.split_off(&factors)));
    }
    let dimension = ideal.degree()?.to_u64().unwrap_or(u64::MAX);
    if dimension >= LARGE_ALGEBRA {
        let budget = dimension.saturating_pow(2).saturating_mul(FACTORING_PER_ENTRY);
        let mut elements = basis.to_vec();
        elements.sort_by_key(Poly::len);
        let factor = |branch: &Branch| reducible_element(branch, &elements, usize::MAX);
        if let Some(factors) = branch.attempt(budget, factor)? {
            return Ok(Outcome::Pieces(branch.split_off(&factors)));
        }
        if let Some(pieces) = hidden_factors::split(branch, budget)? {
            return Ok(Outcome::Pieces(pieces));
        }
    }
    zero_dimensional::primes(ideal).map(Outcome::Primes)
}

/// The factors of an element of a reduced basis that has a proper factor. None of them lies in the
/// ideal. Elements of more than `max_terms` are taken only if a variable divides them.
pub(super) fn reducible_element(
    branch: &Branch,
    basis: &[Poly],
    max_terms: usize,
) -> Result<Option<Vec<Poly>>> {
    let has_variable_factor =
        |f: &&Poly| f.degree() > 1 && !branch.ring.split_off_variables(f).0.is_empty();
    let evident = basis.iter().filter(has_variable_factor).min_by_key(|f| f.len());
    for f in evident.into_iter().chain(basis.iter().filter(|f| f.len() <= max_terms)) {
        let factors = branch.irreducible_factors(f)?;
        if factors.iter().all(|factor| factor.degree() < f.degree()) {
            return Ok(Some(factors));
        }
    }
    Ok(None)
}
