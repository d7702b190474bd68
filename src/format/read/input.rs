//! What the readers give.

use crate::error::Result;
use crate::format::{Fraction, NamedRing};

/// An ideal as an input gives it.
pub(crate) struct Input {
    pub ring: NamedRing,
    pub generators: Vec<Fraction>,
}

/// What was read, and what the user should know about how.
pub(crate) struct Reading<T> {
    pub value: T,
    pub notes: Vec<String>,
    /// Whether the variables are those that occur, because nobody named them.
    pub is_ring_inferred: bool,
}

/// Intersects two ideals. It is the one computation that a script may ask of its reader.
pub(crate) type Intersect<'a> =
    &'a dyn Fn(&NamedRing, Vec<Fraction>, Vec<Fraction>) -> Result<Vec<Fraction>>;
