//! MikkTSpace tangents (Mikkelsen, 2008), the ones that normal maps are baked against.

use super::classes::{NONE, bits};
use crate::attributes::unit;
use crate::error::require;
use crate::glam::{Vec3, Vec4};
use crate::{Error, Mesh};
use bevy_mikktspace::{Geometry, TangentSpace};

struct Corners<'a> {
    mesh: &'a Mesh,
    tangents: Vec<Vec4>,
}

impl Corners<'_> {
    fn value<T: Copy>(&self, values: Option<&[T]>, face: usize, corner: usize) -> T {
        values.unwrap_or_default()[self.mesh.triangles[face][corner] as usize]
    }
}

impl Geometry for Corners<'_> {
    fn num_faces(&self) -> usize {
        self.mesh.triangle_count()
    }

    fn num_vertices_of_face(&self, _: usize) -> usize {
        3
    }

    fn position(&self, face: usize, corner: usize) -> [f32; 3] {
        self.value(Some(self.mesh.positions()), face, corner).into()
    }

    fn normal(&self, face: usize, corner: usize) -> [f32; 3] {
        self.value(self.mesh.normals(), face, corner).into()
    }

    fn tex_coord(&self, face: usize, corner: usize) -> [f32; 2] {
        self.value(self.mesh.uvs(), face, corner).into()
    }

    fn set_tangent(&mut self, space: Option<TangentSpace>, face: usize, corner: usize) {
        self.tangents[3 * face + corner] = space.map_or(Vec4::W, |space| space.tangent_encoded().into());
    }
}

/// Where the UVs have no area, any direction across the normal will do.
fn across(normal: Vec3, tangent: Vec4) -> Vec4 {
    let given = unit(tangent.truncate()).filter(|tangent| tangent.dot(normal).abs() < 1e-3);
    given.unwrap_or_else(|| normal.any_orthonormal_vector()).extend(tangent.w)
}

impl Mesh {
    /// One MikkTSpace tangent for each vertex. Needs normals, UVs and the feature `tangents`.
    ///
    /// `xyz` is the unit direction in which u grows, and `normal.cross(xyz) * w` the one in which v grows.
    /// A vertex that needs several tangents, as on the axis of a mirrored texture, is copied to the end.
    /// The mesh does not store them, so call this after everything that reorders vertices.
    ///
    /// ```
    /// use mesh::{Shape, glam::vec4, shapes::Quad};
    ///
    /// let tangents = Quad::default().build()?.compute_tangents()?;
    /// assert_eq!(tangents, [vec4(1.0, 0.0, 0.0, 1.0); 4]);
    /// # Ok::<(), mesh::Error>(())
    /// ```
    pub fn compute_tangents(&mut self) -> Result<Vec<Vec4>, Error> {
        require(self.normals.is_some() && self.uvs.is_some(), "mesh", "have normals and UVs")?;
        let mut corners = Corners { mesh: self, tangents: vec![Vec4::W; self.indices().len()] };
        if !self.is_empty() {
            bevy_mikktspace::generate_tangents(&mut corners)
                .map_err(|_| Error::parameter("mesh", "have a tangent space"))?;
        }
        let tangents = corners.tangents;
        let corners = self.split_vertices(|corner| tangents[corner].to_array().map(bits))?;
        let given = |corner: u32| if corner == NONE { Vec4::W } else { tangents[corner as usize] };
        Ok(self
            .vertices()
            .zip(corners)
            .map(|(vertex, corner)| across(vertex.normal, given(corner)))
            .collect())
    }
}
