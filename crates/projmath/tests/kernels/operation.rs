//! The four operations, each beside its answer in `f64`.

use crate::common::Random;
use projmath::glam::{Mat4, Vec3};
use projmath::{Error, batch::Kernel};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    Points,
    Project,
    Directions,
    Normals,
}

impl Operation {
    pub const ALL: [Self; 4] = [Self::Points, Self::Project, Self::Directions, Self::Normals];

    /// A matrix with no zero where a kernel could hide a wrong index, and w well above zero.
    pub fn matrix(self, random: &mut Random) -> Mat4 {
        if self != Self::Project {
            return random.affine();
        }
        let lens = projmath::frustum(-1.0, 2.0, -2.0, 1.0, 1.0, 200.0).unwrap();
        lens * Mat4::from_translation(Vec3::Z * -100.0) * random.affine()
    }

    pub fn copying(
        self,
        kernel: Kernel,
        matrix: &Mat4,
        input: &[Vec3],
        output: &mut [Vec3],
    ) -> Result<(), Error> {
        match self {
            Self::Points => kernel.transform_points(matrix, input, output),
            Self::Project => kernel.project_points(matrix, input, output),
            Self::Directions => kernel.transform_directions(matrix, input, output),
            Self::Normals => kernel.transform_normals(matrix, input, output),
        }
    }

    pub fn in_place(self, kernel: Kernel, matrix: &Mat4, points: &mut [Vec3]) -> Result<(), Error> {
        match self {
            Self::Points => kernel.transform_points_in_place(matrix, points),
            Self::Project => kernel.project_points_in_place(matrix, points),
            Self::Directions => kernel.transform_directions_in_place(matrix, points),
            Self::Normals => kernel.transform_normals_in_place(matrix, points),
        }
    }

    /// The tolerances are a few roundings of the largest term, for points within 10 of the origin.
    pub fn assert_matches_f64(self, kernel: Kernel, matrix: &Mat4, input: &[Vec3], output: &[Vec3]) {
        let matrix = matrix.as_dmat4();
        for (point, actual) in input.iter().map(|point| point.as_dvec3()).zip(output) {
            let (expected, tolerance) = match self {
                Self::Points => (matrix.transform_point3(point), 8e-6),
                Self::Project => (matrix.project_point3(point), 5e-7),
                Self::Directions => (matrix.transform_vector3(point), 8e-6),
                Self::Normals => {
                    ((matrix.inverse().transpose() * point.extend(0.0)).truncate().normalize(), 5e-7)
                }
            };
            assert!(
                actual.as_dvec3().abs_diff_eq(expected, tolerance),
                "{kernel:?} {self:?}: {actual} ≠ {expected}"
            );
        }
    }
}
