//! The threads that compute: how many, and with how much stack.

use std::thread;

use crate::allocator::{THREAD_HEAP, address_space_cap};

const LARGEST_STACK: u64 = 64 << 20;
const SMALLEST_STACK: u64 = 8 << 20;

/// Threads may reserve one in so many parts of a capped address space. The rest is for the data.
const SHARE_OF_CAP: u64 = 3;

/// The main thread is one of the workers, so one thread needs no other.
pub fn start(requested: Option<u16>) -> Result<(), rayon::ThreadPoolBuildError> {
    // The main thread's stack grows up to this limit. Where it cannot be raised, the usual one serves.
    if let Ok((soft, hard)) = rlimit::Resource::STACK.get() {
        let _ = rlimit::Resource::STACK.set(soft.max(hard.min(LARGEST_STACK)), hard);
    }
    let cores = || thread::available_parallelism().map_or(1, |cores| cores.get() as u64);
    let room = address_space_cap().map_or(u64::MAX, |cap| cap / SHARE_OF_CAP);
    // Fewer threads give the same result.
    let fitting = (room / (THREAD_HEAP + SMALLEST_STACK)).max(1);
    let threads = requested.map_or_else(cores, u64::from).min(fitting);
    let stack = (room / threads).saturating_sub(THREAD_HEAP).clamp(SMALLEST_STACK, LARGEST_STACK);
    rayon::ThreadPoolBuilder::new()
        .num_threads(threads as usize)
        .use_current_thread()
        .stack_size(stack as usize)
        .build_global()
}
