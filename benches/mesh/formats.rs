//! Reading binary STL and GLB, beside the usual crate for each followed by our weld.

use crate::memory;
use crate::race::{Timer, timed, versus};
use mesh::files::{self, Format, Reader};
use mesh::glam::Vec3;
use mesh::shapes::Torus;
use mesh::{Mesh, Shape};

const SIZES: [u32; 2] = [100_000, 1_000_000];

fn torus(triangles: u32, format: Format) -> Vec<u8> {
    let sides = (triangles / 4).isqrt();
    let mesh = Torus::default()
        .segments(triangles / 2 / sides)
        .sides(sides)
        .build()
        .expect("the parameters are valid");
    files::encode(&mesh.into(), format, "torus").expect("the model is valid").bytes
}

fn with_stl_io(file: &[u8]) -> Mesh {
    let mut cursor = std::io::Cursor::new(file);
    let triangles = stl_io::create_stl_reader(&mut cursor).expect("the file is valid");
    let mut corners = Vec::with_capacity(3 * triangles.size_hint().0);
    for triangle in triangles {
        corners.extend(triangle.expect("the file is valid").vertices.map(|vertex| Vec3::from(vertex.0)));
    }
    Mesh::from_soup(&corners).expect("the corners are finite")
}

fn with_gltf(file: &[u8]) -> Option<Mesh> {
    let glb = gltf::Glb::from_slice(file).ok()?;
    let document = gltf::Gltf::from_slice(&glb.json).ok()?;
    let primitive = document.meshes().next()?.primitives().next()?;
    let reader = primitive.reader(|_| glb.bin.as_deref());
    let indices: Vec<u32> = reader.read_indices()?.into_u32().collect();
    let mut mesh = Mesh::from_indexed(reader.read_positions()?.map(Vec3::from).collect(), &indices).ok()?;
    mesh.set_normals(reader.read_normals()?.map(Vec3::from).collect()).ok()?;
    mesh.set_uvs(reader.read_tex_coords(0)?.into_f32().map(Into::into).collect()).ok()?;
    mesh.weld_exact();
    Some(mesh)
}

pub fn run(timer: &mut Timer) {
    let read = |file: &[u8]| Reader::new().parse(file).expect("the file is valid").model;
    timer.heading(
        "Reading a million triangles from memory (peers: stl_io or gltf, and our weld)",
        &["Format", "MB", "Time", "Peer", "Ratio"],
    );
    type Peer = fn(&[u8]) -> Mesh;
    let peers: [(Format, Peer); 2] =
        [(Format::Stl, with_stl_io), (Format::Glb, |file| with_gltf(file).expect("the file is valid"))];
    for (format, peer) in peers {
        let file = torus(SIZES[1], format);
        assert_eq!(read(&file).area(), peer(&file).area());
        if let Some(times) = timer.race(
            &format!("formats/{format}"),
            [timed("mesh", || read(&file)), timed("peer", || peer(&file))],
        ) {
            println!("| {format} | {:.0} | {} |", file.len() as f64 / 1e6, versus(times));
        }
    }
    if !timer.prints_tables() {
        return;
    }

    timer.heading(
        "Reading: time and peak memory at a million triangles, and their growth from 100,000",
        &["Format", "Time", "Growth", "Memory", "Growth"],
    );
    for format in [Format::Stl, Format::Glb, Format::Ply, Format::Obj, Format::PlyText, Format::StlText] {
        let files = SIZES.map(|size| torus(size, format));
        let times = timer.race("formats", files.each_ref().map(|file| timed("mesh", || read(file))));
        let [short, long] = times.expect("tables are being printed");
        let [little, much] = files.map(|file| memory::peak(|| drop(read(&file))));
        println!(
            "| {format} | {:.0} ms | ×{:.1} | {:.0} MB | ×{:.1} |",
            long * 1e3,
            long / short,
            much / 1e6,
            much / little
        );
    }
}
