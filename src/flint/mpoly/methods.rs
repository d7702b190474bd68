//! FLINT's gcd, root and factoring methods as they are, without the guards around their faults.

use std::ffi::c_void;

use super::{FlintError, Integer, Mpoly, MpolyRing, ffi};

/// Factors with their multiplicities.
pub(super) type Factors<'ring> = Vec<(Mpoly<'ring>, u32)>;

impl<'ring> Mpoly<'ring> {
    pub(super) fn flint_gcd(&self, other: &Self) -> Result<Self, FlintError> {
        let (gcd, ring) = (self.ring.zero(), self.common_ring(other));
        // SAFETY: all three are live polynomials of the ring.
        let call = || unsafe { ffi::pz_mpoly_gcd(gcd.raw, self.raw, other.raw, ring) };
        if self.ring.with_ample_stack(call) != 0 { Ok(gcd) } else { Err(FlintError::GcdFailed) }
    }

    /// The root of a square. For another polynomial, `None` or something false.
    pub(super) fn flint_square_root(&self) -> Option<Self> {
        let root = self.ring.zero();
        // SAFETY: both are live polynomials of the ring.
        (unsafe { ffi::pz_mpoly_square_root(root.raw, self.raw, self.ring.raw) } != 0)
            .then_some(root)
    }

    pub(super) fn flint_factors(&self) -> Result<Factors<'ring>, FlintError> {
        // SAFETY: the polynomial is live and belongs to the ring; the sink matches the list.
        self.ring.collect_factors(|sink, list| unsafe {
            ffi::pz_mpoly_factor(sink, list, self.raw, self.ring.raw)
        })
    }

    /// The factors modulo a word prime p, as products of conjugate factors over GF(p^degree).
    pub(super) fn flint_factors_in_extension(
        &self,
        degree: u32,
    ) -> Result<Factors<'ring>, FlintError> {
        assert!(degree > 0 && self.ring.modulus.as_ref().and_then(Integer::to_u64).is_some());
        // SAFETY: the polynomial is live and belongs to the ring, whose modulus is a word; the
        // sink matches the list.
        self.ring.collect_factors(|sink, list| unsafe {
            ffi::pz_mpoly_factor_in_extension(sink, list, self.raw, degree.into(), self.ring.raw)
        })
    }
}

struct Collector<'ring> {
    ring: &'ring MpolyRing,
    factors: Factors<'ring>,
}

impl MpolyRing {
    /// Gives `method` a sink and its list, and returns what the sink received.
    fn collect_factors(
        &self,
        method: impl FnOnce(ffi::pz_mpoly_sink, *mut c_void) -> i32,
    ) -> Result<Factors<'_>, FlintError> {
        let mut collector = Collector { ring: self, factors: Vec::new() };
        let success = self.with_ample_stack(|| method(Some(collect), (&raw mut collector).cast()));
        if success != 0 { Ok(collector.factors) } else { Err(FlintError::FactoringFailed) }
    }
}

/// # Safety
/// `list` must point to a `Collector` that is not borrowed, and `raw` must be a polynomial of its
/// ring that nothing else owns.
unsafe extern "C" fn collect(list: *mut c_void, raw: *mut ffi::pz_mpoly, power: i64) {
    // SAFETY: the caller's promise.
    let collector = unsafe { &mut *list.cast::<Collector<'_>>() };
    collector.factors.push((Mpoly { raw, ring: collector.ring }, power as u32));
}
