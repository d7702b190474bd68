//! Primary decompositions.

use std::fmt::{self, Display};
use std::io::Read;

use rayon::prelude::*;

use super::{Component, Ideal, natural_number};
use crate::control::Control;
use crate::decompose::{self, Form};
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::format::write::{self, Content, Format};
use crate::format::{ComponentRecord, read};

/// An irredundant primary decomposition, or the part of one at a single characteristic.
///
/// Its components are sorted by characteristic, and canonically within each.
#[derive(Debug, Clone)]
pub struct Decomposition {
    pub(super) ideal: Ideal,
    pub(super) above: Option<Integer>,
    pub(super) components: Vec<Component>,
}

impl Ideal {
    /// An irredundant primary decomposition. The unit ideal has no components.
    ///
    /// Over the integers this follows Pfister, Sadiq and Steidel, *An Algorithm for Primary
    /// Decomposition in Polynomial Rings over the Integers* (arXiv:1008.2074).
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x"])?.ideal(["4*x"])?;
    /// let decomposition = ideal.primary_decomposition()?;
    /// let [rational, even] = decomposition.components() else { unreachable!() };
    /// assert_eq!(rational.prime().to_string(), "(x)");
    /// assert_eq!(even.primary().to_string(), "(4)");
    /// assert_eq!(even.characteristic(), "2");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn primary_decomposition(&self) -> Result<Decomposition> {
        self.decomposition(
            None,
            decompose::primary_decomposition(&self.idealization()?, self.free(), self.form)?,
        )
    }

    /// The components of one characteristic, 0 or a prime, exactly as the whole decomposition has them.
    ///
    /// [`Decomposition::merge`] joins such parts.
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x"])?.ideal(["15", "x^2 + 1"])?;
    /// assert_eq!(ideal.components_above(5)?.components().len(), 2);
    /// assert!(ideal.components_above(7)?.components().is_empty());
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn components_above(&self, characteristic: impl Display) -> Result<Decomposition> {
        let characteristic = natural_number(characteristic)?;
        let is_prime = characteristic.is_probable_prime() && characteristic.is_prime();
        if !characteristic.is_zero() && !is_prime {
            return Err(Error::input(format!(
                "a characteristic is 0 or a prime, and {characteristic} is neither"
            )));
        }
        let components = decompose::components_above(
            &self.idealization()?,
            self.free(),
            &characteristic,
            self.form,
        )?;
        self.decomposition(Some(characteristic), components)
    }

    pub(super) fn decomposition(
        &self,
        above: Option<Integer>,
        found: Vec<decompose::Component>,
    ) -> Result<Decomposition> {
        let visible = |component: decompose::Component| {
            let prime = self.result(None, self.free().scalars_in(&component.prime), self.form)?;
            let is_prime = self.rank.is_none()
                && component.primary.generators() == component.prime.generators();
            Ok(Component(ComponentRecord {
                primary: if is_prime {
                    prime.clone()
                } else {
                    self.deidealized(&component.primary)?
                },
                characteristic: component.characteristic,
                height: component.height - self.free().rank - self.hidden_height(&prime)?,
                embedded: component.embedded,
                prime,
            }))
        };
        let components = found.into_par_iter().map(visible).collect::<Result<_>>()?;
        Ok(Decomposition { ideal: self.clone(), above, components })
    }
}

impl Decomposition {
    /// Reads a decomposition that was stored as [`Format::Json`]. Only [`verify`](Self::verify) checks it.
    ///
    /// ```
    /// # use primdecz::{Decomposition, Format, Ring};
    /// let decomposition = Ring::integers(["x"])?.ideal(["6*x"])?.primary_decomposition()?;
    /// let stored = decomposition.display(Format::Json).to_string();
    /// assert_eq!(Decomposition::read(stored.as_bytes())?.components().len(), 3);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn read(source: impl Read) -> Result<Self> {
        let decomposition = Self::read_any(source)?;
        decomposition.ideal.expect_ideal().map(|()| decomposition)
    }

    /// That of an ideal or of a submodule.
    pub(super) fn read_any(source: impl Read) -> Result<Self> {
        let stored = read::stored_decomposition(&read::decode(source)?)?;
        let form = if stored.is_short { Form::Generators } else { Form::Basis };
        let ideal = Ideal::from_input(stored.input).in_form(form);
        let in_ring = |record: ComponentRecord<read::Span>| {
            Component(record.map(|f| Ideal::new(&ideal.ring, f).in_form(ideal.form)))
        };
        let components = stored.components.into_iter().map(in_ring).collect();
        Ok(Self { ideal, above: stored.above, components })
    }

    /// The same decomposition, whose operations obey `control`.
    #[must_use]
    pub fn with_control(&self, control: &Control) -> Self {
        let controlled = |component: &Component| {
            Component(component.0.clone().map(|ideal| ideal.with_control(control)))
        };
        let components = self.components.iter().map(controlled).collect();
        Self { ideal: self.ideal.with_control(control), above: self.above.clone(), components }
    }

    /// The ideal that was decomposed.
    pub fn ideal(&self) -> &Ideal {
        &self.ideal
    }

    /// The components.
    pub fn components(&self) -> &[Component] {
        &self.components
    }

    /// Whether it holds only the components of one characteristic, from [`Ideal::components_above`].
    pub fn is_partial(&self) -> bool {
        self.above.is_some()
    }

    /// The characteristic that a partial decomposition covers, in decimal.
    pub fn above(&self) -> Option<String> {
        self.above.as_ref().map(Integer::to_string)
    }

    /// Whether it was made for the same generators in the same ring.
    pub fn belongs_to(&self, ideal: &Ideal) -> bool {
        self.ideal.ring == ideal.ring
            && self.ideal.rank == ideal.rank
            && (self.ideal.generators == ideal.generators
                || [&self.ideal, ideal].iter().all(|own| own.is_written_as_zero()))
    }

    /// Checks the decomposition from the definition, without decomposing again.
    ///
    /// The components must meet in the ideal, each must be primary to its prime, the primes must be
    /// prime and distinct, and no component may be redundant. The stated characteristics, heights and
    /// embedded marks must be right too. A failure is an [`Error::Verification`] that names the condition.
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x", "y"])?.ideal(["9", "3*x", "3*y"])?;
    /// ideal.primary_decomposition()?.verify()?;
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn verify(&self) -> Result<()> {
        if let Some(characteristic) = &self.above {
            let cause = format!(
                "this is only the part of characteristic {characteristic}; merge all parts first"
            );
            return Err(Error::Verification(cause));
        }
        let ideal = &self.ideal;
        let claimed = |Component(record): &Component| {
            Ok(decompose::Component {
                primary: record.primary.idealization()?,
                prime: ideal.idealized_prime(&record.prime)?,
                characteristic: record.characteristic.clone(),
                height: record.height + ideal.free().rank + ideal.hidden_height(&record.prime)?,
                embedded: record.embedded,
            })
        };
        let components: Vec<_> = self.components.par_iter().map(claimed).collect::<Result<_>>()?;
        match decompose::verify(&ideal.idealization()?, &components)? {
            Some(fault) => Err(Error::Verification(fault.to_string())),
            None => Ok(()),
        }
    }

    /// The ring, the ideal and the components in a format.
    pub fn display(&self, format: Format) -> impl Display {
        let records = self
            .components
            .iter()
            .map(|Component(record)| record.as_ref().map(|ideal| &*ideal.generators));
        let content = Content::Decomposition(write::Decomposition {
            generators: &self.ideal.generators,
            above: self.above.as_ref(),
            is_short: self.ideal.form == Form::Generators,
            components: records.collect(),
        });
        self.ideal.document(content, format)
    }
}

impl Display for Decomposition {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.display(Format::Text).fmt(out)
    }
}

impl IntoIterator for Decomposition {
    type Item = Component;
    type IntoIter = std::vec::IntoIter<Component>;

    fn into_iter(self) -> Self::IntoIter {
        self.components.into_iter()
    }
}

impl<'a> IntoIterator for &'a Decomposition {
    type Item = &'a Component;
    type IntoIter = std::slice::Iter<'a, Component>;

    fn into_iter(self) -> Self::IntoIter {
        self.components.iter()
    }
}
