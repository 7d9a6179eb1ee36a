//! What the user sets, one value at a time.

use super::depth::Depth;
use super::{Camera, StandardView, UpAxis};
use crate::{AspectPolicy, ClipConvention, Error, Viewport, check};
use core::f32::consts::PI;
use glam::{Vec2, Vec3};

/// Its fields' names are those of a saved camera.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(super) struct Settings {
    pub target: Vec3,
    pub yaw: f32,
    pub pitch: f32,
    pub roll: f32,
    pub up_axis: UpAxis,
    pub shear: Vec2,
    pub view_size: f32,
    pub field_of_view: f32,
    pub frame_aspect: f32,
    pub depth: Depth,
    pub policy: AspectPolicy,
    pub pixel_snap: bool,
    pub clip: ClipConvention,
    pub viewport: Viewport,
}

impl Settings {
    pub fn new(viewport: Viewport, clip: ClipConvention) -> Self {
        Self {
            target: Vec3::ZERO,
            yaw: 0.0,
            pitch: 0.0,
            roll: 0.0,
            up_axis: UpAxis::Y,
            shear: Vec2::ZERO,
            view_size: 2.0,
            field_of_view: 0.0,
            frame_aspect: 1.0,
            depth: Depth::between(-1000.0, 1000.0),
            policy: AspectPolicy::Contain,
            pixel_snap: false,
            clip,
            viewport,
        }
    }

    pub fn check(&self) -> Result<(), Error> {
        check::finite("target", self.target)?;
        check::finite("yaw", [self.yaw])?;
        check::finite("pitch", [self.pitch])?;
        check::finite("roll", [self.roll])?;
        check::finite("shear", self.shear)?;
        check::positive("view size", self.view_size)?;
        check::positive("frame aspect", self.frame_aspect)?;
        if !(0.0..PI).contains(&self.field_of_view) {
            return Err(Error::OutOfRange {
                parameter: "field of view",
                expected: "at least 0 and less than π radians",
            });
        }
        self.depth.check()
    }

    /// Sets the view size, and the scale of a policy that would ignore it.
    pub fn resize(&mut self, size: f32) {
        if let AspectPolicy::PixelsPerUnit(scale) = &mut self.policy {
            *scale *= self.view_size / size;
        }
        self.view_size = size;
    }
}

impl Camera {
    /// The point in the middle of the picture, which the camera orbits.
    pub fn target(&self) -> Vec3 {
        self.settings.target
    }

    /// Sets the [target](Self::target), which must be finite.
    pub fn set_target(&mut self, target: Vec3) -> Result<(), Error> {
        self.change(|settings| settings.target = target)
    }

    /// The turn about the up axis, in radians: with Y up, 0 looks from +Z and π/2 from +X. It is never
    /// wrapped, so it can be eased.
    pub fn yaw(&self) -> f32 {
        self.settings.yaw
    }

    /// Sets the [yaw](Self::yaw) to any finite angle.
    pub fn set_yaw(&mut self, radians: f32) -> Result<(), Error> {
        self.change(|settings| settings.yaw = radians)
    }

    /// The angle above the ground, in radians: 0 looks level and π/2 straight down.
    pub fn pitch(&self) -> f32 {
        self.settings.pitch
    }

    /// Sets the [pitch](Self::pitch) to any finite angle. Past ±π/2 the picture is upside down.
    pub fn set_pitch(&mut self, radians: f32) -> Result<(), Error> {
        self.change(|settings| settings.pitch = radians)
    }

    /// The camera's counter-clockwise turn about its line of sight, in radians. The world seems to turn
    /// clockwise.
    pub fn roll(&self) -> f32 {
        self.settings.roll
    }

    /// Sets the [roll](Self::roll) to any finite angle.
    pub fn set_roll(&mut self, radians: f32) -> Result<(), Error> {
        self.change(|settings| settings.roll = radians)
    }

    /// Which way is up in the world.
    pub fn up_axis(&self) -> UpAxis {
        self.settings.up_axis
    }

    /// Sets the [up axis](Self::up_axis) and keeps the angles. It fails only if a matrix would overflow.
    pub fn set_up_axis(&mut self, axis: UpAxis) -> Result<(), Error> {
        self.change(|settings| settings.up_axis = axis)
    }

    /// How far right and up a point is drawn for each unit that it lies beyond the target. It is zero
    /// unless the view is oblique.
    pub fn shear(&self) -> Vec2 {
        self.settings.shear
    }

    /// Sets the [shear](Self::shear), which must be finite.
    pub fn set_shear(&mut self, shear: Vec2) -> Result<(), Error> {
        self.change(|settings| settings.shear = shear)
    }

    /// Sets the yaw, pitch and shear to those of a named view, with no roll. It fails only if a matrix
    /// would overflow.
    pub fn set_standard_view(&mut self, view: StandardView) -> Result<(), Error> {
        self.change(|settings| {
            (settings.yaw, settings.pitch, settings.roll) = (view.yaw(), view.pitch(), 0.0);
            settings.shear = view.shear();
        })
    }

    /// The zoom: the height, in world units at the target, of the frame that the [`AspectPolicy`] fits to
    /// the viewport. Under [`Contain`](AspectPolicy::Contain) a square frame spans the shorter side.
    pub fn view_size(&self) -> f32 {
        self.settings.view_size
    }

    /// Sets the [view size](Self::view_size), which must be positive. In perspective that moves the eye.
    /// Under [`AspectPolicy::PixelsPerUnit`] this and every other zoom scale the policy's number to match.
    pub fn set_view_size(&mut self, size: f32) -> Result<(), Error> {
        self.change(|settings| settings.resize(size))
    }

    /// The angle, in radians, that the frame's height takes up as seen from the eye; under
    /// [`AspectPolicy::PixelsPerUnit`], the viewport's height. Zero is orthographic, and so is anything
    /// below a millionth of a radian.
    pub fn field_of_view(&self) -> f32 {
        self.settings.field_of_view
    }

    /// Sets the [field of view](Self::field_of_view), from 0 up to but not including π. The eye moves so
    /// that whatever is as far away as the target keeps its place and size in the picture.
    pub fn set_field_of_view(&mut self, radians: f32) -> Result<(), Error> {
        self.change(|settings| settings.field_of_view = radians)
    }

    /// The frame's width ÷ height; 1 by default.
    pub fn frame_aspect(&self) -> f32 {
        self.settings.frame_aspect
    }

    /// Sets the [frame's aspect](Self::frame_aspect), which must be positive.
    pub fn set_frame_aspect(&mut self, aspect: f32) -> Result<(), Error> {
        self.change(|settings| settings.frame_aspect = aspect)
    }

    /// How the frame is fitted to the viewport.
    pub fn aspect_policy(&self) -> AspectPolicy {
        self.settings.policy
    }

    /// Sets the [aspect policy](Self::aspect_policy). It fails where [`AspectPolicy::apply`] does.
    pub fn set_aspect_policy(&mut self, policy: AspectPolicy) -> Result<(), Error> {
        self.change(|settings| settings.policy = policy)
    }

    /// The clip space of the projection matrix. Pixels, rays and fitting do not depend on it.
    pub fn clip_convention(&self) -> ClipConvention {
        self.settings.clip
    }

    /// The same view for another graphics API, as when a saved camera is loaded.
    #[must_use]
    pub fn with_clip_convention(mut self, clip: ClipConvention) -> Self {
        self.settings.clip = clip;
        self
    }

    /// The part of the window that the camera was given.
    pub fn viewport(&self) -> Viewport {
        self.settings.viewport
    }

    /// Sets the [viewport](Self::viewport) and corrects the aspect. It fails only if a matrix would overflow.
    pub fn set_viewport(&mut self, viewport: Viewport) -> Result<(), Error> {
        self.change(|settings| settings.viewport = viewport)
    }

    /// The part of the window to draw in: the viewport, less a letterbox's bars.
    pub fn drawn_viewport(&self) -> Viewport {
        self.drawn
    }
}
