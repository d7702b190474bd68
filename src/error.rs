//! The library's error type.

use crate::flint::FlintError;

/// Why an operation gave no answer.
#[derive(Debug, Clone, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The computation was stopped through [`Control::cancel`](crate::Control::cancel).
    #[error("the computation was cancelled")]
    Cancelled,
    /// The deadline of the [`Control`](crate::Control) passed.
    #[error("the time limit was reached")]
    TimedOut,
    /// A degree outgrew what the engines can represent.
    #[error("a degree above 2147483647 arose during the computation")]
    ExponentOverflow,
    /// A step failed that should not; the answer could not be proved.
    #[error("internal failure: {0}")]
    Internal(String),
}

/// The result of an operation of this library.
pub type Result<T, E = Error> = std::result::Result<T, E>;

impl From<FlintError> for Error {
    fn from(error: FlintError) -> Self {
        Self::Internal(error.to_string())
    }
}
