//! The way between the world and pixels.

use super::Camera;
use crate::{Aabb, AspectPolicy, Error, Ray, check};
use glam::{DVec2, DVec3, Vec2, Vec3};

/// Pixels count down, and picture coordinates up.
const FLIP_Y: DVec2 = DVec2::new(1.0, -1.0);

impl Camera {
    /// How many pixels a world unit covers at the target, across and up. The two differ only when
    /// stretched.
    pub fn pixels_per_unit(&self) -> Vec2 {
        match self.aspect_policy() {
            AspectPolicy::PixelsPerUnit(scale) => Vec2::splat(scale),
            _ => self.scale().as_vec2(),
        }
    }

    /// Where a world point is drawn: its pixel, and a depth from 0 at the near face to 1 at the far one.
    ///
    /// A point that is level with or behind a perspective eye, or is not finite, has no pixel.
    pub fn project(&self, point: Vec3) -> Option<Vec3> {
        let seen = self.world_to_picture(point);
        Some(self.picture_to_window(seen))
            .filter(|window| self.lens.spread(seen.z) > 0.0 && window.is_finite())
    }

    /// The world point at a pixel and depth: the inverse of [`project`](Self::project). There is none on
    /// or past an infinite far face.
    pub fn unproject(&self, window: Vec3) -> Option<Vec3> {
        let fraction = f64::from(window.z);
        self.point_at(window.truncate(), self.lens.depth_at(fraction, 1.0 - fraction))
    }

    /// The world point that was drawn at a pixel, from the value that it left in the depth buffer, which
    /// runs from 0 to 1 under every convention and may be reversed.
    ///
    /// ```
    /// use projmath::{Camera, ClipConvention, Viewport, glam::Vec3};
    ///
    /// let clip = ClipConvention::VULKAN.reversed_depth();
    /// let mut camera = Camera::perspective(Viewport::from_size(800.0, 600.0)?, clip, 1.0)?;
    /// camera.set_clip_distances(0.01, f32::INFINITY)?;
    ///
    /// let hill = Vec3::new(300.0, 200.0, -90_000.0);
    /// let drawn = (camera.window_matrix() * camera.view_projection_matrix()).project_point3(hill);
    /// assert!(camera.unproject_depth(drawn.truncate(), drawn.z).unwrap().distance(hill) < 0.05);
    /// assert_eq!(camera.unproject_depth(drawn.truncate(), clip.clear_depth()), None);
    /// # Ok::<(), projmath::Error>(())
    /// ```
    pub fn unproject_depth(&self, pixel: Vec2, buffer_value: f32) -> Option<Vec3> {
        let (value, clear) = (f64::from(buffer_value), self.clip_convention().clear_depth());
        let (fraction, left) = if clear == 0.0 { (1.0 - value, value) } else { (value, 1.0 - value) };
        self.point_at(pixel, self.lens.depth_at(fraction, left))
    }

    /// The ray through a pixel, starting on the near face. It fails if the pixel is not finite.
    pub fn ray(&self, pixel: Vec2) -> Result<Ray, Error> {
        check::finite("pixel", pixel)?;
        // Taking the direction from the axes, not from two points, keeps it exact far from the origin.
        let heading = (self.pixel_to_picture(pixel) * self.lens.spread_rate()).extend(1.0);
        Ray::from_f64(self.window_to_world(pixel, self.lens.near), self.picture_offset(heading))
    }

    /// The point of an endless plane, such as the ground, that is under a pixel. Unlike a
    /// [ray](Self::ray), it also finds the plane where that is in front of the near face.
    ///
    /// There is none if the plane is seen edge on, or the pixel is past its horizon.
    pub fn pick_plane(&self, pixel: Vec2, point: Vec3, normal: Vec3) -> Option<Vec3> {
        let ray = self.ray(pixel).ok()?;
        let picked = ray.at_f64(ray.distance_to_plane(point, normal));
        self.project(picked).map(|_| picked)
    }

    /// Box culling: `false` means that no part of this box in the world is in view.
    pub fn may_see(&self, bounds: &Aabb) -> bool {
        self.lens.planes().may_see(bounds, &(self.shear_matrix() * self.view_from_target()))
    }

    fn point_at(&self, pixel: Vec2, depth: f64) -> Option<Vec3> {
        let point = self.window_to_world(pixel, depth).as_vec3();
        (point.is_finite() && self.lens.spread(depth) > 0.0).then_some(point)
    }

    pub(super) fn window_to_world(&self, pixel: Vec2, depth: f64) -> DVec3 {
        self.picture_to_world((self.pixel_to_picture(pixel) * self.lens.spread(depth)).extend(depth))
    }

    pub(super) fn picture_to_window(&self, seen: DVec3) -> Vec3 {
        let pixel = self.picture_to_pixel(seen.truncate() / self.lens.spread(seen.z));
        pixel.extend(self.lens.fraction_at(seen.z)).as_vec3()
    }

    pub(super) fn world_to_picture(&self, point: Vec3) -> DVec3 {
        let eye = self.axes.as_dmat3().transpose() * (point.as_dvec3() - self.center);
        (eye.truncate() - self.shear().as_dvec2() * eye.z).extend(-eye.z)
    }

    pub(super) fn picture_to_world(&self, seen: DVec3) -> DVec3 {
        self.center + self.picture_offset(seen)
    }

    /// A step in picture coordinates, as a step in the world.
    pub(super) fn picture_offset(&self, step: DVec3) -> DVec3 {
        self.axes.as_dmat3() * (step.truncate() - self.shear().as_dvec2() * step.z).extend(-step.z)
    }

    /// What a pixel shows at the target's depth.
    pub(super) fn pixel_to_picture(&self, pixel: Vec2) -> DVec2 {
        self.pixels_to_units(pixel.as_dvec2() - self.drawn.center().as_dvec2())
    }

    pub(super) fn picture_to_pixel(&self, seen: DVec2) -> DVec2 {
        self.drawn.center().as_dvec2() + seen * self.scale() * FLIP_Y
    }

    pub(super) fn pixels_to_units(&self, pixels: DVec2) -> DVec2 {
        pixels * FLIP_Y / self.scale()
    }

    fn scale(&self) -> DVec2 {
        self.drawn.size().as_dvec2() / (self.lens.half_size * 2.0)
    }
}
