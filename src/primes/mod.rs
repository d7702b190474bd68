//! Minimal primes over a field.
//!
//! The zero set is cut into locally closed pieces, by the cheapest step that applies, until each is
//! shown to be irreducible. `docs/minimal-primes.md` describes the steps.

mod basis;
mod birational;
mod branch;
mod change;
mod cover;
mod curves;
mod eliminant;
mod extension;
mod factoring;
mod fibres;
mod finding;
mod frobenius;
mod general;
mod hidden_factors;
mod interpolation;
mod point;
mod roots_of_unity;
mod search;
mod split;
mod tower;
mod zero_dimensional;

pub(crate) use search::Search;

use crate::error::Result;
use crate::ideal::Ideal;

/// The minimal primes, by ascending height. No basis of the ideal is needed.
pub(crate) fn minimal_primes(ideal: &Ideal) -> Result<Vec<Ideal>> {
    let mut search = Search::new(ideal)?;
    let mut primes = Vec::new();
    while let Some(height) = search.next_height() {
        primes.extend(search.of_height(height, None)?);
    }
    Ok(primes)
}

/// The minimal primes of least height.
pub(crate) fn largest_components(ideal: &Ideal) -> Result<Vec<Ideal>> {
    let Some(size) = ideal.size()? else { return Ok(Vec::new()) };
    Search::new(ideal)?.of_height(size.codimension, Some(&size.degree))
}
