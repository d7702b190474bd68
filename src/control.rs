//! One handle for cancellation, the deadline and progress.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use crate::error::{Error, Result};
use crate::flint::Integer;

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
    observer: Option<Arc<Observer>>,
    pub(crate) factor_hints: Arc<Vec<Integer>>,
}

impl Control {
    /// A handle with no deadline and no observer.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes computations fail with [`Error::TimedOut`] once `deadline` has passed.
    #[must_use]
    pub fn with_deadline(mut self, deadline: Instant) -> Self {
        self.deadline = Some(deadline);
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

    pub(crate) fn check(&self) -> Result<()> {
        if self.cancelled.load(Ordering::Relaxed) {
            return Err(Error::Cancelled);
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
            .finish_non_exhaustive()
    }
}
