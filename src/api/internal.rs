//! What the `primdecz` program needs beyond the library's interface. It may change in any release.

use std::fmt::Display;
use std::io::Read;

use super::{Ideal, Polynomial, Ring};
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

    pub fn file(&self, source: impl Read) -> Result<Ideal> {
        read::ideal(&read::decode(source)?, &self.0).map(Ideal::from_input)
    }

    /// The ring for lists of generators that come without one.
    pub fn ring_for(&self, lists: &[&str]) -> Result<Ring> {
        read::ring_for(&self.0, lists).map(Ring::new)
    }
}

/// The ideal of a list such as `9, 3*x`.
pub fn ideal_of_list(ring: &Ring, list: &str) -> Result<Ideal> {
    Ok(Ideal::new(ring, read::generators(list, &ring.0)?))
}

/// The names in a list such as `t, x1..x3`.
pub fn variables_of_list(list: &str) -> Result<Vec<String>> {
    read::variable_list(list)
}

/// The results that have no type of their own to display them.
pub enum Answer<'a> {
    Primes(&'a [Ideal]),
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

/// Frees what FLINT keeps for the calling thread.
pub fn release_thread_caches() {
    crate::flint::release_thread_caches();
}
