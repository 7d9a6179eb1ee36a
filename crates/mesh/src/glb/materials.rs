//! Materials, with their textures, samplers and images.

use super::buffer::Buffer;
use super::json::{Object, push};
use crate::files::{Warnings, quote, quote_some};
use crate::glam::Vec3;
use crate::model::{AlphaMode, Image, Material, Texture, TextureRole, Wrap};
use std::collections::HashMap;
use std::sync::Arc;

const NEAREST: u32 = 9728;

#[derive(Default)]
pub(super) struct Materials {
    pub materials: Vec<Object>,
    pub textures: Vec<Object>,
    pub samplers: Vec<Object>,
    pub images: Vec<Object>,
    image_numbers: HashMap<*const Image, usize>,
}

impl Materials {
    /// `has_vertex_alpha` tells whether a part that uses it has a colour that is not opaque.
    pub fn add(
        &mut self,
        material: &Material,
        has_vertex_alpha: bool,
        buffer: &mut Buffer,
        warnings: &mut Warnings,
    ) -> usize {
        let mut object = Object::new().with_text("name", &material.name);
        let mut surface = Object::new()
            .with("baseColorFactor", material.color.extend(material.opacity))
            .with("metallicFactor", material.metallic)
            .with("roughnessFactor", material.roughness);
        for (i, texture) in material.textures.iter().enumerate() {
            let (holder, key, strength_key) = match &texture.role {
                role if material.textures[..i].iter().any(|earlier| earlier.role == *role) => {
                    warnings.add(&format!(
                        "the texture {} repeats a role, and is left out",
                        quote(&texture.image.name)
                    ));
                    continue;
                }
                TextureRole::Color => (&mut surface, "baseColorTexture", None),
                TextureRole::MetallicRoughness => (&mut surface, "metallicRoughnessTexture", None),
                TextureRole::Normal => (&mut object, "normalTexture", Some("scale")),
                TextureRole::Occlusion => (&mut object, "occlusionTexture", Some("strength")),
                TextureRole::Emissive => (&mut object, "emissiveTexture", None),
                TextureRole::Mtl(keyword) => {
                    let (keyword, name) = (quote(keyword), quote(&texture.image.name));
                    warnings.add(&format!("glTF has no {keyword} map, so the texture {name} is left out"));
                    continue;
                }
            };
            let Some(index) = self.add_texture(texture, buffer, warnings) else { continue };
            let mut reference = Object::new().with("index", index);
            if let Some(key) = strength_key {
                reference.set(key, &texture.strength);
            }
            holder.set(key, &reference);
        }
        object.set("pbrMetallicRoughness", &surface);
        if material.emissive != Vec3::ZERO {
            object.set("emissiveFactor", &material.emissive.min(Vec3::ONE));
        }
        if material.emissive.max_element() > 1.0 {
            warnings.add("emission above 1 is written as 1");
        }
        if material.double_sided {
            object.set("doubleSided", &true);
        }
        let object = match material.alpha_mode {
            AlphaMode::Automatic if material.opacity < 1.0 || has_vertex_alpha => {
                object.with_text("alphaMode", "BLEND")
            }
            AlphaMode::Automatic | AlphaMode::Opaque => object.with_text("alphaMode", "OPAQUE"),
            AlphaMode::Blend => object.with_text("alphaMode", "BLEND"),
            AlphaMode::Mask(cutoff) => object.with_text("alphaMode", "MASK").with("alphaCutoff", cutoff),
        };
        push(&mut self.materials, object)
    }

    fn add_texture(
        &mut self,
        texture: &Texture,
        buffer: &mut Buffer,
        warnings: &mut Warnings,
    ) -> Option<usize> {
        let image = &texture.image;
        let Some(media_type) = image.media_type() else {
            warnings.add(&format!(
                "the texture {} is left out: glTF takes only PNG and JPEG",
                quote(&image.name)
            ));
            return None;
        };
        if !texture.mtl_options.is_empty() {
            warnings.add(&format!("the texture options {} are left out", quote(&texture.mtl_options)));
        }
        let source = *self.image_numbers.entry(Arc::as_ptr(image)).or_insert_with(|| {
            let view = buffer.add_view(None, |bytes| bytes.extend(&image.bytes));
            let object = Object::new().with_text("name", &image.name).with_text("mimeType", media_type);
            push(&mut self.images, object.with("bufferView", view))
        });
        let [s, t] = texture.wrap.map(|wrap| match wrap {
            Wrap::Repeat => 10497,
            Wrap::Clamp => 33071,
            Wrap::Mirror => 33648,
        });
        let mut sampler = Object::new().with("wrapS", s).with("wrapT", t);
        if texture.pixelated {
            sampler.set("magFilter", &NEAREST);
        }
        let known = self.samplers.iter().position(|known| *known == sampler);
        let sampler = known.unwrap_or_else(|| push(&mut self.samplers, sampler));
        Some(push(&mut self.textures, Object::new().with("source", source).with("sampler", sampler)))
    }
}

pub(super) fn warn_of_mtl_statements(materials: &[Material], warnings: &mut Warnings) {
    let statements = materials.iter().flat_map(|material| &material.mtl_statements);
    let keywords = quote_some(statements.filter_map(|statement| statement.split(' ').next()));
    if !keywords.is_empty() {
        warnings.add(&format!("glTF has no place for the MTL settings {keywords}"));
    }
}
