//! Interleaved vertices and bounds, beside the packed loops, which are tested against `f64`.

use crate::common::Random;
use crate::{UNTOUCHED, points};
use projmath::batch::{self, Kernel, VertexLayout};
use projmath::glam::{Mat4, Vec3};
use projmath::{Aabb, Error};

/// Every place for a position in these strides, alone and with every place for a normal.
pub fn layouts(strides: &[usize]) -> Vec<VertexLayout> {
    let alone =
        strides.iter().flat_map(|&stride| (0..stride).flat_map(move |at| VertexLayout::new(stride, at)));
    alone
        .flat_map(|layout| (0..layout.stride()).flat_map(move |at| layout.with_normal(at)).chain([layout]))
        .collect()
}

fn bits(floats: &[f32]) -> Vec<u32> {
    floats.iter().map(|float| float.to_bits()).collect()
}

/// The other floats are signalling NaNs, each different, which any arithmetic or mix-up would change.
fn interleave(layout: VertexLayout, positions: &[Vec3], normals: &[Vec3]) -> Vec<f32> {
    let mut floats: Vec<_> =
        (0..layout.stride() * positions.len()).map(|i| f32::from_bits(0x7f80_0001 + i as u32)).collect();
    for (index, vertex) in floats.chunks_mut(layout.stride()).enumerate() {
        positions[index].write_to_slice(&mut vertex[layout.position()..]);
        if let Some(offset) = layout.normal() {
            normals[index].write_to_slice(&mut vertex[offset..]);
        }
    }
    floats
}

#[test]
fn every_layout_gives_the_packed_loops_bits_and_keeps_all_others() {
    let (mut random, layouts) = (Random(6), layouts(&[3, 4, 5, 6, 7, 8, 9, 12]));
    for kernel in Kernel::available() {
        let (model, positions, normals) = (random.affine(), points(&mut random, 49), points(&mut random, 49));
        let (mut moved, mut turned) = (positions.clone(), normals.clone());
        kernel.transform_points_in_place(&model, &mut moved).unwrap();
        kernel.transform_normals_in_place(&model, &mut turned).unwrap();
        for &layout in &layouts {
            let (whole, expected) =
                (interleave(layout, &positions, &normals), bits(&interleave(layout, &moved, &turned)));
            for count in [0, 1, 4, 5, 8, 15, 16, 17, 32, 33, 49] {
                let (len, mut edited, mut copied) =
                    (count * layout.stride(), whole.clone(), vec![UNTOUCHED.x; whole.len()]);
                kernel.transform_vertices_in_place(&model, layout, &mut edited[..len]).unwrap();
                kernel.transform_vertices(&model, layout, &whole[..len], &mut copied[..len]).unwrap();
                assert!(
                    bits(&edited) == [&expected[..len], &bits(&whole[len..])].concat(),
                    "{kernel:?} {layout:?} {count}"
                );
                assert!(bits(&copied[..len]) == expected[..len], "{kernel:?} {layout:?} {count}");
                assert!(copied[len..].iter().all(|float| float.to_bits() == UNTOUCHED.x.to_bits()));
            }
        }
    }
}

#[test]
fn bounds_are_those_of_the_transformed_points_and_leave_out_nan() {
    let (mut random, layouts) = (Random(7), layouts(&[3, 6, 7]));
    for (kernel, count) in Kernel::available().flat_map(|kernel| (0..70).map(move |count| (kernel, count))) {
        // Far from the origin, so that padding with zeros would show.
        let model = Mat4::from_translation(random.point(1e3)) * random.affine();
        let mut source: Vec<_> = points(&mut random, count).iter().map(|point| point + 100.0).collect();
        if count % 3 == 1 {
            source[random.range(0.0, count as f32) as usize] = Vec3::NAN;
        }
        let mut moved = source.clone();
        kernel.transform_points_in_place(&model, &mut moved).unwrap();
        let expected = Ok(Aabb::from_points(moved.into_iter().filter(|point| !point.is_nan())));
        assert_eq!(kernel.point_bounds(&model, &source), expected, "{kernel:?} {count}");
        let layout = random.pick(&layouts);
        let vertices = interleave(layout, &source, &[Vec3::ZERO; 70]);
        assert_eq!(
            kernel.vertex_bounds(&model, layout, &vertices),
            expected,
            "{kernel:?} {layout:?} {count}"
        );
    }
}

#[test]
fn bad_buffers_and_layouts_are_refused_and_nothing_is_written() {
    let layout = VertexLayout::new(8, 2).unwrap();
    assert!([0, 4, 6, usize::MAX].iter().all(|&normal| layout.with_normal(normal).is_err()));

    let (layout, mut output) = (layout.with_normal(5).unwrap(), [7.0; 16]);
    let (flat, lens) = (Mat4::from_scale(Vec3::X), projmath::perspective(1.0, 1.0, 1.0, 9.0).unwrap());
    let mut refusal = |matrix, input: &[f32], len| {
        batch::transform_vertices(matrix, layout, input, &mut output[..len]).unwrap_err()
    };
    assert_eq!(refusal(&Mat4::IDENTITY, &[1.0; 8], 16), Error::LengthMismatch { input: 8, output: 16 });
    assert!(refusal(&Mat4::IDENTITY, &[1.0; 9], 9).to_string().contains("stride"));
    assert_eq!(
        [refusal(&flat, &[1.0; 8], 8), refusal(&lens, &[1.0; 8], 8)],
        [Error::Singular, Error::NotAffine]
    );
    assert_eq!(output, [7.0; 16]);

    assert_eq!(batch::point_bounds(&lens, &[]), Err(Error::NotAffine));
    assert_eq!(batch::vertex_bounds(&lens, layout, &[]), Err(Error::NotAffine));
    assert!(batch::vertex_bounds(&flat, layout, &[0.0; 9]).is_err());
}
