//! What the tests of model files share, and what holds for every format.

use crate::support::*;
use mesh::files::{self, Encoded, Error, Format, Loaded, Reader};
use mesh::glam::{DVec3, Vec3, dvec3, vec3};
use mesh::model::{AlphaMode, Image, Material, Model, Part, Texture, TextureRole, Wrap};
use mesh::{Mesh, shapes};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

pub const FORMATS: [Format; 7] =
    [Format::Obj, Format::Glb, Format::Gltf, Format::Stl, Format::StlText, Format::Ply, Format::PlyText];
pub const PNG: &[u8] = include_bytes!("../data/planks.png");

pub fn data(name: &str) -> String {
    format!("{}/tests/data/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// Reads text in which `;` is a line break.
#[track_caller]
pub fn parse(text: &str) -> Loaded {
    parse_with(text, &[])
}

#[track_caller]
pub fn parse_with(text: &str, companions: &[(&str, &str)]) -> Loaded {
    let lines = |text: &str| text.replace(';', "\n").into_bytes();
    let companion = |name: &str| match companions.iter().find(|file| file.0 == name) {
        Some(file) => Some(lines(file.1)),
        None => name.starts_with("found").then(|| PNG.to_vec()),
    };
    let loaded = Reader::new().parse_with(&lines(text), companion).unwrap();
    loaded.model.parts.iter().for_each(|part| assert_valid(&part.mesh));
    loaded
}

#[track_caller]
pub fn refusal(bytes: impl AsRef<[u8]>) -> String {
    Reader::new().parse(bytes.as_ref()).unwrap_err().to_string()
}

pub fn joined(warnings: &[files::Warning]) -> String {
    warnings.iter().map(|warning| format!("{warning}\n")).collect()
}

/// The model as it reads back, and what the writer warned of.
#[track_caller]
pub fn round_trip(model: &Model, format: Format) -> (Model, String) {
    let Encoded { bytes, companions, warnings, .. } = files::encode(model, format, "out").unwrap();
    let companion = |name: &str| companions.iter().find(|file| file.0 == name).map(|file| file.1.clone());
    let loaded = Reader::new().parse_with(&bytes, companion).unwrap();
    assert_eq!((loaded.format, joined(&loaded.warnings)), (format, String::new()));
    (loaded.model, joined(&warnings))
}

pub fn names(model: &Model) -> Vec<(&str, &str, Option<&str>)> {
    let material = |part| model.material_of(part).map(|material| material.name.as_str());
    model.parts.iter().map(|part| (part.parent.as_str(), part.name.as_str(), material(part))).collect()
}

fn world_corners(model: &Model) -> Vec<DVec3> {
    let corners = model.parts.iter().flat_map(|part| corners(&part.mesh)).flatten();
    corners.map(|corner| model.origin + corner.as_dvec3()).collect()
}

fn triangle() -> Mesh {
    Mesh::from_soup(&[Vec3::ZERO, Vec3::X, Vec3::Y]).unwrap()
}

#[test]
fn every_shape_keeps_its_triangles_in_every_format() {
    for name in shapes::names() {
        let model = Model::from(build(&shapes::by_name(name).unwrap()));
        for format in FORMATS {
            let again = round_trip(&model, format).0;
            assert_eq!(world_corners(&again), world_corners(&model), "{name} as {format}");
            if format.extension() != "stl" {
                let by_corner = |mesh: &Mesh| {
                    let vertices: Vec<_> = mesh.vertices().collect();
                    mesh.indices().iter().map(|&i| vertices[i as usize]).collect::<Vec<_>>()
                };
                for (a, b) in by_corner(&again.parts[0].mesh).iter().zip(by_corner(&model.parts[0].mesh)) {
                    assert!(a.normal == b.normal && a.uv.abs_diff_eq(b.uv, 1e-6), "{name} as {format}");
                }
            }
        }
    }
}

#[test]
fn a_textured_model_keeps_its_names_materials_images_and_place() {
    let loaded = files::read(data("shed.obj")).unwrap();
    assert_eq!(loaded.warnings, []);
    let mut model = loaded.model;
    for format in [Format::Obj, Format::Glb, Format::Gltf, Format::Obj] {
        let warnings;
        (model, warnings) = round_trip(&model, format);
        assert_eq!(warnings, "");
        assert_eq!(names(&model), [("", "Façade", Some("planks")), ("", "Window", Some("glass"))]);
        let [planks, glass] = &model.materials[..] else { panic!("{:?}", model.materials) };
        assert_eq!((planks.color, &planks.textures[0].image.bytes[..]), (Vec3::ONE, PNG));
        assert_eq!((glass.color, glass.opacity), (vec3(0.25, 0.5, 1.0), 0.3));
        assert_eq!(model.comments, ["A shed, on a survey's grid."]);
        assert_near(model.area(), 6.5, 1e-6);
        assert!(world_corners(&model)[0].abs_diff_eq(dvec3(500_000.1, 5_400_000.1, 10.0), 1e-6));
    }
}

#[test]
fn a_simpler_format_names_what_it_cannot_hold() {
    let model = files::read(data("shed.obj")).unwrap().model;
    let cases: [(Format, &[&str]); 3] = [
        (
            Format::Stl,
            &["`Façade`, `Window`", "`planks`, `glass`", "`planks.png`", "texture coordinates", "far-off"],
        ),
        (Format::StlText, &["`planks`, `glass`", "`planks.png`", "texture coordinates", "comments"]),
        (Format::Ply, &["`Façade`, `Window`", "`planks`, `glass`", "`planks.png`", "8 bits"]),
    ];
    for (format, losses) in cases {
        let (again, warnings) = round_trip(&model, format);
        assert!(losses.iter().all(|loss| warnings.contains(loss)), "{warnings}");
        assert_eq!(warnings.lines().count(), losses.len(), "{warnings}");
        assert_near(again.area(), 6.5, 1e-6);
    }
}

#[test]
fn survey_coordinates_keep_their_area_and_are_written_back_as_they_were() {
    let file = "v 500000.10 5400000.10 0; v 500000.30 5400000.10 0; v 500000.30 5400000.20 0; v 500000.10 5400000.20 0; f 1 2 3 4";
    let model = parse(file).model;
    assert_near(model.area(), 0.02, 1e-6);
    for format in [Format::Obj, Format::StlText, Format::PlyText] {
        let text = String::from_utf8(files::encode(&model, format, "").unwrap().bytes).unwrap();
        assert!(text.contains("500000.3 5400000.2 0"), "{text}");
    }
    for format in FORMATS.into_iter().filter(|&format| format != Format::Stl) {
        assert_eq!(world_corners(&round_trip(&model, format).0), world_corners(&model), "{format}");
    }
    let as_one_mesh = mesh::obj::from_bytes(file.replace(';', "\n").as_bytes()).unwrap();
    assert!(as_one_mesh.warnings[0].cause.contains("far from zero"));
    let too_wide = parse(&format!("{file}; v -500000 0 0; f 5 1 2"));
    assert!(joined(&too_wide.warnings).contains("too wide for f32"));
    assert_eq!(parse("v 100 0 0; v 101 0 0; v 100 1 0; f 1 2 3").model.origin, DVec3::ZERO);
}

#[test]
fn gltf_keeps_every_field_of_a_material() {
    let mut material = Material::new("brass");
    (material.metallic, material.roughness, material.emissive) = (0.75, 0.25, vec3(0.5, 0.0, 0.1));
    (material.double_sided, material.alpha_mode) = (true, AlphaMode::Mask(0.4));
    use TextureRole::*;
    for role in [Color, MetallicRoughness, Normal, Occlusion, Emissive] {
        let mut texture = Texture::new(role.clone(), Image::new(format!("{role:?}"), PNG.to_vec()));
        (texture.wrap, texture.pixelated) = ([Wrap::Mirror, Wrap::Clamp], role == Color);
        texture.strength = if matches!(role, Normal | Occlusion) { 0.5 } else { 1.0 };
        material.textures.push(texture);
    }
    let mut model = Model::new();
    (model.materials, model.copyright) = (vec![material], "© \"Us\"".into());
    model.parts.push(Part::new("lamp", triangle()).with_material(0));
    let (again, warnings) = round_trip(&model, Format::Glb);
    assert_eq!(
        (&again.materials, &again.copyright, warnings.as_str()),
        (&model.materials, &model.copyright, "")
    );
    let warnings = round_trip(&model, Format::Obj).1;
    for loss in ["occlusion", "metallic-roughness", "double-sided", "cut-off", "wrapping", "pixelated"] {
        assert!(warnings.contains(loss), "{warnings}");
    }
}

#[test]
fn names_stay_text() {
    let mut model = Model::new();
    let name = "a\"b\nv 9 9 9 # \\";
    model.materials = vec![Material::new(name), Material::new(name)];
    model.parts = (0..2).map(|material| Part::new(name, triangle()).with_material(material)).collect();
    model.comments.push(name.into());
    assert_eq!(names(&round_trip(&model, Format::Glb).0), names(&model));
    for format in [Format::Obj, Format::StlText, Format::PlyText] {
        let (again, warnings) = round_trip(&model, format);
        assert_eq!(world_corners(&again), world_corners(&model));
        assert!(warnings.contains("`a\"b?v 9"), "{warnings}");
    }
    assert_eq!(round_trip(&model, Format::Obj).0.materials.len(), 2);
}

#[test]
fn an_images_name_cannot_lead_out_of_the_folder() {
    let cases = [
        ("maps/oak wood.PNG", "maps/oak wood.PNG"),
        ("../../x.png", "x.png"),
        ("C:\\Users\\x.png", "x.png"),
        ("/etc/x.png", "x.png"),
        (".git/hooks/pre-commit", "pre-commit.png"),
        ("nul.png", "_nul.png"),
        ("", "texture-1.png"),
    ];
    for (name, written) in cases {
        let mut model = Model::from(triangle());
        model.materials.push(Material::new("a"));
        model.materials[0].textures.push(Texture::new(TextureRole::Color, Image::new(name, PNG.to_vec())));
        assert_eq!(files::encode(&model, Format::Obj, "m").unwrap().companions[0].0, written);
    }
}

#[test]
fn a_faulty_model_is_refused() {
    type Spoil = fn(&mut Model);
    let cases: [(Spoil, &str); 3] = [
        (|model| model.origin.x = f64::NAN, "origin"),
        (|model| model.parts[0].material = Some(1), "uses material 1"),
        (|model| model.materials[0].opacity = f32::NAN, "out of range"),
    ];
    for (spoil, cause) in cases {
        let mut model = Model::from(triangle());
        model.materials.push(Material::new("a"));
        spoil(&mut model);
        assert!(files::encode(&model, Format::Glb, "").unwrap_err().to_string().contains(cause));
    }
}

#[test]
fn limits_hold_in_every_format() {
    let model = Model::from(build(&shapes::Cuboid::default()));
    for format in FORMATS {
        let bytes = files::encode(&model, format, "").unwrap().bytes;
        assert!(Reader::new().max_triangles(12).max_bytes(bytes.len()).parse(&bytes).is_ok());
        for reader in [Reader::new().max_triangles(11), Reader::new().max_bytes(bytes.len() - 1)] {
            assert!(matches!(reader.parse(&bytes), Err(Error::TooLarge { .. })), "{format}");
        }
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(files::MAX_BYTES as u64 + 1).unwrap();
    assert!(files::read(file.path()).unwrap_err().to_string().contains("512 MiB"));
}

#[test]
fn other_files_are_named_for_what_they_are() {
    assert!(refusal("Kaydara FBX Binary  \0").contains("an FBX file"));
    assert!(refusal("<!doctype html>").contains("HTML"));
    assert!(refusal(r#"{"version": 1}"#).contains("not glTF"));
    assert!(refusal("").contains("no faces"));
}

#[test]
fn encodings_and_line_endings_change_nothing_in_the_text_formats() {
    for name in ["tetrahedron.stl", "tile.ply", "sail.gltf"] {
        let text = std::fs::read_to_string(data(name)).unwrap();
        let marked = format!("\u{FEFF}{text}");
        let variants: [Vec<u8>; 7] = [
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            text.replace('\n', " \t\n\n").into(),
            text.chars().map(|c| u8::try_from(c).unwrap()).collect(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            marked.into(),
        ];
        for (i, variant) in variants.iter().enumerate() {
            let loaded = Reader::new().parse(variant).unwrap();
            assert_eq!(loaded.model, files::read(data(name)).unwrap().model, "{name}");
            assert_eq!(joined(&loaded.warnings).contains("Windows-1252"), i == 3, "{name}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_damaged_file_gives_a_valid_model_or_an_error(
        format in select(&FORMATS[..]),
        edits in vec((any::<Index>(), select(&b"0123456789-e. \n\0\xFF\x7F"[..])), 1..4),
    ) {
        static SHED: std::sync::LazyLock<Model> = std::sync::LazyLock::new(|| files::read(data("shed.obj")).unwrap().model);
        let mut file = files::encode(&SHED, format, "").unwrap().bytes;
        for (place, byte) in edits {
            *place.get_mut(&mut file) = byte;
        }
        match Reader::new().max_triangles(1000).parse(&file) {
            Ok(loaded) => loaded.model.parts.iter().for_each(|part| assert_valid(&part.mesh)),
            Err(error) => assert!(!error.to_string().contains(char::is_control)),
        }
    }
}
