//! The same quotient ring in fewer variables.

use crate::error::Result;
use crate::ideal::{Ideal, Narrowing};
use crate::poly::{Poly, Substitutions, occurring};

/// The ideals over the `source` correspond to those over `ideal`, by adding the relations.
#[derive(Clone)]
pub(super) struct Presentation {
    pub source: Ideal,
    pub ideal: Ideal,
    pub substitutions: Substitutions,
    pub narrowing: Narrowing,
}

impl Presentation {
    pub fn unchanged(source: &Ideal) -> Self {
        let (substitutions, narrowing) =
            (Substitutions::default(), Narrowing::none(source.ring().variables));
        Self { source: source.clone(), ideal: source.clone(), substitutions, narrowing }
    }

    /// Substitutes away what variables it can, but leaves them in the ring.
    pub fn substituted(source: &Ideal) -> Result<Self> {
        let mut generators = source.generators().to_vec();
        let substitutions = Substitutions::extract(source.ring(), &mut generators)?;
        let mut presentation = Self { substitutions, ..Self::unchanged(source) };
        if presentation.relations().next().is_some() {
            presentation.ideal = Ideal::new(source.ring(), generators);
        }
        Ok(presentation)
    }

    /// Also drops the variables that occur neither in the ideal nor in the image of a `companion`.
    pub fn narrowed(source: &Ideal, companion: &[Poly]) -> Result<Self> {
        let whole = Self::substituted(source)?;
        let companion = whole.substitutions.apply(source.ring(), companion)?;
        let kept = occurring(whole.ideal.generators().iter().chain(&companion));
        let narrowing = Narrowing::new(source.ring().variables, kept);
        Ok(Self { ideal: narrowing.narrow(&whole.ideal), narrowing, ..whole })
    }

    /// In the source's variables.
    pub fn relations(&self) -> impl Iterator<Item = &Poly> {
        self.substitutions.relations()
    }

    /// The image of an ideal of the source's variables, over its ground ring or a quotient of that.
    pub fn image(&self, ideal: &Ideal) -> Result<Ideal> {
        if self.relations().next().is_none() {
            return Ok(self.narrowing.narrow(ideal));
        }
        let images = self.substitutions.apply(ideal.ring(), ideal.generators())?;
        Ok(self.narrowing.narrow(&Ideal::new(ideal.ring(), images)))
    }

    /// The ideal over the source that corresponds to one in the remaining variables.
    pub fn restore(&self, ideal: &Ideal) -> Ideal {
        self.narrowing.widen(ideal).extended(self.relations().cloned())
    }
}
