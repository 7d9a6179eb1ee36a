//! Buffers in the forms that a GPU takes.

use crate::ops::{for_each_edge, next_corner};
use crate::{Error, Mesh};
use std::fmt;

/// Index 65,535 is left free, because WebGL 2 and Metal always read it as "restart the primitive".
const MAX_U16_VERTICES: usize = u16::MAX as usize;

/// One kind of per-vertex data.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Attribute {
    /// x, y, z.
    Position,
    /// x, y, z, of unit length.
    Normal,
    /// u, v.
    Uv,
    /// Linear red, green, blue and alpha.
    Color,
}

impl Attribute {
    /// How many `f32` numbers one value has.
    pub const fn components(self) -> usize {
        match self {
            Self::Uv => 2,
            Self::Position | Self::Normal => 3,
            Self::Color => 4,
        }
    }
}

impl fmt::Display for Attribute {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Position => "position",
            Self::Normal => "normal",
            Self::Uv => "UV",
            Self::Color => "colour",
        })
    }
}

/// How [`Mesh::interleave`] lays out a vertex.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Layout {
    /// The bytes from one vertex to the next.
    pub stride: usize,
    /// The attributes that the mesh has, in the order position, normal, UV, colour.
    pub attributes: Vec<AttributeLayout>,
}

/// Where one attribute lies in an interleaved vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AttributeLayout {
    /// The attribute: [`Attribute::components`] numbers of type `f32`.
    pub attribute: Attribute,
    /// Its distance in bytes from the start of the vertex.
    pub offset: usize,
}

impl Mesh {
    /// The attributes that are present, each as a flat run of numbers.
    pub(crate) fn streams(&self) -> impl Iterator<Item = (Attribute, &[f32])> {
        [
            (Attribute::Position, Some(bytemuck::cast_slice(self.positions()))),
            (Attribute::Normal, self.normals().map(bytemuck::cast_slice)),
            (Attribute::Uv, self.uvs().map(bytemuck::cast_slice)),
            (Attribute::Color, self.colors().map(bytemuck::cast_slice)),
        ]
        .into_iter()
        .filter_map(|(attribute, numbers)| Some((attribute, numbers?)))
    }

    /// The layout of [`Mesh::interleave`]'s bytes.
    pub fn layout(&self) -> Layout {
        let mut layout = Layout { stride: 0, attributes: Vec::new() };
        for (attribute, _) in self.streams() {
            layout.attributes.push(AttributeLayout { attribute, offset: layout.stride });
            layout.stride += attribute.components() * size_of::<f32>();
        }
        layout
    }

    /// The vertex buffer: each vertex's attributes side by side, as native-endian `f32` with no padding.
    ///
    /// ```
    /// use mesh::{Shape, shapes::Quad};
    ///
    /// let quad = Quad::default().build()?;
    /// assert_eq!(quad.layout().stride, 32);
    /// assert_eq!(quad.interleave().len(), 4 * 32);
    /// # Ok::<(), mesh::Error>(())
    /// ```
    pub fn interleave(&self) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(self.vertex_count() * self.layout().stride);
        for i in 0..self.vertex_count() {
            bytes.extend_from_slice(bytemuck::bytes_of(&self.positions[i]));
            if let Some(normals) = &self.normals {
                bytes.extend_from_slice(bytemuck::bytes_of(&normals[i]));
            }
            if let Some(uvs) = &self.uvs {
                bytes.extend_from_slice(bytemuck::bytes_of(&uvs[i]));
            }
            if let Some(colors) = &self.colors {
                bytes.extend_from_slice(bytemuck::bytes_of(&colors[i]));
            }
        }
        bytes
    }

    /// The indices as `u16`, or an error with 65,536 vertices or more.
    ///
    /// Index 65,535 never appears, because WebGL 2 reads it as "restart the primitive".
    pub fn indices_u16(&self) -> Result<Vec<u16>, Error> {
        if self.vertex_count() > MAX_U16_VERTICES {
            return Err(Error::TooLargeForU16 { vertices: self.vertex_count() });
        }
        Ok(self.indices().iter().map(|&index| index as u16).collect())
    }

    /// The triangles, in order, in as many meshes as it takes for [`Mesh::indices_u16`] to succeed on each.
    pub fn split_for_u16(&self) -> Vec<Mesh> {
        let mut parts = Vec::new();
        let mut local = vec![u32::MAX; self.vertex_count()];
        let (mut sources, mut triangles) = (Vec::new(), Vec::new());
        for triangle in &self.triangles {
            let unseen = triangle.iter().filter(|&&vertex| local[vertex as usize] == u32::MAX).count();
            if sources.len() + unseen > MAX_U16_VERTICES {
                parts.push(self.select(&sources, std::mem::take(&mut triangles)));
                sources.drain(..).for_each(|vertex| local[vertex as usize] = u32::MAX);
            }
            triangles.push(triangle.map(|vertex| {
                if local[vertex as usize] == u32::MAX {
                    local[vertex as usize] = sources.len() as u32;
                    sources.push(vertex);
                }
                local[vertex as usize]
            }));
        }
        if !triangles.is_empty() {
            parts.push(self.select(&sources, triangles));
        }
        parts
    }

    /// Pairs of indices for drawing a wireframe as lines. Each edge appears once, even along a seam.
    pub fn edge_indices(&self) -> Vec<u32> {
        let (points, point_count) = self.corner_points();
        // By Euler's formula, a surface with few handles has about this many edges.
        let edges = (point_count + self.triangle_count()).min(points.len());
        let mut lines = Vec::with_capacity(2 * edges);
        for_each_edge(&points, point_count, |corner| {
            let ends = [corner, next_corner(corner)];
            if points[ends[0]] != points[ends[1]] {
                lines.extend(ends.map(|corner| self.indices()[corner]));
            }
        });
        lines
    }
}
