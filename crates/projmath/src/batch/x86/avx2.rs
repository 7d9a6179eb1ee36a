//! AVX2 with FMA: eight points to a block.
//!
//! A block is two of SSE2's side by side, points 0 to 3 in the low halves and 4 to 7 in the high ones.
//! Shuffles within a half are cheap and need no index registers, which the twelve weights leave no room for.

use super::intrinsics::*;
use super::{memory_methods, partners_by_shufps, pick, quad_terms_by_shufps};
use crate::batch::job::Job;
use crate::batch::lanes::{Block, Lanes, Quads, register_methods, sum_terms};
use glam::{Mat4, Vec3};

/// Made only by `run`, whose caller has checked the features.
#[derive(Clone, Copy)]
struct Avx2;

#[inline]
#[target_feature(enable = "avx2,fma")]
pub(super) fn run<J: Job>(job: J) -> J::Output {
    job.run(Avx2)
}

impl Lanes for Avx2 {
    type Vector = __m256;
    const POINTS: usize = 8;

    memory_methods!(_mm256_loadu_ps, _mm256_storeu_ps, _mm256_stream_ps);

    register_methods! {
        fn splat(value: f32) -> __m256 { _mm256_set1_ps(value) }
        fn mul(a: __m256, b: __m256) -> __m256 { _mm256_mul_ps(a, b) }
        fn div(a: __m256, b: __m256) -> __m256 { _mm256_div_ps(a, b) }
        fn sqrt(a: __m256) -> __m256 { _mm256_sqrt_ps(a) }
        fn mul_add(a: __m256, b: __m256, c: __m256) -> __m256 { _mm256_fmadd_ps(a, b, c) }
        fn min(new: __m256, kept: __m256) -> __m256 { _mm256_min_ps(new, kept) }
        fn max(new: __m256, kept: __m256) -> __m256 { _mm256_max_ps(new, kept) }

        fn pattern<const X, const Y, const Z>(matrix: &Mat4) -> Block<Self> {
            let elements = matrix.as_ref();
            let xy = _mm256_blend_ps::<0x22>(_mm256_set1_ps(elements[X]), _mm256_set1_ps(elements[Y]));
            let xyzx = _mm256_blend_ps::<0x44>(xy, _mm256_set1_ps(elements[Z]));
            [
                xyzx,
                _mm256_permute_ps::<{ pick(1, 2, 0, 1) }>(xyzx),
                _mm256_permute_ps::<{ pick(2, 0, 1, 2) }>(xyzx),
            ]
        }

        fn arrange(memory: Block<Self>) -> Block<Self> {
            let [a, b, c] = memory;
            [_mm256_blend_ps::<0xf0>(a, b), _mm256_permute2f128_ps::<0x21>(a, c), _mm256_blend_ps::<0xf0>(b, c)]
        }

        fn restore(block: Block<Self>) -> Block<Self> {
            let [a, b, c] = block;
            [
                _mm256_permute2f128_ps::<0x20>(a, b),
                _mm256_blend_ps::<0xf0>(c, a),
                _mm256_permute2f128_ps::<0x31>(b, c),
            ]
        }

        fn partners(block: Block<Self>) -> [Block<Self>; 2] { partners_by_shufps!(_mm256_shuffle_ps, block) }

        fn x_lanes(block: Block<Self>) -> __m256 {
            _mm256_blend_ps::<0x22>(_mm256_blend_ps::<0x44>(block[0], block[1]), block[2])
        }

        fn spread(v: __m256) -> Block<Self> {
            [
                _mm256_permute_ps::<{ pick(0, 0, 0, 3) }>(v),
                _mm256_permute_ps::<{ pick(3, 3, 2, 2) }>(v),
                _mm256_permute_ps::<{ pick(2, 1, 1, 1) }>(v),
            ]
        }
    }
}

impl Quads for Avx2 {
    type Quad = __m128;

    register_methods! {
        fn zip(a: __m256, b: __m256) -> [__m256; 2] { [_mm256_unpacklo_ps(a, b), _mm256_unpackhi_ps(a, b)] }

        fn affine_quads(quads: __m256, weights: [__m256; 4]) -> __m256 {
            let sum = sum_terms(Avx2, quad_terms_by_shufps!(_mm256_shuffle_ps, quads), weights);
            _mm256_blend_ps::<0x88>(sum, quads)
        }
    }
}
