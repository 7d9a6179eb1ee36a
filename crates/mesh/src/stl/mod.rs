//! STL: bare triangles. Equal corners become one vertex, and the stored normals give way to the winding.

mod binary;
mod text;

pub(crate) use binary::{read as read_binary, write as write_binary};
pub(crate) use text::{read as read_text, write as write_text};

use crate::glam::Vec3;
use crate::{Mesh, Model, polygon};

/// Each triangle's normal and corners.
fn facets(mesh: &Mesh) -> impl Iterator<Item = (Vec3, [Vec3; 3])> {
    let corners = mesh.triangles().iter().map(|&triangle| mesh.corners(triangle));
    corners.map(|corners| (polygon::triangle_vector(corners).normalize_or_zero().as_vec3() + 0.0, corners))
}

fn meshes(model: &Model) -> impl Iterator<Item = &Mesh> {
    model.parts.iter().map(|part| &part.mesh)
}
