//! The safe front of the kernels: the choice of one, and the checks on a call.

use super::bounds::{InterleavedBounds, PackedBounds};
use super::formula::{Affine, Formula, Projective, Unit};
use super::interleaved::{Buffers, Positions, PositionsAndNormals};
use super::job::Job;
use super::sweep::{Slices, Sweep};
use super::{Simd, VertexLayout};
use crate::{Aabb, Error, check, normal_matrix};
use core::marker::PhantomData;
use glam::{Mat4, Vec3, Vec4};

/// One implementation of the loops that this processor can run. Use it to compare or to pin them.
///
/// | Name | Where |
/// | --- | --- |
/// | `avx512`, `avx2` | x86, found at run time; without `std`, only if enabled at compile time |
/// | `sse2` | x86 |
/// | `neon` | 64-bit ARM |
/// | `simd128` | WebAssembly built with `-C target-feature=+simd128` |
/// | `portable` | Everywhere, with the same results on every processor |
///
/// ```
/// use projmath::{batch::Kernel, glam::{Mat4, Vec3}};
///
/// for kernel in Kernel::available() {
///     let mut points = [Vec3::ONE; 20];
///     kernel.transform_points_in_place(&Mat4::from_scale(Vec3::splat(2.0)), &mut points)?;
///     assert_eq!(points, [Vec3::splat(2.0); 20], "{}", kernel.name());
/// }
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kernel(Option<Simd>);

/// The two public forms of one operation.
macro_rules! forms {
    ($copying:ident, $in_place:ident, $operation:ident) => {
        #[doc = concat!("[`", stringify!($copying), "`](super::", stringify!($copying), ") on this kernel.")]
        #[inline(always)]
        pub fn $copying(self, matrix: &Mat4, input: &[Vec3], output: &mut [Vec3]) -> Result<(), Error> {
            self.$operation(matrix, Slices::new(input, output)?)
        }

        #[doc = concat!("[`", stringify!($in_place), "`](super::", stringify!($in_place), ") on this kernel.")]
        #[inline(always)]
        pub fn $in_place(self, matrix: &Mat4, vertices: &mut [Vec3]) -> Result<(), Error> {
            self.$operation(matrix, Slices::in_place(vertices))
        }
    };
}

impl Kernel {
    /// The kernel that needs no SIMD.
    pub const PORTABLE: Self = Self(None);

    /// The fastest kernel here, which the functions of [`batch`](super) use.
    #[inline]
    pub fn best() -> Self {
        Self(Simd::best())
    }

    /// Every kernel that can run here, fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        Simd::available().map(|simd| Self(Some(simd))).chain([Self::PORTABLE])
    }

    /// The name in the table above.
    pub fn name(self) -> &'static str {
        self.0.map_or("portable", Simd::name)
    }

    forms!(transform_points, transform_points_in_place, points);
    forms!(project_points, project_points_in_place, project);
    forms!(transform_directions, transform_directions_in_place, directions);
    forms!(transform_normals, transform_normals_in_place, normals);

    /// [`transform_vertices`](super::transform_vertices) on this kernel.
    #[inline]
    pub fn transform_vertices(
        self,
        model: &Mat4,
        layout: VertexLayout,
        input: &[f32],
        output: &mut [f32],
    ) -> Result<(), Error> {
        self.vertices(model, layout, Buffers::new(layout, input, output)?)
    }

    /// [`transform_vertices_in_place`](super::transform_vertices_in_place) on this kernel.
    #[inline]
    pub fn transform_vertices_in_place(
        self,
        model: &Mat4,
        layout: VertexLayout,
        vertices: &mut [f32],
    ) -> Result<(), Error> {
        self.vertices(model, layout, Buffers::in_place(layout, vertices)?)
    }

    /// [`point_bounds`](super::point_bounds) on this kernel.
    pub fn point_bounds(self, matrix: &Mat4, points: &[Vec3]) -> Result<Option<Aabb>, Error> {
        check::affine(matrix)?;
        Ok(self.run(PackedBounds { matrix, points }))
    }

    /// [`vertex_bounds`](super::vertex_bounds) on this kernel.
    pub fn vertex_bounds(
        self,
        matrix: &Mat4,
        layout: VertexLayout,
        vertices: &[f32],
    ) -> Result<Option<Aabb>, Error> {
        layout.count(vertices)?;
        check::affine(matrix)?;
        Ok(self.run(InterleavedBounds { matrix, layout, floats: vertices }))
    }

    #[inline]
    fn vertices(self, matrix: &Mat4, layout: VertexLayout, buffers: Buffers) -> Result<(), Error> {
        let buffers = match buffers.into_packed() {
            Ok(slices) => return self.points(matrix, slices),
            Err(buffers) => buffers,
        };
        check::affine(matrix)?;
        let positions = Positions { matrix, buffers };
        match layout.normal() {
            Some(_) => {
                self.run(PositionsAndNormals { positions, normal_matrix: &matrix_for_normals(matrix)? })
            }
            None => self.run(positions),
        }
        Ok(())
    }

    #[inline(always)]
    fn points(self, matrix: &Mat4, slices: Slices) -> Result<(), Error> {
        check::affine(matrix)?;
        self.sweep::<Affine>(matrix, slices);
        Ok(())
    }

    fn project(self, matrix: &Mat4, slices: Slices) -> Result<(), Error> {
        check::finite_matrix(matrix)?;
        self.sweep::<Projective>(matrix, slices);
        Ok(())
    }

    fn directions(self, matrix: &Mat4, slices: Slices) -> Result<(), Error> {
        check::affine(matrix)?;
        self.sweep::<Affine>(&Mat4 { w_axis: Vec4::W, ..*matrix }, slices);
        Ok(())
    }

    fn normals(self, model: &Mat4, slices: Slices) -> Result<(), Error> {
        check::affine(model)?;
        self.sweep::<Unit>(&matrix_for_normals(model)?, slices);
        Ok(())
    }

    #[inline(always)]
    fn sweep<F: Formula>(self, matrix: &Mat4, slices: Slices) {
        match slices.into_corners::<F>(matrix) {
            Ok(corners) => self.run_inline(corners),
            Err(slices) => self.run(Sweep { matrix, slices, formula: PhantomData::<F> }),
        }
    }

    /// With `target-cpu=native` the kernels could be inlined, which would bloat every caller.
    #[inline(never)]
    fn run<J: Job>(self, job: J) -> J::Output {
        self.run_inline(job)
    }

    #[inline(always)]
    fn run_inline<J: Job>(self, job: J) -> J::Output {
        match self.0 {
            Some(simd) => simd.run(job),
            None => job.run_portable(),
        }
    }
}

fn matrix_for_normals(model: &Mat4) -> Result<Mat4, Error> {
    let matrix = normal_matrix(model)?;
    // Only directions matter, and at this scale squared lengths neither overflow nor vanish.
    let largest = matrix.x_axis.abs().max(matrix.y_axis.abs()).max(matrix.z_axis.abs()).max_element();
    Ok(Mat4::from_mat3(matrix / largest))
}
