use super::{check, revolve::Circle};
use crate::error::require;
use crate::glam::{Vec2, Vec3, vec2, vec3};
use crate::{Counts, Error, Shape, ShapeWriter};

parameters! {
    /// An upright rectangle in the XY plane, facing +Z: four vertices and six indices.
    ///
    /// The vertices run counter-clockwise from the bottom left.
    #[derive(Copy)]
    Quad {
        /// The extent along X and Y.
        size: Vec2 = Vec2::ONE,
    }
}

impl Quad {
    /// A quad of this width and height.
    pub fn new(size: Vec2) -> Self {
        Self { size }
    }
}

impl Shape for Quad {
    fn counts(&self) -> Result<Counts, Error> {
        check::size(self.size.extend(1.0))?;
        Counts::new(4, 2)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let uvs = [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y];
        let corners = uvs.map(|uv| out.vertex(((uv - 0.5) * self.size).extend(0.0), Vec3::Z, uv));
        out.quad(corners);
        Ok(())
    }
}

parameters! {
    /// A level rectangle in the XZ plane, facing +Y, cut into cells.
    #[derive(Copy)]
    Grid {
        /// The extent along X and Z.
        size: Vec2 = Vec2::ONE,
        /// The cells along X.
        columns: u32 = 8,
        /// The cells along Z.
        rows: u32 = 8,
    }
}

impl Grid {
    /// A grid of this extent and number of cells.
    pub fn new(size: Vec2, columns: u32, rows: u32) -> Self {
        Self { size, columns, rows }
    }
}

impl Shape for Grid {
    fn counts(&self) -> Result<Counts, Error> {
        check::size(self.size.extend(1.0))?;
        let (columns, rows) =
            (check::count("columns", self.columns, 1)?, check::count("rows", self.rows, 1)?);
        Counts::new((columns + 1) * (rows + 1), 2 * columns * rows)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let Self { size, columns, rows } = *self;
        let us: Vec<f32> = (0..columns + 1).map(|column| column as f32 / columns as f32).collect();
        for row in 0..=rows {
            let v = row as f32 / rows as f32;
            let z = (0.5 - v) * size.y;
            let upper =
                out.vertices(us.iter().map(|&u| (vec3((u - 0.5) * size.x, 0.0, z), Vec3::Y, vec2(u, v))));
            if row > 0 {
                out.band(upper - columns - 1, upper, columns);
            }
        }
        Ok(())
    }
}

parameters! {
    /// A level disc in the XZ plane, facing +Y.
    #[derive(Copy)]
    Disc {
        /// The radius.
        radius: f32 = 0.5,
        /// The sides of the rim: at least 3.
        segments: u32 = 32,
    }
}

impl Disc {
    /// A disc of this radius.
    pub fn new(radius: f32) -> Self {
        Self::default().radius(radius)
    }
}

impl Shape for Disc {
    fn counts(&self) -> Result<Counts, Error> {
        check::length("radius", self.radius)?;
        let segments = check::count("segments", self.segments, 3)?;
        Counts::new(segments + 1, segments)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        Circle::new(self.segments).cap(out, vec2(self.radius, 0.0), 1.0);
        Ok(())
    }
}

parameters! {
    /// A level disc with a round hole, in the XZ plane, facing +Y.
    #[derive(Copy)]
    Ring {
        /// The radius of the hole.
        inner_radius: f32 = 0.25,
        /// The radius of the rim.
        outer_radius: f32 = 0.5,
        /// The sides of each circle: at least 3.
        segments: u32 = 32,
    }
}

impl Ring {
    /// A ring between these radii.
    pub fn new(inner_radius: f32, outer_radius: f32) -> Self {
        Self { inner_radius, outer_radius, ..Self::default() }
    }
}

impl Shape for Ring {
    fn counts(&self) -> Result<Counts, Error> {
        check::length("inner_radius", self.inner_radius)?;
        check::length("outer_radius", self.outer_radius)?;
        require(self.inner_radius < self.outer_radius, "inner_radius", "be less than `outer_radius`")?;
        let segments = check::count("segments", self.segments, 3)?;
        Counts::new(2 * segments, 2 * segments)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let circle = Circle::new(self.segments);
        let [outer, inner] = [self.outer_radius, self.inner_radius]
            .map(|radius| circle.level_rim(out, vec2(radius, 0.0), 1.0, 0.5 * radius / self.outer_radius));
        let last = self.segments - 1;
        out.band(outer, inner, last);
        out.quad([outer + last, outer, inner, inner + last]);
        Ok(())
    }
}
