//! Matrices, volumes, cameras and rays, through the public API.

mod blending;
mod camera;
mod cases;
#[path = "../common/mod.rs"]
mod common;
mod extremes;
mod matrices;
mod perspective;
mod pixels;
mod precision;
mod rays;
mod volumes;

use projmath::ClipConvention;

/// Each convention with the y of its top and the z of its near and far faces.
const CONVENTIONS: [(ClipConvention, [f32; 3]); 6] = [
    (ClipConvention::OPENGL, [1.0, -1.0, 1.0]),
    (ClipConvention::ZERO_TO_ONE, [1.0, 0.0, 1.0]),
    (ClipConvention::VULKAN, [-1.0, 0.0, 1.0]),
    (ClipConvention::OPENGL.reversed_depth(), [1.0, 1.0, -1.0]),
    (ClipConvention::ZERO_TO_ONE.reversed_depth(), [1.0, 1.0, 0.0]),
    (ClipConvention::VULKAN.reversed_depth(), [-1.0, 1.0, 0.0]),
];
