use crate::models::*;
use crate::support::*;
use mesh::files::{self, Format, Reader};
use mesh::glam::{Vec3, Vec4, vec3};
use mesh::model::{AlphaMode, TextureRole, Wrap};
use serde_json::Value;
use std::fs;

const POINTS: &str = "v 0 0 0; v 1 0 0; v 0 1 0;";

#[test]
fn parts_are_objects_groups_and_materials() {
    let file = format!(
        "mtllib m; {POINTS} f 1 2 3; o car; g door; usemtl a; f 1 2 3; g roof; f 1 2 3; g door; f 1 2 3; usemtl b; f 1 2 3; \
         o tree; f 1 2 3; o tree; f 1 2 3; o rock; usemtl (null); f 1 2 3"
    );
    let model = parse_with(&file, &[("m", "newmtl a; newmtl b; newmtl unused")]).model;
    let (a, b) = (Some("a"), Some("b"));
    let expected = [
        ("", "", None),
        ("car", "door", a),
        ("car", "roof", a),
        ("car", "door", b),
        ("", "tree", b),
        ("", "tree", b),
        ("", "rock", None),
    ];
    assert_eq!((names(&model), model.parts[1].mesh.triangle_count()), (expected.to_vec(), 2));
    for format in [Format::Obj, Format::Glb] {
        let again = round_trip(&model, format).0;
        assert_eq!((names(&again), again.materials.len()), (expected.to_vec(), 3), "{format}");
    }
}

#[test]
fn a_black_material_with_a_texture_is_white() {
    let file = format!("mtllib m; usemtl a; {POINTS} f 1 2 3");
    for (image, textures, warnings) in
        [("found.png", 1, ""), ("t.png", 0, "line 1: the texture `t.png` was not found\n")]
    {
        let loaded = parse_with(&file, &[("m", &format!("newmtl a; Kd 0 0 0; map_Kd {image}"))]);
        let material = &loaded.model.materials[0];
        assert_eq!(
            (material.color, material.textures.len(), joined(&loaded.warnings).as_str()),
            (Vec3::ONE, textures, warnings)
        );
    }
    let library = |_: &str| Some(b"newmtl a\nKd 0 0 0\nmap_Kd t.png".to_vec());
    let merged = mesh::obj::from_bytes_with(file.replace(';', "\n").as_bytes(), library).unwrap();
    assert!(merged.mesh.colors().unwrap()[0] == Vec4::ONE && merged.warnings[0].cause.contains("textures"));
}

#[test]
fn only_the_glass_blends() {
    let gltf = files::encode(&files::read(data("shed.obj")).unwrap().model, Format::Gltf, "").unwrap();
    let json: Value = serde_json::from_slice(&gltf.bytes).unwrap();
    let modes: Vec<_> =
        json["materials"].as_array().unwrap().iter().map(|material| &material["alphaMode"]).collect();
    assert_eq!(modes, ["OPAQUE", "BLEND"]);
}

#[test]
fn mtl_survives_as_mtl_and_is_named_when_it_does_not() {
    let library = "newmtl a; Ns 250; Ks 1 1 1; illum 2; map_Kd -s 2 2 -clamp on found 1.png; map_d found 1.png; bump -bm 0.5 found2.png";
    let model = parse_with(&format!("mtllib m; usemtl a; {POINTS} f 1 2 3"), &[("m", library)]).model;
    let material = &model.materials[0];
    let [color, bump] = &material.textures[..] else { panic!("{material:?}") };
    assert_eq!(
        (color.image.name.as_str(), color.mtl_options.as_str(), color.wrap),
        ("found 1.png", "-s 2 2", [Wrap::Clamp; 2])
    );
    assert_eq!(
        (&bump.role, bump.strength, material.alpha_mode),
        (&TextureRole::Mtl("bump".into()), 0.5, AlphaMode::Blend)
    );
    assert_eq!(round_trip(&model, Format::Obj), (model.clone(), String::new()));
    let warnings = round_trip(&model, Format::Glb).1;
    assert!(
        ["`Ns`, `Ks`, `illum`", "`found2.png`", "`-s 2 2`"].iter().all(|loss| warnings.contains(loss)),
        "{warnings}"
    );
}

#[test]
fn the_first_library_to_define_a_material_wins() {
    let libraries = [("first.mtl", "newmtl a; Kd 1 0 0"), ("second.mtl", "newmtl a; Kd 0 1 0")];
    let loaded = parse_with(&format!("mtllib first.mtl second.mtl; usemtl a; {POINTS} f 1 2 3"), &libraries);
    assert_eq!(loaded.model.materials[0].color, Vec3::X);
    assert!(joined(&loaded.warnings).contains("`a` is defined twice"));
}

#[test]
fn a_bent_face_keeps_every_corner_and_edge() {
    for first in 0..5 {
        let face: String = (0..5).map(|i| format!(" {}", (first + i) % 5 + 1)).collect();
        let loaded = parse(&format!("v 0 0 0; v 2 0 0; v 2 2 0; v 0 2 0; v 1 2 1; f{face}"));
        let mesh = &loaded.model.parts[0].mesh;
        let source = |vertex: u32| loaded.source_vertex(0, vertex as usize).unwrap();
        let edges: Vec<_> = mesh
            .triangles()
            .iter()
            .flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]])
            .map(|edge| edge.map(source))
            .collect();
        assert_eq!(mesh.triangle_count(), 3);
        assert!((0..5).all(|i| edges.contains(&[i, (i + 1) % 5])), "{edges:?}");
    }
}

#[test]
fn smoothing_groups_become_normals() {
    let normals = |first: &str, second: &str| {
        let model =
            parse(&format!("v 0 0 0; v 0 1 0; v 1 0 -1; v -1 0 -1; {first}; f 1 3 2; {second}; f 1 2 4"))
                .model;
        let mesh = round_trip(&model, Format::Glb).0.to_mesh().unwrap();
        mesh.normals()
            .map(|normals| [0, 3].map(|corner| (normals[mesh.indices()[corner] as usize] * 100.0).round()))
    };
    let (smooth, flat) = (Some([Vec3::Z * 100.0; 2]), Some([vec3(71.0, 0.0, 71.0), vec3(-71.0, 0.0, 71.0)]));
    assert_eq!(normals("s 1", ""), smooth);
    assert_eq!(normals("s 1", "g other"), smooth);
    assert_eq!(normals("s 1", "s 2"), flat);
    assert_eq!(normals("s 1", "s off"), flat);
    // glTF shades a mesh without normals flat.
    assert_eq!(normals("s off", ""), None);
    let two_sided = parse(&format!("{POINTS} s 1; f 1 2 3; f 3 2 1")).model;
    assert_normals_face_front(&two_sided.parts[0].mesh);
}

#[test]
fn each_vertex_knows_its_place_in_the_file() {
    let file = format!("{POINTS} f 3 1 2");
    let loaded = parse(&file);
    assert_eq!([0, 1, 2, 3].map(|vertex| loaded.source_vertex(0, vertex)), [Some(2), Some(0), Some(1), None]);
    assert_eq!(mesh::obj::from_bytes(file.replace(';', "\n").as_bytes()).unwrap().source_vertices, [2, 0, 1]);
}

#[test]
fn whatever_else_is_left_out_is_named() {
    let cases = [
        ("v 5 5 5", "no face uses are left out: 1 of 4"),
        ("v 5 5 5 0.5; f 1 2 4", "weights"),
        ("vt 0 0 1", "third texture coordinates"),
        ("vt nan nan", "malformed texture coordinates"),
        ("o empty; o full", "`empty` has no faces"),
        ("mg 1 0.5; lod 3", "`lod`"),
    ];
    for (statement, warning) in cases {
        let warnings = joined(&parse(&format!("{POINTS} {statement}; f 1 2 3")).warnings);
        assert!(warnings.contains(warning), "{warnings}");
    }
}

#[test]
fn textures_are_read_only_from_the_models_folder_unless_more_is_allowed() {
    let folder = tempfile::tempdir().unwrap();
    let at = |name: &str| folder.path().join(name);
    fs::create_dir_all(at("model/maps")).unwrap();
    for name in ["outside.png", "model/beside.png", "model/maps/below.png"] {
        fs::write(at(name), PNG).unwrap();
    }
    fs::write(at("model/a.obj"), format!("mtllib a.mtl;usemtl a;{POINTS}f 1 2 3").replace(';', "\n"))
        .unwrap();
    let absolute = at("outside.png").display().to_string();
    let mut cases = vec![
        ("maps\\below.png", true),
        ("C:\\old\\beside.png", true),
        ("../outside.png", false),
        (&absolute, false),
    ];
    #[cfg(unix)]
    std::os::unix::fs::symlink(at("outside.png"), at("model/link.png")).unwrap();
    cases.extend(cfg!(unix).then_some(("link.png", false)));
    for (name, is_inside) in cases {
        fs::write(at("model/a.mtl"), format!("newmtl a\nmap_Kd {name}")).unwrap();
        let loaded = files::read(at("model/a.obj")).unwrap();
        assert_eq!(loaded.model.materials[0].textures.len(), usize::from(is_inside), "{name}");
        assert_eq!(joined(&loaded.warnings).contains("outside the model's folder"), !is_inside, "{name}");
        let allowed = Reader::new().allow_folder(folder.path()).read(at("model/a.obj")).unwrap();
        assert_eq!(allowed.model.materials[0].textures.len(), 1, "{name}");
    }
}

#[test]
fn saving_replaces_no_one_elses_files() {
    let folder = tempfile::tempdir().unwrap();
    let at = |name: &str| folder.path().join(name);
    for name in ["out.mtl", "planks.png"] {
        fs::write(at(name), "precious").unwrap();
    }
    let model = files::read(data("shed.obj")).unwrap().model;
    for _ in 0..2 {
        files::write(at("out.obj"), &model).unwrap();
    }
    assert!(["out.mtl", "planks.png"].iter().all(|name| fs::read(at(name)).unwrap() == b"precious"));
    assert_eq!(files::read(at("out.obj")).unwrap().model.materials[0].textures[0].image.bytes, PNG);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 5);
}
