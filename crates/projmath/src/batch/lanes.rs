//! What a kernel must supply. The formulas and the loop are written once, on top of this.
//!
//! A *block* is three vectors that hold `POINTS` points. Most kernels leave the floats in the order that
//! memory has them, and never transpose. Two shuffles give each lane the other two coordinates of its own
//! point, its *partners*:
//!
//! ```text
//! block    x0 y0 z0 x1 | y1 z1 x2 y2 | z2 x3 y3 z3
//! first    y0 x0 x0 y1 | x1 x1 y2 x2 | x2 y3 x3 x3
//! second   z0 z0 y0 z1 | z1 y1 z2 z2 | y2 z3 z3 y3
//! ```
//!
//! Three multiply-adds by matrix elements laid out in the same pattern then give the result, ready to
//! store. This choice of partners lets every shuffle draw on only two of the vectors.
//!
//! Everything here is `inline(always)` and free of closures, since an intrinsic is inlined only into a
//! function that has its target feature.

use glam::{Mat4, Vec3};

pub(super) type Block<L> = [<L as Lanes>::Vector; 3];

/// The most points that any kernel has in a block.
pub(super) const WIDEST: usize = 16;

/// An instruction set. Holding a value proves that the processor has it.
pub(super) trait Lanes: Copy {
    type Vector: Copy;
    /// The points in a block, which is also the floats in a vector.
    const POINTS: usize;

    fn splat(self, value: f32) -> Self::Vector;
    fn mul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn div(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sqrt(self, a: Self::Vector) -> Self::Vector;
    /// `a * b + c`, fused where the instruction set can.
    fn mul_add(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// The lesser, or `kept` if `new` is NaN.
    fn min(self, new: Self::Vector, kept: Self::Vector) -> Self::Vector;
    /// The greater, or `kept` if `new` is NaN.
    fn max(self, new: Self::Vector, kept: Self::Vector) -> Self::Vector;

    /// The block in which every point is the matrix's elements `X`, `Y` and `Z`, counted by column.
    fn pattern<const X: usize, const Y: usize, const Z: usize>(self, matrix: &Mat4) -> Block<Self>;
    /// Each point as (y, x, x), and as (z, z, y).
    fn partners(self, block: Block<Self>) -> [Block<Self>; 2];
    /// The x of every point, in an order that only `spread` need know.
    fn x_lanes(self, block: Block<Self>) -> Self::Vector;
    /// Copies each lane to all three coordinates of the point that `x_lanes` took it from.
    fn spread(self, vector: Self::Vector) -> Block<Self>;

    /// Moves a loaded block into the order that the methods above work in.
    #[inline(always)]
    fn arrange(self, loaded: Block<Self>) -> Block<Self> {
        loaded
    }

    /// Undoes `arrange`.
    #[inline(always)]
    fn restore(self, block: Block<Self>) -> Block<Self> {
        block
    }

    /// # Safety
    /// `from` must be readable for `POINTS` points.
    unsafe fn load(self, from: *const Vec3) -> Block<Self>;

    /// # Safety
    /// `to` must be writable for `POINTS` points.
    unsafe fn store(self, to: *mut Vec3, block: Block<Self>);

    /// Loads `count` points and fills the block with anything.
    ///
    /// # Safety
    /// `count` must be from 1 to `POINTS - 1`, and `from` readable for that many points.
    #[inline(always)]
    unsafe fn load_part(self, from: *const Vec3, count: usize) -> Block<Self> {
        const { assert!(Self::POINTS <= WIDEST) };
        let mut padded = [Vec3::ZERO; WIDEST];
        // SAFETY: the caller vouches for `from`, and `padded` holds a whole block.
        unsafe {
            // A fixed number of moves is quicker than a call to `memcpy`.
            for (i, point) in padded.iter_mut().enumerate().take(Self::POINTS) {
                *point = from.add(i.min(count - 1)).read();
            }
            self.load(padded.as_ptr())
        }
    }

    /// Stores the first `count` points.
    ///
    /// # Safety
    /// `count` must be from 1 to `POINTS - 1`, and `to` writable for that many points.
    #[inline(always)]
    unsafe fn store_part(self, to: *mut Vec3, count: usize, block: Block<Self>) {
        const { assert!(Self::POINTS <= WIDEST) };
        let mut padded = [Vec3::ZERO; WIDEST];
        // SAFETY: the caller vouches for `to`, and `padded` holds a whole block.
        unsafe {
            self.store(padded.as_mut_ptr(), block);
            for (i, &point) in padded.iter().enumerate().take(Self::POINTS - 1) {
                if i < count {
                    to.add(i).write(point);
                }
            }
        }
    }

    /// Stores around the cache, where the instruction set can.
    ///
    /// # Safety
    /// As `store`. `to` must also be aligned to a vector, and `end_stream` must be called before those
    /// points are touched again.
    #[inline(always)]
    unsafe fn stream(self, to: *mut Vec3, block: Block<Self>) {
        // SAFETY: the caller's promise includes that of `store`.
        unsafe { self.store(to, block) }
    }

    #[inline(always)]
    fn end_stream(self) {}
}

/// An instruction set whose vectors are made of groups of four floats.
pub(super) trait Quads: Lanes {
    type Quad: Copy;

    /// Within each quad: (a0, b0, a1, b1) and (a2, b2, a3, b3).
    fn zip(self, a: Self::Vector, b: Self::Vector) -> [Self::Vector; 2];
    /// Transforms each quad's x, y and z by the weights of [`sum_terms`], and keeps its fourth float. That
    /// must not be multiplied, since a packed colour can look like a denormal, which is slow.
    fn affine_quads(self, quads: Self::Vector, weights: [Self::Vector; 4]) -> Self::Vector;

    /// Transforms eight points by an affine matrix and returns `true`, if there is a quicker way than in
    /// blocks. A kernel whose block has more than eight points must have one.
    ///
    /// # Safety
    /// `from` must be readable, and `to` writable, for eight points.
    #[inline(always)]
    unsafe fn affine_corners(self, _matrix: &Mat4, _from: *const Vec3, _to: *mut Vec3) -> bool {
        false
    }
}

/// Sums quads of (x, y, z), (y, x, x) and (z, z, y), each times its weights, and the translation.
#[inline(always)]
#[allow(dead_code, reason = "a target without SIMD has no use for it")]
pub(super) fn sum_terms<L: Lanes>(
    lanes: L,
    [own, first, second]: Block<L>,
    [a, b, c, translation]: [L::Vector; 4],
) -> L::Vector {
    lanes.mul_add(second, c, lanes.mul_add(first, b, lanes.mul_add(own, a, translation)))
}

/// Defines methods of `Lanes` that touch no memory but their arguments.
#[allow(unused_macros, reason = "a target without SIMD has no use for it")]
macro_rules! register_methods {
    ($(fn $name:ident$(<$(const $index:ident),+>)?($($arg:ident: $type:ty),*) -> $output:ty $body:block)+) => {$(
        #[inline(always)]
        fn $name$(<$(const $index: usize),+>)?(self, $($arg: $type),*) -> $output {
            // SAFETY: these intrinsics need only their instruction set, which `self` proves.
            unsafe { $body }
        }
    )+};
}
#[allow(unused_imports, reason = "a target without SIMD has no use for it")]
pub(super) use register_methods;
