//! Gains, losses and lines, as colour-blind eyes see them.

use projmath::glam::{Mat3, Vec3, vec3};

use crate::basics::Color;
use crate::widgets::theme::{GAINED, LOST, UNCHANGED};

/// Ordinary sight, then protanopia, deuteranopia and tritanopia, by rows, on linear light. From Machado,
/// Oliveira and Fernandes, "A physiologically-based model for simulation of color vision deficiency", 2009.
const EYES: [[f32; 9]; 4] = [
    [1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0],
    [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
    [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881],
    [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900],
];

/// WCAG's ratio, which asks 3 of graphics and 4.5 of text.
fn contrast(eyes: &[f32; 9], colors: [Color; 2]) -> f32 {
    let seen = |color: Color| {
        (Mat3::from_cols_array(eyes).transpose() * color.linear()).clamp(Vec3::ZERO, Vec3::ONE)
    };
    let [a, b] = colors.map(|color| seen(color).dot(vec3(0.2126, 0.7152, 0.0722)) + 0.05);
    a.max(b) / a.min(b)
}

#[test]
fn gains_and_losses_differ_in_lightness_and_their_numbers_can_be_read() {
    for eyes in &EYES {
        assert!(contrast(eyes, [GAINED.core, LOST.core]) > 4.5);
        assert!([GAINED, LOST, UNCHANGED].iter().all(|mark| contrast(eyes, [mark.core, mark.rim]) > 7.0));
    }
    assert!(
        contrast(&EYES[2], [Color::hex(0x1b8452), Color::hex(0xc8323c)]) < 1.2,
        "green and red would not do"
    );
}

#[test]
fn every_mark_stands_out_from_land_or_sea_of_any_colour() {
    let grounds =
        (0..16_u32.pow(3)).map(|n| Color::hex((n & 0xf00) * 0x1100 + (n & 0xf0) * 0x110 + (n & 0xf) * 0x11));
    for ground in grounds {
        for (eyes, mark) in EYES.iter().flat_map(|eyes| [GAINED, LOST, UNCHANGED].map(|mark| (eyes, mark))) {
            let best = contrast(eyes, [mark.core, ground]).max(contrast(eyes, [mark.rim, ground]));
            assert!(best >= 3.0, "{mark:?} on {ground:?} has {best}");
        }
    }
}
