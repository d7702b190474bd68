//! Settings of GMP and FLINT that hold for the whole process. They are a program's to make.

use std::ffi::c_void;

use super::ffi;

/// Functions in the manner of C's, except that they never return null.
pub struct ForeignAllocator {
    /// Like `malloc`.
    pub allocate: unsafe extern "C" fn(u64) -> *mut c_void,
    /// Like `calloc`.
    pub allocate_zeroed: unsafe extern "C" fn(u64, u64) -> *mut c_void,
    /// Like `realloc`.
    pub reallocate: unsafe extern "C" fn(*mut c_void, u64) -> *mut c_void,
    /// Like `free`.
    pub release: unsafe extern "C" fn(*mut c_void),
}

impl ForeignAllocator {
    /// Makes GMP and FLINT allocate through these functions.
    ///
    /// # Safety
    /// The functions must keep C's contracts, and neither library may have been used yet.
    pub unsafe fn install(self) {
        let allocator = ffi::pz_allocator {
            allocate: Some(self.allocate),
            allocate_zeroed: Some(self.allocate_zeroed),
            reallocate: Some(self.reallocate),
            release: Some(self.release),
        };
        // SAFETY: the caller's promise.
        unsafe { ffi::pz_set_allocator(allocator) }
    }
}

/// Makes FLINT call `handler`, which should end the process, in place of `abort`.
///
/// # Safety
/// No other thread may be using FLINT.
pub unsafe fn on_flint_abort(handler: extern "C" fn()) {
    // SAFETY: the caller's promise. The wrapper traps if the handler returns.
    unsafe { ffi::pz_set_abort_handler(Some(handler)) }
}
