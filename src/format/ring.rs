//! Rings as users name them.

use std::collections::HashMap;
use std::fmt;

use crate::flint::Integer;
use crate::poly::{Ground, PolyRing};

/// A prime of up to this many bits is proved without a noticeable delay.
const QUICK_PROOF_BITS: u64 = 256;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Coefficients {
    Integers,
    Rationals,
    PrimeField(Integer),
    IntegersMod(Integer),
}

impl Coefficients {
    pub fn prime_field(prime: Integer) -> Result<Self, String> {
        if prime > Integer::ONE && prime.is_probable_prime() && prime.is_prime() {
            return Ok(Self::PrimeField(prime));
        }
        Err("the size of GF(p) must be a prime; write ZZ/n for the integers modulo n".into())
    }

    pub fn integers_mod(modulus: Integer) -> Result<Self, String> {
        if modulus > Integer::ONE {
            return Ok(Self::IntegersMod(modulus));
        }
        Err("the modulus of ZZ/n must be at least 2".into())
    }

    /// The prime field of a characteristic, as Singular and msolve name it.
    pub fn of_characteristic(characteristic: Integer) -> Result<Self, String> {
        if characteristic.is_zero() {
            return Ok(Self::Rationals);
        }
        Self::prime_field(characteristic)
            .map_err(|_| "the characteristic must be 0 or a prime".into())
    }

    pub fn modulus(&self) -> Option<&Integer> {
        match self {
            Self::PrimeField(modulus) | Self::IntegersMod(modulus) => Some(modulus),
            Self::Integers | Self::Rationals => None,
        }
    }

    /// Where the engines compute. `ZZ/n` becomes Z with `n` as a generator, so that `n` need not be
    /// factored, unless it is a prime that is quick to prove.
    fn ground(&self) -> Ground {
        match self {
            Self::Rationals => Ground::Rationals,
            Self::PrimeField(p) => Ground::prime_field(p),
            Self::IntegersMod(n)
                if n.bits() <= QUICK_PROOF_BITS && n.is_probable_prime() && n.is_prime() =>
            {
                Ground::prime_field(n)
            }
            Self::Integers | Self::IntegersMod(_) => Ground::Integers,
        }
    }
}

impl fmt::Display for Coefficients {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integers => out.write_str("ZZ"),
            Self::Rationals => out.write_str("QQ"),
            Self::PrimeField(prime) => write!(out, "GF({prime})"),
            Self::IntegersMod(modulus) => write!(out, "ZZ/{modulus}"),
        }
    }
}

/// A polynomial ring with distinct variable names.
#[derive(Debug, Clone)]
pub(crate) struct NamedRing {
    pub coefficients: Coefficients,
    pub variables: Vec<String>,
    pub engine: PolyRing,
    positions: HashMap<String, usize>,
}

impl NamedRing {
    pub fn new(coefficients: Coefficients, variables: Vec<String>) -> Self {
        let positions = variables.iter().cloned().zip(0..).collect();
        let engine = PolyRing::new(coefficients.ground(), variables.len());
        Self { coefficients, variables, engine, positions }
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.positions.get(name).copied()
    }

    /// Whether it is the same ring, though one may be called `GF(p)` and the other `ZZ/p`.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let modulus = self.coefficients.modulus();
        (self.coefficients == other.coefficients
            || (modulus.is_some() && modulus == other.coefficients.modulus()))
            && self.variables == other.variables
    }

    /// The modulus that every ideal carries as a further generator, if the engines work over Z.
    pub fn hidden_generator(&self) -> Option<&Integer> {
        self.coefficients.modulus().filter(|_| self.engine.ground == Ground::Integers)
    }
}

/// Ideals of equal rings can be combined, so the engines must see the same ring too.
impl PartialEq for NamedRing {
    fn eq(&self, other: &Self) -> bool {
        self.is_same_as(other) && self.engine.ground == other.engine.ground
    }
}

impl Eq for NamedRing {}

impl fmt::Display for NamedRing {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}[{}]", self.coefficients, self.variables.join(", "))
    }
}
