//! Plain values that every layer shares.

mod color;
mod image;
mod rect;
mod scatter;

pub use color::Color;
pub use image::Image;
pub use rect::Rect;
pub use scatter::scatter;
