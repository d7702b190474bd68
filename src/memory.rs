//! A bound on the memory of the process.
//!
//! The system is asked how much is resident. Counting allocations would slow each of them, and would
//! need the global allocator, which is not a library's to choose.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

/// A measurement takes microseconds, and is trusted for this many milliseconds.
const INTERVAL: u64 = 4;

#[derive(Debug)]
pub(crate) struct MemoryLimit {
    bytes: u64,
    start: Instant,
    /// In milliseconds since the start.
    trusted_until: AtomicU64,
}

impl MemoryLimit {
    pub fn new(bytes: u64) -> Self {
        Self { bytes, start: Instant::now(), trusted_until: AtomicU64::new(0) }
    }

    pub fn is_exceeded(&self) -> bool {
        let now = self.start.elapsed().as_millis() as u64;
        if now < self.trusted_until.load(Ordering::Relaxed) {
            return false;
        }
        let usage = memory_stats::memory_stats();
        let is_exceeded = usage.is_some_and(|usage| usage.physical_mem as u64 > self.bytes);
        if !is_exceeded {
            self.trusted_until.store(now + INTERVAL, Ordering::Relaxed);
        }
        is_exceeded
    }
}
