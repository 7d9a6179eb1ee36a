//! The tiling noise texture behind waves, grass and plaster.

use crate::basics::{Image, scatter};

const SIDE: i32 = 256;
/// Texels between lattice points. The texture spans 32 of them.
const PERIOD: i32 = 8;

/// Smooth value noise, independent in each channel.
pub fn image() -> Image {
    let cells = SIDE / PERIOD;
    let blend = |texel: i32| {
        let t = (texel % PERIOD) as f32 / PERIOD as f32;
        t * t * (3.0 - 2.0 * t)
    };
    let mut rgba = Vec::with_capacity((SIDE * SIDE * 4) as usize);
    for (x, y) in (0..SIDE).flat_map(|y| (0..SIDE).map(move |x| (x, y))) {
        rgba.extend([0, 1, 2, 3].map(|channel| {
            let lattice = |dx, dy| scatter((x / PERIOD + dx) % cells, (y / PERIOD + dy) % cells, channel);
            let row = |dy| lattice(0, dy) + (lattice(1, dy) - lattice(0, dy)) * blend(x);
            ((row(0) + (row(1) - row(0)) * blend(y)) * 255.0) as u8
        }));
    }
    Image { width: SIDE as u32, height: SIDE as u32, rgba }
}
