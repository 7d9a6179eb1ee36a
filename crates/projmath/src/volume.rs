use crate::faces::{Faces, face_methods};
use crate::matrices::box_to_box;
use crate::planes::Planes;
use crate::space::{Clip, Eye, Transform};
use crate::{Aabb, ClipConvention, Error, Ray, check};
use glam::{DVec4, Mat4, Vec2, Vec3};

/// The box, in eye space, that an orthographic projection shows. Its matrices are always finite.
///
/// ```
/// use projmath::{ClipConvention, ViewVolume, glam::{Vec2, Vec3}};
///
/// let volume = ViewVolume::new(-4.0, 4.0, -2.0, 2.0, 1.0, 9.0)?;
/// assert_eq!(volume.center(), Vec3::new(0.0, 0.0, -5.0));
/// assert_eq!(volume.scale() * volume.translation(), volume.matrix(ClipConvention::OPENGL));
///
/// let right_half = volume.sub_volume(Vec2::new(0.5, 0.0), Vec2::ONE)?;
/// assert!(!right_half.contains(Vec3::new(-1.0, 0.0, -5.0)));
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ViewVolume(pub(crate) Faces);

impl ViewVolume {
    /// The box from `left` to `right`, `bottom` to `top`, and z = `-near` to `-far`.
    ///
    /// `near` may be negative, and any pair may be swapped to flip its axis.
    ///
    /// # Errors
    /// If a value is not finite, or the two of a pair are equal or would overflow the matrix.
    pub fn new(left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) -> Result<Self, Error> {
        Self::from_faces(Faces { left, right, bottom, top, near, far })
    }

    /// The box of this width and height around the line of sight.
    ///
    /// # Errors
    /// As [`new`](Self::new), and if `size` is not positive.
    pub fn centered(size: Vec2, near: f32, far: f32) -> Result<Self, Error> {
        check::positive("width", size.x)?;
        check::positive("height", size.y)?;
        let half = size * 0.5;
        Self::new(-half.x, half.x, -half.y, half.y, near, far)
    }

    pub(crate) fn from_faces(faces: Faces) -> Result<Self, Error> {
        faces.checked().map(Self)
    }

    face_methods!();

    /// The middle of the box.
    pub fn center(&self) -> Vec3 {
        self.bounds().center()
    }

    /// The eight corners. Bits 0, 1 and 2 of the index choose right, top and far; [`Aabb::EDGES`] joins them.
    pub fn corners(&self) -> [Vec3; 8] {
        let [first, last] = self.diagonal();
        Aabb::new(first, last).corners()
    }

    /// Whether a point in eye space is inside the box or on it.
    pub fn contains(&self, point: Vec3) -> bool {
        self.bounds().contains(point)
    }

    /// The projection's first step, which moves the box's centre to the origin.
    pub fn translation(&self) -> Mat4 {
        // Subtracting from zero, unlike negating, never gives a −0 to print.
        Mat4::from_translation(Vec3::ZERO - self.center())
    }

    /// The projection's second step, which scales the centred box to OpenGL's cube from −1 to 1.
    pub fn scale(&self) -> Mat4 {
        Mat4 { w_axis: glam::Vec4::W, ..self.matrix(ClipConvention::OPENGL) }
    }

    /// The projection, from eye space to clip space.
    pub fn matrix(&self, clip: ClipConvention) -> Mat4 {
        box_to_box(self.diagonal(), clip_diagonal(clip))
    }

    /// The inverse of [`matrix`](Self::matrix), in closed form.
    pub fn inverse_matrix(&self, clip: ClipConvention) -> Mat4 {
        box_to_box(clip_diagonal(clip), self.diagonal())
    }

    /// The ray in eye space from the near face toward the far one, at a point of the picture that runs
    /// from (−1, −1) at the bottom-left to (1, 1) at the top-right.
    ///
    /// # Errors
    /// If the point is not finite.
    pub fn ray(&self, ndc: Vec2) -> Result<Ray, Error> {
        check::finite("point", ndc)?;
        Ray::new(self.0.across(ndc * 0.5 + 0.5).extend(-self.near()), Vec3::Z * (self.near() - self.far()))
    }

    /// The left-bottom-near and right-top-far corners.
    fn diagonal(&self) -> [Vec3; 2] {
        let Faces { left, right, bottom, top, near, far } = self.0;
        [Vec3::new(left, bottom, -near), Vec3::new(right, top, -far)]
    }

    fn planes(&self) -> Planes {
        Planes::new(self.0.in_f64(), DVec4::W)
    }

    fn bounds(&self) -> Aabb {
        let [a, b] = self.diagonal();
        Aabb::new(a.min(b), a.max(b))
    }
}

fn clip_diagonal(clip: ClipConvention) -> [Vec3; 2] {
    [Vec3::new(-1.0, -clip.top_y(), clip.near_z()), Vec3::new(1.0, clip.top_y(), clip.far_z())]
}
