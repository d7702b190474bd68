//! Rings as users name them.

use std::collections::HashMap;
use std::fmt;

use super::write::Notation;
use super::{Base, Coefficients, Fraction};
use crate::flint::Integer;
use crate::poly::{Ground, Poly, PolyRing};

/// The largest rank of a free module.
pub(crate) const MAX_RANK: usize = 256;

/// A polynomial ring with distinct variable names, or a quotient of one.
#[derive(Debug, Clone)]
pub(crate) struct NamedRing {
    pub coefficients: Coefficients,
    pub variables: Vec<String>,
    /// None of them is zero.
    pub relations: Vec<Fraction>,
    /// The variables, then the letters of the coefficients.
    pub names: Vec<String>,
    /// The polynomials in all the names, over the base.
    pub engine: PolyRing,
    positions: HashMap<String, usize>,
}

impl NamedRing {
    /// A variable that is also a letter is left out.
    pub fn new(coefficients: impl Into<Coefficients>, mut variables: Vec<String>) -> Self {
        let coefficients = coefficients.into();
        variables.retain(|name| !coefficients.letters().contains(name));
        let names = [&variables[..], coefficients.letters()].concat();
        let positions = names.iter().cloned().zip(0..).collect();
        let engine = PolyRing::new(coefficients.base.ground(), names.len());
        Self { coefficients, variables, relations: Vec::new(), names, engine, positions }
    }

    /// The same, but it refuses a variable that is also a letter.
    pub fn checked(coefficients: Coefficients, variables: Vec<String>) -> Result<Self, String> {
        match variables.iter().find(|name| coefficients.letters().contains(name)) {
            Some(name) => Err(format!(
                "`{name}` is both a variable and a letter of {coefficients}; rename one"
            )),
            None => Ok(Self::new(coefficients, variables)),
        }
    }

    #[must_use]
    pub fn modulo(mut self, relations: impl IntoIterator<Item = Fraction>) -> Self {
        self.relations.extend(relations.into_iter().filter(|f| !f.numerator.is_zero()));
        self
    }

    pub fn base(&self) -> &Base {
        &self.coefficients.base
    }

    /// The position of a variable or letter.
    pub fn position(&self, name: &str) -> Option<usize> {
        self.positions.get(name).copied()
    }

    pub fn letters(&self) -> usize {
        self.coefficients.letters().len()
    }

    /// Whether it is the same ring, though one may be called `GF(p)` and the other `ZZ/p`.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let modulus = self.base().modulus();
        (self.base() == other.base() || (modulus.is_some() && modulus == other.base().modulus()))
            && self.coefficients.extension == other.coefficients.extension
            && self.variables == other.variables
            && self.relations == other.relations
    }

    /// The n of `ZZ/n`, if the engines work over Z.
    pub fn hidden_modulus(&self) -> Option<&Integer> {
        self.base().modulus().filter(|_| self.engine.ground == Ground::Integers)
    }

    /// The minimal polynomial of the root, in all the names.
    pub fn minimal_polynomial(&self) -> Option<Poly> {
        let last = self.variables.len();
        Some(
            self.coefficients
                .root()?
                .minimal
                .map_monomials(last + 1, |old, new| new[last] = old[0]),
        )
    }

    /// What the engines add to every ideal, so that it is one of this ring.
    pub fn hidden_generators(&self) -> Vec<Poly> {
        let modulus = self.hidden_modulus().map(|modulus| self.engine.constant(modulus.clone()));
        let relations = self.relations.iter().map(|f| f.numerator.clone());
        modulus.into_iter().chain(self.minimal_polynomial()).chain(relations).collect()
    }

    /// Whether it has neither letters nor relations.
    pub fn is_plain(&self) -> bool {
        self.letters() == 0 && self.relations.is_empty()
    }
}

/// Ideals of equal rings can be combined, so the engines must see the same ring too.
impl PartialEq for NamedRing {
    fn eq(&self, other: &Self) -> bool {
        self.is_same_as(other) && self.engine.ground == other.engine.ground
    }
}

impl Eq for NamedRing {}

impl fmt::Display for NamedRing {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}[{}]", self.coefficients, self.variables.join(", "))?;
        if self.relations.is_empty() {
            return Ok(());
        }
        write!(out, "/({})", Notation::spaced(self, None).list(&self.relations, ", "))
    }
}
