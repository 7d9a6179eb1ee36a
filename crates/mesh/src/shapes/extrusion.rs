use super::{check, outline::Outline, revolve::arc};
use crate::glam::{DVec2, Vec2, Vec3, vec2};
use crate::polygon::fractions;
use crate::{Counts, Error, Shape, ShapeWriter};

parameters! {
    /// A polygon in the XY plane, thickened along Z from −`depth`/2 to `depth`/2, with flat sides.
    ///
    /// The polygon may be concave and have holes, and each loop may run either way. Loops must not cross
    /// or touch, and have at most 32,768 points in all.
    Extrusion {
        /// The outer loop.
        outline: Vec<Vec2> = star(5, 0.5, 0.26),
        /// Loops cut out of it.
        holes: Vec<Vec<Vec2>> = vec![star(6, 0.12, 0.12)],
        /// The extent along Z. Zero gives just the polygon, facing +Z.
        depth: f32 = 0.2,
    }
}

fn star(tips: u32, outer: f32, inner: f32) -> Vec<Vec2> {
    let radii = [outer, inner].into_iter().cycle().take(2 * tips as usize);
    arc(2 * tips, 1.0).zip(radii).map(|(direction, radius)| direction.perp() * radius).collect()
}

impl Extrusion {
    /// A solid with this outline and no holes.
    pub fn new(outline: impl Into<Vec<Vec2>>, depth: f32) -> Self {
        Self { outline: outline.into(), holes: Vec::new(), depth }
    }

    /// Adds one hole.
    #[must_use]
    pub fn hole(mut self, hole: impl Into<Vec<Vec2>>) -> Self {
        self.holes.push(hole.into());
        self
    }
}

impl Shape for Extrusion {
    fn counts(&self) -> Result<Counts, Error> {
        check::length_or_zero("depth", self.depth)?;
        let outline = Outline::new(&self.outline, &self.holes)?;
        let (points, face) = (outline.points.len() as u64, outline.triangle_count() as u64);
        if self.depth == 0.0 {
            Counts::new(points, face)
        } else {
            Counts::new(6 * points, 2 * (face + points))
        }
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let outline = Outline::new(&self.outline, &self.holes)?;
        let triangles = outline.triangulate()?;
        let low = outline.points.iter().fold(DVec2::INFINITY, |low, &point| low.min(point));
        let high = outline.points.iter().fold(DVec2::NEG_INFINITY, |high, &point| high.max(point));
        let at = |point: DVec2, side: f32| point.as_vec2().extend(side * self.depth / 2.0);
        let mut face = |side: f32, order: [usize; 3]| {
            let uv = |point: DVec2| 0.5 + ((point - low) / (high - low) - 0.5).as_vec2() * vec2(side, 1.0);
            let first = out
                .vertices(outline.points.iter().map(|&point| (at(point, side), Vec3::Z * side, uv(point))));
            out.triangles(triangles.iter().map(|triangle| order.map(|i| first + triangle[i])));
        };
        face(1.0, [0, 1, 2]);
        if self.depth == 0.0 {
            return Ok(());
        }
        face(-1.0, [0, 2, 1]);
        for points in outline.loops() {
            let point = |i: usize| points[i % points.len()];
            let us = fractions(points.len() + 1, |i| at(point(i), 0.0));
            for i in 0..points.len() {
                let normal = (point(i) - point(i + 1)).perp().normalize().as_vec2().extend(0.0);
                let corners = [(i, 0.0), (i + 1, 0.0), (i + 1, 1.0), (i, 1.0)]
                    .map(|(i, v)| out.vertex(at(point(i), 2.0 * v - 1.0), normal, vec2(us[i], v)));
                out.quad(corners);
            }
        }
        Ok(())
    }
}
