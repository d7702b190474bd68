//! Sums, products and substitution.

use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::{Number, Polynomial};
use crate::error::{Error, Result};

impl Polynomial {
    /// The sum, or an error if the rings differ.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.ring.check_same(&other.ring)?;
        self.ring.element(self.ring.0.sum(&self.value, &other.value)?)
    }

    /// The difference, or an error if the rings differ.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.checked_add(&-other)
    }

    /// The product, or an error if the rings differ or it is too large.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.ring.check_same(&other.ring)?;
        self.ring.element(self.ring.0.product(&self.value, &other.value)?)
    }

    /// A power, or an error if it is too large.
    pub fn pow(&self, exponent: u32) -> Result<Self> {
        if exponent == 0 {
            return Ok(self.ring.one());
        }
        let root = self.pow(exponent / 2)?;
        let square = root.checked_mul(&root)?;
        if exponent % 2 == 1 { square.checked_mul(self) } else { Ok(square) }
    }

    /// The derivative by a variable. In a quotient ring it is that of the polynomial as it displays.
    ///
    /// ```
    /// let f = primdecz::Ring::prime_field(3, ["x", "y"])?.polynomial("x^3 + x^2*y")?;
    /// assert_eq!(f.derivative("x")?.to_string(), "2*x*y");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn derivative(&self, variable: &str) -> Result<Self> {
        let numerator = self.value.numerator.derivative(self.ring.position(variable)?);
        self.ring.element(self.ring.0.fraction(numerator, &self.value.whole_denominator())?)
    }

    /// The polynomial with some variables replaced, all at once.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x", "y"])?;
    /// let (x, y) = (ring.variable("x")?, ring.variable("y")?);
    /// assert_eq!((&x - 2 * &y).substitute([("x", &y), ("y", &x)])?, y - 2 * x);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn substitute<'a>(
        &self,
        values: impl IntoIterator<Item = (impl AsRef<str>, &'a Self)>,
    ) -> Result<Self> {
        let mut images = Vec::new();
        for (name, value) in values {
            self.ring.check_same(&value.ring)?;
            images.push((self.ring.position(name.as_ref())?, value));
        }
        self.substituted(&images)
    }

    /// By Horner's rule in the first variable, whose coefficients have the others replaced.
    fn substituted(&self, images: &[(usize, &Self)]) -> Result<Self> {
        let Some((&(variable, image), others)) = images.split_first() else {
            return Ok(self.clone());
        };
        let (mut value, mut last, denominator) =
            (self.ring.zero(), None, self.value.whole_denominator());
        for (power, part) in self.value.numerator.coefficients_in(variable) {
            let part = Self::new(&self.ring, self.ring.0.fraction(part, &denominator)?)
                .substituted(others)?;
            let gap = last.replace(power).map_or(0, |last| last - power);
            value = value.checked_mul(&image.pow(gap)?)?.checked_add(&part)?;
        }
        value.checked_mul(&image.pow(last.unwrap_or(0))?)
    }

    /// The value at a point with a number for each variable. It is a constant: see [`to_number`](Self::to_number).
    ///
    /// ```
    /// let f = primdecz::Ring::integers(["x", "y"])?.polynomial("x^2 - y")?;
    /// assert_eq!(f.evaluate([3, 2])?.to_number(), Some(7.into()));
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn evaluate(&self, point: impl IntoIterator<Item = impl Into<Number>>) -> Result<Self> {
        let values =
            point.into_iter().map(|value| self.ring.constant(value)).collect::<Result<Vec<_>>>()?;
        if values.len() != self.ring.variables().len() {
            return Err(Error::input(format!(
                "the point has {} coordinates, in {}",
                values.len(),
                self.ring
            )));
        }
        let degrees = self.value.numerator.degrees();
        self.substituted(&Vec::from_iter(
            values.iter().enumerate().filter(|(variable, _)| degrees[*variable] > 0),
        ))
    }
}

impl Neg for &Polynomial {
    type Output = Polynomial;

    fn neg(self) -> Polynomial {
        Polynomial::new(&self.ring, self.ring.0.negative(&self.value))
    }
}

impl Neg for Polynomial {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}

#[track_caller]
fn or_panic(result: Result<Polynomial>) -> Polynomial {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

/// One operator for one pair of types. The body has the operands as `$left` and `$right`.
macro_rules! binary {
    ($operator:ident $method:ident, $left:ident: $of_left:ty, $right:ident: $of_right:ty, $body:expr) => {
        impl $operator<$of_right> for $of_left {
            type Output = Polynomial;

            #[track_caller]
            fn $method(self, $right: $of_right) -> Polynomial {
                let $left = self;
                or_panic($body)
            }
        }
    };
}

macro_rules! operator {
    ($operator:ident $method:ident $checked:ident, $assign:ident $assign_method:ident; $($word:ty),*) => {
        binary!($operator $method, f: &Polynomial, g: &Polynomial, f.$checked(g));
        binary!($operator $method, f: &Polynomial, g: Polynomial, f.$checked(&g));
        binary!($operator $method, f: Polynomial, g: &Polynomial, f.$checked(g));
        binary!($operator $method, f: Polynomial, g: Polynomial, f.$checked(&g));
        $(
            binary!($operator $method, f: &Polynomial, n: $word, f.ring.constant(n).and_then(|n| f.$checked(&n)));
            binary!($operator $method, f: Polynomial, n: $word, f.ring.constant(n).and_then(|n| f.$checked(&n)));
            binary!($operator $method, n: $word, f: &Polynomial, f.ring.constant(n).and_then(|n| n.$checked(f)));
            binary!($operator $method, n: $word, f: Polynomial, f.ring.constant(n).and_then(|n| n.$checked(&f)));
        )*

        impl<T> $assign<T> for Polynomial
        where
            for<'a> &'a Polynomial: $operator<T, Output = Polynomial>,
        {
            #[track_caller]
            fn $assign_method(&mut self, other: T) {
                *self = (&*self).$method(other);
            }
        }
    };
}

// With a second type of word, `2 * x` would have no known type, and no method could be called on it.
operator!(Add add checked_add, AddAssign add_assign; i64, &Number);
operator!(Sub sub checked_sub, SubAssign sub_assign; i64, &Number);
operator!(Mul mul checked_mul, MulAssign mul_assign; i64, &Number);
