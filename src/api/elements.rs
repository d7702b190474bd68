//! The polynomials that a ring hands out.

use super::{Number, Polynomial, Ring};
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::format::Fraction;
use crate::poly::Poly;
use crate::poly::monomial::MAX_DEGREE;

impl Ring {
    /// The polynomial 0.
    pub fn zero(&self) -> Polynomial {
        Polynomial::new(self, Poly::zero(self.0.names.len()).into())
    }

    /// The polynomial 1.
    pub fn one(&self) -> Polynomial {
        Polynomial::new(self, self.0.engine.one().into())
    }

    /// A constant. It fails for a fraction whose denominator has no inverse in the ring.
    ///
    /// ```
    /// # use primdecz::{Number, Ring};
    /// let half = Number::fraction(1, 2)?;
    /// assert_eq!(Ring::prime_field(7, ["x"])?.constant(&half)?.to_string(), "4");
    /// assert!(Ring::integers(["x"])?.constant(&half).is_err());
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn constant(&self, value: impl Into<Number>) -> Result<Polynomial> {
        self.polynomial_from_terms([(value, vec![0; self.variables().len()])])
    }

    /// The variable of this name, or the root or parameter.
    pub fn variable(&self, name: &str) -> Result<Polynomial> {
        let position = self.0.position(name).ok_or_else(|| self.no_variable(name))?;
        self.element(self.0.fraction(self.0.engine.variable(position), &self.0.engine.one())?)
    }

    /// The variables as polynomials.
    pub fn generators(&self) -> Vec<Polynomial> {
        (0..self.variables().len())
            .map(|index| Polynomial::new(self, self.0.engine.variable(index).into()))
            .collect()
    }

    /// The sum of some terms, each a number and the exponents of the variables. Those of the
    /// [`letters`](Self::letters) may follow.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x", "y"])?;
    /// assert_eq!(ring.polynomial_from_terms([(3, [2, 1]), (-1, [0, 0])])?.to_string(), "3*x^2*y - 1");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn polynomial_from_terms(
        &self,
        terms: impl IntoIterator<Item = (impl Into<Number>, impl AsRef<[u32]>)>,
    ) -> Result<Polynomial> {
        let (named, width) = (&self.0, self.0.names.len());
        let (mut numbers, mut exponents) = (Vec::<Number>::new(), Vec::new());
        for (number, monomial) in terms {
            let monomial = monomial.as_ref();
            if monomial.len() != named.variables.len() && monomial.len() != width {
                return Err(Error::input(format!(
                    "a term has {} exponents, in {self}",
                    monomial.len()
                )));
            }
            if monomial.iter().map(|&exponent| u64::from(exponent)).sum::<u64>() > MAX_DEGREE {
                return Err(Error::ExponentOverflow);
            }
            numbers.push(number.into());
            exponents.extend_from_slice(monomial);
            exponents.resize(numbers.len() * width, 0);
        }
        let common = numbers.iter().fold(Integer::ONE, |all, number| all.lcm(&number.denominator));
        let cleared =
            numbers.iter().map(|number| &number.numerator * &common.div_exact(&number.denominator));
        let mut value = named.fraction(
            Poly::from_unsorted(width, cleared.collect(), exponents),
            &named.engine.one(),
        )?;
        if !common.is_one() {
            value = named.product(
                &value,
                &named.inverse(&named.residues(named.engine.constant(common)).into())?,
            )?;
        }
        self.element(value)
    }

    /// In a quotient ring, the normal form.
    pub(super) fn element(&self, value: Fraction) -> Result<Polynomial> {
        if self.0.relations.is_empty() {
            return Ok(Polynomial::new(self, value));
        }
        Ok(Polynomial::new(self, self.zero_ideal().remainder(&[value])?.swap_remove(0)))
    }

    /// The position of a variable that is no letter.
    pub(super) fn position(&self, name: &str) -> Result<usize> {
        self.0
            .position(name)
            .filter(|&position| position < self.variables().len())
            .ok_or_else(|| self.no_variable(name))
    }

    fn no_variable(&self, name: &str) -> Error {
        Error::input(format!("`{name}` is no variable of {self}"))
    }
}
