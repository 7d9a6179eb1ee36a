/// Where a graphics API expects the top of the picture and the near and far faces after projection.
///
/// | Convention | Top | Near | Far |
/// | --- | --- | --- | --- |
/// | [`OPENGL`](Self::OPENGL), the default | y = 1 | z = −1 | z = 1 |
/// | [`ZERO_TO_ONE`](Self::ZERO_TO_ONE) | y = 1 | z = 0 | z = 1 |
/// | [`VULKAN`](Self::VULKAN) | y = −1 | z = 0 | z = 1 |
///
/// ```
/// use projmath::{ClipConvention, Frustum, glam::Vec3};
///
/// let frustum = Frustum::perspective(1.0, 1.5, 0.5, 100.0)?;
/// let projection = frustum.matrix(ClipConvention::ZERO_TO_ONE.reversed_depth());
/// let near = projection.project_point3(Vec3::new(0.0, 0.0, -0.5));
/// assert!((near.z - 1.0).abs() < 1e-6);
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct ClipConvention {
    zero_to_one: bool,
    y_down: bool,
    reversed: bool,
}

impl ClipConvention {
    /// OpenGL and WebGL.
    pub const OPENGL: Self = Self { zero_to_one: false, y_down: false, reversed: false };
    /// wgpu, WebGPU, Direct3D and Metal.
    pub const ZERO_TO_ONE: Self = Self { zero_to_one: true, ..Self::OPENGL };
    /// Vulkan.
    pub const VULKAN: Self = Self { y_down: true, ..Self::ZERO_TO_ONE };

    /// This convention with the greatest depth at the near face, which spreads a floating-point depth
    /// buffer's precision evenly under perspective.
    #[must_use]
    pub const fn reversed_depth(self) -> Self {
        Self { reversed: true, ..self }
    }

    /// The normalised y of the top of the picture.
    pub const fn top_y(self) -> f32 {
        if self.y_down { -1.0 } else { 1.0 }
    }

    /// The normalised z of the near face.
    pub const fn near_z(self) -> f32 {
        if self.reversed { 1.0 } else { self.least_z() }
    }

    /// The normalised z of the far face.
    pub const fn far_z(self) -> f32 {
        if self.reversed { self.least_z() } else { 1.0 }
    }

    /// What a depth buffer holds at the far face, and so the value to clear it to: 1, or 0 if reversed.
    pub const fn clear_depth(self) -> f32 {
        if self.reversed { 0.0 } else { 1.0 }
    }

    pub(crate) const fn least_z(self) -> f32 {
        if self.zero_to_one { 0.0 } else { -1.0 }
    }
}
