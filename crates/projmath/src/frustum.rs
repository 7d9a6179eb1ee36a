use crate::faces::{Faces, face_methods};
use crate::planes::Planes;
use crate::space::{Clip, Eye, Transform};
use crate::{Aabb, ClipConvention, Error, Ray, check};
use core::f32::consts::PI;
use glam::{DVec4, Mat4, Vec2, Vec3};

/// The cut pyramid, in eye space, that a perspective projection shows. Its matrices are always finite.
///
/// `left`, `right`, `bottom`, `top`, `width` and `height` are measured on the near face.
///
/// ```
/// use projmath::{Frustum, glam::Vec3};
///
/// let frustum = Frustum::new(-1.0, 1.0, -1.0, 1.0, 1.0, 10.0)?;
/// assert_eq!(frustum.corners()[7], Vec3::new(10.0, 10.0, -10.0));
/// assert!(frustum.contains(Vec3::new(4.0, 0.0, -5.0)));
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frustum(pub(crate) Faces);

impl Frustum {
    /// The frustum with its apex at the eye and this near face. Any pair may be swapped to flip its axis.
    ///
    /// # Errors
    /// If a value is not finite, `near` or `far` is not positive, or the two of a pair are equal or would
    /// overflow the matrix.
    pub fn new(left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) -> Result<Self, Error> {
        Self::from_faces(Faces { left, right, bottom, top, near, far })
    }

    /// The frustum around the line of sight with this vertical field of view. `aspect` is width ÷ height.
    ///
    /// # Errors
    /// If the field of view is not between 0 and π, another value is not positive and finite, `near`
    /// equals `far`, or the matrix would overflow.
    pub fn perspective(fov_y_radians: f32, aspect: f32, near: f32, far: f32) -> Result<Self, Error> {
        check::positive("field of view", fov_y_radians)?;
        if fov_y_radians >= PI {
            return Err(Error::OutOfRange { parameter: "field of view", expected: "less than 180 degrees" });
        }
        check::positive("aspect", aspect)?;
        check::positive("near", near)?;
        let half_angle = Vec2::from_angle(fov_y_radians * 0.5);
        let slope = half_angle.y / half_angle.x;
        let top = near * slope;
        let right = top * aspect;
        // The caller gave no faces, so blame the parameter that made them unusable.
        for (name, value) in
            [("field of view", slope), ("near", top), ("aspect", right), ("aspect", slope * aspect)]
        {
            if !check::invertible(f64::from(value) * 2.0) || !check::invertible(f64::from(value)) {
                return Err(check::extreme(name));
            }
        }
        Self::new(-right, right, -top, top, near, far)
    }

    pub(crate) fn from_faces(faces: Faces) -> Result<Self, Error> {
        check::positive("near", faces.near)?;
        check::positive("far", faces.far)?;
        let frustum = Self(faces.checked()?);
        let [left, right, bottom, top, near, far] = faces.in_f64();
        for (name, distance) in [("near", near), ("far", far)] {
            if !check::invertible(distance) {
                return Err(check::extreme(name));
            }
        }
        for (a, b, a_name, b_name) in [(left, right, "left", "right"), (bottom, top, "bottom", "top")] {
            if !((2.0 * near / (b - a)) as f32).is_finite() {
                return Err(Error::TooClose(a_name, b_name));
            }
            if !((a.abs().max(b.abs()) / near * far.max(1.0)) as f32).is_finite() {
                return Err(Error::TooFarApart(a_name, b_name));
            }
        }
        if !((2.0 * near * far / (far - near)) as f32).is_finite() {
            return Err(Error::TooClose("near", "far"));
        }
        Ok(frustum)
    }

    face_methods!();

    /// The eight corners. Bits 0, 1 and 2 of the index choose right, top and far; [`Aabb::EDGES`] joins them.
    pub fn corners(&self) -> [Vec3; 8] {
        let [left, right, bottom, top, near, far] = self.0.in_f64();
        core::array::from_fn(|i| {
            let (x, y, distance) = ([left, right][i & 1], [bottom, top][i >> 1 & 1], [near, far][i >> 2]);
            Vec3::from([x * distance / near, y * distance / near, -distance].map(|value| value as f32))
        })
    }

    /// Whether a point in eye space is inside the frustum or on it.
    pub fn contains(&self, point: Vec3) -> bool {
        let [left, right, bottom, top, near, far] = self.0.in_f64();
        let [x, y, z] = point.to_array().map(f64::from);
        let between = |value: f64, a: f64, b: f64| a.min(b) <= value && value <= a.max(b);
        between(-z, near, far)
            && between(x * near, left * -z, right * -z)
            && between(y * near, bottom * -z, top * -z)
    }

    /// The projection, from eye space to clip space.
    pub fn matrix(&self, clip: ClipConvention) -> Mat4 {
        let [(sx, ox), (sy, oy), (a, b)] = self.terms(clip);
        from_f64([[sx, 0.0, 0.0, 0.0], [0.0, sy, 0.0, 0.0], [ox, oy, a, -1.0], [0.0, 0.0, b, 0.0]])
    }

    /// The inverse of [`matrix`](Self::matrix), in closed form.
    pub fn inverse_matrix(&self, clip: ClipConvention) -> Mat4 {
        let [(sx, ox), (sy, oy), (a, b)] = self.terms(clip);
        from_f64([
            [1.0 / sx, 0.0, 0.0, 0.0],
            [0.0, 1.0 / sy, 0.0, 0.0],
            [0.0, 0.0, 0.0, 1.0 / b],
            [ox / sx, oy / sy, -1.0, a / b],
        ])
    }

    /// The ray in eye space from the near face toward the far one, at a point of the picture that runs
    /// from (−1, −1) at the bottom-left to (1, 1) at the top-right.
    ///
    /// # Errors
    /// If the point is not finite.
    pub fn ray(&self, ndc: Vec2) -> Result<Ray, Error> {
        check::finite("point", ndc)?;
        let origin = self.0.across(ndc * 0.5 + 0.5).extend(-self.near());
        Ray::new(origin, if self.near() < self.far() { origin } else { -origin })
    }

    /// The two elements that are not zero in each of the matrix's first three rows.
    fn terms(&self, clip: ClipConvention) -> [(f64, f64); 3] {
        let [left, right, bottom, top, near, far] = self.0.in_f64();
        let [top_y, near_z, far_z] = [clip.top_y(), clip.near_z(), clip.far_z()].map(f64::from);
        let (width, height, depth) = (right - left, (top - bottom) * top_y, far - near);
        [
            (2.0 * near / width, (right + left) / width),
            (2.0 * near / height, (top + bottom) / height),
            ((near_z * near - far_z * far) / depth, (near_z - far_z) * near * far / depth),
        ]
    }

    fn planes(&self) -> Planes {
        // The sides are given on the near face, and scale with the distance.
        Planes::new(self.0.in_f64(), DVec4::NEG_Z / f64::from(self.near()))
    }
}

/// Adding zero turns −0, which would print with its sign, into 0.
fn from_f64(columns: [[f64; 4]; 4]) -> Mat4 {
    Mat4::from_cols_array_2d(&columns.map(|column| column.map(|element| element as f32 + 0.0)))
}
