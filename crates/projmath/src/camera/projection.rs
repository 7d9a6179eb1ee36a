//! The camera's matrices, and the way between the world and pixels.

use super::OrthoCamera;
use crate::matrices::{shear_matrix, view_from_axes};
use crate::space::{Clip, Eye, Transform, World};
use crate::{Aabb, ClipConvention, Error, Ray, check};
use glam::{Mat4, Vec2, Vec3};

impl OrthoCamera {
    /// The unit vector toward the right of the picture. It is always level.
    pub fn right(&self) -> Vec3 {
        self.axes.x_axis
    }

    /// The unit vector toward the top of the picture.
    pub fn up(&self) -> Vec3 {
        self.axes.y_axis
    }

    /// The unit vector into the picture.
    pub fn forward(&self) -> Vec3 {
        -self.axes.z_axis
    }

    /// From the world to eye space.
    pub fn view_matrix(&self) -> Mat4 {
        view_from_axes(self.axes, self.target)
    }

    /// From eye space to clip space, including any shear.
    pub fn projection_matrix(&self) -> Mat4 {
        self.projection_for(self.clip)
    }

    /// From the world to clip space.
    pub fn view_projection_matrix(&self) -> Mat4 {
        self.projection_matrix() * self.view_matrix()
    }

    /// [`view_matrix`](Self::view_matrix) with its spaces in its type.
    pub fn view_transform(&self) -> Transform<World, Eye> {
        Transform::from_matrix(self.view_matrix())
    }

    /// [`projection_matrix`](Self::projection_matrix) with its spaces in its type.
    pub fn projection_transform(&self) -> Transform<Eye, Clip> {
        Transform::from_matrix(self.projection_matrix())
    }

    /// How many pixels a world unit covers, across and up. The two differ only when stretched.
    pub fn pixels_per_unit(&self) -> Vec2 {
        self.drawn.size() / (self.half_size() * 2.0)
    }

    /// Where a world point is drawn: its pixel, and a depth from 0 at the near face to 1 at the far one.
    pub fn project(&self, point: Vec3) -> Vec3 {
        let seen = self.world_to_picture(point);
        let (near, far) = self.depth_range;
        self.drawn.ndc_to_pixel(seen.truncate() / self.half_size()).extend((seen.z - near) / (far - near))
    }

    /// The world point at a pixel and depth: the inverse of [`project`](Self::project).
    pub fn unproject(&self, window: Vec3) -> Vec3 {
        let (near, far) = self.depth_range;
        self.picture_to_world(self.pixel_to_picture(window.truncate()).extend(near + (far - near) * window.z))
    }

    /// The ray through a pixel, starting on the near face. It fails if the pixel is not finite.
    pub fn ray(&self, pixel: Vec2) -> Result<Ray, Error> {
        check::finite("pixel", pixel)?;
        // Taking the direction from the axes, not from two points, keeps it exact far from the origin.
        Ray::new(self.unproject(pixel.extend(0.0)), self.axes * -self.shear.extend(1.0))
    }

    /// Box culling: `false` means that no part of this box in the world is in view.
    pub fn may_see(&self, bounds: &Aabb) -> bool {
        self.volume.may_see(bounds, &(shear_matrix(self.shear) * self.view_matrix()))
    }

    pub(super) fn projection_for(&self, clip: ClipConvention) -> Mat4 {
        self.volume.matrix(clip) * shear_matrix(self.shear)
    }

    fn half_size(&self) -> Vec2 {
        Vec2::new(self.volume.right(), self.volume.top())
    }

    /// Picture coordinates are world units right of, above and beyond the target, after the shear.
    pub(super) fn world_to_picture(&self, point: Vec3) -> Vec3 {
        let eye = self.axes.transpose() * (point - self.target);
        (eye.truncate() - self.shear * eye.z).extend(-eye.z)
    }

    pub(super) fn picture_to_world(&self, seen: Vec3) -> Vec3 {
        self.target + self.axes * (seen.truncate() - self.shear * seen.z).extend(-seen.z)
    }

    pub(super) fn pixel_to_picture(&self, pixel: Vec2) -> Vec2 {
        self.drawn.pixel_to_ndc(pixel) * self.half_size()
    }
}
