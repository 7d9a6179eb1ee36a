//! Transforms of many vertices at once.

use crate::{Error, check, normal_matrix};
use glam::{Mat3, Mat4, Vec3};

fn copy(input: &[Vec3], output: &mut [Vec3]) -> Result<(), Error> {
    if input.len() != output.len() {
        return Err(Error::LengthMismatch { input: input.len(), output: output.len() });
    }
    output.copy_from_slice(input);
    Ok(())
}

/// Transforms points by an affine matrix.
pub fn transform_points(matrix: &Mat4, input: &[Vec3], output: &mut [Vec3]) -> Result<(), Error> {
    copy(input, output)?;
    transform_points_in_place(matrix, output)
}

/// [`transform_points`] within one slice.
pub fn transform_points_in_place(matrix: &Mat4, points: &mut [Vec3]) -> Result<(), Error> {
    check::affine(matrix)?;
    points.iter_mut().for_each(|point| *point = matrix.transform_point3(*point));
    Ok(())
}

/// Transforms points by any matrix and divides by w.
pub fn project_points(matrix: &Mat4, input: &[Vec3], output: &mut [Vec3]) -> Result<(), Error> {
    copy(input, output)?;
    project_points_in_place(matrix, output)
}

/// [`project_points`] within one slice.
pub fn project_points_in_place(matrix: &Mat4, points: &mut [Vec3]) -> Result<(), Error> {
    check::finite_matrix(matrix)?;
    points.iter_mut().for_each(|point| *point = matrix.project_point3(*point));
    Ok(())
}

/// Transforms directions by an affine matrix, without its translation.
pub fn transform_directions(matrix: &Mat4, input: &[Vec3], output: &mut [Vec3]) -> Result<(), Error> {
    copy(input, output)?;
    transform_directions_in_place(matrix, output)
}

/// [`transform_directions`] within one slice.
pub fn transform_directions_in_place(matrix: &Mat4, directions: &mut [Vec3]) -> Result<(), Error> {
    check::affine(matrix)?;
    transform_points_in_place(&Mat4::from_mat3(Mat3::from_mat4(*matrix)), directions)
}

/// Transforms normals, given the model matrix, into unit normals. Zero stays zero.
pub fn transform_normals(model: &Mat4, input: &[Vec3], output: &mut [Vec3]) -> Result<(), Error> {
    copy(input, output)?;
    transform_normals_in_place(model, output)
}

/// [`transform_normals`] within one slice.
pub fn transform_normals_in_place(model: &Mat4, normals: &mut [Vec3]) -> Result<(), Error> {
    check::affine(model)?;
    let matrix = normal_matrix(model)?;
    normals.iter_mut().for_each(|normal| *normal = (matrix * *normal).normalize_or_zero());
    Ok(())
}
