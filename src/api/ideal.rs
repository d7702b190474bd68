//! Ideals: making, reading and showing them.

use std::fmt::{self, Display};
use std::io::Read;
use std::str::FromStr;
use std::sync::Arc;

use super::basis::visible_basis;
use super::{Polynomial, Ring};
use crate::control::Control;
use crate::decompose::Form;
use crate::error::{Error, Result};
use crate::format::read::{self, Input, Reading, RingChoice};
use crate::format::write::{Content, Document, Format, Notation};
use crate::format::{Fraction, NamedRing};
use crate::ideal::Ideal as Engine;
use crate::poly::Order;

/// An ideal of a [`Ring`]. Cloning it is cheap, and it keeps its Gröbner basis once that is known.
///
/// An ideal that an operation returns has its reduced degrevlex basis as its generators, unless
/// [`Ideal::with_short_generators`] says otherwise. It displays
/// as `(9, 3*x, 3*y)`, and parses from any format that [`Ideal::read`] recognises.
#[derive(Clone)]
pub struct Ideal {
    pub(super) ring: Ring,
    pub(super) generators: Arc<[Fraction]>,
    pub(super) engine: Engine,
    /// How the primes and components that come from it are given.
    pub(super) form: Form,
    notes: Vec<String>,
}

impl Ideal {
    pub(super) fn new(ring: &Ring, generators: Vec<Fraction>) -> Self {
        let modulus =
            ring.0.hidden_generator().map(|modulus| ring.0.engine.constant(modulus.clone()));
        let numerators = generators.iter().map(|f| f.numerator.clone());
        let engine = Engine::new(&ring.0.engine, modulus.into_iter().chain(numerators).collect());
        Self {
            ring: ring.clone(),
            generators: generators.into(),
            engine,
            form: Form::Basis,
            notes: Vec::new(),
        }
    }

    pub(super) fn from_input(input: Input) -> Self {
        Self::new(&Ring::new(input.ring), input.generators)
    }

    /// The result of an operation on this ideal.
    pub(super) fn derived(&self, engine: Engine) -> Result<Self> {
        Ok(self.result(engine.by_basis()?))
    }

    /// A result, shown by the generators that it has.
    pub(super) fn result(&self, engine: Engine) -> Self {
        let generators = visible_basis(
            &self.ring,
            engine.generators().to_vec(),
            &Order::degrevlex(self.ring.variables().len()),
        );
        Self {
            ring: self.ring.clone(),
            generators: generators.into(),
            engine,
            form: self.form,
            notes: Vec::new(),
        }
    }

    /// The same ideal, whose components, primes, radical and equidimensional part come with short
    /// generating sets in place of their reduced bases.
    ///
    /// They are proved just the same, and are the same on every run. No basis is computed that only the
    /// result would need, and some are far larger than all the rest of the work.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x", "y", "t"])?;
    /// let curve = ring.ideal(["x - t^3", "y - t^5"])?;
    /// assert_eq!(curve.minimal_primes()?[0].generators().len(), 3);
    /// let primes = curve.with_short_generators().minimal_primes()?;
    /// assert_eq!(primes[0].to_string(), "(t^3 - x, t^5 - y)");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    #[must_use]
    pub fn with_short_generators(&self) -> Self {
        self.clone().in_form(Form::Generators)
    }

    pub(super) fn in_form(self, form: Form) -> Self {
        Self { form, ..self }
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
        Self::read_with_control(source, &Control::new())
    }

    /// Like [`Ideal::read`] followed by [`Ideal::with_control`], but an intersection that a script asks
    /// for obeys `control` too.
    ///
    /// ```
    /// # use primdecz::{Control, Error, Ideal};
    /// let script = "ring R = integer, x, dp; ideal I = intersectZ(ideal(4, x), ideal(6));".as_bytes();
    /// let control = Control::new();
    /// assert_eq!(Ideal::read_with_control(script, &control)?.to_string(), "(12, 6*x)");
    /// control.cancel();
    /// assert!(matches!(Ideal::read_with_control(script, &control), Err(Error::Cancelled)));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn read_with_control(source: impl Read, control: &Control) -> Result<Self> {
        Ok(Self::read_over(source, &RingChoice::default(), control)?.0)
    }

    /// The ideal, and whether its ring was inferred.
    pub(super) fn read_over(
        source: impl Read,
        choice: &RingChoice,
        control: &Control,
    ) -> Result<(Self, bool)> {
        let intersect = |ring: &NamedRing, left, right| {
            control.check()?;
            let ring = Ring::new(ring.clone());
            let left = Self::new(&ring, left).with_control(control);
            Ok(left.intersection(&Self::new(&ring, right))?.generators.to_vec())
        };
        let Reading { value, notes, is_ring_inferred } =
            read::ideal(&read::decode(source)?, choice, &intersect)?;
        Ok((Self::from_input(value).with_control(control).with_notes(notes), is_ring_inferred))
    }

    pub(super) fn with_notes(self, notes: Vec<String>) -> Self {
        Self { notes, ..self }
    }

    /// Where the text that this ideal was read from may not mean what its author thinks: how it was
    /// read, and how to write the other meaning. The wording may change in any release.
    ///
    /// ```
    /// let ideal: primdecz::Ideal = "ZZ[x, y]\n x^2\n - y".parse()?;
    /// assert_eq!(ideal.to_string(), "(x^2, -y)");
    /// assert!(ideal.notes()[0].contains("read as a new generator"));
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn notes(&self) -> &[String] {
        &self.notes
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
        let notation = Notation::spaced(self.ring.variables(), None);
        write!(out, "({})", notation.list(&self.generators, ", "))
    }
}

impl fmt::Debug for Ideal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Ideal{self} of {}", self.ring)
    }
}
