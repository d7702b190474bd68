//! Integers of any size. Word-sized values are handled in Rust, without a call into FLINT.

mod arithmetic;
mod convert;
mod division;
mod limbs;
mod primes;

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use super::caches::release_at_thread_exit;
use super::ffi::{self, pz_int};

pub(crate) use primes::{next_prime, square_root_mod};

/// The largest magnitude that is stored in place.
const SMALL_MAX: i64 = (1 << 62) - 1;

/// An owning `fmpz`.
///
/// A value up to [`SMALL_MAX`] in magnitude is always the word itself. Any other is a pointer,
/// tagged so that the word exceeds `SMALL_MAX`.
#[derive(Default)]
#[repr(transparent)]
pub(crate) struct Integer(pz_int);

// `Integer` is `Send` and `Sync` because its field is. That is sound: it owns its digits, FLINT
// never writes through a shared reference, and any thread may free an `fmpz`.

/// A wrapper function that writes a result of two operands.
type Binary = unsafe extern "C" fn(*mut pz_int, *const pz_int, *const pz_int);

impl Integer {
    pub(crate) const ZERO: Self = Self(0);
    pub(crate) const ONE: Self = Self(1);

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        self.0 == 1
    }

    #[inline]
    pub(crate) fn is_negative(&self) -> bool {
        *self < Self::ZERO
    }

    /// The length of the magnitude in bits, which is 0 for zero.
    #[inline]
    pub(crate) fn bits(&self) -> u64 {
        match self.small() {
            Some(a) => u64::from(u64::BITS - a.unsigned_abs().leading_zeros()),
            // SAFETY: the operand is a live integer.
            None => unsafe { ffi::pz_int_bits(self.as_ptr()) },
        }
    }

    #[inline]
    fn small(&self) -> Option<i64> {
        (self.0 <= SMALL_MAX).then_some(self.0)
    }

    #[inline]
    fn both_small(&self, other: &Self) -> Option<(i64, i64)> {
        self.small().zip(other.small())
    }

    #[inline]
    pub(super) fn as_ptr(&self) -> *const pz_int {
        release_at_thread_exit();
        &raw const self.0
    }

    #[inline]
    pub(super) fn as_mut_ptr(&mut self) -> *mut pz_int {
        release_at_thread_exit();
        &raw mut self.0
    }

    /// Returns what `operation` writes.
    ///
    /// # Safety
    /// The operands must meet the operation's preconditions.
    #[inline]
    unsafe fn apply(&self, operation: Binary, other: &Self) -> Self {
        let mut result = Self::ZERO;
        // SAFETY: all three are live integers, and the caller vouches for their values.
        unsafe { operation(result.as_mut_ptr(), self.as_ptr(), other.as_ptr()) };
        result
    }
}

impl Drop for Integer {
    #[inline]
    fn drop(&mut self) {
        if self.small().is_none() {
            // SAFETY: the digits are owned, and never used again.
            unsafe { ffi::pz_int_clear(self.as_mut_ptr()) }
        }
    }
}

impl Clone for Integer {
    #[inline]
    fn clone(&self) -> Self {
        let mut copy = Self::ZERO;
        copy.clone_from(self);
        copy
    }

    #[inline]
    fn clone_from(&mut self, source: &Self) {
        match source.small() {
            Some(a) => *self = Self(a),
            // SAFETY: both are live integers.
            None => unsafe { ffi::pz_int_set(self.as_mut_ptr(), source.as_ptr()) },
        }
    }
}

impl PartialEq for Integer {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 || (self.0.min(other.0) > SMALL_MAX && self.cmp(other).is_eq())
    }
}

impl Eq for Integer {}

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match self.both_small(other) {
            Some((a, b)) => a.cmp(&b),
            // SAFETY: both are live integers.
            None => unsafe { ffi::pz_int_compare(self.as_ptr(), other.as_ptr()) }.cmp(&0),
        }
    }
}

impl PartialOrd for Integer {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Integer {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        const MODULUS: u64 = 0x1e37_79b9_7f4a_7c15;
        state.write_u64(self.small().map_or_else(|| self.rem_u64(MODULUS), i64::cast_unsigned));
    }
}
