use crate::{Error, check};
use glam::Mat4;

/// Transforms, in place and by an affine matrix, the positions inside interleaved vertices.
///
/// Each vertex is `stride` floats, and its position is the three from `offset` on. Both count floats, not
/// bytes. The other attributes keep their bits, so they need not really be floats. This loop takes one
/// vertex at a time in a four-lane vector, whatever the [`Kernel`](super::Kernel).
///
/// ```
/// use projmath::{batch, glam::{Mat4, Vec3}};
///
/// //                  u    v    x    y    z
/// let mut vertices = [0.5, 0.5, 1.0, 2.0, 3.0];
/// batch::transform_interleaved(&Mat4::from_translation(Vec3::X), &mut vertices, 5, 2)?;
/// assert_eq!(vertices, [0.5, 0.5, 2.0, 2.0, 3.0]);
/// # Ok::<(), projmath::Error>(())
/// ```
///
/// # Errors
/// If the position does not fit in the stride, the slice is not a whole number of vertices, or the matrix
/// is not finite and affine.
pub fn transform_interleaved(
    matrix: &Mat4,
    vertices: &mut [f32],
    stride: usize,
    offset: usize,
) -> Result<(), Error> {
    if stride < 3 || offset > stride - 3 {
        return Err(Error::OutOfRange { parameter: "stride", expected: "at least the offset plus 3" });
    }
    if !vertices.len().is_multiple_of(stride) {
        return Err(Error::OutOfRange {
            parameter: "the number of floats",
            expected: "a multiple of the stride",
        });
    }
    check::affine(matrix)?;
    let Mat4 { x_axis, y_axis, z_axis, w_axis } = *matrix;
    for vertex in vertices.chunks_exact_mut(stride) {
        let position = &mut vertex[offset..][..3];
        let moved = (x_axis * position[0] + w_axis) + (y_axis * position[1] + z_axis * position[2]);
        moved.truncate().write_to_slice(position);
    }
    Ok(())
}
