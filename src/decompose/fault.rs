//! The ways in which a claimed decomposition can fail.

/// The condition that a claimed decomposition fails. Components count from 1.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Fault {
    #[error("component {0} does not contain the ideal, so the components do not meet in the ideal")]
    MissesIdeal(usize),
    #[error("the prime of component {0} is not prime")]
    NotPrime(usize),
    #[error("component {0} is not primary to its prime")]
    NotPrimary(usize),
    #[error("components {0} and {1} have the same prime: the primes are not distinct")]
    RepeatedPrime(usize, usize),
    #[error("the components do not meet in the ideal: their intersection is larger")]
    LargerIntersection,
    #[error("component {0} is redundant")]
    Redundant(usize),
    #[error("the field \"{1}\" of component {0} is wrong")]
    WrongLabel(usize, &'static str),
}
