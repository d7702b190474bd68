//! Monomials as plain exponent vectors.

use std::cmp::Ordering;

/// The largest total degree of a monomial.
pub(crate) const MAX_DEGREE: u64 = i32::MAX as u64;

pub(crate) fn degree(monomial: &[u32]) -> u32 {
    monomial.iter().sum()
}

pub(crate) fn divides(divisor: &[u32], multiple: &[u32]) -> bool {
    divisor.iter().zip(multiple).all(|(a, b)| a <= b)
}

/// The variables that occur.
pub(crate) fn support(monomial: &[u32]) -> impl Iterator<Item = usize> + '_ {
    (0..monomial.len()).filter(|&variable| monomial[variable] > 0)
}

pub(crate) fn degrevlex(a: &[u32], b: &[u32]) -> Ordering {
    degree(a).cmp(&degree(b)).then_with(|| b.iter().rev().cmp(a.iter().rev()))
}

/// Keeps the minimal generators of the monomial ideal.
pub(crate) fn minimalize(mut monomials: Vec<Vec<u32>>) -> Vec<Vec<u32>> {
    monomials.sort_by_cached_key(|monomial| degree(monomial));
    let mut masks: Vec<u64> = Vec::with_capacity(monomials.len());
    let mut minimal: Vec<Vec<u32>> = Vec::with_capacity(monomials.len());
    for monomial in monomials {
        let mask = support(&monomial).fold(0, |mask, variable| mask | 1 << (variable % 64));
        let mut kept = masks.iter().zip(&minimal);
        if !kept.any(|(bits, divisor)| bits & !mask == 0 && divides(divisor, &monomial)) {
            masks.push(mask);
            minimal.push(monomial);
        }
    }
    minimal
}
