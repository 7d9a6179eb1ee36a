//! The loop over packed points.

use super::formula::{Formula, Weights};
use super::job::Job;
use super::lanes::{Block, Lanes, Quads};
use super::portable::Portable;
use crate::Error;
use core::marker::PhantomData;
use glam::{Mat4, Vec3};

/// From this many points, aligning the stores repays the extra block that it costs.
const ALIGN_FROM: usize = 64;
/// From this many points, input and output together outgrow a last-level cache, and reading the output's
/// old contents into it would waste a third of the memory traffic.
const STREAM_FROM: usize = 2_000_000;

/// An input and an output of `len` points each, which are the same slice or do not overlap.
pub(super) struct Slices<'a> {
    input: *const Vec3,
    output: *mut Vec3,
    len: usize,
    borrow: PhantomData<&'a mut [Vec3]>,
}

impl<'a> Slices<'a> {
    #[inline]
    pub fn new(input: &'a [Vec3], output: &'a mut [Vec3]) -> Result<Self, Error> {
        if input.len() != output.len() {
            return Err(Error::LengthMismatch { input: input.len(), output: output.len() });
        }
        Ok(Self { input: input.as_ptr(), output: output.as_mut_ptr(), len: input.len(), borrow: PhantomData })
    }

    #[inline]
    pub fn in_place(points: &'a mut [Vec3]) -> Self {
        let output = points.as_mut_ptr();
        Self { input: output, output, len: points.len(), borrow: PhantomData }
    }

    /// # Safety
    /// For `'a`, `input` must be readable and `output` writable for `len` points, by nothing else. They must
    /// be equal or not overlap.
    #[inline]
    pub unsafe fn from_raw(input: *const Vec3, output: *mut Vec3, len: usize) -> Self {
        Self { input, output, len, borrow: PhantomData }
    }

    #[inline(always)]
    pub fn into_corners<F>(self, matrix: &'a Mat4) -> Result<Corners<'a, F>, Self> {
        if self.len == 8 {
            Ok(Corners(Sweep { matrix, slices: self, formula: PhantomData }))
        } else {
            Err(self)
        }
    }
}

pub(super) struct Sweep<'a, F> {
    pub matrix: &'a Mat4,
    pub slices: Slices<'a>,
    pub formula: PhantomData<F>,
}

impl<F: Formula> Job for Sweep<'_, F> {
    type Output = ();

    #[inline(always)]
    fn run<L: Quads>(self, lanes: L) {
        sweep::<L, F>(lanes, self.matrix, self.slices);
    }

    #[inline(never)]
    fn run_portable(self) {
        sweep::<_, F>(Portable, self.matrix, self.slices);
    }
}

/// A box's corners, which are common enough, and few enough, to be spared the tests of a loop.
pub(super) struct Corners<'a, F>(Sweep<'a, F>);

impl<F: Formula> Job for Corners<'_, F> {
    type Output = ();
    const WIDE: bool = F::IS_AFFINE;

    #[inline(always)]
    fn run<L: Quads>(self, lanes: L) {
        let Sweep { matrix, slices: Slices { input, output, .. }, .. } = self.0;
        // SAFETY: both slices have eight points.
        if F::IS_AFFINE && unsafe { lanes.affine_corners(matrix, input, output) } {
            return;
        }
        assert!(L::POINTS <= 8);
        let weights = &Weights::new(lanes, matrix);
        for block in 0..8 / L::POINTS {
            let at = block * L::POINTS;
            // SAFETY: both slices have eight points, and these blocks do not pass the eighth.
            unsafe {
                lanes.store(output.add(at), convert::<L, F>(lanes, weights, lanes.load(input.add(at))))
            };
        }
    }

    fn run_portable(self) {
        self.0.run_portable();
    }
}

/// Applies the formula to every point.
///
/// The first and last blocks overlap the aligned run between them, so no point needs a scalar loop. They
/// are read before anything is written, which makes the overlap harmless in place too.
#[inline(always)]
fn sweep<L: Lanes, F: Formula>(lanes: L, matrix: &Mat4, slices: Slices) {
    const { assert!(size_of::<Vec3>() == 12 && L::POINTS.is_power_of_two() && L::POINTS <= ALIGN_FROM) };
    let Slices { input, output, len, .. } = slices;
    if len == 0 {
        return;
    }
    let weights = &Weights::new(lanes, matrix);
    if len < L::POINTS {
        // SAFETY: both slices have `len` points, which is less than a block.
        unsafe {
            lanes.store_part(output, len, convert::<L, F>(lanes, weights, lanes.load_part(input, len)))
        };
        return;
    }

    if len == L::POINTS {
        // SAFETY: both slices are one block long.
        unsafe { lanes.store(output, convert::<L, F>(lanes, weights, lanes.load(input))) };
        return;
    }

    let last = len - L::POINTS;
    let mut at = if len < ALIGN_FROM { L::POINTS } else { points_to_alignment::<L>(output) };
    // SAFETY: every block starts at or before `last`, so it lies within both slices. Streaming happens
    // only past `ALIGN_FROM`, where `output + at` is aligned and stays so, as a block is three vectors;
    // `end_stream` comes before the overlapping stores.
    unsafe {
        let head = convert::<L, F>(lanes, weights, lanes.load(input));
        let tail = convert::<L, F>(lanes, weights, lanes.load(input.add(last)));
        if len >= STREAM_FROM && input != output {
            while at < last {
                lanes.stream(output.add(at), convert::<L, F>(lanes, weights, lanes.load(input.add(at))));
                at += L::POINTS;
            }
            lanes.end_stream();
        }
        while at < last {
            lanes.store(output.add(at), convert::<L, F>(lanes, weights, lanes.load(input.add(at))));
            at += L::POINTS;
        }
        lanes.store(output, head);
        lanes.store(output.add(last), tail);
    }
}

#[inline(always)]
fn convert<L: Lanes, F: Formula>(lanes: L, weights: &Weights<L>, loaded: Block<L>) -> Block<L> {
    lanes.restore(F::apply(lanes, weights, lanes.arrange(loaded)))
}

/// How many points, from 1 to a block, lie before the next one that is aligned to a vector.
#[inline(always)]
fn points_to_alignment<L: Lanes>(output: *mut Vec3) -> usize {
    // Solves floats + 3 × points ≡ 0, using 3 × 11 ≡ 1 modulo any power of two up to 32.
    const { assert!(L::POINTS <= 32) };
    let floats = output.addr() / size_of::<f32>() % L::POINTS;
    L::POINTS - floats * 11 % L::POINTS
}
