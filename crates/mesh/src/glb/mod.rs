//! Writing a mesh as binary glTF 2.0. Needs the feature `glb`.
//!
//! For a model with parts and materials, and for reading, use [`crate::files`].

mod buffer;
mod json;
mod materials;
mod scene;

use crate::error::require;
use crate::files::Warnings;
use crate::{Error, Mesh, Model};

/// The mesh as a `.glb` file: one scene, one node and one matt material.
///
/// Every attribute is kept. As glTF requires, colours are clamped to 0–1 and v is turned to point down.
/// The material blends if any alpha is below 1. A mesh without triangles gives an empty scene.
/// The only error is a file past the format's limit of 4 GiB.
///
/// ```
/// use mesh::{Shape, shapes::Torus};
///
/// let file = mesh::glb::to_bytes(&Torus::default().build()?)?;
/// assert!(file.starts_with(b"glTF"));
/// # Ok::<(), mesh::Error>(())
/// ```
pub fn to_bytes(mesh: &Mesh) -> Result<Vec<u8>, Error> {
    write_binary(&mesh.clone().into(), &mut Warnings::default())
}

pub(crate) fn write_binary(model: &Model, warnings: &mut Warnings) -> Result<Vec<u8>, Error> {
    let (mut root, binary) = scene::describe(model, warnings);
    root.list("buffers", (!binary.is_empty()).then(|| json::Object::new().with("byteLength", binary.len())));
    let root = root.to_string();
    let most = root.len() as u64 + binary.len() as u64 + 64;
    require(most < u32::MAX.into(), "mesh", "fit in the 4 GiB of a GLB file")?;

    let mut file = Vec::with_capacity(most as usize);
    file.extend(b"glTF\x02\0\0\0\0\0\0\0");
    add_chunk(&mut file, b"JSON", root.as_bytes(), b' ');
    if !binary.is_empty() {
        add_chunk(&mut file, b"BIN\0", &binary, 0);
    }
    let length = file.len() as u32;
    file[8..12].copy_from_slice(&length.to_le_bytes());
    Ok(file)
}

#[cfg(feature = "gltf")]
pub(crate) fn write_text(model: &Model, warnings: &mut Warnings) -> Vec<u8> {
    use base64::prelude::{BASE64_STANDARD, Engine};
    let (mut root, binary) = scene::describe(model, warnings);
    let uri = format_args!("\"data:application/octet-stream;base64,{}\"", BASE64_STANDARD.encode(&binary));
    let buffer = json::Object::new().with("byteLength", binary.len()).with("uri", uri);
    root.list("buffers", (!binary.is_empty()).then_some(buffer));
    root.to_string().into_bytes()
}

fn add_chunk(file: &mut Vec<u8>, kind: &[u8; 4], data: &[u8], padding: u8) {
    file.extend((data.len().next_multiple_of(4) as u32).to_le_bytes());
    file.extend(kind);
    file.extend(data);
    file.resize(file.len().next_multiple_of(4), padding);
}
