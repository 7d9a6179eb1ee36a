use crate::attributes::{check_finite, check_indices, make_unit};
use crate::error::require;
use crate::glam::{Mat4, Vec2, Vec3, Vec4};
use crate::ops::Placement;
use crate::{Attribute, Error, Mesh};

/// Anything that can write itself into a mesh. The [`shapes`](crate::shapes) module has the built-in ones.
///
/// ```
/// use mesh::{Counts, Error, Shape, ShapeWriter, glam::{Vec2, Vec3}};
///
/// struct Pennant;
///
/// impl Shape for Pennant {
///     fn counts(&self) -> Result<Counts, Error> {
///         Counts::new(3, 1)
///     }
///
///     fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
///         let corners = [Vec2::ZERO, Vec2::X, Vec2::Y].map(|p| out.vertex(p.extend(0.0), Vec3::Z, p));
///         out.triangle(corners);
///         Ok(())
///     }
/// }
///
/// assert_eq!(Pennant.build()?.area(), 0.5);
/// # Ok::<(), Error>(())
/// ```
pub trait Shape {
    /// Checks the parameters and tells the exact size, without building anything.
    fn counts(&self) -> Result<Counts, Error>;

    /// Writes the vertices and triangles. Meshes call this only after [`Shape::counts`] has succeeded.
    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error>;

    /// The shape as a mesh of its own, with normals and UVs.
    fn build(&self) -> Result<Mesh, Error> {
        let mut mesh = Mesh::textured();
        mesh.append_shape(self, &Mat4::IDENTITY, None)?;
        Ok(mesh)
    }
}

impl<S: Shape + ?Sized> Shape for Box<S> {
    fn counts(&self) -> Result<Counts, Error> {
        (**self).counts()
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        (**self).write(out)
    }
}

/// The size of a shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// The number of vertices.
    pub vertices: usize,
    /// The number of triangles. There are three times as many indices.
    pub triangles: usize,
}

impl Counts {
    /// A size, or [`Error::TooLarge`] if no mesh could hold it.
    pub fn new(vertices: u64, triangles: u64) -> Result<Self, Error> {
        if vertices > Mesh::MAX_VERTICES as u64 || triangles > Mesh::MAX_TRIANGLES as u64 {
            return Err(Error::TooLarge);
        }
        Ok(Self { vertices: vertices as usize, triangles: triangles as usize })
    }
}

/// Where a [`Shape`] writes. Its vertices are numbered from zero, and are checked once it has finished.
#[derive(Debug)]
pub struct ShapeWriter<'a> {
    // Whatever lies past `kept` is unchecked, and is cut off on drop: after an error or a panic alike.
    pub(crate) mesh: &'a mut Mesh,
    kept: Counts,
}

impl<'a> ShapeWriter<'a> {
    pub(crate) fn new(mesh: &'a mut Mesh, coming: Counts) -> Result<Self, Error> {
        let kept = Counts { vertices: mesh.vertex_count(), triangles: mesh.triangle_count() };
        let sum = |a: usize, b: usize| (a as u64).saturating_add(b as u64);
        Counts::new(sum(kept.vertices, coming.vertices), sum(kept.triangles, coming.triangles))?;
        mesh.reserve(coming.vertices, coming.triangles);
        Ok(Self { mesh, kept })
    }

    /// Adds a vertex and returns its number.
    #[inline]
    pub fn vertex(&mut self, position: Vec3, normal: Vec3, uv: Vec2) -> u32 {
        let index = self.next_vertex();
        self.mesh.positions.push(position);
        if let Some(normals) = &mut self.mesh.normals {
            normals.push(normal);
        }
        if let Some(uvs) = &mut self.mesh.uvs {
            uvs.push(uv);
        }
        index
    }

    /// Adds a triangle whose corners run counter-clockwise when seen from the front.
    #[inline]
    pub fn triangle(&mut self, corners: [u32; 3]) {
        self.triangles([corners].into_iter());
    }

    /// Adds a quadrilateral as two triangles.
    #[inline]
    pub fn quad(&mut self, [a, b, c, d]: [u32; 4]) {
        self.triangles([[a, b, c], [a, c, d]].into_iter());
    }

    #[inline]
    pub(crate) fn next_vertex(&self) -> u32 {
        (self.mesh.positions.len() - self.kept.vertices) as u32
    }

    /// Adds a run of (position, normal, UV) and returns the first one's number.
    #[inline]
    pub(crate) fn vertices(&mut self, run: impl Iterator<Item = (Vec3, Vec3, Vec2)> + Clone) -> u32 {
        let first = self.next_vertex();
        if let Some(normals) = &mut self.mesh.normals {
            normals.extend(run.clone().map(|vertex| vertex.1));
        }
        if let Some(uvs) = &mut self.mesh.uvs {
            uvs.extend(run.clone().map(|vertex| vertex.2));
        }
        self.mesh.positions.extend(run.map(|vertex| vertex.0));
        first
    }

    #[inline]
    pub(crate) fn triangles(&mut self, run: impl Iterator<Item = [u32; 3]>) {
        let base = self.kept.vertices as u32;
        let shifted =
            |[a, b, c]: [u32; 3]| [a.wrapping_add(base), b.wrapping_add(base), c.wrapping_add(base)];
        self.mesh.triangles.extend(run.map(shifted));
    }

    /// Joins two rows of `cells + 1` vertices that run left to right when seen from the front.
    pub(crate) fn band(&mut self, lower: u32, upper: u32, cells: u32) {
        let base = self.kept.vertices as u32;
        let (lower, upper) = (lower + base, upper + base);
        self.mesh.triangles.extend((0..cells).flat_map(|i| {
            [[upper + i, lower + i, upper + i + 1], [lower + i, lower + i + 1, upper + i + 1]]
        }));
    }

    /// Adds a flat polygon as a fan round its first point. Its UVs fill the unit square, with u along the
    /// first edge.
    pub(crate) fn face(&mut self, points: &[Vec3]) {
        let normal = crate::polygon::area_vector(points.iter().copied()).normalize_or_zero().as_vec3();
        let first = self.vertices(points.iter().map(|&point| (point, normal, Vec2::ZERO)));
        self.triangles((2..points.len() as u32).map(|i| [first, first + i - 1, first + i]));
        if let Some(uvs) = &mut self.mesh.uvs {
            let right = (points[1] - points[0]).normalize_or_zero();
            let flatten = |point: &Vec3| {
                let offset = *point - points[0];
                Vec2::new(offset.dot(right), offset.dot(normal.cross(right)))
            };
            let low = points.iter().map(flatten).fold(Vec2::ZERO, Vec2::min);
            let high = points.iter().map(flatten).fold(Vec2::ZERO, Vec2::max);
            let span = (high - low).max(Vec2::splat(f32::MIN_POSITIVE));
            uvs.truncate(uvs.len() - points.len());
            uvs.extend(points.iter().map(|point| (flatten(point) - low) / span));
        }
    }

    /// Checks what a shape wrote.
    pub(crate) fn check(&mut self) -> Result<(), Error> {
        let (start, written) = (self.kept.vertices, self.next_vertex() as usize);
        Counts::new(self.mesh.vertex_count() as u64, self.mesh.triangle_count() as u64)?;
        check_indices(self.mesh.triangles[self.kept.triangles..].as_flattened(), start as u32, written)?;
        if let Some(uvs) = &self.mesh.uvs {
            check_finite(&uvs[start..], Attribute::Uv)?;
        }
        self.mesh.normals.as_mut().map_or(Ok(()), |normals| make_unit(&mut normals[start..]))
    }

    /// Moves and colours what was written, and keeps it. `color` wins over `own_colors`.
    pub(crate) fn finish(
        mut self,
        transform: &Mat4,
        color: Option<Vec4>,
        own_colors: Option<&[Vec4]>,
    ) -> Result<(), Error> {
        require(color.is_none_or(Vec4::is_finite), "color", "be finite")?;
        let (start, mesh) = (self.kept, &mut *self.mesh);
        if *transform != Mat4::IDENTITY {
            Placement::new(transform)?.apply(mesh, start)?;
        }
        check_finite(&mesh.positions[start.vertices..], Attribute::Position)?;
        if color.is_some() || own_colors.is_some() || mesh.colors.is_some() {
            let colors = mesh.colors.get_or_insert_with(|| vec![Vec4::ONE; start.vertices]);
            match (color, own_colors) {
                (None, Some(own)) => colors.extend_from_slice(own),
                _ => colors.resize(mesh.positions.len(), color.unwrap_or(Vec4::ONE)),
            }
        }
        self.kept = Counts { vertices: mesh.vertex_count(), triangles: mesh.triangle_count() };
        Ok(())
    }
}

impl Drop for ShapeWriter<'_> {
    fn drop(&mut self) {
        self.mesh.truncate(self.kept.vertices, self.kept.triangles);
    }
}
