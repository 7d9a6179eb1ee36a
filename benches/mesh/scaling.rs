//! How time and memory per triangle grow from 100,000 triangles to a million.

use crate::memory;
use crate::race::{Timer, timed, timed_on_copy};
use mesh::glam::Vec3;
use mesh::shapes::{Disc, Torus};
use mesh::{Mesh, Shape, obj};
use std::hint::black_box;

const SIZES: [u32; 2] = [100_000, 1_000_000];

fn bare(shape: &dyn Shape) -> Mesh {
    let mesh = shape.build().expect("the parameters are valid");
    Mesh::from_indexed(mesh.positions().to_vec(), mesh.indices()).expect("the buffers are valid")
}

fn torus(triangles: u32) -> Mesh {
    let sides = (triangles / 4).isqrt();
    bare(&Torus::default().segments(triangles / 2 / sides).sides(sides))
}

fn coincident(triangles: u32) -> Mesh {
    let mut mesh = torus(triangles);
    mesh.set_positions(vec![Vec3::ONE; mesh.vertex_count()]).expect("there is one for each vertex");
    mesh
}

fn fan(triangles: u32) -> Mesh {
    bare(&Disc::default().segments(triangles))
}

type Operation = (&'static str, fn(&mut Mesh));

/// Each is run on the indexed mesh, except the welds, which get it as a soup.
const OPERATIONS: [Operation; 7] = [
    ("weld_exact", Mesh::weld_exact),
    ("weld", |mesh| mesh.weld(1e-6).expect("the tolerance is valid")),
    ("optimize", Mesh::optimize),
    ("compute_smooth_normals", Mesh::compute_smooth_normals),
    ("compute_creased_normals", |mesh| mesh.compute_creased_normals(0.7).expect("the angle is valid")),
    ("topology", |mesh| _ = black_box(mesh.topology())),
    ("edge_indices", |mesh| _ = black_box(mesh.edge_indices())),
];

pub fn run(timer: &mut Timer) {
    timer.heading(
        "Scaling: ns and peak bytes a triangle at 1 million triangles, and their growth from 100,000",
        &["Operation", "Torus", "All points coincide", "One vertex in every triangle"],
    );
    let inputs = [torus, coincident, fan].map(|make| SIZES.map(make));
    for (name, operation) in OPERATIONS {
        let cells = inputs.each_ref().map(|pair| {
            let mut pair = pair.clone();
            if name.starts_with("weld") {
                pair.iter_mut().for_each(Mesh::unweld);
            }
            let times = timer.race(name, pair.each_ref().map(|mesh| timed_on_copy("mesh", mesh, operation)));
            cell(times, pair.map(|mut mesh| memory::peak(|| operation(&mut mesh))))
        });
        println!("| `{name}` | {} |", cells.join(" | "));
    }
    let cells = inputs.each_ref().map(|pair| {
        let files = pair.each_ref().map(unmerged_obj);
        let times = timer.race("read", files.each_ref().map(|file| timed("mesh", || obj::from_bytes(file))));
        cell(times, files.map(|file| memory::peak(|| assert!(obj::from_bytes(&file).is_ok()))))
    });
    println!("| `obj::from_bytes` | {} |", cells.join(" | "));
}

/// `obj::to_bytes` would write coincident points only once.
fn unmerged_obj(mesh: &Mesh) -> Vec<u8> {
    let points = mesh.positions().iter().map(|p| format!("v {} {} {}\n", p.x, p.y, p.z));
    let faces = mesh.triangles().iter().map(|[a, b, c]| format!("f {} {} {}\n", a + 1, b + 1, c + 1));
    points.chain(faces).collect::<String>().into_bytes()
}

fn cell(seconds: Option<[f64; 2]>, bytes: [f64; 2]) -> String {
    let describe = |[small, large]: [f64; 2], unit: &str| {
        let [small, large] = [small / f64::from(SIZES[0]), large / f64::from(SIZES[1])];
        format!("{large:.0} {unit} ×{:.2}", large / small)
    };
    let nanoseconds = seconds.expect("tables are being printed").map(|seconds| seconds * 1e9);
    format!("{}, {}", describe(nanoseconds, "ns"), describe(bytes, "B"))
}
