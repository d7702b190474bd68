//! Coefficient rings.

use crate::flint::Integer;

/// An integer above 1 to compute modulo.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Modulus {
    pub value: Integer,
    /// The prime of which the value is a power, where that is known.
    pub prime: Option<Integer>,
}

/// The ring of coefficients. A finite field is the case ν = 1 of Z/p^ν.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Ground {
    Integers,
    /// Polynomials over Q are kept with integer coefficients: ideals do not see the scale.
    Rationals,
    Residues(Modulus),
}

impl Ground {
    pub fn prime_field(prime: &Integer) -> Self {
        Self::prime_power(prime, 1)
    }

    pub fn prime_power(prime: &Integer, exponent: u32) -> Self {
        Self::Residues(Modulus { value: prime.pow(exponent), prime: Some(prime.clone()) })
    }

    /// Z/n, without factoring n.
    pub fn residues(value: &Integer) -> Self {
        Self::Residues(Modulus { value: value.clone(), prime: None })
    }

    /// The ring modulo the highest power of this modulus that divides `multiple`.
    pub fn highest_power_in(&self, multiple: &Integer) -> Self {
        let Self::Residues(Modulus { value, prime }) = self else { return self.clone() };
        let value = multiple.div_exact(&multiple.remove_factor(value).0);
        Self::Residues(Modulus { value, prime: prime.clone() })
    }

    pub fn is_field(&self) -> bool {
        match self {
            Self::Integers => false,
            Self::Rationals => true,
            Self::Residues(modulus) => modulus.prime.as_ref() == Some(&modulus.value),
        }
    }

    /// Whether this is a field or known to be Z/p^ν, over which there are Hilbert series.
    pub fn has_lengths(&self) -> bool {
        *self == Self::Rationals || self.prime().is_some()
    }

    pub fn modulus(&self) -> Option<&Integer> {
        match self {
            Self::Residues(modulus) => Some(&modulus.value),
            _ => None,
        }
    }

    /// The prime p of Z/p^ν.
    pub fn prime(&self) -> Option<&Integer> {
        match self {
            Self::Residues(modulus) => modulus.prime.as_ref(),
            _ => None,
        }
    }

    /// F_p for Z/p^ν; a field is its own.
    pub fn residue_field(&self) -> Self {
        self.prime().map_or(Self::Rationals, Self::prime_field)
    }
}
