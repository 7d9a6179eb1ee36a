//! Writing binary glTF 2.0. Needs the feature `glb`.

use crate::{Attribute, Error, Mesh};
use std::fmt::Write;

const FLOAT: u32 = 5126;
const UNSIGNED_SHORT: u32 = 5123;
const UNSIGNED_INT: u32 = 5125;
const VERTEX_BUFFER: u32 = 34962;
const INDEX_BUFFER: u32 = 34963;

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
    let most = mesh.vertex_count() as u64 * mesh.layout().stride as u64 + 12 * mesh.triangle_count() as u64;
    crate::error::require(most < u64::from(u32::MAX) - 4096, "mesh", "fit in the 4 GiB of a GLB file")?;
    let mut json = String::from(r#"{"asset":{"version":"2.0","generator":"Seaview mesh"},"scene":0,"#);
    let mut buffer = Buffer::default();
    if mesh.is_empty() {
        json += r#""scenes":[{}]}"#;
    } else {
        let attributes = add_attributes(mesh, &mut buffer);
        let indices = add_indices(mesh, &mut buffer);
        let blends = mesh.colors().is_some_and(|colors| colors.iter().any(|color| color.w < 1.0));
        let _ = write!(
            json,
            concat!(
                r#""scenes":[{{"nodes":[0]}}],"nodes":[{{"mesh":0}}],"#,
                r#""meshes":[{{"primitives":[{{"attributes":{{{}}},"indices":{},"material":0}}]}}],"#,
                r#""materials":[{{"pbrMetallicRoughness":{{"metallicFactor":0}},"alphaMode":"{}"}}],"#,
                r#""accessors":[{}],"bufferViews":[{}],"buffers":[{{"byteLength":{}}}]}}"#,
            ),
            attributes.join(","),
            indices,
            if blends { "BLEND" } else { "OPAQUE" },
            buffer.accessors.join(","),
            buffer.views.join(","),
            buffer.bytes.len(),
        );
    }

    let mut file = b"glTF\x02\0\0\0\0\0\0\0".to_vec();
    add_chunk(&mut file, b"JSON", json.as_bytes(), b' ');
    if !buffer.bytes.is_empty() {
        add_chunk(&mut file, b"BIN\0", &buffer.bytes, 0);
    }
    let length = file.len() as u32;
    file[8..12].copy_from_slice(&length.to_le_bytes());
    Ok(file)
}

/// The binary chunk, and the JSON that describes each run in it.
#[derive(Default)]
struct Buffer {
    bytes: Vec<u8>,
    described: usize,
    views: Vec<String>,
    accessors: Vec<String>,
}

impl Buffer {
    /// Describes the bytes added since the last call, and returns their accessor's number.
    fn describe(&mut self, target: u32, component: u32, count: usize, kind: &str, extra: &str) -> usize {
        let (number, start) = (self.views.len(), std::mem::replace(&mut self.described, self.bytes.len()));
        let length = self.bytes.len() - start;
        self.views
            .push(format!(r#"{{"buffer":0,"byteOffset":{start},"byteLength":{length},"target":{target}}}"#));
        self.accessors.push(format!(
            r#"{{"bufferView":{number},"componentType":{component},"count":{count},"type":"{kind}"{extra}}}"#
        ));
        number
    }
}

fn add_attributes(mesh: &Mesh, buffer: &mut Buffer) -> Vec<String> {
    let add = |(attribute, numbers): (Attribute, &[f32])| {
        buffer.bytes.extend(numbers.iter().enumerate().flat_map(|(i, &number)| {
            f32::to_le_bytes(match attribute {
                Attribute::Uv if i % 2 == 1 => 1.0 - number,
                Attribute::Color => number.clamp(0.0, 1.0),
                _ => number,
            })
        }));
        let (name, kind) = match attribute {
            Attribute::Position => ("POSITION", "VEC3"),
            Attribute::Normal => ("NORMAL", "VEC3"),
            Attribute::Uv => ("TEXCOORD_0", "VEC2"),
            Attribute::Color => ("COLOR_0", "VEC4"),
        };
        // A glam vector prints as a JSON array.
        let bounds = (attribute == Attribute::Position).then(|| mesh.bounds()).flatten();
        let extra =
            bounds.map_or(String::new(), |bounds| format!(r#","min":{},"max":{}"#, bounds.min, bounds.max));
        format!(r#""{name}":{}"#, buffer.describe(VERTEX_BUFFER, FLOAT, mesh.vertex_count(), kind, &extra))
    };
    mesh.streams().map(add).collect()
}

fn add_indices(mesh: &Mesh, buffer: &mut Buffer) -> usize {
    let component = if let Ok(short) = mesh.indices_u16() {
        buffer.bytes.extend(short.iter().flat_map(|index| index.to_le_bytes()));
        UNSIGNED_SHORT
    } else {
        buffer.bytes.extend(mesh.indices().iter().flat_map(|index| index.to_le_bytes()));
        UNSIGNED_INT
    };
    buffer.describe(INDEX_BUFFER, component, mesh.indices().len(), "SCALAR", "")
}

fn add_chunk(file: &mut Vec<u8>, kind: &[u8; 4], data: &[u8], padding: u8) {
    file.extend((data.len().next_multiple_of(4) as u32).to_le_bytes());
    file.extend(kind);
    file.extend(data);
    file.resize(file.len().next_multiple_of(4), padding);
}
