//! Every kernel that this machine can run, forced in turn.

#[path = "../common/mod.rs"]
mod common;
#[cfg(unix)]
mod fenced;
mod operation;
mod refusals;
mod vertices;

use common::Random;
use operation::Operation;
use projmath::batch::{self, Kernel};
use projmath::glam::{Mat4, Vec3};

/// Bits that no arithmetic produces.
const UNTOUCHED: Vec3 = Vec3::splat(f32::from_bits(0x7fc1_2345));

fn bits(points: &[Vec3]) -> Vec<[u32; 3]> {
    points.iter().map(|point| point.to_array().map(f32::to_bits)).collect()
}

fn each_kernel_and_operation(mut test: impl FnMut(Kernel, Operation, &Mat4, &mut Random)) {
    let mut random = Random(1);
    for kernel in Kernel::available() {
        for operation in Operation::ALL {
            test(kernel, operation, &operation.matrix(&mut random), &mut random);
        }
    }
}

fn points(random: &mut Random, count: usize) -> Vec<Vec3> {
    (0..count).map(|_| random.point(10.0)).collect()
}

#[test]
fn the_kernels_are_those_of_this_processor() {
    let mut expected = Vec::new();
    #[cfg(target_arch = "x86_64")]
    {
        let (avx512, avx2) = if cfg!(feature = "std") {
            (
                is_x86_feature_detected!("avx512f"),
                is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma"),
            )
        } else {
            (cfg!(target_feature = "avx512f"), cfg!(all(target_feature = "avx2", target_feature = "fma")))
        };
        expected.extend(avx512.then_some("avx512").into_iter().chain(avx2.then_some("avx2")).chain(["sse2"]));
    }
    expected.extend(cfg!(target_arch = "aarch64").then_some("neon"));
    expected.extend(cfg!(target_family = "wasm").then_some("simd128"));
    expected.push("portable");
    assert_eq!(Kernel::available().map(Kernel::name).collect::<Vec<_>>(), expected);
    // The second answer comes from a cache.
    assert_eq!([Kernel::best().name(), Kernel::best().name()], [expected[0]; 2]);
}

/// Sixteen successive points start at each of the sixteen 4-byte offsets in a cache line.
#[test]
fn every_length_and_alignment_matches_f64_and_writes_only_its_slice() {
    const MARGIN: usize = 16;
    each_kernel_and_operation(|kernel, operation, matrix, random| {
        let source = points(random, 116);
        let mut expected = source.clone();
        operation.in_place(kernel, matrix, &mut expected).unwrap();
        operation.assert_matches_f64(kernel, matrix, &source, &expected);

        let mut buffer = [UNTOUCHED; 116 + 2 * MARGIN];
        for (len, to) in (0..=100).flat_map(|len| (MARGIN..MARGIN + 16).map(move |to| (len, to))) {
            // The seventeenth round is in place.
            for from in 0..=16 {
                let (input, output) = (&source[from..from + len], &mut buffer[to..to + len]);
                if from < 16 {
                    operation.copying(kernel, matrix, input, output).unwrap();
                } else {
                    output.copy_from_slice(input);
                    operation.in_place(kernel, matrix, output).unwrap();
                }
                // Equal, not just close: a point's result must not depend on where it is.
                assert!(
                    *output == expected[from..from + len],
                    "{kernel:?} {operation:?}: {len} from {from} to {to}"
                );
                output.fill(UNTOUCHED);
            }
            assert!(
                bits(&buffer) == bits(&[UNTOUCHED; 116 + 2 * MARGIN]),
                "{kernel:?} {operation:?}: {len} to {to}"
            );
        }
    });
}

#[test]
fn slices_long_enough_to_bypass_the_cache_give_the_same_results() {
    const LEN: usize = 2_000_003;
    let mut random = Random(2);
    let (matrix, period) = (random.affine(), points(&mut random, 101));
    let input: Vec<_> = period.iter().copied().cycle().take(LEN).collect();
    let mut buffer = vec![Vec3::ZERO; LEN + 16];
    for (kernel, to) in Kernel::available().flat_map(|kernel| [(kernel, 1), (kernel, 6)]) {
        let mut expected = period.clone();
        kernel.transform_points_in_place(&matrix, &mut expected).unwrap();
        buffer.fill(UNTOUCHED);
        let output = &mut buffer[to..to + LEN];
        kernel.transform_points(&matrix, &input, output).unwrap();
        assert!(output.chunks(101).all(|chunk| *chunk == expected[..chunk.len()]), "{kernel:?}");
        assert_eq!(bits(&[buffer[to - 1], buffer[to + LEN]]), bits(&[UNTOUCHED; 2]));
    }
}

#[test]
fn a_bad_vertex_spoils_no_other() {
    each_kernel_and_operation(|kernel, operation, matrix, random| {
        let clean = points(random, 37);
        for (index, bad) in (0..37).flat_map(|index| [(index, Vec3::NAN), (index, Vec3::INFINITY)]) {
            let mut spoiled = clean.clone();
            spoiled[index] = bad;
            operation.in_place(kernel, matrix, &mut spoiled).unwrap();
            assert!(
                (0..37).all(|i| spoiled[i].is_finite() == (i != index)),
                "{kernel:?} {operation:?} {index}"
            );
        }
    });
}

#[test]
fn normals_are_unit_at_any_scale_and_zero_stays_zero() {
    for (kernel, scale) in
        Kernel::available().flat_map(|kernel| [1e-30, 1.0, 1e30].map(|scale| (kernel, scale)))
    {
        let mut normals = [Vec3::Z, Vec3::ZERO, Vec3::X * 1e-9, Vec3::Y * 1e9];
        kernel
            .transform_normals_in_place(&Mat4::from_scale(Vec3::new(1.0, 1.0, -1.0) * scale), &mut normals)
            .unwrap();
        for (normal, expected) in normals.into_iter().zip([Vec3::NEG_Z, Vec3::ZERO, Vec3::X, Vec3::Y]) {
            common::assert_near(normal, expected, 2e-7);
        }
    }
}

#[test]
fn the_free_functions_are_the_best_kernel() {
    type Copying = fn(&Mat4, &[Vec3], &mut [Vec3]) -> Result<(), projmath::Error>;
    type InPlace = fn(&Mat4, &mut [Vec3]) -> Result<(), projmath::Error>;
    let functions: [(Operation, Copying, InPlace); 4] = [
        (Operation::Points, batch::transform_points, batch::transform_points_in_place),
        (Operation::Project, batch::project_points, batch::project_points_in_place),
        (Operation::Directions, batch::transform_directions, batch::transform_directions_in_place),
        (Operation::Normals, batch::transform_normals, batch::transform_normals_in_place),
    ];
    let mut random = Random(3);
    for (operation, copying, in_place) in functions {
        let (matrix, input) = (operation.matrix(&mut random), points(&mut random, 50));
        let [mut expected, mut copied, mut edited] = [(); 3].map(|()| input.clone());
        operation.in_place(Kernel::best(), &matrix, &mut expected).unwrap();
        copying(&matrix, &input, &mut copied).unwrap();
        in_place(&matrix, &mut edited).unwrap();
        assert_eq!([&copied, &edited], [&expected; 2]);
    }
}

#[test]
fn interleaved_positions_move_and_other_attributes_keep_their_bits() {
    let mut random = Random(4);
    for (stride, offset) in (3..=12).flat_map(|stride| (0..=stride - 3).map(move |offset| (stride, offset))) {
        for count in 0..=100 {
            let (matrix, positions) = (random.affine(), points(&mut random, count));
            let mut floats = vec![UNTOUCHED.x; stride * count];
            for (vertex, position) in floats.chunks_mut(stride).zip(&positions) {
                position.write_to_slice(&mut vertex[offset..]);
            }
            batch::transform_interleaved(&matrix, &mut floats, stride, offset).unwrap();
            let moved: Vec<_> =
                floats.chunks(stride).map(|vertex| Vec3::from_slice(&vertex[offset..])).collect();
            Operation::Points.assert_matches_f64(Kernel::best(), &matrix, &positions, &moved);
            let kept = floats.iter().filter(|float| float.to_bits() == UNTOUCHED.x.to_bits()).count();
            assert_eq!(kept, (stride - 3) * count);
        }
    }
}
