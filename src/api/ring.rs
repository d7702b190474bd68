//! Polynomial rings.

use std::fmt::{self, Display};
use std::str::FromStr;
use std::sync::Arc;

use super::{Ideal, Polynomial, natural_number};
use crate::error::{Error, Result};
use crate::format::read::{self, RingChoice};
use crate::format::{Coefficients, NamedRing};

/// A polynomial ring over `ZZ`, `ZZ/n`, `QQ` or `GF(p)`. Cloning it is cheap.
///
/// Two rings are equal if they have the same coefficients and the same variables in the same order.
/// `ZZ/p` and `GF(p)` are the same coefficients for a prime of up to 256 bits.
///
/// ```
/// # use primdecz::Ring;
/// let ring: Ring = "GF(7)[x1..x3]".parse()?;
/// assert_eq!(ring, Ring::prime_field(7, ["x1", "x2", "x3"])?);
/// assert_eq!(ring.coefficient_ring(), "GF(7)");
/// # Ok::<(), primdecz::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Ring(pub(super) Arc<NamedRing>);

impl Ring {
    /// The polynomials over the integers.
    ///
    /// Like the other constructors, it fails if a name is malformed or repeated.
    ///
    /// ```
    /// assert_eq!(primdecz::Ring::integers(["x", "y"])?.to_string(), "ZZ[x, y]");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn integers(variables: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        Self::over(Coefficients::Integers, variables)
    }

    /// The polynomials over the rationals.
    ///
    /// ```
    /// assert_eq!(primdecz::Ring::rationals(["t"])?.to_string(), "QQ[t]");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn rationals(variables: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        Self::over(Coefficients::Rationals, variables)
    }

    /// The polynomials over the field with `prime` elements, for a prime of any size.
    ///
    /// ```
    /// # use primdecz::Ring;
    /// assert!(Ring::prime_field("2^127 - 1", ["x"]).is_ok());
    /// assert!(Ring::prime_field(6, ["x"]).is_err());
    /// ```
    pub fn prime_field(
        prime: impl Display,
        variables: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self> {
        Self::over(
            Coefficients::prime_field(natural_number(prime)?).map_err(Error::input)?,
            variables,
        )
    }

    /// The polynomials over the integers modulo `modulus`, which is at least 2.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers_mod(12, ["x"])?;
    /// assert_eq!(ring.polynomial("15*x")?.to_string(), "3*x");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn integers_mod(
        modulus: impl Display,
        variables: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self> {
        Self::over(
            Coefficients::integers_mod(natural_number(modulus)?).map_err(Error::input)?,
            variables,
        )
    }

    fn over(
        coefficients: Coefficients,
        variables: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self> {
        Ok(Self::new(NamedRing::new(coefficients, read::variable_names(variables)?)))
    }

    pub(super) fn new(ring: NamedRing) -> Self {
        Self(Arc::new(ring))
    }

    /// The name of the coefficients: `ZZ`, `QQ`, or the like of `GF(7)` and `ZZ/12`.
    pub fn coefficient_ring(&self) -> String {
        self.0.coefficients.to_string()
    }

    /// The names of the variables, the largest in a monomial order first.
    pub fn variables(&self) -> &[String] {
        &self.0.variables
    }

    /// Reads a polynomial.
    ///
    /// ```
    /// let ring = primdecz::Ring::rationals(["x", "y"])?;
    /// assert_eq!(ring.polynomial("(x - y/2)^2")?.to_string(), "x^2 - x*y + 1/4*y^2");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn polynomial(&self, text: &str) -> Result<Polynomial> {
        Ok(Polynomial::new(self, read::polynomial(text, &self.0)?))
    }

    /// The ideal with these generators, given as strings or as [`Polynomial`]s.
    ///
    /// Generators are read by the names of their variables, so this also carries the generators of an
    /// ideal into another ring.
    ///
    /// ```
    /// # use primdecz::Ring;
    /// let ideal = Ring::integers(["x"])?.ideal(["x^2 + 1"])?;
    /// let modulo_5 = Ring::prime_field(5, ["x"])?.ideal(ideal.generators())?;
    /// assert!(ideal.is_prime()? && !modulo_5.is_prime()?);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn ideal(&self, generators: impl IntoIterator<Item = impl Display>) -> Result<Ideal> {
        let generators = generators.into_iter().map(|f| read::polynomial(&f.to_string(), &self.0));
        Ok(Ideal::new(self, generators.collect::<Result<_>>()?))
    }

    pub(super) fn check_same(&self, other: &Self) -> Result<()> {
        if self == other {
            Ok(())
        } else {
            Err(Error::input(format!("the rings differ: {self} and {other}")))
        }
    }
}

impl FromStr for Ring {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match RingChoice::parse(text)? {
            RingChoice { coefficients: Some(coefficients), variables: Some(variables) } => {
                Ok(Self::new(NamedRing::new(coefficients, variables)))
            }
            _ => Err(Error::input("a ring needs its variables, as in `ZZ[x, y]`")),
        }
    }
}

impl Display for Ring {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl fmt::Debug for Ring {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Ring({self})")
    }
}
