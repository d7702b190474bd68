//! Division, gcds and residues. A zero divisor or modulus panics.

use super::{Integer, ffi};

impl Integer {
    /// The quotient by a divisor of this number.
    #[inline]
    pub(crate) fn div_exact(&self, divisor: &Self) -> Self {
        assert!(!divisor.is_zero(), "division by zero");
        debug_assert!(divisor.divides(self), "inexact division");
        match self.both_small(divisor) {
            Some((a, b)) => Self(a / b),
            // SAFETY: the divisor is not zero.
            None => unsafe { self.apply(ffi::pz_int_div_exact, divisor) },
        }
    }

    /// The quotient rounded down, and the remainder, which has the sign of the divisor.
    #[inline]
    pub(crate) fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        assert!(!divisor.is_zero(), "division by zero");
        if let Some((a, b)) = self.both_small(divisor) {
            let (q, r) = (a / b, a % b);
            let rounded_up = r != 0 && (r < 0) != (b < 0);
            return if rounded_up { (Self(q - 1), Self(r + b)) } else { (Self(q), Self(r)) };
        }
        let (mut q, mut r) = (Self::ZERO, Self::ZERO);
        // SAFETY: all four are live integers, and the divisor is not zero.
        unsafe {
            ffi::pz_int_div_rem(q.as_mut_ptr(), r.as_mut_ptr(), self.as_ptr(), divisor.as_ptr());
        }
        (q, r)
    }

    /// The residue in `0..|modulus|`.
    #[inline]
    pub(crate) fn modulo(&self, modulus: &Self) -> Self {
        assert!(!modulus.is_zero(), "division by zero");
        match self.both_small(modulus) {
            Some((a, m)) => Self(a.rem_euclid(m)),
            // SAFETY: the modulus is not zero.
            None => unsafe { self.apply(ffi::pz_int_mod, modulus) },
        }
    }

    /// The residue in `0..modulus`.
    #[inline]
    pub(crate) fn rem_u64(&self, modulus: u64) -> u64 {
        assert!(modulus != 0, "division by zero");
        match self.small() {
            Some(a) => {
                let r = a.unsigned_abs() % modulus;
                if a < 0 && r != 0 { modulus - r } else { r }
            }
            // SAFETY: the operand is a live integer, and the modulus is not zero.
            None => unsafe { ffi::pz_int_mod_word(self.as_ptr(), modulus) },
        }
    }

    /// Whether `multiple` is a multiple of this number. Zero divides only zero.
    #[inline]
    pub(crate) fn divides(&self, multiple: &Self) -> bool {
        if self.is_zero() {
            return multiple.is_zero();
        }
        match self.both_small(multiple) {
            Some((d, a)) => a % d == 0,
            // SAFETY: both are live integers, and the divisor is not zero.
            None => unsafe { ffi::pz_int_divisible(multiple.as_ptr(), self.as_ptr()) != 0 },
        }
    }

    /// The greatest common divisor, which is never negative.
    #[inline]
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        match self.both_small(other) {
            Some((a, b)) => Self(word_gcd(a.abs(), b.abs())),
            // SAFETY: the operation is defined on all integers.
            None => unsafe { self.apply(ffi::pz_int_gcd, other) },
        }
    }

    /// The least common multiple, which is never negative.
    pub(crate) fn lcm(&self, other: &Self) -> Self {
        if self.is_zero() { Self::ZERO } else { (self.div_exact(&self.gcd(other)) * other).abs() }
    }

    /// The gcd `g`, and the smallest `s` and `t` with `g = s * self + t * other`.
    pub(crate) fn extended_gcd(&self, other: &Self) -> (Self, Self, Self) {
        let (mut g, mut s, mut t) = (Self::ZERO, Self::ZERO, Self::ZERO);
        let (a, b) = (self.as_ptr(), other.as_ptr());
        // SAFETY: all five are live integers.
        unsafe { ffi::pz_int_extended_gcd(g.as_mut_ptr(), s.as_mut_ptr(), t.as_mut_ptr(), a, b) };
        (g, s, t)
    }

    /// The inverse in `0..modulus`, for a positive modulus.
    pub(crate) fn inverse_mod(&self, modulus: &Self) -> Option<Self> {
        assert!(*modulus > Self::ZERO, "the modulus is not positive");
        let (residue, mut inverse) = (self.modulo(modulus), Self::ZERO);
        // SAFETY: all three are live integers, and the modulus is not zero.
        let found = unsafe {
            ffi::pz_int_inverse_mod(inverse.as_mut_ptr(), residue.as_ptr(), modulus.as_ptr())
        };
        (found != 0).then_some(inverse)
    }

    /// Divides by `factor > 1` as often as possible, and says how often. Zero gives `(0, 0)`.
    pub(crate) fn remove_factor(&self, factor: &Self) -> (Self, u32) {
        assert!(*factor > Self::ONE, "the factor does not exceed 1");
        let mut rest = Self::ZERO;
        if self.is_zero() {
            return (rest, 0);
        }
        // SAFETY: all three are live integers, the number is not zero, and the factor exceeds 1.
        let count =
            unsafe { ffi::pz_int_remove(rest.as_mut_ptr(), self.as_ptr(), factor.as_ptr()) };
        (rest, count.try_into().expect("the multiplicity fits in 32 bits"))
    }

    /// The reduced fraction `(n, d)` congruent to this number, with `d > 0` and both `2n²` and
    /// `2d²` below the modulus.
    pub(crate) fn rational_reconstruction(&self, modulus: &Self) -> Option<(Self, Self)> {
        let residue = self.modulo(modulus);
        if *modulus <= Self(2) {
            return None;
        }
        let (mut n, mut d) = (Self::ZERO, Self::ZERO);
        let (a, m) = (residue.as_ptr(), modulus.as_ptr());
        // SAFETY: all four are live integers, the residue is reduced, and the modulus exceeds 2.
        let found = unsafe { ffi::pz_int_reconstruct(n.as_mut_ptr(), d.as_mut_ptr(), a, m) };
        (found != 0).then_some((n, d))
    }
}

/// The binary gcd of non-negative words.
#[inline]
fn word_gcd(a: i64, b: i64) -> i64 {
    let (small, large) = (a.min(b), a.max(b));
    if small <= 1 {
        return if small == 0 { large } else { 1 };
    }
    // One division first, since the sizes often differ widely.
    let (mut a, mut b) = (small, large % small);
    let twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    while b != 0 {
        b >>= b.trailing_zeros();
        (a, b) = (a.min(b), (a - b).abs());
    }
    a << twos
}
