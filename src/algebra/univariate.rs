//! Dense polynomials in one variable over a prime field, lowest coefficient first.

use crate::groebner::{Domain, Word};

pub(super) fn product<D: Domain>(
    domain: &D,
    f: &[D::Coefficient],
    g: &[D::Coefficient],
) -> Vec<D::Coefficient> {
    let mut product = vec![D::Coefficient::default(); (f.len() + g.len()).saturating_sub(1)];
    for (shift, coefficient) in f.iter().enumerate() {
        domain.add_row(&mut product[shift..], coefficient, g);
    }
    product.iter_mut().for_each(|sum| domain.settle(sum));
    product
}

/// The quotient and the remainder, which has no leading zeros. Nor may the divisor have any.
pub(super) fn divide(word: Word, mut f: Vec<u64>, divisor: &[u64]) -> (Vec<u64>, Vec<u64>) {
    let degree = divisor.len() - 1;
    let (inverse, mut quotient) =
        (word.invert(divisor[degree]), vec![0; f.len().saturating_sub(degree)]);
    for shift in (0..quotient.len()).rev() {
        quotient[shift] = word.multiply(word.reduce(f[shift + degree]), inverse);
        word.add_row(&mut f[shift..], &word.negate(quotient[shift]), &divisor[..degree]);
    }
    f.truncate(degree);
    f.iter_mut().for_each(|sum| word.settle(sum));
    f.truncate(f.iter().rposition(|&c| c != 0).map_or(0, |last| last + 1));
    (quotient, f)
}

/// Monic, and with no leading zeros. `f` is not zero and has none either.
pub(super) fn gcd(word: Word, f: &[u64], g: &[u64]) -> Vec<u64> {
    let mut rests = (f.to_vec(), divide(word, g.to_vec(), f).1);
    while !rests.1.is_empty() {
        let rest = divide(word, rests.0, &rests.1).1;
        rests = (rests.1, rest);
    }
    let inverse = word.invert(rests.0[rests.0.len() - 1]);
    word.scale(&mut rests.0, &inverse);
    rests.0
}

pub(super) fn product_modulo(word: Word, f: &[u64], g: &[u64], modulus: &[u64]) -> Vec<u64> {
    divide(word, product(&word, f, g), modulus).1
}

/// `None` unless `f` and the modulus are coprime.
pub(super) fn inverse_modulo(word: Word, f: &[u64], modulus: &[u64]) -> Option<Vec<u64>> {
    let mut rests = (modulus.to_vec(), divide(word, f.to_vec(), modulus).1);
    let mut factors = (Vec::new(), vec![1]);
    while rests.1.len() > 1 {
        let (quotient, rest) = divide(word, rests.0, &rests.1);
        let mut next = product(&word, &quotient, &factors.1);
        word.scale(&mut next, &word.negate(1));
        word.add_row(&mut next, &1, &factors.0);
        next.iter_mut().for_each(|sum| word.settle(sum));
        (rests, factors) = ((rests.1, rest), (factors.1, next));
    }
    word.scale(&mut factors.1, &word.invert(*rests.1.first()?));
    Some(factors.1)
}

pub(super) fn derivative(word: Word, f: &[u64]) -> Vec<u64> {
    (1..).zip(&f[1..]).map(|(power, &c)| word.multiply(word.reduce(power), c)).collect()
}
