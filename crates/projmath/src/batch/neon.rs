//! NEON: four points to a block. Its loads and stores transpose, so a block is the x, y and z vectors.

use super::job::Job;
use super::lanes::{Block, Lanes, Quads, register_methods, sum_terms};
use core::arch::aarch64::*;
use glam::{Mat4, Vec3};

/// This module is compiled only where the target has NEON.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Simd;

impl Simd {
    pub fn available() -> impl Iterator<Item = Self> {
        core::iter::once(Self)
    }

    #[inline]
    pub fn best() -> Option<Self> {
        Some(Self)
    }

    pub fn name(self) -> &'static str {
        "neon"
    }

    pub fn run<J: Job>(self, job: J) -> J::Output {
        job.run(self)
    }
}

impl Lanes for Simd {
    type Vector = float32x4_t;
    const POINTS: usize = 4;

    register_methods! {
        fn splat(value: f32) -> float32x4_t { vdupq_n_f32(value) }
        fn mul(a: float32x4_t, b: float32x4_t) -> float32x4_t { vmulq_f32(a, b) }
        fn div(a: float32x4_t, b: float32x4_t) -> float32x4_t { vdivq_f32(a, b) }
        fn sqrt(a: float32x4_t) -> float32x4_t { vsqrtq_f32(a) }
        fn mul_add(a: float32x4_t, b: float32x4_t, c: float32x4_t) -> float32x4_t { vfmaq_f32(c, a, b) }
        // `vminnmq_f32` would let a signalling NaN through, but arithmetic gives only quiet ones.
        fn min(new: float32x4_t, kept: float32x4_t) -> float32x4_t { vminnmq_f32(new, kept) }
        fn max(new: float32x4_t, kept: float32x4_t) -> float32x4_t { vmaxnmq_f32(new, kept) }

        fn pattern<const X, const Y, const Z>(matrix: &Mat4) -> Block<Self> {
            let elements = matrix.as_ref();
            [vdupq_n_f32(elements[X]), vdupq_n_f32(elements[Y]), vdupq_n_f32(elements[Z])]
        }
    }

    #[inline(always)]
    fn partners(self, [x, y, z]: Block<Self>) -> [Block<Self>; 2] {
        [[y, x, x], [z, z, y]]
    }

    #[inline(always)]
    fn x_lanes(self, block: Block<Self>) -> float32x4_t {
        block[0]
    }

    #[inline(always)]
    fn spread(self, vector: float32x4_t) -> Block<Self> {
        [vector; 3]
    }

    #[inline(always)]
    unsafe fn load(self, from: *const Vec3) -> Block<Self> {
        // SAFETY: the caller promises twelve readable floats.
        let float32x4x3_t(x, y, z) = unsafe { vld3q_f32(from.cast()) };
        [x, y, z]
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut Vec3, [x, y, z]: Block<Self>) {
        // SAFETY: the caller promises twelve writable floats.
        unsafe { vst3q_f32(to.cast(), float32x4x3_t(x, y, z)) }
    }
}

impl Quads for Simd {
    type Quad = float32x4_t;

    register_methods! {
        fn zip(a: float32x4_t, b: float32x4_t) -> [float32x4_t; 2] { [vzip1q_f32(a, b), vzip2q_f32(a, b)] }

        fn affine_quads(quads: float32x4_t, weights: [float32x4_t; 4]) -> float32x4_t {
            let (xxxx, yyyy) = (vdupq_laneq_f32::<0>(quads), vdupq_laneq_f32::<1>(quads));
            let (own, zzzz) = (vcopyq_laneq_f32::<3, 2>(quads, quads), vdupq_laneq_f32::<2>(quads));
            let terms = [own, vextq_f32::<3>(yyyy, xxxx), vextq_f32::<2>(zzzz, yyyy)];
            vcopyq_laneq_f32::<3, 3>(sum_terms(Simd, terms, weights), quads)
        }
    }
}
