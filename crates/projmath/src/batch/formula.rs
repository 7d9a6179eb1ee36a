//! The arithmetic on one block.

use super::lanes::{Block, Lanes};
use glam::Mat4;

/// A matrix laid out for the blocks of one kernel. The compiler drops what a formula does not read.
pub(super) struct Weights<L: Lanes> {
    own: Block<L>,
    first: Block<L>,
    second: Block<L>,
    translation: Block<L>,
    bottom_row: [L::Vector; 4],
}

impl<L: Lanes> Weights<L> {
    #[inline(always)]
    pub fn new(lanes: L, matrix: &Mat4) -> Self {
        let Mat4 { x_axis, y_axis, z_axis, w_axis } = matrix;
        // An element's index is 4 × column + row. The row is the lane's coordinate, and the column is the
        // coordinate that the weight multiplies.
        Self {
            own: lanes.pattern::<0, 5, 10>(matrix),
            first: lanes.pattern::<4, 1, 2>(matrix),
            second: lanes.pattern::<8, 9, 6>(matrix),
            translation: lanes.pattern::<12, 13, 14>(matrix),
            bottom_row: [
                lanes.splat(x_axis.w),
                lanes.splat(y_axis.w),
                lanes.splat(z_axis.w),
                lanes.splat(w_axis.w),
            ],
        }
    }
}

pub(super) trait Formula {
    const IS_AFFINE: bool = false;

    fn apply<L: Lanes>(lanes: L, weights: &Weights<L>, block: Block<L>) -> Block<L>;
}

/// The matrix's top three rows.
pub(super) struct Affine;
/// All four rows, and the divide by w.
pub(super) struct Projective;
/// The top three rows, scaled to unit length.
pub(super) struct Unit;

impl Formula for Affine {
    const IS_AFFINE: bool = true;

    #[inline(always)]
    fn apply<L: Lanes>(lanes: L, weights: &Weights<L>, block: Block<L>) -> Block<L> {
        let [first, second] = lanes.partners(block);
        let sum = mul_add(lanes, block, weights.own, weights.translation);
        let sum = mul_add(lanes, first, weights.first, sum);
        mul_add(lanes, second, weights.second, sum)
    }
}

impl Formula for Projective {
    #[inline(always)]
    fn apply<L: Lanes>(lanes: L, weights: &Weights<L>, block: Block<L>) -> Block<L> {
        let [x, y, z] = transposed(lanes, block);
        let [a, b, c, d] = weights.bottom_row;
        let w = lanes.mul_add(z, c, lanes.mul_add(y, b, lanes.mul_add(x, a, d)));
        divided(lanes, Affine::apply(lanes, weights, block), w)
    }
}

impl Formula for Unit {
    #[inline(always)]
    fn apply<L: Lanes>(lanes: L, weights: &Weights<L>, block: Block<L>) -> Block<L> {
        let turned = Affine::apply(lanes, weights, block);
        divided(lanes, turned, length(lanes, transposed(lanes, turned)))
    }
}

#[inline(always)]
pub(super) fn length<L: Lanes>(lanes: L, [x, y, z]: [L::Vector; 3]) -> L::Vector {
    // Starting above zero leaves a zero vector zero, and is lost in the rounding of any other.
    let least = lanes.splat(f32::MIN_POSITIVE);
    lanes.sqrt(lanes.mul_add(z, z, lanes.mul_add(y, y, lanes.mul_add(x, x, least))))
}

#[inline(always)]
pub(super) fn reciprocal<L: Lanes>(lanes: L, vector: L::Vector) -> L::Vector {
    lanes.div(lanes.splat(1.0), vector)
}

#[inline(always)]
pub(super) fn mul<L: Lanes>(lanes: L, a: Block<L>, b: Block<L>) -> Block<L> {
    [lanes.mul(a[0], b[0]), lanes.mul(a[1], b[1]), lanes.mul(a[2], b[2])]
}

#[inline(always)]
pub(super) fn mul_add<L: Lanes>(lanes: L, a: Block<L>, b: Block<L>, c: Block<L>) -> Block<L> {
    [lanes.mul_add(a[0], b[0], c[0]), lanes.mul_add(a[1], b[1], c[1]), lanes.mul_add(a[2], b[2], c[2])]
}

/// The x, y and z of every point, one point to a lane, so that a block needs one divide and not three.
#[inline(always)]
pub(super) fn transposed<L: Lanes>(lanes: L, block: Block<L>) -> [L::Vector; 3] {
    let [first, second] = lanes.partners(block);
    [lanes.x_lanes(block), lanes.x_lanes(first), lanes.x_lanes(second)]
}

#[inline(always)]
fn divided<L: Lanes>(lanes: L, block: Block<L>, divisors: L::Vector) -> Block<L> {
    mul(lanes, block, lanes.spread(reciprocal(lanes, divisors)))
}
