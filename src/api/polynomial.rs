//! Elements of a ring.

use std::fmt;
use std::sync::Arc;

use super::Ring;
use crate::format::Fraction;
use crate::format::RingOrder;
use crate::format::write::Notation;

/// A polynomial, as [`Ring::polynomial`] reads it or an operation returns it.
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

    /// Whether it is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.value.numerator.is_zero()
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
        self.value.terms_in(self.order.as_deref()).map(|(coefficient, monomial)| {
            let (numerator, denominator) =
                Fraction::lowest_terms(coefficient.clone(), &self.value.denominator);
            let text = if denominator.is_one() {
                numerator.to_string()
            } else {
                format!("{numerator}/{denominator}")
            };
            (text, monomial.to_vec())
        })
    }
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.ring == other.ring && self.value == other.value
    }
}

impl Eq for Polynomial {}

impl fmt::Display for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Notation::spaced(self.ring.variables(), self.order.as_deref())
            .polynomial(&self.value)
            .fmt(out)
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Polynomial({self})")
    }
}
