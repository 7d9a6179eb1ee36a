//! Between the sRGB colours of files and linear ones. Both ways clamp to 0–1 and leave alpha alone.

use crate::glam::{Vec3, Vec4};

fn convert(color: Vec4, channel: fn(f32) -> f32) -> Vec4 {
    let color = color.clamp(Vec4::ZERO, Vec4::ONE);
    color.truncate().map(channel).extend(color.w)
}

/// Converts those that are finite. They run from 0 to 1, or to 255 if any is above 2.
pub(crate) fn make_linear(colors: &mut [Vec4]) {
    let in_bytes = colors.iter().any(|color| color.truncate().max_element() > 2.0);
    let alpha_in_bytes = colors.iter().any(|color| color.w > 2.0);
    let scale = |in_bytes: bool| if in_bytes { 255.0 } else { 1.0 };
    for color in colors.iter_mut().filter(|color| color.is_finite()) {
        *color = to_linear(*color / Vec3::splat(scale(in_bytes)).extend(scale(alpha_in_bytes)));
    }
}

fn to_linear(color: Vec4) -> Vec4 {
    convert(color, |srgb| if srgb <= 0.04045 { srgb / 12.92 } else { ((srgb + 0.055) / 1.055).powf(2.4) })
}

pub(crate) fn from_linear(color: Vec4) -> Vec4 {
    convert(color, |linear| {
        if linear <= 0.003_130_8 { 12.92 * linear } else { 1.055 * linear.powf(1.0 / 2.4) - 0.055 }
    })
}
