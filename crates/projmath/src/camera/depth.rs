//! Where the near and far faces go.

use super::{Camera, Lens};
use crate::{Error, check};
use glam::{Mat3, Vec3};

/// Leaves a 24-bit depth buffer a step of 1/170,000 of the target's distance, at the target.
pub(super) const NEAREST: f32 = 0.01;

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(super) struct Depth {
    /// Beyond the target.
    pub range: (f32, f32),
    /// What was last fitted. The range widens to hold it.
    pub subject: Option<Subject>,
    /// The least part of the way from the eye to the target at which the range may start.
    pub nearest: f32,
    /// In perspective, these replace all of the above. JSON has no infinity, so that is `None`.
    pub from_eye: Option<(f32, Option<f32>)>,
}

/// A box in the world, turned as the camera was when it was fitted, so that it is tight from there.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(super) struct Subject {
    pub center: Vec3,
    pub half_edges: Mat3,
}

impl Depth {
    pub fn between(near: f32, far: f32) -> Self {
        Self { range: (near, far), subject: None, nearest: NEAREST, from_eye: None }
    }

    pub fn check(&self) -> Result<(), Error> {
        check::positive("near", self.nearest)?;
        ordered(self.range.0, self.range.1)?;
        let Some((near, far)) = self.from_eye else { return Ok(()) };
        check::positive("near", near)?;
        far.map_or(Ok(()), |far| ordered(near, far))
    }

    /// The range, widened to hold the subject as seen with these axes.
    pub fn range_from(&self, target: Vec3, axes: Mat3) -> (f32, f32) {
        let Some(Subject { center, half_edges }) = self.subject else { return self.range };
        let middle = (target - center).dot(axes.z_axis);
        let reach = (half_edges.transpose() * axes.z_axis).abs().element_sum();
        (self.range.0.min(middle - reach), self.range.1.max(middle + reach))
    }

    /// Brings a perspective lens's faces in front of its eye.
    pub fn cut(&self, lens: Lens) -> Result<Lens, Error> {
        let Some(distance) = lens.eye_distance() else { return Ok(lens) };
        let (near, far) = match self.from_eye {
            Some((near, far)) => {
                (f64::from(near) - distance, far.map_or(f64::INFINITY, f64::from) - distance)
            }
            None => (lens.near.max(distance * (f64::from(self.nearest) - 1.0)), lens.far),
        };
        let mut lens = lens;
        (lens.near, lens.far) = (near, far);
        if lens.spread(near) < 1e-13 {
            return Err(Error::TooClose("near", "the eye"));
        }
        if near >= far {
            return Err(Error::OutOfRange { parameter: "far", expected: "in front of the eye" });
        }
        Ok(lens)
    }
}

fn ordered(near: f32, far: f32) -> Result<(), Error> {
    check::interval(("near", near), ("far", far))?;
    if near < far { Ok(()) } else { Err(Error::OutOfRange { parameter: "near", expected: "less than far" }) }
}

impl Camera {
    /// The distances of the near and far faces beyond the target, so `near` is usually negative.
    pub fn depth_range(&self) -> (f32, f32) {
        (self.lens.near as f32, self.lens.far as f32)
    }

    /// Sets the [depth range](Self::depth_range), in place of any fitted range or clip distances. `near`
    /// must be less than `far`; for a reversed depth buffer, see
    /// [`ClipConvention::reversed_depth`](crate::ClipConvention::reversed_depth).
    ///
    /// In perspective, the near face stays at least a hundredth of the way from the eye to the target.
    pub fn set_depth_range(&mut self, near: f32, far: f32) -> Result<(), Error> {
        self.change(|settings| settings.depth = Depth::between(near, far))
    }

    /// The distances of the near and far faces from the eye, or `None` in an orthographic view.
    pub fn clip_distances(&self) -> Option<(f32, f32)> {
        let distance = self.lens.eye_distance()?;
        Some(((self.lens.near + distance) as f32, (self.lens.far + distance) as f32))
    }

    /// Fixes the [clip distances](Self::clip_distances), as `gluPerspective` does. They apply whenever the
    /// view is in perspective. `near` must be positive and less than `far`, which may be `f32::INFINITY`.
    pub fn set_clip_distances(&mut self, near: f32, far: f32) -> Result<(), Error> {
        self.change(|settings| settings.depth.from_eye = Some((near, (far != f32::INFINITY).then_some(far))))
    }
}
