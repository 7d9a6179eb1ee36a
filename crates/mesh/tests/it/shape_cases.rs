//! Particular shapes, including faults that other libraries have had.

use crate::support::*;
use mesh::Shape;
use mesh::glam::{Vec3, vec3};
use mesh::shapes::{self, *};

#[test]
fn a_quad_has_four_vertices_and_six_indices() {
    let quad = build(&Quad::default());
    assert_eq!((quad.vertex_count(), quad.indices()), (4, &[0, 1, 2, 0, 2, 3][..]));
    assert_eq!(quad.positions()[0], vec3(-0.5, -0.5, 0.0));
}

#[test]
fn a_ring_of_16_segments_has_32_distinct_positions() {
    assert_eq!(distinct_positions(&build(&Ring::default().segments(16))), 32);
    assert_eq!(distinct_positions(&build(&Cylinder::default().segments(16).caps(false))), 32);
}

#[test]
fn tips_and_poles_have_one_triangle_for_each_segment_and_no_hole() {
    assert_eq!(solid(&Cone::default().segments(7), 2).triangle_count(), 14);
    assert_eq!(solid(&UvSphere::default().segments(7).rings(2), 2).triangle_count(), 14);
}

#[test]
fn seams_hold_at_a_high_resolution() {
    solid(&Cylinder::default().segments(10_001), 2);
    solid(&UvSphere::default().segments(3).rings(5_001), 2);
}

#[test]
fn no_icosphere_triangle_wraps_round_the_texture() {
    for subdivisions in 0..5 {
        let sphere = build(&Icosphere::default().subdivisions(subdivisions));
        for triangle in sphere.triangles() {
            let us = Vec3::from(triangle.map(|i| sphere.uvs().unwrap()[i as usize].x));
            assert!(us.max_element() - us.min_element() <= 0.21, "{us}");
        }
        for vertex in sphere.vertices() {
            let (longitude, latitude) =
                (vertex.uv.x * std::f32::consts::TAU, (vertex.uv.y - 0.5) * std::f32::consts::PI);
            let direction =
                vec3(longitude.sin() * latitude.cos(), latitude.sin(), longitude.cos() * latitude.cos());
            assert!(direction.abs_diff_eq(vertex.normal, 1e-4), "{vertex:?}");
        }
    }
}

#[test]
fn the_catalogue_holds_sound_shapes_about_one_unit_across() {
    for name in shapes::names() {
        let mesh = build(&shapes::by_name(&name.to_uppercase()).unwrap());
        let across = mesh.bounds().unwrap().size().max_element();
        assert!((0.5..=1.1).contains(&across), "{name} is {across} across");
        let is_open = ["quad", "grid", "disc", "ring", "parametric"].contains(&name);
        assert_eq!(mesh.topology().is_watertight(), !is_open, "{name}");
    }
    assert!(shapes::by_name("teapot").is_none());
}

#[test]
fn no_texture_is_mirrored_or_squashed_flat() {
    for name in shapes::names() {
        let mesh = shapes::by_name(name).unwrap().build().unwrap();
        for triangle in mesh.triangles() {
            let [a, b, c] = triangle.map(|i| mesh.uvs().unwrap()[i as usize]);
            assert!((b - a).perp_dot(c - a) > 0.0, "{name}: {a} {b} {c}");
        }
    }
}

#[test]
fn slopes_and_ridges_lie_along_the_documented_axes() {
    let top = |shape: &dyn Shape| {
        let mesh = build(shape);
        let height = mesh.bounds().unwrap().max.y;
        let bounds =
            mesh::Aabb::from_points(mesh.positions().iter().copied().filter(|point| point.y == height))
                .unwrap();
        [bounds.min.x, bounds.max.x, bounds.min.z, bounds.max.z]
    };
    assert_eq!(top(&Wedge::default()), [-0.5, 0.5, -0.5, -0.5]);
    assert_eq!(top(&Stairs::default().steps(4)), [-0.5, 0.5, -0.5, -0.25]);
    assert_eq!(top(&GableRoof::default()), [-0.5, 0.5, 0.0, 0.0]);
    assert_eq!(top(&HipRoof::default().ridge(0.5)), [-0.25, 0.25, 0.0, 0.0]);
    assert_eq!(top(&Terrain::new([1.0, 2.0, 1.0, 1.0], 2)), [0.0, 1.0, -1.0, 0.0]);
}
