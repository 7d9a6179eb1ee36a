use crate::attributes::check_finite;
use crate::error::require;
use crate::glam::{Vec2, Vec3, Vec4};
use crate::{Aabb, Attribute, Counts, Error};

/// Triangles that index shared vertices. Front faces wind counter-clockwise.
///
/// Every vertex has a position. Normals, UVs and colours are optional. No public call can break these
/// rules:
///
/// - an attribute that is present has one value for each vertex;
/// - every number is finite, and every normal has unit length;
/// - every index is in range, and indices come in threes;
/// - the size is within [`Mesh::MAX_VERTICES`] and [`Mesh::MAX_TRIANGLES`].
///
/// UVs have v pointing up, as in OpenGL. Colours are linear RGBA, stored exactly as given.
#[derive(Clone, Debug, PartialEq)]
pub struct Mesh {
    pub(crate) positions: Vec<Vec3>,
    pub(crate) normals: Option<Vec<Vec3>>,
    pub(crate) uvs: Option<Vec<Vec2>>,
    pub(crate) colors: Option<Vec<Vec4>>,
    pub(crate) triangles: Vec<[u32; 3]>,
}

/// A copy of one vertex, with stand-ins for the attributes that its mesh lacks.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Vertex {
    /// The position.
    pub position: Vec3,
    /// The unit normal, or zero.
    pub normal: Vec3,
    /// The texture coordinates, or zero.
    pub uv: Vec2,
    /// The linear RGBA colour, or opaque white.
    pub color: Vec4,
}

impl Default for Mesh {
    fn default() -> Self {
        Self::new()
    }
}

impl Mesh {
    /// The most triangles a mesh can hold: about 33 million.
    pub const MAX_TRIANGLES: usize = 1 << 25;
    /// The most vertices a mesh can hold: enough for every triangle to have its own three.
    pub const MAX_VERTICES: usize = 3 * Self::MAX_TRIANGLES;

    /// An empty mesh that keeps the normals and colours of what is appended to it, but not the UVs.
    pub const fn new() -> Self {
        Self {
            positions: Vec::new(),
            normals: Some(Vec::new()),
            uvs: None,
            colors: None,
            triangles: Vec::new(),
        }
    }

    /// An empty mesh that also keeps the UVs of what is appended to it.
    pub fn textured() -> Self {
        Self { uvs: Some(Vec::new()), ..Self::new() }
    }

    /// A mesh of bare positions, with three indices for each triangle.
    ///
    /// ```
    /// use mesh::{Mesh, glam::{Vec3, Vec4}};
    ///
    /// let mut triangle = Mesh::from_indexed(vec![Vec3::ZERO, Vec3::X, Vec3::Y], &[0, 1, 2])?;
    /// triangle.set_colors(vec![Vec4::ONE; 3])?;
    /// assert!(Mesh::from_indexed(vec![Vec3::ZERO], &[0, 1, 2]).is_err());
    /// # Ok::<(), mesh::Error>(())
    /// ```
    pub fn from_indexed(positions: Vec<Vec3>, indices: &[u32]) -> Result<Self, Error> {
        Counts::new(positions.len() as u64, 0)?;
        check_finite(&positions, Attribute::Position)?;
        let mut mesh = Self { positions, normals: None, ..Self::new() };
        mesh.set_indices(indices)?;
        Ok(mesh)
    }

    /// Indexes a triangle soup: three positions for each triangle, of which equal ones become one vertex.
    ///
    /// For a soup with more attributes, use [`Mesh::from_indexed`] with the indices 0, 1, 2 and so on, set
    /// the attributes, and call [`Mesh::weld_exact`].
    pub fn from_soup(corners: &[Vec3]) -> Result<Self, Error> {
        require(corners.len().is_multiple_of(3), "corners", "come in threes")?;
        Counts::new(corners.len() as u64, corners.len() as u64 / 3)?;
        check_finite(corners, Attribute::Position)?;
        let classes = crate::ops::position_classes(corners, corners.len() / 3);
        Ok(Self {
            positions: gather(corners, &classes.firsts),
            normals: None,
            uvs: None,
            colors: None,
            triangles: classes.of.as_chunks().0.to_vec(),
        })
    }

    /// The number of vertices stored.
    pub fn vertex_count(&self) -> usize {
        self.positions.len()
    }

    /// The number of triangles.
    pub fn triangle_count(&self) -> usize {
        self.triangles.len()
    }

    /// Whether there are no triangles.
    pub fn is_empty(&self) -> bool {
        self.triangles.is_empty()
    }

    /// The position of each vertex.
    pub fn positions(&self) -> &[Vec3] {
        &self.positions
    }

    /// The unit normal of each vertex.
    pub fn normals(&self) -> Option<&[Vec3]> {
        self.normals.as_deref()
    }

    /// The texture coordinates of each vertex.
    pub fn uvs(&self) -> Option<&[Vec2]> {
        self.uvs.as_deref()
    }

    /// The linear RGBA colour of each vertex.
    pub fn colors(&self) -> Option<&[Vec4]> {
        self.colors.as_deref()
    }

    /// The index buffer: three indices for each triangle.
    pub fn indices(&self) -> &[u32] {
        self.triangles.as_flattened()
    }

    /// The same indices, triangle by triangle.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// Each vertex with all its attributes, for packing into a vertex format of your own.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = Vertex> + '_ {
        (0..self.positions.len()).map(|i| Vertex {
            position: self.positions[i],
            normal: self.normals.as_ref().map_or(Vec3::ZERO, |normals| normals[i]),
            uv: self.uvs.as_ref().map_or(Vec2::ZERO, |uvs| uvs[i]),
            color: self.colors.as_ref().map_or(Vec4::ONE, |colors| colors[i]),
        })
    }

    /// The smallest axis-aligned box round the vertices, if there are any.
    pub fn bounds(&self) -> Option<Aabb> {
        Aabb::from_points(self.positions.iter().copied())
    }

    /// Removes all vertices and triangles, but keeps the memory and the choice of attributes.
    pub fn clear(&mut self) {
        self.truncate(0, 0);
    }

    /// Makes room for this many more vertices and triangles, up to the size limits.
    pub fn reserve(&mut self, vertices: usize, triangles: usize) {
        let vertices = vertices.min(Self::MAX_VERTICES);
        self.positions.reserve(vertices);
        self.normals.iter_mut().for_each(|normals| normals.reserve(vertices));
        self.uvs.iter_mut().for_each(|uvs| uvs.reserve(vertices));
        self.colors.iter_mut().for_each(|colors| colors.reserve(vertices));
        self.triangles.reserve(triangles.min(Self::MAX_TRIANGLES));
    }

    pub(crate) fn truncate(&mut self, vertices: usize, triangles: usize) {
        self.positions.truncate(vertices);
        self.normals.iter_mut().for_each(|normals| normals.truncate(vertices));
        self.uvs.iter_mut().for_each(|uvs| uvs.truncate(vertices));
        self.colors.iter_mut().for_each(|colors| colors.truncate(vertices));
        self.triangles.truncate(triangles);
    }

    pub(crate) fn corners(&self, [a, b, c]: [u32; 3]) -> [Vec3; 3] {
        [self.positions[a as usize], self.positions[b as usize], self.positions[c as usize]]
    }

    /// The index buffer with equal positions numbered as one point, and how many points there are.
    pub(crate) fn corner_points(&self) -> (Vec<u32>, usize) {
        let points = crate::ops::position_classes(&self.positions, self.triangle_count());
        (gather(&points.of, self.indices()), points.firsts.len())
    }

    /// A mesh whose vertex `i` is this one's vertex `sources[i]`.
    pub(crate) fn select(&self, sources: &[u32], triangles: Vec<[u32; 3]>) -> Self {
        Self {
            positions: gather(&self.positions, sources),
            normals: self.normals().map(|normals| gather(normals, sources)),
            uvs: self.uvs().map(|uvs| gather(uvs, sources)),
            colors: self.colors().map(|colors| gather(colors, sources)),
            triangles,
        }
    }

    /// Makes vertex `i` a copy of vertex `sources[i]`. The indices must already use the new numbers.
    pub(crate) fn keep_vertices(&mut self, sources: &[u32]) {
        let triangles = std::mem::take(&mut self.triangles);
        *self = self.select(sources, triangles);
    }
}

pub(crate) fn gather<T: Copy>(values: &[T], sources: &[u32]) -> Vec<T> {
    sources.iter().map(|&i| values[i as usize]).collect()
}
