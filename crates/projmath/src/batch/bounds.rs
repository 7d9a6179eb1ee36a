//! The loops that find the box around transformed points, without storing them.

use super::VertexLayout;
use super::formula::{Affine, Formula, Weights, transposed};
use super::job::Job;
use super::lanes::{Block, Lanes, Quads, WIDEST};
use super::portable::Portable;
use super::strided::{floats_of, gather, transpose};
use super::vertex_formula::{Planar, splat};
use crate::Aabb;
use glam::{Mat4, Vec3};

/// The least and greatest value that each lane of a block has held.
struct Extremes<L: Lanes> {
    lanes: L,
    least: Block<L>,
    most: Block<L>,
}

impl<L: Lanes> Extremes<L> {
    #[inline(always)]
    fn new(lanes: L) -> Self {
        Self { lanes, least: [lanes.splat(f32::INFINITY); 3], most: [lanes.splat(f32::NEG_INFINITY); 3] }
    }

    #[inline(always)]
    fn add(&mut self, block: Block<L>) {
        for (index, vector) in block.into_iter().enumerate() {
            self.least[index] = self.lanes.min(vector, self.least[index]);
            self.most[index] = self.lanes.max(vector, self.most[index]);
        }
    }

    /// For blocks that are x, y and z vectors.
    #[inline(always)]
    fn bounds(&self) -> Option<Aabb> {
        let mut bounds = Aabb::new(Vec3::INFINITY, Vec3::NEG_INFINITY);
        for axis in 0..3 {
            bounds.min[axis] =
                floats_of::<L>(&self.least[axis]).iter().copied().fold(f32::INFINITY, f32::min);
            bounds.max[axis] =
                floats_of::<L>(&self.most[axis]).iter().copied().fold(f32::NEG_INFINITY, f32::max);
        }
        bounds.min.cmple(bounds.max).all().then_some(bounds)
    }
}

pub(super) struct PackedBounds<'a> {
    pub matrix: &'a Mat4,
    pub points: &'a [Vec3],
}

impl PackedBounds<'_> {
    #[inline(always)]
    fn sweep<L: Lanes>(self, lanes: L) -> Option<Aabb> {
        const { assert!(L::POINTS <= WIDEST) };
        // Seeing a point twice changes nothing, so a short slice is padded and the last block overlaps.
        let (mut points, mut padded) = (self.points, [*self.points.first()?; WIDEST]);
        if points.len() < L::POINTS {
            padded[..points.len()].copy_from_slice(points);
            points = &padded;
        }
        let (weights, mut extremes) = (Weights::new(lanes, self.matrix), Extremes::new(lanes));
        for block in points.chunks_exact(L::POINTS).chain([&points[points.len() - L::POINTS..]]) {
            // SAFETY: `block` has `POINTS` points.
            let loaded = unsafe { lanes.load(block.as_ptr()) };
            extremes.add(Affine::apply(lanes, &weights, lanes.arrange(loaded)));
        }
        extremes.least = transposed(lanes, extremes.least);
        extremes.most = transposed(lanes, extremes.most);
        extremes.bounds()
    }
}

impl Job for PackedBounds<'_> {
    type Output = Option<Aabb>;

    #[inline(always)]
    fn run<L: Quads>(self, lanes: L) -> Option<Aabb> {
        self.sweep(lanes)
    }

    fn run_portable(self) -> Option<Aabb> {
        self.sweep(Portable)
    }
}

pub(super) struct InterleavedBounds<'a> {
    pub matrix: &'a Mat4,
    pub layout: VertexLayout,
    pub floats: &'a [f32],
}

impl InterleavedBounds<'_> {
    /// Takes the vertices from the float `start` on, one at a time.
    #[inline(always)]
    fn finish<L: Lanes>(&self, mut extremes: Extremes<L>, start: usize) -> Option<Aabb> {
        let weights = Planar::new(extremes.lanes, self.matrix);
        for vertex in self.floats[start..].chunks_exact(self.layout.stride()) {
            let position = Vec3::from_slice(&vertex[self.layout.position()..]);
            extremes.add(weights.affine(splat(extremes.lanes, position.into())));
        }
        extremes.bounds()
    }
}

impl Job for InterleavedBounds<'_> {
    type Output = Option<Aabb>;

    #[inline(always)]
    fn run<L: Quads>(self, lanes: L) -> Option<Aabb> {
        let (weights, mut extremes) = (Planar::new(lanes, self.matrix), Extremes::new(lanes));
        let (stride, mut start) = (self.layout.stride(), 0);
        while (self.floats.len() - start) / L::POINTS > stride {
            // SAFETY: more than a block of vertices is left, so a float follows the block's last position.
            let quads =
                unsafe { gather::<L>(self.floats.as_ptr().add(start + self.layout.position()), stride) };
            let [x, y, z, _] = transpose(lanes, quads);
            extremes.add(weights.affine([x, y, z]));
            start += L::POINTS * stride;
        }
        self.finish(extremes, start)
    }

    fn run_portable(self) -> Option<Aabb> {
        self.finish(Extremes::new(Portable), 0)
    }
}
