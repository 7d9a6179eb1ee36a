use super::{check, revolve::arc};
use crate::error::require;
use crate::glam::{Vec3, vec2, vec3};
use crate::{Counts, Error, Shape, ShapeWriter};
use std::f32::consts::{PI, TAU};

parameters! {
    /// A sphere of nearly equal triangles, with a vertex at each pole on the Y axis.
    ///
    /// UVs are longitude and latitude. The seam follows triangle edges, so u runs from 0 to 1.1 and a
    /// texture should repeat.
    #[derive(Copy)]
    Icosphere {
        /// The radius.
        radius: f32 = 0.5,
        /// How often the icosahedron's 20 triangles are each cut in four: at most 10.
        subdivisions: u32 = 3,
    }
}

impl Icosphere {
    /// A sphere of this radius.
    pub fn new(radius: f32) -> Self {
        Self::default().radius(radius)
    }
}

impl Shape for Icosphere {
    fn counts(&self) -> Result<Counts, Error> {
        check::length("radius", self.radius)?;
        require(self.subdivisions <= 10, "subdivisions", "be at most 10")?;
        let steps = 1 << self.subdivisions;
        Counts::new(5 * (steps + 1) * (2 * steps + 1), 20 * steps * steps)
    }

    // The icosahedron unfolds into five strips of four triangles, from pole to pole, and each is a grid.
    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let steps = 1 << self.subdivisions;
        let belt: Vec<Vec3> = (arc(10, 1.0).zip([0.5, -0.5].into_iter().cycle()))
            .map(|(direction, y)| vec3(direction.y, y, direction.x).normalize())
            .collect();
        for strip in 0..5 {
            let corner = |i: usize| belt[(2 * strip + i) % 10];
            let diamonds =
                [[Vec3::Y, corner(0), corner(2), corner(1)], [corner(2), corner(1), corner(3), -Vec3::Y]];
            let middle_u = (strip as f32 + 0.75) / 5.0;
            for row in 0..=2 * steps {
                let (diamond, j) = if row <= steps { (diamonds[0], row) } else { (diamonds[1], row - steps) };
                let upper = out.next_vertex();
                for i in 0..=steps {
                    let normal = blend(diamond, i, j, steps).normalize() + 0.0;
                    let across = vec2(normal.x, normal.z).length();
                    let u = if across == 0.0 {
                        middle_u - 0.05 * normal.y
                    } else {
                        normal.x.atan2(normal.z) / TAU
                    };
                    let uv = vec2((u + (middle_u - u).round()).max(0.0), 0.5 + normal.y.atan2(across) / PI);
                    out.vertex(normal * self.radius, normal, uv);
                }
                if row > 0 {
                    let lower = upper - steps - 1;
                    (0..steps).for_each(|i| out.quad([lower + i + 1, upper + i + 1, upper + i, lower + i]));
                }
            }
        }
        Ok(())
    }
}

/// A grid point on a pair of triangles. On an edge one weight is zero, so both sides get the same bits.
fn blend([origin, right, up, far]: [Vec3; 4], i: u32, j: u32, steps: u32) -> Vec3 {
    if i + j <= steps {
        origin * (steps - i - j) as f32 + right * i as f32 + up * j as f32
    } else {
        far * (i + j - steps) as f32 + right * (steps - j) as f32 + up * (steps - i) as f32
    }
}
