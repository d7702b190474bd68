//! Integers as words, the least significant first.

use super::{Integer, ffi};

impl Integer {
    /// Passes `read` the words of the magnitude, and whether the integer is negative.
    #[inline]
    pub(crate) fn with_limbs<T>(&self, read: impl FnOnce(&[u64], bool) -> T) -> T {
        if let Some(value) = self.small() {
            return read(&[value.unsigned_abs()], value < 0);
        }
        let mut start = std::ptr::null();
        // SAFETY: the integer is live and not small. Its words stay put while it is borrowed.
        let (limbs, size) = unsafe {
            let size = ffi::pz_int_limbs(&raw mut start, self.as_ptr());
            (std::slice::from_raw_parts(start, size.unsigned_abs() as usize), size)
        };
        read(limbs, size < 0)
    }

    pub(crate) fn from_limbs(limbs: &[u64]) -> Self {
        let mut value = Self::ZERO;
        if !limbs.is_empty() {
            // SAFETY: the output is a live integer, and the array is not empty.
            unsafe { ffi::pz_int_set_limbs(value.as_mut_ptr(), limbs.as_ptr(), limbs.len() as i64) }
        }
        value
    }
}
