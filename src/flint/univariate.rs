//! Factors of univariate polynomials. Dense ones are given lowest degree first.

use std::ffi::c_void;
use std::{iter, slice};

use super::{FlintError, Integer, ffi};

type Factors = Vec<(Vec<Integer>, u32)>;

/// The irreducible non-constant factors and their multiplicities, over Z or modulo a prime.
///
/// Factors are monic, or over Z primitive with a positive leading coefficient. Zero has none.
pub(crate) fn factor_univariate(
    coefficients: &[Integer],
    modulus: Option<&Integer>,
) -> Result<Factors, FlintError> {
    let zero = Integer::ZERO;
    let p = modulus.map_or(&zero, checked_prime);
    let f = without_leading_zeros(coefficients, p);
    let mut factors = Factors::new();
    if f.len() < 2 {
        return Ok(factors);
    }
    let list = (&raw mut factors).cast();
    // SAFETY: `Integer` is a transparent `fmpz`, the degree is positive modulo `p`, and `list` is
    // what `collect` expects.
    let multiplies_back = unsafe {
        ffi::pz_poly_factor(Some(collect), list, f.as_ptr().cast(), f.len() as i64, p.as_ptr())
    };
    if multiplies_back != 0 { Ok(factors) } else { Err(FlintError::FactoringFailed) }
}

/// The degrees of the irreducible factors modulo the prime `p`, ascending and with repeats, or
/// `None` if the reduction is not squarefree. This is cheaper than finding the factors.
pub(crate) fn factor_degrees(coefficients: &[Integer], p: &Integer) -> Option<Vec<usize>> {
    let f = without_leading_zeros(coefficients, checked_prime(p));
    if f.len() <= 2 {
        return f.len().checked_sub(1).map(|degree| vec![1; degree]);
    }
    let mut counts = vec![0; f.len()];
    // SAFETY: `Integer` is a transparent `fmpz`, the degree is positive modulo `p`, and there is a
    // count for each degree.
    let squarefree = unsafe {
        let length = f.len() as i64;
        ffi::pz_poly_count_factors(counts.as_mut_ptr(), f.as_ptr().cast(), length, p.as_ptr())
    };
    let degrees = counts.iter().enumerate().flat_map(|(d, &n)| iter::repeat_n(d, n as usize));
    (squarefree != 0).then(|| degrees.collect())
}

/// Whether the dense `divisor` divides a sum of terms modulo the prime `p`, or `None` if it is
/// constant there. The cost is logarithmic in the exponents.
pub(super) fn divides_terms(
    divisor: &[Integer],
    coefficients: &[Integer],
    exponents: &[u32],
    p: &Integer,
) -> Option<bool> {
    assert_eq!(coefficients.len(), exponents.len(), "wrong number of exponents");
    let g = without_leading_zeros(divisor, checked_prime(p));
    // SAFETY: `Integer` is a transparent `fmpz`, the degree is positive modulo `p`, and the
    // lengths agree.
    (g.len() > 1).then(|| unsafe {
        let (length, terms) = (g.len() as i64, exponents.len() as i64);
        let (g, coefficients) = (g.as_ptr().cast(), coefficients.as_ptr().cast());
        ffi::pz_poly_divides_terms(g, length, coefficients, exponents.as_ptr(), terms, p.as_ptr())
            != 0
    })
}

/// FLINT aborts on a composite modulus, but a full test on every call would be too slow.
pub(super) fn checked_prime(p: &Integer) -> &Integer {
    assert!(*p > Integer::ONE, "the modulus is not prime");
    debug_assert!(p.is_probable_prime(), "the modulus is not prime");
    p
}

fn without_leading_zeros<'a>(coefficients: &'a [Integer], p: &Integer) -> &'a [Integer] {
    let length = coefficients.iter().rposition(|c| !p.divides(c)).map_or(0, |last| last + 1);
    &coefficients[..length]
}

/// # Safety
/// `list` must point to a `Factors` that is not borrowed, and `factor` to `length` integers.
unsafe extern "C" fn collect(
    list: *mut c_void,
    factor: *const ffi::pz_int,
    length: i64,
    power: i64,
) {
    // SAFETY: the caller's promise; `Integer` is a transparent `fmpz`.
    let (list, factor) = unsafe {
        (&mut *list.cast::<Factors>(), slice::from_raw_parts(factor.cast(), length as usize))
    };
    list.push((<[Integer]>::to_vec(factor), power as u32));
}
