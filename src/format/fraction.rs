//! Polynomials with rational coefficients.

use super::order::RingOrder;
use crate::flint::Integer;
use crate::poly::Poly;

/// An integer polynomial over a positive denominator, in lowest terms. Outside Q the denominator is 1.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Fraction {
    pub numerator: Poly,
    pub denominator: Integer,
    /// A further denominator: a normalized polynomial in the parameters that is not constant.
    pub divisor: Option<Poly>,
}

impl Fraction {
    /// Brings a quotient by a nonzero integer to lowest terms.
    pub fn new(numerator: Poly, denominator: Integer) -> Self {
        let mut common = denominator.abs();
        for coefficient in numerator.coefficients() {
            if common.is_one() {
                break;
            }
            common = common.gcd(coefficient);
        }
        if denominator.is_negative() {
            common = -common;
        }
        if common.is_one() {
            return Self { numerator, denominator, divisor: None };
        }
        Self {
            numerator: numerator.map_coefficients(|c| c.div_exact(&common)),
            denominator: denominator.div_exact(&common),
            divisor: None,
        }
    }

    /// One coefficient, with the factors that it shares with the denominator cancelled.
    pub fn lowest_terms(numerator: Integer, denominator: &Integer) -> (Integer, Integer) {
        if denominator.is_one() {
            return (numerator, Integer::ONE);
        }
        let common = numerator.gcd(denominator);
        (numerator.div_exact(&common), denominator.div_exact(&common))
    }

    /// The terms of the numerator, the largest first, in an order or else in degrevlex.
    pub fn terms_in(
        &self,
        order: Option<&RingOrder>,
    ) -> impl Iterator<Item = (&Integer, &[u32])> + use<'_> {
        let f = &self.numerator;
        let ranking = order.map(|order| {
            let mut ranking: Vec<usize> = (0..f.len()).collect();
            ranking.sort_by(|&a, &b| order.engine.compare(f.monomial(b), f.monomial(a)));
            ranking
        });
        (0..f.len()).map(move |position| {
            let index = ranking.as_ref().map_or(position, |ranking| ranking[position]);
            (&f.coefficients()[index], f.monomial(index))
        })
    }

    /// All that it is divided by.
    pub fn whole_denominator(&self) -> Poly {
        match &self.divisor {
            Some(divisor) => divisor.map_coefficients(|c| c * &self.denominator),
            None => Poly::term(self.denominator.clone(), vec![0; self.numerator.variables()]),
        }
    }

    /// The numerator of a number.
    pub fn as_constant(&self) -> Option<Integer> {
        let value = || self.numerator.coefficients().first().cloned().unwrap_or_default();
        (self.numerator.is_constant() && self.divisor.is_none()).then(value)
    }
}

impl From<Poly> for Fraction {
    fn from(numerator: Poly) -> Self {
        Self { numerator, denominator: Integer::ONE, divisor: None }
    }
}
