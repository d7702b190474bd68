//! Polynomial rings.

use std::fmt::{self, Display};
use std::hash::{Hash, Hasher};
use std::str::FromStr;
use std::sync::Arc;

use super::model::Model;
use super::{CoefficientRing, Ideal, Polynomial, natural_number};
use crate::error::{Error, Result};
use crate::format::read::{self, RingChoice};
use crate::format::{Base, Fraction, NamedRing};

/// A polynomial ring over any [`CoefficientRing`], or a quotient of one. Cloning it is cheap.
///
/// Two rings are equal if they have the same coefficients, and the same variables and relations in the same order.
/// `ZZ/p` and `GF(p)` are the same coefficients for a prime of up to 256 bits.
///
/// ```
/// # use primdecz::Ring;
/// let ring: Ring = "GF(7)[x1..x3]".parse()?;
/// assert_eq!(ring, Ring::prime_field(7, ["x1", "x2", "x3"])?);
/// assert_eq!(ring.coefficient_ring(), "GF(7)");
/// # Ok::<(), primdecz::Error>(())
/// ```
#[derive(Clone)]
pub struct Ring(
    pub(super) Arc<NamedRing>,
    /// That of the zero ideal.
    Arc<Model>,
);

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
        Self::over_base(Base::Integers, variables)
    }

    /// The polynomials over the rationals.
    ///
    /// ```
    /// assert_eq!(primdecz::Ring::rationals(["t"])?.to_string(), "QQ[t]");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn rationals(variables: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        Self::over_base(Base::Rationals, variables)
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
        Self::over_base(Base::prime_field(natural_number(prime)?).map_err(Error::input)?, variables)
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
        Self::over_base(
            Base::integers_mod(natural_number(modulus)?).map_err(Error::input)?,
            variables,
        )
    }

    /// The polynomials over any coefficients.
    pub fn over(
        coefficients: &CoefficientRing,
        variables: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self> {
        let ring = NamedRing::checked(coefficients.checked()?, read::variable_names(variables)?);
        ring.map(Self::new).map_err(Error::input)
    }

    fn over_base(base: Base, variables: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        Ok(Self::new(NamedRing::new(base, read::variable_names(variables)?)))
    }

    /// The quotient by an ideal of this ring. Heights and dimensions are then taken in the quotient.
    ///
    /// ```
    /// let space = primdecz::Ring::integers(["x", "y", "z"])?;
    /// let cone = space.quotient(&space.ideal(["x*y - z^2"])?)?;
    /// assert_eq!(cone, "ZZ[x, y, z]/(x*y - z^2)".parse()?);
    /// assert_eq!(cone.ideal(["x", "z"])?.height()?, Some(1));
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn quotient(&self, ideal: &Ideal) -> Result<Self> {
        self.check_same(ideal.ring())?;
        Ok(Self::new(NamedRing::clone(&self.0).modulo(ideal.generators.iter().cloned())))
    }

    /// The polynomial ring of which this is a quotient; without relations, the ring itself.
    #[must_use]
    pub fn ambient(&self) -> Self {
        Self::new(NamedRing::new(self.0.coefficients.clone(), self.0.variables.clone()))
    }

    /// The relations of a quotient ring, in the [`ambient`](Self::ambient) ring.
    pub fn relations(&self) -> Vec<Polynomial> {
        let ambient = self.ambient();
        self.0.relations.iter().map(|f| Polynomial::new(&ambient, f.clone())).collect()
    }

    /// The coefficients.
    pub fn coefficients(&self) -> CoefficientRing {
        CoefficientRing::of(&self.0.coefficients)
    }

    /// The names of the root or the parameters of the coefficients.
    pub fn letters(&self) -> &[String] {
        self.0.coefficients.letters()
    }

    pub(super) fn zero_ideal(&self) -> Ideal {
        Ideal::new(self, Vec::new()).with_model(self.1.clone())
    }

    pub(super) fn new(ring: NamedRing) -> Self {
        Self(Arc::new(ring), Arc::default())
    }

    /// The name of the coefficients: `ZZ`, `QQ`, or the like of `GF(7)`, `ZZ/12` and `QQ(t)`.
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
        self.element(read::polynomial(text, &self.0)?)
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
        Ok(Ideal::new(self, generators.collect::<Result<Vec<_>>>()?))
    }

    /// The ideal that some polynomials of this ring generate. Nothing is printed or read on the way.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x", "y"])?;
    /// let [x, y] = &ring.generators()[..] else { unreachable!() };
    /// assert_eq!(ring.ideal_of(&[3 * x, x * y - 1])?.to_string(), "(3*x, x*y - 1)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn ideal_of<'a>(
        &self,
        generators: impl IntoIterator<Item = &'a Polynomial>,
    ) -> Result<Ideal> {
        Ok(Ideal::new(self, self.values(generators)?))
    }

    pub(super) fn values<'a>(
        &self,
        list: impl IntoIterator<Item = &'a Polynomial>,
    ) -> Result<Vec<Fraction>> {
        list.into_iter().map(|f| self.check_same(&f.ring).map(|()| f.value.clone())).collect()
    }

    pub(super) fn check_same(&self, other: &Self) -> Result<()> {
        if self == other {
            Ok(())
        } else {
            Err(Error::input(format!("the rings differ: {self} and {other}")))
        }
    }
}

impl PartialEq for Ring {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl Eq for Ring {}

impl Hash for Ring {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.0.base().modulus(), &self.0.names).hash(state);
    }
}

impl FromStr for Ring {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match RingChoice::parse(text)? {
            RingChoice { rank: Some(_), .. } => {
                Err(Error::input("this is a free module, where a ring is needed"))
            }
            RingChoice { ring: Some(ring), .. } => Ok(Self::new(ring)),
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
