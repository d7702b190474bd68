//! Seeded tests of identities, and of the inputs on which FLINT is known to fail.

mod hazards;
mod integer;
mod matrix;
mod mpoly;
mod sparse;
mod univariate;

use fastrand::Rng;

use super::{Integer, Mpoly, MpolyRing};

fn int(text: &str) -> Integer {
    text.parse().unwrap()
}

/// Z, and primes on each side of every change of method or representation.
fn moduli() -> Vec<Option<Integer>> {
    let primes = ["2", "3", "5", "181", "32003", "2147483647", "18446744073709551557"];
    let primes = primes.into_iter().chain(["618970019642690137449562111"]);
    primes.map(|p| Some(int(p))).chain([None]).collect()
}

/// An integer of either sign, often next to a boundary between representations.
fn random_integer(rng: &mut Rng) -> Integer {
    let magnitude = match rng.u8(0..4) {
        0 => Integer::from(rng.u64(0..4)),
        1 => Integer::from(rng.u64(..) >> rng.u32(0..64)),
        2 => {
            let bits = [31, 62, 63, 64, 124, 128][rng.usize(0..6)];
            Integer::from(2).pow(bits) + Integer::from(rng.i32(-2..=2))
        }
        _ => (0..rng.u8(2..5)).map(|_| Integer::from(rng.u64(..))).product(),
    };
    if rng.bool() { -magnitude } else { magnitude }
}

/// A polynomial with at most `length` terms of total degree at most `degree`.
fn random_mpoly<'ring>(
    rng: &mut Rng,
    ring: &'ring MpolyRing,
    variables: usize,
    length: usize,
    degree: u32,
) -> Mpoly<'ring> {
    let coefficients: Vec<Integer> = (0..length).map(|_| rng.i32(-9..=9).into()).collect();
    let mut exponents = vec![0; length * variables];
    for monomial in exponents.chunks_exact_mut(variables) {
        (0..rng.u32(degree / 2..=degree)).for_each(|_| monomial[rng.usize(0..variables)] += 1);
    }
    ring.polynomial(&coefficients, &exponents)
}

/// Reads a sum of terms such as `3*x^2*y`, in the one-letter variables `names`.
fn parse<'ring>(ring: &'ring MpolyRing, names: &str, text: &str) -> Mpoly<'ring> {
    let text = text.replace(char::is_whitespace, "").replace('-', "+-1*");
    let (mut coefficients, mut exponents) = (Vec::new(), Vec::new());
    for term in text.split('+').filter(|term| !term.is_empty()) {
        let (mut coefficient, mut monomial) = (Integer::ONE, vec![0; names.len()]);
        for factor in term.split('*') {
            let (base, power) = factor.split_once('^').unwrap_or((factor, "1"));
            match names.find(base) {
                Some(variable) => monomial[variable] += power.parse::<u32>().unwrap(),
                None => coefficient *= &int(base),
            }
        }
        coefficients.push(coefficient);
        exponents.extend(monomial);
    }
    ring.polynomial(&coefficients, &exponents)
}

fn power<'ring>(f: &Mpoly<'ring>, exponent: u32) -> Mpoly<'ring> {
    (1..exponent).fold(-&-f, |product, _| &product * f)
}

fn is_constant(f: &Mpoly<'_>) -> bool {
    f.terms().unwrap().1.iter().all(|&exponent| exponent == 0)
}

fn is_zero(f: &Mpoly<'_>) -> bool {
    f.terms().unwrap().0.is_empty()
}

/// Factors `f`, and checks that the factors are distinct and leave only a constant.
fn checked_factors<'ring>(f: &Mpoly<'ring>) -> Vec<(Mpoly<'ring>, u32)> {
    let factors = f.factor().unwrap();
    let mut rest = power(f, 1);
    for (i, (factor, multiplicity)) in factors.iter().enumerate() {
        assert!(!is_constant(factor) && factors[..i].iter().all(|(other, _)| other != factor));
        rest = rest.div_exact(&power(factor, *multiplicity)).unwrap();
    }
    assert!(is_constant(&rest));
    factors
}
