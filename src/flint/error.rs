//! The ways in which an operation on valid input can fail.

/// An operation that FLINT could not carry out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum FlintError {
    #[error("an exponent does not fit in 32 bits")]
    ExponentOverflow,
    #[error("factoring or a gcd in a degree above 16777216")]
    DegreeTooLarge,
    #[error("FLINT could not compute a polynomial gcd")]
    GcdFailed,
    #[error("FLINT could not factor a polynomial")]
    FactoringFailed,
}
