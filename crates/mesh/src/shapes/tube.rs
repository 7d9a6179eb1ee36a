use super::check;
use super::revolve::{Circle, wheel};
use crate::error::require;
use crate::glam::{DVec3, Vec2, Vec3, vec2, vec3};
use crate::polygon::fractions;
use crate::{Counts, Error, Shape, ShapeWriter};

parameters! {
    /// A round tube along a path, mitred at each bend and free of twist. It stays where the path puts it.
    ///
    /// A bend that is tight for the radius makes the tube cut through itself.
    Tube {
        /// The points of the centre line: at least two, or three for a loop.
        path: Vec<Vec3> = coil(),
        /// The radius.
        radius: f32 = 0.08,
        /// The divisions round the tube: at least 3.
        sides: u32 = 12,
        /// Whether the path returns from its last point to its first.
        looped: bool = false,
        /// Whether discs close the ends of a path that is not looped.
        caps: bool = true,
    }
}

fn coil() -> Vec<Vec3> {
    let turns = super::revolve::arc(60, 2.5).zip(0..);
    turns.map(|(around, i)| vec3(0.35 * around.y, 0.014 * i as f32 - 0.42, 0.35 * around.x)).collect()
}

impl Tube {
    /// A capped tube along this path.
    pub fn new(path: impl Into<Vec<Vec3>>, radius: f32) -> Self {
        Self { path: path.into(), radius, sides: 12, looped: false, caps: true }
    }

    /// The path, without a loop's repeat of its first point.
    fn points(&self) -> &[Vec3] {
        match &self.path[..] {
            [first, .., last] if self.looped && first == last => &self.path[..self.path.len() - 1],
            path => path,
        }
    }

    /// The directions into and out of each ring. A loop's first ring comes again at the end.
    fn bends(&self) -> impl Iterator<Item = (DVec3, DVec3)> {
        let (points, count) = (self.points(), self.points().len());
        let stretch =
            move |i: usize| (points[(i + 1) % count].as_dvec3() - points[i % count].as_dvec3()).normalize();
        (0..count + usize::from(self.looped)).map(move |i| match self.looped {
            true => (stretch(i + count - 1), stretch(i)),
            false => (stretch(i.saturating_sub(1)), stretch(i.min(count - 2))),
        })
    }
}

/// Turns a vector square to `before` until it is square to `after`, by the smallest rotation.
fn carry(vector: DVec3, (before, after): (DVec3, DVec3)) -> DVec3 {
    vector - (before + after) * (vector.dot(after) / (1.0 + before.dot(after)))
}

impl Shape for Tube {
    fn counts(&self) -> Result<Counts, Error> {
        let points = self.points();
        require(
            points.len() >= 2 + usize::from(self.looped),
            "path",
            "have two points, or three for a loop",
        )?;
        check::coordinates("path", bytemuck::cast_slice(points))?;
        check::length("radius", self.radius)?;
        require(self.bends().all(|(_, after)| after.is_finite()), "path", "not repeat a point")?;
        require(self.bends().all(|(before, after)| before.dot(after) > -0.999), "path", "not double back")?;
        let sides = check::count("sides", self.sides, 3)?;
        let rings = points.len() as u64 + u64::from(self.looped);
        let caps = if self.caps && !self.looped { 2 } else { 0 };
        Counts::new((rings + caps) * (sides + 1), (2 * (rings - 1) + caps) * sides)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let (points, bends) = (self.points(), self.bends().collect::<Vec<_>>());
        let (circle, last) = (Circle::new(self.sides), bends.len() - 1);
        let vs = fractions(bends.len(), |i| points[i % points.len()]);
        let start = bends[0].0.any_orthonormal_vector();
        // Carried round a loop, the frame comes back turned. That turn is undone evenly along the way.
        let end = bends[..last].iter().fold(start, |frame, &bend| carry(frame, bend));
        let twist = if self.looped {
            (end.cross(start).dot(bends[0].0) as f32).atan2(end.dot(start) as f32)
        } else {
            0.0
        };

        let (mut frame, mut lower) = (start, 0);
        for (i, &(before, after)) in bends.iter().enumerate() {
            let closing = self.looped && i == last;
            let (right, turn) = if closing { (start, 0.0) } else { (frame, twist * vs[i]) };
            let (centre, turn) = (points[i % points.len()], Vec2::from_angle(turn));
            let mitre = (before + after).normalize();
            let ring = circle.0.iter().map(|&(around, u)| {
                let turned = turn.rotate(around).as_dvec2();
                let outward = right * turned.x + before.cross(right) * turned.y;
                let offset = outward - before * (outward.dot(mitre) / before.dot(mitre));
                let normal = carry(outward, (before, mitre)).normalize().as_vec3();
                (centre + offset.as_vec3() * self.radius, normal, vec2(u, vs[i]))
            });
            let upper = out.vertices(ring.clone());
            if i > 0 {
                out.band(lower, upper, self.sides);
            }
            if self.caps && !self.looped && (i == 0 || i == last) {
                let facing = if i == 0 { -1.0 } else { 1.0 };
                let normal = before.as_vec3() * facing;
                let hub = out.vertex(centre, normal, Vec2::splat(0.5));
                for ((position, ..), (around, _)) in ring.zip(&circle.0).take(self.sides as usize) {
                    out.vertex(position, normal, 0.5 + *around * vec2(0.5, 0.5 * facing));
                }
                wheel(out, hub, self.sides, i == 0);
            }
            (frame, lower) = (carry(frame, (before, after)), upper);
        }
        Ok(())
    }
}
