//! Conversion between integers, machine words and decimal text.

use std::ffi::{CStr, CString};
use std::fmt;
use std::str::FromStr;

use super::{Integer, SMALL_MAX, ffi};

impl Integer {
    #[inline]
    pub(super) fn from_i128(value: i128) -> Self {
        if (-i128::from(SMALL_MAX)..=i128::from(SMALL_MAX)).contains(&value) {
            return Self(value as i64);
        }
        let mut result = Self::ZERO;
        // SAFETY: the output is a live integer.
        unsafe {
            ffi::pz_int_set_two_words(result.as_mut_ptr(), (value >> 64) as u64, value as u64);
        }
        result
    }

    #[inline]
    pub(crate) fn to_u64(&self) -> Option<u64> {
        self.small().map(i128::from).or_else(|| self.large_word())?.try_into().ok()
    }

    /// The value, if its magnitude fits a word.
    fn large_word(&self) -> Option<i128> {
        (self.bits() <= 64).then(|| {
            // SAFETY: the operand is a live integer of one word.
            let magnitude = i128::from(unsafe { ffi::pz_int_low_word(self.as_ptr()) });
            if self.is_negative() { -magnitude } else { magnitude }
        })
    }
}

macro_rules! from_word {
    ($($word:ty),*) => {$(
        impl From<$word> for Integer {
            #[inline]
            fn from(value: $word) -> Self {
                Self::from_i128(value as i128)
            }
        }
    )*};
}

from_word!(i32, i64, u32, u64, usize);

/// Text that is not an optional sign followed by decimal digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("not a decimal integer")]
pub(crate) struct ParseIntegerError;

impl FromStr for Integer {
    type Err = ParseIntegerError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if let Ok(word) = text.parse::<i64>() {
            return Ok(word.into());
        }
        let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(ParseIntegerError);
        }
        let digits = CString::new(digits).map_err(|_| ParseIntegerError)?;
        let mut magnitude = Self::ZERO;
        // SAFETY: the output is a live integer, and the text is terminated.
        unsafe { ffi::pz_int_set_decimal(magnitude.as_mut_ptr(), digits.as_ptr()) };
        Ok(if text.starts_with('-') { -magnitude } else { magnitude })
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(word) = self.small() {
            return word.fmt(formatter);
        }
        // SAFETY: the operand is a live integer.
        let mut buffer = vec![0u8; unsafe { ffi::pz_int_decimal_size(self.as_ptr()) } as usize];
        // SAFETY: the buffer has room for the sign, the digits and the terminator.
        unsafe { ffi::pz_int_get_decimal(buffer.as_mut_ptr().cast(), self.as_ptr()) };
        let text = CStr::from_bytes_until_nul(&buffer).map_err(|_| fmt::Error)?.to_string_lossy();
        formatter.pad_integral(!self.is_negative(), "", text.trim_start_matches('-'))
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
