use crate::models::*;
use crate::support::*;
use mesh::files::{self, Format, Reader};
use mesh::glam::{Vec2, Vec3, Vec4, vec4};
use mesh::shapes::Cuboid;

const FACET: &str =
    "facet normal nan nan nan; outer loop; vertex 0 0 0; vertex 1 0 0; vertex 0 1 0; endloop; endfacet;";
const XYZ: &str =
    "ply; format ascii 1.0; element vertex 4; property float x; property float y; property float z;";
const FACE: &str = "element face 1; property list uchar int vertex_indices;";
const SQUARE: &str = "end_header; 0 0 0; 1. 0 0; 1 1 0; .0 1 0;";

#[test]
fn binary_stl_is_known_by_its_length_even_if_it_says_solid() {
    let mut file = files::encode(&build(&Cuboid::default()).into(), Format::Stl, "").unwrap().bytes;
    file[..13].copy_from_slice(b"solid my box\n");
    let loaded = Reader::new().parse(&file).unwrap();
    let mesh = &loaded.model.parts[0].mesh;
    assert_eq!((loaded.format, mesh.vertex_count(), mesh.volume()), (Format::Stl, 8, 1.0));
    assert_eq!(loaded.model.comments, ["solid my box"]);
    assert!(refusal(&file[..file.len() - 1]).contains("11 of 12 triangles"));

    file[84 + 48] = 31;
    file.push(0);
    let warnings = joined(&Reader::new().parse(&file).unwrap().warnings);
    assert!(warnings.contains("colour") && warnings.contains("after the last triangle"), "{warnings}");
    file[84 + 50 + 12..][..4].copy_from_slice(&f32::NAN.to_le_bytes());
    assert_eq!(refusal(&file), "triangle 2 has a corner that is not finite");
}

#[test]
fn binary_stl_is_welded_as_a_soup_is_even_when_few_corners_are_shared() {
    let points: Vec<Vec3> = (0..9000).map(|i| Vec3::new((i % 7001) as f32, 1.0, 0.0)).collect();
    let soup = mesh::Mesh::from_soup(&points).unwrap();
    assert_eq!(round_trip(&soup.clone().into(), Format::Stl).0.parts[0].mesh, soup);
}

#[test]
fn each_solid_of_text_stl_is_a_part() {
    let on_one_line = FACET.replace(';', "").to_uppercase();
    let loaded = parse(&format!("solid left arm; {FACET} endsolid; SOLID; {on_one_line}; {FACET} ENDSOLID"));
    assert_eq!(
        (names(&loaded.model), loaded.model.area()),
        (vec![("", "left arm", None), ("", "", None)], 1.5)
    );
    assert_eq!(round_trip(&loaded.model, Format::StlText), (loaded.model, String::new()));
    assert!(joined(&parse(&format!("solid; {FACET}")).warnings).contains("cut short"));
    assert_eq!(
        files::read(data("tetrahedron.stl")).unwrap().model.parts[0].mesh.volume(),
        1.5_f64.powi(3) / 6.0
    );
}

#[test]
fn errors_in_text_give_the_line_and_the_cause() {
    let stl = |from: &str, to: &str| format!("solid; {} endsolid", FACET.replace(from, to));
    let cases = [
        (stl("1 0 0", "1,5 0 0"), "line 5: `1,5` is not a number"),
        (stl("1 0 0", "1 0"), "line 5: a vertex needs x y z"),
        (stl("vertex 1 0 0;", ""), "line 6: a facet needs 3 vertices, but has 2"),
        (stl("outer", "inner"), "line 3: `inner` is not a word of STL"),
        (format!("{XYZ} {FACE} {SQUARE} 3 0 1 4"), "line 14: face 0 uses vertex 4, but the file has 4"),
        (format!("{XYZ} {FACE} {SQUARE} 3 0 1"), "line 14: a row of `face` has too few numbers"),
        (format!("{XYZ} {FACE} {SQUARE}"), "the file is cut short: it has 0 of 1 rows of `face`"),
        (format!("{XYZ} {FACE} end_header; 0 nan 0"), "line 10: vertex 0 has a position that is not finite"),
        (format!("{XYZ} property real w; {FACE} {SQUARE}"), "line 7: `property real w` is not a line"),
        (format!("{XYZ} property float x; {FACE} {SQUARE}"), "the PLY header gives two"),
        (format!("{XYZ} {FACE}"), "the PLY header has no `end_header`"),
        (format!("{XYZ} {SQUARE}"), "the file has no faces"),
        (format!("{XYZ} {} {SQUARE}", FACE.replace('1', "99999999")), "the model is too large"),
    ];
    for (file, cause) in cases {
        let message = refusal(file.replace(';', "\n"));
        assert!(message.starts_with(cause), "{message}");
    }
}

#[test]
fn ply_colours_survive_both_encodings() {
    let model = files::read(data("tile.ply")).unwrap().model;
    assert_eq!((model.area(), model.parts[0].mesh.colors().unwrap()[1]), (3.0, vec4(0.0, 1.0, 0.0, 1.0)));
    for format in [Format::Ply, Format::PlyText] {
        assert_eq!(round_trip(&model, format), (model.clone(), String::new()));
    }
}

#[test]
fn big_endian_ply_is_read_past_elements_that_are_left_out() {
    let header = "ply\nformat binary_big_endian 1.0\nelement camera 1\nproperty list uchar short lens\nelement vertex 3\n\
        property double x\nproperty double y\nproperty double z\nproperty uchar heat\n\
        element face 1\nproperty list uchar ushort vertex_index\nend_header\n";
    let mut file = [header.as_bytes(), &[10], &[7; 20]].concat();
    for point in [[0.0, 0.0, 0.0], [2.0, 0.0, 0.0], [0.0, 3.0, 0.0_f64]] {
        file.extend(point.iter().flat_map(|number| number.to_be_bytes()).chain([9]));
    }
    file.extend([3, 0, 0, 0, 1, 0, 2]);
    let loaded = Reader::new().parse(&file).unwrap();
    let warnings = joined(&loaded.warnings);
    assert!(
        loaded.model.area() == 3.0 && warnings.contains("`camera`") && warnings.contains("`heat`"),
        "{warnings}"
    );
    assert!(refusal(&file[..file.len() - 1]).contains("cut short"));
}

#[test]
fn ply_faces_may_carry_texture_coordinates_and_colours() {
    let faces = "comment TextureFile found.png; element face 2; property list uchar int vertex_indices; \
        property list uchar float texcoord; property uchar red; property uchar green; property uchar blue;";
    let loaded = parse(&format!(
        "{XYZ} {faces} {SQUARE} 3 0 1 2 6 0 0 1 0 1 1 255 0 0; 3 0 2 3 6 0 0 1 1 0 1 255 255 255"
    ));
    let mesh = &loaded.model.parts[0].mesh;
    assert_eq!(mesh.uvs().unwrap(), [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::ZERO, Vec2::ONE, Vec2::Y]);
    assert_eq!(mesh.colors().unwrap()[2..4], [Vec3::X.extend(1.0), Vec4::ONE]);
    assert_eq!(
        (loaded.source_vertex(0, 4), &loaded.model.materials[0].textures[0].image.bytes[..]),
        (Some(2), PNG)
    );
    assert_eq!(round_trip(&loaded.model, Format::Ply), (loaded.model, String::new()));
}

#[test]
fn ply_strips_are_triangles() {
    let model = parse(&format!(
        "{XYZ} element tristrips 1; property list int int vertex_indices; {SQUARE} 5 0 1 3 2 -1"
    ))
    .model;
    assert_eq!(model.parts[0].mesh.triangles(), [[0, 1, 3], [1, 2, 3]]);
}
