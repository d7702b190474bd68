//! The phases of a run, by the names of the `tracing` spans: the current ones, and the table of `-v`.
//!
//! Each moment is shared equally among the threads that are in a span, and goes to the innermost
//! span of each. So the times add up to the wall clock, and a thread that only helps another, as
//! with the rows of a matrix, works for that one's phase.

use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use tracing::span::{Attributes, Id, Record};
use tracing::{Event, Metadata, Subscriber};

/// The phase of the moments in which no thread is in a span.
const OUTERMOST: &str = "compute";

pub struct Phases(Mutex<Ledger>);

struct Ledger {
    start: Instant,
    settled: Instant,
    /// A span's id is its place here. The outermost phase comes first.
    phases: Vec<Phase>,
    /// The open spans of each thread that has any, the innermost last.
    open: HashMap<ThreadId, Vec<usize>>,
}

#[derive(Clone)]
struct Phase {
    name: &'static str,
    time: Duration,
    calls: u64,
}

impl Ledger {
    /// Books the time since the last change.
    fn settle(&mut self) {
        let now = Instant::now();
        let elapsed = now - std::mem::replace(&mut self.settled, now);
        let Some(share) = elapsed.checked_div(self.open.len() as u32) else {
            self.phases[0].time += elapsed;
            return;
        };
        for &innermost in self.open.values().filter_map(|spans| spans.last()) {
            self.phases[innermost].time += share;
        }
    }
}

impl Phases {
    pub fn install() -> Arc<Self> {
        let (start, outermost) =
            (Instant::now(), Phase { name: OUTERMOST, time: Duration::ZERO, calls: 1 });
        let ledger =
            Ledger { start, settled: start, phases: vec![outermost], open: HashMap::new() };
        let phases = Arc::new(Self(Mutex::new(ledger)));
        // This fails only if there is a subscriber already, and the program sets no other.
        let _ = tracing::subscriber::set_global_default(Arc::clone(&phases));
        phases
    }

    /// What the threads are doing now.
    pub fn current(&self) -> String {
        let ledger = self.ledger();
        let innermost = ledger.open.values().filter_map(|spans| spans.last());
        let names: BTreeSet<&str> = innermost.map(|&id| ledger.phases[id].name).collect();
        if names.is_empty() { OUTERMOST.into() } else { Vec::from_iter(names).join(", ") }
    }

    /// The longest phase comes first.
    pub fn table(&self) -> String {
        let mut ledger = self.ledger();
        ledger.settle();
        let mut rows = ledger.phases.clone();
        rows.sort_by_key(|phase| std::cmp::Reverse(phase.time));
        let mut table = format!("{:>10} {:>9}  phase\n", "self (s)", "calls");
        for Phase { name, time, calls } in rows {
            table += &format!("{:10.4} {calls:9}  {name}\n", time.as_secs_f64());
        }
        let wall_clock = (ledger.settled - ledger.start).as_secs_f64();
        table + &format!("{wall_clock:10.4} {:9}  wall clock\n", "")
    }

    fn ledger(&self) -> MutexGuard<'_, Ledger> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Subscriber for Phases {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.is_span()
    }

    fn new_span(&self, span: &Attributes<'_>) -> Id {
        let (name, phases) = (span.metadata().name(), &mut self.ledger().phases);
        let known = (1..phases.len()).find(|&id| phases[id].name == name);
        let id = known.unwrap_or_else(|| {
            phases.push(Phase { name, time: Duration::ZERO, calls: 0 });
            phases.len() - 1
        });
        Id::from_u64(id as u64)
    }

    fn enter(&self, span: &Id) {
        let (id, ledger) = (span.into_u64() as usize, &mut *self.ledger());
        ledger.settle();
        let spans = ledger.open.entry(thread::current().id()).or_default();
        // A span directly inside another of its name continues that call.
        ledger.phases[id].calls += u64::from(spans.last() != Some(&id));
        spans.push(id);
    }

    fn exit(&self, span: &Id) {
        let (id, ledger) = (span.into_u64() as usize, &mut *self.ledger());
        ledger.settle();
        let thread = thread::current().id();
        let Some(spans) = ledger.open.get_mut(&thread) else { return };
        if let Some(place) = spans.iter().rposition(|&open| open == id) {
            spans.remove(place);
        }
        if spans.is_empty() {
            ledger.open.remove(&thread);
        }
    }

    fn record(&self, _: &Id, _: &Record<'_>) {}

    fn record_follows_from(&self, _: &Id, _: &Id) {}

    fn event(&self, _: &Event<'_>) {}
}
