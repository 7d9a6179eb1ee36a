//! The contenders in WebAssembly. They work on buffers that JavaScript can see, so gl-matrix shares them.

#![allow(unsafe_code, reason = "an export needs `no_mangle`")]

use projmath::batch::{self, VertexLayout};
use projmath::glam::{Affine3A, Mat3A, Mat4, Vec3, Vec3A};
use std::sync::Mutex;

/// A position, a normal and a texture coordinate.
const STRIDE: usize = 8;

/// The matrix, the input and the output, one after another.
static FLOATS: Mutex<Vec<f32>> = Mutex::new(Vec::new());

/// Makes room for a matrix and two buffers of `len` floats, and returns its address.
// SAFETY: no other symbol has this name.
#[unsafe(no_mangle)]
pub extern "C" fn allocate(len: usize) -> *mut f32 {
    let mut floats = FLOATS.lock().unwrap();
    *floats = vec![0.0; 16 + 2 * len];
    floats.as_mut_ptr()
}

/// Exports each loop as a function that runs it a number of times, so that no call from JavaScript is timed.
macro_rules! contenders {
    ($($name:ident: $run:expr;)+) => {$(
        #[doc = concat!("Runs `", stringify!($name), "` repeatedly.")]
        // SAFETY: no other symbol has this name.
        #[unsafe(no_mangle)]
        pub extern "C" fn $name(times: usize) {
            repeat(times, $run);
        }
    )+};
}

fn repeat(times: usize, run: fn(&Mat4, &[f32], &mut [f32])) {
    let mut floats = FLOATS.lock().unwrap();
    let (matrix, buffers) = floats.split_at_mut(16);
    let (matrix, (input, output)) = (Mat4::from_cols_slice(matrix), buffers.split_at_mut(buffers.len() / 2));
    (0..times).for_each(|_| std::hint::black_box(run)(&matrix, input, output));
}

/// Four points to a turn of the loop.
#[inline(always)]
fn packed(input: &[f32], output: &mut [f32], transform: impl Fn(&[f32], &mut [f32])) {
    for (from, to) in input.as_chunks::<12>().0.iter().zip(output.as_chunks_mut::<12>().0) {
        [0, 3, 6, 9].into_iter().for_each(|at| transform(&from[at..], &mut to[at..]));
    }
}

#[inline(always)]
fn interleaved(floats: &mut [f32], change: impl Fn(&mut [f32; STRIDE])) {
    for four in floats.as_chunks_mut::<STRIDE>().0.as_chunks_mut::<4>().0 {
        four.iter_mut().for_each(&change);
    }
}

contenders! {
    packed_projmath: |matrix, input, output| {
        batch::transform_points(matrix, bytemuck::cast_slice(input), bytemuck::cast_slice_mut(output)).unwrap();
    };
    packed_glam_mat4: |&matrix, input, output| {
        packed(input, output, |from, to| matrix.transform_point3(Vec3::from_slice(from)).write_to_slice(to));
    };
    packed_glam_affine: |&matrix, input, output| {
        let affine = Affine3A::from_mat4(matrix);
        packed(input, output, |from, to| affine.transform_point3(Vec3::from_slice(from)).write_to_slice(to));
    };
    positions_projmath: |matrix, _, floats| batch::transform_interleaved(matrix, floats, STRIDE, 0).unwrap();
    positions_glam: |&matrix, _, floats| {
        interleaved(floats, |vertex| matrix.transform_point3(Vec3::from_slice(vertex)).write_to_slice(vertex));
    };
    both_projmath: |matrix, _, floats| {
        let layout = VertexLayout::new(STRIDE, 0).and_then(|layout| layout.with_normal(3)).unwrap();
        batch::transform_vertices_in_place(matrix, layout, floats).unwrap();
    };
    both_glam: |&matrix, _, floats| {
        let turn = Mat3A::from_mat4(matrix).inverse().transpose();
        interleaved(floats, |vertex| {
            matrix.transform_point3(Vec3::from_slice(vertex)).write_to_slice(vertex);
            (turn * Vec3A::from_slice(&vertex[3..])).normalize().write_to_slice(&mut vertex[3..]);
        });
    };
}
