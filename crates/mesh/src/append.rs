use crate::error::require;
use crate::glam::{Mat4, Vec2, Vec3, Vec4};
use crate::{Counts, Error, Mesh, Shape, ShapeWriter, polygon};

/// # Appending
///
/// The receiving mesh decides whether there are normals and UVs: [`Mesh::new`] keeps normals, and
/// [`Mesh::textured`] both. Colours are always kept, and vertices that have none become white.
///
/// A transform must be affine and invertible. It may mirror: faces still wind outward afterwards.
/// `color` is a linear RGBA `Vec4` for all the new vertices, or `None`.
impl Mesh {
    /// Builds a shape straight into this mesh, under a transform.
    pub fn append_shape<S: Shape + ?Sized>(
        &mut self,
        shape: &S,
        transform: &Mat4,
        color: impl Into<Option<Vec4>>,
    ) -> Result<(), Error> {
        let mut out = ShapeWriter::new(self, shape.counts()?)?;
        shape.write(&mut out)?;
        out.check()?;
        out.finish(transform, color.into(), None)
    }

    /// Copies another mesh into this one, under a transform. With no `color`, it keeps its own colours.
    ///
    /// If it lacks an attribute that this mesh has, it gets smooth normals or zero UVs.
    pub fn append(
        &mut self,
        other: &Mesh,
        transform: &Mat4,
        color: impl Into<Option<Vec4>>,
    ) -> Result<(), Error> {
        self.append_mesh(other, transform, color.into())
    }

    fn append_mesh(&mut self, other: &Mesh, transform: &Mat4, color: Option<Vec4>) -> Result<(), Error> {
        if self.normals.is_some() && other.normals.is_none() {
            let mut shaded = other.clone();
            shaded.compute_smooth_normals();
            return self.append_mesh(&shaded, transform, color);
        }
        let coming = Counts { vertices: other.vertex_count(), triangles: other.triangle_count() };
        let mut out = ShapeWriter::new(self, coming)?;
        out.mesh.positions.extend_from_slice(&other.positions);
        if let (Some(normals), Some(own)) = (&mut out.mesh.normals, other.normals()) {
            normals.extend_from_slice(own);
        }
        match (&mut out.mesh.uvs, other.uvs()) {
            (Some(uvs), Some(own)) => uvs.extend_from_slice(own),
            (Some(uvs), None) => uvs.resize(out.mesh.positions.len(), Vec2::ZERO),
            (None, _) => {}
        }
        out.triangles(other.triangles.iter().copied());
        out.finish(transform, color, other.colors())
    }

    /// Adds one flat convex polygon, whose points run counter-clockwise when seen from the front.
    ///
    /// A point that repeats the one before it is skipped, so a quad may narrow to a triangle. Points a
    /// little out of plane share the average normal. A polygon that is concave or has no area is an error.
    ///
    /// ```
    /// use mesh::{Mesh, glam::{Vec3, vec4}};
    ///
    /// let mut sail = Mesh::new();
    /// sail.append_polygon(&[Vec3::ZERO, Vec3::X, Vec3::Y], vec4(1.0, 0.9, 0.8, 1.0))?;
    /// assert_eq!(sail.normals(), Some(&[Vec3::Z; 3][..]));
    /// # Ok::<(), mesh::Error>(())
    /// ```
    pub fn append_polygon(&mut self, points: &[Vec3], color: impl Into<Option<Vec4>>) -> Result<(), Error> {
        self.append_convex(points, color.into())
    }

    fn append_convex(&mut self, points: &[Vec3], color: Option<Vec4>) -> Result<(), Error> {
        require(points.iter().all(|point| point.is_finite()), "points", "be finite")?;
        let points = polygon::without_repeats(points);
        let normal = polygon::area_vector(points.iter().copied());
        require(normal.length_squared() > 0.0, "points", "enclose an area")?;
        require(polygon::is_convex(&points, normal), "points", "form a convex polygon")?;
        let mut out = ShapeWriter::new(self, Counts::new(points.len() as u64, points.len() as u64 - 2)?)?;
        out.face(&points);
        out.check()?;
        out.finish(&Mat4::IDENTITY, color, None)
    }

    /// Joins meshes into one that has every attribute that any of them has.
    pub fn merge<'a>(parts: impl IntoIterator<Item = &'a Mesh>) -> Result<Mesh, Error> {
        let parts: Vec<&Mesh> = parts.into_iter().collect();
        let total = |count: fn(&Mesh) -> usize| parts.iter().map(|part| count(part) as u64).sum();
        let counts = Counts::new(total(Mesh::vertex_count), total(Mesh::triangle_count))?;
        let mut merged = Mesh {
            normals: parts.iter().any(|part| part.normals.is_some()).then(Vec::new),
            uvs: parts.iter().any(|part| part.uvs.is_some()).then(Vec::new),
            ..Mesh::new()
        };
        merged.reserve(counts.vertices, counts.triangles);
        for part in parts {
            merged.append_mesh(part, &Mat4::IDENTITY, None)?;
        }
        Ok(merged)
    }
}
