use crate::race::{Timer, timed, versus};
use genmesh::generators::{self as peer, IndexedPolygon, SharedVertex};
use genmesh::{EmitTriangles, Vertex};
use mesh::glam::Mat4;
use mesh::shapes::{Cone, Cuboid, Cylinder, Grid, Icosphere, Torus, UvSphere};
use mesh::{Mesh, Shape};
use std::hint::black_box;

pub fn run(timer: &mut Timer) {
    timer.heading(
        "Builders: positions, normals and indices in new buffers (peer: genmesh, which has no UVs)",
        &["Shape", "Triangles", "Time", "genmesh", "Ratio", "Ratio with UVs"],
    );
    compare(timer, "box", &Cuboid::default(), peer::Cube::new);
    for n in [16, 256] {
        let size = black_box(n as usize);
        let sphere = UvSphere::default().segments(n).rings(n);
        compare(timer, "grid", &Grid::default().columns(n).rows(n), || peer::Plane::subdivide(size, size));
        compare(timer, "cylinder", &Cylinder::default().segments(n), || peer::Cylinder::new(size));
        compare(timer, "cone", &Cone::default().segments(n), || peer::Cone::new(size));
        compare(timer, "UV sphere", &sphere, || peer::SphereUv::new(size, size));
        compare(timer, "torus", &Torus::default().segments(n).sides(n), || {
            peer::Torus::new(1.0, 0.25, size, size)
        });
    }
    for n in [2, 6] {
        compare(timer, "icosphere", &Icosphere::default().subdivisions(n), || {
            peer::IcoSphere::subdivide(n as usize)
        });
    }
}

fn compare<G, P>(timer: &mut Timer, name: &str, shape: &dyn Shape, generator: impl Fn() -> G)
where
    G: SharedVertex<Vertex> + IndexedPolygon<P>,
    P: EmitTriangles<Vertex = usize>,
{
    let ours = || {
        let mut mesh = Mesh::new();
        mesh.append_shape(black_box(shape), &Mat4::IDENTITY, None).map(|()| mesh)
    };
    // genmesh's quickest route: its `triangulate` adapter goes through a queue.
    let theirs = || {
        let generator = black_box(generator());
        let vertices: Vec<Vertex> = generator.shared_vertex_iter().collect();
        let mut triangles = Vec::with_capacity(2 * generator.indexed_polygon_count());
        for polygon in generator.indexed_polygon_iter() {
            polygon.emit_triangles(|triangle| {
                triangles.push([triangle.x as u32, triangle.y as u32, triangle.z as u32])
            });
        }
        (vertices, triangles)
    };
    let triangles = ours().expect("the parameters are valid").triangle_count();
    assert_eq!(triangles, theirs().1.len(), "{name}: the two shapes differ in size");
    let contenders =
        [timed("mesh", ours), timed("genmesh", theirs), timed("mesh with UVs", || black_box(shape).build())];
    if let Some([ours, theirs, textured]) = timer.race(&format!("build/{name} {triangles}"), contenders) {
        println!("| {name} | {triangles} | {} | {:.2} |", versus([ours, theirs]), textured / theirs);
    }
}
