//! One point to a block, in plain floats.

use super::lanes::Lanes;
use glam::{Mat4, Vec2, Vec3};

#[derive(Clone, Copy)]
pub(super) struct Portable;

impl Lanes for Portable {
    type Vector = f32;
    const POINTS: usize = 1;

    #[inline(always)]
    fn splat(self, value: f32) -> f32 {
        value
    }

    #[inline(always)]
    fn mul(self, a: f32, b: f32) -> f32 {
        a * b
    }

    #[inline(always)]
    fn div(self, a: f32, b: f32) -> f32 {
        a / b
    }

    #[inline(always)]
    fn sqrt(self, a: f32) -> f32 {
        // `core` has no square root, and glam has one with or without `std`.
        Vec2::splat(a).sqrt().x
    }

    #[inline(always)]
    fn mul_add(self, a: f32, b: f32, c: f32) -> f32 {
        a * b + c
    }

    #[inline(always)]
    fn min(self, new: f32, kept: f32) -> f32 {
        if new < kept { new } else { kept }
    }

    #[inline(always)]
    fn max(self, new: f32, kept: f32) -> f32 {
        if new > kept { new } else { kept }
    }

    #[inline(always)]
    fn pattern<const X: usize, const Y: usize, const Z: usize>(self, matrix: &Mat4) -> [f32; 3] {
        let elements = matrix.as_ref();
        [elements[X], elements[Y], elements[Z]]
    }

    #[inline(always)]
    fn partners(self, [x, y, z]: [f32; 3]) -> [[f32; 3]; 2] {
        [[y, x, x], [z, z, y]]
    }

    #[inline(always)]
    fn x_lanes(self, block: [f32; 3]) -> f32 {
        block[0]
    }

    #[inline(always)]
    fn spread(self, value: f32) -> [f32; 3] {
        [value; 3]
    }

    #[inline(always)]
    unsafe fn load(self, from: *const Vec3) -> [f32; 3] {
        // SAFETY: the caller promises one readable point.
        unsafe { from.read() }.to_array()
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut Vec3, block: [f32; 3]) {
        // SAFETY: the caller promises one writable point.
        unsafe { to.write(Vec3::from_array(block)) }
    }
}
