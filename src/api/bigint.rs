//! Conversions for `num-bigint` and `num-rational`.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

use super::Number;
use crate::error::{Error, Result};

impl From<&BigInt> for Number {
    fn from(value: &BigInt) -> Self {
        let (sign, magnitude) = value.to_bytes_le();
        Self::from_le_bytes(sign == Sign::Minus, &magnitude)
    }
}

impl From<BigInt> for Number {
    fn from(value: BigInt) -> Self {
        (&value).into()
    }
}

impl From<BigRational> for Number {
    fn from(value: BigRational) -> Self {
        let value = value.reduced();
        Self {
            numerator: Self::from(value.numer()).numerator,
            denominator: Self::from(value.denom()).numerator,
        }
    }
}

impl TryFrom<&Number> for BigInt {
    type Error = Error;

    fn try_from(number: &Number) -> Result<Self> {
        number.integer().map(|_| numerator(number))
    }
}

impl From<&Number> for BigRational {
    fn from(number: &Number) -> Self {
        Self::new_raw(numerator(number), numerator(&number.denominator()))
    }
}

fn numerator(number: &Number) -> BigInt {
    let (is_negative, magnitude) = number.numerator_le_bytes();
    BigInt::from_bytes_le(if is_negative { Sign::Minus } else { Sign::Plus }, &magnitude)
}
