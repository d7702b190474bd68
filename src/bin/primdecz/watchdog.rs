//! What may stop a run: signals, the limits on time and memory, and a refused allocation.
//!
//! A call into FLINT cannot be interrupted, so none of these waits for the computation to notice it.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};
use std::{hint, io, thread};

use primdecz::Control;
use signal_hook::consts::{SIGINT, SIGTERM};

use crate::allocator;
use crate::failure::Failure;
use crate::options::Options;

const STACK: usize = 256 << 10;
const INTERVAL: Duration = Duration::from_millis(10);

pub struct Watchdog {
    limits: Control,
    /// The signal that has arrived, or zero.
    signal: Arc<AtomicUsize>,
}

impl Watchdog {
    pub fn new(options: &Options) -> io::Result<Self> {
        let signal = Arc::default();
        for number in [SIGINT, SIGTERM] {
            signal_hook::flag::register_usize(number, Arc::clone(&signal), number as usize)?;
        }
        let deadline = options.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        let limits = deadline.into_iter().fold(Control::new(), Control::with_deadline);
        let limits = options.max_memory.into_iter().fold(limits, Control::with_memory_limit);
        Ok(Self { limits, signal })
    }

    /// Why the run must stop, if it must.
    pub fn check(&self) -> Result<(), Failure> {
        match self.signal.load(Ordering::Relaxed) {
            0 if allocator::is_exhausted() => Err(Failure::out_of_memory()),
            0 => Ok(self.limits.check()?),
            signal => Err(Failure::signalled(signal as i32)),
        }
    }

    /// Starts a thread that gives `react` the outcome of a check many times a second.
    pub fn watch(self, react: impl Fn(Result<(), Failure>) + Send + 'static) -> io::Result<()> {
        let watch = move || {
            // The first allocation reserves this thread's heap, while there is still room for one.
            let _heap = hint::black_box(Box::new(0));
            loop {
                thread::sleep(INTERVAL);
                react(self.check());
            }
        };
        thread::Builder::new().stack_size(STACK).spawn::<_, ()>(watch).map(drop)
    }
}
