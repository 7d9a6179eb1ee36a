//! The arithmetic on interleaved vertices. It sums in the order of [`formula`](super::formula), so a point
//! gives the same bits packed or interleaved.

use super::formula::{length, mul, mul_add, reciprocal};
use super::lanes::{Block, Lanes, Quads};
use super::strided::{Gathered, floats_of, repeat, transpose};
use glam::Mat4;

/// A formula for the vertices that do not fill a block.
pub(super) trait OneVertex {
    fn one(&self, vector: [f32; 3]) -> [f32; 3];
}

/// The weights of each coordinate, of its two partners, and of the translation.
#[inline(always)]
fn weights(matrix: &Mat4) -> [[f32; 3]; 4] {
    let Mat4 { x_axis: x, y_axis: y, z_axis: z, w_axis: w } = matrix;
    [[x.x, y.y, z.z], [y.x, x.y, x.z], [z.x, z.y, y.z], [w.x, w.y, w.z]]
}

/// A matrix laid out for quads, which an affine transform need not transpose.
pub(super) struct QuadWeights<L: Quads>(L, [L::Vector; 4]);

impl<L: Quads> QuadWeights<L> {
    #[inline(always)]
    pub fn new(lanes: L, matrix: &Mat4) -> Self {
        let mut vectors = [lanes.splat(0.0); 4];
        for (vector, [x, y, z]) in vectors.iter_mut().zip(weights(matrix)) {
            *vector = repeat::<L>([x, y, z, 0.0]);
        }
        Self(lanes, vectors)
    }

    #[inline(always)]
    pub fn affine(&self, [a, b, c, d]: Gathered<L>) -> Gathered<L> {
        [self.moved(a), self.moved(b), self.moved(c), self.moved(d)]
    }

    #[inline(always)]
    fn moved(&self, quads: L::Vector) -> L::Vector {
        self.0.affine_quads(quads, self.1)
    }
}

impl<L: Quads> OneVertex for QuadWeights<L> {
    #[inline(always)]
    fn one(&self, [x, y, z]: [f32; 3]) -> [f32; 3] {
        let moved = self.moved(repeat::<L>([x, y, z, z]));
        let floats = floats_of::<L>(&moved);
        [floats[0], floats[1], floats[2]]
    }
}

/// A matrix laid out for blocks that are x, y and z vectors.
pub(super) struct Planar<L: Lanes>(L, [Block<L>; 4]);

impl<L: Lanes> Planar<L> {
    #[inline(always)]
    pub fn new(lanes: L, matrix: &Mat4) -> Self {
        let [a, b, c, d] = weights(matrix);
        Self(lanes, [splat(lanes, a), splat(lanes, b), splat(lanes, c), splat(lanes, d)])
    }

    #[inline(always)]
    pub fn affine(&self, [x, y, z]: Block<L>) -> Block<L> {
        let &Self(lanes, [own, first, second, translation]) = self;
        let sum = mul_add(lanes, [x, y, z], own, translation);
        mul_add(lanes, [z, z, y], second, mul_add(lanes, [y, x, x], first, sum))
    }
}

impl<L: Lanes> OneVertex for Planar<L> {
    #[inline(always)]
    fn one(&self, point: [f32; 3]) -> [f32; 3] {
        first_of::<L>(self.affine(splat(self.0, point)))
    }
}

/// A matrix with no translation, whose results are scaled to unit length. Transposing gives a block one
/// square root and one divide, and not four.
pub(super) struct Normals<L: Lanes>(Planar<L>);

/// Turned normals, the factors that will make them unit, and their quads' fourth floats.
pub(super) type Unscaled<L> = (Block<L>, <L as Lanes>::Vector, <L as Lanes>::Vector);

impl<L: Lanes> Normals<L> {
    #[inline(always)]
    pub fn new(lanes: L, matrix: &Mat4) -> Self {
        // Saying so frees three registers.
        Self(Planar::new(lanes, &Mat4 { w_axis: glam::Vec4::W, ..*matrix }))
    }

    #[inline(always)]
    fn turned(&self, normals: Block<L>) -> (Block<L>, L::Vector) {
        let (lanes, turned) = (self.0.0, self.0.affine(normals));
        (turned, reciprocal(lanes, length(lanes, turned)))
    }
}

impl<L: Quads> Normals<L> {
    #[inline(always)]
    pub fn begin(&self, quads: Gathered<L>) -> Unscaled<L> {
        let [x, y, z, fourths] = transpose(self.0.0, quads);
        let (turned, factors) = self.turned([x, y, z]);
        (turned, factors, fourths)
    }

    #[inline(always)]
    pub fn finish(&self, (turned, factors, fourths): Unscaled<L>) -> Gathered<L> {
        let [x, y, z] = mul(self.0.0, turned, [factors; 3]);
        transpose(self.0.0, [x, y, z, fourths])
    }
}

impl<L: Lanes> OneVertex for Normals<L> {
    #[inline(always)]
    fn one(&self, normal: [f32; 3]) -> [f32; 3] {
        let (turned, factors) = self.turned(splat(self.0.0, normal));
        first_of::<L>(mul(self.0.0, turned, [factors; 3]))
    }
}

#[inline(always)]
pub(super) fn splat<L: Lanes>(lanes: L, [x, y, z]: [f32; 3]) -> Block<L> {
    [lanes.splat(x), lanes.splat(y), lanes.splat(z)]
}

#[inline(always)]
fn first_of<L: Lanes>([x, y, z]: Block<L>) -> [f32; 3] {
    [floats_of::<L>(&x)[0], floats_of::<L>(&y)[0], floats_of::<L>(&z)[0]]
}
