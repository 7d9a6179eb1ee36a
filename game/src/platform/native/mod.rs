//! Linux, Windows and macOS.

mod arguments;
mod clipboard;
mod commands;
mod desktop;
mod files;
mod icon;
mod picture;
mod speaker;
mod window;
#[cfg(target_os = "linux")]
mod x11;

use std::io::Write;
use std::process::ExitCode;

pub use files::Folder;

/// Runs the `seaview` command.
pub fn main() -> ExitCode {
    #[cfg(windows)]
    console::attach();
    match arguments::parse().and_then(commands::run) {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => ExitCode::from(report(&cause)),
    }
}

/// Prints a failure on one line, and gives the exit status for it.
fn report(cause: &str) -> u8 {
    let line = cause.replace(char::is_control, " ");
    // With standard error closed there is nobody to tell.
    let _ = writeln!(std::io::stderr(), "seaview: {}", line.trim());
    1
}

#[cfg(windows)]
mod console {
    const PARENT_PROCESS: u32 = u32::MAX;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn AttachConsole(process: u32) -> i32;
    }

    /// The program has no console of its own, but prints to the one that it was started from.
    pub fn attach() {
        // SAFETY: the call takes a plain number, and fails harmlessly when there is no such console.
        unsafe { AttachConsole(PARENT_PROCESS) };
    }
}
