//! Transforms of many vertices at once, at close to the speed of copying them.
//!
//! ```
//! use projmath::{batch, glam::{Mat4, Vec3}};
//!
//! let points = vec![Vec3::X; 1000];
//! let mut moved = vec![Vec3::ZERO; 1000];
//! batch::transform_points(&Mat4::from_translation(Vec3::Y), &points, &mut moved)?;
//! assert_eq!(moved[999], Vec3::new(1.0, 1.0, 0.0));
//! # Ok::<(), projmath::Error>(())
//! ```
//!
//! Each function runs on the best [`Kernel`] that the processor has. None allocates, and none writes
//! anything when it returns an error. The matrix is checked but the vertices are not: NaN in one vertex
//! gives NaN in that vertex alone.
//!
//! On one kernel, equal vertices give bit-identical results wherever they are in a slice, packed or
//! interleaved, so seams stay closed. Two kernels may differ in rounding, as only some fuse a multiply with an add.

#![allow(unsafe_code)]

cfg_select! {
    all(any(target_arch = "x86", target_arch = "x86_64"), target_feature = "sse2") => {
        mod x86;
        use x86::Simd;
    }
    all(target_arch = "aarch64", target_feature = "neon") => {
        mod neon;
        use neon::Simd;
    }
    all(target_arch = "wasm32", target_feature = "simd128") => {
        mod simd128;
        use simd128::Simd;
    }
    _ => {
        mod no_simd;
        use no_simd::Simd;
    }
}

mod bounds;
mod formula;
mod interleaved;
mod job;
mod kernel;
mod lanes;
mod layout;
mod portable;
mod strided;
mod sweep;
mod vertex_formula;

pub use kernel::Kernel;
pub use layout::VertexLayout;

use crate::{Aabb, Error};
use glam::{Mat4, Vec3};

/// Transforms points by an affine matrix.
///
/// # Errors
/// If the slices differ in length, or the matrix is not finite and affine.
#[inline]
pub fn transform_points(matrix: &Mat4, input: &[Vec3], output: &mut [Vec3]) -> Result<(), Error> {
    Kernel::best().transform_points(matrix, input, output)
}

/// [`transform_points`] within one slice.
#[inline]
pub fn transform_points_in_place(matrix: &Mat4, points: &mut [Vec3]) -> Result<(), Error> {
    Kernel::best().transform_points_in_place(matrix, points)
}

/// Transforms points by any matrix and divides by w. Nothing is clipped: a point in the plane of a
/// perspective eye has a w of zero, and its result is not finite.
///
/// # Errors
/// If the slices differ in length or the matrix is not finite.
#[inline]
pub fn project_points(matrix: &Mat4, input: &[Vec3], output: &mut [Vec3]) -> Result<(), Error> {
    Kernel::best().project_points(matrix, input, output)
}

/// [`project_points`] within one slice.
#[inline]
pub fn project_points_in_place(matrix: &Mat4, points: &mut [Vec3]) -> Result<(), Error> {
    Kernel::best().project_points_in_place(matrix, points)
}

/// Transforms directions by an affine matrix, leaving out its translation. They are not normalised.
///
/// # Errors
/// As [`transform_points`].
#[inline]
pub fn transform_directions(matrix: &Mat4, input: &[Vec3], output: &mut [Vec3]) -> Result<(), Error> {
    Kernel::best().transform_directions(matrix, input, output)
}

/// [`transform_directions`] within one slice.
#[inline]
pub fn transform_directions_in_place(matrix: &Mat4, directions: &mut [Vec3]) -> Result<(), Error> {
    Kernel::best().transform_directions_in_place(matrix, directions)
}

/// Gives the unit normals of a surface whose points are transformed by `model`.
///
/// Pass the model matrix itself, not its [`normal_matrix`](crate::normal_matrix). A zero normal stays
/// zero; the others may have any length from 10⁻⁹ to 10⁹.
///
/// # Errors
/// As [`transform_points`], and if the matrix flattens space.
#[inline]
pub fn transform_normals(model: &Mat4, input: &[Vec3], output: &mut [Vec3]) -> Result<(), Error> {
    Kernel::best().transform_normals(model, input, output)
}

/// [`transform_normals`] within one slice.
#[inline]
pub fn transform_normals_in_place(model: &Mat4, normals: &mut [Vec3]) -> Result<(), Error> {
    Kernel::best().transform_normals_in_place(model, normals)
}

/// Copies interleaved vertices, moving their positions by an affine matrix. If the layout has normals, they
/// are turned in the same pass, as by [`transform_normals`].
///
/// `output` is never read, so it may be a mapped GPU buffer.
///
/// ```
/// use projmath::batch::{self, VertexLayout};
/// use projmath::glam::{Mat4, Vec3};
///
/// let layout = VertexLayout::new(8, 0)?.with_normal(3)?;
/// let mirror = Mat4::from_scale(Vec3::new(-2.0, 2.0, 2.0));
/// //           position       normal         u    v
/// let input = [1.0, 2.0, 3.0, 1.0, 0.0, 0.0, 0.5, 0.5];
/// let mut output = [0.0; 8];
/// batch::transform_vertices(&mirror, layout, &input, &mut output)?;
/// assert_eq!(output, [-2.0, 4.0, 6.0, -1.0, 0.0, 0.0, 0.5, 0.5]);
/// # Ok::<(), projmath::Error>(())
/// ```
///
/// # Errors
/// If the slices differ in length or are not a whole number of vertices, the matrix is not finite and
/// affine, or there are normals and it flattens space.
#[inline]
pub fn transform_vertices(
    model: &Mat4,
    layout: VertexLayout,
    input: &[f32],
    output: &mut [f32],
) -> Result<(), Error> {
    Kernel::best().transform_vertices(model, layout, input, output)
}

/// [`transform_vertices`] within one slice.
#[inline]
pub fn transform_vertices_in_place(
    model: &Mat4,
    layout: VertexLayout,
    vertices: &mut [f32],
) -> Result<(), Error> {
    Kernel::best().transform_vertices_in_place(model, layout, vertices)
}

/// [`transform_vertices_in_place`] for positions alone: the three floats from `offset` on, in each vertex
/// of `stride` floats.
///
/// ```
/// use projmath::{batch, glam::{Mat4, Vec3}};
///
/// //                  u    v    x    y    z
/// let mut vertices = [0.5, 0.5, 1.0, 2.0, 3.0];
/// batch::transform_interleaved(&Mat4::from_translation(Vec3::X), &mut vertices, 5, 2)?;
/// assert_eq!(vertices, [0.5, 0.5, 2.0, 2.0, 3.0]);
/// # Ok::<(), projmath::Error>(())
/// ```
///
/// # Errors
/// As [`VertexLayout::new`] and [`transform_vertices`].
#[inline]
pub fn transform_interleaved(
    matrix: &Mat4,
    vertices: &mut [f32],
    stride: usize,
    offset: usize,
) -> Result<(), Error> {
    transform_vertices_in_place(matrix, VertexLayout::new(stride, offset)?, vertices)
}

/// The smallest box around points after an affine matrix, without storing them. It is tighter than
/// [`Aabb::transformed`] of their own box.
///
/// Coordinates that come out as NaN are left out, and the answer is `None` if that leaves no points.
///
/// ```
/// use projmath::{Aabb, batch, glam::{Mat4, Vec3}};
///
/// let bounds = batch::point_bounds(&Mat4::from_translation(Vec3::ONE), &Vec3::AXES)?;
/// assert_eq!(bounds, Some(Aabb::new(Vec3::ONE, Vec3::splat(2.0))));
/// # Ok::<(), projmath::Error>(())
/// ```
///
/// # Errors
/// If the matrix is not finite and affine.
#[inline]
pub fn point_bounds(matrix: &Mat4, points: &[Vec3]) -> Result<Option<Aabb>, Error> {
    Kernel::best().point_bounds(matrix, points)
}

/// [`point_bounds`] of the positions in interleaved vertices.
///
/// # Errors
/// As [`point_bounds`], and if the slice is not a whole number of vertices.
#[inline]
pub fn vertex_bounds(matrix: &Mat4, layout: VertexLayout, vertices: &[f32]) -> Result<Option<Aabb>, Error> {
    Kernel::best().vertex_bounds(matrix, layout, vertices)
}
