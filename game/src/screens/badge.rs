//! Medals. Each has its own number of stars as well as its own metal.

use projmath::glam::{Vec2, vec2};
use rules::Medal;

use crate::basics::Color;
use crate::widgets::{Painter, theme};

pub fn metal(medal: Medal) -> Color {
    Color::hex([0xd08a4e, 0xb4c0cc, 0xf5bd2a][medal as usize])
}

/// A medal, or an empty place for one.
pub fn badge(paint: &mut Painter, center: Vec2, radius: f32, medal: Option<Medal>) {
    let Some(medal) = medal else { return paint.ring(center, radius, 2.0, theme::RULE) };
    let dark = metal(medal).mix(Color::hex(0x4a2408), 0.55);
    paint.disc(center, radius, metal(medal).mix(dark, 0.35));
    paint.disc(center, radius * 0.86, metal(medal));
    let (size, places): (f32, &[Vec2]) = match medal {
        Medal::Bronze => (1.15, &[Vec2::ZERO]),
        Medal::Silver => (0.85, &[vec2(-0.37, 0.0), vec2(0.37, 0.0)]),
        Medal::Gold => (0.72, &[vec2(0.0, -0.36), vec2(-0.36, 0.24), vec2(0.36, 0.24)]),
    };
    let transcript = paint.transcript.take();
    for &place in places {
        paint.text_at(center + place * radius, "★", theme::LABEL.sized(size * radius).colored(dark));
    }
    paint.transcript = transcript;
}
