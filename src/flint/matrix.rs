//! Exact linear systems over the rationals.

use super::{Integer, ffi};

/// The matrix `x` and the least `d > 0` with `a * x = d * b`, or `None` if `a` is singular.
///
/// Matrices are lists of rows; `a` is square. Past small sizes, the cost follows the size of the
/// solution rather than a bound on it.
pub(crate) fn solve(
    a: &[Vec<Integer>],
    b: &[Vec<Integer>],
) -> Option<(Vec<Vec<Integer>>, Integer)> {
    let (n, k) = (a.len(), b.first().map_or(0, Vec::len));
    assert!(a.iter().all(|row| row.len() == n), "the matrix is not square");
    assert!(b.len() == n && b.iter().all(|row| row.len() == k), "the shapes do not match");
    if n == 0 {
        return Some((Vec::new(), Integer::ONE));
    }
    if k == 0 {
        // FLINT would not look at `a`.
        return solve(a, &vec![vec![Integer::ZERO]; n]).map(|(_, d)| (b.to_vec(), d));
    }
    let (a, b) = (a.concat(), b.concat());
    let (mut x, mut d) = (vec![Integer::ZERO; n * k], Integer::ZERO);
    // SAFETY: `Integer` is a transparent `fmpz`, and the arrays have the stated, non-empty shapes.
    let regular = unsafe {
        let (a, b) = (a.as_ptr().cast(), b.as_ptr().cast());
        ffi::pz_solve(x.as_mut_ptr().cast(), d.as_mut_ptr(), a, b, n as i64, k as i64)
    };
    let mut entries = x.into_iter();
    (regular != 0).then(|| ((0..n).map(|_| entries.by_ref().take(k).collect()).collect(), d))
}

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
