//! Ideals: making, reading and showing them.

use std::fmt::{self, Display};
use std::io::Read;
use std::str::FromStr;
use std::sync::Arc;

use super::basis::visible_basis;
use super::{Polynomial, Ring};
use crate::control::Control;
use crate::error::{Error, Result};
use crate::format::Fraction;
use crate::format::read::{self, Input, RingChoice};
use crate::format::write::{Content, Document, Format, MonomialOrder, Notation};
use crate::ideal::Ideal as Engine;

/// An ideal of a [`Ring`]. Cloning it is cheap, and it keeps its Gröbner basis once that is known.
///
/// An ideal that an operation returns has its reduced degrevlex basis as its generators. It displays
/// as `(9, 3*x, 3*y)`, and parses from any format that [`Ideal::read`] recognises.
#[derive(Clone)]
pub struct Ideal {
    pub(super) ring: Ring,
    pub(super) generators: Arc<[Fraction]>,
    pub(super) engine: Engine,
}

impl Ideal {
    pub(super) fn new(ring: &Ring, generators: Vec<Fraction>) -> Self {
        let modulus =
            ring.0.hidden_generator().map(|modulus| ring.0.engine.constant(modulus.clone()));
        let numerators = generators.iter().map(|f| f.numerator.clone());
        let engine = Engine::new(&ring.0.engine, modulus.into_iter().chain(numerators).collect());
        Self { ring: ring.clone(), generators: generators.into(), engine }
    }

    pub(super) fn from_input(input: Input) -> Self {
        Self::new(&Ring::new(input.ring), input.generators)
    }

    /// The result of an operation on this ideal.
    pub(super) fn derived(&self, engine: Engine) -> Result<Self> {
        let generators =
            visible_basis(&self.ring, engine.basis()?.to_vec(), MonomialOrder::Degrevlex);
        Ok(Self { ring: self.ring.clone(), generators: generators.into(), engine })
    }

    /// Reads an ideal with its ring from UTF-8 or UTF-16, and recognises the format by the content:
    /// this crate's text or JSON, a Singular or Macaulay2 script, SymbolicData's XML, or msolve's input.
    ///
    /// ```
    /// let script = "ring R = integer, (x, y), dp; ideal I = 9, 3x2 - 3y;";
    /// let ideal = primdecz::Ideal::read(script.as_bytes())?;
    /// assert_eq!(ideal.to_string(), "(9, 3*x^2 - 3*y)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn read(source: impl Read) -> Result<Self> {
        read::ideal(&read::decode(source)?, &RingChoice::default()).map(Self::from_input)
    }

    /// The same ideal, whose operations and their results obey `control`.
    ///
    /// An operation on two ideals obeys the handle of the first.
    #[must_use]
    pub fn with_control(&self, control: &Control) -> Self {
        Self { engine: self.engine.with_control(control), ..self.clone() }
    }

    pub(super) fn control(&self) -> &Control {
        &self.engine.ring().control
    }

    /// The ring that it lies in.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The generators, multiplied out.
    pub fn generators(&self) -> impl ExactSizeIterator<Item = Polynomial> {
        self.generators.iter().map(|f| Polynomial::new(&self.ring, f.clone()))
    }

    /// The ring and the generators in a format. Every format but LaTeX can be read back.
    ///
    /// ```
    /// # use primdecz::{Format, Ideal};
    /// let ideal: Ideal = "QQ[x, y]\n x^2 - y".parse()?;
    /// assert_eq!(ideal.display(Format::Macaulay2).to_string(), "R = QQ[x, y];\nI = ideal(x^2-y);\n");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn display(&self, format: Format) -> impl Display {
        Document { ring: &self.ring.0, content: Content::Ideal(&self.generators), format }
    }
}

impl FromStr for Ideal {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read(text.as_bytes())
    }
}

impl Display for Ideal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let notation = Notation::spaced(self.ring.variables(), MonomialOrder::Degrevlex);
        write!(out, "({})", notation.list(&self.generators, ", "))
    }
}

impl fmt::Debug for Ideal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Ideal{self} of {}", self.ring)
    }
}
