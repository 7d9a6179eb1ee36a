//! The loops over interleaved vertices.

use super::VertexLayout;
use super::job::Job;
use super::lanes::{Lanes, Quads};
use super::portable::Portable;
use super::strided::{gather, scatter};
use super::sweep::Slices;
use super::vertex_formula::{Normals, OneVertex, Planar, QuadWeights};
use crate::Error;
use core::marker::PhantomData;
use core::ops::Range;
use glam::Mat4;

/// Compiles a loop afresh for each common stride, which then needs no registers for its addresses.
macro_rules! with_stride {
    ($layout:expr, |$stride:ident| $loop:expr) => {
        match $layout.stride() {
            6 => {
                let $stride = 6;
                $loop
            }
            8 => {
                let $stride = 8;
                $loop
            }
            12 => {
                let $stride = 12;
                $loop
            }
            $stride => $loop,
        }
    };
}

/// An input and an output of `count` vertices each, which are the same slice or do not overlap.
pub(super) struct Buffers<'a> {
    input: *const f32,
    output: *mut f32,
    count: usize,
    layout: VertexLayout,
    borrow: PhantomData<&'a mut [f32]>,
}

impl<'a> Buffers<'a> {
    #[inline]
    pub fn new(layout: VertexLayout, input: &'a [f32], output: &'a mut [f32]) -> Result<Self, Error> {
        if input.len() != output.len() {
            return Err(Error::LengthMismatch { input: input.len(), output: output.len() });
        }
        Ok(Self { input: input.as_ptr(), ..Self::in_place(layout, output)? })
    }

    #[inline]
    pub fn in_place(layout: VertexLayout, floats: &'a mut [f32]) -> Result<Self, Error> {
        let (count, output) = (layout.count(floats)?, floats.as_mut_ptr());
        Ok(Self { input: output, output, count, layout, borrow: PhantomData })
    }

    /// Vertices that are nothing but positions have a faster loop.
    #[inline]
    pub fn into_packed(self) -> Result<Slices<'a>, Self> {
        if self.layout.stride() != 3 {
            return Err(self);
        }
        // SAFETY: a point is three floats, and `Buffers` makes the same promises as `Slices`.
        Ok(unsafe { Slices::from_raw(self.input.cast(), self.output.cast(), self.count) })
    }

    /// The vertices that fill whole blocks and have a float after the attribute at `offset`.
    #[inline(always)]
    fn in_blocks<L: Lanes>(&self, offset: usize) -> usize {
        self.count.saturating_sub(usize::from(offset + 3 == self.layout.stride())) / L::POINTS * L::POINTS
    }

    /// Gives a separate output the other attributes of the block that starts at the float `at`.
    ///
    /// # Safety
    /// The block must be within the buffers.
    #[inline(always)]
    unsafe fn copy_block<L: Lanes>(&self, at: usize, stride: usize) {
        if self.input != self.output {
            // SAFETY: the caller vouches for the block, which is as many vectors as a vertex is floats.
            unsafe {
                let (from, to) =
                    (self.input.add(at).cast::<L::Vector>(), self.output.add(at).cast::<L::Vector>());
                for vector in 0..stride {
                    to.add(vector).write_unaligned(from.add(vector).read_unaligned());
                }
            }
        }
    }

    /// Gives a separate output the vertices from `start` on.
    #[inline(always)]
    fn copy_rest(&self, start: usize) -> Rest<'_> {
        let floats = start.min(self.count) * self.layout.stride()..self.count * self.layout.stride();
        if self.input != self.output {
            // SAFETY: these floats are within both buffers, which do not overlap.
            unsafe {
                self.output
                    .add(floats.start)
                    .copy_from_nonoverlapping(self.input.add(floats.start), floats.len())
            }
        }
        Rest { buffers: self, floats }
    }
}

/// The last vertices of some buffers, which are taken one at a time.
struct Rest<'a> {
    buffers: &'a Buffers<'a>,
    floats: Range<usize>,
}

impl Rest<'_> {
    /// # Safety
    /// `offset` must be that of one of the layout's attributes.
    #[inline(always)]
    unsafe fn convert(&self, offset: usize, formula: &impl OneVertex) {
        let (Buffers { input, output, layout, .. }, mut at) = (self.buffers, self.floats.start);
        while at < self.floats.end {
            // SAFETY: a vertex of both buffers starts at `at`, and the attribute is within it.
            unsafe {
                let converted = formula.one(input.add(at + offset).cast::<[f32; 3]>().read());
                output.add(at + offset).cast::<[f32; 3]>().write(converted);
            }
            at += layout.stride();
        }
    }
}

pub(super) struct Positions<'a> {
    pub matrix: &'a Mat4,
    pub buffers: Buffers<'a>,
}

impl Positions<'_> {
    #[inline(always)]
    fn sweep<L: Quads>(self, lanes: L, stride: usize) {
        let Self { matrix, buffers: buffers @ Buffers { input, output, layout, .. } } = self;
        let (position, moving) = (layout.position(), QuadWeights::new(lanes, matrix));
        let (whole, mut at) = (buffers.in_blocks::<L>(position), 0);
        // SAFETY: every block is within both buffers, with a float after its last position.
        unsafe {
            while at < whole * stride {
                let moved = moving.affine(gather::<L>(input.add(at + position), stride));
                buffers.copy_block::<L>(at, stride);
                scatter::<L, 1>(output.add(at), stride, [(position, moved)]);
                at += L::POINTS * stride;
            }
            buffers.copy_rest(whole).convert(position, &moving);
        }
    }
}

impl Job for Positions<'_> {
    type Output = ();
    const WIDE: bool = false;

    #[inline(always)]
    fn run<L: Quads>(self, lanes: L) {
        with_stride!(self.buffers.layout, |stride| self.sweep(lanes, stride))
    }

    fn run_portable(self) {
        let Self { matrix, buffers } = self;
        // SAFETY: the offset is the layout's.
        unsafe { buffers.copy_rest(0).convert(buffers.layout.position(), &Planar::new(Portable, matrix)) }
    }
}

pub(super) struct PositionsAndNormals<'a> {
    pub positions: Positions<'a>,
    pub normal_matrix: &'a Mat4,
}

impl PositionsAndNormals<'_> {
    #[inline(always)]
    fn sweep<L: Quads>(self, lanes: L, stride: usize) {
        let Positions { matrix, buffers: buffers @ Buffers { input, output, layout, .. } } = self.positions;
        let position = layout.position();
        let normal = layout.normal().expect("the kernel chooses this job for a layout with normals");
        let (moving, turning) = (QuadWeights::new(lanes, matrix), Normals::new(lanes, self.normal_matrix));
        let (whole, mut at) = (buffers.in_blocks::<L>(position.max(normal)), 0);
        // SAFETY: every block is within both buffers, with a float after its last attribute.
        unsafe {
            if whole > 0 {
                // A block's square roots take long to arrive, so they are begun a turn early.
                let mut begun = turning.begin(gather::<L>(input.add(normal), stride));
                while at < whole * stride {
                    let (next, turned) = (at + L::POINTS * stride, (normal, turning.finish(begun)));
                    if next < whole * stride {
                        begun = turning.begin(gather::<L>(input.add(next + normal), stride));
                    }
                    let moved = (position, moving.affine(gather::<L>(input.add(at + position), stride)));
                    buffers.copy_block::<L>(at, stride);
                    if position < normal {
                        scatter::<L, 2>(output.add(at), stride, [moved, turned]);
                    } else {
                        scatter::<L, 2>(output.add(at), stride, [turned, moved]);
                    }
                    at = next;
                }
            }
            let rest = buffers.copy_rest(whole);
            rest.convert(position, &moving);
            rest.convert(normal, &turning);
        }
    }
}

impl Job for PositionsAndNormals<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Quads>(self, lanes: L) {
        with_stride!(self.positions.buffers.layout, |stride| self.sweep(lanes, stride))
    }

    fn run_portable(self) {
        let Positions { matrix, buffers } = self.positions;
        let rest = buffers.copy_rest(0);
        // SAFETY: the offsets are the layout's.
        unsafe {
            rest.convert(buffers.layout.position(), &Planar::new(Portable, matrix));
            if let Some(normal) = buffers.layout.normal() {
                rest.convert(normal, &Normals::new(Portable, self.normal_matrix));
            }
        }
    }
}
