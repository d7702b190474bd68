//! Primality, and the search for a factor.

use super::{Integer, ffi, release_at_thread_exit};

const LARGEST_WORD_PRIME: u64 = u64::MAX - 58;

/// Enough steps of Pollard's method for most factors of up to 28 bits.
const POLLARD_STEPS: u64 = 1 << 14;

/// The curves of one attempt times their first-stage bound, to which its time is proportional.
const ECM_WORK: u64 = 150_000;

/// No attempt tries more curves than this.
const MAX_CURVES: u64 = 24;

/// The least prime above `n`. Panics if it does not fit a word.
pub(crate) fn next_prime(n: u64) -> u64 {
    assert!(n < LARGEST_WORD_PRIME, "the next prime does not fit a word");
    release_at_thread_exit();
    // SAFETY: the result fits a word.
    unsafe { ffi::pz_word_next_prime(n) }
}

/// A square root of `a` modulo the prime `p`, if there is one.
pub(crate) fn square_root_mod(a: u64, p: u64) -> Option<u64> {
    let residue = a % p;
    // SAFETY: the residue is reduced.
    let root = unsafe { ffi::pz_word_square_root_mod(residue, p) };
    (root != 0 || residue == 0).then_some(root)
}

impl Integer {
    /// The Baillie–PSW test, which no known composite passes.
    pub(crate) fn is_probable_prime(&self) -> bool {
        // SAFETY: the operand is a live integer above 1.
        *self > Self::ONE && unsafe { ffi::pz_int_is_probable_prime(self.as_ptr()) != 0 }
    }

    /// Primality with a proof, which takes seconds at a thousand bits and cannot be interrupted.
    pub(crate) fn is_prime(&self) -> bool {
        // SAFETY: the operand is a live integer above 1.
        *self > Self::ONE && unsafe { ffi::pz_int_is_prime(self.as_ptr()) != 0 }
    }

    /// Some `r > 1` of which this number is a higher power. The root may be a power itself.
    pub(crate) fn perfect_power_root(&self) -> Option<Self> {
        let mut root = Self::ZERO;
        let found = *self > Self::ONE
            // SAFETY: both are live integers, and the operand exceeds 1.
            && unsafe { ffi::pz_int_perfect_power_root(root.as_mut_ptr(), self.as_ptr()) != 0 };
        found.then_some(root)
    }

    /// One short, deterministic try at a proper factor of a composite that is no perfect power.
    ///
    /// Callers count `attempt` up from 0. Later attempts aim at larger factors.
    pub(crate) fn find_factor(&self, attempt: u32) -> Option<Self> {
        assert!(*self > Self::ONE, "only integers above 1 have factors");
        let factor = match self.to_u64() {
            // SAFETY: the word exceeds 1.
            Some(word) => unsafe { ffi::pz_word_prime_factor(word) }.into(),
            None if self.rem_u64(2) == 0 => Self(2),
            None => self.search_for_factor(attempt.into())?.gcd(self),
        };
        (!factor.is_one() && factor != *self).then_some(factor)
    }

    /// Pollard–Brent, then elliptic curves, on an odd number of more than one word.
    fn search_for_factor(&self, attempt: u64) -> Option<Self> {
        let mut factor = Self::ZERO;
        let (out, n) = (factor.as_mut_ptr(), self.as_ptr());
        let found = if attempt == 0 {
            // SAFETY: both are live integers, and `n` is odd and longer than a word.
            unsafe { ffi::pz_int_pollard_brent(out, n, POLLARD_STEPS) }
        } else {
            let bound = (1000 * attempt).min(ECM_WORK);
            let curves = (ECM_WORK / bound).min(MAX_CURVES);
            // SAFETY: as above.
            unsafe { ffi::pz_int_ecm(out, n, attempt * MAX_CURVES, curves, bound) }
        };
        (found != 0).then_some(factor)
    }
}
