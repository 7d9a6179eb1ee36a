//! AVX-512: sixteen points to a block, in six permutes and nine multiply-adds.

use super::intrinsics::*;
use super::memory_methods;
use crate::batch::formula::Formula;
use crate::batch::lanes::{Block, Lanes, register_methods};
use crate::batch::sweep::{Slices, sweep};
use glam::{Mat4, Vec3};

/// Made only by `run`, whose caller has checked the features.
#[derive(Clone, Copy)]
struct Avx512;

#[target_feature(enable = "avx512f")]
pub(super) fn run<F: Formula>(matrix: &Mat4, slices: Slices) {
    sweep::<_, F>(Avx512, matrix, slices);
}

/// Permute indices for a block: coordinate `c` of point `p` takes float `p * stride + sources[c]`.
///
/// A permute reads only an index's low bits. Of two sources, it takes floats 0 to 15 and 32 to 47 from the
/// first, and 16 to 31 from the second.
const fn indices(stride: usize, sources: [usize; 3]) -> [__m512i; 3] {
    let mut table = [0; 48];
    let mut float = 0;
    while float < 48 {
        table[float] = (float / 3 * stride + sources[float % 3]) as u32;
        float += 1;
    }
    // SAFETY: both types are 192 bytes of plain integers.
    unsafe { core::mem::transmute::<[u32; 48], [__m512i; 3]>(table) }
}

/// The lanes of each vector of a block that hold its first `count` points.
#[inline(always)]
fn masks(count: usize) -> [__mmask16; 3] {
    let floats = (1_u64 << (3 * count)) - 1;
    [floats as u16, (floats >> 16) as u16, (floats >> 32) as u16]
}

impl Lanes for Avx512 {
    type Vector = __m512;
    const POINTS: usize = 16;

    memory_methods!(_mm512_loadu_ps, _mm512_storeu_ps, _mm512_stream_ps);

    register_methods! {
        fn splat(value: f32) -> __m512 { _mm512_set1_ps(value) }
        fn mul(a: __m512, b: __m512) -> __m512 { _mm512_mul_ps(a, b) }
        fn div(a: __m512, b: __m512) -> __m512 { _mm512_div_ps(a, b) }
        fn sqrt(a: __m512) -> __m512 { _mm512_sqrt_ps(a) }
        fn mul_add(a: __m512, b: __m512, c: __m512) -> __m512 { _mm512_fmadd_ps(a, b, c) }

        fn pattern<const X, const Y, const Z>(matrix: &Mat4) -> Block<Self> {
            let [i, j, k] = const { indices(0, [X, Y, Z]) };
            let all = _mm512_loadu_ps(matrix.as_ref().as_ptr());
            [_mm512_permutexvar_ps(i, all), _mm512_permutexvar_ps(j, all), _mm512_permutexvar_ps(k, all)]
        }

        fn partners(block: Block<Self>) -> [Block<Self>; 2] {
            let [a, b, c] = block;
            let (first, second) = const { (indices(3, [1, 0, 0]), indices(3, [2, 2, 1])) };
            [
                [
                    _mm512_permutex2var_ps(a, first[0], b),
                    _mm512_permutex2var_ps(a, first[1], b),
                    _mm512_permutex2var_ps(c, first[2], b),
                ],
                [
                    _mm512_permutex2var_ps(a, second[0], b),
                    _mm512_permutex2var_ps(c, second[1], b),
                    _mm512_permutex2var_ps(c, second[2], b),
                ],
            ]
        }

        // No two of the floats 0, 3, 6 … 45 share a lane, so blends are enough.
        fn x_lanes(block: Block<Self>) -> __m512 {
            _mm512_mask_blend_ps(0x2492, _mm512_mask_blend_ps(0x4924, block[0], block[1]), block[2])
        }

        fn spread(v: __m512) -> Block<Self> {
            let [i, j, k] = const { indices(3, [0; 3]) };
            [_mm512_permutexvar_ps(i, v), _mm512_permutexvar_ps(j, v), _mm512_permutexvar_ps(k, v)]
        }
    }

    #[inline(always)]
    unsafe fn load_part(self, from: *const Vec3, count: usize) -> Block<Self> {
        let (from, [a, b, c]) = (from.cast::<f32>(), masks(count));
        // SAFETY: the masks admit only the `count` points that the caller promises.
        unsafe {
            [
                _mm512_maskz_loadu_ps(a, from),
                _mm512_maskz_loadu_ps(b, from.wrapping_add(16)),
                _mm512_maskz_loadu_ps(c, from.wrapping_add(32)),
            ]
        }
    }

    #[inline(always)]
    unsafe fn store_part(self, to: *mut Vec3, count: usize, block: Block<Self>) {
        let (to, [a, b, c]) = (to.cast::<f32>(), masks(count));
        // SAFETY: the masks admit only the `count` points that the caller promises.
        unsafe {
            _mm512_mask_storeu_ps(to, a, block[0]);
            _mm512_mask_storeu_ps(to.wrapping_add(16), b, block[1]);
            _mm512_mask_storeu_ps(to.wrapping_add(32), c, block[2]);
        }
    }
}
