//! The camera's matrices.

use super::Camera;
use crate::space::{Clip, Eye, Transform, World};
use crate::{ClipConvention, Error, check};
use glam::{DMat4, DVec3, DVec4, Mat4, Vec3};

impl Camera {
    /// Where the eye is, or `None` in an orthographic view, whose eye is infinitely far away.
    pub fn eye(&self) -> Option<Vec3> {
        Some(self.picture_to_world(DVec3::NEG_Z * self.lens.eye_distance()?).as_vec3())
    }

    /// From the world to eye space, whose origin is the [eye](Self::eye) or, if there is none, the target.
    pub fn view_matrix(&self) -> Mat4 {
        rounded(self.view())
    }

    /// From eye space to clip space, including any shear.
    pub fn projection_matrix(&self) -> Mat4 {
        rounded(self.projection(self.clip_convention()))
    }

    /// From the world to clip space. It is rounded once, so it is more exact than the product of the two
    /// matrices where a narrow field of view puts the eye far away.
    pub fn view_projection_matrix(&self) -> Mat4 {
        rounded(self.projection(self.clip_convention()) * self.view())
    }

    /// From clip space to the world, for a shader that rebuilds positions from depth. It fails only if the
    /// matrix would overflow.
    pub fn inverse_view_projection_matrix(&self) -> Result<Mat4, Error> {
        let inverse = rounded(self.view().inverse() * self.projection(self.clip_convention()).inverse());
        if inverse.is_finite() { Ok(inverse) } else { Err(Error::Singular) }
    }

    /// The viewport transform: from normalised coordinates to pixels and the depth buffer's values.
    pub fn window_matrix(&self) -> Mat4 {
        self.drawn.matrix(self.clip_convention())
    }

    /// [`view_matrix`](Self::view_matrix) with its spaces in its type.
    pub fn view_transform(&self) -> Transform<World, Eye> {
        Transform::from_matrix(self.view_matrix())
    }

    /// [`projection_matrix`](Self::projection_matrix) with its spaces in its type.
    pub fn projection_transform(&self) -> Transform<Eye, Clip> {
        Transform::from_matrix(self.projection_matrix())
    }

    pub(super) fn check_matrices(&self) -> Result<(), Error> {
        // OpenGL's depth scale is the largest, so if its matrices are finite then so are the others'.
        let (projection, view) = (self.projection(ClipConvention::OPENGL), self.view());
        if !rounded(projection).is_finite() {
            return Err(check::extreme(if self.lens.eye_distance().is_some() {
                "view size"
            } else {
                "shear"
            }));
        }
        if !(rounded(projection) * rounded(view)).is_finite() || !rounded(projection * view).is_finite() {
            return Err(check::extreme("target"));
        }
        Ok(())
    }

    /// Eye space's axes with the target as the origin.
    pub(super) fn view_from_target(&self) -> DMat4 {
        let turn = self.axes.as_dmat3().transpose();
        DMat4 { w_axis: (turn * -self.center).extend(1.0), ..DMat4::from_mat3(turn) }
    }

    pub(super) fn shear_matrix(&self) -> DMat4 {
        DMat4 { z_axis: DVec4::Z - self.shear().as_dvec2().extend(0.0).extend(0.0), ..DMat4::IDENTITY }
    }

    fn view(&self) -> DMat4 {
        let mut view = self.view_from_target();
        view.w_axis -= self.shear().as_dvec2().extend(1.0).extend(0.0) * self.lens.setback();
        view
    }

    fn projection(&self, clip: ClipConvention) -> DMat4 {
        self.lens.matrix(clip) * self.shear_matrix()
    }
}

/// Adding zero turns −0, which would print with its sign, into 0.
fn rounded(matrix: DMat4) -> Mat4 {
    matrix.as_mat4() + Mat4::ZERO
}
