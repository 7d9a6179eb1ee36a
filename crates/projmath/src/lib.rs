//! The projection pipeline without an engine: checked matrices, typed spaces, one camera for 2D,
//! isometric and perspective views, picking, and SIMD loops that transform vertices. It is built on
//! [`glam`].
//!
//! | To | Use |
//! | --- | --- |
//! | Make one of OpenGL's matrices | [`ortho`], [`frustum`], [`perspective`], [`look_at`], [`rotation`] |
//! | Inspect, split, cull with or invert a projection | [`ViewVolume`], [`Frustum`] |
//! | Target wgpu, Direct3D, Metal or Vulkan, or reverse the depth | [`ClipConvention`] |
//! | Keep shapes true in any window | [`AspectPolicy`], [`Viewport`] |
//! | Pan, orbit, zoom and fit | [`Camera`]; [`OrthoCamera`] for a shadow map |
//! | Use a Z-up or Y-down world | [`UpAxis`] |
//! | Keep pixel art sharp | [`Camera::set_pixel_snap`], [`AspectPolicy::IntegerLetterbox`], [`ZoomSteps`] |
//! | Move from one view to another | [`Pose`], [`Camera::blend`] |
//! | Find what is under the pointer | [`Camera::ray`], [`Ray`], [`Camera::pick_plane`] |
//! | Have the compiler check the order of transforms | [`space`] |
//! | Transform many vertices | [`batch`] |
//!
//! # Conventions
//!
//! Spaces are right-handed with Y up. Vectors are columns, matrices are stored by column, and angles are
//! in radians. The eye sits at the origin and looks down −Z. `near` and `far` are distances in front of
//! it, so a volume spans z from `-near` to `-far`. Pixels count from the window's top-left corner, with
//! y down.
//!
//! A function that makes a matrix returns an [`Error`] naming the bad parameter rather than a matrix
//! that holds NaN or infinity. Translation, scale and products are glam's own:
//!
//! ```
//! use projmath::glam::{Mat4, Vec3};
//!
//! let model = Mat4::from_translation(Vec3::X) * Mat4::from_scale(Vec3::splat(2.0));
//! let view = projmath::look_at(Vec3::new(0.0, 0.0, 5.0), Vec3::ZERO, Vec3::Y)?;
//! let projection = projmath::ortho(-4.0, 4.0, -2.0, 2.0, 1.0, 9.0)?;
//!
//! let ndc = (projection * view * model).project_point3(Vec3::Y);
//! assert_eq!(ndc, Vec3::new(0.25, 1.0, 0.0));
//! # Ok::<(), projmath::Error>(())
//! ```
//!
//! # Features
//!
//! - `std` (default): chooses the SIMD kernel at run time.
//! - `libm`: needed when `std` is off. The crate never allocates.
//! - `bytemuck`: makes glam's types `Pod`.
//! - `mint`: converts glam's types to and from mint's.
//! - `serde`: saves cameras and their parts. Loading checks them as their constructors do.

#![no_std]

#[cfg(any(feature = "std", test))]
extern crate std;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

mod aabb;
mod aspect;
pub mod batch;
mod camera;
mod check;
mod clip;
mod error;
mod faces;
mod frustum;
mod grid;
mod matrices;
mod planes;
mod ray;
#[cfg(feature = "serde")]
mod saving;
pub mod space;
mod viewport;
mod volume;

pub use glam;

pub use aabb::Aabb;
pub use aspect::{AspectPolicy, Framing};
pub use camera::{Camera, OrthoCamera, Pose, StandardView, UpAxis, ZoomSteps};
pub use clip::ClipConvention;
pub use error::Error;
pub use frustum::Frustum;
pub use grid::{GridStep, GridWalk};
pub use matrices::{
    frustum, infinite_perspective, look_at, normal_matrix, oblique, ortho, perspective, rotation,
    window_transform,
};
pub use ray::{Hit, Ray};
pub use viewport::Viewport;
pub use volume::ViewVolume;
