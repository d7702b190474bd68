//! Coefficient rings.

use crate::flint::Integer;

/// A power `base^exponent`.
///
/// The base is a prime, except in the search for torsion, which treats a composite as a prime until
/// a zero divisor turns up.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Modulus {
    pub base: Integer,
    pub exponent: u32,
    pub value: Integer,
}

impl Modulus {
    pub fn new(base: &Integer, exponent: u32) -> Self {
        Self { base: base.clone(), exponent, value: base.pow(exponent) }
    }
}

/// The ring of coefficients. A finite field is the case of exponent one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Ground {
    Integers,
    /// Polynomials over Q are kept with integer coefficients: ideals do not see the scale.
    Rationals,
    Residues(Modulus),
}

impl Ground {
    pub fn prime_field(prime: &Integer) -> Self {
        Self::Residues(Modulus::new(prime, 1))
    }

    pub fn is_field(&self) -> bool {
        match self {
            Self::Integers => false,
            Self::Rationals => true,
            Self::Residues(modulus) => modulus.exponent == 1,
        }
    }

    pub fn modulus(&self) -> Option<&Modulus> {
        match self {
            Self::Residues(modulus) => Some(modulus),
            _ => None,
        }
    }

    /// The prime below a residue ring, and zero otherwise.
    pub fn residue_characteristic(&self) -> Integer {
        self.modulus().map_or(Integer::ZERO, |modulus| modulus.base.clone())
    }
}
