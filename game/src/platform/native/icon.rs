//! The window's icon: a house on an island, as in `web/icon.svg`.

use miniquad::conf::Icon;
use projmath::glam::{Vec2, Vec4, vec2};

use crate::basics::Color;

/// The picture, on a square from 0 to 64.
fn color_at(point: Vec2) -> Color {
    let from_middle = (point - 32.0).abs();
    let within = |x: f32, top: f32, bottom: f32| from_middle.x < x && (top..bottom).contains(&point.y);
    match () {
        () if (from_middle - 18.0).max(Vec2::ZERO).length() > 14.0 => Color([42, 166, 192, 0]),
        () if within(5.0, 31.0, 42.0) => Color::hex(0x17789b),
        () if within((point.y - 10.0) * 19.0 / 16.0, 10.0, 26.0) => Color::hex(0xd9663d),
        () if within(14.0, 26.0, 48.0) => Color::hex(0xfffaf0),
        () if ((point - vec2(32.0, 49.0)) / vec2(25.0, 8.0)).length() < 1.0 => Color::hex(0xf0d8a0),
        () => Color::hex(0x2aa6c0),
    }
}

fn pixels<const BYTES: usize>() -> [u8; BYTES] {
    let (mut bytes, side) = ([0; BYTES], (BYTES / 4).isqrt());
    let place = |index: usize, across: usize| vec2((index % across) as f32, (index / across) as f32);
    for (index, pixel) in bytes.chunks_mut(4).enumerate() {
        let sample =
            |n| color_at((place(index, side) + (place(n, 4) + 0.5) / 4.0) * 64.0 / side as f32).encoded();
        let mean = (0..16).map(sample).sum::<Vec4>() * 255.0 / 16.0;
        pixel.copy_from_slice(&mean.to_array().map(|channel| channel as u8));
    }
    bytes
}

pub fn icon() -> Icon {
    Icon { small: pixels(), medium: pixels(), big: pixels() }
}
