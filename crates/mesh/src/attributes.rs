//! Setting and dropping attributes, and the checks that guard them.

use crate::error::require;
use crate::glam::{Vec2, Vec3, Vec4};
use crate::{Attribute, Counts, Error, Mesh, Vertex};

impl Mesh {
    /// Moves every vertex. The normals stay as they are.
    pub fn set_positions(&mut self, positions: Vec<Vec3>) -> Result<(), Error> {
        self.check_length(positions.len(), Attribute::Position)?;
        check_finite(&positions, Attribute::Position)?;
        self.positions = positions;
        Ok(())
    }

    /// Replaces the triangles, with three indices for each. The vertices stay as they are.
    ///
    /// ```
    /// use mesh::{Shape, shapes::Quad};
    ///
    /// let mut half = Quad::default().build()?;
    /// half.set_indices(&[0, 1, 2])?;
    /// assert_eq!(half.area(), 0.5);
    /// assert!(half.set_indices(&[0, 1, 4]).is_err());
    /// # Ok::<(), mesh::Error>(())
    /// ```
    pub fn set_indices(&mut self, indices: &[u32]) -> Result<(), Error> {
        let (triangles, rest) = indices.as_chunks();
        require(rest.is_empty(), "indices", "come in threes")?;
        Counts::new(0, triangles.len() as u64)?;
        check_indices(indices, 0, self.vertex_count())?;
        self.triangles = triangles.to_vec();
        Ok(())
    }

    /// Whether any vertex colour is less than opaque.
    #[cfg(any(feature = "obj", feature = "glb", feature = "ply"))]
    pub(crate) fn has_alpha(&self) -> bool {
        self.colors().is_some_and(|colors| colors.iter().any(|color| color.w < 1.0))
    }

    /// Sets one normal for each vertex, scaled to unit length.
    pub fn set_normals(&mut self, mut normals: Vec<Vec3>) -> Result<(), Error> {
        self.check_length(normals.len(), Attribute::Normal)?;
        make_unit(&mut normals)?;
        self.normals = Some(normals);
        Ok(())
    }

    /// Sets one pair of texture coordinates for each vertex.
    pub fn set_uvs(&mut self, uvs: Vec<Vec2>) -> Result<(), Error> {
        self.check_length(uvs.len(), Attribute::Uv)?;
        check_finite(&uvs, Attribute::Uv)?;
        self.uvs = Some(uvs);
        Ok(())
    }

    /// Sets one linear RGBA colour for each vertex.
    pub fn set_colors(&mut self, colors: Vec<Vec4>) -> Result<(), Error> {
        self.check_length(colors.len(), Attribute::Color)?;
        check_finite(&colors, Attribute::Color)?;
        self.colors = Some(colors);
        Ok(())
    }

    /// Gives each vertex the colour that `color` returns for it.
    ///
    /// ```
    /// use mesh::{Shape, glam::Vec3, shapes::Cuboid};
    ///
    /// let mut block = Cuboid::default().build()?;
    /// block.paint(|vertex| Vec3::splat(vertex.position.y + 0.5).extend(1.0))?;
    /// assert!(block.colors().is_some());
    /// # Ok::<(), mesh::Error>(())
    /// ```
    pub fn paint(&mut self, color: impl FnMut(Vertex) -> Vec4) -> Result<(), Error> {
        self.set_colors(self.vertices().map(color).collect())
    }

    /// Drops the normals.
    pub fn remove_normals(&mut self) {
        self.normals = None;
    }

    /// Drops the texture coordinates.
    pub fn remove_uvs(&mut self) {
        self.uvs = None;
    }

    /// Drops the colours.
    pub fn remove_colors(&mut self) {
        self.colors = None;
    }

    fn check_length(&self, found: usize, attribute: Attribute) -> Result<(), Error> {
        let expected = self.vertex_count();
        if found == expected { Ok(()) } else { Err(Error::Length { attribute, expected, found }) }
    }
}

/// Finds the first value that fails `is_good`. The usual pass has no early exit, so that it vectorises.
fn first_bad<T>(values: &[T], is_good: impl Fn(&T) -> bool) -> Option<usize> {
    if values.iter().fold(true, |all, value| all & is_good(value)) {
        return None;
    }
    values.iter().position(|value| !is_good(value))
}

pub(crate) fn check_finite<T: bytemuck::Pod>(values: &[T], attribute: Attribute) -> Result<(), Error> {
    match first_bad(bytemuck::cast_slice::<T, f32>(values), |number| number.is_finite()) {
        None => Ok(()),
        Some(number) => Err(Error::Value { attribute, vertex: number / attribute.components() }),
    }
}

/// Checks that every index is one of the `vertices` that start at `first`.
pub(crate) fn check_indices(indices: &[u32], first: u32, vertices: usize) -> Result<(), Error> {
    match first_bad(indices, |index| index.wrapping_sub(first) < vertices as u32) {
        None => Ok(()),
        Some(at) => Err(Error::Index { index: indices[at].wrapping_sub(first), vertices }),
    }
}

fn is_unit(normal: &Vec3) -> bool {
    (normal.length_squared() - 1.0).abs() < 2e-6
}

/// The direction of a finite vector of any length but zero. A unit vector keeps its bits.
pub(crate) fn unit(vector: Vec3) -> Option<Vec3> {
    if is_unit(&vector) { Some(vector) } else { vector.as_dvec3().try_normalize().map(|v| v.as_vec3()) }
}

pub(crate) fn make_unit(normals: &mut [Vec3]) -> Result<(), Error> {
    if first_bad(normals, is_unit).is_some() {
        for (vertex, normal) in normals.iter_mut().enumerate() {
            *normal = unit(*normal).ok_or(Error::Value { attribute: Attribute::Normal, vertex })?;
        }
    }
    Ok(())
}
