use crate::support::*;
use mesh::glam::vec4;
use mesh::shapes::{Grid, Quad};
use mesh::{Mesh, Shape, glb};
use serde_json::{Value, json};

/// The JSON and the binary chunk.
fn unpack(mesh: &Mesh) -> (Value, Vec<u8>) {
    let file = glb::to_bytes(mesh).unwrap();
    let word = |at: usize| u32::from_le_bytes(file[at..at + 4].try_into().unwrap()) as usize;
    assert_eq!((&file[..4], word(4), word(8), word(12) % 4), (&b"glTF"[..], 2, file.len(), 0));
    let end = 20 + word(12);
    (serde_json::from_slice(&file[20..end]).unwrap(), file.get(end + 8..).unwrap_or_default().to_vec())
}

fn data<'a>((json, binary): &'a (Value, Vec<u8>), pointer: &str) -> &'a [u8] {
    let number = |value: &Value| value.as_u64().unwrap() as usize;
    let accessor = &json["accessors"][number(json["meshes"][0]["primitives"][0].pointer(pointer).unwrap())];
    let view = &json["bufferViews"][number(&accessor["bufferView"])];
    &binary[number(&view["byteOffset"])..][..number(&view["byteLength"])]
}

#[test]
fn attributes_follow_the_conventions_of_gltf() {
    let mut quad = build(&Quad::default());
    quad.paint(|_| vec4(0.25, 2.0, -1.0, 0.5)).unwrap();
    let file = unpack(&quad);
    let floats = |name| {
        data(&file, name).as_chunks().0.iter().map(|&word| f32::from_le_bytes(word)).collect::<Vec<_>>()
    };
    assert_eq!(floats("/attributes/POSITION")[..6], [-0.5, -0.5, 0.0, 0.5, -0.5, 0.0]);
    assert_eq!(floats("/attributes/NORMAL"), [0.0, 0.0, 1.0].repeat(4));
    assert_eq!(floats("/attributes/TEXCOORD_0"), [0.0, 1.0, 1.0, 1.0, 1.0, 0.0, 0.0, 0.0]);
    assert_eq!(floats("/attributes/COLOR_0"), [0.25, 1.0, 0.0, 0.5].repeat(4));
    assert_eq!(data(&file, "/indices"), [0, 0, 1, 0, 2, 0, 0, 0, 2, 0, 3, 0]);
    assert_eq!(file.0["accessors"][0]["min"], json!([-0.5, -0.5, 0]));
    assert_eq!(file.0["materials"][0]["alphaMode"], "BLEND");
}

#[test]
fn a_large_mesh_gets_32_bit_indices() {
    let grid = Grid::default().columns(255).rows(255).build().unwrap();
    let file = unpack(&grid);
    assert!(
        data(&file, "/indices")
            .as_chunks()
            .0
            .iter()
            .map(|&word| u32::from_le_bytes(word))
            .eq(grid.indices().iter().copied())
    );
}

#[test]
fn an_empty_mesh_is_an_empty_scene() {
    let (json, binary) = unpack(&Mesh::new());
    assert_eq!((&json["scenes"], json.get("meshes"), binary.len()), (&json!([{}]), None, 0));
}
