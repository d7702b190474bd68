//! FLINT's caches. It keeps some for each thread, and leaks them unless the thread frees them.

use super::ffi;

struct Caches;

impl Drop for Caches {
    fn drop(&mut self) {
        release_thread_caches();
    }
}

thread_local!(static CACHES: Caches = const { Caches });

/// Makes this thread, whoever started it, free its caches as it ends.
#[inline]
pub(super) fn release_at_thread_exit() {
    // This fails only on a thread that is ending already.
    let _ = CACHES.try_with(|_| ());
}

/// Values made by the thread stay valid, and the thread may go on using FLINT.
pub(crate) fn release_thread_caches() {
    // SAFETY: only unused integers are released. A block of them is freed when an atomic count
    // shows that its last member has gone, whichever thread drops that one.
    unsafe { ffi::pz_release_thread_caches() }
}
