//! A model as glTF's nodes and meshes.

use super::buffer::Buffer;
use super::json::{Object, Text, push};
use super::materials::{Materials, warn_of_mtl_statements};
use crate::Mesh;
use crate::files::{SIGNATURE, Warnings};
use crate::glam::{DVec3, Vec2};
use crate::model::{Material, Model, Part, TextureRole, are_one_object};
use std::borrow::Cow;

/// The JSON, except for its list of buffers, and the one buffer.
pub(super) fn describe(model: &Model, warnings: &mut Warnings) -> (Object, Vec<u8>) {
    let parts: Vec<&Part> = model.parts.iter().filter(|part| !part.mesh.is_empty()).collect();
    let (mut buffer, mut materials) = (Buffer::default(), Materials::default());
    let mut blends = vec![false; model.materials.len()];
    for part in parts.iter().filter(|part| part.mesh.has_alpha()) {
        part.material.iter().for_each(|&material| blends[material] = true);
    }
    for (material, blends) in model.materials.iter().zip(blends) {
        materials.add(material, blends, &mut buffer, warnings);
    }
    warn_of_mtl_statements(&model.materials, warnings);

    // glTF's own default material is metal, so parts without one share a matt one: opaque, or blending.
    let mut matt = [None; 2];
    let mut primitive = |part: &&Part| {
        let material = part.material.unwrap_or_else(|| {
            let blends = part.mesh.has_alpha();
            let add = || materials.add(&Material::new(""), blends, &mut buffer, warnings);
            *matt[usize::from(blends)].get_or_insert_with(add)
        });
        buffer.add_mesh(&fit_for(&part.mesh, model.material_of(part))).with("material", material)
    };
    let (mut meshes, mut nodes, mut roots) = (Vec::new(), Vec::new(), Vec::new());
    for family in parts.chunk_by(|a, b| a.parent == b.parent) {
        let mut children = Vec::new();
        for object in family.chunk_by(|a, b| are_one_object(a, b)) {
            let named = Object::new().with_text("name", &object[0].name);
            let mesh =
                push(&mut meshes, named.clone().with_list("primitives", object.iter().map(&mut primitive)));
            children.push(push(&mut nodes, named.with("mesh", mesh)));
        }
        match family[0].parent.as_str() {
            "" => roots.extend(children),
            name => roots.push(push(
                &mut nodes,
                Object::new().with_text("name", name).with_list("children", children),
            )),
        }
    }
    if model.origin != DVec3::ZERO && !roots.is_empty() {
        roots = vec![push(
            &mut nodes,
            Object::new().with("translation", model.origin).with_list("children", roots),
        )];
    }

    let mut root = Object::new().with("asset", asset(model)).with("scene", 0);
    for (key, objects) in [
        ("scenes", vec![Object::new().with_list("nodes", roots)]),
        ("nodes", nodes),
        ("meshes", meshes),
        ("materials", materials.materials),
        ("textures", materials.textures),
        ("samplers", materials.samplers),
        ("images", materials.images),
        ("accessors", buffer.accessors),
        ("bufferViews", buffer.views),
    ] {
        root.list(key, objects);
    }
    (root, buffer.bytes)
}

fn asset(model: &Model) -> Object {
    let asset = Object::new().with_text("version", "2.0").with_text("generator", SIGNATURE);
    let asset = asset.with_text("copyright", &model.copyright);
    if model.comments.is_empty() {
        return asset;
    }
    asset.with("extras", Object::new().with_list("comments", model.comments.iter().map(|line| Text(line))))
}

/// glTF forbids a texture on a mesh without UVs, and a normal map on one without normals.
fn fit_for<'a>(mesh: &'a Mesh, material: Option<&Material>) -> Cow<'a, Mesh> {
    let mut mesh = Cow::Borrowed(mesh);
    let Some(material) = material else { return mesh };
    if mesh.uvs.is_none() && !material.textures.is_empty() {
        mesh.to_mut().uvs = Some(vec![Vec2::ZERO; mesh.vertex_count()]);
    }
    if mesh.normals.is_none() && material.texture(&TextureRole::Normal).is_some() {
        mesh.to_mut().compute_flat_normals();
    }
    mesh
}
