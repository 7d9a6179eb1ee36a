//! Colours.

use projmath::glam::{Vec3, Vec4};

/// An sRGB colour with straight alpha.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Color(pub [u8; 4]);

impl Color {
    /// An opaque colour from `0xRRGGBB`.
    pub const fn hex(rgb: u32) -> Self {
        Self([(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8, 255])
    }

    /// The same colour with its alpha multiplied by `opacity`.
    pub fn faded(self, opacity: f32) -> Self {
        let [r, g, b, a] = self.0;
        Self([r, g, b, (f32::from(a) * opacity.clamp(0.0, 1.0)).round() as u8])
    }

    pub fn mix(self, other: Self, amount: f32) -> Self {
        let mixed = self.encoded().lerp(other.encoded(), amount) * 255.0;
        Self(mixed.to_array().map(|channel| channel.round() as u8))
    }

    /// The channels as they are stored, from 0 to 1.
    pub fn encoded(self) -> Vec4 {
        Vec4::from_array(self.0.map(f32::from)) / 255.0
    }

    /// Linear light, as meshes hold it. The shaders encode with the same power.
    pub fn linear(self) -> Vec3 {
        self.encoded().truncate().powf(2.2)
    }
}
