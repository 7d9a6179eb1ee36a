//! SSE2: four points to a block.

use super::intrinsics::*;
use super::{memory_methods, partners_by_shufps, pick, quad_terms_by_shufps};
use crate::batch::job::Job;
use crate::batch::lanes::{Block, Lanes, Quads, register_methods, sum_terms};
use glam::{Mat4, Vec3};

#[derive(Clone, Copy)]
struct Sse2;

#[inline(never)]
pub(super) fn run<J: Job>(job: J) -> J::Output {
    job.run(Sse2)
}

impl Lanes for Sse2 {
    type Vector = __m128;
    const POINTS: usize = 4;

    memory_methods!(_mm_loadu_ps, _mm_storeu_ps, _mm_stream_ps);

    register_methods! {
        fn splat(value: f32) -> __m128 { _mm_set1_ps(value) }
        fn mul(a: __m128, b: __m128) -> __m128 { _mm_mul_ps(a, b) }
        fn div(a: __m128, b: __m128) -> __m128 { _mm_div_ps(a, b) }
        fn sqrt(a: __m128) -> __m128 { _mm_sqrt_ps(a) }
        fn mul_add(a: __m128, b: __m128, c: __m128) -> __m128 { _mm_add_ps(_mm_mul_ps(a, b), c) }
        fn min(new: __m128, kept: __m128) -> __m128 { _mm_min_ps(new, kept) }
        fn max(new: __m128, kept: __m128) -> __m128 { _mm_max_ps(new, kept) }

        fn pattern<const X, const Y, const Z>(matrix: &Mat4) -> Block<Self> {
            let (x, y, z) = (matrix.as_ref()[X], matrix.as_ref()[Y], matrix.as_ref()[Z]);
            [_mm_setr_ps(x, y, z, x), _mm_setr_ps(y, z, x, y), _mm_setr_ps(z, x, y, z)]
        }

        fn partners(block: Block<Self>) -> [Block<Self>; 2] { partners_by_shufps!(_mm_shuffle_ps, block) }

        fn x_lanes(block: Block<Self>) -> __m128 {
            let late = _mm_shuffle_ps::<{ pick(2, 2, 1, 1) }>(block[1], block[2]);
            _mm_shuffle_ps::<{ pick(0, 3, 0, 2) }>(block[0], late)
        }

        fn spread(v: __m128) -> Block<Self> {
            [
                _mm_shuffle_ps::<{ pick(0, 0, 0, 1) }>(v, v),
                _mm_shuffle_ps::<{ pick(1, 1, 2, 2) }>(v, v),
                _mm_shuffle_ps::<{ pick(2, 3, 3, 3) }>(v, v),
            ]
        }
    }
}

impl Quads for Sse2 {
    type Quad = __m128;

    register_methods! {
        fn zip(a: __m128, b: __m128) -> [__m128; 2] { [_mm_unpacklo_ps(a, b), _mm_unpackhi_ps(a, b)] }

        fn affine_quads(quads: __m128, weights: [__m128; 4]) -> __m128 {
            let sum = sum_terms(Sse2, quad_terms_by_shufps!(_mm_shuffle_ps, quads), weights);
            _mm_shuffle_ps::<{ pick(0, 1, 0, 3) }>(sum, _mm_unpackhi_ps(sum, quads))
        }
    }
}
