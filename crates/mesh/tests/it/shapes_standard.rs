//! Shapes made from a few numbers, over random parameters, against their textbook formulas.

use crate::support::*;
use mesh::glam::{Vec3, vec2};
use mesh::shapes::*;
use proptest::prelude::*;
use std::f32::consts::{PI, SQRT_2, TAU};

#[track_caller]
fn assert_fills(mesh: &mesh::Mesh, size: Vec3) {
    let bounds = mesh.bounds().unwrap();
    assert!((bounds.max / size).abs_diff_eq(Vec3::splat(0.5), 1e-5), "{bounds:?}");
    assert!((bounds.min / size).abs_diff_eq(Vec3::splat(-0.5), 1e-5), "{bounds:?}");
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn quad_and_grid(width in length(), depth in length(), columns in 1..20_u32, rows in 1..20_u32) {
        let size = vec2(width, depth);
        for (mesh, normal) in [(sheet(&Quad::new(size), 1), Vec3::Z), (sheet(&Grid::new(size, columns, rows), 1), Vec3::Y)] {
            assert_near(mesh.area(), width * depth, 1e-5);
            assert!(mesh.vertices().all(|vertex| vertex.normal == normal));
        }
    }

    #[test]
    fn disc_and_ring(radius in length(), hole in 0.05_f32..0.95, segments in 3..40_u32) {
        let (disc, ring) = (Disc::new(radius), Ring::new(hole * radius, radius));
        for mesh in [sheet(&disc.segments(segments), 1), sheet(&ring.segments(segments), 0)] {
            assert!(mesh.vertices().all(|vertex| vertex.normal == Vec3::Y));
        }
        assert_converges(|n| disc.segments(n), PI * radius * radius, 0.0);
        assert_converges(|n| ring.segments(n), PI * radius * radius * (1.0 - hole * hole), 0.0);
    }

    #[test]
    fn cuboid(size in size()) {
        let mesh = solid(&Cuboid::new(size), 2);
        assert_measures(&mesh, 2.0 * (size.x * size.y + size.y * size.z + size.z * size.x), size.element_product());
        assert_fills(&mesh, size);
    }

    #[test]
    fn beveled_cuboid(size in size(), fraction in 0.05_f32..0.45, segments in 2..8_u32) {
        let r = fraction * size.min_element();
        let (shape, core) = (BeveledCuboid::new(size, r), size - 2.0 * r);
        let (faces, edges) = (2.0 * (core.x * core.y + core.y * core.z + core.z * core.x), core.element_sum());
        let slabs = core.element_product() + faces * r;
        let chamfered = solid(&shape, 2);
        let area = faces + 4.0 * SQRT_2 * r * edges + 4.0 * 3_f32.sqrt() * r * r;
        assert_measures(&chamfered, area, slabs + 2.0 * r * r * edges + 4.0 / 3.0 * r.powi(3));
        assert_fills(&chamfered, size);
        assert_fills(&solid(&shape.segments(segments), 2), size);
        let area = faces + TAU * r * edges + 4.0 * PI * r * r;
        assert_converges(|n| shape.segments(n / 4), area, slabs + PI * r * r * edges + 4.0 / 3.0 * PI * r.powi(3));
    }

    #[test]
    fn cylinder_cone_and_frustum(r in length(), top in length(), h in length(), segments in 3..40_u32) {
        let area = |a: f32, b: f32| PI * (a * a + b * b + (a + b) * h.hypot(a - b));
        let volume = |a: f32, b: f32| PI * h * (a * a + a * b + b * b) / 3.0;
        solid(&Cylinder::new(r, h).segments(segments), 2);
        sheet(&Cylinder::new(r, h).segments(segments).caps(false), 0);
        assert_converges(|n| Cylinder::new(r, h).segments(n), area(r, r), volume(r, r));
        solid(&Cone::new(r, h).segments(segments), 2);
        sheet(&Cone::new(r, h).segments(segments).caps(false), 1);
        assert_converges(|n| Cone::new(r, h).segments(n), area(r, 0.0), volume(r, 0.0));
        for bottom in [r, 0.0] {
            let frustum = ConeFrustum::new(bottom, top, h);
            solid(&frustum.segments(segments), 2);
            assert_converges(|n| frustum.segments(n), area(bottom, top), volume(bottom, top));
        }
    }

    #[test]
    fn spheres(r in length(), segments in 3..24_u32, rings in 2..16_u32, subdivisions in 0..4_u32) {
        let (uv, ico) = (UvSphere::new(r), Icosphere::new(r));
        for mesh in [solid(&uv.segments(segments).rings(rings), 2), solid(&ico.subdivisions(subdivisions), 2)] {
            assert!(mesh.vertices().all(|vertex| (vertex.position / r).abs_diff_eq(vertex.normal, 1e-5)));
        }
        let (area, volume) = (4.0 * PI * r * r, 4.0 / 3.0 * PI * r.powi(3));
        assert_converges(|n| uv.segments(n).rings(n / 2), area, volume);
        assert_converges(|n| ico.subdivisions(n.ilog2() - 2), area, volume);
    }

    #[test]
    fn capsule(r in length(), l in prop_oneof![Just(0.0), length()], segments in 3..24_u32, rings in 1..8_u32) {
        let capsule = Capsule::new(r, l);
        let mesh = solid(&capsule.segments(segments).rings(rings), 2);
        assert_near(mesh.bounds().unwrap().size().y.into(), l + 2.0 * r, 1e-5);
        let (area, volume) = (TAU * r * (2.0 * r + l), PI * r * r * (4.0 / 3.0 * r + l));
        assert_converges(|n| capsule.segments(n).rings(n / 4), area, volume);
    }

    #[test]
    fn torus(major in length(), fraction in 0.02_f32..0.98, segments in 3..24_u32, sides in 3..16_u32) {
        let (torus, minor) = (Torus::new(major, fraction * major), fraction * major);
        solid(&torus.segments(segments).sides(sides), 0);
        assert_converges(|n| torus.segments(n).sides(n), TAU * major * TAU * minor, TAU * major * PI * minor * minor);
    }

    #[test]
    fn platonic_solids(radius in length()) {
        // Corners, then the radius, area and volume for an edge of 1.
        let table = [
            (PlatonicSolid::Tetrahedron, 4, 0.612_372, 1.732_051, 0.117_851),
            (PlatonicSolid::Cube, 8, 0.866_025, 6.0, 1.0),
            (PlatonicSolid::Octahedron, 6, SQRT_2 / 2.0, 3.464_102, 0.471_405),
            (PlatonicSolid::Dodecahedron, 20, 1.401_259, 20.645_73, 7.663_119),
            (PlatonicSolid::Icosahedron, 12, 0.951_057, 8.660_254, 2.181_695),
        ];
        for (kind, points, unit_radius, area, volume) in table {
            let (mesh, edge) = (solid(&Platonic::new(kind, radius), 2), radius / unit_radius);
            assert_eq!(distinct_positions(&mesh), points);
            assert_measures(&mesh, area * edge * edge, volume * edge.powi(3));
        }
    }

    #[test]
    fn wedge_and_roofs(size in size(), ridge in prop_oneof![Just(0.0), Just(1.0), 0.01_f32..1.0]) {
        let (Vec3 { x, y, z }, block) = (size, size.element_product());
        let slope = y.hypot(z / 2.0);
        let hips = x * z + x * (1.0 + ridge) * slope + z * y.hypot(x * (1.0 - ridge) / 2.0);
        for (mesh, area, volume) in [
            (solid(&Wedge::new(size), 2), y * z + x * (y + z + y.hypot(z)), block / 2.0),
            (solid(&GableRoof::new(size), 2), y * z + x * (z + 2.0 * slope), block / 2.0),
            (solid(&HipRoof::new(size).ridge(ridge), 2), hips, block * (2.0 + ridge) / 6.0),
        ] {
            assert_measures(&mesh, area, volume);
            assert_fills(&mesh, size);
        }
    }

    #[test]
    fn stairs(size in size(), steps in 1..30_u32) {
        let mesh = solid(&Stairs::new(size, steps), 2);
        let side = size.y * size.z * (steps + 1) as f32 / (2 * steps) as f32;
        assert_measures(&mesh, 2.0 * side + 2.0 * size.x * (size.y + size.z), side * size.x);
        assert_fills(&mesh, size);
    }
}
