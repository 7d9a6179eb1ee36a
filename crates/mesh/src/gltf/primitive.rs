//! One primitive as a mesh.

use super::accessor::Accessor;
use super::buffers::{self, Buffers};
use super::document::{Document, item};
use crate::attributes::check_indices;
use crate::files::{Error, Warnings};
use crate::glam::{Vec2, Vec4};
use crate::{Mesh, ops};
use gltf_json::mesh::{Mode, Primitive, Semantic};
use gltf_json::validation::Checked::{Invalid, Valid};

fn accessor_of(primitive: &Primitive, semantic: Semantic) -> Option<usize> {
    primitive.attributes.get(&Valid(semantic)).map(|index| index.value())
}

/// The most vertices and triangles that reading it gives.
pub(super) fn size(primitive: &Primitive, document: &Document) -> Result<(usize, usize), Error> {
    let count =
        |index| item(&document.accessors, index, "accessor").map(|accessor| buffers::size(accessor.count));
    let vertices = accessor_of(primitive, Semantic::Positions).map_or(Ok(0), count)?;
    let corners = primitive.indices.map_or(Ok(vertices), |index| count(index.value()))?;
    Ok(match primitive.mode {
        Valid(Mode::Triangles) => (vertices.min(corners), corners / 3),
        Valid(Mode::TriangleStrip | Mode::TriangleFan) => (vertices.min(corners), corners.saturating_sub(2)),
        _ => (0, 0),
    })
}

/// The mesh, and which of the primitive's vertices it took, if not all. `None` if it has no triangles.
pub(super) fn read(
    primitive: &Primitive,
    document: &Document,
    buffers: &Buffers<'_>,
    warnings: &mut Warnings,
) -> Result<Option<(Mesh, Vec<u32>)>, Error> {
    warn_of_leftovers(primitive, warnings);
    let open = |semantic, components| {
        accessor_of(primitive, semantic)
            .map(|index| Accessor::new(index, components, document, buffers))
            .transpose()
    };
    let has_triangles = size(primitive, document)?.1 > 0;
    let Some(positions) = has_triangles.then(|| open(Semantic::Positions, 3..=3)).transpose()?.flatten()
    else {
        warnings.add("points, lines and empty primitives are left out");
        return Ok(None);
    };
    let mut corners = match primitive.indices {
        Some(index) => Accessor::new(index.value(), 1..=1, document, buffers)?.indices()?,
        None => (0..positions.count as u32).collect(),
    };
    check_indices(&corners, 0, positions.count.min(u32::MAX as usize))?;

    // Primitives may share one large list of vertices, and each must not copy it all.
    let mut picks = Vec::new();
    if corners.len() < positions.count {
        let used = ops::classify(corners.len(), |corner| [corners[corner]]);
        (picks, corners) = (crate::mesh::gather(&corners, &used.firsts), used.of);
    }
    let mut mesh = Mesh::from_indexed(positions.vectors(&picks), &[])?;
    mesh.triangles = triangles(corners, primitive, warnings);

    let attribute = |semantic, components| match open(semantic, components)? {
        Some(accessor) if accessor.count != positions.count => Err(Error::invalid(format!(
            "an attribute has {} values for {} positions",
            accessor.count, positions.count
        ))),
        accessor => Ok(accessor),
    };
    if let Some(normals) = attribute(Semantic::Normals, 3..=3)? {
        warnings.set_normals(&mut mesh, normals.vectors(&picks));
    }
    if let Some(uvs) = attribute(Semantic::TexCoords(0), 2..=2)? {
        let mut uvs: Vec<Vec2> = uvs.vectors(&picks);
        uvs.iter_mut().for_each(|uv| uv.y = 1.0 - uv.y);
        mesh.uvs = Some(warnings.finite(uvs, Vec2::ZERO, "texture coordinates"));
    }
    if let Some(colors) = attribute(Semantic::Colors(0), 3..=4)? {
        mesh.colors = Some(warnings.finite(colors.normalized().vectors(&picks), Vec4::ONE, "vertex colours"));
    }
    Ok(Some((mesh, picks)))
}

fn triangles(corners: Vec<u32>, primitive: &Primitive, warnings: &mut Warnings) -> Vec<[u32; 3]> {
    let windows = corners.windows(3);
    match primitive.mode {
        Valid(Mode::TriangleStrip) => {
            windows.enumerate().map(|(i, next)| [next[0], next[1 + i % 2], next[2 - i % 2]]).collect()
        }
        Valid(Mode::TriangleFan) => windows.map(|next| [next[1], next[2], corners[0]]).collect(),
        _ => {
            if !corners.len().is_multiple_of(3) {
                warnings.add("indices that do not make a whole triangle are left out");
            }
            bytemuck::allocation::try_cast_vec(corners)
                .unwrap_or_else(|(_, corners)| corners.as_chunks().0.to_vec())
        }
    }
}

fn warn_of_leftovers(primitive: &Primitive, warnings: &mut Warnings) {
    if primitive.targets.as_ref().is_some_and(|targets| !targets.is_empty()) {
        warnings.add("morph targets are left out");
    }
    for semantic in primitive.attributes.keys() {
        warnings.add(match semantic {
            Valid(Semantic::Positions | Semantic::Normals | Semantic::TexCoords(0) | Semantic::Colors(0)) => {
                continue;
            }
            Valid(Semantic::Tangents) => "tangents are left out",
            Valid(Semantic::TexCoords(_)) => "texture coordinates after the first set are left out",
            Valid(Semantic::Colors(_)) => "vertex colours after the first set are left out",
            Valid(Semantic::Joints(_) | Semantic::Weights(_)) => "skins are left out",
            #[allow(
                unreachable_patterns,
                reason = "another crate may turn on the schema's custom attributes"
            )]
            Invalid | Valid(_) => "custom vertex attributes are left out",
        });
    }
}
