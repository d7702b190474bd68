//! The life of the process: its threads, what may stop it, and how it ends.
//!
//! A call into FLINT cannot be interrupted, so the time limit and Ctrl-C do not wait for the
//! computation to notice them. A watchdog thread reports and ends the process.

use std::convert::Infallible;
use std::fmt::{self, Display};
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LockResult, Mutex, MutexGuard};
use std::time::Duration;
use std::{panic, thread};

use primdecz::{Control, Error};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::iterator::Signals;

use crate::arguments::Options;
use crate::failure::{FAILED, Failure};
use crate::pages::Pages;
use crate::phases::Phases;
use crate::progress::Tracker;

const WORKER_STACK: usize = 64 << 20;
/// With many threads the stacks shrink, to stay within a cap on the address space.
const ALL_WORKER_STACKS: usize = 2 << 30;
const WATCHDOG_STACK: usize = 256 << 10;
/// How long a stop waits for a result that is already being written.
const WRITING_GRACE: Duration = Duration::from_millis(500);

#[derive(Clone)]
pub struct Session(Arc<State>);

struct State {
    options: Options,
    tracker: Tracker,
    phases: Option<Arc<Phases>>,
    is_writing: AtomicBool,
    /// Whoever locks this ends the process.
    ending: Mutex<()>,
}

impl Session {
    pub fn new(options: &Options) -> Self {
        Self(Arc::new(State {
            options: options.clone(),
            tracker: Tracker::new(),
            phases: options.verbose.then(Phases::install),
            is_writing: AtomicBool::new(false),
            ending: Mutex::new(()),
        }))
    }

    /// Starts the threads, and gives the handle for the computation.
    pub fn start(&self) -> Result<Control, Failure> {
        let session = self.clone();
        panic::set_hook(Box::new(move |panic| {
            session.fail(&Error::Internal(panic.to_string()).into())
        }));
        let no_threads =
            |error: &dyn Display| Failure::new(FAILED, format!("cannot start threads: {error}"));
        self.start_watchdogs().map_err(|error| no_threads(&error))?;
        start_workers(self.0.options.threads).map_err(|error| no_threads(&error))?;
        let session = self.clone();
        let control = Control::new().with_progress(move |step| session.0.tracker.record(step));
        let mut hints = self.0.options.hint_factor.iter();
        hints.try_fold(control, Control::with_factor_hint).map_err(Failure::about("--hint-factor"))
    }

    fn start_watchdogs(&self) -> io::Result<()> {
        let watchdog = || thread::Builder::new().stack_size(WATCHDOG_STACK);
        let mut signals = Signals::new([SIGINT, SIGTERM])?;
        let session = self.clone();
        watchdog().spawn(move || {
            if let Some(signal) = signals.forever().next() {
                session.stop(&Failure::signalled(signal, "interrupted"));
            }
        })?;
        if let Some(timeout) = self.0.options.timeout {
            let session = self.clone();
            watchdog().spawn(move || {
                thread::sleep(timeout);
                session.stop(&Error::TimedOut.into())
            })?;
        }
        Ok(())
    }

    /// Says something on standard error.
    pub fn note(&self, message: &str) {
        self.0.tracker.note(message);
    }

    /// Prints the result and ends the process. Returns only if the result cannot be written.
    pub fn finish(&self, result: impl Display) -> Result<Infallible, Failure> {
        // Nothing is written until all of it is ready, so a stop leaves no half result.
        let mut pages = Pages::default();
        let unformatted = |_| Failure::new(FAILED, "cannot format the result".to_owned());
        fmt::write(&mut pages, format_args!("{result}")).map_err(unformatted)?;
        {
            let _not_ending = self.0.ending.lock();
            self.0.is_writing.store(true, Ordering::SeqCst);
        }
        self.0.tracker.clear();
        let mut out = io::stdout();
        match pages.write_to(&mut out).and_then(|()| out.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Failure::new(FAILED, format!("cannot write the result: {error}")))
            }
            _ => self.exit(self.0.ending.lock(), None),
        }
    }

    pub fn fail(&self, failure: &Failure) -> ! {
        self.exit(self.0.ending.lock(), Some(failure))
    }

    fn stop(&self, failure: &Failure) -> ! {
        let ending = self.0.ending.lock();
        if !self.0.is_writing.load(Ordering::SeqCst) {
            self.exit(ending, Some(failure));
        }
        drop(ending);
        thread::sleep(WRITING_GRACE);
        self.fail(failure)
    }

    fn exit(&self, _ending: LockResult<MutexGuard<'_, ()>>, failure: Option<&Failure>) -> ! {
        self.0.tracker.clear();
        let mut report = self.0.phases.as_ref().map(|phases| phases.table()).unwrap_or_default();
        if let Some(failure) = failure {
            report += &format!("error: {}\n", failure.message);
            if self.0.is_writing.load(Ordering::SeqCst) {
                report += "the output is cut short\n";
            } else if failure.is_stop() {
                report += &self.0.tracker.summary();
            }
        }
        // With standard error closed, there is nobody left to tell.
        let _ = io::stderr().write_all(report.as_bytes());
        // No exit handlers run: other threads may still be inside the C libraries.
        signal_hook::low_level::exit(failure.map_or(0, |failure| failure.status))
    }
}

/// The main thread is one of the workers, so one thread needs no other.
fn start_workers(threads: Option<u16>) -> Result<(), rayon::ThreadPoolBuildError> {
    // The main thread's stack grows up to this limit. Where it cannot be raised, the usual one serves.
    if let Ok((soft, hard)) = rlimit::Resource::STACK.get() {
        let _ = rlimit::Resource::STACK.set(soft.max(hard.min(WORKER_STACK as u64)), hard);
    }
    let threads =
        threads.map_or_else(|| thread::available_parallelism().map_or(1, usize::from), usize::from);
    rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .use_current_thread()
        .stack_size((ALL_WORKER_STACKS / threads).clamp(WORKER_STACK / 8, WORKER_STACK))
        .exit_handler(|_| primdecz::internal::release_thread_caches())
        .build_global()
}
