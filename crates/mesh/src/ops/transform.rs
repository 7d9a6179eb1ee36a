use crate::attributes::make_unit;
use crate::error::require;
use crate::glam::{Mat3, Mat4, Vec3, Vec4};
use crate::{Counts, Error, Mesh};
use projmath::batch;

const UNUSABLE: Error = Error::parameter("transform", "be finite, affine and invertible");

/// A checked model matrix.
pub(crate) struct Placement<'a> {
    matrix: &'a Mat4,
    turns: bool,
    mirrors: bool,
}

impl<'a> Placement<'a> {
    pub fn new(matrix: &'a Mat4) -> Result<Self, Error> {
        let linear = Mat3::from_mat4(*matrix);
        let turns = linear != Mat3::IDENTITY;
        let determinant = if turns { linear.as_dmat3().determinant() } else { 1.0 };
        if !matrix.is_finite() || !matrix.row(3).abs_diff_eq(Vec4::W, 1e-6) || determinant == 0.0 {
            return Err(UNUSABLE);
        }
        Ok(Self { matrix, turns, mirrors: determinant < 0.0 })
    }

    /// Moves the part of the mesh from `start` on. Positions may overflow; callers check.
    pub fn apply(&self, mesh: &mut Mesh, start: Counts) -> Result<(), Error> {
        if let Some(normals) = &mut mesh.normals {
            self.turn(&mut normals[start.vertices..])?;
        }
        self.shift(&mut mesh.positions[start.vertices..], &mut mesh.triangles[start.triangles..])
    }

    /// The matrix with the bottom row made exact, since inverting a matrix leaves rounding there.
    fn affine(&self) -> Mat4 {
        let mut matrix = *self.matrix;
        (matrix.x_axis.w, matrix.y_axis.w, matrix.z_axis.w, matrix.w_axis.w) = (0.0, 0.0, 0.0, 1.0);
        matrix
    }

    fn turn(&self, normals: &mut [Vec3]) -> Result<(), Error> {
        if self.turns {
            batch::transform_normals_in_place(&self.affine(), normals).map_err(|_| UNUSABLE)?;
            make_unit(normals).map_err(|_| UNUSABLE)?;
        }
        Ok(())
    }

    fn shift(&self, positions: &mut [Vec3], triangles: &mut [[u32; 3]]) -> Result<(), Error> {
        batch::transform_points_in_place(&self.affine(), positions).map_err(|_| UNUSABLE)?;
        if self.mirrors {
            reverse_winding(triangles);
        }
        Ok(())
    }
}

fn reverse_winding(triangles: &mut [[u32; 3]]) {
    triangles.iter_mut().for_each(|triangle| triangle.swap(1, 2));
}

impl Mesh {
    /// Applies an affine, invertible matrix. Normals follow, and after a mirror faces still wind outward.
    pub fn transform(&mut self, transform: &Mat4) -> Result<(), Error> {
        let placement = Placement::new(transform)?;
        // For magnitudes, the order of the bits is the order of the numbers, and integers vectorise.
        let words = bytemuck::cast_slice::<Vec3, u32>(&self.positions);
        let largest = f32::from_bits(words.iter().fold(0, |most, word| most.max(word & 0x7FFF_FFFF)));
        let reach = transform.abs() * Vec3::splat(largest).extend(1.0);
        require(
            reach.max_element() < f32::MAX / 2.0,
            "transform",
            "keep every position within the range of f32",
        )?;
        let mut normals = self.normals.clone();
        placement.turn(normals.as_deref_mut().unwrap_or_default())?;
        placement.shift(&mut self.positions, &mut self.triangles)?;
        self.normals = normals;
        Ok(())
    }

    /// Turns the surface inside out: reverses every triangle and every normal.
    pub fn flip(&mut self) {
        reverse_winding(&mut self.triangles);
        self.normals.iter_mut().flatten().for_each(|normal| *normal = -*normal);
    }
}
