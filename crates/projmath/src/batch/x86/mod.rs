//! The x86 kernels, and the choice among them.

mod avx2;
mod avx512;
mod sse2;

use super::job::Job;
#[cfg(target_arch = "x86")]
use core::arch::x86 as intrinsics;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64 as intrinsics;
use core::sync::atomic::{AtomicU8, Ordering};

/// An instruction set that this processor has: only `available` makes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Simd(Level);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Level {
    Avx512 = 1,
    Avx2,
    Sse2,
}

#[cfg(feature = "std")]
use std::is_x86_feature_detected as has;
#[cfg(not(feature = "std"))]
macro_rules! has {
    ($feature:tt) => {
        cfg!(target_feature = $feature)
    };
}

impl Simd {
    pub fn available() -> impl Iterator<Item = Self> {
        let avx2 = || has!("avx2") && has!("fma");
        let supported = move |level: &Level| match level {
            Level::Avx512 => has!("avx512f") && avx2(),
            Level::Avx2 => avx2(),
            Level::Sse2 => true,
        };
        [Level::Avx512, Level::Avx2, Level::Sse2].into_iter().filter(supported).map(Self)
    }

    #[inline]
    pub fn best() -> Option<Self> {
        if cfg!(target_feature = "avx512f") {
            return Some(Self(Level::Avx512));
        }
        // A short call cannot afford to ask for three features.
        static BEST: AtomicU8 = AtomicU8::new(0);
        const AVX512: u8 = Level::Avx512 as u8;
        const AVX2: u8 = Level::Avx2 as u8;
        const SSE2: u8 = Level::Sse2 as u8;
        #[cold]
        fn detect() -> Option<Simd> {
            Simd::available().next().inspect(|simd| BEST.store(simd.0 as u8, Ordering::Relaxed))
        }
        match BEST.load(Ordering::Relaxed) {
            AVX512 => Some(Self(Level::Avx512)),
            AVX2 => Some(Self(Level::Avx2)),
            SSE2 => Some(Self(Level::Sse2)),
            _ => detect(),
        }
    }

    pub fn name(self) -> &'static str {
        match self.0 {
            Level::Avx512 => "avx512",
            Level::Avx2 => "avx2",
            Level::Sse2 => "sse2",
        }
    }

    #[inline]
    pub fn run<J: Job>(self, job: J) -> J::Output {
        // SAFETY: `available` found the features of this level and of those below it.
        unsafe {
            match self.0 {
                Level::Avx512 if J::WIDE => avx512::run(job),
                // Both fuse their multiply-adds, so they give the same bits.
                Level::Avx512 | Level::Avx2 => avx2::run(job),
                Level::Sse2 => sse2::run(job),
            }
        }
    }
}

/// The immediate of a `shufps` that takes lanes `a` and `b` of one vector, then `c` and `d` of another.
const fn pick(a: i32, b: i32, c: i32, d: i32) -> i32 {
    a | b << 2 | c << 4 | d << 6
}

/// `Lanes::partners` for four points in each 128 bits, given that width's `shufps`.
macro_rules! partners_by_shufps {
    ($shuffle:ident, $block:expr) => {{
        let [a, b, c] = $block;
        let early = $shuffle::<{ pick(0, 1, 0, 1) }>(a, b); // x0 y0 y1 z1
        let late = $shuffle::<{ pick(2, 3, 2, 3) }>(b, c); // x2 y2 y3 z3
        [
            [
                $shuffle::<{ pick(1, 0, 0, 2) }>(a, early),
                $shuffle::<{ pick(3, 3, 3, 2) }>(a, b),
                $shuffle::<{ pick(0, 2, 1, 1) }>(late, c),
            ],
            [
                $shuffle::<{ pick(2, 2, 1, 3) }>(a, early),
                $shuffle::<{ pick(1, 0, 0, 0) }>(b, c),
                $shuffle::<{ pick(1, 3, 3, 2) }>(late, c),
            ],
        ]
    }};
}
use partners_by_shufps;

/// The terms of `sum_terms`, given one width's `shufps`.
macro_rules! quad_terms_by_shufps {
    ($shuffle:ident, $quads:expr) => {
        [
            $shuffle::<{ pick(0, 1, 2, 2) }>($quads, $quads),
            $shuffle::<{ pick(1, 0, 0, 0) }>($quads, $quads),
            $shuffle::<{ pick(2, 2, 1, 1) }>($quads, $quads),
        ]
    };
}
use quad_terms_by_shufps;

/// Defines `load`, `store`, `stream` and `end_stream` for a kernel whose blocks are in memory order.
macro_rules! memory_methods {
    ($load:ident, $store:ident, $stream:ident) => {
        #[inline(always)]
        unsafe fn load(self, from: *const Vec3) -> Block<Self> {
            let from = from.cast::<f32>();
            // SAFETY: the caller promises three readable vectors, and `self` proves the instruction set.
            unsafe { [$load(from), $load(from.add(Self::POINTS)), $load(from.add(2 * Self::POINTS))] }
        }

        $crate::batch::x86::memory_methods!(store by $store);
        $crate::batch::x86::memory_methods!(stream by $stream);

        #[inline(always)]
        fn end_stream(self) {
            // SAFETY: every x86 kernel has SSE.
            unsafe { _mm_sfence() }
        }
    };
    ($name:ident by $write:ident) => {
        #[inline(always)]
        unsafe fn $name(self, to: *mut Vec3, [a, b, c]: Block<Self>) {
            let to = to.cast::<f32>();
            // SAFETY: the caller promises three writable vectors, aligned if they are streamed, and `self`
            // proves the instruction set.
            unsafe {
                $write(to, a);
                $write(to.add(Self::POINTS), b);
                $write(to.add(2 * Self::POINTS), c);
            }
        }
    };
}
use memory_methods;
