//! Keeping pixel art sharp: snapping, and zoom in steps.

use super::Camera;
use crate::{AspectPolicy, Error, check};
use glam::{DVec2, DVec3, Vec2, Vec3};

/// The scales at which [`Camera::zoom_by_steps`] stops, in pixels to a world unit.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum ZoomSteps {
    /// This scale times … 1/3, 1/2, 1, 2, 3 …, so that art with this many texels to a unit stays sharp.
    Integer(f32),
    /// This scale times every power of a ratio, such as 1.25 for a mouse wheel.
    Geometric {
        /// One of the scales.
        base: f32,
        /// From each scale to the next; more than 1.
        ratio: f32,
    },
}

impl ZoomSteps {
    /// The scale that is `steps` stops from `scale`. From between two stops, the first step reaches one.
    fn after(self, scale: f32, steps: i32) -> Result<f32, Error> {
        /// Nearer than this part of a step to a stop is at it.
        const GRACE: f64 = 1e-2;
        let moved = |place: f64| {
            let [below, above] = DVec2::new(place + GRACE, GRACE - place).floor().to_array();
            f64::from(steps) + if steps > 0 { below } else { -above }
        };
        let (Self::Integer(base) | Self::Geometric { base, .. }) = self;
        check::positive("base scale", base)?;
        let (base, times) = (f64::from(base), f64::from(scale) / f64::from(base));
        let scale = match self {
            Self::Integer(_) => {
                let stop = moved(if times >= 1.0 { times - 1.0 } else { 1.0 - 1.0 / times });
                if stop >= 0.0 { base * (1.0 + stop) } else { base / (1.0 - stop) }
            }
            Self::Geometric { ratio, .. } if ratio > 1.0 && ratio.is_finite() => {
                let logs = DVec2::new(times, ratio.into()).ln();
                base * DVec2::splat(ratio.into()).powf(moved(logs.x / logs.y)).x
            }
            Self::Geometric { .. } => {
                return Err(Error::OutOfRange {
                    parameter: "zoom ratio",
                    expected: "finite and more than 1",
                });
            }
        };
        if check::invertible(scale) { Ok(scale as f32) } else { Err(check::extreme("zoom")) }
    }
}

impl Camera {
    /// Whether the picture moves in whole pixels.
    pub fn pixel_snap(&self) -> bool {
        self.settings.pixel_snap
    }

    /// With snapping, the picture is moved by up to half a pixel so that the world's origin is on a pixel's
    /// corner. Tiles then keep their texels as the view scrolls, and a shadow map's edges do not crawl.
    ///
    /// The target itself is not rounded, so slow movements add up. It fails only if a matrix would overflow.
    ///
    /// ```
    /// use projmath::{AspectPolicy, Camera, ClipConvention, Viewport, glam::Vec3};
    ///
    /// let mut camera = Camera::orthographic(Viewport::from_size(801.0, 601.0)?, ClipConvention::OPENGL);
    /// camera.set_aspect_policy(AspectPolicy::PixelsPerUnit(16.0))?;
    /// camera.set_pixel_snap(true)?;
    /// assert_eq!(camera.project(Vec3::ZERO), Some(Vec3::new(401.0, 301.0, 0.5)));
    /// # Ok::<(), projmath::Error>(())
    /// ```
    pub fn set_pixel_snap(&mut self, snap: bool) -> Result<(), Error> {
        self.change(|settings| settings.pixel_snap = snap)
    }

    /// The nearest point at the same depth that is drawn on a pixel's corner: where to draw a sprite. A
    /// point that has no pixel is returned as it is.
    pub fn snap_to_pixel(&self, point: Vec3) -> Vec3 {
        let Some(window) = self.project(point) else { return point };
        self.window_to_world(window.truncate().round(), self.world_to_picture(point).z).as_vec3()
    }

    /// Zooms in by a number of stops, or out if it is negative, keeping still whatever is at `pixel`.
    ///
    /// Each stop is computed afresh, so no error builds up; under [`AspectPolicy::PixelsPerUnit`] the scale
    /// is exactly the stop's. It fails if a number is not finite or is out of its range.
    ///
    /// ```
    /// use projmath::{AspectPolicy, Camera, ClipConvention, Viewport, ZoomSteps, glam::Vec2};
    ///
    /// let mut camera = Camera::orthographic(Viewport::from_size(800.0, 600.0)?, ClipConvention::OPENGL);
    /// camera.set_aspect_policy(AspectPolicy::PixelsPerUnit(16.0))?;
    /// camera.zoom_by_steps(Vec2::new(120.0, 80.0), 2, ZoomSteps::Integer(16.0))?;
    /// assert_eq!(camera.pixels_per_unit(), Vec2::splat(48.0));
    /// # Ok::<(), projmath::Error>(())
    /// ```
    pub fn zoom_by_steps(&mut self, pixel: Vec2, steps: i32, stops: ZoomSteps) -> Result<(), Error> {
        let now = self.pixels_per_unit().y;
        let scale = stops.after(now, steps)?;
        if steps == 0 {
            return check::finite("pixel", pixel);
        }
        // A policy that rounds its scale down would show less than the frame allows.
        let mut smooth = *self;
        smooth.set_aspect_policy(self.aspect_policy().smooth())?;
        let size = self.view_size() * (smooth.pixels_per_unit().y / scale);
        self.change_about(pixel, |settings| {
            settings.view_size = size;
            if let AspectPolicy::PixelsPerUnit(exact) = &mut settings.policy {
                *exact = scale;
            }
        })
    }

    /// The step that would bring a point to a pixel's corner, if it were at the target's depth.
    pub(super) fn to_pixel_corner(self, point: Vec3) -> DVec3 {
        let pixel = self.picture_to_pixel(self.world_to_picture(point).truncate());
        self.picture_offset(self.pixels_to_units((pixel + 0.5).floor() - pixel).extend(0.0))
    }
}
