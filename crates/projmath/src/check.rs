//! Parameter checks that name what they refuse.

use crate::Error;
use glam::{Mat4, Vec3, Vec4};

/// The error for a value whose result would not fit in an `f32`.
pub(crate) const fn extreme(parameter: &'static str) -> Error {
    Error::OutOfRange { parameter, expected: "of a size that 32-bit floats can work with" }
}

#[inline]
pub(crate) fn finite<const N: usize>(name: &'static str, values: impl Into<[f32; N]>) -> Result<(), Error> {
    if values.into().iter().all(|value| value.is_finite()) { Ok(()) } else { Err(Error::NotFinite(name)) }
}

pub(crate) fn positive(name: &'static str, value: f32) -> Result<(), Error> {
    finite(name, [value])?;
    if value > 0.0 { Ok(()) } else { Err(Error::NotPositive(name)) }
}

/// Whether a scale and the scale that undoes it both fit in an `f32`.
pub(crate) fn invertible(scale: f64) -> bool {
    (scale as f32).is_finite() && ((1.0 / scale) as f32).is_finite()
}

/// Checks that the interval between two named ends can be mapped onto −1..1 and back.
pub(crate) fn interval(
    (a_name, a): (&'static str, f32),
    (b_name, b): (&'static str, f32),
) -> Result<(), Error> {
    finite(a_name, [a])?;
    finite(b_name, [b])?;
    if a == b {
        Err(Error::Equal(a_name, b_name))
    } else if !(b - a).is_finite() {
        Err(Error::TooFarApart(a_name, b_name))
    } else if !(2.0 / (b - a)).is_finite() {
        Err(Error::TooClose(a_name, b_name))
    } else {
        Ok(())
    }
}

/// The unit vector along `vector`, however long or short that is.
pub(crate) fn direction(name: &'static str, vector: Vec3) -> Result<Vec3, Error> {
    finite(name, vector)?;
    let largest = vector.abs().max_element();
    if largest == 0.0 { Err(Error::ZeroVector(name)) } else { Ok((vector / largest).normalize()) }
}

/// Zero in each lane where a row of the matrix is finite, and NaN elsewhere.
#[inline]
fn zero_if_finite(matrix: &Mat4) -> Vec4 {
    (matrix.x_axis * 0.0 + matrix.y_axis * 0.0) + (matrix.z_axis * 0.0 + matrix.w_axis * 0.0)
}

#[inline]
pub(crate) fn finite_matrix(matrix: &Mat4) -> Result<(), Error> {
    if zero_if_finite(matrix) == Vec4::ZERO { Ok(()) } else { Err(Error::NotFinite("matrix")) }
}

#[inline]
pub(crate) fn affine(matrix: &Mat4) -> Result<(), Error> {
    // Inverting an affine matrix keeps the three zeros exact but rounds the one.
    const LIMITS: Vec4 = Vec4::new(f32::MAX, f32::MAX, f32::MAX, 0.0);
    let within = matrix.x_axis.abs().cmple(LIMITS)
        & matrix.y_axis.abs().cmple(LIMITS)
        & matrix.z_axis.abs().cmple(LIMITS)
        & (matrix.w_axis - Vec4::W).abs().cmple(LIMITS.with_w(1e-4));
    if within.all() { Ok(()) } else { Err(why_not_affine(matrix)) }
}

#[cold]
fn why_not_affine(matrix: &Mat4) -> Error {
    finite_matrix(matrix).err().unwrap_or(Error::NotAffine)
}
