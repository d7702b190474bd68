//! Sieving one polynomial's interval for values that split over the factor base.

use super::factor_base::FactorBase;
use super::polynomial::Polynomial;
use super::relations::Relation;
use crate::flint::Integer;

/// So many of the least primes are not sieved with: they cost the most and tell the least.
const SKIPPED_PRIMES: usize = 16;

/// Bits allowed for the skipped primes, for prime powers, and for values below the largest.
const SLACK: u64 = 14;

/// The places that are searched for a candidate at once.
const CHUNK: usize = 64;

/// `logarithms` is room for the interval.
pub(super) fn smooth_values(
    polynomial: &Polynomial,
    base: &FactorBase,
    logarithms: &mut [u8],
) -> Vec<Relation> {
    logarithms.fill(0);
    for (prime, roots) in base.primes.iter().zip(&polynomial.roots).skip(SKIPPED_PRIMES) {
        add_logarithm(logarithms, *roots, prime.value as usize, prime.logarithm);
    }
    let value_bits = base.radicand.bits() / 2 + u64::from(base.radius.ilog2());
    let threshold = (value_bits - u64::from(base.large_prime_bound.ilog2()) - SLACK) as u8;
    let chunks = logarithms.as_chunks::<CHUNK>().0.iter().zip((0..).step_by(CHUNK));
    chunks
        .filter(|(chunk, _)| chunk.iter().fold(0, |largest, &sum| sum.max(largest)) >= threshold)
        .flat_map(|(chunk, start)| chunk.iter().zip(start..))
        .filter(|&(&sum, _)| sum >= threshold)
        .filter_map(|(_, place)| relation_at(place, polynomial, base))
        .collect()
}

fn add_logarithm(logarithms: &mut [u8], [a, b]: [u32; 2], prime: usize, logarithm: u8) {
    let (mut low, mut high) = (a.min(b) as usize, a.max(b) as usize);
    while high < logarithms.len() {
        logarithms[low] = logarithms[low].wrapping_add(logarithm);
        logarithms[high] = logarithms[high].wrapping_add(logarithm);
        (low, high) = (low + prime, high + prime);
    }
    if let Some(sum) = logarithms.get_mut(low) {
        *sum = sum.wrapping_add(logarithm);
    }
}

/// Trial division, by only those primes that have a root at this place.
fn relation_at(place: u32, polynomial: &Polynomial, base: &FactorBase) -> Option<Relation> {
    let x = i64::from(place) - i64::from(base.radius);
    let root = &polynomial.a * Integer::from(x) + &polynomial.b;
    let value = &root * &root - &base.radicand;
    let has_root = |&i: &usize| {
        let prime = base.primes[i].value;
        polynomial.roots[i].contains(&if place < prime { place } else { place % prime })
    };
    let (mut rest, mut primes) = (value.abs(), Vec::new());
    for i in polynomial.factors.iter().copied().chain((0..base.primes.len()).filter(has_root)) {
        let (cofactor, power) = rest.remove_factor(&base.primes[i].value.into());
        primes.extend((0..power).map(|_| i));
        rest = cofactor;
    }
    let cofactor = rest.to_u64().filter(|rest| (1..base.large_prime_bound).contains(rest))?;
    Some(Relation { root, is_negative: value.is_negative(), primes, cofactor })
}
