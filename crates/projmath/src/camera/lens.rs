//! The projection that both kinds of camera share.
//!
//! It works in *picture coordinates*: world units right of, above and beyond the target, after the shear.
//! Measuring from the target rather than from the eye keeps it exact as the eye recedes to infinity.

use crate::planes::Planes;
use crate::{ClipConvention, ViewVolume};
use glam::{DMat4, DVec2, DVec4, Vec2};

/// Below this many radians no pixel can show the perspective, and `f32` matrices could not hold the eye.
const LEAST_FIELD_OF_VIEW: f32 = 1e-6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Lens {
    /// Half of what is in view at the target.
    pub half_size: DVec2,
    /// Clip space's w at the target: the eye's distance, or 1 without perspective.
    target_w: f64,
    /// How fast w grows with depth: 1, or 0 without perspective.
    w_slope: f64,
    pub near: f64,
    /// It may be infinite in perspective.
    pub far: f64,
}

impl Lens {
    pub fn new(volume: &ViewVolume, frame_height: f32, field_of_view: f32) -> Self {
        let (target_w, w_slope) = if field_of_view < LEAST_FIELD_OF_VIEW {
            (1.0, 0.0)
        } else {
            let half_angle = Vec2::from_angle(field_of_view * 0.5).as_dvec2();
            (f64::from(frame_height) * 0.5 * half_angle.x / half_angle.y, 1.0)
        };
        let half_size = Vec2::new(volume.right(), volume.top()).as_dvec2();
        Self { half_size, target_w, w_slope, near: volume.near().into(), far: volume.far().into() }
    }

    pub fn eye_distance(&self) -> Option<f64> {
        (self.w_slope > 0.0).then_some(self.target_w)
    }

    /// How far eye space's origin is behind the target.
    pub fn setback(&self) -> f64 {
        self.target_w * self.w_slope
    }

    /// How many times as much is in view at this depth as at the target. It is zero at the eye.
    pub fn spread(&self, depth: f64) -> f64 {
        1.0 + depth * self.spread_rate()
    }

    pub fn spread_rate(&self) -> f64 {
        self.w_slope / self.target_w
    }

    /// The far face's spread for each unit that it lies beyond the near one.
    fn depth_gain(&self) -> f64 {
        if self.far.is_finite() { self.spread(self.far) / (self.far - self.near) } else { self.spread_rate() }
    }

    /// From 0 at the near face to 1 at the far one, as a depth buffer counts.
    pub fn fraction_at(&self, depth: f64) -> f64 {
        (depth - self.near) * self.depth_gain() / self.spread(depth)
    }

    /// The inverse of `fraction_at`. It takes what is left to the far face too, as that is all that a
    /// reversed buffer holds of a distant point.
    pub fn depth_at(&self, fraction: f64, left: f64) -> f64 {
        let weight = left * self.depth_gain() + fraction * self.spread(self.near) / (self.far - self.near);
        self.near + fraction * self.spread(self.near) / weight
    }

    /// From sheared eye space to clip space.
    pub fn matrix(&self, clip: ClipConvention) -> DMat4 {
        let [top_y, near_z, far_z] = [clip.top_y(), clip.near_z(), clip.far_z()].map(f64::from);
        let w = DVec4::new(0.0, 0.0, -self.w_slope, self.target_w - self.setback());
        let beyond_near = DVec4::new(0.0, 0.0, -1.0, -self.setback() - self.near);
        let gain = if self.far.is_finite() { self.depth_gain() * self.target_w } else { 1.0 };
        let scale = self.target_w / self.half_size;
        let z = w * near_z + beyond_near * ((far_z - near_z) * gain);
        DMat4::from_cols(DVec4::X * scale.x, DVec4::Y * (scale.y * top_y), z, w).transpose()
    }

    /// The faces, in sheared eye space with its origin at the target.
    pub fn planes(&self) -> Planes {
        let DVec2 { x, y } = self.half_size;
        Planes::new([-x, x, -y, y, self.near, self.far], DVec4::new(0.0, 0.0, -self.spread_rate(), 1.0))
    }
}
