//! Naming what a simple format cannot hold.

use super::{Format, Warnings, quote_some};
use crate::model::{Material, Model};
use crate::{Mesh, glam::Vec3};

#[derive(Clone, Copy)]
pub(crate) enum Loss {
    Parts,
    Parents,
    Materials,
    Textures,
    Normals,
    Uvs,
    Colors,
    Comments,
}

/// Whether the normals say more than the triangles' own directions do.
fn is_shaded_smooth(mesh: &Mesh) -> bool {
    let Some(normals) = mesh.normals() else { return false };
    mesh.triangles().iter().any(|&triangle| {
        let face = crate::polygon::triangle_vector(mesh.corners(triangle)).normalize_or_zero().as_vec3();
        face != Vec3::ZERO && triangle.iter().any(|&i| !normals[i as usize].abs_diff_eq(face, 1e-3))
    })
}

impl Loss {
    /// Warns if the model has this.
    pub fn report(self, model: &Model, format: Format, warnings: &mut Warnings) {
        let (parts, materials) = (model.parts.iter(), model.materials.iter());
        let any = |has: fn(&Mesh) -> bool| model.parts.iter().any(|part| has(&part.mesh));
        let textures = || model.materials.iter().flat_map(|material: &Material| &material.textures);
        let (is_there, what, names) = match self {
            Self::Parts => {
                let names = quote_some(parts.flat_map(|part| [part.parent.as_str(), &part.name]));
                (model.parts.len() > 1 || !names.is_empty(), "separate parts or their names", names)
            }
            Self::Parents => {
                let names = quote_some(parts.map(|part| part.parent.as_str()));
                (!names.is_empty(), "the names of parts' parents", names)
            }
            Self::Materials => (
                !model.materials.is_empty(),
                "materials",
                quote_some(materials.map(|material| material.name.as_str())),
            ),
            Self::Textures => {
                let names = quote_some(textures().map(|texture| texture.image.name.as_str()));
                (textures().next().is_some(), "these textures", names)
            }
            Self::Normals => (any(is_shaded_smooth), "smooth normals", String::new()),
            Self::Uvs => (any(|mesh| mesh.uvs().is_some()), "texture coordinates", String::new()),
            Self::Colors => (any(|mesh| mesh.colors().is_some()), "vertex colours", String::new()),
            Self::Comments => {
                let lines = quote_some(model.comments.iter().chain([&model.copyright]).map(String::as_str));
                (!lines.is_empty(), "comments", lines)
            }
        };
        if is_there {
            let separator = if names.is_empty() { "" } else { ": " };
            warnings.add(&format!("{format} cannot hold {what}{separator}{names}"));
        }
    }
}
