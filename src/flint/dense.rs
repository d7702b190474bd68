//! Arithmetic of dense univariate polynomials over Z and Q, given lowest degree first.

use super::univariate::checked_prime;
use super::{Integer, ffi};

fn trimmed(f: &[Integer]) -> &[Integer] {
    &f[..f.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1)]
}

pub(crate) fn product(f: &[Integer], g: &[Integer]) -> Vec<Integer> {
    let (f, g) = (trimmed(f), trimmed(g));
    let (long, short) = if f.len() < g.len() { (g, f) } else { (f, g) };
    if short.is_empty() {
        return Vec::new();
    }
    let mut result = vec![Integer::ZERO; long.len() + short.len() - 1];
    // SAFETY: `Integer` is a transparent `fmpz`, the longer factor comes first, neither is empty,
    // and the result has room.
    unsafe {
        let (f, g) = (long.as_ptr().cast(), short.as_ptr().cast());
        ffi::pz_dense_mul(result.as_mut_ptr().cast(), f, long.len() as i64, g, short.len() as i64);
    }
    result
}

/// The cyclotomic polynomial of a positive order.
pub(crate) fn cyclotomic(order: u32) -> Vec<Integer> {
    assert!(order > 0, "no root of unity has order zero");
    let mut result = vec![Integer::ZERO; order as usize + 1];
    // SAFETY: `Integer` is a transparent `fmpz`, and the degree is at most the order.
    unsafe { ffi::pz_dense_cyclotomic(result.as_mut_ptr().cast(), order.into()) };
    result.truncate(trimmed(&result).len());
    result
}

/// The Conway polynomial of a positive degree modulo a prime, if FLINT's table has it.
pub(crate) fn conway(prime: &Integer, degree: u32) -> Option<Vec<Integer>> {
    assert!(degree > 0, "no field has degree zero");
    let (prime, mut result) = (checked_prime(prime), vec![Integer::ZERO; degree as usize + 1]);
    // SAFETY: `Integer` is a transparent `fmpz`, and there is room for the coefficients.
    let is_known =
        unsafe { ffi::pz_dense_conway(result.as_mut_ptr().cast(), prime.as_ptr(), degree.into()) };
    (is_known != 0).then_some(result)
}

/// Whether `divisor` divides `f` over Z.
pub(crate) fn divides(divisor: &[Integer], f: &[Integer]) -> bool {
    let (f, divisor) = (trimmed(f), trimmed(divisor));
    if f.len() < divisor.len() || divisor.is_empty() {
        return f.is_empty();
    }
    let mut quotient = vec![Integer::ZERO; f.len() - divisor.len() + 1];
    // SAFETY: `Integer` is a transparent `fmpz`, the divisor has a nonzero leading coefficient and is
    // no longer than `f`, and the quotient has room.
    unsafe {
        let (q, g) = (quotient.as_mut_ptr().cast(), divisor.as_ptr().cast());
        ffi::pz_dense_divides(q, f.as_ptr().cast(), f.len() as i64, g, divisor.len() as i64) != 0
    }
}

/// Each of `numerators` over `divisor` in Q[t] modulo `modulus`, as a polynomial and its positive
/// denominator; `None` if the divisor is no unit. All have as many coefficients as the degree of
/// the modulus.
pub(crate) fn quotients_modulo(
    numerators: &[Vec<Integer>],
    divisor: &[Integer],
    modulus: &[Integer],
) -> Option<Vec<(Vec<Integer>, Integer)>> {
    let (degree, count) = (divisor.len(), numerators.len());
    assert!(degree > 0 && trimmed(modulus).len() == degree + 1, "the modulus has another degree");
    assert!(numerators.iter().all(|f| f.len() == degree), "the lengths differ");
    let numerators = numerators.concat();
    let mut results = vec![Integer::ZERO; count * degree];
    let mut denominators = vec![Integer::ZERO; count];
    // SAFETY: `Integer` is a transparent `fmpz`, and all arrays have the lengths just checked.
    let is_unit = unsafe {
        let (r, d) = (results.as_mut_ptr().cast(), denominators.as_mut_ptr().cast());
        let (f, g, m) = (numerators.as_ptr(), divisor.as_ptr(), modulus.as_ptr());
        ffi::pz_dense_quotients(r, d, f.cast(), count as i64, g.cast(), m.cast(), degree as i64)
    };
    (is_unit != 0).then(|| results.chunks(degree).map(<[_]>::to_vec).zip(denominators).collect())
}
