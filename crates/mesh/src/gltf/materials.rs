//! Materials and their images.

use super::buffers::{Buffers, embedded, file_name};
use super::document::{Document, item};
use crate::files::{Error, Source, quote};
use crate::glam::{Vec3, Vec4};
use crate::model::{AlphaMode, Image, Material, Texture, TextureRole, Wrap};
use gltf_json::material::AlphaMode as GltfAlpha;
use gltf_json::texture::{Info, MagFilter, WrappingMode};
use gltf_json::validation::Checked::Valid;
use std::sync::Arc;

struct Textures<'a, 'b> {
    document: &'a Document,
    buffers: &'a Buffers<'a>,
    source: &'a mut Source<'b>,
    /// Each image, once it has been asked for.
    images: Vec<Option<Option<Arc<Image>>>>,
}

/// The materials, and where each of the file's went. One that says nothing at all is no material.
pub(super) fn read(
    document: &Document,
    buffers: &Buffers<'_>,
    source: &mut Source<'_>,
) -> Result<(Vec<Material>, Vec<Option<usize>>), Error> {
    source.check_parts(document.materials.len())?;
    let mut textures = Textures { document, buffers, source, images: vec![None; document.images.len()] };
    let (mut materials, mut numbers) = (Vec::new(), Vec::new());
    let plain = Material { alpha_mode: AlphaMode::Opaque, ..Material::new("") };
    for given in &document.materials {
        let mut material = values(given);
        material.name = textures.source.warnings.shortened(material.name);
        material.textures = textures.of(given)?;
        numbers.push((material != plain).then_some(materials.len()));
        materials.extend((material != plain).then_some(material));
    }
    if textures.images.iter().any(Option::is_none) {
        textures.source.warnings.add("images that no material's core textures use are left out");
    }
    Ok((materials, numbers))
}

fn values(given: &gltf_json::Material) -> Material {
    let surface = &given.pbr_metallic_roughness;
    let color = Vec4::from(surface.base_color_factor.0).clamp(Vec4::ZERO, Vec4::ONE);
    let alpha_mode = match given.alpha_mode {
        Valid(GltfAlpha::Blend) => AlphaMode::Blend,
        Valid(GltfAlpha::Mask) => {
            AlphaMode::Mask(given.alpha_cutoff.unwrap_or_default().0.clamp(0.0, f32::MAX))
        }
        _ => AlphaMode::Opaque,
    };
    Material {
        color: color.truncate(),
        opacity: if alpha_mode == AlphaMode::Opaque { 1.0 } else { color.w },
        alpha_mode,
        emissive: Vec3::from(given.emissive_factor.0).clamp(Vec3::ZERO, Vec3::MAX),
        metallic: surface.metallic_factor.0.clamp(0.0, 1.0),
        roughness: surface.roughness_factor.0.clamp(0.0, 1.0),
        double_sided: given.double_sided,
        ..Material::new(given.name.clone().unwrap_or_default())
    }
}

impl Textures<'_, '_> {
    fn of(&mut self, material: &gltf_json::Material) -> Result<Vec<Texture>, Error> {
        let surface = &material.pbr_metallic_roughness;
        let plain = |info: &Option<Info>| info.as_ref().map(|info| (info.index, info.tex_coord, 1.0));
        let (normal, occlusion) = (material.normal_texture.as_ref(), material.occlusion_texture.as_ref());
        let uses = [
            (TextureRole::Color, plain(&surface.base_color_texture)),
            (TextureRole::MetallicRoughness, plain(&surface.metallic_roughness_texture)),
            (
                TextureRole::Normal,
                normal.map(|map| (map.index, map.tex_coord, map.scale.clamp(f32::MIN, f32::MAX))),
            ),
            (
                TextureRole::Occlusion,
                occlusion.map(|map| (map.index, map.tex_coord, map.strength.0.clamp(0.0, 1.0))),
            ),
            (TextureRole::Emissive, plain(&material.emissive_texture)),
        ];
        let mut textures = Vec::new();
        for (role, given) in uses {
            match given {
                Some((index, 0, strength)) => {
                    textures.extend(
                        self.texture(index.value(), role)?.map(|texture| Texture { strength, ..texture }),
                    );
                }
                Some(_) => {
                    self.source.warnings.add("textures that use a second set of coordinates are left out")
                }
                None => {}
            }
        }
        Ok(textures)
    }

    fn texture(&mut self, index: usize, role: TextureRole) -> Result<Option<Texture>, Error> {
        let given = item(&self.document.textures, index, "texture")?;
        let number = given.source.value();
        if number >= self.images.len() {
            self.source.warnings.add(&format!("texture {index} has no PNG or JPEG image, and is left out"));
            return Ok(None);
        }
        if self.images[number].is_none() {
            let image = self.image(&self.document.images[number]);
            let warn = |cause: &String| self.source.warnings.add(cause);
            self.images[number] = Some(image.inspect_err(warn).ok());
        }
        let Some(image) = self.images[number].clone().flatten() else { return Ok(None) };
        let mut texture = Texture::new(role, image);
        if let Some(sampler) = given.sampler {
            let sampler = item(&self.document.samplers, sampler.value(), "sampler")?;
            texture.pixelated = sampler.mag_filter == Some(Valid(MagFilter::Nearest));
            texture.wrap = [sampler.wrap_s, sampler.wrap_t].map(|wrap| match wrap {
                Valid(WrappingMode::ClampToEdge) => Wrap::Clamp,
                Valid(WrappingMode::MirroredRepeat) => Wrap::Mirror,
                _ => Wrap::Repeat,
            });
        }
        Ok(Some(texture))
    }

    fn image(&mut self, image: &gltf_json::Image) -> Result<Arc<Image>, String> {
        let name = image.name.as_deref().unwrap_or_default();
        let fault = |name: &str, why_not: &str| format!("the texture {} {why_not}", quote(name));
        let bytes = match (&image.uri, image.buffer_view) {
            (Some(uri), _) => match embedded(uri) {
                Some(bytes) => bytes.map_err(|why_not| fault(name, why_not))?,
                None => return self.source.image(&file_name(uri)).map_err(|why_not| fault(uri, why_not)),
            },
            (None, Some(view)) => {
                let unreadable = |error| fault(name, &format!("is left out: {error}"));
                let (bytes, _) = self.buffers.view(view.value()).map_err(unreadable)?;
                // Many images could name one large view.
                self.source.spend(bytes.len()).map_err(|why_not| fault(name, why_not))?;
                bytes.to_vec()
            }
            (None, None) => return Err(fault(name, "has no data")),
        };
        Ok(Arc::new(Image::new(name, bytes)))
    }
}
