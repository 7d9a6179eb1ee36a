//! Everything that differs between the desktop and the browser.
#![allow(unsafe_code, reason = "platform glue")]

mod host;
pub(crate) mod raw_gl;
mod shell;

#[cfg(not(target_arch = "wasm32"))]
mod native;
#[cfg(not(target_arch = "wasm32"))]
pub use native::{Folder, main};

#[cfg(target_arch = "wasm32")]
mod web;
#[cfg(target_arch = "wasm32")]
pub use web::main;

pub use host::{Host, Storage};

/// The first lines of every shader.
pub(crate) const GLSL_HEADER: &str = if cfg!(target_arch = "wasm32") {
    "#version 300 es\nprecision highp float;\nprecision highp sampler2DShadow;\n"
} else {
    "#version 150\n"
};
