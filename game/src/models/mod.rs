//! Every model, built in code. A cell is one unit square, and the sea's surface is y = 0.

mod export;
mod flats;
mod homes;
mod kit;
mod land;
mod landmarks;
mod palette;
mod plot;
mod roofs;
mod samples;
mod shore;
mod sky;
mod town;
mod windows;

use projmath::glam::{Vec3, vec3};
use rules::Cell;

pub use export::{ModelFormat, export, town_mesh};
pub use kit::Kit;
pub use landmarks::LAMP_HEIGHT;
pub use palette::Paint;
pub use samples::{piece, sample};
pub use sky::{beam, gulls};
pub use town::Town;

/// The height of a terrace, and of a storey.
pub const LEVEL_HEIGHT: f32 = 0.72;
/// The height of a window's middle above its floor.
pub const WINDOW_HEIGHT: f32 = 0.4;

/// The height of the top of a level. Half of the first is under water, which keeps the beach low.
pub fn level_y(level: u8) -> f32 {
    (f32::from(level) - 0.5) * LEVEL_HEIGHT
}

/// The middle of a cell, on top of `level` or on the sea.
pub fn cell_center(cell: Cell, level: u8) -> Vec3 {
    vec3(cell.x as f32 + 0.5, level_y(level).max(0.0), cell.z as f32 + 0.5)
}

/// A number from 0 up to 1 that depends only on its arguments. All cosmetic variety comes from this.
pub fn scatter(x: i32, z: i32, salt: i32) -> f32 {
    let mut bits = 0x2545_f491_u32;
    for part in [x, z, salt] {
        bits = (bits ^ part as u32).wrapping_mul(0x9e37_79b1);
        bits = (bits ^ (bits >> 15)).wrapping_mul(0x85eb_ca6b);
        bits ^= bits >> 13;
    }
    (bits >> 8) as f32 / (1 << 24) as f32
}

/// One of `options`, by [`scatter`].
fn choose<T: Copy>(options: &[T], cell: Cell, salt: i32) -> T {
    options[(scatter(cell.x, cell.z, salt) * options.len() as f32) as usize]
}
