//! AVX-512: sixteen points to a block, in twelve shuffles and nine multiply-adds.
//!
//! The shuffles in the loops are assembly, because the compiler would fuse neighbouring ones into permutes
//! of two sources. That is fewer instructions, but takes Zen 5 a third longer.

use super::intrinsics::*;
use super::{memory_methods, pick};
use crate::batch::job::Job;
use crate::batch::lanes::{Block, Lanes, Quads, register_methods};
use core::arch::asm;
use glam::{Mat4, Vec3};

/// Made only by `run`, whose caller has checked the features.
#[derive(Clone, Copy)]
struct Avx512;

#[inline]
#[target_feature(enable = "avx512f")]
pub(super) fn run<J: Job>(job: J) -> J::Output {
    job.run(Avx512)
}

/// Permute indices for a block: coordinate `c` of point `p` takes float `p * stride + sources[c]`. A permute
/// reads only an index's low four bits.
const fn table(stride: usize, sources: [usize; 3]) -> [u32; 48] {
    let mut table = [0; 48];
    let mut float = 0;
    while float < 48 {
        table[float] = (float / 3 * stride + sources[float % 3]) as u32;
        float += 1;
    }
    table
}

const fn vectors(table: [u32; 48]) -> [__m512i; 3] {
    // SAFETY: both types are 192 bytes of plain integers.
    unsafe { core::mem::transmute::<[u32; 48], [__m512i; 3]>(table) }
}

const fn indices(stride: usize, sources: [usize; 3]) -> [__m512i; 3] {
    vectors(table(stride, sources))
}

/// The coordinates that are the partners of x, y and z.
const FIRST: [usize; 3] = [1, 0, 0];
const SECOND: [usize; 3] = [2, 2, 1];

/// For each partner, each vector needs one float of a neighbour. It is put in this lane, whose own float
/// that partner does not use, and which is in the same quad as the float's own lane.
const SPARE_LANES: [[u32; 3]; 2] = [[2, 13, 15], [0, 2, 13]];

/// The indices of one partner, with those that reach into another vector sent to the spare lane.
const fn borrowing(sources: [usize; 3], partner: usize) -> [__m512i; 3] {
    let mut table = table(3, sources);
    let mut float = 0;
    while float < 48 {
        if table[float] as usize / 16 != float / 16 {
            table[float] = SPARE_LANES[partner][float / 16];
        }
        float += 1;
    }
    vectors(table)
}

#[inline]
#[target_feature(enable = "avx512f")]
fn partners([a, b, c]: Block<Avx512>) -> [Block<Avx512>; 2] {
    const INDICES: [[__m512i; 3]; 2] = [borrowing(FIRST, 0), borrowing(SECOND, 1)];
    macro_rules! partner {
        ($partner:literal, $vector:literal, $own:ident, $neighbour:ident[$lane:literal]) => {{
            let mut floats = $own;
            asm!(
                "vpermilps {floats}{{{spare}}}, {neighbour}, {lane}",
                "vpermps {floats}, {indices}, {floats}",
                floats = inout(zmm_reg) floats,
                spare = in(kreg) 1_u16 << SPARE_LANES[$partner][$vector],
                neighbour = in(zmm_reg) $neighbour,
                lane = const $lane % 4 * pick(1, 1, 1, 1),
                indices = in(zmm_reg) INDICES[$partner][$vector],
                options(pure, nomem, nostack, preserves_flags),
            );
            floats
        }};
    }
    // SAFETY: these instructions touch only their operands, and this function has their feature.
    unsafe {
        [
            [partner!(0, 0, a, b[0]), partner!(0, 1, b, a[15]), partner!(0, 2, c, b[14])],
            [partner!(1, 0, a, b[1]), partner!(1, 1, b, c[0]), partner!(1, 2, c, b[15])],
        ]
    }
}

/// The mask keeps each fourth float, and keeps it out of the arithmetic.
#[inline]
#[target_feature(enable = "avx512f")]
fn affine_quads(mut quads: __m512, [own, first, second, translation]: [__m512; 4]) -> __m512 {
    // An output of `_` has no type, and with some target features is given a register of the wrong kind.
    let (_yxx, _zzy): (__m512, __m512);
    // SAFETY: these instructions touch only their operands, and this function has their feature.
    unsafe {
        asm!(
            "vpermilps {yxx}, {quads}, {to_yxx}",
            "vpermilps {zzy}, {quads}, {to_zzy}",
            "vfmadd213ps {quads}{{{xyz}}}, {own}, {translation}",
            "vfmadd231ps {quads}{{{xyz}}}, {yxx}, {first}",
            "vfmadd231ps {quads}{{{xyz}}}, {zzy}, {second}",
            quads = inout(zmm_reg) quads,
            yxx = out(zmm_reg) _yxx,
            zzy = out(zmm_reg) _zzy,
            to_yxx = const pick(1, 0, 0, 0),
            to_zzy = const pick(2, 2, 1, 1),
            xyz = in(kreg) 0x7777_u16,
            own = in(zmm_reg) own,
            first = in(zmm_reg) first,
            second = in(zmm_reg) second,
            translation = in(zmm_reg) translation,
            options(pure, nomem, nostack),
        );
    }
    quads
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
        fn min(new: __m512, kept: __m512) -> __m512 { _mm512_min_ps(new, kept) }
        fn max(new: __m512, kept: __m512) -> __m512 { _mm512_max_ps(new, kept) }

        fn pattern<const X, const Y, const Z>(matrix: &Mat4) -> Block<Self> {
            let [i, j, k] = const { indices(0, [X, Y, Z]) };
            let all = _mm512_loadu_ps(matrix.as_ref().as_ptr());
            [_mm512_permutexvar_ps(i, all), _mm512_permutexvar_ps(j, all), _mm512_permutexvar_ps(k, all)]
        }

        fn partners(block: Block<Self>) -> [Block<Self>; 2] { partners(block) }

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

impl Quads for Avx512 {
    type Quad = __m128;

    register_methods! {
        fn zip(a: __m512, b: __m512) -> [__m512; 2] { [_mm512_unpacklo_ps(a, b), _mm512_unpackhi_ps(a, b)] }
        fn affine_quads(quads: __m512, weights: [__m512; 4]) -> __m512 { affine_quads(quads, weights) }
    }

    /// Points 0 to 4 are in the first 16 floats and points 3 to 7 in the last 16, so one set of weights
    /// serves both and no load or store needs a mask.
    #[inline(always)]
    unsafe fn affine_corners(self, matrix: &Mat4, from: *const Vec3, to: *mut Vec3) -> bool {
        let (from, to) = (from.cast::<f32>(), to.cast::<f32>());
        // SAFETY: the caller promises 24 floats at each address, and `self` proves the instruction set.
        unsafe {
            let (early, late) = (_mm512_loadu_ps(from), _mm512_loadu_si512(from.add(8).cast()));
            let late = _mm512_castsi512_ps(_mm512_alignr_epi32::<1>(late, late));
            let [own, ..] = self.pattern::<0, 5, 10>(matrix);
            let [first, ..] = self.pattern::<4, 1, 2>(matrix);
            let [second, ..] = self.pattern::<8, 9, 6>(matrix);
            let [translation, ..] = self.pattern::<12, 13, 14>(matrix);
            let ([to_first, ..], [to_second, ..]) = const { (indices(3, FIRST), indices(3, SECOND)) };
            let mut halves = [early, late];
            for half in &mut halves {
                let sum = self.mul_add(*half, own, translation);
                let sum = self.mul_add(_mm512_permutexvar_ps(to_first, *half), first, sum);
                *half = self.mul_add(_mm512_permutexvar_ps(to_second, *half), second, sum);
            }
            // Floats 8 to 23: the last of point 2, and then the late half.
            let join = _mm512_setr_epi32(8, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
            _mm256_storeu_ps(to, _mm512_castps512_ps256(halves[0]));
            _mm512_storeu_ps(to.add(8), _mm512_permutex2var_ps(halves[0], join, halves[1]));
        }
        true
    }
}
