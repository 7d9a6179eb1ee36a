//! Seaview, the game. This library exists for the `seaview` binary, its tests and its benchmarks; it is
//! not an API for other programs. `docs/architecture.md` is the map.

mod app;
mod basics;
mod input;
mod models;
pub mod platform;
mod renderer;
mod scene;
mod screens;
mod services;
#[cfg(test)]
mod tests;
mod widgets;

pub use app::{App, Start};
pub use input::{Button, Event, Key, Modifiers, Phase};
pub use models::Town;
#[cfg(not(target_arch = "wasm32"))]
pub use services::Machine;
pub use services::store::Saved;

#[cfg(doctest)]
#[doc = include_str!("../../docs/projection.md")]
struct ProjectionGuide;
