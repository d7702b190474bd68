//! Greatest common divisors.

use super::terms::Terms;
use super::{FlintError, Mpoly};

impl Mpoly<'_> {
    /// The gcd: monic, or over Z with a positive leading coefficient.
    pub(crate) fn gcd(&self, other: &Self) -> Result<Self, FlintError> {
        Terms::of(self)?.require_moderate_degree()?;
        Terms::of(other)?.require_moderate_degree()?;
        self.flint_gcd(other)
    }
}
