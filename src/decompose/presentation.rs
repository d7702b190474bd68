//! The same quotient ring in fewer variables.

use crate::error::Result;
use crate::ideal::Ideal;
use crate::poly::{Ground, Poly, Substitutions};

/// The ideals over the original correspond to those over `ideal`, by adding the relations.
#[derive(Clone)]
pub(super) struct Presentation {
    pub original: Ideal,
    pub ideal: Ideal,
    pub relations: Vec<Poly>,
    /// The substitutions that were made last.
    pub substitutions: Substitutions,
    simplifies: bool,
}

impl Presentation {
    /// One that stays in all variables, over every ground ring.
    pub fn unchanged(ideal: &Ideal) -> Self {
        let (original, ideal, substitutions) =
            (ideal.clone(), ideal.clone(), Substitutions::default());
        Self { original, ideal, relations: Vec::new(), substitutions, simplifies: false }
    }

    pub fn simplified(ideal: &Ideal) -> Result<Self> {
        Self { simplifies: true, ..Self::unchanged(ideal) }.with_ideal(ideal.clone())
    }

    /// The image over another ground ring, where more coefficients are units.
    pub fn over(&self, ground: Ground) -> Result<Self> {
        self.with_ideal(self.ideal.over(ground))
    }

    pub fn with_ideal(&self, ideal: Ideal) -> Result<Self> {
        let mut generators = ideal.generators().to_vec();
        let substitutions = if self.simplifies {
            Substitutions::extract(ideal.ring(), &mut generators)?
        } else {
            Substitutions::default()
        };
        let relations: Vec<Poly> =
            self.relations.iter().chain(substitutions.relations()).cloned().collect();
        let ideal = if relations.len() == self.relations.len() {
            ideal
        } else {
            Ideal::new(ideal.ring(), generators)
        };
        Ok(Self {
            original: self.original.clone(),
            ideal,
            relations,
            substitutions,
            simplifies: self.simplifies,
        })
    }

    /// The ideal in all variables that corresponds to one in the remaining variables.
    pub fn restore(&self, ideal: &Ideal) -> Result<Ideal> {
        let _phase = tracing::info_span!("restore variables").entered();
        let whole = ideal.extended(self.relations.iter().cloned());
        Ok(Ideal::from_basis(ideal.ring(), whole.basis()?.to_vec()))
    }
}
