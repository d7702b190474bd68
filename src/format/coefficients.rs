//! Coefficient rings as users name them.

use std::fmt;

use super::Fraction;
use super::write::Notation;
use crate::flint::{Integer, dense, factor_univariate};
use crate::poly::{Ground, Poly, PolyRing};

/// The largest degree of an extension.
pub(crate) const MAX_EXTENSION_DEGREE: u32 = 256;
/// The name of the generator of `GF(q)`, unless another is given.
pub(crate) const DEFAULT_ROOT: &str = "a";
/// A prime of up to this many bits is proved without a noticeable delay.
const QUICK_PROOF_BITS: u64 = 256;
/// A message names only the degree of a longer factor.
const SHOWN_FACTOR_BYTES: usize = 80;

/// What the integer coefficients of a polynomial stand for.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Base {
    Integers,
    Rationals,
    PrimeField(Integer),
    IntegersMod(Integer),
}

impl Base {
    pub fn prime_field(prime: Integer) -> Result<Self, String> {
        if prime > Integer::ONE && prime.is_probable_prime() && prime.is_prime() {
            return Ok(Self::PrimeField(prime));
        }
        Err("the size of GF(q) must be a power of a prime; write ZZ/n for the integers modulo n"
            .into())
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
    pub fn ground(&self) -> Ground {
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

impl fmt::Display for Base {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integers => out.write_str("ZZ"),
            Self::Rationals => out.write_str("QQ"),
            Self::PrimeField(prime) => write!(out, "GF({prime})"),
            Self::IntegersMod(modulus) => write!(out, "ZZ/{modulus}"),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Extension {
    None,
    Root(Root),
    Parameters(Vec<String>),
}

/// A root of an irreducible polynomial.
#[derive(Debug, Clone)]
pub(crate) struct Root {
    pub name: String,
    /// Normalized, and in one variable.
    pub minimal: Poly,
    /// Whether the field was named by its size alone.
    pub is_conway: bool,
}

impl PartialEq for Root {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.minimal == other.minimal
    }
}

impl Eq for Root {}

/// A base with the *letters* that are adjoined to it: a root, or parameters.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Coefficients {
    pub base: Base,
    pub extension: Extension,
}

impl From<Base> for Coefficients {
    fn from(base: Base) -> Self {
        Self { base, extension: Extension::None }
    }
}

impl Coefficients {
    /// The field of this size. Beyond a prime field, it is given by the Conway polynomial.
    pub fn finite_field(size: Integer, name: Option<&str>) -> Result<Self, String> {
        let mut prime = size.clone();
        while let Some(root) = (prime > Integer::ONE).then(|| prime.perfect_power_root()).flatten()
        {
            prime = root;
        }
        let base = Base::prime_field(prime.clone())?;
        let degree = size.remove_factor(&prime).1;
        if degree == 1 {
            return name
                .map_or(Ok(base.into()), |_| Err("a prime field has no generator to name".into()));
        }
        check_degree(degree)?;
        let conway = dense::conway(&prime, degree).ok_or_else(|| {
            format!("no Conway polynomial is known for this size; write GF({prime})[a]/(f) with an irreducible f")
        })?;
        let minimal = PolyRing::new(base.ground(), 1).univariate(0, conway);
        let root = Root { name: name.unwrap_or(DEFAULT_ROOT).into(), minimal, is_conway: true };
        Ok(Self { base, extension: Extension::Root(root) })
    }

    /// Adjoins a root of a polynomial in one variable.
    pub fn with_root(self, name: String, minimal: &Poly) -> Result<Self, String> {
        let base = self.into_extensible()?;
        let ring = PolyRing::new(base.ground(), 1);
        let minimal = ring.normalize(ring.image(minimal.clone()));
        if minimal.is_constant() {
            return Err("the minimal polynomial is constant".into());
        }
        check_degree(minimal.degree())?;
        if base == Base::Integers && !minimal.leading_coefficient().is_one() {
            return Err("over ZZ the minimal polynomial must be monic; or make the root a variable of a quotient ring".into());
        }
        let factors = factor_univariate(&minimal.dense_coefficients(), base.modulus());
        let factors = factors.map_err(|error| error.to_string())?;
        if let Some((factor, _)) =
            factors.into_iter().find(|(f, _)| f.len() <= minimal.degree() as usize)
        {
            let (degree, factor) = (factor.len() - 1, Fraction::from(ring.univariate(0, factor)));
            let factor = match Notation::of_names(&[name]).polynomial(&factor).to_string() {
                text if text.len() <= SHOWN_FACTOR_BYTES => format!("the factor {text}"),
                _ => format!("a factor of degree {degree}"),
            };
            return Err(format!(
                "the minimal polynomial is reducible over {base}: it has {factor}"
            ));
        }
        Ok(Self::with_known_root(base, name, minimal))
    }

    /// For a polynomial that is known to be normalized and irreducible.
    pub fn with_known_root(base: Base, name: String, minimal: Poly) -> Self {
        let base = match base {
            Base::IntegersMod(prime) => Base::PrimeField(prime),
            base => base,
        };
        Self { base, extension: Extension::Root(Root { name, minimal, is_conway: false }) }
    }

    pub fn with_parameters(self, names: Vec<String>) -> Result<Self, String> {
        match self.into_extensible()? {
            Base::Integers => Err("parameters need a field: QQ or GF(p)".into()),
            _ if names.is_empty() => Err("no parameter is named".into()),
            base => Ok(Self { base, extension: Extension::Parameters(names) }),
        }
    }

    /// With Q in the place of Z.
    #[must_use]
    pub fn over_fractions(self) -> Self {
        if self.base == Base::Integers { Self { base: Base::Rationals, ..self } } else { self }
    }

    fn into_extensible(self) -> Result<Base, String> {
        match (self.base, self.extension) {
            (Base::IntegersMod(n), Extension::None) => Base::prime_field(n)
                .map_err(|_| "ZZ/n can only be extended for a prime n; write a quotient ring".into()),
            (base, Extension::None) => Ok(base),
            _ => Err("the coefficients are extended already; make further letters variables of a quotient ring".into()),
        }
    }

    pub fn letters(&self) -> &[String] {
        match &self.extension {
            Extension::None => &[],
            Extension::Root(root) => std::slice::from_ref(&root.name),
            Extension::Parameters(names) => names,
        }
    }

    pub fn root(&self) -> Option<&Root> {
        match &self.extension {
            Extension::Root(root) => Some(root),
            _ => None,
        }
    }

    /// The number of parameters.
    pub fn parameters(&self) -> usize {
        if self.root().is_some() { 0 } else { self.letters().len() }
    }
}

/// A name for a root.
pub(crate) fn unused_letter(is_taken: impl Fn(&str) -> bool) -> String {
    let mut names = ('a'..='z').map(String::from).chain((1..).map(|index| format!("a{index}")));
    names.find(|name| !is_taken(name)).unwrap_or_default()
}

fn check_degree(degree: u32) -> Result<(), String> {
    if degree > MAX_EXTENSION_DEGREE {
        return Err(format!(
            "the degree of the extension exceeds the limit of {MAX_EXTENSION_DEGREE}"
        ));
    }
    Ok(())
}

impl fmt::Display for Coefficients {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let base = &self.base;
        match (&self.extension, base.modulus()) {
            (Extension::None, _) => base.fmt(out),
            (Extension::Parameters(names), _) => write!(out, "{base}({})", names.join(", ")),
            (Extension::Root(Root { name, minimal, is_conway: true }), Some(prime)) => {
                let size = prime.pow(minimal.degree());
                if name == DEFAULT_ROOT {
                    write!(out, "GF({size})")
                } else {
                    write!(out, "GF({size}, {name})")
                }
            }
            (Extension::Root(Root { name, minimal, .. }), _) => {
                let minimal = Fraction::from(minimal.clone());
                write!(
                    out,
                    "{base}[{name}]/({})",
                    Notation::of_names(self.letters()).polynomial(&minimal)
                )
            }
        }
    }
}
