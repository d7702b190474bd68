//! Ideals: making, reading and showing them.

use std::fmt::{self, Display};
use std::io::Read;
use std::str::FromStr;
use std::sync::Arc;

use super::model::Model;
use super::{Polynomial, Ring};
use crate::control::Control;
use crate::decompose::Form;
use crate::error::{Error, Result};
use crate::format::read::{self, Input, Reading, RingChoice, Span};
use crate::format::write::{Content, Document, Format, Notation, rank_suffix};
use crate::format::{Fraction, NamedRing};
use crate::ideal::Ideal as Engine;

/// An ideal of a [`Ring`]. Cloning it is cheap, and it keeps its Gröbner basis once that is known.
///
/// An ideal that an operation returns has its reduced degrevlex basis as its generators, unless
/// [`Ideal::with_short_generators`] says otherwise. It displays
/// as `(9, 3*x, 3*y)`, and parses from any format that [`Ideal::read`] recognises.
#[derive(Clone)]
pub struct Ideal {
    pub(super) ring: Ring,
    /// Set only inside a [`Submodule`](super::Submodule), which shares all that ideals can do.
    pub(super) rank: Option<usize>,
    /// Polynomials, or the entries of vectors end to end.
    pub(super) generators: Arc<[Fraction]>,
    pub(super) model: Arc<Model>,
    pub(super) control: Control,
    /// How the primes and components that come from it are given.
    pub(super) form: Form,
    notes: Vec<String>,
}

impl Ideal {
    pub(super) fn new(ring: &Ring, span: impl Into<Span>) -> Self {
        let Span { rank, generators } = span.into();
        Self {
            ring: ring.clone(),
            rank,
            generators: generators.into(),
            model: Arc::default(),
            control: Control::new(),
            form: Form::Basis,
            notes: Vec::new(),
        }
    }

    pub(super) fn from_input(input: Input) -> Self {
        Self::new(&Ring::new(input.ring), input.span)
    }

    pub(super) fn span(&self) -> Span {
        Span { rank: self.rank, generators: self.generators.to_vec() }
    }

    /// The result of an operation on this ideal, given by its basis.
    pub(super) fn derived(&self, rank: Option<usize>, engine: &Engine) -> Result<Self> {
        self.result(rank, engine.by_basis()?, Form::Basis)
    }

    /// A result whose engine has generators of this form.
    pub(super) fn result(&self, rank: Option<usize>, engine: Engine, form: Form) -> Result<Self> {
        let result =
            Self { rank, model: Model::of(engine).into(), notes: Vec::new(), ..self.clone() };
        let generators = match form {
            Form::Basis => result.visible_basis(&result.full_order())?,
            Form::Generators => result.visible_generators()?,
        };
        Ok(Self { generators: generators.into(), ..result })
    }

    /// Whether it has no generator, or just the zero that stands for that in a file.
    pub(super) fn is_written_as_zero(&self) -> bool {
        self.elements().len() <= 1 && self.generators.iter().all(|f| f.numerator.is_zero())
    }

    /// Refuses what the public readers of ideals must not take for one.
    pub(super) fn expect_ideal(&self) -> Result<()> {
        self.rank
            .map_or(Ok(()), |_| Err(Error::input("this is a submodule, where an ideal is needed")))
    }

    pub(super) fn document<'a>(&'a self, content: Content<'a>, format: Format) -> Document<'a> {
        Document { ring: &self.ring.0, rank: self.rank, content, format }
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
        let (ideal, _) = Self::read_over(source, &RingChoice::default(), control)?;
        ideal.expect_ideal().map(|()| ideal)
    }

    /// The ideal or submodule, and whether its ring was inferred.
    pub(super) fn read_over(
        source: impl Read,
        choice: &RingChoice,
        control: &Control,
    ) -> Result<(Self, bool)> {
        let intersect = |ring: &NamedRing, left: Span, right: Span| {
            control.check()?;
            let ring = Ring::new(ring.clone());
            let left = Self::new(&ring, left).with_control(control);
            Ok(left.intersection(&Self::new(&ring, right))?.span())
        };
        let Reading { value, notes, is_ring_inferred } =
            read::ideal(&read::decode(source)?, choice, &intersect)?;
        Ok((Self::from_input(value).with_control(control).with_notes(notes), is_ring_inferred))
    }

    pub(super) fn with_model(self, model: Arc<Model>) -> Self {
        Self { model, ..self }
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
        Self { control: control.clone(), ..self.clone() }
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
        self.document(Content::Ideal(&self.generators), format)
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
        let notation = Notation::spaced(&self.ring.0, None).with_rank(self.rank);
        write!(out, "({})", notation.list(&self.generators, ", "))
    }
}

impl fmt::Debug for Ideal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Ideal{self} of {}{}", self.ring, rank_suffix(self.rank))
    }
}
