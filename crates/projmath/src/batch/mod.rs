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
//! On one kernel, equal vertices give bit-identical results wherever they are in a slice, so seams stay
//! closed. Two kernels may differ in rounding, as only some fuse a multiply with an add.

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

mod formula;
mod interleaved;
mod kernel;
mod lanes;
mod portable;
mod sweep;

pub use interleaved::transform_interleaved;
pub use kernel::Kernel;

use crate::Error;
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
