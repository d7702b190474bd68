//! A test of divisibility for polynomials with few terms and a huge degree.
//!
//! Long division of xⁿ + 1 by x + 2 writes n terms of up to n bits before it meets the remainder.
//! In a univariate image modulo a prime, repeated squaring finds the remainder in log n steps.

use fastrand::Rng;

use super::terms::Terms;
use super::{Integer, Mpoly};
use crate::flint::univariate::divides_terms;

/// The test pays if the quotient's degree is this many times the number of the dividend's terms,
const DEGREE_PER_TERM: u64 = 256;
/// or above this, where a false quotient over Z starts to take many megabytes.
const LARGE_DEGREE: u64 = 1 << 12;

/// The image of the divisor is dense.
const MAX_DIVISOR_DEGREE: u32 = 1 << 10;

const PRIME_FOR_INTEGERS: u64 = (1 << 61) - 1;

/// In a tiny field one point proves little.
const POINTS_TRIED: u64 = 4;

/// Whether `f` is lacunary, and certainly no multiple of `divisor`.
pub(super) fn leaves_remainder(f: &Mpoly<'_>, divisor: &Mpoly<'_>) -> bool {
    if f.degree() <= divisor.degree() + LARGE_DEGREE.min(DEGREE_PER_TERM * f.len() as u64) {
        return false;
    }
    let (Ok(terms), Ok(divisor)) = (Terms::of(f), Terms::of(divisor)) else { return false };
    let (degrees, divisor_degrees) = (terms.degrees(), divisor.degrees());
    let suitable = |&x: &usize| (1..=MAX_DIVISOR_DEGREE).contains(&divisor_degrees[x]);
    let Some(x) = (0..terms.variables).filter(suitable).max_by_key(|&x| degrees[x]) else {
        return false;
    };
    let p = f.ring.modulus.clone().unwrap_or_else(|| PRIME_FOR_INTEGERS.into());
    let exponents: Vec<u32> = terms.powers_of(x).collect();
    (0..POINTS_TRIED).map(Rng::with_seed).any(|mut rng| {
        let mut point: Vec<Integer> = (0..terms.variables).map(|_| rng.u32(..).into()).collect();
        point[x] = Integer::ONE;
        let mut image = vec![Integer::ZERO; divisor_degrees[x] as usize + 1];
        for (value, power) in values(&divisor, &point, &p).iter().zip(divisor.powers_of(x)) {
            image[power as usize] += value;
        }
        divides_terms(&image, &values(&terms, &point, &p), &exponents, &p) == Some(false)
    })
}

/// The value of each term at a point, modulo `p`.
fn values(terms: &Terms, point: &[Integer], p: &Integer) -> Vec<Integer> {
    let value = |(coefficient, monomial): (&Integer, &[u32])| {
        let powers = point.iter().zip(monomial).map(|(a, &exponent)| power_mod(a, exponent, p));
        powers.fold(coefficient.modulo(p), |product, power| (product * power).modulo(p))
    };
    terms.coefficients.iter().zip(terms.monomials()).map(value).collect()
}

fn power_mod(base: &Integer, exponent: u32, p: &Integer) -> Integer {
    if exponent == 0 {
        return Integer::ONE;
    }
    (power_mod(base, exponent / 2, p).pow(2) * base.pow(exponent % 2)).modulo(p)
}
