//! Which way the camera faces.

use super::{Camera, Settings};
use crate::{Error, check};
use core::f32::consts::TAU;
use glam::{Mat3, Vec2, Vec3};

/// Which way is up in the world. All of these are right-handed, and X points right in the front view.
///
/// ```
/// use projmath::{AspectPolicy, Camera, ClipConvention, UpAxis, Viewport, glam::Vec3};
///
/// // A 2D world whose coordinates are the window's pixels.
/// let mut camera = Camera::orthographic(Viewport::from_size(800.0, 600.0)?, ClipConvention::OPENGL);
/// camera.set_up_axis(UpAxis::NegativeY)?;
/// camera.set_aspect_policy(AspectPolicy::PixelsPerUnit(1.0))?;
/// camera.set_target(Vec3::new(400.0, 300.0, 0.0))?;
/// assert_eq!(camera.project(Vec3::new(200.0, 75.0, 0.0)), Some(Vec3::new(200.0, 75.0, 0.5)));
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum UpAxis {
    /// As in OpenGL and glTF. The front view looks along −Z.
    #[default]
    Y,
    /// As in CAD, maps and Blender. The front view looks along +Y, and the top view has +Y up the picture.
    Z,
    /// Y points down, as in images and most 2D games. The front view looks along +Z.
    NegativeY,
}

impl UpAxis {
    /// The unit vector that points up.
    pub const fn vector(self) -> Vec3 {
        match self {
            Self::Y => Vec3::Y,
            Self::Z => Vec3::Z,
            Self::NegativeY => Vec3::NEG_Y,
        }
    }

    /// Right, up and back in the front view.
    fn front(self) -> Mat3 {
        Mat3::from_cols(Vec3::X, self.vector(), Vec3::X.cross(self.vector()))
    }
}

/// Right, up and back.
pub(super) fn axes(settings: &Settings) -> Mat3 {
    let [[cos_yaw, sin_yaw], [cos_pitch, sin_pitch], [cos_roll, sin_roll]] =
        [settings.yaw, settings.pitch, settings.roll].map(cos_sin);
    let level = Vec3::new(cos_yaw, 0.0, -sin_yaw);
    let upright = Vec3::new(-sin_yaw * sin_pitch, cos_pitch, -cos_yaw * sin_pitch);
    let back = Vec3::new(sin_yaw * cos_pitch, sin_pitch, cos_yaw * cos_pitch);
    let (right, up) = (level * cos_roll + upright * sin_roll, upright * cos_roll - level * sin_roll);
    settings.up_axis.front() * Mat3::from_cols(right, up, back)
}

/// Exact at quarter turns, which an `f32` angle only comes near, so that axis views are truly square on.
fn cos_sin(radians: f32) -> [f32; 2] {
    let unit = Vec2::from_angle(radians);
    if unit.abs().min_element() < 1e-6 { unit.round().into() } else { unit.into() }
}

impl Camera {
    /// The unit vector toward the right of the picture. Without roll it is level.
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

    /// Looks at `target` from `eye`, with no shear. In perspective this sets the view size too, so that the
    /// eye is really there.
    ///
    /// The yaw turns by at most half a circle, and not at all for a view straight up or down. It fails if
    /// a point is not finite or the two are equal.
    pub fn look_at(&mut self, eye: Vec3, target: Vec3) -> Result<(), Error> {
        check::finite("eye", eye)?;
        check::finite("target", target)?;
        if eye == target {
            return Err(Error::Equal("eye", "target"));
        }
        let back = check::direction("eye", eye - target).map_err(|_| Error::TooFarApart("eye", "target"))?;
        let back = self.up_axis().front().transpose() * back;
        let level = Vec2::new(back.z, back.x);
        let turn = if level == Vec2::ZERO { 0.0 } else { level.to_angle() - self.yaw() };
        let whole_turns = Vec2::splat(turn / TAU).round().x;
        let growth = self.lens.eye_distance().map(|now| eye.as_dvec3().distance(target.as_dvec3()) / now);
        self.change(|settings| {
            settings.yaw += turn - whole_turns * TAU;
            settings.pitch = Vec2::new(level.length(), back.y).to_angle();
            (settings.target, settings.shear) = (target, Vec2::ZERO);
            settings.resize(settings.view_size * growth.unwrap_or(1.0) as f32);
        })
    }
}
