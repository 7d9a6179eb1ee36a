use crate::operation::Operation;
use projmath::batch::{self, Kernel};
use projmath::{Error, glam::Mat4, glam::Vec3};

#[track_caller]
fn assert_refused(operation: Operation, matrix: &Mat4, output_len: usize, error: Error) {
    let mut output = vec![Vec3::X; output_len];
    assert_eq!(operation.copying(Kernel::best(), matrix, &[Vec3::ONE; 20], &mut output), Err(error));
    assert_eq!(output, vec![Vec3::X; output_len]);
}

#[test]
fn a_length_mismatch_is_reported_and_nothing_is_written() {
    for (operation, output) in Operation::ALL.into_iter().zip([0, 19, 21, 40]) {
        assert_refused(operation, &Mat4::IDENTITY, output, Error::LengthMismatch { input: 20, output });
    }
}

#[test]
fn a_matrix_that_is_not_finite_is_refused() {
    for (element, bad) in (0..16).flat_map(|element| [(element, f32::NAN), (element, f32::NEG_INFINITY)]) {
        let mut matrix = Mat4::IDENTITY;
        matrix.as_mut()[element] = bad;
        Operation::ALL.into_iter().for_each(|op| assert_refused(op, &matrix, 20, Error::NotFinite("matrix")));
    }
}

#[test]
fn only_the_projecting_form_takes_a_perspective_matrix() {
    let matrix = projmath::perspective(1.0, 1.0, 1.0, 9.0).unwrap();
    for operation in [Operation::Points, Operation::Directions, Operation::Normals] {
        assert_refused(operation, &matrix, 20, Error::NotAffine);
    }
    assert_eq!(batch::transform_interleaved(&matrix, &mut [], 3, 0), Err(Error::NotAffine));
}

#[test]
fn an_inverted_affine_matrix_is_still_affine() {
    let mut random = crate::Random(5);
    for _ in 0..1000 {
        let far_away = Mat4::from_translation(random.point(1e5)) * random.affine();
        assert_eq!(batch::transform_points_in_place(&far_away.inverse(), &mut [Vec3::ONE]), Ok(()));
    }
}

#[test]
fn a_flattened_surface_has_no_normals() {
    assert_refused(Operation::Normals, &Mat4::from_scale(Vec3::new(1.0, 0.0, 1.0)), 20, Error::Singular);
}

#[test]
fn a_bad_vertex_layout_is_refused() {
    for (stride, offset) in [(0, 0), (2, 0), (4, 2), (5, 0), (4, usize::MAX)] {
        let result = batch::transform_interleaved(&Mat4::IDENTITY, &mut [0.0; 12], stride, offset);
        assert!(result.unwrap_err().to_string().contains("stride"));
    }
}
