//! Primary decompositions of submodules.

use std::fmt::{self, Display};
use std::io::Read;

use super::{Component, Decomposition, Ideal, Number, Submodule};
use crate::control::Control;
use crate::error::{Error, Result};
use crate::format::write::Format;

/// A primary submodule of a [`ModuleDecomposition`], with its prime.
#[derive(Debug, Clone)]
pub struct ModuleComponent {
    inner: Component,
    primary: Submodule,
}

impl ModuleComponent {
    /// The primary submodule Q. That of an embedded component is one of many valid choices.
    pub fn primary(&self) -> &Submodule {
        &self.primary
    }

    /// The one associated prime of F/Q.
    pub fn prime(&self) -> &Ideal {
        self.inner.prime()
    }

    /// See [`Component::characteristic`].
    pub fn characteristic(&self) -> String {
        self.inner.characteristic()
    }

    /// See [`Component::residue_characteristic`].
    pub fn residue_characteristic(&self) -> Number {
        self.inner.residue_characteristic()
    }

    /// See [`Component::height`].
    pub fn height(&self) -> usize {
        self.inner.height()
    }

    /// See [`Component::is_embedded`].
    pub fn is_embedded(&self) -> bool {
        self.inner.is_embedded()
    }

    /// See [`Component::dimension`].
    pub fn dimension(&self) -> Result<usize> {
        self.inner.dimension()
    }

    /// See [`Component::degree`].
    pub fn degree(&self) -> Result<Number> {
        self.inner.degree()
    }

    /// The length of F/Q at the prime.
    pub fn multiplicity(&self) -> Result<Number> {
        self.inner.multiplicity()
    }
}

/// What a [`Decomposition`] is for an ideal, for a [`Submodule`].
#[derive(Debug, Clone)]
pub struct ModuleDecomposition {
    pub(super) inner: Decomposition,
    submodule: Submodule,
    components: Vec<ModuleComponent>,
}

impl ModuleDecomposition {
    pub(super) fn new(inner: Decomposition) -> Self {
        let component = |own: &Component| ModuleComponent {
            inner: own.clone(),
            primary: Submodule(own.primary().clone()),
        };
        Self {
            submodule: Submodule(inner.ideal.clone()),
            components: inner.components.iter().map(component).collect(),
            inner,
        }
    }

    /// See [`Decomposition::read`].
    pub fn read(source: impl Read) -> Result<Self> {
        let inner = Decomposition::read_any(source)?;
        inner
            .ideal
            .rank
            .ok_or_else(|| Error::input("the JSON has no \"rank\", and so is about an ideal"))?;
        Ok(Self::new(inner))
    }

    /// See [`Decomposition::merge`].
    pub fn merge(parts: impl IntoIterator<Item = Self>) -> Result<Self> {
        Decomposition::merge(parts.into_iter().map(|part| part.inner)).map(Self::new)
    }

    /// The submodule that was decomposed.
    pub fn submodule(&self) -> &Submodule {
        &self.submodule
    }

    /// The components.
    pub fn components(&self) -> &[ModuleComponent] {
        &self.components
    }

    /// See [`Decomposition::with_control`].
    #[must_use]
    pub fn with_control(&self, control: &Control) -> Self {
        Self::new(self.inner.with_control(control))
    }

    /// See [`Decomposition::belongs_to`].
    pub fn belongs_to(&self, submodule: &Submodule) -> bool {
        self.inner.belongs_to(&submodule.0)
    }

    /// See [`Decomposition::display`].
    pub fn display(&self, format: Format) -> impl Display {
        self.inner.display(format)
    }

    /// See [`Decomposition::is_partial`].
    pub fn is_partial(&self) -> bool {
        self.inner.is_partial()
    }

    /// See [`Decomposition::above`].
    pub fn above(&self) -> Option<String> {
        self.inner.above()
    }

    /// See [`Decomposition::verify`].
    pub fn verify(&self) -> Result<()> {
        self.inner.verify()
    }

    /// See [`Decomposition::summary`].
    pub fn summary(&self) -> Result<String> {
        self.inner.summary()
    }

    /// See [`Decomposition::diagram`].
    pub fn diagram(&self) -> Result<String> {
        self.inner.diagram()
    }
}

impl Display for ModuleDecomposition {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inner.fmt(out)
    }
}

impl IntoIterator for ModuleDecomposition {
    type Item = ModuleComponent;
    type IntoIter = std::vec::IntoIter<ModuleComponent>;

    fn into_iter(self) -> Self::IntoIter {
        self.components.into_iter()
    }
}

impl<'a> IntoIterator for &'a ModuleDecomposition {
    type Item = &'a ModuleComponent;
    type IntoIter = std::slice::Iter<'a, ModuleComponent>;

    fn into_iter(self) -> Self::IntoIter {
        self.components.iter()
    }
}
