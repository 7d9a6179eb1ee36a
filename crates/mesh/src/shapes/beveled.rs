use super::{check, revolve::arc};
use crate::error::require;
use crate::glam::{Vec2, Vec3, vec2, vec3};
use crate::polygon::{fractions, without_repeats};
use crate::{Counts, Error, Shape, ShapeWriter};

parameters! {
    /// A box centred on the origin, with its edges cut flat or rounded.
    #[derive(Copy)]
    BeveledCuboid {
        /// The extent along each axis.
        size: Vec3 = Vec3::ONE,
        /// How far the bevel reaches into each face: less than half the shortest side.
        bevel: f32 = 0.1,
        /// The strips across each edge. One is a flat chamfer; more are round and shaded smooth.
        segments: u32 = 1,
    }
}

impl BeveledCuboid {
    /// A box with a flat chamfer.
    pub fn new(size: Vec3, bevel: f32) -> Self {
        Self { size, bevel, ..Self::default() }
    }
}

impl Shape for BeveledCuboid {
    fn counts(&self) -> Result<Counts, Error> {
        check::size(self.size)?;
        check::length("bevel", self.bevel)?;
        require(self.bevel < self.size.min_element() / 2.0, "bevel", "be less than half the shortest side")?;
        let segments = check::count("segments", self.segments, 1)?;
        let (columns, rows) = (4 * (segments + 1), 2 * (segments + 1));
        let vertices = if segments == 1 { 96 } else { (columns + 1) * rows + 8 };
        Counts::new(vertices, 2 * columns * (rows - 1) - 8 * segments + 4)
    }

    // A sphere of meridians and parallels, cut into eighths that are pulled apart to the corners.
    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let quarter: Vec<Vec2> = arc(self.segments, 0.25).collect();
        let per_quarter = quarter.len();
        let (columns, rows) = (4 * per_quarter, 2 * per_quarter);
        let core = self.size / 2.0 - self.bevel;
        let point = |column: usize, row: usize| {
            let turn = [Vec2::X, Vec2::Y, Vec2::NEG_X, Vec2::NEG_Y][column / per_quarter % 4];
            let (around, side) = (turn.rotate(quarter[column % per_quarter]), turn.rotate(Vec2::ONE));
            let tilt = quarter[row % per_quarter];
            let (tilt, level) = if row < per_quarter { (-tilt.perp(), -1.0) } else { (tilt, 1.0) };
            let normal = vec3(tilt.x * around.y, tilt.y, tilt.x * around.x);
            (vec3(side.y, level, side.x) * core + normal * self.bevel, normal)
        };
        let cell = |column, row| [(column, row), (column + 1, row), (column + 1, row + 1), (column, row + 1)];
        let cells = (0..rows - 1).flat_map(|row| (0..columns).map(move |column| (column, row)));

        if self.segments == 1 {
            for (column, row) in cells {
                out.face(&without_repeats(&cell(column, row).map(|(column, row)| point(column, row).0)));
            }
        } else {
            let us = fractions(columns + 1, |column| point(column, per_quarter).0);
            for (row, v) in fractions(rows, |row| point(0, row).0).into_iter().enumerate() {
                for (column, &u) in us.iter().enumerate() {
                    let (position, normal) = point(column, row);
                    out.vertex(position, normal, vec2(u, v));
                }
            }
            for (column, row) in cells {
                let [a, b, c, d] =
                    cell(column, row).map(|(column, row)| (row * (columns + 1) + column) as u32);
                match (column + 1) % per_quarter != 0 {
                    true if row == 0 => out.triangle([a, c, d]),
                    true if row == rows - 2 => out.triangle([a, b, d]),
                    _ => out.quad([a, b, c, d]),
                }
            }
        }
        out.face(&[3, 0, 1, 2].map(|corner| point(corner * per_quarter, rows - 1).0));
        out.face(&[2, 1, 0, 3].map(|corner| point(corner * per_quarter, 0).0));
        Ok(())
    }
}
