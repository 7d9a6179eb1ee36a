//! What a pointer does to the camera.

use super::OrthoCamera;
use crate::{Error, check};
use glam::Vec2;

impl OrthoCamera {
    /// Drags the picture by this many pixels, so that the world follows the pointer. The target moves
    /// square to the line of sight. It fails if `pixels` is not finite.
    pub fn pan(&mut self, pixels: Vec2) -> Result<(), Error> {
        check::finite("pixels", pixels)?;
        self.shift(pixels * Vec2::new(-1.0, 1.0) / self.pixels_per_unit())
    }

    /// Adds to the yaw and the pitch, stopping the pitch at straight down and straight up. It fails if an
    /// angle is not finite.
    pub fn orbit(&mut self, yaw_radians: f32, pitch_radians: f32) -> Result<(), Error> {
        use core::f32::consts::FRAC_PI_2;
        check::finite("pitch", [pitch_radians])?;
        self.change(|camera| {
            camera.yaw += yaw_radians;
            camera.pitch = (camera.pitch + pitch_radians).clamp(-FRAC_PI_2, FRAC_PI_2);
        })
    }

    /// Magnifies the picture by `factor`, keeping still whatever is at `pixel`. The view size is divided
    /// by `factor`, which must be positive.
    pub fn zoom_about(&mut self, pixel: Vec2, factor: f32) -> Result<(), Error> {
        check::positive("zoom factor", factor)?;
        self.set_view_size_about(pixel, self.view_size / factor)
    }

    /// [`set_view_size`](Self::set_view_size), keeping still whatever is at `pixel`. Use it to zoom
    /// within limits.
    pub fn set_view_size_about(&mut self, pixel: Vec2, size: f32) -> Result<(), Error> {
        check::finite("pixel", pixel)?;
        let mut next = *self;
        next.set_view_size(size)?;
        next.shift(self.pixel_to_picture(pixel) - next.pixel_to_picture(pixel))?;
        *self = next;
        Ok(())
    }

    /// Moves the target right and up by world units.
    fn shift(&mut self, by: Vec2) -> Result<(), Error> {
        self.set_target(self.picture_to_world(by.extend(0.0)))
    }
}
