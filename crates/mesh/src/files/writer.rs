use super::sink::{IsFree, Sink};
use super::{Error, Format, Warning, quote};
use crate::glam::Vec3;
use crate::model::{AlphaMode, Material, Model};
use crate::{Counts, Mesh};

/// A model as files in memory.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Encoded {
    /// The model's own file.
    pub bytes: Vec<u8>,
    /// The library and images that it names, each with a path that stays below its folder.
    pub companions: Vec<(String, Vec<u8>)>,
    /// What the format could not hold.
    pub warnings: Vec<Warning>,
}

/// A model in any format. `stem` is its file's name without the extension, which OBJ's library shares.
///
/// ```
/// # #[cfg(feature = "stl")] {
/// use mesh::files::{self, Format};
/// use mesh::{Shape, shapes::Cuboid};
///
/// let file = files::encode(&Cuboid::default().build()?.into(), Format::Stl, "box")?;
/// assert_eq!(file.bytes.len(), 84 + 12 * 50);
/// assert_eq!(file.warnings[0].to_string(), "binary STL cannot hold texture coordinates");
/// # }
/// # Ok::<(), mesh::files::Error>(())
/// ```
#[inline]
pub fn encode(model: &Model, format: Format, stem: &str) -> Result<Encoded, Error> {
    encode_among(model, format, stem, &|_, _| true)
}

// Inlining lets a program that names its formats leave the other writers out.
#[inline(always)]
pub(super) fn encode_among(
    model: &Model,
    format: Format,
    stem: &str,
    is_free: IsFree<'_>,
) -> Result<Encoded, Error> {
    check(model)?;
    let mut sink = Sink::new(stem, is_free);
    let bytes: Vec<u8> = match format {
        #[cfg(feature = "obj")]
        Format::Obj => crate::obj::write_model(model, &mut sink),
        #[cfg(feature = "glb")]
        Format::Glb => crate::glb::write_binary(model, &mut sink.warnings)?,
        #[cfg(feature = "gltf")]
        Format::Gltf => crate::glb::write_text(model, &mut sink.warnings),
        #[cfg(feature = "stl")]
        Format::Stl => crate::stl::write_binary(model, &mut sink.warnings)?,
        #[cfg(feature = "stl")]
        Format::StlText => crate::stl::write_text(model, &mut sink.warnings),
        #[cfg(feature = "ply")]
        Format::Ply | Format::PlyText => crate::ply::write(model, format, &mut sink)?,
        #[allow(unreachable_patterns, reason = "reached when a feature is off")]
        _ => return Err(format.needs_feature()),
    };
    for part in model.parts.iter().filter(|part| part.mesh.is_empty() && !part.name.is_empty()) {
        sink.warnings.add(&format!("the part {} has no triangles, and is left out", quote(&part.name)));
    }
    Ok(Encoded { bytes, companions: sink.companions, warnings: sink.warnings.finish() })
}

/// A model's fields are public, so unlike a mesh it may be faulty.
fn check(model: &Model) -> Result<(), Error> {
    let total = |count: fn(&Mesh) -> usize| model.parts.iter().map(|part| count(&part.mesh) as u64).sum();
    Counts::new(total(Mesh::vertex_count), total(Mesh::triangle_count))?;
    if !model.origin.is_finite() {
        return Err(Error::invalid("the origin is not finite"));
    }
    for part in &model.parts {
        if let (Some(index), None) = (part.material, model.material_of(part)) {
            let (name, count) = (quote(&part.name), model.materials.len());
            return Err(Error::invalid(format!(
                "the part {name} uses material {index}, but there are {count}"
            )));
        }
    }
    match model.materials.iter().find(|material| !is_in_range(material)) {
        Some(material) => {
            Err(Error::invalid(format!("the material {} has a number out of range", quote(&material.name))))
        }
        None => Ok(()),
    }
}

fn is_in_range(material: &Material) -> bool {
    let Material { color: Vec3 { x, y, z }, opacity, metallic, roughness, emissive, .. } = *material;
    let cutoff = if let AlphaMode::Mask(cutoff) = material.alpha_mode { cutoff } else { 0.0 };
    [x, y, z, opacity, metallic, roughness].iter().all(|number| (0.0..=1.0).contains(number))
        && [emissive.x, emissive.y, emissive.z, cutoff].iter().all(|number| (0.0..=f32::MAX).contains(number))
        && material.textures.iter().all(|texture| texture.strength.is_finite())
}
