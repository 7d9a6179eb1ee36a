//! Box culling.
//!
//! The planes come from the volume's faces. Those taken from a projection matrix's rows lose the far one
//! to rounding once it is a million times as far as the near one.

use crate::Aabb;
use glam::{DMat4, DVec3, DVec4};

/// Six planes in eye space. A point is inside if its dot product with each is not negative.
pub(crate) struct Planes([DVec4; 6]);

impl Planes {
    /// The sides at a point are the given ones times the point's dot product with `spread`. Each pair may be
    /// in either order, and `far` may be infinite.
    pub fn new([left, right, bottom, top, near, far]: [f64; 6], spread: DVec4) -> Self {
        let pair = |axis: DVec4, a: f64, b: f64, unit: DVec4| {
            let upper = if a.max(b).is_finite() { unit * a.max(b) - axis } else { DVec4::W };
            [axis - unit * a.min(b), upper]
        };
        let [a, b] = pair(DVec4::X, left, right, spread);
        let [c, d] = pair(DVec4::Y, bottom, top, spread);
        let [e, f] = pair(DVec4::NEG_Z, near, far, DVec4::W);
        Self([a, b, c, d, e, f])
    }

    /// Whether a box is not wholly outside any one plane.
    pub fn may_see(&self, bounds: &Aabb, to_eye: &DMat4) -> bool {
        let (min, max, from_eye) = (bounds.min.as_dvec3(), bounds.max.as_dvec3(), to_eye.transpose());
        !self.0.iter().any(|&plane| {
            let plane = from_eye * plane;
            let deepest = DVec3::select(plane.truncate().cmpge(DVec3::ZERO), max, min);
            plane.dot(deepest.extend(1.0)) < 0.0
        })
    }
}
