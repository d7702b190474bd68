//! Sparse multivariate polynomials over Z or a prime field, for gcds and factoring.

mod arithmetic;
mod divisors;
mod factor;
mod gcd;
mod images;
mod methods;
mod modular;
mod terms;

use std::{fmt, ptr};

use super::univariate::checked_prime;
use super::{FlintError, Integer, ffi};

/// A polynomial ring in degrevlex, with variable 0 the largest.
pub(crate) struct MpolyRing {
    raw: *mut ffi::pz_ring,
    variables: usize,
    modulus: Option<Integer>,
}

// SAFETY: the ring owns its context, which is tied to no thread.
unsafe impl Send for MpolyRing {}
// SAFETY: FLINT only reads a context once it is initialised.
unsafe impl Sync for MpolyRing {}

impl MpolyRing {
    /// The ring over Z, or modulo a prime of any size.
    pub(crate) fn new(variables: usize, modulus: Option<&Integer>) -> Self {
        let zero = Integer::ZERO;
        let p = modulus.map_or(&zero, checked_prime);
        let count = variables.try_into().expect("the number of variables fits a word");
        // SAFETY: `p` is a live integer, and is zero or prime.
        let raw = unsafe { ffi::pz_ring_new(count, p.as_ptr()) };
        Self { raw, variables, modulus: modulus.cloned() }
    }

    /// The sum of the given terms, with one exponent for each variable of each term.
    pub(crate) fn polynomial(&self, coefficients: &[Integer], exponents: &[u32]) -> Mpoly<'_> {
        let expected = coefficients.len().checked_mul(self.variables);
        assert_eq!(Some(exponents.len()), expected, "wrong number of exponents");
        let f = self.zero();
        let (length, coefficients) = (coefficients.len() as i64, coefficients.as_ptr().cast());
        // SAFETY: `f` is zero, `Integer` is a transparent `fmpz`, and the lengths agree.
        unsafe {
            ffi::pz_mpoly_set_terms(f.raw, coefficients, exponents.as_ptr(), length, self.raw);
        }
        f
    }

    fn zero(&self) -> Mpoly<'_> {
        // SAFETY: the ring is live.
        Mpoly { raw: unsafe { ffi::pz_mpoly_new(self.raw) }, ring: self }
    }

    /// The ring with the same coefficients and another number of variables.
    fn with_variables(&self, variables: usize) -> Self {
        Self::new(variables, self.modulus.as_ref())
    }
}

impl Drop for MpolyRing {
    fn drop(&mut self) {
        // SAFETY: the context is owned, and no polynomial outlives it.
        unsafe { ffi::pz_ring_free(self.raw) }
    }
}

/// An element of an [`MpolyRing`]. Combining elements of different rings panics.
pub(crate) struct Mpoly<'ring> {
    raw: *mut ffi::pz_mpoly,
    ring: &'ring MpolyRing,
}

// SAFETY: the polynomial owns its terms, and any thread may free them.
unsafe impl Send for Mpoly<'_> {}
// SAFETY: FLINT never writes to an operand.
unsafe impl Sync for Mpoly<'_> {}

impl Mpoly<'_> {
    /// The coefficients and the flat exponents, in descending order. Residues lie in `0..p`.
    pub(crate) fn terms(&self) -> Result<(Vec<Integer>, Vec<u32>), FlintError> {
        let mut coefficients = vec![Integer::ZERO; self.len()];
        let mut exponents = vec![0; self.len() * self.ring.variables];
        // SAFETY: `Integer` is a transparent `fmpz`, and there is room for every term.
        let fits = unsafe {
            let coefficients = coefficients.as_mut_ptr().cast();
            ffi::pz_mpoly_get_terms(coefficients, exponents.as_mut_ptr(), self.raw, self.ring.raw)
        };
        if fits != 0 { Ok((coefficients, exponents)) } else { Err(FlintError::ExponentOverflow) }
    }

    /// The number of terms.
    fn len(&self) -> usize {
        // SAFETY: the polynomial is live, and belongs to the ring.
        unsafe { ffi::pz_mpoly_length(self.raw, self.ring.raw) as usize }
    }

    fn common_ring(&self, other: &Mpoly<'_>) -> *const ffi::pz_ring {
        assert!(ptr::eq(self.ring, other.ring), "polynomials of different rings");
        self.ring.raw
    }
}

impl Drop for Mpoly<'_> {
    fn drop(&mut self) {
        // SAFETY: the polynomial is owned, belongs to the ring, and is never used again.
        unsafe { ffi::pz_mpoly_free(self.raw, self.ring.raw) }
    }
}

impl PartialEq for Mpoly<'_> {
    fn eq(&self, other: &Self) -> bool {
        // SAFETY: both are live polynomials of the ring.
        unsafe { ffi::pz_mpoly_equal(self.raw, other.raw, self.common_ring(other)) != 0 }
    }
}

impl fmt::Debug for Mpoly<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Mpoly").field(&self.terms()).finish()
    }
}
