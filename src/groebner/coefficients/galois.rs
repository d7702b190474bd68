//! Galois rings: the unramified extensions of Z/p^ν, which have room for random points where p is small.

use std::mem::take;

use super::domain::{Domain, Remainder, Step};
use super::word::Word;
use crate::flint::{Integer, factor_degrees};

const MAX_DEGREE: usize = 8;

type Digits = [u64; MAX_DEGREE];

/// (Z/q)[t]/(f), for a prime power q and an f that is irreducible modulo the prime.
///
/// An element is the number that has its coefficients as digits, so one multiplication gives all those of a
/// product. That number also stands for it in a polynomial; residues stand for themselves.
#[derive(Debug, Clone)]
pub(crate) struct Galois {
    prime: u64,
    residues: Word,
    degree: usize,
    /// The bits of a digit.
    width: usize,
    /// The digits of t^degree.
    overflow: Digits,
    /// Every other digit, and the bit above it at which a sum is settled.
    even: u128,
    full: u128,
}

/// An element, or a sum of products. The even and odd digits of products are added apart, so they have room.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Sum {
    element: u64,
    products: [u128; 2],
}

impl From<u64> for Sum {
    fn from(element: u64) -> Self {
        Self { element, products: [0; 2] }
    }
}

impl Galois {
    /// The largest extension whose elements fit a word, if there is a proper one.
    pub fn new(prime: u64, modulus: u64) -> Option<Self> {
        let fits = |&degree: &usize| {
            (u128::from(modulus - 1).pow(2).saturating_mul(degree as u128)) >> (64 / degree) == 0
        };
        let (degree, mut random) = ((2..=MAX_DEGREE).rfind(fits)?, fastrand::Rng::with_seed(0));
        let (width, residues) = (64 / degree, Word::new(modulus));
        let is_irreducible = |digits: &Digits| {
            let f = digits[..degree].iter().map(|&c| residues.negate(c)).chain([1]);
            factor_degrees(&Vec::from_iter(f.map(Integer::from)), &prime.into())
                == Some(vec![degree])
        };
        let mut digit = |k: usize| if k < degree { random.u64(..prime) } else { 0 };
        let overflow =
            std::iter::repeat_with(|| std::array::from_fn(&mut digit)).find(is_irreducible)?;
        let ones = (0..degree).fold(0, |ones, digit| ones | 1_u128 << (2 * digit * width));
        let (even, full) = (ones * ((1 << width) - 1), ones << (width + 7));
        Some(Self { prime, residues, degree, width, overflow, even, full })
    }

    pub fn random(&self, random: &mut fastrand::Rng) -> Sum {
        self.pack([(); MAX_DEGREE].map(|()| random.u64(..self.residues.modulus)))
    }

    fn digits(&self, value: &Sum) -> Digits {
        let digit = |k: usize| value.element >> (k * self.width) & ((1 << self.width) - 1);
        std::array::from_fn(|k| if k < self.degree { digit(k) } else { 0 })
    }

    fn pack(&self, digits: Digits) -> Sum {
        digits[..self.degree].iter().rfold(0, |all, digit| all << self.width | digit).into()
    }

    #[inline(always)]
    fn settled(&self, sum: &Sum, degree: usize) -> Sum {
        let (width, mut digits) = (64 / degree, [0; 2 * MAX_DEGREE]);
        let low = |value: u128, bits: usize| value as u64 & u64::MAX >> (64 - bits);
        for (k, digit) in digits[..2 * degree - 1].iter_mut().enumerate() {
            *digit = low(sum.products[k % 2] >> (k / 2 * 2 * width), 2 * width)
                + low(u128::from(sum.element) >> (k * width), width);
        }
        // A digit grows by a factor of the prime at each step, which a word has room for.
        for k in (0..degree - 1).rev() {
            let top = digits[k + degree];
            digits[k..k + degree].iter_mut().zip(self.overflow).for_each(|(d, c)| *d += top * c);
        }
        digits[..degree]
            .iter()
            .rfold(0, |all, &digit| all << width | self.residues.reduce(digit))
            .into()
    }

    fn negate(&self, digits: Digits) -> Sum {
        self.pack(digits.map(|digit| self.residues.negate(digit)))
    }

    /// By the order of the group of units.
    fn invert(&self, unit: Sum) -> Sum {
        let field_size = self.prime.pow(self.degree as u32);
        self.power(&unit, (field_size - 1) * (self.residues.modulus / self.prime) - 1)
    }
}

impl Domain for Galois {
    type Coefficient = Sum;

    fn import(&self, value: &Integer) -> Sum {
        let element = Sum::from(value.abs().to_u64().unwrap_or(0));
        if value.is_negative() { self.negate(self.digits(&element)) } else { element }
    }

    fn export(&self, value: &Sum) -> Integer {
        value.element.into()
    }

    fn modulus(&self) -> Option<Integer> {
        Some(self.residues.modulus.into())
    }

    #[inline]
    fn add_product(&self, sum: &mut Sum, a: &Sum, b: &Sum) {
        let product = u128::from(a.element) * u128::from(b.element);
        sum.products[0] += product & self.even;
        sum.products[1] += product >> self.width & self.even;
        if (sum.products[0] | sum.products[1]) & self.full != 0 {
            self.settle(sum);
        }
    }

    fn settle(&self, sum: &mut Sum) {
        if sum.products == [0; 2] {
            return;
        }
        // A degree known at compile time unrolls the loops. This one serves 2, 3, 4 and 5.
        *sum = match self.degree {
            MAX_DEGREE => self.settled(sum, MAX_DEGREE),
            degree => self.settled(sum, degree),
        };
    }

    fn cancel(&self, value: &mut Sum, lead: &Sum, _: Remainder) -> Step<Sum> {
        let (digits, lead) = (self.digits(&take(value)), lead.element);
        if lead == 1 {
            return Step { scale: None, factor: self.negate(digits) };
        }
        *value = self.pack(digits.map(|digit| digit % lead));
        Step { scale: None, factor: self.negate(digits.map(|digit| digit / lead)) }
    }

    fn normalize(&self, coefficients: &mut [Sum]) -> Integer {
        let mut unit = self.digits(&coefficients[0]);
        while unit.iter().all(|digit| digit.is_multiple_of(self.prime)) {
            unit = unit.map(|digit| digit / self.prime);
        }
        if self.pack(unit).element != 1 {
            self.scale(coefficients, &self.invert(self.pack(unit)));
        }
        Integer::ONE
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_sums_distribute_and_leading_coefficients_become_powers_of_the_prime() {
        let mut random = fastrand::Rng::with_seed(3);
        for (prime, modulus) in
            [(2, 2), (2, 4), (3, 3), (3, 27), (2, 512), (101, 101), (9973, 9973)]
        {
            let galois = Galois::new(prime, modulus).unwrap();
            let (factor, mut sum, mut products) =
                (galois.random(&mut random), Sum::default(), Sum::default());
            for _ in 0..2000 {
                let term = galois.random(&mut random);
                galois.add_product(&mut sum, &term, &galois.one());
                galois.add_product(&mut products, &term, &factor);
                let mut lead = [term];
                if term != Sum::default() {
                    galois.normalize(&mut lead);
                    assert!(modulus.is_multiple_of(lead[0].element), "modulo {modulus}");
                }
            }
            galois.settle(&mut sum);
            galois.settle(&mut products);
            galois.scale(std::slice::from_mut(&mut sum), &factor);
            assert_eq!(sum, products, "modulo {modulus}");
        }
    }
}
