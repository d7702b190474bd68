//! What can be told about an ideal's primes without its whole decomposition.

use rayon::prelude::*;

use super::Ideal;
use crate::decompose;
use crate::error::Result;
use crate::ideal::Ideal as Engine;

impl Ideal {
    /// The minimal primes, by ascending characteristic.
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x", "y"])?.ideal(["4*x", "x*y"])?;
    /// let primes: Vec<String> = ideal.minimal_primes()?.iter().map(|p| p.to_string()).collect();
    /// assert_eq!(primes, ["(x)", "(2, y)"]);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn minimal_primes(&self) -> Result<Vec<Self>> {
        self.primes(decompose::minimal_primes(&self.support()?, self.form)?)
    }

    /// The associated primes, embedded ones included, by ascending characteristic.
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x"])?.ideal(["x^2", "2*x"])?;
    /// let primes: Vec<String> = ideal.associated_primes()?.iter().map(|p| p.to_string()).collect();
    /// assert_eq!(primes, ["(x)", "(2, x)"]);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn associated_primes(&self) -> Result<Vec<Self>> {
        let primes = decompose::associated_primes(&self.idealization()?, self.free(), self.form)?;
        self.primes(primes.iter().map(|prime| self.free().scalars_in(prime)).collect())
    }

    /// The radical.
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x"])?.ideal(["12", "x^2"])?;
    /// assert_eq!(ideal.radical()?.to_string(), "(6, x)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn radical(&self) -> Result<Self> {
        self.expect_ideal()?;
        self.result(None, decompose::radical(&self.engine()?, self.form)?, self.form)
    }

    /// The intersection of the primary components of the largest dimension.
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x", "y"])?.ideal(["9", "3*x", "3*y"])?;
    /// assert_eq!(ideal.equidimensional_part()?.to_string(), "(3)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn equidimensional_part(&self) -> Result<Self> {
        self.deidealized(&decompose::equidimensional_part(&self.idealization()?, self.form)?)
    }

    /// The least height of a prime that contains the ideal; `None` for the unit ideal.
    ///
    /// ```
    /// # use primdecz::Ring;
    /// assert_eq!(Ring::integers(["x", "y"])?.ideal(["2", "x"])?.height()?, Some(2));
    /// assert_eq!(Ring::integers_mod(4, ["x", "y"])?.ideal(["2", "x"])?.height()?, Some(1));
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn height(&self) -> Result<Option<usize>> {
        if self.ring.0.relations.is_empty() {
            let hidden = self.hidden_height(self)?;
            return Ok(decompose::height(&self.support()?)?.map(|height| height - hidden));
        }
        let mut heights = Vec::new();
        for prime in self.with_short_generators().minimal_primes()? {
            let hidden = self.hidden_height(&prime)?;
            heights.extend(decompose::height(&prime.engine()?)?.map(|height| height - hidden));
        }
        Ok(heights.into_iter().min())
    }

    /// The Krull dimension of the ring modulo the ideal; `None` for the unit ideal.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x", "y"])?;
    /// assert_eq!(ring.ideal(["x"])?.dimension()?, Some(2));
    /// assert_eq!(ring.ideal(["2", "3"])?.dimension()?, None);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn dimension(&self) -> Result<Option<usize>> {
        let parameters = self.ring.0.coefficients.parameters();
        Ok(decompose::dimension(&self.support()?)?.map(|dimension| dimension - parameters))
    }

    /// Whether the ideal is prime. The unit ideal is not.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// assert!(ring.ideal(["3", "x^2 + 1"])?.is_prime()?);
    /// assert!(!ring.ideal(["5", "x^2 + 1"])?.is_prime()?);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn is_prime(&self) -> Result<bool> {
        self.expect_ideal()?;
        decompose::is_prime(&self.engine()?)
    }

    /// Whether the ideal is primary. The unit ideal is not.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// assert!(ring.ideal(["4", "x^2"])?.is_primary()?);
    /// assert!(!ring.ideal(["4", "2*x"])?.is_primary()?);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn is_primary(&self) -> Result<bool> {
        decompose::is_primary(&self.idealization()?)
    }

    /// The characteristics at which the ideal has components, ascending and in decimal.
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x"])?.ideal(["12*x"])?;
    /// assert_eq!(ideal.characteristics()?, ["0", "2", "3"]);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn characteristics(&self) -> Result<Vec<String>> {
        Ok(decompose::characteristics(&self.idealization()?)?
            .iter()
            .map(ToString::to_string)
            .collect())
    }

    fn primes(&self, primes: Vec<Engine>) -> Result<Vec<Self>> {
        primes.into_par_iter().map(|prime| self.result(None, prime, self.form)).collect()
    }

    /// The ideal or submodule that an ideal over the idealization stands for.
    pub(super) fn deidealized(&self, engine: &Engine) -> Result<Self> {
        self.result(self.rank, self.free().vectors_in(engine, &self.zero_engine()?)?, self.form)
    }
}
