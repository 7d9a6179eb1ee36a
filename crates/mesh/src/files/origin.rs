//! Keeping the detail of models that lie far from zero.

use super::Warnings;
use crate::glam::{DVec3, Vec3};
use std::fmt;

/// A round point near the middle of `points` if they are far from zero for their spread, and otherwise zero.
pub(crate) fn choose(points: impl Iterator<Item = DVec3>) -> DVec3 {
    let (low, high) =
        points.fold((DVec3::INFINITY, DVec3::NEG_INFINITY), |(low, high), p| (low.min(p), high.max(p)));
    let (middle, size) = (low.midpoint(high), (high - low).max_element());
    let distance = middle.abs().max_element();
    // Most callers never look at the origin, so an ordinary model beside zero must not get one.
    let is_far = distance > 4096.0 * size || (distance > 16.0 * size && distance > 4096.0);
    if !is_far || size <= 0.0 {
        return DVec3::ZERO;
    }
    if size < 1e-3 {
        return middle;
    }
    let mut step = 1.0;
    while step * 10.0 <= size {
        step *= 10.0;
    }
    (middle / step).round() * step + 0.0
}

pub(crate) fn relative(points: &[DVec3], origin: DVec3) -> Vec<Vec3> {
    points.iter().map(|&point| (point - origin).as_vec3()).collect()
}

/// Whether rounding has changed some edge by more than a tenth of its length.
pub(crate) fn distorts(exact: &[DVec3], rounded: &[Vec3], mut edges: impl Iterator<Item = [u32; 2]>) -> bool {
    /// Smaller errors are the noise between near-duplicate points. Below `NEAR`, no error reaches it.
    const NOISE: f64 = 2e-4;
    const NEAR: f32 = 1024.0;
    rounded.iter().any(|point| point.abs().max_element() > NEAR)
        && edges.any(|edge| {
            let [a, b] = edge.map(|end| end as usize);
            let (before, after) = (exact[a] - exact[b], rounded[a].as_dvec3() - rounded[b].as_dvec3());
            before.distance(after) > NOISE.max(0.1 * before.length())
        })
}

/// An origin for `points`, and the points relative to it.
pub(crate) fn localize(
    points: &[DVec3],
    edges: impl Iterator<Item = [u32; 2]>,
    warnings: &mut Warnings,
) -> (DVec3, Vec<Vec3>) {
    let origin = choose(points.iter().copied());
    let local = relative(points, origin);
    if distorts(points, &local, edges) {
        warnings.add(DISTORTED);
    }
    (origin, local)
}

pub(crate) const DISTORTED: &str = "the smallest faces lose their shape, as the model is too wide for f32";

/// `origin + offset`, with no more decimals than it takes to get `offset` back.
pub(crate) fn place(origin: f64, offset: f32) -> f64 {
    let exact = origin + f64::from(offset);
    let scales = std::iter::successors(Some(1.0), |scale| Some(scale * 10.0)).take(16);
    let mut roundings = scales.map(|scale| (exact * scale).round() / scale);
    roundings.find(|rounded| (rounded - origin) as f32 == offset).unwrap_or(exact) + 0.0
}

/// Prints a position's place in the world as `x y z`.
pub(crate) struct Placed(pub DVec3, pub Vec3);

impl fmt::Display for Placed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(origin, offset) = *self;
        if origin == DVec3::ZERO {
            return write!(f, "{} {} {}", offset.x + 0.0, offset.y + 0.0, offset.z + 0.0);
        }
        let [x, y, z] = [0, 1, 2].map(|axis| place(origin[axis], offset[axis]));
        write!(f, "{x} {y} {z}")
    }
}
