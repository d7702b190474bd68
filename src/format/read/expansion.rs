//! Multiplying out, within a budget.

use super::limits::{Budget, Refusal, check_integer_bits};
use super::partial::{Product, Sum, check_degree};
use crate::flint::Integer;
use crate::format::{Base, Fraction, NamedRing};
use crate::poly::{Ground, Poly, PolyRing, monomial};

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
        product.divisor = self.divisor_product(&product.divisor, &term.divisor)?;
        for variable in monomial::support(&term.monomial) {
            product.times_variable(variable, term.monomial[variable].into())?;
        }
        self.times_integer(product, &term.numerator)
    }

    pub fn times(&mut self, product: &mut Product, factor: Fraction) -> Result<(), Refusal> {
        product.denominator = self.integer_product(&product.denominator, &factor.denominator)?;
        product.divisor = self.divisor_product(&product.divisor, &factor.divisor)?;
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
        if coefficients.base == Base::Integers {
            return Err(
                "there is no division over ZZ; clear the denominator, or work over QQ".into()
            );
        }
        let Some(value) = divisor.as_constant() else {
            let (degree, bits) =
                (u64::from(divisor.numerator.degree()), divisor.numerator.coefficient_bits());
            let root = coefficients.root().map_or(0, |root| u64::from(root.minimal.degree()));
            self.budget.multiply(root * degree, root * bits, root * bits)?;
            let inverse = self.ring.inverse(divisor).map_err(|error| error.to_string())?;
            return self.times(product, inverse);
        };
        if value.is_zero() {
            return Err(format!("division by zero in {coefficients}"));
        }
        let Some(modulus) = coefficients.base.modulus() else {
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
        let Product { numerator, denominator, monomial, sums, divisor, .. } = product;
        if divisor.is_some() {
            let sums = sums.unwrap_or_else(|| self.integers().one());
            let numerator = self.polynomial_product(&sums, &Poly::term(numerator, monomial))?;
            sum.quotients.push(Fraction { numerator, denominator, divisor });
            return Ok(());
        }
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
        if let Some(modulus) = self.ring.base().modulus() {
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
        let numerator = Poly::from_unsorted(self.ring.names.len(), sum.numerators, sum.exponents);
        self.charge_gcds(1, common.bits(), numerator.coefficient_bits())?;
        let mut total = Fraction::new(self.reduce(numerator), common);
        if self.ring.letters() > 0 {
            total = self.in_lowest_terms(&total)?;
        }
        for quotient in &sum.quotients {
            total = self.sum(&total, quotient)?;
        }
        Ok(total)
    }

    pub fn sum(&mut self, f: &Fraction, g: &Fraction) -> Result<Fraction, Refusal> {
        let (own, other) = (f.whole_denominator(), g.whole_denominator());
        let (left, right) = (
            self.polynomial_product(&f.numerator, &other)?,
            self.polynomial_product(&g.numerator, &own)?,
        );
        let denominator = self.integer_product(&f.denominator, &g.denominator)?;
        let divisor = self.divisor_product(&f.divisor, &g.divisor)?;
        self.in_lowest_terms(&Fraction {
            numerator: self.integers().add(&left, &right),
            denominator,
            divisor,
        })
    }

    /// Also reduces the powers of a root, one degree at a time.
    pub fn in_lowest_terms(&mut self, f: &Fraction) -> Result<Fraction, Refusal> {
        if let Some(root) = self.ring.coefficients.root() {
            let excess = f
                .numerator
                .degree_in(self.ring.variables.len())
                .saturating_sub(root.minimal.degree() - 1);
            let steps = u64::from(excess) * f.numerator.len().max(root.minimal.len()) as u64;
            let growth = if self.ring.base().modulus().is_some() { 0 } else { u64::from(excess) };
            self.budget.multiply(steps, growth * root.minimal.coefficient_bits(), 0)?;
        }
        if let Some(divisor) = &f.divisor {
            self.budget.multiply(
                u64::from(divisor.degree()) * u64::from(f.numerator.degree()),
                0,
                0,
            )?;
        }
        self.ring
            .fraction(f.numerator.clone(), &f.whole_denominator())
            .map_err(|error| error.to_string())
    }

    fn divisor_product(
        &mut self,
        f: &Option<Poly>,
        g: &Option<Poly>,
    ) -> Result<Option<Poly>, Refusal> {
        match (f, g) {
            (Some(f), Some(g)) => self.polynomial_product(f, g).map(Some),
            _ => Ok(f.as_ref().or(g.as_ref()).cloned()),
        }
    }

    /// Charges for a copy of a named polynomial.
    pub fn copy(&mut self, f: &Fraction) -> Result<Fraction, Refusal> {
        let bits = f.numerator.coefficient_bits() + f.denominator.bits();
        self.budget.store(f.numerator.len() as u64 + 1, self.ring.names.len(), bits)?;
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
            divisor: self.divisor_product(&f.divisor, &g.divisor)?,
        })
    }

    fn integer_product(&mut self, a: &Integer, b: &Integer) -> Result<Integer, Refusal> {
        self.budget.multiply(1, a.bits(), b.bits())?;
        let product = a * b;
        check_integer_bits(product.bits())?;
        Ok(match self.ring.base().modulus() {
            Some(modulus) => product.modulo(modulus),
            None => product,
        })
    }

    fn polynomial_product(&mut self, f: &Poly, g: &Poly) -> Result<Poly, Refusal> {
        /// Sorting and converting a term of the result costs about this many products.
        const STEPS_PER_TERM: u64 = 12;
        let products = f.len() as u64 * g.len() as u64;
        let (bits, other_bits) = (f.coefficient_bits(), g.coefficient_bits());
        check_integer_bits((bits + other_bits).saturating_sub(1))?;
        let terms = f.product_terms(g);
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
        match self.ring.base().modulus() {
            Some(modulus) => f.map_coefficients(|c| c.modulo(modulus)),
            None => f,
        }
    }
}
