//! Seaview, the game. This library exists for the `seaview` binary, its tests and its benchmarks; it is
//! not an API for other programs. `docs/architecture.md` is the map.

mod app;
mod input;
mod lab;
mod models;
pub mod platform;
mod renderer;
mod scene;
mod screens;
mod sound;
mod store;
#[cfg(test)]
mod tests;
mod widgets;

pub use app::{App, Start};
pub use input::{Button, Event, Key, Modifiers, Phase};
pub use models::Town;
pub use sound::SAMPLE_RATE;

/// The most bytes that a file opened in the game may have.
pub const LARGEST_FILE: usize = 64 << 20;

#[cfg(doctest)]
#[doc = include_str!("../../docs/projection.md")]
struct ProjectionGuide;
