//! The ring operations and exact division.

use std::ops::{Add, Mul, Neg, Sub};

use super::lacunary::leaves_remainder;
use super::{Mpoly, ffi};

impl Mpoly<'_> {
    /// The quotient, if the division leaves no remainder. Panics on a zero divisor.
    pub(crate) fn div_exact(&self, divisor: &Self) -> Option<Self> {
        assert!(divisor.len() != 0, "division by zero");
        if leaves_remainder(self, divisor) {
            return None;
        }
        let (quotient, ring) = (self.ring.zero(), self.common_ring(divisor));
        // SAFETY: all three are live polynomials of the ring, and the divisor is not zero.
        let exact = unsafe { ffi::pz_mpoly_divides(quotient.raw, self.raw, divisor.raw, ring) };
        (exact != 0).then_some(quotient)
    }

    pub(super) fn pow(&self, exponent: u32) -> Self {
        if exponent == 0 {
            return self.ring.constant(1);
        }
        let root = self.pow(exponent / 2);
        let square = &root * &root;
        if exponent % 2 == 1 { &square * self } else { square }
    }

    /// The monic associate, or over Z the primitive part with a positive leading coefficient.
    pub(super) fn normalised(&self) -> Self {
        let result = self.ring.zero();
        // SAFETY: both are live polynomials of the ring.
        unsafe { ffi::pz_mpoly_normalise(result.raw, self.raw, self.ring.raw) };
        result
    }
}

impl<'ring> Neg for &Mpoly<'ring> {
    type Output = Mpoly<'ring>;

    fn neg(self) -> Mpoly<'ring> {
        let result = self.ring.zero();
        // SAFETY: both are live polynomials of the ring.
        unsafe { ffi::pz_mpoly_neg(result.raw, self.raw, self.ring.raw) };
        result
    }
}

macro_rules! operator {
    ($Op:ident, $op:ident, $function:path) => {
        impl<'ring> $Op for &Mpoly<'ring> {
            type Output = Mpoly<'ring>;

            fn $op(self, other: Self) -> Mpoly<'ring> {
                let result = self.ring.zero();
                // SAFETY: all three are live polynomials of the ring.
                unsafe { $function(result.raw, self.raw, other.raw, self.common_ring(other)) };
                result
            }
        }
    };
}

operator!(Add, add, ffi::pz_mpoly_add);
operator!(Sub, sub, ffi::pz_mpoly_sub);
operator!(Mul, mul, ffi::pz_mpoly_mul);
