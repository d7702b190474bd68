//! What the `primdecz` program needs beyond the library's interface. It may change in any release.
//!
//! The program treats ideals and submodules alike, so an [`Ideal`] from here may be either.

use std::fmt::{self, Display};
use std::io::Read;

pub use super::overview::diagram_of_primes;
use super::{AbsolutePrime, Decomposition, Ideal, Polynomial, Ring, Submodule, Vector};
use crate::control::Control;
use crate::error::{Error, Result};
use crate::format::read::{self, RingChoice};
pub use crate::format::write::wrapped;
use crate::format::write::{Content, Format, Value};

/// Reads ideals, with the coefficients or the whole ring replaced if the user says so.
#[derive(Debug, Default)]
pub struct Reader(RingChoice);

impl Reader {
    /// `ring` is the like of `QQ` or `QQ[x, y]`.
    pub fn over(ring: &str) -> Result<Self> {
        RingChoice::parse(ring).map(Self)
    }

    /// The ideal, and whether its ring was inferred.
    pub fn file(&self, source: impl Read, control: &Control) -> Result<(Ideal, bool)> {
        Ideal::read_over(source, &self.0, control)
    }

    /// Whether the variables of lists are those that occur in them.
    pub fn infers_variables(&self) -> bool {
        self.0.ring.is_none()
    }

    /// The rank that the user has named.
    pub fn rank(&self) -> Option<usize> {
        self.0.rank
    }

    /// The ring for lists of generators that come without one, and the notes on its variables.
    pub fn ring_for(&self, lists: &[&str]) -> Result<(Ring, Vec<String>)> {
        let reading = read::ring_for(&self.0, lists)?;
        Ok((Ring::new(reading.value), reading.notes))
    }
}

/// The ideal of a list such as `9, 3*x`, or the submodule of one such as `[x, 0], [0, 6]`. A list that
/// `may_be_ideal` is one, whatever the rank, unless it starts with a vector.
pub fn ideal_of_list(
    ring: &Ring,
    list: &str,
    rank: Option<usize>,
    may_be_ideal: bool,
) -> Result<Ideal> {
    let reading = read::generators(
        list,
        &ring.0,
        rank.filter(|_| !may_be_ideal || read::starts_with_vector(list)),
    )?;
    Ok(Ideal::new(ring, reading.value).with_notes(reading.notes))
}

/// Refuses a format in which results in this ring cannot be written.
pub fn check_format(ring: &Ring, format: Format) -> Result<()> {
    format.obstacle(&ring.0).map_or(Ok(()), |cause| Err(Error::input(cause)))
}

/// The rank, if it is a submodule.
pub fn rank(ideal: &Ideal) -> Option<usize> {
    ideal.rank
}

/// An ideal keeps being one, and takes vectors of one entry.
pub fn as_submodule(ideal: &Ideal) -> Submodule {
    Submodule(ideal.clone())
}

pub fn as_ideal(submodule: Submodule) -> Ideal {
    submodule.0
}

/// Reads a polynomial, or for a submodule a vector.
pub fn element(ideal: &Ideal, text: &str) -> Result<Vector> {
    let ring = &ideal.ring;
    let entries = match ideal.rank {
        Some(rank) => read::vector(text, &ring.0, rank)?,
        None => vec![read::polynomial(text, &ring.0)?],
    };
    Ok(Vector::of(ring, entries))
}

pub fn stored_decomposition(source: impl Read) -> Result<Decomposition> {
    Decomposition::read_any(source)
}

/// The same ideal in `ring`, if that is its own ring under another name, as `GF(p)` is for `ZZ/p`.
pub fn renamed_into(ring: &Ring, ideal: Ideal) -> Ideal {
    if ring.0.is_same_as(&ideal.ring.0) && *ring != ideal.ring {
        return Ideal::new(ring, ideal.span());
    }
    ideal
}

/// The names in a list such as `t, x1..x3`.
pub fn variables_of_list(list: &str) -> Result<Vec<String>> {
    read::variable_list(list)
}

/// The results that have no type of their own to display them.
#[derive(Clone, Copy)]
pub enum Answer<'a> {
    Primes(&'a [Ideal]),
    AbsolutePrimes(&'a [AbsolutePrime]),
    /// An ideal by short generators.
    Short(&'a Ideal),
    Saturation(&'a Ideal, u32),
    NormalForm(&'a Vector),
    Cofactors(Option<&'a [Polynomial]>),
    Truth(&'static str, bool),
    Count(&'static str, Option<usize>),
    Characteristics(&'a [String]),
}

impl<'a> Answer<'a> {
    /// As the answer to a question about `ideal`.
    pub fn display(self, ideal: &'a Ideal, format: Format) -> impl Display {
        fmt::from_fn(move |out| {
            let values;
            let content = match self {
                Self::Primes(primes) => {
                    Content::Primes(primes.iter().map(|prime| &*prime.generators).collect())
                }
                Self::AbsolutePrimes(primes) => {
                    Content::AbsolutePrimes(primes.iter().map(AbsolutePrime::record).collect())
                }
                Self::Short(ideal) => Content::Basis(&ideal.generators, None),
                Self::Saturation(ideal, exponent) => {
                    Content::Saturation(&ideal.generators, exponent)
                }
                Self::NormalForm(f) => Content::NormalForm(&f.entries),
                Self::Cofactors(cofactors) => {
                    values =
                        cofactors.map(|list| Vec::from_iter(list.iter().map(|f| f.value.clone())));
                    Content::Cofactors(values.as_deref())
                }
                Self::Truth(name, truth) => Content::Value(name, Value::Truth(truth)),
                Self::Count(name, count) => Content::Value(name, Value::Count(count)),
                Self::Characteristics(integers) => {
                    Content::Value("characteristics", Value::Integers(integers))
                }
            };
            ideal.document(content, format).fmt(out)
        })
    }
}
