use crate::support::*;
use mesh::glam::{Mat4, Quat, Vec2, Vec3, Vec4, vec3, vec4};
use mesh::shapes::{Cuboid, Cylinder, Icosphere, Quad, Torus, UvSphere};
use mesh::{Mesh, Shape};
use proptest::collection::vec;
use proptest::prelude::*;

const RED: Vec4 = vec4(0.8, 0.0, 0.0, 7.0);

fn bare(shape: &dyn Shape) -> Mesh {
    Mesh::from_soup(corners(&build(shape)).as_flattened()).unwrap()
}

fn points_after_weld(points: &[Vec3], tolerance: f32) -> Vec<Vec3> {
    let mut mesh = Mesh::from_indexed(points.to_vec(), &[]).unwrap();
    mesh.weld(tolerance).unwrap();
    mesh.positions().to_vec()
}

#[test]
fn a_mirror_turns_the_normal_and_faces_still_wind_outward() {
    let mirror = Mat4::from_scale(vec3(1.0, 1.0, -1.0));
    let (mut quad, mut cube) = (build(&Quad::default()), build(&Cuboid::default()));
    quad.transform(&mirror).unwrap();
    cube.transform(&mirror).unwrap();
    assert_eq!(quad.normals().unwrap(), [Vec3::NEG_Z; 4]);
    assert_normals_face_front(&quad);
    assert_normals_face_front(&cube);
    assert_near(cube.volume(), 1.0, 1e-6);
}

#[test]
fn flip_turns_a_solid_inside_out() {
    let mut cube = build(&Cuboid::default());
    cube.flip();
    assert_normals_face_front(&cube);
    assert_near(cube.volume(), -1.0, 1e-6);
}

#[test]
fn the_receiver_decides_on_uvs_and_colours_are_always_kept() {
    let mut model = Mesh::new();
    model.append_shape(&Quad::default(), &Mat4::IDENTITY, None).unwrap();
    assert_eq!((model.uvs(), model.colors()), (None, None));
    model.append_polygon(&[Vec3::ZERO, Vec3::X, Vec3::Y, Vec3::Y], RED).unwrap();
    assert_eq!(model.colors().unwrap(), [&[Vec4::ONE; 4][..], &[RED; 3]].concat());

    let mut scene = Mesh::textured();
    scene.append(&model, &Mat4::IDENTITY, None).unwrap();
    scene.append(&model, &Mat4::IDENTITY, RED).unwrap();
    assert_eq!(scene.colors().unwrap(), [model.colors().unwrap(), &[RED; 7]].concat());
    assert_eq!(scene.uvs().unwrap(), [Vec2::ZERO; 14]);
    scene.clear();
    assert_eq!((scene.vertex_count(), scene.uvs()), (0, Some(&[][..])));
}

#[test]
fn merge_keeps_every_attribute_of_every_part() {
    let (ball, mut quad) = (bare(&Icosphere::default()), build(&Quad::default()));
    quad.paint(|_| RED).unwrap();
    let merged = Mesh::merge([&ball, &quad]).unwrap();
    assert_valid(&merged);
    assert_normals_face_front(&merged);
    assert_eq!(corners(&merged), [corners(&ball), corners(&quad)].concat());
    assert!(merged.vertices().skip(ball.vertex_count()).eq(quad.vertices()));
    assert_eq!(merged.topology().components, 2);
}

#[test]
fn unweld_and_exact_weld_undo_each_other() {
    let mut cube = build(&Cuboid::default());
    cube.paint(|vertex| vertex.normal.extend(1.0)).unwrap();
    let mut soup = cube.clone();
    soup.unweld();
    assert!(soup.indices().iter().copied().eq(0..36));
    soup.weld_exact();
    assert_eq!(soup, cube);
    for (remove, vertices) in
        [(Mesh::remove_normals as fn(&mut Mesh), 24), (Mesh::remove_uvs, 24), (Mesh::remove_colors, 8)]
    {
        remove(&mut soup);
        soup.weld_exact();
        assert_eq!(soup.vertex_count(), vertices);
    }
    assert_eq!(Mesh::from_soup(&[Vec3::ZERO, -Vec3::ZERO, Vec3::X]).unwrap().indices(), [0, 0, 1]);
}

#[test]
fn a_large_soup_of_mostly_distinct_points_is_indexed() {
    let number = |i: u32| i * 7919 % 100_003;
    let corners: Vec<Vec3> = (0..150_000).map(|i| Vec3::Y * number(i) as f32).collect();
    assert!(
        Mesh::from_soup(&corners).unwrap().indices().iter().copied().eq((0..150_000).map(|i| i % 100_003))
    );
}

#[test]
fn points_on_either_side_of_a_cell_border_are_welded() {
    // Steps of a quarter tolerance pass over the borders of any cell size, on each axis and at corners.
    for direction in [Vec3::X, Vec3::Y, Vec3::Z, Vec3::ONE, vec3(1.0, -1.0, 1.0)] {
        for middle in (-80..80).map(|step| direction * step as f32 * 0.025) {
            let pair = |gap: f32| [-0.5, 0.5].map(|side| middle + direction.normalize() * gap * side);
            assert_eq!(points_after_weld(&pair(0.099), 0.1).len(), 1, "at {middle}");
            assert_eq!(points_after_weld(&pair(0.101), 0.1).len(), 2, "at {middle}");
        }
    }
}

#[test]
fn extreme_tolerances_weld_nothing_or_everything() {
    let points = [Vec3::splat(3e38), Vec3::ONE, Vec3::ONE, Vec3::splat(1e-30)];
    assert_eq!(points_after_weld(&points, 1e-45).len(), 3);
    assert_eq!(points_after_weld(&points[1..], f32::MAX).len(), 1);
}

#[test]
fn weld_closes_a_cracked_solid() {
    let shaken = corners(&build(&Torus::default()))
        .concat()
        .into_iter()
        .zip(0..)
        .map(|(p, i)| p + (i % 7) as f32 * 1e-5);
    let mut torus = Mesh::from_soup(&shaken.collect::<Vec<_>>()).unwrap();
    assert!(!torus.topology().is_closed());
    torus.weld(1e-3).unwrap();
    assert!(torus.topology().is_watertight());
    assert_eq!(torus.vertex_count(), 48 * 24);
}

#[test]
fn flat_normals_give_each_face_its_own() {
    let mut cube = bare(&Cuboid::default());
    cube.transform(&Mat4::from_axis_angle(vec3(0.6, 0.0, 0.8), 1.0)).unwrap();
    cube.compute_flat_normals();
    assert_eq!(cube.vertex_count(), 24);
    for (triangle, points) in cube.triangles().iter().zip(corners(&cube)) {
        let face = face_vector(points).normalize().as_vec3();
        assert!(triangle.iter().all(|&i| cube.normals().unwrap()[i as usize].abs_diff_eq(face, 1e-5)));
    }
}

#[test]
fn smooth_normals_ignore_seams_and_how_faces_were_cut() {
    for (mut mesh, tolerance) in [(build(&Cuboid::default()), 1e-6), (build(&UvSphere::default()), 0.01)] {
        mesh.compute_smooth_normals();
        assert!(
            mesh.vertices().all(|vertex| vertex.normal.abs_diff_eq(vertex.position.normalize(), tolerance))
        );
    }
}

#[test]
fn creased_normals_keep_a_cylinder_round_and_its_rims_sharp() {
    for (angle, vertices) in [(0.1, 32 * 4 + 2 * 33), (0.7, 32 * 2 + 2 * 33), (2.0, 2 * 33)] {
        let mut cylinder = bare(&Cylinder::default());
        cylinder.compute_creased_normals(angle).unwrap();
        assert_normals_face_front(&cylinder);
        assert_eq!(cylinder.vertex_count(), vertices);
        if angle == 0.7 {
            let radial = |v: mesh::Vertex| v.normal.abs_diff_eq(v.position.with_y(0.0) * 2.0, 1e-5);
            assert!(cylinder.vertices().all(|vertex| vertex.normal.abs() == Vec3::Y || radial(vertex)));
        }
    }
}

#[test]
fn only_triangles_without_area_are_removed() {
    let points = vec![Vec3::ZERO, Vec3::X, 2.0 * Vec3::X, Vec3::Y * 1e-30];
    let mut mesh = Mesh::from_indexed(points, &[0, 1, 2, 0, 1, 3, 3, 3, 1]).unwrap();
    assert_eq!(mesh.remove_degenerate_triangles(), 2);
    assert_eq!(mesh.indices(), [0, 1, 3]);
}

#[test]
fn topology_tells_holes_from_wrong_winding_and_fins() {
    let cube = bare(&Cuboid::default());
    let report = |edit: fn(&mut Vec<u32>)| {
        let mut indices = cube.indices().to_vec();
        edit(&mut indices);
        let report = Mesh::from_indexed(cube.positions().to_vec(), &indices).unwrap().topology();
        (report.boundary_edges, report.miswound_edges, report.non_manifold_edges, report.is_watertight())
    };
    assert_eq!(report(|_| ()), (0, 0, 0, true));
    assert_eq!(report(|indices| indices.truncate(33)), (3, 0, 0, false));
    assert_eq!(report(|indices| indices.swap(0, 1)), (0, 3, 0, false));
    assert_eq!(report(|indices| indices.extend_from_within(..3)), (3, 0, 3, false));
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn transforms_agree_with_glam(scale in size(), signs: [bool; 3], turn in point(3.0), shift in point(5.0)) {
        let scale = scale.powf(0.5) * Vec3::from(signs.map(|negative| if negative { -1.0 } else { 1.0 }));
        let matrix = Mat4::from_scale_rotation_translation(scale, Quat::from_scaled_axis(turn), shift);
        let (shape, normal_matrix) = (Torus::default().segments(9).sides(7), matrix.inverse().transpose());
        let (original, mut moved, mut appended) = (build(&shape), build(&shape), Mesh::textured());
        moved.transform(&matrix).unwrap();
        appended.append_shape(&shape, &matrix, None).unwrap();
        assert_eq!(moved, appended);
        assert_valid(&moved);
        assert!(moved.topology().is_watertight());
        assert_near(moved.volume(), original.volume() * f64::from(scale.element_product().abs()), 1e-3);
        for (before, after) in original.vertices().zip(moved.vertices()) {
            assert!(after.position.abs_diff_eq(matrix.transform_point3(before.position), 1e-4));
            assert!(after.normal.abs_diff_eq(normal_matrix.transform_vector3(before.normal).normalize(), 1e-4));
        }
    }

    #[test]
    fn weld_agrees_with_comparing_every_pair(points in vec(point(1.0), 0..200), tolerance in 0.0_f32..0.6) {
        let mut kept: Vec<Vec3> = Vec::new();
        for &point in &points {
            if kept.iter().all(|other| other.as_dvec3().distance(point.as_dvec3()) > tolerance.into()) {
                kept.push(point);
            }
        }
        assert_eq!(points_after_weld(&points, tolerance), kept);
    }
}
