//! Elements of a free module.

use std::fmt;
use std::hash::{Hash, Hasher};

use super::{Polynomial, Ring};
use crate::error::{Error, Result};
use crate::format::Fraction;
use crate::format::read::checked_rank;
use crate::format::write::Notation;

/// A vector of polynomials. It displays as `[x, 2*y]`.
#[derive(Clone)]
pub struct Vector {
    ring: Ring,
    pub(super) entries: Vec<Fraction>,
}

impl Ring {
    /// The vector with these entries, which must lie in this ring.
    ///
    /// ```
    /// let ring = primdecz::Ring::integers(["x"])?;
    /// let x = ring.variable("x")?;
    /// assert_eq!(ring.vector([&(2 * &x), &ring.zero()])?.to_string(), "[2*x, 0]");
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn vector<'a>(&self, entries: impl IntoIterator<Item = &'a Polynomial>) -> Result<Vector> {
        let entries = self.values(entries)?;
        checked_rank(entries.len() as u64).map_err(Error::input)?;
        Ok(Vector::of(self, entries))
    }
}

impl Vector {
    pub(super) fn of(ring: &Ring, entries: Vec<Fraction>) -> Self {
        Self { ring: ring.clone(), entries }
    }

    /// The ring that the entries lie in.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The number of entries.
    pub fn rank(&self) -> usize {
        self.entries.len()
    }

    /// The entries.
    pub fn entries(&self) -> impl ExactSizeIterator<Item = Polynomial> {
        self.entries.iter().map(|f| Polynomial::new(&self.ring, f.clone()))
    }
}

impl PartialEq for Vector {
    fn eq(&self, other: &Self) -> bool {
        self.entries().eq(other.entries())
    }
}

impl Eq for Vector {}

impl Hash for Vector {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.entries().for_each(|entry| entry.hash(state));
    }
}

impl fmt::Display for Vector {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Notation::spaced(&self.ring.0, None)
            .with_rank(Some(self.rank()))
            .element(&self.entries)
            .fmt(out)
    }
}

impl fmt::Debug for Vector {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Vector({self})")
    }
}
