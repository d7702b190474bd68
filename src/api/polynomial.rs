//! Elements of a ring.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::{Number, Ring};
use crate::error::Result;
use crate::format::write::{Notation, latex_polynomial};
use crate::format::{Fraction, RingOrder};
use crate::poly::monomial;

/// An element of a [`Ring`].
///
/// It has the operators `+`, `-` and `*`, on values and references and with integers. They panic if the rings
/// differ or the result is too large; [`checked_add`](Self::checked_add) and its like give an error instead.
///
/// ```
/// let ring = primdecz::Ring::integers(["x", "y"])?;
/// let (x, y) = (ring.variable("x")?, ring.variable("y")?);
/// let f = (&x + &y).pow(2)? - 2 * x * y + 1;
/// assert_eq!((f.to_string().as_str(), f.degree()), ("x^2 + y^2 + 1", Some(2)));
/// # Ok::<(), primdecz::Error>(())
/// ```
#[derive(Clone)]
pub struct Polynomial {
    pub(super) ring: Ring,
    pub(super) value: Fraction,
    /// The order in which its terms are shown, unless that is degrevlex.
    pub(super) order: Option<Arc<RingOrder>>,
}

impl Polynomial {
    pub(super) fn new(ring: &Ring, value: Fraction) -> Self {
        Self { ring: ring.clone(), value, order: None }
    }

    /// The ring that it lies in.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// Whether it is zero in its ring.
    pub fn is_zero(&self) -> bool {
        self.value.numerator.is_zero()
            || !self.ring.0.relations.is_empty() && self.canonical().numerator.is_zero()
    }

    /// The terms in the order displayed, each as its coefficient and the exponent of each variable.
    ///
    /// ```
    /// let f = primdecz::Ring::rationals(["x", "y"])?.polynomial("3 - x^2*y/2")?;
    /// let terms: Vec<_> = f.terms().collect();
    /// assert_eq!(terms, [("-1/2".to_owned(), vec![2, 1]), ("3".to_owned(), vec![0, 0])]);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn terms(&self) -> impl Iterator<Item = (String, Vec<u32>)> {
        self.coefficients().map(|(coefficient, exponents)| (coefficient.to_string(), exponents))
    }

    /// Like [`terms`](Self::terms), with each coefficient as a constant polynomial.
    ///
    /// ```
    /// let f = primdecz::Ring::rationals(["x"])?.polynomial("x/2 + 3")?;
    /// let numbers = Vec::from_iter(f.coefficients().filter_map(|(c, _)| c.to_number()));
    /// assert_eq!(numbers, [primdecz::Number::fraction(1, 2)?, 3.into()]);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn coefficients(&self) -> impl Iterator<Item = (Self, Vec<u32>)> {
        let terms = self.ring.0.terms(&self.value, self.order.as_deref()).into_iter();
        terms.map(|(coefficient, exponents)| {
            (Self::new(&self.ring, coefficient), exponents.to_vec())
        })
    }

    /// The terms of its [`numerator`](Self::numerator), as [`Ring::polynomial_from_terms`] takes them: each a
    /// number, and the exponents of the variables and then of the letters.
    pub fn numeric_terms(&self) -> impl Iterator<Item = (Number, Vec<u32>)> {
        let terms = self.value.terms_in(self.order.as_deref());
        terms.map(|(c, monomial)| {
            (Number::reduced(c.clone(), &self.value.denominator), monomial.to_vec())
        })
    }

    /// The polynomial times its [`denominator`](Self::denominator).
    #[must_use]
    pub fn numerator(&self) -> Self {
        Self::new(&self.ring, Fraction { divisor: None, ..self.value.clone() })
    }

    /// The least polynomial in the parameters that clears them from all denominators; else 1.
    #[must_use]
    pub fn denominator(&self) -> Self {
        self.value
            .divisor
            .clone()
            .map_or_else(|| self.ring.one(), |divisor| Self::new(&self.ring, divisor.into()))
    }

    /// Its value, if it is a number. A residue modulo n lies in `0..n`.
    pub fn to_number(&self) -> Option<Number> {
        Some(Number::reduced(self.value.as_constant()?, &self.value.denominator))
    }

    /// The total degree in the variables; `None` for zero.
    pub fn degree(&self) -> Option<u32> {
        let count = self.ring.variables().len();
        self.value
            .numerator
            .terms()
            .map(|(_, exponents)| monomial::degree(&exponents[..count]))
            .max()
    }

    /// The degree in one variable; `None` for zero.
    pub fn degree_in(&self, variable: &str) -> Result<Option<u32>> {
        let position = self.ring.position(variable)?;
        Ok(self.degree().map(|_| self.value.numerator.degree_in(position)))
    }

    /// The first of the [`coefficients`](Self::coefficients) with its exponents; `None` for zero.
    pub fn leading_term(&self) -> Option<(Self, Vec<u32>)> {
        self.coefficients().next()
    }

    /// The polynomial in LaTeX, for use in a formula.
    pub fn to_latex(&self) -> String {
        latex_polynomial(&self.ring.0, &self.value)
    }

    /// What tells it from the other elements of its ring.
    fn canonical(&self) -> Fraction {
        self.ring.element(self.value.clone()).map_or_else(|_| self.value.clone(), |own| own.value)
    }
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.ring == other.ring && self.canonical() == other.canonical()
    }
}

impl Hash for Polynomial {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.canonical().hash(state);
    }
}

impl Eq for Polynomial {}

impl fmt::Display for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Notation::spaced(&self.ring.0, self.order.as_deref()).polynomial(&self.value).fmt(out)
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Polynomial({self})")
    }
}
