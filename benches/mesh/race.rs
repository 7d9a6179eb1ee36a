//! Timing contenders against each other, and printing tables.

use crate::clock::stopwatch;
use criterion::Criterion;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// A name, and a function that does the work so many times and returns how long that took.
pub type Contender<'a> = (&'static str, Box<dyn FnMut(u64) -> Duration + 'a>);

/// Times `work`, with the dropping of its result.
pub fn timed<'a, T>(name: &'static str, mut work: impl FnMut() -> T + 'a) -> Contender<'a> {
    let run = move |times| stopwatch(|| (0..times).for_each(|_| drop(black_box(work()))));
    (name, Box::new(run))
}

/// Times `work` on a fresh copy of `input`, without the copying.
pub fn timed_on_copy<'a, T: Clone>(
    name: &'static str,
    input: &'a T,
    work: impl Fn(&mut T) + 'a,
) -> Contender<'a> {
    let once = move || {
        let mut copy = input.clone();
        stopwatch(|| work(black_box(&mut copy)))
    };
    (name, Box::new(move |times| (0..times).map(|_| once()).sum()))
}

pub struct Timer(Option<Criterion>);

impl Timer {
    pub fn tables() -> Self {
        Self(None)
    }

    pub fn criterion() -> Self {
        let quick = Criterion::default().sample_size(20).warm_up_time(Duration::from_millis(300));
        Self(Some(quick.measurement_time(Duration::from_secs(1)).configure_from_args()))
    }

    pub fn prints_tables(&self) -> bool {
        self.0.is_none()
    }

    /// Each contender's best time in seconds. They take turns, so that noise falls on all alike.
    /// Criterion prints its own figures, and then there is no result.
    pub fn race<const N: usize>(
        &mut self,
        name: &str,
        mut contenders: [Contender<'_>; N],
    ) -> Option<[f64; N]> {
        if let Some(criterion) = &mut self.0 {
            for (who, run) in &mut contenders {
                criterion.bench_function(&format!("{name}/{who}"), |bencher| bencher.iter_custom(&mut *run));
            }
            return None;
        }
        let repeats =
            contenders.each_mut().map(|(_, run)| (5e-4 / run(1).as_secs_f64().max(1e-7)).ceil() as u64);
        let (start, mut rounds, mut best) = (Instant::now(), 0, [f64::INFINITY; N]);
        while rounds < 5 || start.elapsed() < Duration::from_millis(400) {
            for (i, (_, run)) in contenders.iter_mut().enumerate() {
                best[i] = best[i].min(run(repeats[i]).as_secs_f64() / repeats[i] as f64);
            }
            rounds += 1;
        }
        Some(best)
    }

    /// Starts a Markdown table.
    pub fn heading(&self, title: &str, columns: &[&str]) {
        if self.prints_tables() {
            println!("\n## {title}\n\n| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
        }
    }
}

pub fn duration(seconds: f64) -> String {
    let (scale, unit) =
        [(1e3, "ms"), (1e6, "µs")].into_iter().find(|unit| seconds * unit.0 >= 1.0).unwrap_or((1e9, "ns"));
    let value = seconds * scale;
    format!("{value:.*} {unit}", usize::from(value < 100.0) + usize::from(value < 10.0))
}

/// The table cells for our time, the peer's time and their ratio.
pub fn versus([ours, peer]: [f64; 2]) -> String {
    format!("{} | {} | {:.2}", duration(ours), duration(peer), ours / peer)
}
