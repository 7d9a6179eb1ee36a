//! Interleaved vertices, in cache, beside glam loops that know the layout at compile time.

use crate::{clock, group, points};
use criterion::Criterion;
use projmath::batch::{Kernel, VertexLayout};
use projmath::glam::{Affine3A, Mat3, Mat3A, Mat4, Vec3, Vec3A};
use std::hint::black_box;

const COUNT: usize = 16_000;

/// From a matrix and an input, fills an output or edits it in place.
type Loop<'a> = &'a dyn Fn(&Mat4, &[f32], &mut [f32]);

pub fn bench(criterion: &mut Criterion) {
    in_place::<6>(criterion);
    in_place::<8>(criterion);
    in_place::<9>(criterion);
    in_place::<12>(criterion);

    let layout = VertexLayout::new(8, 0).unwrap();
    race(
        criterion,
        "copied-32",
        layout,
        |kernel, matrix, input, output| kernel.transform_vertices(matrix, layout, input, output).unwrap(),
        &[("glam", &copied::<8>)],
    );
    race(
        criterion,
        "bounds-32",
        layout,
        |kernel, matrix, input, output| {
            let bounds = kernel.vertex_bounds(matrix, layout, input).unwrap().unwrap();
            bounds.min.write_to_slice(output);
            bounds.max.write_to_slice(&mut output[3..]);
        },
        &[("glam", &bounds::<8>)],
    );
    race(
        criterion,
        "bounds-12",
        VertexLayout::new(3, 0).unwrap(),
        |kernel, matrix, input, output| {
            let bounds = kernel.point_bounds(matrix, bytemuck::cast_slice(input)).unwrap().unwrap();
            bounds.min.write_to_slice(output);
            bounds.max.write_to_slice(&mut output[3..]);
        },
        &[("glam", &bounds::<3>)],
    );
}

fn in_place<const STRIDE: usize>(criterion: &mut Criterion) {
    let positions = VertexLayout::new(STRIDE, 0).unwrap();
    let with_normals = positions.with_normal(3).unwrap();
    let glam_positions: [(&str, Loop); 3] = [
        ("glam Mat4", &|&m, _, floats| edit::<STRIDE, 1>(floats, move |v| place(&m, v))),
        ("glam Mat4 unrolled", &|&m, _, floats| edit::<STRIDE, 4>(floats, move |v| place(&m, v))),
        ("glam Affine3A", &|&m, _, floats| {
            let affine = Affine3A::from_mat4(m);
            edit::<STRIDE, 4>(floats, move |v| {
                affine.transform_point3a(Vec3A::from_slice(v)).write_to_slice(v)
            });
        }),
    ];
    let glam_both: [(&str, Loop); 4] = [
        ("glam plain", &both::<STRIDE>),
        ("glam Mat3A", &|m, _, floats| edit::<STRIDE, 1>(floats, place_and_turn(*m))),
        ("glam Mat3A unrolled", &|m, _, floats| edit::<STRIDE, 4>(floats, place_and_turn(*m))),
        ("glam Mat3", &|&m, _, floats| {
            let turn = Mat3::from_mat4(m).inverse().transpose();
            edit::<STRIDE, 1>(floats, move |v| {
                place(&m, v);
                (turn * Vec3::from_slice(&v[3..])).normalize().write_to_slice(&mut v[3..]);
            });
        }),
    ];
    for (name, layout, peers) in
        [("positions", positions, &glam_positions[..]), ("both", with_normals, &glam_both[..])]
    {
        let ours = |kernel: Kernel, matrix: &Mat4, _: &[f32], floats: &mut [f32]| {
            kernel.transform_vertices_in_place(matrix, black_box(layout), floats).unwrap();
        };
        race(criterion, &format!("{name}-{}", STRIDE * 4), layout, ours, peers);
    }
}

/// Checks each contender against the first peer, and times it on the same buffers.
fn race(
    criterion: &mut Criterion,
    name: &str,
    layout: VertexLayout,
    ours: impl Fn(Kernel, &Mat4, &[f32], &mut [f32]),
    peers: &[(&str, Loop)],
) {
    // Turning again and again, unlike scaling, keeps the numbers ordinary.
    let turn = projmath::rotation(Vec3::ONE, 0.7).unwrap();
    let input: Vec<f32> =
        bytemuck::cast_slice(&points(COUNT * layout.stride()))[..COUNT * layout.stride()].to_vec();
    let (mut expected, mut output) = (input.clone(), input.clone());
    peers[0].1(&turn, &input, &mut expected);

    let mut contest = group(criterion, name, COUNT);
    let mut enter = |name: &str, run: Loop| {
        output.copy_from_slice(&input);
        run(&turn, &input, &mut output);
        assert!(output.iter().zip(&expected).all(|(a, b)| (a - b).abs() < 1e-4), "{name} is wrong");
        contest.bench_function(name, |bencher| {
            clock::iter(bencher, || run(black_box(&turn), black_box(&input), black_box(&mut output)));
        });
    };
    enter("projmath", &|matrix, input, output| ours(Kernel::best(), matrix, input, output));
    if let Some(avx2) = Kernel::available().find(|kernel| kernel.name() == "avx2") {
        enter("projmath avx2", &|matrix, input, output| ours(avx2, matrix, input, output));
    }
    peers.iter().for_each(|(name, run)| enter(name, run));
}

/// Edits `UNROLL` vertices to a turn of the loop.
#[inline(never)]
fn edit<const STRIDE: usize, const UNROLL: usize>(floats: &mut [f32], change: impl Fn(&mut [f32; STRIDE])) {
    const { assert!(COUNT.is_multiple_of(UNROLL)) };
    for turn in floats.as_chunks_mut::<STRIDE>().0.as_chunks_mut::<UNROLL>().0 {
        turn.iter_mut().for_each(&change);
    }
}

#[inline(always)]
fn place(matrix: &Mat4, vertex: &mut [f32]) {
    matrix.transform_point3(Vec3::from_slice(vertex)).write_to_slice(vertex);
}

fn place_and_turn<const STRIDE: usize>(model: Mat4) -> impl Fn(&mut [f32; STRIDE]) {
    let turn = Mat3A::from_mat4(model).inverse().transpose();
    move |vertex| {
        let normal = Vec3A::from_slice(&vertex[3..]);
        place(&model, vertex);
        (turn * normal).normalize().write_to_slice(&mut vertex[3..]);
    }
}

/// With the matrices in registers rather than behind a closure.
#[inline(never)]
fn both<const STRIDE: usize>(&model: &Mat4, _: &[f32], floats: &mut [f32]) {
    let turn = Mat3A::from_mat4(model).inverse().transpose();
    for vertex in floats.as_chunks_mut::<STRIDE>().0 {
        place(&model, vertex);
        (turn * Vec3A::from_slice(&vertex[3..])).normalize().write_to_slice(&mut vertex[3..]);
    }
}

#[inline(never)]
fn copied<const STRIDE: usize>(&matrix: &Mat4, input: &[f32], output: &mut [f32]) {
    for (from, to) in input.as_chunks::<STRIDE>().0.iter().zip(output.as_chunks_mut::<STRIDE>().0) {
        matrix.transform_point3(Vec3::from_slice(from)).write_to_slice(to);
        to[3..].copy_from_slice(&from[3..]);
    }
}

#[inline(never)]
fn bounds<const STRIDE: usize>(&matrix: &Mat4, input: &[f32], output: &mut [f32]) {
    let (mut min, mut max) = (Vec3A::INFINITY, Vec3A::NEG_INFINITY);
    for vertex in input.as_chunks::<STRIDE>().0 {
        let moved = matrix.transform_point3a(Vec3A::from_slice(vertex));
        (min, max) = (min.min(moved), max.max(moved));
    }
    min.write_to_slice(output);
    max.write_to_slice(&mut output[3..]);
}
