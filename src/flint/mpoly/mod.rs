//! Sparse multivariate polynomials over Z or a prime field, for gcds and factoring.

mod arithmetic;
mod divisors;
mod factor;
mod gcd;
mod guarded;
mod images;
mod lacunary;
mod methods;
mod modular;
mod polygon;
mod quadratic;
mod terms;

use std::{fmt, ptr};

use super::univariate::checked_prime;
use super::{FlintError, Integer, ffi};

/// FLINT sorts terms by a recursion with one level for each bit of a monomial. This allows a
/// variable 64 bits, and a level 256 bytes.
const STACK_PER_VARIABLE: usize = 16 << 10;

/// Any thread has the stack for this many variables.
const FEW_VARIABLES: usize = 16;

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
        self.with_ample_stack(|| unsafe {
            ffi::pz_mpoly_set_terms(f.raw, coefficients, exponents.as_ptr(), length, self.raw);
        });
        f
    }

    fn constant(&self, value: i32) -> Mpoly<'_> {
        self.polynomial(&[value.into()], &vec![0; self.variables])
    }

    fn variable(&self, variable: usize) -> Mpoly<'_> {
        let mut monomial = vec![0; self.variables];
        monomial[variable] = 1;
        self.polynomial(&[Integer::ONE], &monomial)
    }

    /// Makes a call that may sort terms, on a stack of its own if the thread's is too short.
    fn with_ample_stack<T>(&self, call: impl FnOnce() -> T) -> T {
        if self.variables <= FEW_VARIABLES {
            return call();
        }
        let size = (self.variables + FEW_VARIABLES) * STACK_PER_VARIABLE;
        stacker::maybe_grow(size, size, call)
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

    /// The total degree, which is 0 for zero.
    fn degree(&self) -> u64 {
        // SAFETY: the polynomial is live, and belongs to the ring. Exponents come in as 32 bits, and
        // a product at most doubles the degree.
        unsafe { ffi::pz_mpoly_degree(self.raw, self.ring.raw) }.try_into().unwrap_or(0)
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
