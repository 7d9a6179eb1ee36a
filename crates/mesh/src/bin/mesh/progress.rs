//! What goes to standard error: warnings, and signs of life once the work has taken a second.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

const QUIET: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);
/// A log gets a line for each step, and another this often while the step lasts.
const LOG_EVERY: Duration = Duration::from_secs(5);

#[derive(Default)]
struct State {
    /// `None` before the work and after it.
    step: Option<String>,
    /// When this step was last logged.
    logged: Option<Instant>,
    /// The width of the line that a terminal shows.
    width: usize,
}

impl State {
    fn show(&mut self, elapsed: Duration) {
        let Some(step) = &self.step else { return };
        let line = format!("[{:>3} s] {step}", elapsed.as_secs());
        if io::stderr().is_terminal() {
            // A line that wraps could not be written over.
            let line: String = line.chars().take(72).collect();
            let _ = write!(io::stderr(), "\r{line:0$}", self.width);
            self.width = self.width.max(line.len());
        } else if self.logged.is_none_or(|logged| logged.elapsed() >= LOG_EVERY) {
            let _ = writeln!(io::stderr(), "{line}");
            self.logged = Some(Instant::now());
        }
    }

    fn erase(&mut self) {
        if self.width > 0 {
            let _ = write!(io::stderr(), "\r{:1$}\r", "", std::mem::take(&mut self.width));
        }
    }
}

pub struct Progress(Arc<Mutex<State>>);

fn lock(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Progress {
    pub fn start() -> Self {
        let (state, started) = (Arc::<Mutex<State>>::default(), Instant::now());
        let watched = Arc::downgrade(&state);
        // Without a thread, the work is merely silent.
        let _ = thread::Builder::new().spawn(move || {
            thread::sleep(QUIET);
            while let Some(state) = watched.upgrade() {
                lock(&state).show(started.elapsed());
                thread::sleep(TICK);
            }
        });
        Self(state)
    }

    pub fn begin(&self, step: impl Into<String>) {
        let mut state = lock(&self.0);
        let step = Some(step.into());
        if state.step != step {
            (state.step, state.logged) = (step, None);
        }
    }

    pub fn say(&self, line: &str) {
        let mut state = lock(&self.0);
        state.erase();
        let _ = writeln!(io::stderr(), "{line}");
    }

    pub fn warn(&self, path: &Path, warning: impl Display) {
        self.say(&format!("warning: {}: {warning}", path.display()));
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        let mut state = lock(&self.0);
        state.step = None;
        state.erase();
    }
}
