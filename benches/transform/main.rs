//! projmath's batch loops beside their peers. `cargo xtask bench` turns the results into ratios.

mod clock;
mod operations;
mod peers;
mod vertices;

use criterion::{BenchmarkGroup, Criterion, SamplingMode, Throughput, measurement::WallTime};
use projmath::batch::{self, Kernel};
use projmath::glam::{Mat4, Quat, Vec3};
use std::{hint::black_box, time::Duration};

const SIZES: [usize; 5] = [8, 1_000, 16_000, 1_000_000, 10_000_000];

fn model() -> Mat4 {
    let turn = Quat::from_axis_angle(Vec3::new(2.0, 3.0, 6.0) / 7.0, 0.7);
    Mat4::from_scale_rotation_translation(Vec3::new(1.1, 0.9, 1.3), turn, Vec3::new(3.0, -2.0, 5.0))
}

fn points(count: usize) -> Vec<Vec3> {
    (1..=count).map(|i| Vec3::from([97, 89, 83].map(|period| (i % period) as f32 * 0.1 + 0.1))).collect()
}

fn group<'a>(criterion: &'a mut Criterion, name: &str, count: usize) -> BenchmarkGroup<'a, WallTime> {
    let mut group = criterion.benchmark_group(name);
    group.throughput(Throughput::Elements(count as u64)).sampling_mode(SamplingMode::Flat);
    // Among many short samples, some fall where nothing else is sharing the core.
    group.sample_size(if count < 1_000_000 { 400 } else { 10 });
    group
}

/// Every contender reads and writes the same two buffers, so none is luckier in alignment or paging.
struct Contest<'a> {
    group: BenchmarkGroup<'a, WallTime>,
    matrix: Mat4,
    input: Vec<Vec3>,
    output: Vec<Vec3>,
}

impl<'a> Contest<'a> {
    fn new(criterion: &'a mut Criterion, name: &str, count: usize, matrix: Mat4) -> Self {
        Self { group: group(criterion, name, count), matrix, input: points(count), output: points(count) }
    }

    fn time<M>(&mut self, name: &str, matrix: &M, run: impl Fn(&M, &[Vec3], &mut [Vec3])) {
        self.group.bench_function(name, |bencher| {
            clock::iter(bencher, || {
                run(black_box(matrix), black_box(&self.input), black_box(&mut self.output))
            });
        });
    }

    /// Checks a contender's answer, then times it. The matrix is converted to its own type beforehand.
    fn enter<M>(
        &mut self,
        name: &str,
        convert: impl Fn(Mat4) -> M,
        run: impl Fn(&M, &[Vec3], &mut [Vec3]),
        expected: impl Fn(&Mat4, Vec3) -> Vec3,
    ) {
        let (matrix, mut sample) = (convert(self.matrix), vec![Vec3::NAN; self.input.len().min(101)]);
        run(&matrix, &self.input[..sample.len()], &mut sample);
        for (&point, actual) in self.input.iter().zip(sample) {
            assert!(actual.abs_diff_eq(expected(&self.matrix, point), 1e-4), "{name} is wrong at {point}");
        }
        self.time(name, &matrix, run);
    }
}

fn transform_points(criterion: &mut Criterion) {
    use std::convert::identity;
    let answer = Mat4::transform_point3;
    for count in SIZES {
        let mut contest = Contest::new(criterion, &format!("points-{count}"), count, model());
        contest.time("memory copy", &(), |(), input, output| output.copy_from_slice(input));
        contest.enter("projmath", identity, |m, i, o| batch::transform_points(m, i, o).unwrap(), answer);
        for kernel in Kernel::available().skip(1) {
            let name = format!("projmath {}", kernel.name());
            contest.enter(&name, identity, |m, i, o| kernel.transform_points(m, i, o).unwrap(), answer);
        }
        contest.enter("glam Mat4", identity, peers::glam_mat4, answer);
        contest.enter("glam Mat4 unrolled", identity, peers::glam_unrolled, answer);
        contest.enter("glam Affine3A", projmath::glam::Affine3A::from_mat4, peers::glam_affine, answer);
        contest.enter("nalgebra", |m| m.to_cols_array_2d().into(), peers::nalgebra, answer);
        contest.enter("cgmath", |m| m.to_cols_array_2d().into(), peers::cgmath, answer);
        contest.enter("ultraviolet x4", |m| m.to_cols_array_2d().into(), peers::ultraviolet_x4, answer);
        contest.enter("ultraviolet x8", |m| m.to_cols_array_2d().into(), peers::ultraviolet_x8, answer);
        contest.enter("scalar loop", |m| m.to_cols_array(), peers::scalar, answer);
    }
}

fn main() {
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    transform_points(&mut criterion);
    operations::bench(&mut criterion);
    vertices::bench(&mut criterion);
    criterion.final_summary();
}
