//! Which characteristics are done: a display on a terminal, and the summary of a stopped run.

use std::collections::BTreeSet;
use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use primdecz::Progress;

/// A run that ends within the first tick shows nothing.
const TICK: Duration = Duration::from_millis(120);

pub struct Tracker {
    bar: Option<ProgressBar>,
    drawn: Mutex<Instant>,
    seen: Mutex<Seen>,
}

#[derive(Default)]
struct Seen {
    planned: BTreeSet<Decimal>,
    finished: BTreeSet<Decimal>,
    hard_integers: BTreeSet<String>,
}

/// A number with its length first, so that it sorts by value.
type Decimal = (usize, String);

fn decimal(digits: &str) -> Decimal {
    (digits.len(), digits.into())
}

impl Tracker {
    pub fn new() -> Self {
        let bar = io::stderr().is_terminal().then(|| {
            let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}");
            ProgressBar::new_spinner()
                .with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()))
        });
        Self { bar, drawn: Mutex::new(Instant::now()), seen: Mutex::default() }
    }

    pub fn record(&self, step: &Progress) {
        let mut seen = self.seen();
        match step {
            Progress::Planned(characteristics) => {
                seen.planned.extend(characteristics.iter().map(|p| decimal(p)))
            }
            Progress::Finished(characteristic) => {
                seen.planned.insert(decimal(characteristic));
                seen.finished.insert(decimal(characteristic));
            }
            Progress::Factoring(integer) if seen.hard_integers.insert(integer.clone()) => {
                self.note(&format!(
                    "factoring {integer}; if you know a factor, pass it with --hint-factor"
                ));
            }
            _ => {}
        }
    }

    pub fn has_display(&self) -> bool {
        self.bar.is_some()
    }

    /// Draws the line with the current phase, if a tick has passed.
    pub fn redraw(&self, phase: impl FnOnce() -> String) {
        let mut drawn = self.drawn.lock().unwrap_or_else(PoisonError::into_inner);
        let Some(bar) = self.bar.as_ref().filter(|_| drawn.elapsed() >= TICK) else { return };
        *drawn = Instant::now();
        let count = match &*self.seen() {
            Seen { planned, .. } if planned.is_empty() => String::new(),
            Seen { planned, finished, .. } => {
                format!("{} of {} characteristics finished; ", finished.len(), planned.len())
            }
        };
        bar.set_message(count + &phase());
        bar.tick();
    }

    /// Writes a line to standard error, above the display.
    pub fn note(&self, message: &str) {
        let write = || drop(writeln!(io::stderr(), "{message}"));
        self.bar.as_ref().map_or_else(write, |bar| bar.suspend(write));
    }

    pub fn clear(&self) {
        if let Some(bar) = &self.bar {
            bar.finish_and_clear();
        }
    }

    pub fn summary(&self) -> String {
        let seen = self.seen();
        let mut summary = format!("finished characteristics: {}\n", list(seen.finished.iter()));
        if seen.planned.len() > seen.finished.len() {
            summary += &format!("unfinished: {}\n", list(seen.planned.difference(&seen.finished)));
        }
        summary
    }

    fn seen(&self) -> MutexGuard<'_, Seen> {
        self.seen.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn list<'a>(numbers: impl Iterator<Item = &'a Decimal>) -> String {
    let numbers: Vec<&str> = numbers.map(|(_, digits)| digits.as_str()).collect();
    if numbers.is_empty() { "none".into() } else { numbers.join(", ") }
}
