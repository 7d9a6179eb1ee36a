//! Two-sided normals, welding within tolerances, tangents and simplification.

use crate::support::*;
use mesh::glam::{Vec2, Vec3, vec2, vec3};
use mesh::shapes::{Cuboid, Icosphere};
use mesh::{Mesh, WeldTolerance};

fn two_sided(mesh: &Mesh) -> Mesh {
    let backs = mesh.triangles().iter().flat_map(|&[a, b, c]| [c, b, a]);
    Mesh::from_indexed(
        mesh.positions().to_vec(),
        &mesh.indices().iter().copied().chain(backs).collect::<Vec<_>>(),
    )
    .unwrap()
}

#[test]
fn each_side_of_a_sheet_gets_its_own_normal() {
    let square = vec![Vec3::ZERO, Vec3::X, vec3(1.0, 1.0, 0.0), Vec3::Y];
    for indices in [&[0, 1, 3, 3, 1, 0][..], &[0, 1, 2, 0, 2, 3, 3, 2, 1, 3, 1, 0]] {
        let sheet = Mesh::from_indexed(square.clone(), indices).unwrap();
        let mut smooth = sheet.clone();
        smooth.compute_smooth_normals();
        let appended = Mesh::merge([&sheet, &Mesh::new()]).unwrap();
        for mesh in [smooth, appended] {
            assert_valid(&mesh);
            assert_normals_face_front(&mesh);
            assert!(mesh.indices().iter().all(|&i| mesh.normals().unwrap()[i as usize].z.abs() == 1.0));
        }
    }
}

#[test]
fn a_two_sided_sphere_is_smooth_inside_and_out() {
    let ball = build(&Icosphere::new(1.0).subdivisions(2));
    let shadings: [fn(&mut Mesh); 3] = [
        Mesh::compute_smooth_normals,
        |mesh| mesh.compute_creased_normals(0.7).unwrap(),
        |mesh| mesh.compute_creased_normals(4.0).unwrap(),
    ];
    for shade in shadings {
        let mut mesh = two_sided(&ball);
        shade(&mut mesh);
        mesh.weld_exact();
        assert_normals_face_front(&mesh);
        assert_eq!(mesh.vertex_count(), 2 * 162);
        assert!(mesh.vertices().all(|vertex| vertex.normal.dot(vertex.position).abs() > 0.999));
    }
}

#[test]
fn a_weld_merges_only_what_is_within_every_tolerance() {
    let welded = |tolerance: WeldTolerance| {
        let mut cube = build(&Cuboid::default());
        cube.set_uvs((0..24).map(|i| vec2(i as f32 * 1e-4, 0.0)).collect::<Vec<Vec2>>()).unwrap();
        cube.weld_within(tolerance).map(|()| (cube.vertex_count(), cube.volume()))
    };
    let exact = WeldTolerance::new(0.0);
    assert_eq!(welded(exact.normal_angle(1.58).uv(0.01)), Ok((8, 1.0)));
    assert_eq!(welded(exact.normal_angle(1.56).uv(0.01)), Ok((24, 1.0)));
    assert_eq!(welded(exact.normal_angle(1.58).uv(1e-5)), Ok((24, 1.0)));
    assert!(welded(exact.uv(f32::NAN)).unwrap_err().to_string().contains("`uv`"));
}

#[cfg(feature = "tangents")]
mod tangents {
    use super::*;
    use mesh::shapes::{Cylinder, Grid};

    #[test]
    fn on_a_cylinder_they_run_round_the_axis() {
        let mut pipe = build(&Cylinder::default().segments(64).caps(false));
        let tangents = pipe.compute_tangents().unwrap();
        for (vertex, tangent) in pipe.vertices().zip(tangents) {
            assert!(tangent.truncate().abs_diff_eq(Vec3::Y.cross(vertex.normal), 1e-3), "{tangent}");
            assert!((vertex.normal.cross(tangent.truncate()) * tangent.w).abs_diff_eq(Vec3::Y, 1e-3));
        }
    }

    #[test]
    fn a_mirrored_texture_splits_the_vertices_on_its_axis() {
        let mut sheet = build(&Grid::default().columns(2).rows(1));
        sheet
            .set_uvs(sheet.vertices().map(|vertex| vec2(vertex.position.x.abs(), vertex.uv.y)).collect())
            .unwrap();
        let tangents = sheet.compute_tangents().unwrap();
        assert_eq!((sheet.vertex_count(), tangents.len()), (8, 8));
        for (triangle, points) in sheet.triangles().iter().zip(corners(&sheet)) {
            let side = points.iter().sum::<Vec3>().x.signum();
            assert!(triangle.iter().all(|&i| tangents[i as usize] == (Vec3::X * side).extend(side)));
        }
    }

    #[test]
    fn uvs_without_area_still_give_unit_tangents_and_none_is_an_error() {
        let mut cube = build(&Cuboid::default());
        cube.set_uvs(vec![Vec2::ZERO; 24]).unwrap();
        let tangents = cube.compute_tangents().unwrap();
        let is_across = |(v, t): (mesh::Vertex, mesh::glam::Vec4)| {
            t.truncate().is_normalized() && t.truncate().dot(v.normal) == 0.0
        };
        assert!(cube.vertices().zip(tangents).all(is_across));
        cube.remove_uvs();
        assert!(cube.compute_tangents().is_err());
    }
}

#[cfg(feature = "simplify")]
mod simplify {
    use super::*;
    use mesh::model::{Model, Part};
    use mesh::shapes::Grid;
    use mesh::{Simplification, shapes};

    fn ball() -> Mesh {
        build(&Icosphere::new(10.0).subdivisions(4))
    }

    #[test]
    fn a_ratio_is_reached_and_the_solid_stays_closed_even_if_it_is_flat_shaded() {
        let mut faceted = ball();
        faceted.remove_uvs();
        faceted.compute_flat_normals();
        for mut mesh in [ball(), faceted] {
            mesh.simplify(Simplification::to_ratio(0.1)).unwrap();
            assert!((480..=512).contains(&mesh.triangle_count()), "{}", mesh.triangle_count());
            assert!(mesh.topology().is_watertight());
            assert_near(mesh.volume(), ball().volume(), 0.04);
        }
    }

    #[test]
    fn an_error_is_a_distance() {
        for limit in [0.05, 0.2] {
            let mut mesh = ball();
            let error = mesh.simplify(Simplification::to_error(limit)).unwrap();
            let sag = |points: [Vec3; 3]| 10.0 - (points.iter().sum::<Vec3>() / 3.0).length();
            let worst = corners(&mesh).into_iter().map(sag).fold(0.0, f32::max);
            assert!(error <= limit && worst > limit / 3.0 && worst < limit * 3.0, "{error} {worst}");
        }
    }

    #[test]
    fn borders_can_be_kept() {
        let mut tile = build(&Grid::default().columns(8).rows(8));
        tile.simplify(Simplification::to_ratio(0.0).keep_borders(true)).unwrap();
        assert!(tile.triangle_count() < 40 && tile.topology().boundary_edges == 32);
    }

    #[test]
    fn parts_do_not_crack_apart() {
        let (whole, mut model) = (ball(), Model::new());
        for half in whole.indices().chunks(whole.indices().len() / 2) {
            model.parts.push(Part::new("half", whole.clone()));
            let mesh = &mut model.parts.last_mut().unwrap().mesh;
            mesh.set_indices(half).unwrap();
            mesh.optimize_vertex_fetch();
        }
        model.simplify(Simplification::to_ratio(0.2)).unwrap();
        assert!(model.triangle_count() <= 1024 && model.to_mesh().unwrap().topology().is_closed());
    }

    #[test]
    fn nothing_vanishes_and_bad_goals_are_refused() {
        for name in shapes::names() {
            let mut mesh = build(&shapes::by_name(name).unwrap());
            mesh.simplify(Simplification::to_ratio(0.0)).unwrap();
            assert_valid(&mesh);
            assert!(!mesh.is_empty(), "{name}");
        }
        assert_eq!(Mesh::new().simplify(Simplification::to_ratio(0.5)), Ok(0.0));
        for goal in [
            Simplification::to_ratio(1.5),
            Simplification::to_ratio(f32::NAN),
            Simplification::to_error(-1.0),
        ] {
            assert!(ball().simplify(goal).is_err());
        }
    }
}
