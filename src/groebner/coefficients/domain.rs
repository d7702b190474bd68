//! The coefficient arithmetic that the engines are generic over.

use std::mem::take;

use crate::flint::Integer;
use crate::poly::Ground;

/// How to cancel a coefficient against a leading coefficient: multiply everything by `scale`, then
/// add `factor` times the reducer.
pub(crate) struct Step<C> {
    pub scale: Option<C>,
    pub factor: C,
}

/// Which remainder a division over Z leaves.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Remainder {
    /// The least in absolute value, which keeps a computation small.
    Smallest,
    /// The least non-negative one, which all results have.
    Canonical,
}

/// A ring of coefficients. The default coefficient is zero.
pub(crate) trait Domain: Send + Sync {
    type Coefficient: Clone + Default + PartialEq + Send + Sync + 'static;

    fn import(&self, value: &Integer) -> Self::Coefficient;

    fn export(&self, value: &Self::Coefficient) -> Integer;

    fn one(&self) -> Self::Coefficient {
        self.import(&Integer::ONE)
    }

    /// The n of Z/n.
    fn modulus(&self) -> Option<Integer> {
        None
    }

    /// `sum += a·b`, where `sum` need not be reduced before [`Self::settle`].
    fn add_product(
        &self,
        sum: &mut Self::Coefficient,
        a: &Self::Coefficient,
        b: &Self::Coefficient,
    );

    /// About the operations that [`Self::add_product`] takes.
    fn cost(&self, _a: &Self::Coefficient, _b: &Self::Coefficient) -> usize {
        2
    }

    /// [`Self::add_product`] along a dense row.
    fn add_row(
        &self,
        sums: &mut [Self::Coefficient],
        factor: &Self::Coefficient,
        row: &[Self::Coefficient],
    ) {
        sums.iter_mut().zip(row).for_each(|(sum, entry)| self.add_product(sum, factor, entry));
    }

    /// The settled sum of the products, as far as the shorter row goes.
    fn dot(&self, a: &[Self::Coefficient], b: &[Self::Coefficient]) -> Self::Coefficient {
        let mut sum = Self::Coefficient::default();
        a.iter().zip(b).for_each(|(x, y)| self.add_product(&mut sum, x, y));
        self.settle(&mut sum);
        sum
    }

    fn settle(&self, _sum: &mut Self::Coefficient) {}

    /// Multiplies by the scale of a [`Step`].
    fn rescale(&self, value: &mut Self::Coefficient, scale: &Self::Coefficient) {
        let old = take(value);
        self.add_product(value, &old, scale);
    }

    /// Multiplies a row by a factor.
    fn scale(&self, row: &mut [Self::Coefficient], factor: &Self::Coefficient) {
        for value in row {
            self.rescale(value, factor);
            self.settle(value);
        }
    }

    fn power(&self, base: &Self::Coefficient, exponent: u64) -> Self::Coefficient {
        let mut power = [self.one()];
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            let root = power[0].clone();
            self.scale(&mut power, &root);
            if exponent >> bit & 1 == 1 {
                self.scale(&mut power, base);
            }
        }
        power[0].clone()
    }

    /// Leaves in `value` what a reducer with this `lead` cannot cancel.
    fn cancel(
        &self,
        value: &mut Self::Coefficient,
        lead: &Self::Coefficient,
        remainder: Remainder,
    ) -> Step<Self::Coefficient>;

    /// Multiplies by the unit that makes the leading coefficient canonical. Returns the integer
    /// that had to be divided out for that over Q, and 1 elsewhere.
    fn normalize(&self, coefficients: &mut [Self::Coefficient]) -> Integer;

    /// The generator of the ideal of a normalized leading coefficient: 1 in a field.
    fn weight(&self, lead: &Self::Coefficient) -> Integer {
        self.export(lead)
    }
}

/// The three rings whose coefficients are integers of any size.
#[derive(Debug, Clone)]
pub(crate) enum Big {
    Integers,
    /// Fraction-free: polynomials are primitive, and reduction scales instead of dividing.
    Rationals,
    Residues(Integer),
}

impl Big {
    pub fn of(ground: &Ground) -> Self {
        match ground {
            Ground::Integers => Self::Integers,
            Ground::Rationals => Self::Rationals,
            Ground::Residues(modulus) => Self::Residues(modulus.value.clone()),
        }
    }
}

impl Domain for Big {
    type Coefficient = Integer;

    fn import(&self, value: &Integer) -> Integer {
        let mut value = value.clone();
        self.settle(&mut value);
        value
    }

    fn export(&self, value: &Integer) -> Integer {
        value.clone()
    }

    fn modulus(&self) -> Option<Integer> {
        if let Self::Residues(modulus) = self { Some(modulus.clone()) } else { None }
    }

    #[inline]
    fn add_product(&self, sum: &mut Integer, a: &Integer, b: &Integer) {
        sum.add_mul(a, b);
    }

    fn cost(&self, a: &Integer, b: &Integer) -> usize {
        let (a, b) = (a.bits() as usize, b.bits() as usize);
        if a + b < 62 { 4 } else { 20 + (1 + a / 64) * (1 + b / 64) / 2 }
    }

    fn settle(&self, sum: &mut Integer) {
        if let Self::Residues(modulus) = self {
            *sum = sum.modulo(modulus);
        }
    }

    #[inline]
    fn rescale(&self, value: &mut Integer, scale: &Integer) {
        *value *= scale;
    }

    fn cancel(&self, value: &mut Integer, lead: &Integer, remainder: Remainder) -> Step<Integer> {
        if let (Self::Rationals, false) = (self, lead.is_one()) {
            let common = value.gcd(lead);
            let scale = Some(lead.div_exact(&common)).filter(|scale| !scale.is_one());
            return Step { scale, factor: -take(value).div_exact(&common) };
        }
        let (mut quotient, mut rest) =
            if lead.is_one() { (take(value), Integer::ZERO) } else { value.div_rem(lead) };
        if matches!((self, remainder), (Self::Integers, Remainder::Smallest))
            && !rest.is_zero()
            && &rest + &rest > *lead
        {
            quotient += &Integer::ONE;
            rest -= lead;
        }
        *value = rest;
        let mut factor = -quotient;
        self.settle(&mut factor);
        Step { scale: None, factor }
    }

    fn normalize(&self, coefficients: &mut [Integer]) -> Integer {
        if coefficients[0].is_one() {
            return Integer::ONE;
        }
        let content = match self {
            Self::Residues(modulus) => {
                let unit = normalizing_unit(&coefficients[0], modulus);
                coefficients.iter_mut().for_each(|c| *c = (&*c * &unit).modulo(modulus));
                return Integer::ONE;
            }
            Self::Integers => Integer::ONE,
            Self::Rationals => coefficients.iter().fold(Integer::ZERO, |content, c| {
                if content.is_one() { content } else { content.gcd(c) }
            }),
        };
        let divisor = if coefficients[0].is_negative() { -&content } else { content.clone() };
        if !divisor.is_one() {
            coefficients.iter_mut().for_each(|c| *c = c.div_exact(&divisor));
        }
        content
    }

    fn weight(&self, lead: &Integer) -> Integer {
        if let Self::Rationals = self { Integer::ONE } else { lead.clone() }
    }
}

/// A unit u of Z/n with u·value = gcd(value, n).
pub(crate) fn normalizing_unit(value: &Integer, modulus: &Integer) -> Integer {
    let (common, mut unit, _) = value.extended_gcd(modulus);
    let period = modulus.div_exact(&common);
    while !common.is_one() && !unit.gcd(modulus).is_one() {
        unit += &period;
    }
    unit.modulo(modulus)
}
