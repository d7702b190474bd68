//! The table of `-v`: self time and calls, by the name of the span.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use tracing::span::{Attributes, Id, Record};
use tracing::{Event, Metadata, Subscriber};

pub struct Phases {
    start: Instant,
    /// A span's id is its name's position here, plus one.
    names: Mutex<Vec<&'static str>>,
    clocks: Mutex<Vec<Arc<Mutex<Clock>>>>,
}

/// One thread's account. It is shared so that a watchdog can count the spans that are still open.
struct Clock {
    open: Vec<u64>,
    since: Instant,
    totals: BTreeMap<u64, Total>,
}

#[derive(Default)]
struct Total {
    time: Duration,
    calls: u64,
}

impl Clock {
    /// Books the time since the last change to the innermost open span.
    fn settle(&mut self) {
        let now = Instant::now();
        if let Some(&innermost) = self.open.last() {
            self.totals.entry(innermost).or_default().time += now - self.since;
        }
        self.since = now;
    }
}

impl Phases {
    pub fn install() -> Arc<Self> {
        let phases = Arc::new(Self {
            start: Instant::now(),
            names: Mutex::default(),
            clocks: Mutex::default(),
        });
        // This fails only if there is a subscriber already, and the program sets no other.
        let _ = tracing::subscriber::set_global_default(Arc::clone(&phases));
        phases
    }

    /// Times are summed over the threads, the largest first.
    pub fn table(&self) -> String {
        let mut totals = BTreeMap::<u64, Total>::new();
        for clock in locked(&self.clocks).iter() {
            let mut clock = locked(clock);
            clock.settle();
            for (&id, part) in &clock.totals {
                let total = totals.entry(id).or_default();
                total.time += part.time;
                total.calls += part.calls;
            }
        }
        let mut rows = Vec::from_iter(totals);
        rows.sort_by_key(|(_, total)| std::cmp::Reverse(total.time));
        let names = locked(&self.names);
        let mut table = format!("{:>10} {:>9}  phase\n", "self (s)", "calls");
        for (id, Total { time, calls }) in rows {
            table +=
                &format!("{:10.4} {calls:9}  {}\n", time.as_secs_f64(), names[id as usize - 1]);
        }
        table + &format!("{:10.4} {:9}  wall clock\n", self.start.elapsed().as_secs_f64(), "")
    }

    fn on_this_thread(&self, change: impl FnOnce(&mut Clock)) {
        thread_local!(static CLOCK: OnceCell<Arc<Mutex<Clock>>> = const { OnceCell::new() });
        CLOCK.with(|cell| {
            let mut clock = locked(cell.get_or_init(|| {
                let clock =
                    Clock { open: Vec::new(), since: Instant::now(), totals: BTreeMap::new() };
                let clock = Arc::new(Mutex::new(clock));
                locked(&self.clocks).push(Arc::clone(&clock));
                clock
            }));
            clock.settle();
            change(&mut clock);
        });
    }
}

impl Subscriber for Phases {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.is_span()
    }

    fn new_span(&self, span: &Attributes<'_>) -> Id {
        let name = span.metadata().name();
        let mut names = locked(&self.names);
        let position = names.iter().position(|&known| known == name).unwrap_or_else(|| {
            names.push(name);
            names.len() - 1
        });
        Id::from_u64(position as u64 + 1)
    }

    fn enter(&self, span: &Id) {
        self.on_this_thread(|clock| {
            clock.open.push(span.into_u64());
            clock.totals.entry(span.into_u64()).or_default().calls += 1;
        });
    }

    fn exit(&self, span: &Id) {
        self.on_this_thread(|clock| {
            if let Some(position) = clock.open.iter().rposition(|&open| open == span.into_u64()) {
                clock.open.remove(position);
            }
        });
    }

    fn record(&self, _: &Id, _: &Record<'_>) {}

    fn record_follows_from(&self, _: &Id, _: &Id) {}

    fn event(&self, _: &Event<'_>) {}
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
