//! One call into the library.
//!
//! The library looks at its `Control` only between steps, and a step in FLINT can be long. So the
//! work goes to other threads, while Python's thread watches signals and the clock, and runs callbacks.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use primdecz::{Control, Error, Progress, Result};
use pyo3::prelude::*;

use crate::error::{exception, from_panic};
use crate::number::Rational;
use crate::pool::Pool;

const POLL_INTERVAL: Duration = Duration::from_millis(10);

/// Mirrors `Call` of `_settings.py`, which has checked the values.
#[derive(FromPyObject)]
pub struct Call<'py> {
    timeout: Option<f64>,
    memory_limit: Option<u64>,
    threads: Option<usize>,
    factor_hints: Vec<Rational>,
    progress: Bound<'py, PyAny>,
}

pub enum Event {
    Progress(Progress),
    Part(primdecz::Decomposition),
    Done,
}

impl<'py> Call<'py> {
    pub fn py(&self) -> Python<'py> {
        self.progress.py()
    }

    pub fn run<T: Send + 'static>(
        &self,
        job: impl FnOnce(&Control) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        self.run_in_parts(|control, _| job(control), |_| Ok(()))
    }

    /// `on_part` gets each [`Event::Part`] that the job sends.
    pub fn run_in_parts<T: Send + 'static>(
        &self,
        job: impl FnOnce(&Control, &Sender<Event>) -> Result<T> + Send + 'static,
        on_part: impl Fn(primdecz::Decomposition) -> PyResult<()>,
    ) -> PyResult<T> {
        let py = self.py();
        let ((events, inbox), (answer, answers)) = (mpsc::channel(), mpsc::sync_channel(1));
        let control = self.control(&events).map_err(|error| exception(py, error))?;
        let (pool, own) = (Pool::take(py, self.threads)?, control.clone());
        pool.spawn(move || {
            let result = catch_unwind(AssertUnwindSafe(|| job(&own, &events)));
            // Nobody listens to a call that was given up.
            let _ = answer.send(result.unwrap_or_else(|panic| Err(from_panic(panic))));
            let _ = events.send(Event::Done);
        });
        self.wait(&control, inbox, on_part).inspect_err(|_| control.cancel())?;
        pool.give_back(py);
        answers.recv().unwrap_or(Err(Error::Cancelled)).map_err(|error| exception(py, error))
    }

    fn control(&self, events: &Sender<Event>) -> Result<Control> {
        let mut control = Control::new();
        let timeout = self.timeout.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        if let Some(deadline) = timeout.and_then(|timeout| Instant::now().checked_add(timeout)) {
            control = control.with_deadline(deadline);
            control.check()?;
        }
        if let Some(bytes) = self.memory_limit {
            control = control.with_memory_limit(bytes);
        }
        if !self.progress.is_none() {
            let events = events.clone();
            control =
                control.with_progress(move |step| drop(events.send(Event::Progress(step.clone()))));
        }
        self.factor_hints.iter().try_fold(control, |all, hint| all.with_factor_hint(&hint.0))
    }

    fn wait(
        &self,
        control: &Control,
        mut inbox: Receiver<Event>,
        on_part: impl Fn(primdecz::Decomposition) -> PyResult<()>,
    ) -> PyResult<()> {
        let py = self.py();
        loop {
            // A shared receiver is not `Send`.
            let inbox = &mut inbox;
            match py.detach(move || inbox.recv_timeout(POLL_INTERVAL)) {
                Ok(Event::Done) => return Ok(()),
                Ok(Event::Progress(step)) => self.report(step)?,
                Ok(Event::Part(part)) => on_part(part)?,
                Err(_) => control.check().map_err(|error| exception(py, error))?,
            }
            py.check_signals()?;
        }
    }

    fn report(&self, step: Progress) -> PyResult<()> {
        let (kind, integers) = match step {
            Progress::Planned(characteristics) => ("planned", characteristics),
            Progress::Finished(characteristic) => ("finished", vec![characteristic]),
            Progress::Factoring(integer) => ("factoring", vec![integer]),
            _ => return Ok(()),
        };
        for decimal in integers {
            let integer = Rational::parse(&decimal).map_err(|error| exception(self.py(), error))?;
            self.progress.call1((kind, integer))?;
        }
        Ok(())
    }
}
