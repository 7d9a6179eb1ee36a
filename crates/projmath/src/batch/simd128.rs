//! WebAssembly's simd128: four points to a block.

use super::job::Job;
use super::lanes::{Block, Lanes, Quads, sum_terms};
use core::arch::wasm32::*;
use glam::{Mat4, Vec3};

/// WebAssembly cannot detect features, so this module is compiled only where the target has simd128.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Simd;

impl Simd {
    pub fn available() -> impl Iterator<Item = Self> {
        [Self].into_iter()
    }

    #[inline]
    pub fn best() -> Option<Self> {
        Some(Self)
    }

    pub fn name(self) -> &'static str {
        "simd128"
    }

    pub fn run<J: Job>(self, job: J) -> J::Output {
        job.run(self)
    }
}

impl Lanes for Simd {
    type Vector = v128;
    const POINTS: usize = 4;

    #[inline(always)]
    fn splat(self, value: f32) -> v128 {
        f32x4_splat(value)
    }

    #[inline(always)]
    fn mul(self, a: v128, b: v128) -> v128 {
        f32x4_mul(a, b)
    }

    #[inline(always)]
    fn div(self, a: v128, b: v128) -> v128 {
        f32x4_div(a, b)
    }

    #[inline(always)]
    fn sqrt(self, a: v128) -> v128 {
        f32x4_sqrt(a)
    }

    #[inline(always)]
    fn mul_add(self, a: v128, b: v128, c: v128) -> v128 {
        f32x4_add(f32x4_mul(a, b), c)
    }

    #[inline(always)]
    fn min(self, new: v128, kept: v128) -> v128 {
        f32x4_pmin(kept, new)
    }

    #[inline(always)]
    fn max(self, new: v128, kept: v128) -> v128 {
        f32x4_pmax(kept, new)
    }

    #[inline(always)]
    fn pattern<const X: usize, const Y: usize, const Z: usize>(self, matrix: &Mat4) -> Block<Self> {
        let (x, y, z) = (matrix.as_ref()[X], matrix.as_ref()[Y], matrix.as_ref()[Z]);
        [f32x4(x, y, z, x), f32x4(y, z, x, y), f32x4(z, x, y, z)]
    }

    #[inline(always)]
    fn partners(self, [a, b, c]: Block<Self>) -> [Block<Self>; 2] {
        // Two lanes of one vector and then two of another is one instruction on x86; other shuffles are three.
        // Shuffling these two as pairs keeps the compiler from fusing them into the rest.
        let early = i64x2_shuffle::<0, 2>(a, b); // x0 y0 y1 z1
        let late = i64x2_shuffle::<1, 3>(b, c); // x2 y2 y3 z3
        [
            [i32x4_shuffle::<1, 0, 4, 6>(a, early), i32x4_shuffle::<3, 3, 7, 6>(a, b), i32x4_shuffle::<0, 2, 5, 5>(late, c)],
            [i32x4_shuffle::<2, 2, 5, 7>(a, early), i32x4_shuffle::<1, 0, 4, 4>(b, c), i32x4_shuffle::<1, 3, 7, 6>(late, c)],
        ]
    }

    #[inline(always)]
    fn x_lanes(self, [a, b, c]: Block<Self>) -> v128 {
        i32x4_shuffle::<0, 5, 2, 3>(i32x4_shuffle::<0, 1, 6, 3>(a, b), c)
    }

    #[inline(always)]
    fn spread(self, v: v128) -> Block<Self> {
        [
            i32x4_shuffle::<0, 0, 0, 3>(v, v),
            i32x4_shuffle::<3, 3, 2, 2>(v, v),
            i32x4_shuffle::<2, 1, 1, 1>(v, v),
        ]
    }

    #[inline(always)]
    unsafe fn load(self, from: *const Vec3) -> Block<Self> {
        // SAFETY: the caller promises 48 readable bytes, and any bits are a valid vector.
        unsafe { from.cast::<Block<Self>>().read_unaligned() }
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut Vec3, block: Block<Self>) {
        // SAFETY: the caller promises 48 writable bytes, and any bits are valid floats.
        unsafe { to.cast::<Block<Self>>().write_unaligned(block) }
    }
}

impl Quads for Simd {
    type Quad = v128;

    #[inline(always)]
    fn zip(self, a: v128, b: v128) -> [v128; 2] {
        [i32x4_shuffle::<0, 4, 1, 5>(a, b), i32x4_shuffle::<2, 6, 3, 7>(a, b)]
    }

    #[inline(always)]
    fn affine_quads(self, v: v128, weights: [v128; 4]) -> v128 {
        let terms = [i32x4_shuffle::<0, 1, 2, 2>(v, v), i32x4_shuffle::<1, 0, 0, 0>(v, v), i32x4_shuffle::<2, 2, 1, 1>(v, v)];
        i32x4_shuffle::<0, 1, 2, 7>(sum_terms(self, terms, weights), v)
    }
}
