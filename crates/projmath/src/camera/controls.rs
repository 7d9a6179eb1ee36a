//! What a pointer does to the camera.

use super::{Camera, Settings};
use crate::{Error, check};
use glam::{DVec2, Vec2};

impl Camera {
    /// Drags the picture by this many pixels, so that the world at the target's depth follows the pointer.
    /// The target moves square to the line of sight. It fails if `pixels` is not finite.
    pub fn pan(&mut self, pixels: Vec2) -> Result<(), Error> {
        check::finite("pixels", pixels)?;
        self.shift(-self.pixels_to_units(pixels.as_dvec2()))
    }

    /// Adds to the yaw and the pitch, stopping the pitch at straight down and straight up. It fails if an
    /// angle is not finite.
    pub fn orbit(&mut self, yaw_radians: f32, pitch_radians: f32) -> Result<(), Error> {
        use core::f32::consts::FRAC_PI_2;
        check::finite("pitch", [pitch_radians])?;
        self.change(|settings| {
            settings.yaw += yaw_radians;
            settings.pitch = (settings.pitch + pitch_radians).clamp(-FRAC_PI_2, FRAC_PI_2);
        })
    }

    /// Magnifies the picture by `factor`, keeping still whatever is at `pixel`. The view size is divided
    /// by `factor`, which must be positive. A perspective eye moves along that pixel's ray.
    pub fn zoom_about(&mut self, pixel: Vec2, factor: f32) -> Result<(), Error> {
        check::positive("zoom factor", factor)?;
        self.set_view_size_about(pixel, self.view_size() / factor)
    }

    /// [`set_view_size`](Self::set_view_size), keeping still whatever is at `pixel`. Use it to zoom
    /// within limits.
    pub fn set_view_size_about(&mut self, pixel: Vec2, size: f32) -> Result<(), Error> {
        self.change_about(pixel, |settings| settings.resize(size))
    }

    /// Changes the scale, and moves the target to keep still whatever is at `pixel`.
    pub(super) fn change_about(
        &mut self,
        pixel: Vec2,
        edit: impl FnOnce(&mut Settings),
    ) -> Result<(), Error> {
        check::finite("pixel", pixel)?;
        let mut next = *self;
        next.change(edit)?;
        next.shift(self.pixel_to_picture(pixel) - next.pixel_to_picture(pixel))?;
        *self = next;
        Ok(())
    }

    /// Moves the target right and up by world units.
    pub(super) fn shift(&mut self, by: DVec2) -> Result<(), Error> {
        self.set_target((self.target().as_dvec3() + self.picture_offset(by.extend(0.0))).as_vec3())
    }
}
