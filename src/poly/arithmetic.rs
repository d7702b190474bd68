//! Sums, products and substitution.

use std::cmp::Ordering;

use super::monomial::{self, MAX_DEGREE};
use super::{Poly, PolyRing, Terms};
use crate::error::{Error, Result};
use crate::flint::{Integer, Mpoly, MpolyRing};
use crate::tuning::SMALL_PRODUCT;

impl Poly {
    /// The length of the longest coefficient.
    pub fn coefficient_bits(&self) -> u64 {
        self.coefficients().iter().map(Integer::bits).max().unwrap_or(0)
    }

    /// A bound on the terms of a product, from the degrees in each variable and from the total degree.
    pub fn product_terms(&self, other: &Self) -> u64 {
        let degrees = self
            .degrees()
            .into_iter()
            .zip(other.degrees())
            .map(|(a, b)| f64::from(a) + f64::from(b));
        let (occurring, boxed) =
            degrees.filter(|&d| d > 0.0).fold((0, 1.0), |(n, size), d| (n + 1, size * (d + 1.0)));
        let free = occurring - i32::from(self.is_homogeneous() && other.is_homogeneous());
        let degree = f64::from(self.degree()) + f64::from(other.degree());
        let binomial = monomial::count_up_to(degree, free.max(0) as usize);
        (binomial.min(boxed).ceil() as u64).min(self.len() as u64 * other.len() as u64)
    }

    /// The derivative over Z.
    pub fn derivative(&self, variable: usize) -> Self {
        let coefficients =
            self.terms().map(|(c, monomial)| c * &Integer::from(monomial[variable])).collect();
        let lower =
            |(v, &exponent): (usize, &u32)| exponent.saturating_sub(u32::from(v == variable));
        let exponents =
            self.terms().flat_map(|(_, monomial)| monomial.iter().enumerate().map(lower)).collect();
        Self::from_unsorted(self.variables(), coefficients, exponents)
    }

    /// The polynomial in the variables from `first` on whose product with that part of `monomial` which
    /// lies before them is a part of this one.
    pub fn coefficient_of(&self, monomial: &[u32], first: usize) -> Self {
        let terms = self.filter_terms(|own| own[..first] == monomial[..first]);
        terms
            .map_monomials(self.variables(), |old, new| new[first..].copy_from_slice(&old[first..]))
    }
}

impl PolyRing {
    pub fn add(&self, f: &Poly, g: &Poly) -> Poly {
        let mut sum = Terms::with_capacity(self.variables, f.len() + g.len());
        let (mut left, mut right) = (f.terms().peekable(), g.terms().peekable());
        while let (Some(&(a, m)), Some(&(b, n))) = (left.peek(), right.peek()) {
            let ordering = monomial::degrevlex(m, n);
            match ordering {
                Ordering::Greater => sum.push(a.clone(), m),
                Ordering::Less => sum.push(b.clone(), n),
                Ordering::Equal => sum.push(a + b, m),
            }
            left.next_if(|_| ordering.is_ge());
            right.next_if(|_| ordering.is_le());
        }
        for (coefficient, monomial) in left.chain(right) {
            sum.push(coefficient.clone(), monomial);
        }
        self.image(sum.finish())
    }

    pub fn sub(&self, f: &Poly, g: &Poly) -> Poly {
        self.add(f, &g.map_coefficients(|c| -c))
    }

    pub fn scale(&self, f: &Poly, factor: &Integer) -> Poly {
        self.image(f.map_coefficients(|c| c * factor))
    }

    pub fn mul(&self, f: &Poly, g: &Poly) -> Result<Poly> {
        if u64::from(f.degree()) + u64::from(g.degree()) > MAX_DEGREE {
            return Err(Error::ExponentOverflow);
        }
        if f.is_one() || g.is_one() {
            return Ok(self.image(if f.is_one() { g } else { f }.clone()));
        }
        let size = f.len() * g.len();
        self.control.spend(20 * size)?;
        if size > SMALL_PRODUCT && f.len().min(g.len()) > 1 {
            let flint = self.flint_ring();
            return Ok(self.image(self.poly_of(&(&to_flint(&flint, f) * &to_flint(&flint, g)))?));
        }
        let mut coefficients = Vec::with_capacity(size);
        let mut exponents = Vec::with_capacity(size * self.variables);
        for (a, m) in f.terms() {
            for (b, n) in g.terms() {
                coefficients.push(a * b);
                exponents.extend(m.iter().zip(n).map(|(d, e)| d + e));
            }
        }
        // A single term keeps the order of the other's.
        let collect =
            if f.len() == 1 || g.len() == 1 { Poly::from_sorted } else { Poly::from_unsorted };
        Ok(self.image(collect(self.variables, coefficients, exponents)))
    }

    pub fn pow(&self, f: &Poly, exponent: u32) -> Result<Poly> {
        match exponent {
            0 => Ok(self.one()),
            1 => Ok(f.clone()),
            _ if self.ground.is_field()
                && let Some(p) = self.ground.modulus().and_then(Integer::to_u64)
                && u64::from(exponent).is_multiple_of(p) =>
            {
                self.pow(&self.frobenius(f, p as u32)?, exponent / p as u32)
            }
            _ => {
                let root = self.pow(f, exponent / 2)?;
                let square = self.mul(&root, &root)?;
                if exponent % 2 == 1 { self.mul(&square, f) } else { Ok(square) }
            }
        }
    }

    /// f^p over F_p, without the long powers on the way.
    fn frobenius(&self, f: &Poly, p: u32) -> Result<Poly> {
        if u64::from(f.degree()) * u64::from(p) > MAX_DEGREE {
            return Err(Error::ExponentOverflow);
        }
        let exponents = f.exponents().iter().map(|exponent| exponent * p).collect();
        Ok(self.image(Poly::from_sorted(self.variables, f.coefficients().to_vec(), exponents)))
    }

    pub fn product<'a>(&self, factors: impl IntoIterator<Item = &'a Poly>) -> Result<Poly> {
        factors.into_iter().try_fold(self.one(), |product, factor| self.mul(&product, factor))
    }

    /// The numerator and denominator of the root of a polynomial of degree one in `variable`.
    pub fn root(&self, f: &Poly, variable: usize) -> (Poly, Poly) {
        let constant = f.filter_terms(|monomial| monomial[variable] == 0);
        (
            self.image(constant.map_coefficients(|c| -c)),
            f.coefficients_in(variable).swap_remove(0).1,
        )
    }

    /// `f` at `variable = numerator / denominator`, times the denominator to the degree of `f`.
    pub fn substitute(
        &self,
        f: &Poly,
        variable: usize,
        numerator: &Poly,
        denominator: &Poly,
    ) -> Result<Poly> {
        if f.degree_in(variable) == 0 {
            return Ok(f.clone());
        }
        if numerator.is_zero() && denominator.is_one() {
            return Ok(f.filter_terms(|monomial| monomial[variable] == 0));
        }
        let mut parts = f.coefficients_in(variable).into_iter();
        let Some((mut power, mut value)) = parts.next() else { return Ok(f.clone()) };
        let mut scale = self.one();
        for (next, coefficient) in parts {
            scale = self.mul(&scale, &self.pow(denominator, power - next)?)?;
            value = self.mul(&value, &self.pow(numerator, power - next)?)?;
            value = self.add(&value, &self.mul(&coefficient, &scale)?);
            power = next;
        }
        if power == 0 { Ok(value) } else { self.mul(&value, &self.pow(numerator, power)?) }
    }

    /// FLINT's ring for a prime field, and its ring over Z for every other ground.
    pub(super) fn flint_ring(&self) -> MpolyRing {
        MpolyRing::new(self.variables, self.ground.modulus().filter(|_| self.ground.is_field()))
    }

    pub(super) fn poly_of(&self, f: &Mpoly<'_>) -> Result<Poly> {
        let (coefficients, exponents) = f.terms()?;
        Ok(Poly::from_sorted(self.variables, coefficients, exponents))
    }
}

pub(super) fn to_flint<'ring>(ring: &'ring MpolyRing, f: &Poly) -> Mpoly<'ring> {
    ring.polynomial(f.coefficients(), f.exponents())
}
