//! What the readers give.

use crate::error::Result;
use crate::format::{Fraction, NamedRing};

/// An ideal or a submodule as an input gives it.
pub(crate) struct Input {
    pub ring: NamedRing,
    pub span: Span,
}

/// Polynomials, or with a rank the entries of vectors end to end.
#[derive(Clone, Default)]
pub(crate) struct Span {
    pub rank: Option<usize>,
    pub generators: Vec<Fraction>,
}

impl From<Vec<Fraction>> for Span {
    fn from(generators: Vec<Fraction>) -> Self {
        Self { rank: None, generators }
    }
}

/// What was read, and what the user should know about how.
pub(crate) struct Reading<T> {
    pub value: T,
    pub notes: Vec<String>,
    /// Whether the variables are those that occur, because nobody named them.
    pub is_ring_inferred: bool,
}

/// Intersects two spans of one rank. It is the one computation that a script may ask of its reader.
pub(crate) type Intersect<'a> = &'a dyn Fn(&NamedRing, Span, Span) -> Result<Span>;
