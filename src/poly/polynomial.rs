//! Sparse polynomials with integer coefficients, and what needs no ground ring.

use std::cmp::Ordering;

use super::{Order, monomial};
use crate::flint::Integer;

/// A polynomial: distinct monomials in descending degrevlex order, with nonzero coefficients.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Poly {
    variables: usize,
    coefficients: Vec<Integer>,
    exponents: Vec<u32>,
}

impl Poly {
    pub fn zero(variables: usize) -> Self {
        Self::from_sorted(variables, Vec::new(), Vec::new())
    }

    pub fn term(coefficient: Integer, monomial: Vec<u32>) -> Self {
        if coefficient.is_zero() {
            return Self::zero(monomial.len());
        }
        Self::from_sorted(monomial.len(), vec![coefficient], monomial)
    }

    /// From terms that already satisfy the invariant; `exponents` holds the monomials end to end.
    pub fn from_sorted(variables: usize, coefficients: Vec<Integer>, exponents: Vec<u32>) -> Self {
        debug_assert_eq!(coefficients.len() * variables, exponents.len());
        Self { variables, coefficients, exponents }
    }

    /// From terms in any order. Like terms are added.
    pub fn from_unsorted(
        variables: usize,
        coefficients: Vec<Integer>,
        exponents: Vec<u32>,
    ) -> Self {
        let mut raw = Self::from_sorted(variables, coefficients, exponents);
        let mut ranking: Vec<(u32, usize)> =
            (0..raw.len()).map(|i| (monomial::degree(raw.monomial(i)), i)).collect();
        ranking.sort_by(|a, b| {
            let reversed = |i: usize| raw.monomial(i).iter().rev();
            b.0.cmp(&a.0).then_with(|| reversed(a.1).cmp(reversed(b.1)))
        });
        let mut sorted = Self::from_sorted(variables, Vec::new(), Vec::new());
        sorted.exponents.reserve(raw.exponents.len());
        let mut sum = Integer::ZERO;
        for (position, &(_, i)) in ranking.iter().enumerate() {
            sum += &std::mem::take(&mut raw.coefficients[i]);
            let next = ranking.get(position + 1);
            if next.is_none_or(|&(_, j)| raw.monomial(j) != raw.monomial(i)) {
                sorted.push(std::mem::take(&mut sum), raw.monomial(i));
            }
        }
        sorted
    }

    /// Appends a term below all others, unless it is zero.
    pub fn push(&mut self, coefficient: Integer, monomial: &[u32]) {
        if !coefficient.is_zero() {
            self.coefficients.push(coefficient);
            self.exponents.extend_from_slice(monomial);
        }
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    /// The number of terms.
    pub fn len(&self) -> usize {
        self.coefficients.len()
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.degree() == 0
    }

    pub fn is_one(&self) -> bool {
        self.len() == 1 && self.is_constant() && self.coefficients[0].is_one()
    }

    pub fn is_homogeneous(&self) -> bool {
        self.is_zero() || monomial::degree(self.monomial(self.len() - 1)) == self.degree()
    }

    pub fn coefficients(&self) -> &[Integer] {
        &self.coefficients
    }

    pub fn exponents(&self) -> &[u32] {
        &self.exponents
    }

    pub fn monomial(&self, index: usize) -> &[u32] {
        &self.exponents[index * self.variables..][..self.variables]
    }

    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Integer, &[u32])> + Clone {
        (0..self.len()).map(|index| (&self.coefficients[index], self.monomial(index)))
    }

    /// The degrevlex leading monomial of a nonzero polynomial.
    pub fn leading_monomial(&self) -> &[u32] {
        self.monomial(0)
    }

    /// The degrevlex leading coefficient of a nonzero polynomial.
    pub fn leading_coefficient(&self) -> &Integer {
        &self.coefficients[0]
    }

    /// The leading term of a nonzero polynomial in any order.
    pub fn leading_term_in(&self, order: &Order) -> (&Integer, &[u32]) {
        let larger = |best: usize, index: usize| {
            if order.compare(self.monomial(index), self.monomial(best)).is_gt() {
                index
            } else {
                best
            }
        };
        let index = if order.is_degrevlex() { 0 } else { (1..self.len()).fold(0, larger) };
        (&self.coefficients[index], self.monomial(index))
    }

    /// The total degree; zero for the zero polynomial.
    pub fn degree(&self) -> u32 {
        if self.is_zero() { 0 } else { monomial::degree(self.leading_monomial()) }
    }

    pub fn degree_in(&self, variable: usize) -> u32 {
        self.terms().map(|(_, monomial)| monomial[variable]).max().unwrap_or(0)
    }

    /// The degree in each variable.
    pub fn degrees(&self) -> Vec<u32> {
        let mut degrees = vec![0; self.variables];
        for (_, monomial) in self.terms() {
            for (degree, &exponent) in degrees.iter_mut().zip(monomial) {
                *degree = exponent.max(*degree);
            }
        }
        degrees
    }

    /// The non-negative gcd of the coefficients.
    pub fn content(&self) -> Integer {
        let mut content = Integer::ZERO;
        for coefficient in &self.coefficients {
            content = content.gcd(coefficient);
            if content.is_one() {
                break;
            }
        }
        content
    }

    pub fn map_coefficients(&self, mut map: impl FnMut(&Integer) -> Integer) -> Self {
        let mut image = Self::zero(self.variables);
        image.exponents.reserve(self.exponents.len());
        for (coefficient, monomial) in self.terms() {
            image.push(map(coefficient), monomial);
        }
        image
    }

    /// Rewrites each monomial into a zeroed one in `variables` variables.
    pub fn map_monomials(&self, variables: usize, mut map: impl FnMut(&[u32], &mut [u32])) -> Self {
        let mut exponents = vec![0; self.len() * variables];
        for (index, (_, monomial)) in self.terms().enumerate() {
            map(monomial, &mut exponents[index * variables..][..variables]);
        }
        Self::from_unsorted(variables, self.coefficients.clone(), exponents)
    }

    /// The terms whose monomials pass the test.
    pub fn filter_terms(&self, mut keep: impl FnMut(&[u32]) -> bool) -> Self {
        let mut part = Self::zero(self.variables);
        for (coefficient, monomial) in self.terms().filter(|(_, monomial)| keep(monomial)) {
            part.push(coefficient.clone(), monomial);
        }
        part
    }

    /// Appends unused variables, or sets the last ones to 1.
    pub fn resized(&self, variables: usize) -> Self {
        let common = variables.min(self.variables);
        self.map_monomials(variables, |old, new| new[..common].copy_from_slice(&old[..common]))
    }

    /// Homogenizes with a new last variable.
    pub fn homogenized(&self) -> Self {
        let degree = self.degree();
        let mut exponents = Vec::with_capacity(self.len() * (self.variables + 1));
        for (_, monomial) in self.terms() {
            exponents.extend_from_slice(monomial);
            exponents.push(degree - monomial::degree(monomial));
        }
        Self::from_sorted(self.variables + 1, self.coefficients.clone(), exponents)
    }

    /// The coefficients of a polynomial in one variable, from the constant term up.
    pub fn dense_coefficients(&self) -> Vec<Integer> {
        let mut dense = vec![Integer::ZERO; self.degree() as usize + 1];
        for (coefficient, monomial) in self.terms() {
            dense[monomial::degree(monomial) as usize] = coefficient.clone();
        }
        dense
    }

    /// The coefficients as a polynomial in `variable`, from the highest power down, with their powers.
    pub fn coefficients_in(&self, variable: usize) -> Vec<(u32, Self)> {
        let mut parts = std::collections::BTreeMap::new();
        let mut rest = vec![0; self.variables];
        for (coefficient, monomial) in self.terms() {
            rest.copy_from_slice(monomial);
            rest[variable] = 0;
            let part =
                parts.entry(monomial[variable]).or_insert_with(|| Self::zero(self.variables));
            part.push(coefficient.clone(), &rest);
        }
        parts.into_iter().rev().collect()
    }
}

/// Term by term from the top, so that a basis sorts by its leading monomials.
impl Ord for Poly {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_term = self.terms().zip(other.terms());
        by_term
            .map(|(a, b)| monomial::degrevlex(a.1, b.1).then_with(|| a.0.cmp(b.0)))
            .find(|ordering| ordering.is_ne())
            .unwrap_or_else(|| self.len().cmp(&other.len()))
    }
}

impl PartialOrd for Poly {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
