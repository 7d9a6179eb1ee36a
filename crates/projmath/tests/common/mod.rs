//! Seeded inputs. The tests also run as bare WebAssembly, where the usual crates for this do not build.

#![allow(dead_code, reason = "each test binary uses a part")]

use projmath::glam::{Mat4, Vec3};

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn range(&mut self, low: f32, high: f32) -> f32 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        low + (high - low) * ((z >> 40) as f32 / (1 << 24) as f32)
    }

    /// A power of ten, with an exponent between these.
    pub fn magnitude(&mut self, low: f32, high: f32) -> f32 {
        10_f32.powf(self.range(low, high))
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.range(0.0, 1e6) as usize % items.len()]
    }

    pub fn between(&mut self, low: f32, high: f32) -> Vec3 {
        Vec3::new(self.range(low, high), self.range(low, high), self.range(low, high))
    }

    pub fn point(&mut self, reach: f32) -> Vec3 {
        self.between(-reach, reach)
    }

    pub fn rotation(&mut self) -> Mat4 {
        projmath::rotation(self.point(1.0), self.range(-3.0, 3.0)).unwrap()
    }

    /// An affine matrix that turns, shears, moves and half the time mirrors.
    pub fn affine(&mut self) -> Mat4 {
        let scale = Mat4::from_scale(self.between(0.5, 2.0) * self.pick(&[1.0, -1.0]));
        Mat4::from_translation(self.point(10.0)) * self.rotation() * scale * self.rotation()
    }
}

#[track_caller]
pub fn assert_near(actual: Vec3, expected: Vec3, tolerance: f32) {
    assert!(actual.abs_diff_eq(expected, tolerance), "{actual} is not within {tolerance} of {expected}");
}
