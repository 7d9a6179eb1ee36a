//! The same affine transform of packed points, as a careful user of each library would write it: no
//! bounds checks, no divide by w, and the matrix copied out of the loop. None is inlined into the timer.

use projmath::glam::{Affine3A, Mat4, Vec3};

#[inline(always)]
pub fn each(input: &[Vec3], output: &mut [Vec3], transform: impl Fn(Vec3) -> Vec3) {
    for (point, moved) in input.iter().zip(output) {
        *moved = transform(*point);
    }
}

/// [`each`], four points to a turn. The short loop's speed depends on where the linker puts it.
#[inline(always)]
pub fn each_unrolled(input: &[Vec3], output: &mut [Vec3], transform: impl Fn(Vec3) -> Vec3) {
    let ((fours, rest), (moved_fours, moved_rest)) = (input.as_chunks::<4>(), output.as_chunks_mut::<4>());
    for (four, moved) in fours.iter().zip(moved_fours) {
        each(four, moved, &transform);
    }
    each(rest, moved_rest, transform);
}

#[inline(never)]
pub fn glam_mat4(&matrix: &Mat4, input: &[Vec3], output: &mut [Vec3]) {
    each(input, output, |point| matrix.transform_point3(point));
}

#[inline(never)]
pub fn glam_unrolled(&matrix: &Mat4, input: &[Vec3], output: &mut [Vec3]) {
    each_unrolled(input, output, |point| matrix.transform_point3(point));
}

#[inline(never)]
pub fn glam_affine(&affine: &Affine3A, input: &[Vec3], output: &mut [Vec3]) {
    each(input, output, |point| affine.transform_point3(point));
}

#[inline(never)]
pub fn nalgebra(matrix: &nalgebra::Matrix4<f32>, input: &[Vec3], output: &mut [Vec3]) {
    let linear = matrix.fixed_view::<3, 3>(0, 0).into_owned();
    let translation = matrix.fixed_view::<3, 1>(0, 3).into_owned();
    each(input, output, |point| {
        let moved = linear * nalgebra::Vector3::new(point.x, point.y, point.z) + translation;
        Vec3::new(moved.x, moved.y, moved.z)
    });
}

/// Sums the columns, since `Matrix4 * Vector4` is several times slower in this loop.
#[inline(never)]
pub fn cgmath(matrix: &cgmath::Matrix4<f32>, input: &[Vec3], output: &mut [Vec3]) {
    let [x, y, z, translation] = [matrix.x, matrix.y, matrix.z, matrix.w].map(cgmath::Vector4::truncate);
    each(input, output, |point| {
        let moved = x * point.x + y * point.y + z * point.z + translation;
        Vec3::new(moved.x, moved.y, moved.z)
    });
}

/// The points are packed, so the wide types transpose them on the way in and out.
macro_rules! ultraviolet_wide {
    ($name:ident, $lanes:literal, $vector:ident, $matrix:ident) => {
        #[inline(never)]
        pub fn $name(matrix: &ultraviolet::Mat4, input: &[Vec3], output: &mut [Vec3]) {
            use ultraviolet::{$matrix, $vector};
            let [x, y, z, translation] = matrix.cols.map(|column| $vector::splat(column.xyz()));
            let linear = $matrix::new(x, y, z);
            let (blocks, rest) = input.as_chunks::<$lanes>();
            let (moved_blocks, moved_rest) = output.as_chunks_mut::<$lanes>();
            for (block, moved) in blocks.iter().zip(moved_blocks) {
                let lanes = |axis: usize| std::array::from_fn::<f32, $lanes, _>(|i| block[i][axis]).into();
                let wide = linear * $vector::new(lanes(0), lanes(1), lanes(2)) + translation;
                let (x, y, z) = (wide.x.to_array(), wide.y.to_array(), wide.z.to_array());
                for (i, point) in moved.iter_mut().enumerate() {
                    *point = Vec3::new(x[i], y[i], z[i]);
                }
            }
            each(rest, moved_rest, |point| {
                let moved = *matrix * ultraviolet::Vec4::new(point.x, point.y, point.z, 1.0);
                Vec3::new(moved.x, moved.y, moved.z)
            });
        }
    };
}
ultraviolet_wide!(ultraviolet_x4, 4, Vec3x4, Mat3x4);
ultraviolet_wide!(ultraviolet_x8, 8, Vec3x8, Mat3x8);

#[inline(never)]
pub fn scalar(&m: &[f32; 16], input: &[Vec3], output: &mut [Vec3]) {
    // Without the instruction, `mul_add` is a slow library call.
    let fused = cfg!(any(target_feature = "fma", target_arch = "aarch64"));
    let mul_add = |a: f32, b: f32, c: f32| if fused { a.mul_add(b, c) } else { a * b + c };
    each(input, output, |Vec3 { x, y, z }| {
        let row = |r: usize| mul_add(m[r + 8], z, mul_add(m[r + 4], y, mul_add(m[r], x, m[r + 12])));
        Vec3::new(row(0), row(1), row(2))
    });
}
