//! Products and sums while they are being read.

use super::limits::Refusal;
use crate::flint::Integer;
use crate::format::Fraction;
use crate::poly::Poly;
use crate::poly::monomial::MAX_DEGREE;

/// A product being read. Numbers and variables, the usual factors, need no polynomial arithmetic.
pub(super) struct Product {
    pub numerator: Integer,
    pub denominator: Integer,
    pub monomial: Vec<u32>,
    degree: u64,
    /// The product of the factors with several terms.
    pub sums: Option<Poly>,
    /// A denominator in the parameters.
    pub divisor: Option<Poly>,
}

impl Product {
    pub fn new(variables: usize) -> Self {
        let (numerator, denominator) = (Integer::ONE, Integer::ONE);
        Self {
            numerator,
            denominator,
            monomial: vec![0; variables],
            degree: 0,
            sums: None,
            divisor: None,
        }
    }

    pub fn is_constant(&self) -> bool {
        self.degree == 0
    }

    pub fn negate(&mut self) {
        self.numerator = -&self.numerator;
    }

    pub fn times_variable(&mut self, variable: usize, exponent: u64) -> Result<(), Refusal> {
        self.raise_degree(exponent)?;
        self.monomial[variable] += exponent as u32;
        Ok(())
    }

    pub fn raise_degree(&mut self, by: u64) -> Result<(), Refusal> {
        self.degree = self.degree.saturating_add(by);
        check_degree(self.degree)
    }
}

pub(super) fn check_degree(degree: u64) -> Result<(), Refusal> {
    if degree > MAX_DEGREE {
        return Err(format!("an exponent or degree here exceeds the limit of {MAX_DEGREE}"));
    }
    Ok(())
}

/// A sum being read. Its terms are sorted once, at the end.
#[derive(Default)]
pub(super) struct Sum {
    pub numerators: Vec<Integer>,
    pub denominators: Vec<Integer>,
    pub exponents: Vec<u32>,
    /// The terms that have parameters in their denominators.
    pub quotients: Vec<Fraction>,
}
