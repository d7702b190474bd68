//! Membership, and ideals made from ideals. Operands from different rings give [`Error::Input`].

use std::slice;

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
        self.contains_entries(slice::from_ref(&f.value))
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
        Ok(Polynomial::new(&self.ring, self.remainder(slice::from_ref(&f.value))?.swap_remove(0)))
    }

    /// Whether this ideal lies in `other`.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// assert!(ring.ideal(["6*x"])?.is_subset(&ring.ideal(["2"])?)?);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn is_subset(&self, other: &Self) -> Result<bool> {
        self.operand(other)?.contains_ideal(&self.engine()?)
    }

    /// Whether the ideals are equal, whatever their generators.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// assert!(ring.ideal(["4*x", "6*x"])?.equals(&ring.ideal(["2*x"])?)?);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn equals(&self, other: &Self) -> Result<bool> {
        self.engine()?.equals(&self.operand(other)?)
    }

    /// The sum of the ideals.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// assert_eq!(ring.ideal(["x"])?.sum(&ring.ideal(["x + 2"])?)?.to_string(), "(2, x)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn sum(&self, other: &Self) -> Result<Self> {
        self.derived(self.rank, &self.contracted(&self.engine()?.sum(&self.operand(other)?))?)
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
        self.derived(self.rank, &self.engine()?.intersection(&self.operand(other)?)?)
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
        if other.rank.is_some() {
            return self
                .derived(None, &self.free().transporter(&self.engine()?, &self.operand(other)?)?);
        }
        let quotient = self.engine()?.quotient(&self.scalar_operand(other)?)?;
        self.derived(self.rank, &self.without_scalars(&quotient)?)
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
        let (engine, divisor) = (self.engine()?, self.scalar_operand(other)?);
        let (saturation, exponent) =
            engine.stable_under(|current| self.without_scalars(&current.quotient(&divisor)?))?;
        Ok((self.derived(self.rank, &saturation)?, exponent))
    }

    /// The ideal, in the same ring, of the elements that are free of these variables.
    ///
    /// ```
    /// let curve = primdecz::Ring::integers(["t", "x", "y"])?.ideal(["x - t^2", "y - t^3"])?;
    /// assert_eq!(curve.eliminate(["t"])?.to_string(), "(x^3 - y^2)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn eliminate(&self, variables: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        let position = |name: &str| Ok(self.free().rank + self.ring.position(name)?);
        let mut positions = variables
            .into_iter()
            .map(|name| position(name.as_ref()))
            .collect::<Result<Vec<_>>>()?;
        positions.sort_unstable();
        positions.dedup();
        let elimination = self.engine()?.eliminate(&positions)?;
        let is_complete = self.ring.0.relations.is_empty();
        self.derived(
            self.rank,
            &if is_complete {
                elimination
            } else {
                self.contracted(&elimination.sum(&self.zero_engine()?))?
            },
        )
    }

    /// The product of the ideals.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// assert_eq!(ring.ideal(["2", "x"])?.product(&ring.ideal(["3"])?)?.to_string(), "(6, 3*x)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn product(&self, other: &Self) -> Result<Self> {
        let (engine, factors) = (self.engine()?, self.scalar_operand(other)?);
        let mut products = Vec::new();
        for f in engine.generators().iter().filter(|f| self.free().is_vector(f)) {
            for g in factors.generators() {
                products.push(engine.ring().mul(f, g)?);
            }
        }
        self.derived(
            self.rank,
            &self.contracted(&self.free().zero(&self.hidden()).extended(products))?,
        )
    }

    /// A power of the ideal.
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x"])?.ideal(["2", "x"])?;
    /// assert_eq!(ideal.pow(2)?.to_string(), "(4, 2*x, x^2)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn pow(&self, exponent: u32) -> Result<Self> {
        if exponent == 0 {
            return self.derived(None, &Engine::unit(&self.scalar_ring()));
        }
        let root = self.pow(exponent / 2)?;
        let square = root.product(&root)?;
        if exponent % 2 == 1 { square.product(self) } else { Ok(square) }
    }

    /// Where the ring has zero divisors, a quotient of a submodule gains scalars. They are no part of it.
    fn without_scalars(&self, engine: &Engine) -> Result<Engine> {
        if self.free().rank == 0 {
            return Ok(engine.clone());
        }
        self.free().vectors_in(&engine.by_basis()?, &self.zero_engine()?)
    }

    pub(super) fn contains_entries(&self, entries: &[Fraction]) -> Result<bool> {
        self.engine()?.contains(&self.cleared(entries)?.0)
    }

    fn operand(&self, other: &Self) -> Result<Engine> {
        self.ring.check_same(&other.ring)?;
        if self.rank != other.rank {
            let describe = |rank: Option<usize>| {
                rank.map_or("an ideal".into(), |rank| format!("a submodule of rank {rank}"))
            };
            return Err(Error::input(format!(
                "the operands differ: {} and {}",
                describe(self.rank),
                describe(other.rank)
            )));
        }
        other.with_control(&self.control).engine()
    }

    /// An ideal that acts on this ideal or submodule.
    fn scalar_operand(&self, other: &Self) -> Result<Engine> {
        self.ring.check_same(&other.ring)?;
        other.expect_ideal()?;
        Ok(self.free().extension(&other.with_control(&self.control).engine()?))
    }
}
