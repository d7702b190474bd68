//! Sparse polynomials with integer coefficients, and what needs no ground ring.

use std::cmp::Ordering;
use std::sync::Arc;

use super::{Order, monomial};
use crate::flint::Integer;

/// A polynomial: distinct monomials in descending degrevlex order, with nonzero coefficients.
/// Clones share their terms.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Poly(Arc<Terms>);

/// The terms of a polynomial, while they are being listed from the largest down.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Terms {
    variables: usize,
    coefficients: Vec<Integer>,
    exponents: Vec<u32>,
}

impl Terms {
    pub fn with_capacity(variables: usize, terms: usize) -> Self {
        Self {
            variables,
            coefficients: Vec::with_capacity(terms),
            exponents: Vec::with_capacity(terms * variables),
        }
    }

    /// Appends a term below all others, unless it is zero.
    pub fn push(&mut self, coefficient: Integer, monomial: &[u32]) {
        if !coefficient.is_zero() {
            self.coefficients.push(coefficient);
            self.exponents.extend_from_slice(monomial);
        }
    }

    pub fn finish(self) -> Poly {
        Poly(Arc::new(self))
    }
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
        Terms { variables, coefficients, exponents }.finish()
    }

    /// From terms in any order. Like terms are added.
    pub fn from_unsorted(
        variables: usize,
        mut coefficients: Vec<Integer>,
        exponents: Vec<u32>,
    ) -> Self {
        let monomial = |index: usize| &exponents[index * variables..][..variables];
        if (1..coefficients.len())
            .all(|i| monomial::degrevlex(monomial(i - 1), monomial(i)).is_gt())
            && !coefficients.iter().any(Integer::is_zero)
        {
            return Self::from_sorted(variables, coefficients, exponents);
        }
        let mut ranking: Vec<(u32, usize)> =
            (0..coefficients.len()).map(|i| (monomial::degree(monomial(i)), i)).collect();
        let reversed = |index: usize| monomial(index).iter().rev();
        ranking.sort_by(|a, b| b.0.cmp(&a.0).then_with(|| reversed(a.1).cmp(reversed(b.1))));
        let mut sorted = Terms::with_capacity(variables, ranking.len());
        for like in ranking.chunk_by(|a, b| a.0 == b.0 && monomial(a.1) == monomial(b.1)) {
            let sum = like.iter().map(|&(_, index)| std::mem::take(&mut coefficients[index])).sum();
            sorted.push(sum, monomial(like[0].1));
        }
        sorted.finish()
    }

    pub fn variables(&self) -> usize {
        self.0.variables
    }

    /// The number of terms.
    pub fn len(&self) -> usize {
        self.0.coefficients.len()
    }

    pub fn is_zero(&self) -> bool {
        self.0.coefficients.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.degree() == 0
    }

    pub fn is_one(&self) -> bool {
        self.len() == 1 && self.is_constant() && self.0.coefficients[0].is_one()
    }

    /// Whether exactly one variable occurs.
    pub fn is_univariate(&self) -> bool {
        occurring([self]).len() == 1
    }

    pub fn is_homogeneous(&self) -> bool {
        self.is_zero() || monomial::degree(self.monomial(self.len() - 1)) == self.degree()
    }

    pub fn coefficients(&self) -> &[Integer] {
        &self.0.coefficients
    }

    pub fn exponents(&self) -> &[u32] {
        &self.0.exponents
    }

    pub fn monomial(&self, index: usize) -> &[u32] {
        &self.0.exponents[index * self.0.variables..][..self.0.variables]
    }

    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Integer, &[u32])> + Clone {
        (0..self.len()).map(|index| (&self.0.coefficients[index], self.monomial(index)))
    }

    /// The degrevlex leading monomial of a nonzero polynomial.
    pub fn leading_monomial(&self) -> &[u32] {
        self.monomial(0)
    }

    /// The degrevlex leading coefficient of a nonzero polynomial.
    pub fn leading_coefficient(&self) -> &Integer {
        &self.0.coefficients[0]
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
        (&self.0.coefficients[index], self.monomial(index))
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
        let mut degrees = vec![0; self.0.variables];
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
        for coefficient in &self.0.coefficients {
            content = content.gcd(coefficient);
            if content.is_one() {
                break;
            }
        }
        content
    }

    pub fn map_coefficients(&self, map: impl FnMut(&Integer) -> Integer) -> Self {
        let coefficients = Vec::from_iter(self.coefficients().iter().map(map));
        if !coefficients.iter().any(Integer::is_zero) {
            return Self::from_sorted(self.0.variables, coefficients, self.exponents().to_vec());
        }
        let mut image = Terms::with_capacity(self.0.variables, self.len());
        for (coefficient, (_, monomial)) in coefficients.into_iter().zip(self.terms()) {
            image.push(coefficient, monomial);
        }
        image.finish()
    }

    /// Rewrites each monomial into a zeroed one in `variables` variables.
    pub fn map_monomials(&self, variables: usize, mut map: impl FnMut(&[u32], &mut [u32])) -> Self {
        let mut exponents = vec![0; self.len() * variables];
        for (index, (_, monomial)) in self.terms().enumerate() {
            map(monomial, &mut exponents[index * variables..][..variables]);
        }
        Self::from_unsorted(variables, self.0.coefficients.clone(), exponents)
    }

    /// The terms whose monomials pass the test.
    pub fn filter_terms(&self, mut keep: impl FnMut(&[u32]) -> bool) -> Self {
        let mut part = Terms::with_capacity(self.0.variables, 0);
        for (coefficient, monomial) in self.terms().filter(|(_, monomial)| keep(monomial)) {
            part.push(coefficient.clone(), monomial);
        }
        part.finish()
    }

    /// Appends unused variables, or sets the last ones to 1.
    pub fn resized(&self, variables: usize) -> Self {
        let common = variables.min(self.0.variables);
        self.map_monomials(variables, |old, new| new[..common].copy_from_slice(&old[..common]))
    }

    /// Homogenizes with a new last variable.
    pub fn homogenized(&self) -> Self {
        let degree = self.degree();
        let mut exponents = Vec::with_capacity(self.len() * (self.0.variables + 1));
        for (_, monomial) in self.terms() {
            exponents.extend_from_slice(monomial);
            exponents.push(degree - monomial::degree(monomial));
        }
        Self::from_sorted(self.0.variables + 1, self.0.coefficients.clone(), exponents)
    }

    /// With the variables in the opposite order.
    pub fn reversed(&self) -> Self {
        self.map_monomials(self.variables(), |old, new| {
            new.copy_from_slice(old);
            new.reverse();
        })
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
        let mut rest = vec![0; self.0.variables];
        for (coefficient, monomial) in self.terms() {
            rest.copy_from_slice(monomial);
            rest[variable] = 0;
            let part = parts
                .entry(monomial[variable])
                .or_insert_with(|| Terms::with_capacity(self.0.variables, 0));
            part.push(coefficient.clone(), &rest);
        }
        parts.into_iter().rev().map(|(power, part)| (power, part.finish())).collect()
    }
}

/// The terms of some polynomials, all together.
pub(crate) fn term_count(polynomials: &[Poly]) -> usize {
    polynomials.iter().map(Poly::len).sum()
}

/// The variables that occur in some polynomials, ascending.
pub(crate) fn occurring<'a>(polynomials: impl IntoIterator<Item = &'a Poly>) -> Vec<usize> {
    let mut occurs = Vec::new();
    for (_, monomial) in polynomials.into_iter().flat_map(Poly::terms) {
        occurs.resize(monomial.len(), false);
        occurs.iter_mut().zip(monomial).for_each(|(occurs, &exponent)| *occurs |= exponent > 0);
    }
    (0..occurs.len()).filter(|&variable| occurs[variable]).collect()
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
