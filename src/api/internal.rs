//! What the `primdecz` program needs beyond the library's interface. It may change in any release.

use std::fmt::Display;
use std::io::Read;

use super::{Ideal, Polynomial, Ring};
use crate::control::Control;
use crate::error::Result;
use crate::format::read::{self, RingChoice};
use crate::format::write::{Content, Document, Format, Value};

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
        self.0.variables.is_none()
    }

    /// The ring for lists of generators that come without one, and the notes on its variables.
    pub fn ring_for(&self, lists: &[&str]) -> Result<(Ring, Vec<String>)> {
        let reading = read::ring_for(&self.0, lists)?;
        Ok((Ring::new(reading.value), reading.notes))
    }
}

/// The ideal of a list such as `9, 3*x`.
pub fn ideal_of_list(ring: &Ring, list: &str) -> Result<Ideal> {
    let reading = read::generators(list, &ring.0)?;
    Ok(Ideal::new(ring, reading.value).with_notes(reading.notes))
}

/// The same ideal in `ring`, if that is its own ring under another name, as `GF(p)` is for `ZZ/p`.
pub fn renamed_into(ring: &Ring, ideal: Ideal) -> Ideal {
    if ring.0.is_same_as(&ideal.ring.0) && *ring != ideal.ring {
        return Ideal::new(ring, ideal.generators.to_vec());
    }
    ideal
}

/// The names in a list such as `t, x1..x3`.
pub fn variables_of_list(list: &str) -> Result<Vec<String>> {
    read::variable_list(list)
}

/// The results that have no type of their own to display them.
pub enum Answer<'a> {
    Primes(&'a [Ideal]),
    /// An ideal by short generators.
    Short(&'a Ideal),
    Saturation(&'a Ideal, u32),
    NormalForm(&'a Polynomial),
    Truth(&'static str, bool),
    Count(&'static str, Option<usize>),
    Characteristics(&'a [String]),
}

impl<'a> Answer<'a> {
    pub fn display(self, ring: &'a Ring, format: Format) -> impl Display {
        let content = match self {
            Self::Primes(primes) => {
                Content::Primes(primes.iter().map(|prime| &*prime.generators).collect())
            }
            Self::Short(ideal) => Content::Basis(&ideal.generators, None),
            Self::Saturation(ideal, exponent) => Content::Saturation(&ideal.generators, exponent),
            Self::NormalForm(f) => Content::NormalForm(&f.value),
            Self::Truth(name, truth) => Content::Value(name, Value::Truth(truth)),
            Self::Count(name, count) => Content::Value(name, Value::Count(count)),
            Self::Characteristics(integers) => {
                Content::Value("characteristics", Value::Integers(integers))
            }
        };
        Document { ring: &ring.0, content, format }
    }
}
