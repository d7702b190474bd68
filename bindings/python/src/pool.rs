//! The threads that compute.
//!
//! Each running call has a pool to itself, so none waits behind another, or behind one that was
//! given up inside FLINT. Rayon's global pool is never used: it does not survive a fork.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{mem, process};

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// FLINT keeps temporaries on the stack. Pages that it does not touch cost nothing.
const STACK_BYTES: usize = 64 << 20;
const MAX_IDLE_POOLS: usize = 4;

static IDLE: Mutex<Vec<Pool>> = Mutex::new(Vec::new());

pub struct Pool {
    threads: ThreadPool,
    requested: Option<usize>,
    process: u32,
}

impl Pool {
    /// Without a number, rayon chooses it.
    pub fn take(py: Python<'_>, requested: Option<usize>) -> PyResult<Self> {
        let (mut idle, process) = (idle(py), process::id());
        // A parent's threads do not exist here, and stopping them would take their locks.
        idle.extract_if(.., |pool| pool.process != process).for_each(mem::forget);
        if let Some(index) = idle.iter().rposition(|pool| pool.requested == requested) {
            return Ok(idle.remove(index));
        }
        let threads = ThreadPoolBuilder::new()
            .num_threads(requested.unwrap_or(0))
            .stack_size(STACK_BYTES)
            .thread_name(|_| "primdecz".into())
            .build()
            .map_err(|error| PyRuntimeError::new_err(format!("cannot start threads: {error}")))?;
        Ok(Self { threads, requested, process })
    }

    pub fn spawn(&self, job: impl FnOnce() + Send + 'static) {
        self.threads.spawn(job);
    }

    /// For a pool whose job is done. One that is dropped ends by itself after its job.
    pub fn give_back(self, py: Python<'_>) {
        let mut idle = idle(py);
        if idle.len() == MAX_IDLE_POOLS {
            idle.remove(0);
        }
        idle.push(self);
    }
}

/// Python forks only under the GIL, so a child never inherits this lock held.
fn idle(_: Python<'_>) -> MutexGuard<'static, Vec<Pool>> {
    IDLE.lock().unwrap_or_else(PoisonError::into_inner)
}
