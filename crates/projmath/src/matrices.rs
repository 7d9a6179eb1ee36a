//! The classic matrices, checked.

use crate::{ClipConvention, Error, Frustum, ViewVolume, check};
use glam::{Mat3, Mat4, Vec2, Vec3, Vec4};

/// The orthographic projection of `glOrtho`. [`ViewVolume`] has its inverse and other clip conventions.
///
/// `near` may be negative, and any pair may be swapped to flip its axis.
///
/// # Errors
/// If a value is not finite, or the two of a pair are equal or would overflow the matrix.
pub fn ortho(left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) -> Result<Mat4, Error> {
    Ok(ViewVolume::new(left, right, bottom, top, near, far)?.matrix(ClipConvention::OPENGL))
}

/// The perspective projection of `glFrustum`. [`Frustum`] has its inverse and other clip conventions.
///
/// # Errors
/// As [`ortho`], and if `near` or `far` is not positive.
pub fn frustum(left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) -> Result<Mat4, Error> {
    Ok(Frustum::new(left, right, bottom, top, near, far)?.matrix(ClipConvention::OPENGL))
}

/// The perspective projection of `gluPerspective`, but in radians. `aspect` is width ÷ height.
///
/// # Errors
/// As [`Frustum::perspective`].
pub fn perspective(fov_y_radians: f32, aspect: f32, near: f32, far: f32) -> Result<Mat4, Error> {
    Ok(Frustum::perspective(fov_y_radians, aspect, near, far)?.matrix(ClipConvention::OPENGL))
}

/// A perspective projection with no far face. With [reversed](ClipConvention::reversed_depth)
/// zero-to-one depth in a floating-point buffer, it is the most precise at every distance.
///
/// ```
/// use projmath::{ClipConvention, glam::Vec3};
///
/// let projection = projmath::infinite_perspective(1.0, 1.5, 0.5, ClipConvention::ZERO_TO_ONE.reversed_depth())?;
/// assert_eq!(projection.project_point3(Vec3::new(0.0, 0.0, -1024.0)).z, 0.5 / 1024.0);
/// # Ok::<(), projmath::Error>(())
/// ```
///
/// # Errors
/// As [`Frustum::perspective`].
pub fn infinite_perspective(
    fov_y_radians: f32,
    aspect: f32,
    near: f32,
    clip: ClipConvention,
) -> Result<Mat4, Error> {
    if near.is_finite() && near > f32::MAX / 4.0 {
        return Err(check::extreme("near"));
    }
    // Only the depth row depends on the far face.
    let mut matrix = Frustum::perspective(fov_y_radians, aspect, near, near * 2.0)?.matrix(clip);
    matrix.z_axis.z = 0.0 - clip.far_z();
    matrix.w_axis.z = (clip.near_z() - clip.far_z()) * near;
    Ok(matrix)
}

/// The view matrix of `gluLookAt`: it moves `eye` to the origin and `target` onto the −Z axis.
///
/// # Errors
/// If a value is not finite, `eye` equals `target`, or `up` is zero or along the line of sight.
pub fn look_at(eye: Vec3, target: Vec3, up: Vec3) -> Result<Mat4, Error> {
    // Below this sine, rounding rather than `up` would decide the roll.
    const LEAST_SINE: f32 = 1e-6;
    check::finite("eye", eye)?;
    check::finite("target", target)?;
    if eye == target {
        return Err(Error::Equal("eye", "target"));
    }
    let back = check::direction("eye", eye - target).map_err(|_| Error::TooFarApart("eye", "target"))?;
    let side = check::direction("up", up)?.cross(back);
    if side.length() < LEAST_SINE {
        return Err(Error::UpAlongView);
    }
    // A short cross product is not quite square to `back`.
    let right = side.reject_from_normalized(back).normalize();
    let view = view_from_axes(Mat3::from_cols(right, back.cross(right), back), eye);
    if view.is_finite() { Ok(view) } else { Err(check::extreme("eye")) }
}

/// The view matrix of an eye whose right, up and back directions are the columns of `axes`.
fn view_from_axes(axes: Mat3, eye: Vec3) -> Mat4 {
    let turn = axes.transpose();
    Mat4 { w_axis: (turn * -eye).extend(1.0), ..Mat4::from_mat3(turn) }
}

/// The rotation of `glRotate`, but in radians: counter-clockwise when `axis` points at the viewer.
/// The axis may have any length.
///
/// # Errors
/// If a value is not finite or `axis` is zero.
pub fn rotation(axis: Vec3, radians: f32) -> Result<Mat4, Error> {
    check::finite("angle", [radians])?;
    Ok(Mat4::from_axis_angle(check::direction("axis", axis)?, radians))
}

/// The shear that makes an orthographic projection oblique: use `projection * oblique * view`.
///
/// The plane z = 0 keeps its shape. Lines that recede from it are drawn at `radians` counter-clockwise
/// from the right, at `depth_scale` times their length: 1 for cavalier, ½ for cabinet.
///
/// # Errors
/// If a value is not finite.
pub fn oblique(radians: f32, depth_scale: f32) -> Result<Mat4, Error> {
    check::finite("angle", [radians])?;
    check::finite("depth scale", [depth_scale])?;
    Ok(shear_matrix(Vec2::from_angle(radians) * depth_scale))
}

/// Moves a point by `shear` for each unit that it lies in front of the eye.
fn shear_matrix(shear: Vec2) -> Mat4 {
    Mat4 { z_axis: Vec4::Z - shear.extend(0.0).extend(0.0), ..Mat4::IDENTITY }
}

/// The scale and translation that map one axis-aligned box onto another.
///
/// Each box is two opposite corners. `from[0]` goes to `to[0]` and `from[1]` to `to[1]`, so an axis
/// can be flipped.
///
/// ```
/// use projmath::glam::Vec3;
///
/// let to_texture = projmath::window_transform([Vec3::NEG_ONE, Vec3::ONE], [Vec3::ZERO, Vec3::ONE])?;
/// assert_eq!(to_texture.transform_point3(Vec3::ZERO), Vec3::splat(0.5));
/// # Ok::<(), projmath::Error>(())
/// ```
///
/// # Errors
/// If a corner is not finite, `from` is flat, or the matrix would overflow.
pub fn window_transform(from: [Vec3; 2], to: [Vec3; 2]) -> Result<Mat4, Error> {
    const NAMES: [[&str; 2]; 3] =
        [["from[0].x", "from[1].x"], ["from[0].y", "from[1].y"], ["from[0].z", "from[1].z"]];
    check::finite("to[0]", to[0])?;
    check::finite("to[1]", to[1])?;
    let matrix = box_to_box(from, to);
    for (axis, [first, second]) in NAMES.into_iter().enumerate() {
        check::interval((first, from[0][axis]), (second, from[1][axis]))?;
        if !matrix.row(axis).is_finite() {
            return Err(Error::TooClose(first, second));
        }
    }
    Ok(matrix)
}

/// [`window_transform`] without the checks. It works in `f64`, so each element is rounded once.
pub(crate) fn box_to_box(from: [Vec3; 2], to: [Vec3; 2]) -> Mat4 {
    let mut matrix = Mat4::IDENTITY;
    for axis in 0..3 {
        let [a, b, c, d] = [from[0], from[1], to[0], to[1]].map(|corner| f64::from(corner[axis]));
        matrix.col_mut(axis)[axis] = ((d - c) / (b - a)) as f32;
        // Adding zero turns −0, which would print with its sign, into 0.
        matrix.w_axis[axis] = ((c * b - d * a) / (b - a)) as f32 + 0.0;
    }
    matrix
}

/// The matrix that carries normals when `model` carries points: the inverse transpose of its upper 3×3.
/// Normalise what it gives.
///
/// ```
/// use projmath::glam::{Mat4, Vec3};
///
/// let mirror = Mat4::from_scale(Vec3::new(1.0, 1.0, -1.0));
/// assert_eq!(projmath::normal_matrix(&mirror)? * Vec3::Z, Vec3::NEG_Z);
/// # Ok::<(), projmath::Error>(())
/// ```
///
/// # Errors
/// If the matrix is not finite or flattens space.
pub fn normal_matrix(model: &Mat4) -> Result<Mat3, Error> {
    check::finite_matrix(model)?;
    let m =
        [model.x_axis, model.y_axis, model.z_axis].map(|column| column.truncate().to_array().map(f64::from));
    let products = |column: usize, row: usize| {
        let (u, v, j, k) = (m[(column + 1) % 3], m[(column + 2) % 3], (row + 1) % 3, (row + 2) % 3);
        (u[j] * v[k], u[k] * v[j])
    };
    let (mut determinant, mut magnitude) = (0.0, 0.0);
    for (row, element) in m[0].into_iter().enumerate() {
        let (plus, minus) = products(0, row);
        determinant += element * (plus - minus);
        magnitude += element.abs() * (plus.abs() + minus.abs());
    }
    // A determinant within the rounding of its own terms is zero, at whatever scale.
    if determinant.abs() <= magnitude * f64::from(f32::EPSILON) {
        return Err(Error::Singular);
    }
    let reciprocal = 1.0 / determinant;
    let normal = Mat3::from_cols_array(&core::array::from_fn(|i| {
        let (plus, minus) = products(i / 3, i % 3);
        ((plus - minus) * reciprocal) as f32
    }));
    if normal.is_finite() { Ok(normal) } else { Err(Error::Singular) }
}
