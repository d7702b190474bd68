//! Characteristic polynomials in a finite algebra over F_p(τ), with no fractions.

use rustc_hash::FxHashMap;

use super::berkowitz::{Entry, characteristic_polynomial};
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Big, Domain, Word};
use crate::poly::{Order, Poly, PolyRing, monomial};

/// `coefficient(τ)·lead - tail`, which is zero in the algebra.
struct Rule {
    lead: Vec<u32>,
    coefficient: Poly,
    tail: Poly,
}

/// A numerator, and the power of the common denominator that it stands over.
type Fraction = (Poly, u32);

pub(crate) struct AlgebraOverLine<'a> {
    ring: &'a PolyRing,
    /// The variable τ.
    parameter: usize,
    rules: Vec<Rule>,
    /// A multiple of every leading coefficient.
    denominator: Poly,
    /// The standard monomials, which are free of τ.
    monomials: Vec<Vec<u32>>,
    normal_forms: FxHashMap<Vec<u32>, Fraction>,
}

impl<'a> AlgebraOverLine<'a> {
    /// From nonzero members of an ideal in the variables `bound` and τ, whose quotient is known to
    /// have this `dimension`. `None` unless they leave just so many standard monomials in `order`,
    /// where the `bound` variables come first.
    pub fn new(
        ring: &'a PolyRing,
        members: &[Poly],
        order: &Order,
        (bound, parameter): (&[usize], usize),
        dimension: usize,
    ) -> Result<Option<Self>> {
        let (mut rules, mut denominator) = (Vec::new(), ring.one());
        for f in members {
            let mut lead = f.leading_term_in(order).1.to_vec();
            lead[parameter] = 0;
            let head = f.filter_terms(|m| bound.iter().all(|&v| m[v] == lead[v]));
            let coefficient =
                head.map_monomials(ring.variables, |old, new| new[parameter] = old[parameter]);
            if ring.divide(&denominator, &coefficient)?.is_none() {
                denominator = ring.mul(&denominator, &coefficient)?;
            }
            rules.push(Rule { lead, coefficient, tail: ring.sub(&head, f) });
        }
        let mut monomials = vec![vec![0; ring.variables]];
        for &variable in bound {
            let mut next = 0;
            while next < monomials.len() && monomials.len() <= dimension {
                let mut multiple = monomials[next].clone();
                multiple[variable] += 1;
                if !rules.iter().any(|rule| monomial::divides(&rule.lead, &multiple)) {
                    monomials.push(multiple);
                }
                next += 1;
            }
        }
        let (is_basis, normal_forms) = (monomials.len() == dimension, FxHashMap::default());
        Ok(is_basis.then_some(Self {
            ring,
            parameter,
            rules,
            denominator,
            monomials,
            normal_forms,
        }))
    }

    /// That of the element times a power of the denominator, in one more variable.
    pub fn characteristic_polynomial(&mut self, element: &Poly) -> Result<Poly> {
        let (ring, mut products) = (self.ring, Vec::new());
        for monomial in self.monomials.clone() {
            products.push(self.reduce(&ring.mul(element, &Poly::term(Integer::ONE, monomial))?)?);
        }
        let rows = self.over_common_denominator(products)?.0;
        match ring.ground.modulus().and_then(Integer::to_u64) {
            Some(prime) => self.determinant(&Word::new(prime), &rows),
            None => self.determinant(&Big::of(&ring.ground), &rows),
        }
    }

    /// The determinant of the new variable minus the matrix with these rows.
    fn determinant<D: Domain>(&self, domain: &D, rows: &[Poly]) -> Result<Poly> {
        let positions: FxHashMap<&Vec<u32>, usize> = self.monomials.iter().zip(0..).collect();
        let entry = |(monomial, coefficient): (Vec<u32>, Poly)| -> Entry<D> {
            let dense = coefficient.dense_coefficients();
            (positions[&monomial], dense.iter().map(|c| domain.import(c)).collect())
        };
        let matrix = Vec::from_iter(rows.iter().map(|row| self.parts(row).map(entry).collect()));
        let polynomial = characteristic_polynomial(domain, &matrix, &self.ring.control)?;
        let (last, mut coefficients, mut exponents) = (self.ring.variables, Vec::new(), Vec::new());
        let mut monomial = vec![0; last + 1];
        for (part, power) in polynomial.iter().rev().zip(0..) {
            for (coefficient, degree) in part.iter().zip(0..) {
                (monomial[last], monomial[self.parameter]) = (power, degree);
                coefficients.push(domain.export(coefficient));
                exponents.extend(&monomial);
            }
        }
        Ok(Poly::from_unsorted(last + 1, coefficients, exponents))
    }

    /// The monomials in the bound variables, with their coefficients in F_p[τ].
    fn parts(&self, f: &Poly) -> impl Iterator<Item = (Vec<u32>, Poly)> + use<> {
        let mut parts: FxHashMap<Vec<u32>, Vec<Integer>> = FxHashMap::default();
        for (coefficient, monomial) in f.terms() {
            let mut rest = monomial.to_vec();
            let degree = std::mem::take(&mut rest[self.parameter]) as usize;
            // Terms descend, so the first of each part has its highest degree.
            parts.entry(rest).or_insert_with(|| vec![Integer::ZERO; degree + 1])[degree] =
                coefficient.clone();
        }
        let univariate = |(rest, dense)| (rest, self.ring.univariate(self.parameter, dense));
        Vec::from_iter(parts.into_iter().map(univariate)).into_iter()
    }

    fn reduce(&mut self, f: &Poly) -> Result<Fraction> {
        let (ring, mut summands) = (self.ring, Vec::new());
        for (monomial, coefficient) in self.parts(f) {
            let (numerator, power) = self.normal_form(monomial)?;
            summands.push((ring.mul(&coefficient, &numerator)?, power));
        }
        let (summands, power) = self.over_common_denominator(summands)?;
        Ok((summands.iter().fold(Poly::zero(ring.variables), |sum, f| ring.add(&sum, f)), power))
    }

    fn normal_form(&mut self, monomial: Vec<u32>) -> Result<Fraction> {
        if let Some(known) = self.normal_forms.get(&monomial) {
            return Ok(known.clone());
        }
        let ring = self.ring;
        let Some(rule) = self.rules.iter().find(|rule| monomial::divides(&rule.lead, &monomial))
        else {
            return Ok((Poly::term(Integer::ONE, monomial), 0));
        };
        let shift = monomial::quotient(&monomial, &rule.lead);
        let tail = ring.mul(&rule.tail, &Poly::term(Integer::ONE, shift))?;
        let power = u32::from(!rule.coefficient.is_constant());
        let cofactor = ring.divide(&ring.pow(&self.denominator, power)?, &rule.coefficient)?;
        let tail = ring.mul(&tail, &cofactor.expect("the denominator is a common multiple"))?;
        let (numerator, below) = stacker::maybe_grow(1 << 16, 1 << 20, || self.reduce(&tail))?;
        self.normal_forms.insert(monomial, (numerator.clone(), below + power));
        Ok((numerator, below + power))
    }

    fn over_common_denominator(&self, fractions: Vec<Fraction>) -> Result<(Vec<Poly>, u32)> {
        let highest = fractions.iter().map(|(_, power)| *power).max().unwrap_or(0);
        let expand = |(numerator, power): &Fraction| {
            self.ring.mul(numerator, &self.ring.pow(&self.denominator, highest - power)?)
        };
        Ok((fractions.iter().map(expand).collect::<Result<_>>()?, highest))
    }
}
