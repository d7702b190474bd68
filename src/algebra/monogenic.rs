//! Arithmetic in F_p[x]/(f), for a long monic f and a prime below 2^31.

use super::convolution::{Convolution, Spectrum};
use super::univariate::divide;
use crate::control::Control;
use crate::error::{Error, Result};
use crate::groebner::{Domain, Word};

/// A substitution keeps no more powers than this, so that they stay in the cache.
const MAX_POWERS: usize = 200;

/// Elements are lists of as many coefficients as the degree of f, which is at least two.
pub(super) struct Monogenic<'a> {
    pub word: Word,
    pub modulus: Vec<u64>,
    control: &'a Control,
    convolution: Convolution,
    /// The spectra of f, and of the quotient of x^(2n - 2) by it.
    divisor: Spectrum,
    reciprocal: Spectrum,
}

/// The substitution of an element for x, after Brent and Kung (1978).
pub(super) struct Substitution {
    powers: Vec<Vec<u64>>,
    next_power: Spectrum,
}

impl<'a> Monogenic<'a> {
    pub fn new(word: Word, modulus: &[u64], control: &'a Control) -> Result<Self> {
        let degree = modulus.len() - 1;
        let convolution = Convolution::new(word, 2 * degree - 1)
            .ok_or_else(|| Error::TooLarge("a polynomial is too long to factor".into()))?;
        control.spend(degree * degree / 4)?;
        let mut power = vec![0; 2 * degree - 1];
        power[2 * degree - 2] = 1;
        let reciprocal = convolution.spectrum(&divide(word, power, modulus).0);
        let divisor = convolution.spectrum(modulus);
        Ok(Self { word, modulus: modulus.to_vec(), control, convolution, divisor, reciprocal })
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    pub fn element(&self, f: &[u64]) -> Vec<u64> {
        let mut rest = divide(self.word, f.to_vec(), &self.modulus).1;
        rest.resize(self.degree(), 0);
        rest
    }

    /// `sum += factor · term`.
    pub fn add(&self, sum: &mut [u64], factor: u64, term: &[u64]) {
        self.word.add_row(sum, &factor, term);
        sum.iter_mut().for_each(|c| self.word.settle(c));
    }

    pub fn product(&self, f: &[u64], g: &[u64]) -> Result<Vec<u64>> {
        self.times(f, &self.convolution.spectrum(g))
    }

    fn times(&self, f: &[u64], g: &Spectrum) -> Result<Vec<u64>> {
        let (convolution, n) = (&self.convolution, self.degree());
        self.control.spend(3 * convolution.cost())?;
        let mut whole = convolution.product(f, g, 0..2 * n - 1);
        let quotient = convolution.product(&whole[n..], &self.reciprocal, n - 2..2 * n - 3);
        whole.truncate(n);
        let multiple = convolution.product(&quotient, &self.divisor, 0..n);
        self.add(&mut whole, self.word.negate(1), &multiple);
        Ok(whole)
    }

    /// For a positive exponent.
    pub fn power(&self, f: &[u64], exponent: u64) -> Result<Vec<u64>> {
        let (mut power, base) = (f.to_vec(), self.convolution.spectrum(f));
        for bit in (0..exponent.ilog2()).rev() {
            power = self.product(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.times(&power, &base)?;
            }
        }
        Ok(power)
    }

    /// The p-th power.
    pub fn frobenius(&self, f: &[u64]) -> Result<Vec<u64>> {
        self.power(f, self.word.modulus)
    }

    /// Prepares for about this many uses.
    pub fn substitution(&self, value: &[u64], uses: usize) -> Result<Substitution> {
        let (base, mut power) = (self.convolution.spectrum(value), self.element(&[1]));
        let mut powers = Vec::new();
        for _ in 0..(self.degree() * uses).isqrt().clamp(1, MAX_POWERS) {
            let next = self.times(&power, &base)?;
            powers.push(std::mem::replace(&mut power, next));
        }
        Ok(Substitution { powers, next_power: self.convolution.spectrum(&power) })
    }

    pub fn substitute(&self, f: &[u64], substitution: &Substitution) -> Result<Vec<u64>> {
        self.control.spend(self.degree() * f.len() / 4)?;
        let mut value = self.element(&[]);
        for block in f.chunks(substitution.powers.len()).rev() {
            value = self.times(&value, &substitution.next_power)?;
            for (coefficient, power) in block.iter().zip(&substitution.powers) {
                self.word.add_row(&mut value, coefficient, power);
            }
            value.iter_mut().for_each(|c| self.word.settle(c));
        }
        Ok(value)
    }
}
