//! Integers and rationals of any size.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::format::Fraction;

/// A rational number in lowest terms. It converts from and to Rust's integers, and with the feature
/// `num-bigint` from and to `BigInt` and `BigRational`.
///
/// ```
/// use primdecz::Number;
///
/// let half = Number::fraction(3, -6)?;
/// assert_eq!((half.to_string().as_str(), half.denominator()), ("-1/2", 2.into()));
/// assert_eq!(i64::try_from(&half.numerator())?, -1);
/// assert!(i64::try_from(&half).is_err());
/// # Ok::<(), primdecz::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Number {
    pub(super) numerator: Integer,
    /// Positive.
    pub(super) denominator: Integer,
}

impl Number {
    /// The quotient of two numbers. It fails for a zero denominator.
    pub fn fraction(numerator: impl Into<Self>, denominator: impl Into<Self>) -> Result<Self> {
        let (above, below): (Self, Self) = (numerator.into(), denominator.into());
        if below.numerator.is_zero() {
            return Err(Error::input("division by zero"));
        }
        let (numerator, denominator) =
            (&above.numerator * &below.denominator, &above.denominator * &below.numerator);
        Ok(Self::reduced(
            if denominator.is_negative() { -numerator } else { numerator },
            &denominator.abs(),
        ))
    }

    /// For a positive denominator.
    pub(super) fn reduced(numerator: Integer, denominator: &Integer) -> Self {
        let (numerator, denominator) = Fraction::lowest_terms(numerator, denominator);
        Self { numerator, denominator }
    }

    /// The integer with this magnitude, given by its bytes from the least significant on.
    pub fn from_le_bytes(is_negative: bool, magnitude: &[u8]) -> Self {
        let limb =
            |bytes: &[u8]| bytes.iter().rev().fold(0, |limb, &byte| limb << 8 | u64::from(byte));
        let value = Integer::from_limbs(&Vec::from_iter(magnitude.chunks(8).map(limb)));
        if is_negative { -value } else { value }.into()
    }

    /// The sign and the magnitude of the numerator, as [`from_le_bytes`](Self::from_le_bytes) takes them.
    pub fn numerator_le_bytes(&self) -> (bool, Vec<u8>) {
        self.numerator.with_limbs(|limbs, is_negative| {
            (is_negative, limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect())
        })
    }

    /// The numerator, which has the sign.
    pub fn numerator(&self) -> Self {
        self.numerator.clone().into()
    }

    /// The denominator.
    pub fn denominator(&self) -> Self {
        self.denominator.clone().into()
    }

    /// Whether the denominator is 1.
    pub fn is_integer(&self) -> bool {
        self.denominator.is_one()
    }

    pub(super) fn integer(&self) -> Result<&Integer> {
        self.is_integer()
            .then_some(&self.numerator)
            .ok_or_else(|| Error::input(format!("{self} is no integer")))
    }
}

impl From<Integer> for Number {
    fn from(numerator: Integer) -> Self {
        Self { numerator, denominator: Integer::ONE }
    }
}

impl From<&Self> for Number {
    fn from(number: &Self) -> Self {
        number.clone()
    }
}

macro_rules! convert_words {
    ($($word:ty),*) => {$(
        impl From<$word> for Number {
            fn from(value: $word) -> Self {
                Self::from_le_bytes(value.cmp(&0).is_lt(), &value.abs_diff(0).to_le_bytes())
            }
        }

        impl TryFrom<&Number> for $word {
            type Error = Error;

            fn try_from(number: &Number) -> Result<Self> {
                let misfit = || Error::input(format!("the number does not fit {}", stringify!($word)));
                let value = Some(number.integer()?).filter(|value| value.bits() <= 128).ok_or_else(misfit)?;
                value.to_string().parse().map_err(|_| misfit())
            }
        }
    )*};
}

convert_words!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Reads the like of `-12` and `3/4`.
impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let integer = |part: &str| {
            part.trim().parse::<Integer>().map_err(|error| Error::input(error.to_string()))
        };
        let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
        Self::fraction(integer(numerator)?, integer(denominator)?)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_integer() {
            self.numerator.fmt(out)
        } else {
            write!(out, "{}/{}", self.numerator, self.denominator)
        }
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self}")
    }
}
