//! Draws a [`Frame`]. The frame is plain data, so everything that makes one runs without a window.

mod cache;
mod frame;
mod geometry;
mod gpu;
mod noise;
mod pipelines;
mod target;
mod uniforms;

pub use frame::{Cutaway, Frame, Ground, Image, Item, Layer, Light, QuadVertex, Quality, Scene, Style};
pub use geometry::{Geometry, Model};
pub use gpu::{Renderer, Stats};
