use crate::models::*;
use crate::support::*;
use mesh::files::{self, Error, Format, Loaded, Reader};
use mesh::glam::{Vec3, Vec4, dvec3, vec2, vec3};
use serde_json::{Value, json};

/// A unit square's corners as floats, then bytes that tests use as they like: 0, 1, 2, 3 and so on.
fn buffer() -> Vec<u8> {
    let floats = [0.0_f32, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 1.0, 1.0, 0.0];
    floats.iter().flat_map(|number| number.to_le_bytes()).chain(0..=255).collect()
}

/// One triangle, with some members of the document replaced.
fn read(changes: Value) -> Result<Loaded, Error> {
    let mut document = json!({
        "asset": {"version": "2.0"},
        "scenes": [{"nodes": [0]}],
        "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
        "accessors": [positions(), bytes("SCALAR", 3)],
        "bufferViews": [{"buffer": 0, "byteLength": 48}, {"buffer": 0, "byteOffset": 48, "byteLength": 256}],
        "buffers": [{"byteLength": 304, "uri": "the%20data.bin"}],
    });
    document.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    Reader::new().parse_with(document.to_string().as_bytes(), |name| (name == "the data.bin").then(buffer))
}

fn positions() -> Value {
    json!({"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"})
}

fn bytes(kind: &str, count: u64) -> Value {
    json!({"bufferView": 1, "componentType": 5121, "count": count, "type": kind, "normalized": kind != "SCALAR"})
}

fn mesh_of(primitive: Value) -> Value {
    json!([{"primitives": [primitive]}])
}

#[test]
fn nodes_place_their_meshes() {
    let quarter_turn = [0.0, 0.0, 0.5_f64.sqrt(), 0.5_f64.sqrt()];
    let nodes = json!([
        {"name": "base", "translation": [10, 0, 0], "rotation": quarter_turn, "children": [1, 2]},
        {"name": "big", "scale": [2, 3, 1], "mesh": 0},
        {"name": "mirrored", "matrix": [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 5, 1], "mesh": 0},
    ]);
    let loaded = read(json!({"nodes": nodes})).unwrap();
    assert_eq!(names(&loaded.model), [("base", "big", None), ("base", "mirrored", None)]);
    let [big, mirrored] = [0, 1].map(|part| corners(&loaded.model.parts[part].mesh)[0].map(Vec3::round));
    assert_eq!(big, [vec3(10.0, 0.0, 0.0), vec3(10.0, 2.0, 0.0), vec3(7.0, 0.0, 0.0)]);
    assert_eq!(mirrored, [vec3(10.0, 0.0, 5.0), vec3(9.0, 0.0, 5.0), vec3(10.0, -1.0, 5.0)]);
    assert!(joined(&loaded.warnings).contains("node transforms"));
}

#[test]
fn normals_follow_a_stretch_and_a_mirror() {
    let mut ball = build(&mesh::shapes::Icosphere::default());
    ball.compute_flat_normals();
    let file = files::encode(&ball.into(), Format::Gltf, "").unwrap().bytes;
    let mut document: Value = serde_json::from_slice(&file).unwrap();
    document["nodes"][0]["scale"] = json!([-5, 1, 0.5]);
    let mesh = Reader::new().parse(document.to_string().as_bytes()).unwrap().model.to_mesh().unwrap();
    assert!(mesh.volume() > 0.0);
    for (triangle, points) in mesh.triangles().iter().zip(corners(&mesh)) {
        let normal = mesh.normals().unwrap()[triangle[0] as usize].as_dvec3();
        assert!(normal.abs_diff_eq(face_vector(points).normalize(), 1e-4));
    }
}

#[test]
fn a_far_node_keeps_its_detail() {
    let model = read(
        json!({"nodes": [{"mesh": 0, "translation": [500000.1, 5400000.1, 0], "scale": [0.2, 0.1, 1]}]}),
    )
    .unwrap()
    .model;
    assert_near(model.area(), 0.01, 1e-5);
    let first = model.origin + model.parts[0].mesh.positions()[0].as_dvec3();
    assert!(first.abs_diff_eq(dvec3(500_000.1, 5_400_000.1, 0.0), 1e-6));
}

#[test]
fn strips_fans_small_types_and_sparse_values_are_read() {
    for (mode, triangles) in [(5, [[0, 1, 2], [1, 3, 2]]), (6, [[1, 2, 0], [2, 3, 0]])] {
        let loaded =
            read(json!({"meshes": mesh_of(json!({"attributes": {"POSITION": 0}, "mode": mode}))})).unwrap();
        assert_eq!(loaded.model.parts[0].mesh.triangles(), triangles);
    }
    let mut sparse = positions();
    sparse["sparse"] = json!({
        "count": 1,
        "indices": {"bufferView": 1, "byteOffset": 2, "componentType": 5121},
        "values": {"bufferView": 0, "byteOffset": 36},
    });
    let loaded = read(json!({
        "accessors": [sparse, bytes("SCALAR", 3), bytes("VEC2", 4), bytes("VEC3", 4)],
        "meshes": mesh_of(json!({"attributes": {"POSITION": 0, "TEXCOORD_0": 2, "COLOR_0": 3}, "indices": 1})),
    }));
    let last = loaded.unwrap().model.parts[0].mesh.vertices().last().unwrap();
    assert_eq!((last.position, last.uv), (vec3(1.0, 1.0, 0.0), vec2(4.0 / 255.0, 1.0 - 5.0 / 255.0)));
    assert_eq!(last.color, Vec4::new(6.0, 7.0, 8.0, 255.0) / 255.0);
}

#[test]
fn what_is_left_out_is_named() {
    let with = |name: &str| mesh_of(json!({"attributes": {"POSITION": 0, name: 0}, "indices": 1}));
    let cases = [
        (json!({"animations": [{}]}), "animations"),
        (json!({"scenes": [{"nodes": [0]}, {}]}), "scenes"),
        (json!({"extensionsUsed": ["KHR_materials_sheen"]}), "`KHR_materials_sheen`"),
        (json!({"nodes": [{"mesh": 0, "extras": 1}]}), "extras"),
        (json!({"nodes": [{"mesh": 0, "children": [1]}, {"name": "socket"}]}), "`socket`"),
        (json!({"meshes": with("TANGENT")}), "tangents"),
        (json!({"meshes": with("_HEAT")}), "custom vertex attributes"),
        (json!({"meshes": with("NORMAL")}), "normals that are zero"),
        (
            json!({"materials": [{"emissiveTexture": {"index": 0}}], "textures": [{"source": 0}], "images": [{"uri": "a.png"}]}),
            "`a.png` was not found",
        ),
    ];
    assert_eq!(read(json!({})).unwrap().warnings, []);
    for (changes, warning) in cases {
        let warnings = joined(&read(changes).unwrap().warnings);
        assert!(warnings.contains(warning), "{warnings}");
    }
}

#[test]
fn errors_name_the_cause() {
    let endless = json!({"componentType": 5126, "count": 4_000_000_000_u64, "type": "VEC3"});
    let cases = [
        (json!({"asset": {"version": "1.0"}}), "glTF 1.0"),
        (json!({"extensionsRequired": ["KHR_draco_mesh_compression"]}), "draco"),
        (json!({"nodes": [{"mesh": 7}]}), "mesh 7 is used, but the file has 1"),
        (json!({"nodes": [{"mesh": 0, "children": [0]}]}), "its own ancestor"),
        (json!({"nodes": [{"mesh": 0, "scale": [1e300, 1, 1]}]}), "beyond the range"),
        (json!({"buffers": [{"uri": "gone.bin"}]}), "`gone.bin` was not found"),
        (json!({"accessors": [positions(), bytes("SCALAR", 6)]}), "index 4 is out of range"),
        (json!({"accessors": [positions(), bytes("SCALAR", 300)]}), "accessor 1 does not fit"),
        (json!({"accessors": [bytes("VEC2", 4), bytes("SCALAR", 3)]}), "accessor 0 has the wrong type"),
        (
            json!({"accessors": [endless], "meshes": mesh_of(json!({"attributes": {"POSITION": 0}}))}),
            "33554432 triangles",
        ),
    ];
    for (changes, cause) in cases {
        let message = read(changes).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    let glb = files::encode(&files::read(data("sail.gltf")).unwrap().model, Format::Glb, "").unwrap().bytes;
    assert!((4..glb.len()).all(|length| refusal(&glb[..length]).contains("cut short")));
}
