use super::check;
use super::revolve::{Circle, Row, arc};
use crate::error::require;
use crate::glam::{Vec2, vec2};
use crate::{Counts, Error, Shape, ShapeWriter};
use std::f32::consts::FRAC_PI_2;

/// The size of a sweep from pole to pole with `circles` rows between them.
fn globe_counts(segments: u64, circles: u64) -> Result<Counts, Error> {
    Counts::new(circles * (segments + 1) + 2 * segments, 2 * circles * segments)
}

parameters! {
    /// A sphere of meridians and parallels, with its poles on the Y axis.
    #[derive(Copy)]
    UvSphere {
        /// The radius.
        radius: f32 = 0.5,
        /// The divisions round the equator: at least 3.
        segments: u32 = 32,
        /// The divisions from pole to pole: at least 2.
        rings: u32 = 16,
    }
}

impl UvSphere {
    /// A sphere of this radius.
    pub fn new(radius: f32) -> Self {
        Self::default().radius(radius)
    }
}

impl Shape for UvSphere {
    fn counts(&self) -> Result<Counts, Error> {
        check::length("radius", self.radius)?;
        globe_counts(check::count("segments", self.segments, 3)?, check::count("rings", self.rings, 2)? - 1)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let rows = arc(self.rings, 0.5).zip(0..).map(|(direction, ring)| {
            let normal = -direction.perp();
            Row { point: normal * self.radius, normal, v: ring as f32 / self.rings as f32 }
        });
        Circle::new(self.segments).sweep(out, rows);
        Ok(())
    }
}

parameters! {
    /// A cylinder along Y with a half sphere on each end. Its full height is `length` + 2 × `radius`.
    #[derive(Copy)]
    Capsule {
        /// The radius.
        radius: f32 = 0.25,
        /// The length of the straight part. Zero gives a sphere.
        length: f32 = 0.5,
        /// The divisions round the axis: at least 3.
        segments: u32 = 32,
        /// The divisions of each end, from its rim to its pole.
        rings: u32 = 8,
    }
}

impl Capsule {
    /// A capsule whose straight part has this length.
    pub fn new(radius: f32, length: f32) -> Self {
        Self { radius, length, ..Self::default() }
    }
}

impl Shape for Capsule {
    fn counts(&self) -> Result<Counts, Error> {
        check::length("radius", self.radius)?;
        check::length_or_zero("length", self.length)?;
        let circles = 2 * check::count("rings", self.rings, 1)? - u64::from(self.length == 0.0);
        globe_counts(check::count("segments", self.segments, 3)?, circles)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let Self { radius, length, rings, .. } = *self;
        let quarter = FRAC_PI_2 * radius;
        let row = |normal: Vec2, side: f32, before: f32, ring: u32| Row {
            point: normal * radius + vec2(0.0, side * length),
            normal,
            v: (before + quarter * ring as f32 / rings as f32) / (2.0 * quarter + length),
        };
        let lower =
            arc(rings, 0.25).zip(0..).map(|(direction, ring)| row(-direction.perp(), -0.5, 0.0, ring));
        let upper =
            arc(rings, 0.25).zip(0..).map(|(direction, ring)| row(direction, 0.5, quarter + length, ring));
        Circle::new(self.segments).sweep(out, lower.chain(upper.skip(usize::from(length == 0.0))));
        Ok(())
    }
}

parameters! {
    /// A torus lying level, with the Y axis through its hole.
    #[derive(Copy)]
    Torus {
        /// The distance from the axis to the middle of the tube.
        major_radius: f32 = 0.375,
        /// The radius of the tube: less than `major_radius`.
        minor_radius: f32 = 0.125,
        /// The divisions round the axis: at least 3.
        segments: u32 = 48,
        /// The divisions round the tube: at least 3.
        sides: u32 = 24,
    }
}

impl Torus {
    /// A torus with these radii.
    pub fn new(major_radius: f32, minor_radius: f32) -> Self {
        Self { major_radius, minor_radius, ..Self::default() }
    }
}

impl Shape for Torus {
    fn counts(&self) -> Result<Counts, Error> {
        check::length("major_radius", self.major_radius)?;
        check::length("minor_radius", self.minor_radius)?;
        require(self.minor_radius < self.major_radius, "minor_radius", "be less than `major_radius`")?;
        let (segments, sides) =
            (check::count("segments", self.segments, 3)?, check::count("sides", self.sides, 3)?);
        Counts::new((segments + 1) * (sides + 1), 2 * segments * sides)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let rows = Circle::new(self.sides).0.into_iter().map(|(normal, v)| Row {
            point: vec2(self.major_radius, 0.0) + normal * self.minor_radius,
            normal,
            v,
        });
        Circle::new(self.segments).sweep(out, rows);
        Ok(())
    }
}
