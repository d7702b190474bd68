//! Membership, and ideals made from ideals. Operands from different rings give [`Error::Input`].

use super::basis::residue;
use super::{Ideal, Polynomial};
use crate::error::{Error, Result};
use crate::format::Fraction;
use crate::ideal::Ideal as Engine;

impl Ideal {
    /// Whether the polynomial lies in the ideal.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// let ideal = ring.ideal(["4", "2*x"])?;
    /// assert!(ideal.contains(&ring.polynomial("6*x + 4")?)?);
    /// assert!(!ideal.contains(&ring.polynomial("x")?)?);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn contains(&self, f: &Polynomial) -> Result<bool> {
        self.ring.check_same(&f.ring)?;
        self.engine.contains(&f.value.numerator)
    }

    /// The remainder by the reduced degrevlex basis. It is the same for all of a residue class.
    ///
    /// ```
    /// let ring = primdecz::Ring::rationals(["x", "y"])?;
    /// let remainder = ring.ideal(["2*x - y"])?.normal_form(&ring.polynomial("x^2")?)?;
    /// assert_eq!(remainder.to_string(), "1/4*y^2");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn normal_form(&self, f: &Polynomial) -> Result<Polynomial> {
        self.ring.check_same(&f.ring)?;
        let (numerator, denominator) = self.engine.normal_form(&f.value.numerator)?;
        let remainder =
            Fraction::new(residue(&self.ring, numerator), &denominator * &f.value.denominator);
        Ok(Polynomial::new(&self.ring, remainder))
    }

    /// Whether this ideal lies in `other`.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// assert!(ring.ideal(["6*x"])?.is_subset(&ring.ideal(["2"])?)?);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn is_subset(&self, other: &Self) -> Result<bool> {
        self.operand(other)?.contains_ideal(&self.engine)
    }

    /// Whether the ideals are equal, whatever their generators.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// assert!(ring.ideal(["4*x", "6*x"])?.equals(&ring.ideal(["2*x"])?)?);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn equals(&self, other: &Self) -> Result<bool> {
        self.engine.equals(&self.operand(other)?)
    }

    /// The sum of the ideals.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// assert_eq!(ring.ideal(["x"])?.sum(&ring.ideal(["x + 2"])?)?.to_string(), "(2, x)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn sum(&self, other: &Self) -> Result<Self> {
        self.derived(self.engine.sum(&self.operand(other)?))
    }

    /// The intersection of the ideals.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// let both = ring.ideal(["4", "x"])?.intersection(&ring.ideal(["6"])?)?;
    /// assert_eq!(both.to_string(), "(12, 6*x)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        self.derived(self.engine.intersection(&self.operand(other)?)?)
    }

    /// The quotient I : J, the polynomials that multiply `other` into this ideal.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x", "y"])?;
    /// let quotient = ring.ideal(["9", "3*x", "3*y"])?.quotient(&ring.ideal(["3"])?)?;
    /// assert_eq!(quotient.to_string(), "(3, y, x)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn quotient(&self, other: &Self) -> Result<Self> {
        self.derived(self.engine.quotient(&self.operand(other)?)?)
    }

    /// The saturation I : J^∞, and the least exponent k for which it equals I : J^k.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x", "y"])?;
    /// let (saturation, exponent) = ring.ideal(["8*x", "2*y"])?.saturation(&ring.ideal(["2"])?)?;
    /// assert_eq!((saturation.to_string().as_str(), exponent), ("(y, x)", 3));
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn saturation(&self, other: &Self) -> Result<(Self, u32)> {
        let (saturation, exponent) = self.engine.saturation(&self.operand(other)?)?;
        Ok((self.derived(saturation)?, exponent))
    }

    /// The ideal, in the same ring, of the elements that are free of these variables.
    ///
    /// ```
    /// let curve = primdecz::Ring::integers(["t", "x", "y"])?.ideal(["x - t^2", "y - t^3"])?;
    /// assert_eq!(curve.eliminate(["t"])?.to_string(), "(x^3 - y^2)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn eliminate(&self, variables: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        let position = |name: &str| {
            self.ring
                .0
                .position(name)
                .ok_or_else(|| Error::input(format!("`{name}` is no variable of {}", self.ring)))
        };
        let mut positions = variables
            .into_iter()
            .map(|name| position(name.as_ref()))
            .collect::<Result<Vec<_>>>()?;
        positions.sort_unstable();
        positions.dedup();
        self.derived(self.engine.eliminate(&positions)?)
    }

    fn operand(&self, other: &Self) -> Result<Engine> {
        self.ring.check_same(&other.ring)?;
        Ok(other.engine.with_control(self.control()))
    }
}
