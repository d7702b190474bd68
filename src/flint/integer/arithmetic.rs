//! The ring operations. A sum or product of small values always fits an `i128`.

use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::{Integer, ffi};

impl Integer {
    #[inline]
    pub(crate) fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// Adds `a * b`.
    #[inline]
    pub(crate) fn add_mul(&mut self, a: &Self, b: &Self) {
        match self.small().zip(a.small_product(b)) {
            Some((c, product)) => *self = Self::from_i128(i128::from(c) + product),
            // SAFETY: all three are live integers.
            None => unsafe { ffi::pz_int_add_mul(self.as_mut_ptr(), a.as_ptr(), b.as_ptr()) },
        }
    }

    pub(crate) fn pow(&self, exponent: u32) -> Self {
        let mut power = Self::ZERO;
        // SAFETY: both are live integers.
        unsafe { ffi::pz_int_pow(power.as_mut_ptr(), self.as_ptr(), exponent.into()) };
        power
    }

    #[inline]
    fn small_product(&self, other: &Self) -> Option<i128> {
        self.both_small(other).map(|(a, b)| i128::from(a) * i128::from(b))
    }
}

impl Neg for Integer {
    type Output = Integer;

    #[inline]
    fn neg(mut self) -> Integer {
        match self.small() {
            Some(a) => self.0 = -a,
            None => {
                let this = self.as_mut_ptr();
                // SAFETY: the integer is live, and the output may alias the input.
                unsafe { ffi::pz_int_neg(this, this) }
            }
        }
        self
    }
}

impl Neg for &Integer {
    type Output = Integer;

    #[inline]
    fn neg(self) -> Integer {
        -self.clone()
    }
}

macro_rules! operator {
    ($Op:ident, $op:ident, $OpAssign:ident, $op_assign:ident, $function:path) => {
        impl $Op<&Integer> for &Integer {
            type Output = Integer;

            #[inline]
            fn $op(self, other: &Integer) -> Integer {
                match self.both_small(other) {
                    Some((a, b)) => Integer::from_i128(i128::from(a).$op(i128::from(b))),
                    // SAFETY: the operation is defined on all integers.
                    None => unsafe { self.apply($function, other) },
                }
            }
        }

        impl $OpAssign<&Integer> for Integer {
            #[inline]
            fn $op_assign(&mut self, other: &Integer) {
                match self.both_small(other) {
                    Some((a, b)) => *self = Integer::from_i128(i128::from(a).$op(i128::from(b))),
                    None => {
                        let this = self.as_mut_ptr();
                        // SAFETY: both are live integers, and the output may alias an input.
                        unsafe { $function(this, this, other.as_ptr()) }
                    }
                }
            }
        }

        impl $Op<&Integer> for Integer {
            type Output = Integer;

            #[inline]
            fn $op(mut self, other: &Integer) -> Integer {
                self.$op_assign(other);
                self
            }
        }

        impl $Op<Integer> for Integer {
            type Output = Integer;

            #[inline]
            fn $op(self, other: Integer) -> Integer {
                self.$op(&other)
            }
        }

        impl $Op<Integer> for &Integer {
            type Output = Integer;

            #[inline]
            fn $op(self, other: Integer) -> Integer {
                self.$op(&other)
            }
        }
    };
}

operator!(Add, add, AddAssign, add_assign, ffi::pz_int_add);
operator!(Sub, sub, SubAssign, sub_assign, ffi::pz_int_sub);
operator!(Mul, mul, MulAssign, mul_assign, ffi::pz_int_mul);

impl Sum for Integer {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

impl<'a> Sum<&'a Self> for Integer {
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

impl Product for Integer {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}

impl<'a> Product<&'a Self> for Integer {
    fn product<I: Iterator<Item = &'a Self>>(factors: I) -> Self {
        factors.fold(Self::ONE, Mul::mul)
    }
}
