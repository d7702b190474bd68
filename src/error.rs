//! The library's error type.

use std::fmt;

use crate::flint::FlintError;

/// Why an operation gave no answer.
#[derive(Debug, Clone, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A text could not be read, or an argument does not suit the operation.
    #[error(transparent)]
    Input(#[from] InputError),
    /// [`Decomposition::verify`](crate::Decomposition::verify) found that this condition fails.
    #[error("verification failed: {0}")]
    Verification(String),
    /// The computation was stopped through [`Control::cancel`](crate::Control::cancel).
    #[error("the computation was cancelled")]
    Cancelled,
    /// The deadline of the [`Control`](crate::Control) passed.
    #[error("the time limit was reached")]
    TimedOut,
    /// The process held more memory than the limit of the [`Control`](crate::Control).
    #[error("the memory limit was reached")]
    MemoryLimit,
    /// A degree outgrew what the engines can represent.
    #[error("a degree above 2147483647 arose during the computation")]
    ExponentOverflow,
    /// The computation would need an object that no memory could hold.
    #[error("too large: {0}")]
    TooLarge(String),
    /// A step failed that should not; the answer could not be proved.
    #[error("internal failure: {0}")]
    Internal(String),
}

/// The result of an operation of this library.
pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub(crate) fn input(message: impl Into<String>) -> Self {
        InputError { message: message.into(), place: None }.into()
    }
}

/// What is wrong with an input, and where. It displays with the line and a mark under the place.
///
/// ```
/// use primdecz::{Error, Ideal};
///
/// let Err(Error::Input(error)) = "ZZ[x, y]\nx + z".parse::<Ideal>() else { unreachable!() };
/// assert_eq!((error.line(), error.column()), (Some(2), Some(5)));
/// assert!(error.message().starts_with("unknown variable `z`"));
/// ```
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub struct InputError {
    message: String,
    place: Option<Place>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
struct Place {
    line: usize,
    column: usize,
    excerpt: String,
}

impl InputError {
    pub(crate) fn at(message: String, line: usize, column: usize, excerpt: String) -> Self {
        Self { message, place: Some(Place { line, column, excerpt }) }
    }

    /// The cause, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The line of the fault, counted from 1, if it has a place.
    pub fn line(&self) -> Option<usize> {
        self.place.as_ref().map(|place| place.line)
    }

    /// The column of the fault in characters, counted from 1, if it has a place.
    pub fn column(&self) -> Option<usize> {
        self.place.as_ref().map(|place| place.column)
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Some(Place { line, column, excerpt }) => {
                write!(out, "line {line}, column {column}: {}\n{excerpt}", self.message)
            }
            None => out.write_str(&self.message),
        }
    }
}

impl From<FlintError> for Error {
    fn from(error: FlintError) -> Self {
        match error {
            FlintError::DegreeTooLarge => Self::TooLarge(error.to_string()),
            _ => Self::Internal(error.to_string()),
        }
    }
}
