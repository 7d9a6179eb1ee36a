//! Flat-faced solids that fill a box of a given size.

use super::check;
use crate::error::require;
use crate::glam::{Vec2, Vec3, vec2, vec3};
use crate::{Counts, Error, Shape, ShapeWriter};

/// Sweeps a (z, y) profile of the unit box along X. It runs counter-clockwise with z pointing right, and
/// its first point can see all the others.
fn prism(out: &mut ShapeWriter<'_>, size: Vec3, profile: &[Vec2]) {
    let at = |x: f32, point: Vec2| vec3(x, point.y, point.x) * size;
    let mut end: Vec<Vec3> = profile.iter().map(|&point| at(-0.5, point)).collect();
    out.face(&end);
    end[1..].reverse();
    end.iter_mut().for_each(|point| point.x = -point.x);
    out.face(&end);
    for (i, &from) in profile.iter().enumerate() {
        let to = profile[(i + 1) % profile.len()];
        let mut side = [at(-0.5, from), at(0.5, from), at(0.5, to), at(-0.5, to)];
        // Start on the lower edge, so that textures stand upright.
        side.rotate_left(if to.y < from.y { 2 } else { 0 });
        out.face(&side);
    }
}

fn prism_counts(size: Vec3, points: u64) -> Result<Counts, Error> {
    check::size(size)?;
    Counts::new(6 * points, 4 * points - 4)
}

parameters! {
    /// A box centred on the origin: 24 vertices and 12 triangles. Each face has the whole UV square.
    #[derive(Copy)]
    Cuboid {
        /// The extent along each axis.
        size: Vec3 = Vec3::ONE,
    }
}

impl Cuboid {
    /// A box of this size.
    pub fn new(size: Vec3) -> Self {
        Self { size }
    }
}

impl Shape for Cuboid {
    fn counts(&self) -> Result<Counts, Error> {
        prism_counts(self.size, 4)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        out.vertices(UNIT_BOX.iter().map(|&(position, normal, uv)| (position * self.size, normal, uv)));
        out.triangles(
            (0..6).flat_map(|face| [[0, 1, 2], [0, 2, 3]].map(|corners| corners.map(|i| 4 * face + i))),
        );
        Ok(())
    }
}

static UNIT_BOX: [(Vec3, Vec3, Vec2); 24] = {
    let normal_right_up = [
        (Vec3::X, Vec3::NEG_Z, Vec3::Y),
        (Vec3::NEG_X, Vec3::Z, Vec3::Y),
        (Vec3::Y, Vec3::X, Vec3::NEG_Z),
        (Vec3::NEG_Y, Vec3::X, Vec3::Z),
        (Vec3::Z, Vec3::X, Vec3::Y),
        (Vec3::NEG_Z, Vec3::NEG_X, Vec3::Y),
    ];
    let mut vertices = [(Vec3::ZERO, Vec3::ZERO, Vec2::ZERO); 24];
    let mut i = 0;
    while i < 24 {
        let (n, right, up) = normal_right_up[i / 4];
        let uv = [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y][i % 4];
        let (u, v) = (uv.x - 0.5, uv.y - 0.5);
        let position = vec3(
            0.5 * n.x + u * right.x + v * up.x,
            0.5 * n.y + u * right.y + v * up.y,
            0.5 * n.z + u * right.z + v * up.z,
        );
        vertices[i] = (position, n, uv);
        i += 1;
    }
    vertices
};

parameters! {
    /// A ramp that fills half of a box centred on the origin. It rises from +Z to its upright back at −Z.
    #[derive(Copy)]
    Wedge {
        /// The extent along each axis.
        size: Vec3 = Vec3::ONE,
    }
}

impl Wedge {
    /// A wedge of this size.
    pub fn new(size: Vec3) -> Self {
        Self { size }
    }
}

impl Shape for Wedge {
    fn counts(&self) -> Result<Counts, Error> {
        prism_counts(self.size, 3)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        prism(out, self.size, &[vec2(-0.5, -0.5), vec2(0.5, -0.5), vec2(-0.5, 0.5)]);
        Ok(())
    }
}

parameters! {
    /// A solid roof with two slopes. The ridge runs along X at `size.y`/2; the eaves are at −`size.y`/2.
    #[derive(Copy)]
    GableRoof {
        /// The extent along each axis.
        size: Vec3 = vec3(1.0, 0.5, 1.0),
    }
}

impl GableRoof {
    /// A roof of this size.
    pub fn new(size: Vec3) -> Self {
        Self { size }
    }
}

impl Shape for GableRoof {
    fn counts(&self) -> Result<Counts, Error> {
        prism_counts(self.size, 3)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        prism(out, self.size, &[vec2(-0.5, -0.5), vec2(0.5, -0.5), vec2(0.0, 0.5)]);
        Ok(())
    }
}

parameters! {
    /// A solid roof with four slopes. The ridge runs along X at `size.y`/2; the eaves are at −`size.y`/2.
    #[derive(Copy)]
    HipRoof {
        /// The extent along each axis.
        size: Vec3 = vec3(1.0, 0.5, 0.75),
        /// The ridge's length as a fraction of `size.x`, from 0 (a pyramid) to 1 (a gable roof).
        ridge: f32 = 0.4,
    }
}

impl HipRoof {
    /// A roof of this size.
    pub fn new(size: Vec3) -> Self {
        Self::default().size(size)
    }

    fn is_pyramid(&self) -> bool {
        self.ridge < check::SHORTEST
    }
}

impl Shape for HipRoof {
    fn counts(&self) -> Result<Counts, Error> {
        check::size(self.size)?;
        require((0.0..=1.0).contains(&self.ridge), "ridge", "be from 0 to 1")?;
        if self.is_pyramid() { Counts::new(16, 6) } else { Counts::new(18, 8) }
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let (ridge, slope_corners) = if self.is_pyramid() { (0.0, 3) } else { (self.ridge, 4) };
        let eave = |x: f32, z: f32| vec3(x, -0.5, z) * self.size;
        let top = |x: f32| vec3(x * ridge + 0.0, 0.5, 0.0) * self.size;
        out.face(&[eave(-0.5, -0.5), eave(0.5, -0.5), eave(0.5, 0.5), eave(-0.5, 0.5)]);
        for side in [0.5, -0.5] {
            out.face(&[eave(-side, side), eave(side, side), top(side), top(-side)][..slope_corners]);
            out.face(&[eave(side, side), eave(side, -side), top(side)]);
        }
        Ok(())
    }
}

parameters! {
    /// A solid flight of stairs in a box centred on the origin. It climbs from +Z to −Z.
    #[derive(Copy)]
    Stairs {
        /// The extent along each axis.
        size: Vec3 = Vec3::ONE,
        /// The number of steps.
        steps: u32 = 5,
    }
}

impl Stairs {
    /// A flight of this size.
    pub fn new(size: Vec3, steps: u32) -> Self {
        Self { size, steps }
    }
}

impl Shape for Stairs {
    fn counts(&self) -> Result<Counts, Error> {
        prism_counts(self.size, 2 * check::count("steps", self.steps, 1)? + 2)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let at = |back: u32, up: u32| vec2((self.steps - back) as f32, up as f32) / self.steps as f32 - 0.5;
        let mut profile = vec![at(self.steps, 0), at(0, 0)];
        profile.extend((1..=self.steps).flat_map(|step| [at(step - 1, step), at(step, step)]));
        prism(out, self.size, &profile);
        Ok(())
    }
}
