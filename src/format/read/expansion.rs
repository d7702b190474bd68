//! Multiplying out, within a budget.

use super::limits::{Budget, Refusal, check_integer_bits};
use crate::flint::Integer;
use crate::format::{Coefficients, Fraction, NamedRing};
use crate::poly::monomial::{self, MAX_DEGREE};
use crate::poly::{Ground, Poly, PolyRing};

/// A product being read. Numbers and variables, the usual factors, need no polynomial arithmetic.
pub(super) struct Product {
    numerator: Integer,
    denominator: Integer,
    monomial: Vec<u32>,
    degree: u64,
    /// The product of the factors with several terms.
    sums: Option<Poly>,
}

impl Product {
    pub fn new(variables: usize) -> Self {
        let (numerator, denominator) = (Integer::ONE, Integer::ONE);
        Self { numerator, denominator, monomial: vec![0; variables], degree: 0, sums: None }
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

    fn raise_degree(&mut self, by: u64) -> Result<(), Refusal> {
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
    numerators: Vec<Integer>,
    denominators: Vec<Integer>,
    exponents: Vec<u32>,
}

pub(super) struct Expansion<'a> {
    pub ring: &'a NamedRing,
    pub budget: &'a mut Budget,
}

impl Expansion<'_> {
    pub fn times_integer(
        &mut self,
        product: &mut Product,
        factor: &Integer,
    ) -> Result<(), Refusal> {
        product.numerator = self.integer_product(&product.numerator, factor)?;
        Ok(())
    }

    /// Multiplies by a product of numbers and variables.
    pub fn times_term(&mut self, product: &mut Product, term: Product) -> Result<(), Refusal> {
        product.denominator = self.integer_product(&product.denominator, &term.denominator)?;
        for variable in monomial::support(&term.monomial) {
            product.times_variable(variable, term.monomial[variable].into())?;
        }
        self.times_integer(product, &term.numerator)
    }

    pub fn times(&mut self, product: &mut Product, factor: Fraction) -> Result<(), Refusal> {
        product.denominator = self.integer_product(&product.denominator, &factor.denominator)?;
        if let Some(constant) = factor.as_constant() {
            return self.times_integer(product, &constant);
        }
        product.raise_degree(factor.numerator.degree().into())?;
        product.sums = Some(match &product.sums {
            Some(sums) => self.polynomial_product(sums, &factor.numerator)?,
            None => factor.numerator,
        });
        Ok(())
    }

    pub fn divide(&mut self, product: &mut Product, divisor: &Fraction) -> Result<(), Refusal> {
        let coefficients = &self.ring.coefficients;
        if *coefficients == Coefficients::Integers {
            return Err(
                "there is no division over ZZ; clear the denominator, or work over QQ".into()
            );
        }
        let value =
            divisor.as_constant().ok_or("only division by a constant gives a polynomial")?;
        if value.is_zero() {
            return Err(format!("division by zero in {coefficients}"));
        }
        let Some(modulus) = coefficients.modulus() else {
            product.denominator = self.integer_product(&product.denominator, &value)?;
            return self.times_integer(product, &divisor.denominator);
        };
        self.charge_gcds(1, modulus.bits(), value.bits())?;
        let inverse = value.inverse_mod(modulus);
        self.times_integer(
            product,
            &inverse.ok_or_else(|| format!("the divisor is no unit in {coefficients}"))?,
        )
    }

    pub fn power(&mut self, base: &Fraction, exponent: u64) -> Result<Fraction, Refusal> {
        check_degree(u64::from(base.numerator.degree()).saturating_mul(exponent))?;
        let mut power = Fraction::from(self.integers().one());
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.unreduced_product(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.unreduced_product(&power, base)?;
            }
        }
        Ok(power)
    }

    pub fn add(&mut self, sum: &mut Sum, product: Product) -> Result<(), Refusal> {
        let Product { numerator, denominator, monomial, sums, .. } = product;
        let Some(sums) = sums else {
            self.budget.store(1, monomial.len(), numerator.bits() + denominator.bits())?;
            sum.numerators.push(numerator);
            sum.denominators.push(denominator);
            sum.exponents.extend(monomial);
            return Ok(());
        };
        let terms = self.polynomial_product(&sums, &Poly::term(numerator, monomial))?;
        self.budget.store(terms.len() as u64, 0, denominator.bits())?;
        sum.numerators.extend_from_slice(terms.coefficients());
        sum.denominators.resize(sum.numerators.len(), denominator);
        sum.exponents.extend_from_slice(terms.exponents());
        Ok(())
    }

    pub fn total(&mut self, mut sum: Sum) -> Result<Fraction, Refusal> {
        if let Some(modulus) = self.ring.coefficients.modulus() {
            // The residue of a short negative number is as long as the modulus.
            let negatives = sum.numerators.iter().filter(|numerator| numerator.is_negative());
            self.budget.widen(negatives.count() as u64, modulus.bits())?;
        }
        let mut common = Integer::ONE;
        for denominator in sum.denominators.iter().filter(|denominator| !denominator.is_one()) {
            self.budget.multiply(1, common.bits(), denominator.bits())?;
            let missing = denominator.div_exact(&denominator.gcd(&common));
            self.budget.widen(sum.numerators.len() as u64, missing.bits() - 1)?;
            common = self.integer_product(&common, &missing)?;
        }
        for (numerator, denominator) in sum.numerators.iter_mut().zip(&sum.denominators) {
            if *denominator != common {
                *numerator = self.integer_product(numerator, &common.div_exact(denominator))?;
            }
        }
        let numerator =
            Poly::from_unsorted(self.ring.variables.len(), sum.numerators, sum.exponents);
        self.charge_gcds(1, common.bits(), coefficient_bits(&numerator))?;
        Ok(Fraction::new(self.reduce(numerator), common))
    }

    /// Charges for a copy of a named polynomial.
    pub fn copy(&mut self, f: &Fraction) -> Result<Fraction, Refusal> {
        let bits = coefficient_bits(&f.numerator) + f.denominator.bits();
        self.budget.store(f.numerator.len() as u64 + 1, self.ring.variables.len(), bits)?;
        Ok(f.clone())
    }

    fn charge_gcds(&mut self, count: u64, bits: u64, other_bits: u64) -> Result<(), Refusal> {
        self.budget.multiply(
            count * u64::from((bits.min(other_bits) / 64 + 2).ilog2()),
            bits,
            other_bits,
        )
    }

    pub fn unreduced_product(&mut self, f: &Fraction, g: &Fraction) -> Result<Fraction, Refusal> {
        Ok(Fraction {
            numerator: self.polynomial_product(&f.numerator, &g.numerator)?,
            denominator: self.integer_product(&f.denominator, &g.denominator)?,
        })
    }

    fn integer_product(&mut self, a: &Integer, b: &Integer) -> Result<Integer, Refusal> {
        self.budget.multiply(1, a.bits(), b.bits())?;
        let product = a * b;
        check_integer_bits(product.bits())?;
        Ok(match self.ring.coefficients.modulus() {
            Some(modulus) => product.modulo(modulus),
            None => product,
        })
    }

    fn polynomial_product(&mut self, f: &Poly, g: &Poly) -> Result<Poly, Refusal> {
        /// Sorting and converting a term of the result costs about this many products.
        const STEPS_PER_TERM: u64 = 12;
        let products = f.len() as u64 * g.len() as u64;
        let (bits, other_bits) = (coefficient_bits(f), coefficient_bits(g));
        check_integer_bits((bits + other_bits).saturating_sub(1))?;
        let terms = products.min(monomials_within_reach(f, g));
        self.budget.multiply(products, bits, other_bits)?;
        self.budget.multiply(terms.saturating_mul(STEPS_PER_TERM), 0, 0)?;
        self.budget.store(terms, f.variables(), bits + other_bits)?;
        let product = self.integers().mul(f, g).map_err(|error| error.to_string())?;
        Ok(self.reduce(product))
    }

    fn integers(&self) -> PolyRing {
        self.ring.engine.over(Ground::Integers)
    }

    fn reduce(&self, f: Poly) -> Poly {
        match self.ring.coefficients.modulus() {
            Some(modulus) => f.map_coefficients(|c| c.modulo(modulus)),
            None => f,
        }
    }
}

fn coefficient_bits(f: &Poly) -> u64 {
    f.coefficients().iter().map(Integer::bits).max().unwrap_or(0)
}

/// A bound on the terms of `f·g`, from the degrees in each variable and from the total degree.
fn monomials_within_reach(f: &Poly, g: &Poly) -> u64 {
    let degrees =
        f.degrees().into_iter().zip(g.degrees()).map(|(a, b)| f64::from(a) + f64::from(b));
    let (occurring, boxed) =
        degrees.filter(|&d| d > 0.0).fold((0, 1.0), |(n, size), d| (n + 1, size * (d + 1.0)));
    let free = occurring - i32::from(f.is_homogeneous() && g.is_homogeneous());
    let degree = f64::from(f.degree()) + f64::from(g.degree());
    let binomial: f64 = (1..=free).map(|k| (degree + f64::from(k)) / f64::from(k)).product();
    binomial.min(boxed).ceil() as u64
}
