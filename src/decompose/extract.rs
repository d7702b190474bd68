//! Algorithm 3, extractZ. A field is the case ν = 1.

use super::conditions::{has_length_one, is_complete_intersection_at};
use super::separators::separators;
use crate::error::Result;
use crate::ideal::Ideal;
use crate::tuning::LONG_EXTRACTION;

/// The primary component of `ideal` at a minimal prime, given all other minimal primes of no greater
/// height. The primes are over the residue field.
pub(super) fn extract(ideal: &Ideal, prime: &Ideal, others: &[Ideal]) -> Result<Ideal> {
    let isolated = ideal.saturate(&separators(prime, others)?)?;
    if is_complete_intersection_at(ideal, prime.proper_height()?) {
        // What is left is locally a complete intersection, and so has no embedded prime.
        return Ok(isolated);
    }
    primary_part(&isolated, prime)
}

/// The Extraction Lemma 2.5: the component at `prime` of an ideal whose other associated primes all
/// have greater height.
pub(super) fn primary_part(ideal: &Ideal, prime: &Ideal) -> Result<Ideal> {
    let _phase = tracing::info_span!("extract").entered();
    if has_length_one(ideal, prime)? {
        return prime.lifted_to(ideal.ring());
    }
    let used = ideal.used_variables()?;
    let mut independent = prime.independent_set()?.unwrap_or_default();
    independent.retain(|variable| used.contains(variable));
    if ideal.leads_avoid(independent.iter().copied())? {
        // No polynomial in these variables is a zero divisor, unless p divides it.
        return Ok(ideal.clone());
    }
    let (fibre, mut start) = (ideal.generic_fibre(&independent)?, ideal.clone());
    if ideal.ring().ground.is_field() && ideal.terms()? >= LONG_EXTRACTION {
        start = ideal.extended(fibre.primitive_parts(ideal.ring(), &independent)?);
        start.basis()?;
    }
    start.saturate(&fibre.denominators)
}
