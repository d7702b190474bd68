//! One allocator for Rust, GMP and FLINT. Where they would abort, it hands over to the watchdog.

use std::alloc::{GlobalAlloc, Layout};
use std::ffi::{c_long, c_void};
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use libmimalloc_sys as mi;
use mimalloc::MiMalloc;
use primdecz::Error;
use primdecz::internal::{ForeignAllocator, on_flint_abort};

use crate::failure::FAILED;

/// The address space that the allocator takes for each thread that allocates.
pub const THREAD_HEAP: u64 = 32 << 20;

/// mimalloc reserves address space in arenas, by default of this size.
const ARENA: u64 = 1 << 30;
/// `mi_option_arena_reserve`, in KiB, which the bindings do not name.
const ARENA_OPTION: mi::mi_option_t = 23;
/// An arena takes at most one in so many parts of a capped address space.
const ARENAS_IN_CAP: u64 = 8;

/// Every block of mimalloc has this alignment, and is had sooner without asking for one.
const PLAIN_ALIGNMENT: usize = size_of::<usize>();

/// How long the watchdog has to report, before the refused thread ends the process itself.
const REPORTING_GRACE: Duration = Duration::from_secs(2);

static IS_EXHAUSTED: AtomicBool = AtomicBool::new(false);

struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

/// Must be the first thing that `main` does.
pub fn install() {
    let foreign = ForeignAllocator { allocate, allocate_zeroed, reallocate, release: mi::mi_free };
    // SAFETY: there is one thread, it has not used GMP or FLINT, and the functions are mimalloc's.
    unsafe {
        foreign.install();
        on_flint_abort(flint_gave_up);
    }
    // glibc would reserve 64 MiB for each thread, for the few bytes that starting one allocates.
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: there is one thread, and the setting is valid.
    unsafe {
        libc::mallopt(libc::M_ARENA_MAX, 1);
    }
}

/// The first arena is reserved before `main`, by Rust's runtime, so this has the loader call it.
#[cfg(target_os = "linux")]
#[used]
// SAFETY: the section holds functions that take no arguments, and this one needs no runtime.
#[unsafe(link_section = ".init_array")]
static SHRINK_ARENAS: extern "C" fn() = shrink_arenas;

/// Keeps an arena from taking the address space that the threads' stacks need.
#[cfg_attr(not(target_os = "linux"), allow(dead_code))]
extern "C" fn shrink_arenas() {
    if let Some(cap) = address_space_cap() {
        let kibibytes = (cap / ARENAS_IN_CAP).min(ARENA) >> 10;
        // SAFETY: there is one thread, and any size is valid.
        unsafe { mi::mi_option_set_default(ARENA_OPTION, kibibytes as c_long) };
    }
}

/// The lesser of what `ulimit -v` and `ulimit -d` allow, if either is set.
pub fn address_space_cap() -> Option<u64> {
    let caps = [rlimit::Resource::AS, rlimit::Resource::DATA].map(rlimit::Resource::get_soft);
    caps.into_iter().flatten().filter(|&cap| cap != rlimit::INFINITY).min()
}

/// Hands the memory that is free back to the system.
pub fn trim() {
    // SAFETY: it may be called at any time.
    unsafe { mi::mi_collect(true) };
}

/// Whether the system has refused a thread memory.
pub fn is_exhausted() -> bool {
    IS_EXHAUSTED.load(Ordering::Relaxed)
}

#[inline]
fn granted<T>(block: *mut T) -> *mut T {
    if block.is_null() { refused() } else { block }
}

/// This thread can do nothing that allocates. The watchdog has a heap of its own and makes the full
/// report, unless that needs a lock which is held here.
#[cold]
fn refused() -> ! {
    IS_EXHAUSTED.store(true, Ordering::Relaxed);
    thread::sleep(REPORTING_GRACE);
    let _ = io::stderr().write_all(b"error: out of memory\n");
    signal_hook::low_level::exit(FAILED)
}

extern "C" fn flint_gave_up() {
    let _ = writeln!(io::stderr(), "error: {}", Error::Internal("FLINT gave up".into()));
    signal_hook::low_level::exit(FAILED)
}

// SAFETY: every call goes to mimalloc with enough alignment, and none unwinds.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.align() <= PLAIN_ALIGNMENT {
            return allocate(layout.size() as u64).cast();
        }
        // SAFETY: the caller's promise.
        granted(unsafe { MiMalloc.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        if layout.align() <= PLAIN_ALIGNMENT {
            return allocate_zeroed(1, layout.size() as u64).cast();
        }
        // SAFETY: the caller's promise.
        granted(unsafe { MiMalloc.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        if layout.align() <= PLAIN_ALIGNMENT {
            // SAFETY: the caller's promise.
            return unsafe { reallocate(block.cast(), size as u64) }.cast();
        }
        // SAFETY: the caller's promise.
        granted(unsafe { MiMalloc.realloc(block, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller's promise.
        unsafe { MiMalloc.dealloc(block, layout) }
    }
}

extern "C" fn allocate(size: u64) -> *mut c_void {
    // SAFETY: any size may be asked for.
    granted(unsafe { mi::mi_malloc(size as usize) })
}

extern "C" fn allocate_zeroed(count: u64, size: u64) -> *mut c_void {
    // SAFETY: any size may be asked for.
    granted(unsafe { mi::mi_calloc(count as usize, size as usize) })
}

/// # Safety
/// `block` must be null, or a live block of this allocator.
unsafe extern "C" fn reallocate(block: *mut c_void, size: u64) -> *mut c_void {
    // SAFETY: the caller's promise.
    granted(unsafe { mi::mi_realloc(block, size as usize) })
}
