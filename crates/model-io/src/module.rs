//! The edge of `models.wasm`. `game/web/models.js` is the other side.
#![allow(unsafe_code, reason = "platform glue")]

use crate::Task;

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    /// Copies the bytes that the page is holding to `buffer`.
    fn take(buffer: *mut u8, length: usize);
    /// Holds the file of this name that came with the model, and returns its length, or else −1.
    fn find(name: *const u8, length: usize) -> i32;
    /// Takes the result, or the reason that there is none.
    fn finish(failed: bool, bytes: *const u8, length: usize);
}

fn held(length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    // SAFETY: the page writes at most `length` bytes.
    unsafe { take(bytes.as_mut_ptr(), length) };
    bytes
}

pub fn companion(name: &str) -> Option<Vec<u8>> {
    // SAFETY: the page only reads the name, and only during the call.
    let length = unsafe { find(name.as_ptr(), name.len()) };
    usize::try_from(length).ok().map(held)
}

/// The page holds `length` bytes: a name up to `split`, and then the input.
// SAFETY: nothing else in the module has this name.
#[unsafe(no_mangle)]
extern "C" fn perform_task(exports: bool, length: usize, split: usize) {
    let bytes = held(length);
    let (name, input) = bytes.split_at(split.min(length));
    let task = if exports { Task::Export } else { Task::Open };
    let outcome = crate::perform(task, &String::from_utf8_lossy(name), input);
    let answer = outcome.as_deref().unwrap_or_else(|cause| cause.as_bytes());
    // SAFETY: the page only reads the answer, and only during the call.
    unsafe { finish(outcome.is_err(), answer.as_ptr(), answer.len()) };
}
