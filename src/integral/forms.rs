//! The normal forms over Q of many monomials, each from that of a divisor.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::Divider;
use crate::poly::{Poly, PolyRing, monomial};
use crate::rational::Fractions;

/// A monomial that is not standard over Q, and its normal form in lowest terms.
pub(super) struct Form {
    pub monomial: Vec<u32>,
    pub value: Fractions,
}

pub(super) struct NormalForms<'a> {
    pub ring: &'a PolyRing,
    pub rational: &'a [Poly],
    divider: Divider<'a>,
    /// The standard monomials as they have come up. They number the entries of the forms.
    pub standard: Vec<Vec<u32>>,
    columns: FxHashMap<Vec<u32>, usize>,
    known: FxHashMap<Vec<u32>, Arc<Form>>,
}

impl<'a> NormalForms<'a> {
    /// For a reduced basis in a ring over Q.
    pub fn new(ring: &'a PolyRing, rational: &'a [Poly]) -> Self {
        let (divider, columns, known) =
            (Divider::new(ring, rational), FxHashMap::default(), FxHashMap::default());
        Self { ring, rational, divider, standard: Vec::new(), columns, known }
    }

    /// `None` for a standard monomial.
    pub fn of(&mut self, monomial: &[u32]) -> Result<Option<Arc<Form>>> {
        if !self.is_reducible(monomial) {
            return Ok(None);
        }
        let (mut divisor, mut factors) = (monomial.to_vec(), Vec::new());
        let mut form = loop {
            if let Some(form) = self.known.get(&divisor) {
                break form.clone();
            }
            // The last variable takes the fewest standard monomials out of the staircase.
            let stays_reducible =
                |&v: &usize| divisor[v] > 0 && self.is_reducible(&lowered(&divisor, v));
            let Some(variable) = (0..divisor.len()).rfind(stays_reducible) else {
                let value = self.divider.fraction(&Poly::term(Integer::ONE, divisor.clone()))?;
                break self.record(&divisor, value);
            };
            divisor[variable] -= 1;
            factors.push(variable);
        };
        for variable in factors.into_iter().rev() {
            divisor[variable] += 1;
            let product = self.product(&form.value, variable)?;
            form = self.record(&divisor, product);
        }
        Ok(Some(form))
    }

    fn is_reducible(&self, monomial: &[u32]) -> bool {
        self.known.contains_key(monomial)
            || self.rational.iter().any(|f| monomial::divides(f.leading_monomial(), monomial))
    }

    fn product(&mut self, value: &Fractions, variable: usize) -> Result<(Poly, Integer)> {
        let multiple =
            self.ring.mul(&self.polynomial(&value.numerators), &self.ring.variable(variable))?;
        let (form, denominator) = self.divider.fraction(&multiple)?;
        let common =
            form.coefficients().iter().fold(value.denominator.clone(), |all, c| all.gcd(c));
        let denominator = &denominator * &value.denominator.div_exact(&common);
        Ok((form.map_coefficients(|c| c.div_exact(&common)), denominator))
    }

    fn record(&mut self, monomial: &[u32], (form, denominator): (Poly, Integer)) -> Arc<Form> {
        let mut numerators = Vec::new();
        for (coefficient, monomial) in form.terms() {
            let column = self.columns.get(monomial).copied().unwrap_or_else(|| {
                self.columns.insert(monomial.to_vec(), self.standard.len());
                self.standard.push(monomial.to_vec());
                self.standard.len() - 1
            });
            numerators.resize(numerators.len().max(column + 1), Integer::ZERO);
            numerators[column] = coefficient.clone();
        }
        let value = Fractions { numerators, denominator };
        let form = Arc::new(Form { monomial: monomial.to_vec(), value });
        self.known.insert(monomial.to_vec(), form.clone());
        form
    }

    /// The combination of standard monomials with these coefficients.
    pub fn polynomial(&self, coefficients: &[Integer]) -> Poly {
        let terms = coefficients.iter().zip(&self.standard).filter(|(c, _)| !c.is_zero());
        let exponents = terms.clone().flat_map(|(_, monomial)| monomial).copied().collect();
        Poly::from_unsorted(self.ring.variables, terms.map(|(c, _)| c.clone()).collect(), exponents)
    }
}

pub(super) fn lowered(monomial: &[u32], variable: usize) -> Vec<u32> {
    let mut divisor = monomial.to_vec();
    divisor[variable] -= 1;
    divisor
}
