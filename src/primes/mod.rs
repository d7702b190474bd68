//! Minimal primes over a field.
//!
//! The zero set is cut into locally closed pieces, by the cheapest step that applies, until each is
//! shown to be irreducible.

mod branch;
mod fibres;
mod general;
mod search;
mod split;
mod zero_dimensional;

pub(crate) use search::Search;

use crate::error::Result;
use crate::ideal::Ideal;

/// The minimal primes, by ascending height.
pub(crate) fn minimal_primes(ideal: &Ideal) -> Result<Vec<Ideal>> {
    let mut search = Search::new(ideal)?;
    let mut primes = Vec::new();
    for height in 0..=ideal.ring().variables {
        primes.extend(search.of_height(height, None)?);
    }
    Ok(primes)
}

/// The minimal primes of least height.
pub(crate) fn largest_components(ideal: &Ideal) -> Result<Vec<Ideal>> {
    let Some(size) = ideal.size()? else { return Ok(Vec::new()) };
    Search::new(ideal)?.of_height(size.codimension, Some(&size.degree))
}
