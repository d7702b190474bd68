//! One handle for cancellation, limits and progress.

use std::fmt;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Weak};
use std::time::Instant;

use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::memory::MemoryLimit;

/// A step of a computation, as told to [`Control::with_progress`]. Integers are in decimal.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    /// Work at these characteristics lies ahead. A computation may announce several batches.
    Planned(Vec<String>),
    /// The work at this characteristic is done.
    Finished(String),
    /// This integer has resisted the quick factoring methods.
    Factoring(String),
}

/// The work that an attempt may do.
pub(crate) struct Budget {
    pub limit: AtomicU64,
    pub spent: AtomicU64,
    /// Given the work done when the limit is passed, it may grant a higher one.
    pub extend: Option<Weak<Extension>>,
    /// Cleared when the attempt is over: its results still carry its handle.
    pub is_open: AtomicBool,
    pub outer: Option<Arc<Budget>>,
}

pub(crate) type Extension = dyn Fn(u64) -> Result<Option<u64>> + Send + Sync;

type Observer = dyn Fn(&Progress) + Send + Sync;

/// Steers a computation from outside. Clones share their cancellation.
///
/// Computations look at the handle between steps. One call into FLINT, such as factoring a large
/// polynomial, is a single step.
///
/// ```
/// use std::time::{Duration, Instant};
/// use primdecz::{Control, Error, Ring};
///
/// let control = Control::new()
///     .with_deadline(Instant::now() + Duration::from_secs(60))
///     .with_progress(|step| eprintln!("{step:?}"));
/// let ideal = Ring::integers(["x", "y"])?.ideal(["6", "x*y"])?.with_control(&control);
///
/// control.cancel(); // Usually from another thread.
/// assert!(matches!(ideal.primary_decomposition(), Err(Error::Cancelled)));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Control {
    cancelled: Arc<AtomicBool>,
    deadline: Option<Instant>,
    memory_limit: Option<Arc<MemoryLimit>>,
    observer: Option<Arc<Observer>>,
    pub(crate) budget: Option<Arc<Budget>>,
    pub(crate) factor_hints: Arc<Vec<Integer>>,
}

impl Control {
    /// A handle with no limits and no observer.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes computations fail with [`Error::TimedOut`] once `deadline` has passed.
    #[must_use]
    pub fn with_deadline(mut self, deadline: Instant) -> Self {
        self.deadline = Some(deadline);
        self
    }

    /// Makes computations fail with [`Error::MemoryLimit`] once the process holds more than `bytes`.
    ///
    /// What counts is the resident memory of the whole process, so the limit covers GMP and FLINT and
    /// works with any global allocator. It is measured between steps, and one step can pass it. If
    /// the system itself refuses memory, the process aborts as any Rust program does.
    ///
    /// ```
    /// # use primdecz::{Control, Error, Ring};
    /// let ideal = Ring::integers(["x", "y"])?.ideal(["6", "x*y"])?;
    /// let within = |bytes| ideal.with_control(&Control::new().with_memory_limit(bytes));
    /// assert!(matches!(within(1 << 10).primary_decomposition(), Err(Error::MemoryLimit)));
    /// assert_eq!(within(8 << 30).primary_decomposition()?.components().len(), 4);
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn with_memory_limit(mut self, bytes: u64) -> Self {
        self.memory_limit = Some(Arc::new(MemoryLimit::new(bytes)));
        self
    }

    /// Calls `observer` at each step, from whichever thread takes it.
    #[must_use]
    pub fn with_progress(mut self, observer: impl Fn(&Progress) + Send + Sync + 'static) -> Self {
        self.observer = Some(Arc::new(observer));
        self
    }

    /// Makes computations under this handle fail with [`Error::Cancelled`].
    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Adds divisors that the integer factoring tries first.
    pub(crate) fn with_hints(mut self, hints: impl IntoIterator<Item = Integer>) -> Self {
        Arc::make_mut(&mut self.factor_hints)
            .extend(hints.into_iter().filter(|hint| !hint.is_zero()));
        self
    }

    /// The error with which a computation under this handle would stop now, if any.
    pub fn check(&self) -> Result<()> {
        if self.cancelled.load(Ordering::Relaxed) {
            return Err(Error::Cancelled);
        }
        if self.memory_limit.as_ref().is_some_and(|limit| limit.is_exceeded()) {
            return Err(Error::MemoryLimit);
        }
        match self.deadline {
            Some(deadline) if Instant::now() >= deadline => Err(Error::TimedOut),
            _ => Ok(()),
        }
    }

    pub(crate) fn report(&self, progress: impl FnOnce() -> Progress) {
        if let Some(observer) = &self.observer {
            observer(&progress());
        }
    }
}

impl fmt::Debug for Control {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Control")
            .field("cancelled", &self.cancelled)
            .field("deadline", &self.deadline)
            .field("memory_limit", &self.memory_limit)
            .finish_non_exhaustive()
    }
}
