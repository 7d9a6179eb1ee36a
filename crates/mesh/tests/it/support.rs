use mesh::glam::{DVec3, Vec3, vec3};
use mesh::{Mesh, Shape};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::{BTreeMap, BTreeSet};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn length() -> impl Strategy<Value = f32> {
    (-1.5_f32..1.5).prop_map(|power| 10_f32.powf(power))
}

pub fn size() -> impl Strategy<Value = Vec3> {
    [length(), length(), length()].prop_map(Vec3::from)
}

pub fn point(reach: f32) -> impl Strategy<Value = Vec3> {
    (-reach..reach, -reach..reach, -reach..reach).prop_map(|(x, y, z)| vec3(x, y, z))
}

#[track_caller]
pub fn assert_near(found: f64, expected: impl Into<f64>, relative: f64) {
    let expected = expected.into();
    assert!((found - expected).abs() <= relative * expected.abs(), "found {found}, expected {expected}");
}

pub fn corners(mesh: &Mesh) -> Vec<[Vec3; 3]> {
    mesh.triangles().iter().map(|triangle| triangle.map(|i| mesh.positions()[i as usize])).collect()
}

pub fn face_vector(corners: [Vec3; 3]) -> DVec3 {
    let [a, b, c] = corners.map(Vec3::as_dvec3);
    (b - a).cross(c - a)
}

pub fn bits(point: Vec3) -> [u32; 3] {
    point.to_array().map(f32::to_bits)
}

pub fn distinct_positions(mesh: &Mesh) -> usize {
    mesh.positions().iter().copied().map(bits).collect::<BTreeSet<_>>().len()
}

/// The promises that `Mesh` makes.
#[track_caller]
pub fn assert_valid(mesh: &Mesh) {
    let count = mesh.vertex_count();
    assert!(mesh.indices().iter().all(|&index| (index as usize) < count));
    let lengths = [mesh.normals().map(<[_]>::len), mesh.uvs().map(<[_]>::len), mesh.colors().map(<[_]>::len)];
    assert!(lengths.into_iter().flatten().all(|length| length == count));
    assert!(mesh.vertices().all(|v| v.position.is_finite() && v.uv.is_finite() && v.color.is_finite()));
    assert!(mesh.normals().unwrap_or_default().iter().all(|normal| (normal.length() - 1.0).abs() < 1e-5));
}

/// Every triangle has an area, and its corners' normals are on its front side.
#[track_caller]
pub fn assert_normals_face_front(mesh: &Mesh) {
    for (triangle, points) in mesh.triangles().iter().zip(corners(mesh)) {
        let face = face_vector(points).try_normalize().unwrap_or_else(|| panic!("{points:?} has no area"));
        for normal in triangle.map(|i| mesh.normals().unwrap()[i as usize]) {
            assert!(normal.as_dvec3().dot(face) > 0.0, "{normal} is behind {points:?}");
        }
    }
}

/// Builds a shape and checks what holds for all of them.
#[track_caller]
pub fn build(shape: &dyn Shape) -> Mesh {
    let (mesh, counts) = (shape.build().unwrap(), shape.counts().unwrap());
    assert_eq!((mesh.vertex_count(), mesh.triangle_count()), (counts.vertices, counts.triangles));
    assert_valid(&mesh);
    assert_normals_face_front(&mesh);
    assert_eq!(mesh.indices().iter().collect::<BTreeSet<_>>().len(), counts.vertices, "a vertex is unused");
    mesh
}

/// How often each directed edge is used. Points match only bit for bit.
pub fn directed_edges(mesh: &Mesh) -> BTreeMap<[[u32; 3]; 2], u32> {
    let mut edges = BTreeMap::new();
    for [a, b, c] in corners(mesh).into_iter().map(|points| points.map(bits)) {
        [[a, b], [b, c], [c, a]].into_iter().for_each(|edge| *edges.entry(edge).or_default() += 1);
    }
    edges
}

/// Builds a manifold surface with this Euler number, counted here without `Mesh::topology`.
#[track_caller]
fn surface(shape: &dyn Shape, euler: i64, closed: bool) -> Mesh {
    let mesh = build(shape);
    let edges = directed_edges(&mesh);
    assert!(edges.values().all(|&uses| uses == 1), "two faces run the same way along an edge");
    let rim = edges.keys().filter(|&&[a, b]| !edges.contains_key(&[b, a])).count();
    assert_eq!(rim == 0, closed, "{rim} edges are on a rim");
    assert_eq!(
        (distinct_positions(&mesh) + mesh.triangle_count()) as i64 - (edges.len() + rim) as i64 / 2,
        euler
    );
    let report = mesh.topology();
    assert_eq!((report.is_watertight(), report.boundary_edges, report.euler_number()), (closed, rim, euler));
    mesh
}

#[track_caller]
pub fn sheet(shape: &dyn Shape, euler: i64) -> Mesh {
    surface(shape, euler, false)
}

/// With the normals on the front side, a positive volume means that they point outward.
#[track_caller]
pub fn solid(shape: &dyn Shape, euler: i64) -> Mesh {
    let mesh = surface(shape, euler, true);
    assert!(mesh.volume() > 0.0);
    mesh
}

#[track_caller]
pub fn assert_measures(mesh: &Mesh, area: f32, volume: f32) {
    assert_near(mesh.area(), area, 1e-4);
    assert_near(mesh.volume(), volume, 1e-4);
}

/// Area and volume approach the formulas as the square of the resolution. A volume of 0 is not checked.
#[track_caller]
pub fn assert_converges<S: Shape>(shape: impl Fn(u32) -> S, area: f32, volume: f32) {
    let [coarse, fine] = [16, 64].map(|resolution| shape(resolution).build().unwrap());
    for (measure, exact) in [(Mesh::area as fn(&Mesh) -> f64, f64::from(area)), (Mesh::volume, volume.into())]
    {
        if exact != 0.0 {
            let [coarse, fine] = [&coarse, &fine].map(|mesh| (measure(mesh) / exact - 1.0).abs());
            assert!(fine < 5e-3 && fine < coarse / 8.0 + 1e-5, "the error went from {coarse} to {fine}");
        }
    }
}
