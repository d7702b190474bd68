//! The life of the process: its threads, what may stop it, and how it ends.

use std::convert::Infallible;
use std::fmt::{Display, Write as _};
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LockResult, Mutex, MutexGuard};
use std::time::Duration;
use std::{panic, thread};

use primdecz::internal::wrapped;
use primdecz::{Control, Error};
use terminal_size::{Width, terminal_size_of};

use crate::arguments::{Arguments, Command};
use crate::failure::{FAILED, Failure};
use crate::options::{FormatName, Options};
use crate::pages::Pages;
use crate::phases::Phases;
use crate::progress::Tracker;
use crate::watchdog::Watchdog;
use crate::workers;

/// How long a stop waits for a result that is already being written.
const WRITING_GRACE: Duration = Duration::from_millis(500);

#[derive(Clone)]
pub struct Session(Arc<State>);

struct State {
    options: Options,
    tracker: Tracker,
    phases: Option<Arc<Phases>>,
    /// What a stopped run says about keeping its work.
    advice: String,
    /// Whether long lines are broken on a terminal.
    wraps: bool,
    is_writing: AtomicBool,
    /// Whoever locks this ends the process.
    ending: Mutex<()>,
}

impl Session {
    pub fn new(arguments: &Arguments) -> Self {
        let (options, tracker) = (&arguments.options, Tracker::new());
        Self(Arc::new(State {
            options: options.clone(),
            phases: (options.verbose || tracker.has_display()).then(Phases::install),
            tracker,
            advice: advice(&arguments.command),
            wraps: options.format == FormatName::Text
                && !matches!(
                    arguments.command,
                    Command::Binding { .. }
                        | Command::Completions { .. }
                        | Command::Decompose { summary: true, .. }
                ),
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
        let no_threads = |error: &dyn Display| {
            Failure::new(FAILED, format!("too little memory or too many threads: {error}"))
        };
        let watchdog = Watchdog::new(&self.0.options).map_err(|error| no_threads(&error))?;
        watchdog.check()?;
        let session = self.clone();
        watchdog
            .watch(move |outcome| session.react(outcome))
            .map_err(|error| no_threads(&error))?;
        workers::start(self.0.options.threads).map_err(|error| no_threads(&error))?;
        let session = self.clone();
        let control = Control::new().with_progress(move |step| session.0.tracker.record(step));
        let mut hints = self.0.options.hint_factor.iter();
        hints.try_fold(control, Control::with_factor_hint).map_err(Failure::about("--hint-factor"))
    }

    fn react(&self, outcome: Result<(), Failure>) {
        if let Err(failure) = outcome {
            self.stop(&failure);
        }
        if let Some(phases) = &self.0.phases {
            self.0.tracker.redraw(|| phases.current());
        }
    }

    /// Says something on standard error.
    pub fn note(&self, message: &str) {
        self.0.tracker.note(message);
    }

    /// Prints the result and ends the process. Returns only if the result cannot be written.
    pub fn finish(&self, result: impl Display) -> Result<Infallible, Failure> {
        let _phase = tracing::info_span!("write output").entered();
        // Nothing is written until all of it is ready, so a stop leaves no half result.
        let mut pages = Pages::default();
        let unformatted = |_| Failure::new(FAILED, "cannot format the result".to_owned());
        match terminal_size_of(io::stdout()).filter(|_| self.0.wraps) {
            Some((Width(width), _)) => pages.write_str(&wrapped(&result.to_string(), width.into())),
            None => write!(pages, "{result}"),
        }
        .map_err(unformatted)?;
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
        let phases = self.0.phases.as_ref().filter(|_| self.0.options.verbose);
        let mut report = phases.map(|phases| phases.table()).unwrap_or_default();
        if let Some(failure) = failure {
            report += &format!("error: {}\n", failure.message);
            if self.0.is_writing.load(Ordering::SeqCst) {
                report += "the output is cut short\n";
            } else if failure.is_stop {
                report += &self.0.tracker.summary();
                report += &self.0.advice;
            }
        }
        // With standard error closed, there is nobody left to tell.
        let _ = io::stderr().write_all(report.as_bytes());
        // No exit handlers run: other threads may still be inside the C libraries.
        signal_hook::low_level::exit(failure.map_or(0, |failure| failure.status))
    }
}

fn advice(command: &Command) -> String {
    match command {
        Command::Decompose { checkpoint: Some(directory), .. } => {
            format!("the same command goes on from what is kept in {}\n", directory.display())
        }
        Command::Decompose { prime: None, .. } => {
            "with --checkpoint DIR, finished characteristics are kept for the next run\n".into()
        }
        _ => String::new(),
    }
}
