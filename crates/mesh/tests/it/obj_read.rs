use crate::support::*;
use mesh::glam::{Quat, Vec2, Vec3, Vec4, vec2, vec3, vec4};
use mesh::{Mesh, obj};
use proptest::collection::vec;
use proptest::prelude::*;
use std::fs;

pub const POINTS: &str = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

#[track_caller]
fn read(text: &str) -> Mesh {
    let model = obj::from_bytes(text.as_bytes()).unwrap();
    assert_eq!(model.warnings, []);
    assert_valid(&model.mesh);
    model.mesh
}

fn one_face(points: &[Vec3]) -> Mesh {
    let vertices: String = points.iter().map(|p| format!("v {} {} {}\n", p.x, p.y, p.z)).collect();
    read(&format!("{vertices}f{}", (1..=points.len()).map(|i| format!(" {i}")).collect::<String>()))
}

/// The names that were asked for, the first vertex's colour and the warnings.
fn with_libraries(header: &str, libraries: &[(&str, &str)]) -> (Vec<String>, Option<Vec4>, Vec<String>) {
    let mut asked = Vec::new();
    let model = obj::from_bytes_with(format!("{header}\n{POINTS}f 1 2 3").as_bytes(), |name| {
        asked.push(name.to_owned());
        libraries.iter().find(|library| library.0 == name).map(|library| library.1.into())
    });
    let model = model.unwrap();
    (
        asked,
        model.mesh.colors().map(|colors| colors[0]),
        model.warnings.iter().map(ToString::to_string).collect(),
    )
}

#[test]
fn a_model_is_read_with_its_library() {
    let model = obj::from_path(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cabin.obj")).unwrap();
    assert_eq!((model.mesh.triangle_count(), model.mesh.area(), model.warnings.len()), (6, 6.0, 0));
    assert_normals_face_front(&model.mesh);
    let (oak, glass) = (vec4(0.5, 0.25, 0.125, 1.0), vec4(0.25, 0.5, 1.0, 0.5));
    let wall = [glass, glass, vec4(0.0, 0.0, 1.0, 1.0), vec4(1.0, 0.0, 0.0, 1.0)];
    assert_eq!(model.mesh.colors().unwrap(), [&[oak; 6][..], &wall].concat());
    assert_eq!(model.mesh.uvs().unwrap()[6..], [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y]);
}

#[test]
fn a_fourth_number_is_neither_a_colour_nor_a_divisor() {
    let mesh = read("v 1 2 3 1\nv 4 5 6 0.5\nv 0 0 1 0\nf 1 2 3");
    assert_eq!(
        (mesh.positions(), mesh.colors()),
        (&[vec3(1.0, 2.0, 3.0), vec3(4.0, 5.0, 6.0), Vec3::Z][..], None)
    );
}

#[test]
fn vertex_colours_are_srgb_in_either_range() {
    for color in ["1 0.5 0 0.2", "255 127.5 0 51"] {
        let mesh = read(&format!("v 0 0 0\nv 1 0 0 {color}\nv 0 1 0\nf 1 2 3"));
        let colors = mesh.colors().unwrap();
        assert!(colors[1].abs_diff_eq(vec4(1.0, 0.214_041, 0.0, 0.2), 1e-5));
        assert_eq!((colors[0], colors[2]), (Vec4::ONE, Vec4::ONE));
    }
}

#[test]
fn indices_count_back_from_their_own_line_and_may_point_ahead() {
    let mesh = read(&format!("f 2 3 4\n{POINTS}f -3 -2 -1\nv 0 0 1"));
    assert_eq!(corners(&mesh), [[Vec3::X, Vec3::Y, Vec3::Z], [Vec3::ZERO, Vec3::X, Vec3::Y]]);
}

#[test]
fn faces_without_normals_get_computed_ones_beside_given_ones() {
    let mesh = read(&format!("{POINTS}v 0 0 1\nvn 0 3 4\nvt 0.5\nf 1//1 2//1 3//1\nf 1/1 3/1/ 4//"));
    let normals: Vec<Vec3> = mesh.indices().iter().map(|&i| mesh.normals().unwrap()[i as usize]).collect();
    assert_eq!(normals, [[vec3(0.0, 0.6, 0.8); 3], [Vec3::X; 3]].concat());
    assert_eq!(mesh.uvs().unwrap()[3], vec2(0.5, 0.0));
    assert_eq!(read(&format!("{POINTS}f 1 2 3")).normals(), None);
}

#[test]
fn concave_faces_are_covered_from_any_first_corner_and_keep_every_edge() {
    let dart = [(0, 0), (4, 0), (1, 1), (0, 4)];
    let with_points_on_its_edges = [(0, 0), (1, 0), (2, 0), (2, 1), (2, 2), (1, 2), (0, 2), (0, 1)];
    let u_shape = [(0, 0), (1, 0), (2, 0), (3, 0), (3, 2), (2, 2), (2, 1), (1, 1), (1, 2), (0, 2), (0, 1)];
    for (outline, area) in [(&dart[..], 4.0), (&with_points_on_its_edges, 4.0), (&u_shape, 5.0)] {
        let mut points: Vec<Vec3> = outline.iter().map(|&(x, y)| vec3(x as f32, y as f32, 0.0)).collect();
        for _ in 0..points.len() {
            points.rotate_left(1);
            let mesh = one_face(&points);
            assert_eq!((mesh.area(), mesh.topology().boundary_edges), (area, points.len()));
            assert!(corners(&mesh).into_iter().all(|triangle| face_vector(triangle).z > 0.0));
        }
    }
}

#[test]
fn the_whole_library_name_is_tried_first_and_then_the_list() {
    let (header, red) = ("mtllib two words.mtl\nusemtl a", "newmtl a\nKd 1 0 0");
    let (asked, color, warnings) = with_libraries(header, &[("two words.mtl", red), ("words.mtl", "")]);
    assert_eq!(
        (asked, color, warnings),
        (vec!["two words.mtl".into()], Some(vec4(1.0, 0.0, 0.0, 1.0)), vec![])
    );
    let (asked, color, warnings) = with_libraries(header, &[("words.mtl", red)]);
    assert_eq!(asked, ["two words.mtl", "two", "words.mtl"]);
    assert_eq!(color, Some(vec4(1.0, 0.0, 0.0, 1.0)));
    assert_eq!(warnings, ["line 1: the material library `two` was not found"]);
    assert!(with_libraries("mtllib x a\\ b.mtl\nusemtl a", &[("a b.mtl", red)]).1.is_some());
}

#[test]
fn missing_or_faulty_materials_are_warnings() {
    let warnings = |libraries| with_libraries("mtllib a b.mtl\nusemtl paint", libraries).2;
    assert_eq!(warnings(&[]), ["line 1: the material library `a b.mtl` was not found"]);
    assert_eq!(warnings(&[("a b.mtl", "newmtl other")]), ["line 2: the material `paint` is not defined"]);
    let faulty = warnings(&[("a b.mtl", "newmtl paint\nKd 1 x 1")]);
    assert_eq!(faulty, ["line 1: in the material library `a b.mtl`, line 2: `x` is not a number"]);
}

#[test]
fn materials_are_read_as_exporters_write_them() {
    let color = |body: &str| {
        let library =
            format!("newmtl Material #2\nKd 1 1 0\nnewmtl Material #1 # grey\n\t{body}\nnewmtl Material");
        with_libraries("usemtl Material #1\nmtllib a", &[("a", &library)]).1.unwrap().to_array()
    };
    assert_eq!(color("Kd 0.5"), [0.5, 0.5, 0.5, 1.0]);
    assert_eq!(color("Tr 0.25\nkd 0 2 0"), [0.0, 1.0, 0.0, 0.75]);
    assert_eq!(color("d 1\nTr 0.5\nmap_Kd C:\\maps\\"), [1.0; 4]);
    assert_eq!(color("Tr 1"), [1.0; 4]);
}

#[test]
fn libraries_are_found_beside_the_file() {
    let folder = tempfile::tempdir().unwrap();
    let at = |name: &str| folder.path().join(name);
    fs::create_dir(at("sub")).unwrap();
    for (name, red) in [("sub/paint.mtl", 0.25), ("paint.mtl", 0.5), ("model.mtl", 0.75)] {
        fs::write(at(name), format!("newmtl a\nKd {red} 0 0")).unwrap();
    }
    let absolute = at("sub/paint.mtl").display().to_string();
    let cases =
        [("sub\\paint.mtl", 0.25, 0), ("C:\\Old\\paint.mtl", 0.5, 0), (&absolute, 0.5, 0), ("sub", 0.75, 1)];
    for (name, red, warnings) in cases {
        fs::write(at("model.obj"), format!("mtllib {name}\nusemtl a\n{POINTS}f 1 2 3")).unwrap();
        let model = obj::from_path(at("model.obj")).unwrap();
        assert_eq!((model.mesh.colors().unwrap()[0].x, model.warnings.len()), (red, warnings), "{name}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_star_in_any_plane_keeps_its_area_and_front(radii in vec(0.2_f32..2.0, 4..100), turn in point(3.0)) {
        let (step, turn) = (std::f32::consts::TAU / radii.len() as f32, Quat::from_scaled_axis(turn));
        let points = radii.iter().zip(0..).map(|(&r, i)| turn * (Vec2::from_angle(step * i as f32) * r).extend(0.0));
        let mesh = one_face(&points.collect::<Vec<_>>());
        let area: f32 = radii.iter().zip(radii.iter().cycle().skip(1)).map(|(a, b)| a * b * step.sin() / 2.0).sum();
        assert_near(mesh.area(), area, 1e-4);
        assert_near(corners(&mesh).into_iter().map(|t| face_vector(t).dot((turn * Vec3::Z).into()) / 2.0).sum(), area, 1e-4);
    }

    #[test]
    fn numbers_agree_with_the_standard_parser(
        sign in prop::sample::select(vec!["", "+", "-"]),
        whole in vec(0..10_u8, 0..24),
        fraction in vec(0..10_u8, 1..30),
        power in prop::option::of(-70..14),
    ) {
        let digits = |digits: &[u8]| digits.iter().map(u8::to_string).collect::<String>();
        let power = power.map_or(String::new(), |power| format!("E{power:+04}"));
        let number = format!("{sign}{}.{}{power}", digits(&whole), digits(&fraction));
        assert_eq!(read(&format!("v {number} 1. 2\nf 1 1 1")).positions(), [vec3(number.parse().unwrap(), 1.0, 2.0)]);
    }
}
