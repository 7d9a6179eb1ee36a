//! Easing from one view to another.

use super::Camera;
use crate::Error;
use glam::{FloatExt, Vec2, Vec3};

/// A view as numbers that can be eased: the camera draws `pivot` at the pixel `anchor`, and so turns and
/// zooms about that point wherever it sits in the window.
///
/// Take one from [`Camera::pose`] or [`Camera::pose_about`], edit it, and ease toward it. The goal may
/// change on every frame.
///
/// ```
/// use projmath::{Camera, ClipConvention, Viewport, glam::Vec3};
///
/// let mut camera = Camera::orthographic(Viewport::from_size(800.0, 600.0)?, ClipConvention::OPENGL);
/// let mut now = camera.pose();
/// let mut goal = now;
/// (goal.pivot, goal.yaw, goal.field_of_view) = (Vec3::X, 1.5, 0.8);
///
/// while now != goal {
///     now = now.eased(goal, 0.1, 1.0 / 60.0);
///     camera.set_pose(now)?;
/// }
/// assert_eq!((camera.target(), camera.yaw()), (Vec3::X, 1.5));
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Pose {
    /// A point of the world.
    pub pivot: Vec3,
    /// The pixel of the window at which it is drawn.
    pub anchor: Vec2,
    /// [`Camera::yaw`]. It is never wrapped, so a turn goes the way that the numbers say.
    pub yaw: f32,
    /// [`Camera::pitch`].
    pub pitch: f32,
    /// [`Camera::roll`].
    pub roll: f32,
    /// [`Camera::shear`].
    pub shear: Vec2,
    /// [`Camera::view_size`], at the pivot.
    pub view_size: f32,
    /// [`Camera::field_of_view`].
    pub field_of_view: f32,
}

impl Pose {
    /// The pose that is `amount` of the way to `goal`: exactly this one up to 0, and `goal` from 1. The view
    /// size changes by equal ratios, so a zoom looks steady.
    #[must_use]
    pub fn lerp(self, goal: Self, amount: f32) -> Self {
        if amount >= 1.0 {
            return goal;
        }
        if amount <= 0.0 || amount.is_nan() {
            return self;
        }
        Self {
            pivot: self.pivot + (goal.pivot - self.pivot) * amount,
            anchor: self.anchor + (goal.anchor - self.anchor) * amount,
            yaw: self.yaw.lerp(goal.yaw, amount),
            pitch: self.pitch.lerp(goal.pitch, amount),
            roll: self.roll.lerp(goal.roll, amount),
            shear: self.shear + (goal.shear - self.shear) * amount,
            view_size: by_ratio(self.view_size, goal.view_size, amount),
            field_of_view: self.field_of_view.lerp(goal.field_of_view, amount),
        }
    }

    /// [`lerp`](Self::lerp), but it lands on `goal` once about half a pixel in a thousand is left. So
    /// repeated steps arrive, and `now != goal` says whether to draw another frame.
    #[must_use]
    pub fn towards(self, goal: Self, amount: f32) -> Self {
        const NEAR_ENOUGH: f32 = 5e-4;
        let next = self.lerp(goal, amount);
        // Far from the origin, rounding can swallow a whole step.
        let stalled = amount >= 1e-3 && next.gap(goal) >= self.gap(goal);
        if stalled || next.gap(goal) < NEAR_ENOUGH { goal } else { next }
    }

    /// [`towards`](Self::towards) for a frame that took `elapsed`. Half of the way is covered in each
    /// `half_life`, whatever the frame rate, and a half-life of zero cuts to the goal.
    #[must_use]
    pub fn eased(self, goal: Self, half_life: f32, elapsed: f32) -> Self {
        let left = if half_life > 0.0 { by_ratio(1.0, 0.5, elapsed / half_life) } else { 0.0 };
        self.towards(goal, 1.0 - left)
    }

    /// Roughly how far the picture has still to move, as a part of its size.
    fn gap(self, goal: Self) -> f32 {
        let angles = |pose: Self| [pose.yaw, pose.pitch, pose.roll, pose.field_of_view].into();
        let (from, to): (glam::Vec4, glam::Vec4) = (angles(self), angles(goal));
        let lengths = (self.view_size - goal.view_size).abs() + self.pivot.distance(goal.pivot);
        let turns = from.distance(to) + self.shear.distance(goal.shear);
        turns + lengths / goal.view_size + self.anchor.distance(goal.anchor) / 1000.0
    }
}

pub(super) fn by_ratio(from: f32, to: f32, amount: f32) -> f32 {
    from * Vec2::splat(to / from).powf(amount).x
}

impl Camera {
    /// The present view, about the target.
    pub fn pose(&self) -> Pose {
        Pose {
            pivot: self.target(),
            anchor: self.drawn.center(),
            yaw: self.yaw(),
            pitch: self.pitch(),
            roll: self.roll(),
            shear: self.shear(),
            view_size: self.view_size(),
            field_of_view: self.field_of_view(),
        }
    }

    /// The present view, about any point that has a pixel: one that is finite and in front of the eye.
    pub fn pose_about(&self, pivot: Vec3) -> Result<Pose, Error> {
        let unseen = Error::OutOfRange { parameter: "pivot", expected: "finite and in front of the eye" };
        let anchor = self.project(pivot).ok_or(unseen)?.truncate();
        let view_size = self.view_size() * self.lens.spread(self.world_to_picture(pivot).z) as f32;
        Ok(Pose { pivot, anchor, view_size, ..self.pose() })
    }

    /// Takes up a pose. The target comes to the pivot's depth. It fails where a field's own setter would.
    pub fn set_pose(&mut self, pose: Pose) -> Result<(), Error> {
        crate::check::finite("anchor", pose.anchor)?;
        let mut next = *self;
        next.change(|settings| {
            (settings.yaw, settings.pitch, settings.roll) = (pose.yaw, pose.pitch, pose.roll);
            (settings.target, settings.shear) = (pose.pivot, pose.shear);
            settings.field_of_view = pose.field_of_view;
            settings.resize(pose.view_size);
        })?;
        next.shift(-next.pixel_to_picture(pose.anchor))?;
        *self = next;
        Ok(())
    }
}
