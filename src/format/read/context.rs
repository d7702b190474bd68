//! What one reading carries along: its budget, the names that a script has given, and its notes.

use std::collections::HashMap;

use super::input::Span;
use super::limits::Budget;
use super::problem::Problem;
use crate::flint::Integer;
use crate::format::{Coefficients, Fraction};

pub(super) struct Context {
    pub budget: Budget,
    pub names: Names,
    pub notes: Notes,
}

impl Context {
    pub fn for_text(text: &str) -> Self {
        Self { budget: Budget::for_text(text.len()), names: Names::new(), notes: Notes::default() }
    }
}

pub(super) type Names = HashMap<String, Value>;

/// A ring of a script.
pub(super) type RingId = usize;

/// An ideal or a module of a script. Later ideals are greater.
pub(super) type IdealId = usize;

/// What a name in a script stands for.
#[derive(Clone)]
pub(super) enum Value {
    Integer {
        value: Integer,
        /// Whether the script's own system keeps it in a machine word.
        is_word: bool,
    },
    Polynomial(Fraction),
    Ideal(IdealId),
    Vector(Vec<Fraction>),
    /// By its columns.
    Matrix(Span),
    Coefficients(Coefficients),
    Ring(RingId),
    /// The components or primes that a call has given, or something made of them alone.
    Components,
    /// Anything else that is made of a call's result.
    Answer,
    /// What only running the script would give. It is refused with `cause` if it is ever needed.
    Unknown {
        cause: Problem,
        shape: Shape,
    },
}

impl Value {
    /// Whether it is made of polynomials that were read in the ring in use.
    pub fn is_element(&self) -> bool {
        matches!(self, Self::Polynomial(_) | Self::Vector(_) | Self::Matrix(_))
    }
}

/// What an unknown value may be. The later shapes matter more for the question.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Shape {
    Other,
    /// Something with ideals in it, such as a list.
    Container,
    /// An ideal or a module.
    Ideal,
}

/// A reading that is lawful, but may not be what was meant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Topic {
    RunTogether,
    Call,
    SignedLine,
    DoubleStar,
    Header,
    IntegerDivision,
    IntegerOverflow,
    ChosenIdeal,
}

/// Only the first note on each topic is kept, so that a long file does not flood the user.
#[derive(Default)]
pub(super) struct Notes(Vec<(Topic, Problem)>);

impl Notes {
    pub fn add(&mut self, topic: Topic, remark: Problem) {
        if self.0.iter().all(|(earlier, _)| *earlier != topic) {
            self.0.push((topic, remark));
        }
    }

    pub fn locate(self, text: &str) -> Vec<String> {
        self.0.into_iter().map(|(_, remark)| remark.as_note(text)).collect()
    }

    pub fn without_places(self) -> Vec<String> {
        self.0.into_iter().map(|(_, remark)| remark.message).collect()
    }
}
