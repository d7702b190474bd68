//! Determinants.

use super::{Integer, ffi};

/// The determinant of a non-empty square matrix.
pub(crate) fn determinant(a: &[Vec<Integer>]) -> Integer {
    assert!(!a.is_empty() && a.iter().all(|row| row.len() == a.len()), "the matrix is not square");
    let (entries, mut determinant) = (a.concat(), Integer::ZERO);
    // SAFETY: `Integer` is a transparent `fmpz`, and the array has the stated, non-empty shape.
    unsafe {
        ffi::pz_determinant(determinant.as_mut_ptr(), entries.as_ptr().cast(), a.len() as i64)
    };
    determinant
}
