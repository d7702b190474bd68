//! Coefficient rings as values.

use std::fmt;
use std::str::FromStr;

use super::Number;
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::format::{Base, Coefficients, Extension, read};
use crate::poly::{Ground, PolyRing};

/// The coefficients of a [`Ring`](super::Ring). [`Ring::over`](super::Ring::over) checks them.
///
/// ```
/// use primdecz::{CoefficientRing, Ring};
///
/// let ring = Ring::over(&"GF(4)".parse()?, ["x"])?;
/// let CoefficientRing::Root { base, name, .. } = ring.coefficients() else { unreachable!() };
/// assert_eq!((*base, name.as_str()), (CoefficientRing::PrimeField(2.into()), "a"));
/// # Ok::<(), primdecz::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CoefficientRing {
    /// `ZZ`.
    Integers,
    /// `QQ`.
    Rationals,
    /// `GF(p)`.
    PrimeField(Number),
    /// `ZZ/n`.
    IntegersMod(Number),
    /// A finite field, a number field or an order.
    Root {
        /// `GF(p)`, `QQ` or `ZZ`.
        base: Box<Self>,
        /// The name of the root.
        name: String,
        /// The coefficients of an irreducible polynomial, from the constant term up. Over `ZZ` it is monic.
        minimal_polynomial: Vec<Number>,
    },
    /// A field of rational functions.
    Parameters {
        /// `GF(p)` or `QQ`.
        base: Box<Self>,
        /// The names of the parameters.
        names: Vec<String>,
    },
}

impl CoefficientRing {
    pub(super) fn of(coefficients: &Coefficients) -> Self {
        let base = match &coefficients.base {
            Base::Integers => Self::Integers,
            Base::Rationals => Self::Rationals,
            Base::PrimeField(prime) => Self::PrimeField(prime.clone().into()),
            Base::IntegersMod(modulus) => Self::IntegersMod(modulus.clone().into()),
        };
        match &coefficients.extension {
            Extension::None => base,
            Extension::Parameters(names) => {
                Self::Parameters { base: base.into(), names: names.clone() }
            }
            Extension::Root(root) => {
                let minimal_polynomial =
                    root.minimal.dense_coefficients().into_iter().map(Number::from).collect();
                Self::Root { base: base.into(), name: root.name.clone(), minimal_polynomial }
            }
        }
    }

    pub(super) fn checked(&self) -> Result<Coefficients> {
        match self {
            Self::Integers => Ok(Base::Integers.into()),
            Self::Rationals => Ok(Base::Rationals.into()),
            Self::PrimeField(prime) => Base::prime_field(prime.integer()?.clone()).map(Base::into),
            Self::IntegersMod(modulus) => {
                Base::integers_mod(modulus.integer()?.clone()).map(Base::into)
            }
            Self::Parameters { base, names } => {
                base.checked()?.with_parameters(read::variable_names(names)?)
            }
            Self::Root { base, name, minimal_polynomial } => {
                let common =
                    minimal_polynomial.iter().fold(Integer::ONE, |all, c| all.lcm(&c.denominator));
                let cleared = minimal_polynomial
                    .iter()
                    .map(|c| &c.numerator * &common.div_exact(&c.denominator));
                let minimal = PolyRing::new(Ground::Integers, 1).univariate(0, cleared.collect());
                base.checked()?.with_root(read::variable_names([name])?.swap_remove(0), &minimal)
            }
        }
        .map_err(Error::input)
    }
}

/// Reads the like of `ZZ/12`, `GF(8)`, `QQ(s, t)` and `QQ[a]/(a^2 + 1)`.
impl FromStr for CoefficientRing {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        read::coefficients(text).map(|coefficients| Self::of(&coefficients))
    }
}

impl fmt::Display for CoefficientRing {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.checked() {
            Ok(coefficients) => coefficients.fmt(out),
            Err(_) => write!(out, "{self:?}"),
        }
    }
}
