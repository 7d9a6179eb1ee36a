use crate::support::*;
use mesh::glam::Vec3;
use mesh::shapes::{self, Cuboid};
use mesh::{Mesh, Vertex, obj};
use proptest::prelude::*;

fn by_corner(mesh: &Mesh) -> Vec<Vertex> {
    let vertices: Vec<Vertex> = mesh.vertices().collect();
    mesh.indices().iter().map(|&i| vertices[i as usize]).collect()
}

#[test]
fn every_shape_reads_back_with_any_set_of_attributes() {
    for (i, name) in shapes::names().enumerate() {
        let mut mesh = build(&shapes::by_name(name).unwrap());
        mesh.paint(|vertex| (vertex.normal * 0.5 + 0.5).extend(1.0)).unwrap();
        let removals = [Mesh::remove_normals, Mesh::remove_uvs, Mesh::remove_colors];
        removals
            .iter()
            .enumerate()
            .filter(|(bit, _)| i >> bit & 1 == 1)
            .for_each(|(_, remove)| remove(&mut mesh));
        let model = obj::from_bytes(&obj::to_bytes(&mesh)).unwrap();
        assert_eq!(
            (model.mesh.layout(), model.mesh.triangle_count()),
            (mesh.layout(), mesh.triangle_count())
        );
        for (written, read) in by_corner(&mesh).into_iter().zip(by_corner(&model.mesh)) {
            assert_eq!(
                (written.position, written.normal, written.uv),
                (read.position, read.normal, read.uv),
                "{name}"
            );
            assert!(written.color.abs_diff_eq(read.color, 2e-4), "{name}");
        }
    }
}

#[test]
fn equal_values_are_written_once() {
    let text = String::from_utf8(obj::to_bytes(&build(&Cuboid::default()))).unwrap();
    let count = |keyword| text.lines().filter(|line| line.starts_with(keyword)).count();
    assert_eq!(["v ", "vt ", "vn ", "f "].map(count), [8, 4, 6, 12]);
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn any_finite_position_reads_back_exactly(words: [u32; 3]) {
        let position = Vec3::from(words.map(f32::from_bits));
        prop_assume!(position.is_finite());
        let mesh = Mesh::from_indexed(vec![position], &[0; 3]).unwrap();
        assert_eq!(obj::from_bytes(&obj::to_bytes(&mesh)).unwrap().mesh, mesh);
    }
}
