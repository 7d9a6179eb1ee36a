use crate::support::*;
use mesh::glam::Vec3;
use mesh::shapes::{Cuboid, Grid, Quad};
use mesh::{Attribute, Error, Mesh, Shape};

#[test]
fn interleaved_bytes_match_their_layout() {
    for (has_uvs, stride) in [(true, 48), (false, 40)] {
        let mut cube = build(&Cuboid::default());
        cube.paint(|vertex| (vertex.position + 2.0).extend(0.25)).unwrap();
        if !has_uvs {
            cube.remove_uvs();
        }
        let (layout, bytes) = (cube.layout(), cube.interleave());
        assert_eq!((layout.stride, bytes.len()), (stride, 24 * stride));
        for (vertex, bytes) in cube.vertices().zip(bytes.chunks(stride)) {
            for slot in &layout.attributes {
                let words = bytes[slot.offset..].as_chunks().0.iter().take(slot.attribute.components());
                let expected: &[f32] = match slot.attribute {
                    Attribute::Position => vertex.position.as_ref(),
                    Attribute::Normal => vertex.normal.as_ref(),
                    Attribute::Uv => vertex.uv.as_ref(),
                    _ => vertex.color.as_ref(),
                };
                assert_eq!(words.map(|&word| f32::from_ne_bytes(word)).collect::<Vec<_>>(), expected);
            }
        }
    }
}

#[test]
fn sixteen_bit_indices_never_wrap() {
    let with_vertices =
        |count: u32| Mesh::from_indexed(vec![Vec3::X; count as usize], &[0, 1, count - 1]).unwrap();
    assert_eq!(with_vertices(65_535).indices_u16(), Ok(vec![0, 1, 65_534]));
    assert!(matches!(
        with_vertices(65_536).indices_u16(),
        Err(Error::TooLargeForU16 { vertices: 65_536, .. })
    ));
}

#[test]
fn a_split_keeps_every_triangle_in_order() {
    let grid = Grid::default().columns(400).rows(350).build().unwrap();
    let parts = grid.split_for_u16();
    assert_eq!(parts.len(), 3);
    assert!(parts.iter().all(|part| part.indices_u16().is_ok() && part.layout() == grid.layout()));
    assert!(parts.iter().flat_map(corners).eq(corners(&grid)));
}

#[test]
fn each_edge_is_drawn_once() {
    assert_eq!(build(&Quad::default()).edge_indices(), [0, 1, 1, 2, 2, 0, 2, 3, 3, 0]);
    assert_eq!(build(&Cuboid::default()).edge_indices().len(), 2 * (12 + 6));
}
