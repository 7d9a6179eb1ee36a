//! The other batch loops, in cache, each beside the glam loop that does the same.

use crate::peers::each_unrolled;
use crate::{Contest, clock, group, model, points};
use criterion::Criterion;
use projmath::glam::{Mat3A, Mat4, Vec3, Vec3A};
use projmath::{Error, batch};
use std::{convert::identity, hint::black_box};

const COUNT: usize = 16_000;

pub fn bench(criterion: &mut Criterion) {
    let lens = projmath::perspective(1.0, 1.5, 1.0, 100.0).unwrap() * Mat4::from_translation(Vec3::Z * -50.0);
    compare(criterion, "project", lens * model(), batch::project_points, |m| move |p| m.project_point3(p));
    compare(criterion, "directions", model(), batch::transform_directions, |m| {
        move |d| m.transform_vector3(d)
    });
    compare(criterion, "normals", model(), batch::transform_normals, |model| {
        let matrix = Mat3A::from_mat4(model).inverse().transpose();
        move |normal| (matrix * Vec3A::from(normal)).normalize().into()
    });

    // Turning again and again, unlike scaling, keeps the numbers ordinary.
    let turn = projmath::rotation(Vec3::ONE, 0.7).unwrap();
    let (mut contest, mut packed) = (group(criterion, "in-place", COUNT), points(COUNT));
    contest.bench_function("projmath", |bencher| {
        clock::iter(bencher, || batch::transform_points_in_place(black_box(&turn), black_box(&mut packed)));
    });
    contest.bench_function("glam", |bencher| {
        clock::iter(bencher, || {
            let matrix = black_box(turn);
            black_box(&mut packed).iter_mut().for_each(|point| *point = matrix.transform_point3(*point));
        });
    });
}

/// `glam` prepares, from the matrix, the function that transforms one vertex.
fn compare<F: Fn(Vec3) -> Vec3>(
    criterion: &mut Criterion,
    name: &str,
    matrix: Mat4,
    ours: impl Fn(&Mat4, &[Vec3], &mut [Vec3]) -> Result<(), Error>,
    glam: impl Fn(Mat4) -> F,
) {
    let mut contest = Contest::new(criterion, name, COUNT, matrix);
    contest.enter("projmath", identity, |m, i, o| ours(m, i, o).unwrap(), |m, vertex| glam(*m)(vertex));
    contest.time("glam", &matrix, |m, input, output| each_unrolled(input, output, glam(*m)));
}
