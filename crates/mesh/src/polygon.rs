//! Geometry of single polygons, in f64 so that no finite f32 input overflows.

use crate::glam::{DVec3, Vec3};
use std::borrow::Cow;

/// The normal of a triangle, as long as twice its area.
pub(crate) fn triangle_vector([a, b, c]: [Vec3; 3]) -> DVec3 {
    (b.as_dvec3() - a.as_dvec3()).cross(c.as_dvec3() - a.as_dvec3())
}

/// The normal of a polygon, as long as twice its area.
pub(crate) fn area_vector(mut points: impl Iterator<Item = Vec3>) -> DVec3 {
    let (Some(first), Some(mut previous)) = (points.next(), points.next()) else { return DVec3::ZERO };
    points.map(|point| triangle_vector([first, std::mem::replace(&mut previous, point), point])).sum()
}

/// A closed loop without the points that repeat their neighbour.
pub(crate) fn without_repeats<T: Copy + PartialEq>(points: &[T]) -> Cow<'_, [T]> {
    if points.first() != points.last() && points.windows(2).all(|pair| pair[0] != pair[1]) {
        return Cow::Borrowed(points);
    }
    let mut kept = points.to_vec();
    kept.dedup();
    if kept.len() > 1 && kept.first() == kept.last() {
        kept.pop();
    }
    Cow::Owned(kept)
}

/// Whether a loop turns only left round `normal`, and goes round once. Rounding on a straight run passes.
pub(crate) fn is_convex(points: &[Vec3], normal: DVec3) -> bool {
    let slack = -1e-4 * normal.length_squared();
    let count = points.len();
    (0..count).all(|i| {
        let (here, next) = (points[i], points[(i + 1) % count]);
        triangle_vector([here, next, points[(i + 2) % count]]).dot(normal) >= slack
            && triangle_vector([points[0], here, next]).dot(normal) >= slack
    })
}

/// How far along a polyline each of its `count` points is, from 0 to 1.
pub(crate) fn fractions(count: usize, point: impl Fn(usize) -> Vec3) -> Vec<f32> {
    let step = |i: usize| point(i).as_dvec3().distance(point(i.saturating_sub(1)).as_dvec3());
    let total: f64 = (0..count).map(step).sum();
    let mut covered = 0.0;
    (0..count)
        .map(|i| {
            covered += step(i);
            (covered / total) as f32
        })
        .collect()
}
