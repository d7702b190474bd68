//! Submodules of free modules: making, reading and showing them.

use std::fmt::{self, Display};
use std::io::Read;
use std::str::FromStr;

use super::{Ideal, Ring, Vector};
use crate::control::Control;
use crate::error::{Error, Result};
use crate::format::Fraction;
use crate::format::read::{self, RingChoice, Span};
use crate::format::write::Format;

/// A submodule N of a free module F over a [`Ring`]. Cloning it is cheap.
///
/// ```
/// let ring = primdecz::Ring::integers(["x"])?;
/// let submodule = ring.submodule(2, ["[2, 0]", "[0, 2]", "[x, 0]"])?;
/// assert_eq!(submodule.annihilator()?.to_string(), "(2)");
/// let decomposition = submodule.primary_decomposition()?;
/// let primes = Vec::from_iter(decomposition.components().iter().map(|c| c.prime().to_string()));
/// assert_eq!(primes, ["(2)", "(2, x)"]);
/// # Ok::<(), primdecz::Error>(())
/// ```
#[derive(Clone)]
pub struct Submodule(pub(super) Ideal);

impl Ring {
    /// The submodule of the free module of this rank with generators such as `"[x, 2*y]"`.
    pub fn submodule(
        &self,
        rank: usize,
        generators: impl IntoIterator<Item = impl Display>,
    ) -> Result<Submodule> {
        let rank = read::checked_rank(rank as u64).map_err(Error::input)?;
        let read = |text| {
            read::vector(&ToString::to_string(&text), &self.0, rank)
                .map(|entries| Vector::of(self, entries))
        };
        self.submodule_of(rank, &generators.into_iter().map(read).collect::<Result<Vec<_>>>()?)
    }

    /// The submodule that some vectors of this ring and rank generate.
    pub fn submodule_of<'a>(
        &self,
        rank: usize,
        generators: impl IntoIterator<Item = &'a Vector>,
    ) -> Result<Submodule> {
        let rank = Some(read::checked_rank(rank as u64).map_err(Error::input)?);
        let zero = Submodule(Ideal::new(self, Span { rank, generators: Vec::new() }));
        let entries = generators.into_iter().map(|vector| zero.entries_of(vector));
        Ok(Submodule(Ideal::new(
            self,
            Span { rank, generators: entries.collect::<Result<Vec<_>>>()?.concat() },
        )))
    }
}

impl From<Ideal> for Submodule {
    /// The ideal as a submodule of rank one.
    fn from(ideal: Ideal) -> Self {
        let span = Span { rank: ideal.rank.or(Some(1)), ..ideal.span() };
        Self(
            Ideal::new(&ideal.ring, span)
                .with_control(&ideal.control)
                .in_form(ideal.form)
                .with_notes(ideal.notes().to_vec()),
        )
    }
}

impl Submodule {
    /// Reads a submodule in any format that [`Ideal::read`] recognises. An ideal is one of rank one.
    ///
    /// ```
    /// let group = primdecz::Submodule::read("ZZ^2\n [2, 4], [0, 6]".as_bytes())?;
    /// assert_eq!(group.characteristics()?, ["2", "3"]);
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn read(source: impl Read) -> Result<Self> {
        Self::read_with_control(source, &Control::new())
    }

    /// See [`Ideal::read_with_control`].
    pub fn read_with_control(source: impl Read, control: &Control) -> Result<Self> {
        Ok(Ideal::read_over(source, &RingChoice::default(), control)?.0.into())
    }

    /// The ring that the entries lie in.
    pub fn ring(&self) -> &Ring {
        self.0.ring()
    }

    /// The rank of the free module.
    pub fn rank(&self) -> usize {
        self.0.rank.unwrap_or(1)
    }

    /// The generators, multiplied out.
    pub fn generators(&self) -> impl ExactSizeIterator<Item = Vector> {
        self.0.elements().map(|entries| Vector::of(self.ring(), entries.to_vec()))
    }

    /// See [`Ideal::notes`].
    pub fn notes(&self) -> &[String] {
        self.0.notes()
    }

    /// See [`Ideal::with_control`].
    #[must_use]
    pub fn with_control(&self, control: &Control) -> Self {
        Self(self.0.with_control(control))
    }

    /// See [`Ideal::with_short_generators`].
    #[must_use]
    pub fn with_short_generators(&self) -> Self {
        Self(self.0.with_short_generators())
    }

    /// The free module and the generators in a format.
    pub fn display(&self, format: Format) -> impl Display {
        self.0.display(format)
    }

    pub(super) fn entries_of<'a>(&self, vector: &'a Vector) -> Result<&'a [Fraction]> {
        self.ring().check_same(vector.ring())?;
        if vector.rank() != self.rank() {
            let (length, rank) = (vector.rank(), self.rank());
            return Err(Error::input(format!(
                "vectors of unequal length: one has {length}, and the rank is {rank}"
            )));
        }
        Ok(&vector.entries)
    }
}

impl FromStr for Submodule {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read(text.as_bytes())
    }
}

impl Display for Submodule {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl fmt::Debug for Submodule {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Submodule{self} of {}^{}", self.ring(), self.rank())
    }
}
