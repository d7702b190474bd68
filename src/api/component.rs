//! The components of a decomposition.

use super::{Ideal, Number};
use crate::error::Result;
use crate::flint::Integer;
use crate::format::ComponentRecord;

/// A primary ideal of a [`Decomposition`](super::Decomposition), with its prime.
#[derive(Debug, Clone)]
pub struct Component(pub(super) ComponentRecord<Ideal>);

impl Component {
    /// The primary ideal. That of an embedded component is one of many valid choices.
    pub fn primary(&self) -> &Ideal {
        &self.0.primary
    }

    /// The radical of the primary ideal.
    pub fn prime(&self) -> &Ideal {
        &self.0.prime
    }

    /// The characteristic of the ring modulo the prime, in decimal: `0` or a prime number.
    pub fn characteristic(&self) -> String {
        self.0.characteristic.to_string()
    }

    /// The height of the prime.
    pub fn height(&self) -> usize {
        self.0.height
    }

    /// Whether the prime contains another associated prime.
    pub fn is_embedded(&self) -> bool {
        self.0.embedded
    }

    /// The [`characteristic`](Self::characteristic) as a number.
    pub fn residue_characteristic(&self) -> Number {
        self.0.characteristic.clone().into()
    }

    /// The Krull dimension of the ring modulo the prime.
    pub fn dimension(&self) -> Result<usize> {
        Ok(self.0.prime.dimension()?.unwrap_or(0))
    }

    /// The [degree](Ideal::degree) of the prime.
    pub fn degree(&self) -> Result<Number> {
        self.degree_of(&self.0.prime).map(Number::from)
    }

    /// The length of the ring modulo the primary ideal, at the prime. That of an embedded component
    /// depends on which one was chosen.
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x", "y"])?.ideal(["9", "(x^2 + 1)^2"])?;
    /// let component = &ideal.primary_decomposition()?.components()[0].clone();
    /// assert_eq!(component.dimension()?, 1);
    /// assert_eq!((component.degree()?, component.multiplicity()?), (2.into(), 4.into()));
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn multiplicity(&self) -> Result<Number> {
        let degree = self.degree_of(&self.0.prime)?.max(Integer::ONE);
        Ok(self.degree_of(&self.0.primary)?.div_rem(&degree).0.into())
    }

    fn degree_of(&self, ideal: &Ideal) -> Result<Integer> {
        Ok(ideal.size_at(&self.0.characteristic)?.map(|size| size.degree).unwrap_or_default())
    }
}
