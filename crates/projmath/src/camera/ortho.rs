//! The camera that is always orthographic.

use super::{Camera, Pose, StandardView, UpAxis, ZoomSteps};
use crate::space::{Clip, Eye, Transform, World};
use crate::{Aabb, AspectPolicy, ClipConvention, Error, Ray, ViewVolume, Viewport};
use glam::{Mat4, Vec2, Vec3};

/// A [`Camera`] that is always orthographic. So every point has a pixel, the volume is a box, and a fit
/// is tight in depth too, as suits a shadow map.
///
/// Distance changes nothing in a parallel projection, so the eye sits *at* the target, and the near face
/// is usually at a negative distance. It derefs to `Camera` for reading, and converts to and from one.
///
/// ```
/// use projmath::glam::{Vec2, Vec3};
/// use projmath::{Aabb, OrthoCamera, StandardView, Viewport};
///
/// let mut camera = OrthoCamera::new(Viewport::from_size(1280.0, 720.0)?);
/// camera.set_standard_view(StandardView::Isometric)?;
/// camera.fit_box(&Aabb::new(Vec3::ZERO, Vec3::new(8.0, 2.0, 8.0)))?;
///
/// let pointer = Vec2::new(700.0, 400.0);
/// let ground = camera.pick_plane(pointer, Vec3::ZERO, Vec3::Y).unwrap();
/// camera.zoom_about(pointer, 2.0)?;
/// assert!(camera.project(ground).truncate().distance(pointer) < 0.01);
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OrthoCamera(Camera);

/// Methods that are `Camera`'s. Readers are listed too, as `Deref` does not reach `OrthoCamera::yaw`.
macro_rules! forward {
    ($(fn $name:ident($($arg:ident: $type:ty),*) -> $output:ty;)+) => {$(
        #[doc = concat!("As [`Camera::", stringify!($name), "`].")]
        pub fn $name(&self, $($arg: $type),*) -> $output {
            self.0.$name($($arg),*)
        }
    )+};
    (mut $(fn $name:ident($($arg:ident: $type:ty),*);)+) => {$(
        #[doc = concat!("As [`Camera::", stringify!($name), "`].")]
        pub fn $name(&mut self, $($arg: $type),*) -> Result<(), Error> {
            self.0.$name($($arg),*)
        }
    )+};
}

impl OrthoCamera {
    /// [`Camera::orthographic`] in OpenGL's clip space.
    pub fn new(viewport: Viewport) -> Self {
        Self(Camera::orthographic(viewport, ClipConvention::OPENGL))
    }

    /// Sets the [clip convention](Camera::clip_convention).
    pub fn set_clip_convention(&mut self, clip: ClipConvention) {
        self.0 = self.0.with_clip_convention(clip);
    }

    /// The box in view, in eye space after the shear.
    pub fn volume(&self) -> ViewVolume {
        self.0.volume
    }

    /// From the world to clip space.
    pub fn view_projection_matrix(&self) -> Mat4 {
        self.projection_matrix() * self.view_matrix()
    }

    /// Where a world point is drawn: its pixel, and a depth from 0 at the near face to 1 at the far one.
    pub fn project(&self, point: Vec3) -> Vec3 {
        self.0.picture_to_window(self.0.world_to_picture(point))
    }

    /// The world point at a pixel and depth: the inverse of [`project`](Self::project).
    pub fn unproject(&self, window: Vec3) -> Vec3 {
        let lens = &self.0.lens;
        let depth = lens.near + (lens.far - lens.near) * f64::from(window.z);
        self.0.window_to_world(window.truncate(), depth).as_vec3()
    }

    /// [`fit_points`](Self::fit_points) for the corners of a box.
    pub fn fit_box(&mut self, bounds: &Aabb) -> Result<(), Error> {
        self.fit_points(bounds.corners())
    }

    /// [`Camera::fit_points`], with the near and far faces tight around the points until the camera turns.
    pub fn fit_points(&mut self, points: impl IntoIterator<Item = Vec3>) -> Result<(), Error> {
        self.0.fit(&mut points.into_iter(), None, true)
    }

    /// [`fit_points`](Self::fit_points) into one area of the window, as [`Camera::fit_points_in`].
    pub fn fit_points_in(
        &mut self,
        points: impl IntoIterator<Item = Vec3>,
        area: Viewport,
    ) -> Result<(), Error> {
        self.0.fit(&mut points.into_iter(), Some(area), true)
    }

    /// As [`Camera::set_pose`], but the pose's field of view is ignored.
    pub fn set_pose(&mut self, pose: Pose) -> Result<(), Error> {
        self.0.set_pose(Pose { field_of_view: 0.0, ..pose })
    }

    forward! {
        fn target() -> Vec3;
        fn yaw() -> f32;
        fn pitch() -> f32;
        fn shear() -> Vec2;
        fn view_size() -> f32;
        fn frame_aspect() -> f32;
        fn depth_range() -> (f32, f32);
        fn aspect_policy() -> AspectPolicy;
        fn clip_convention() -> ClipConvention;
        fn viewport() -> Viewport;
        fn drawn_viewport() -> Viewport;
        fn right() -> Vec3;
        fn up() -> Vec3;
        fn forward() -> Vec3;
        fn view_matrix() -> Mat4;
        fn projection_matrix() -> Mat4;
        fn view_transform() -> Transform<World, Eye>;
        fn projection_transform() -> Transform<Eye, Clip>;
        fn pixels_per_unit() -> Vec2;
        fn ray(pixel: Vec2) -> Result<Ray, Error>;
        fn may_see(bounds: &Aabb) -> bool;
    }

    forward! {
        mut
        fn set_target(target: Vec3);
        fn set_yaw(radians: f32);
        fn set_pitch(radians: f32);
        fn set_roll(radians: f32);
        fn set_up_axis(axis: UpAxis);
        fn set_shear(shear: Vec2);
        fn set_standard_view(view: StandardView);
        fn set_view_size(size: f32);
        fn set_frame_aspect(aspect: f32);
        fn set_depth_range(near: f32, far: f32);
        fn set_aspect_policy(policy: AspectPolicy);
        fn set_pixel_snap(snap: bool);
        fn set_viewport(viewport: Viewport);
        fn look_at(eye: Vec3, target: Vec3);
        fn pan(pixels: Vec2);
        fn orbit(yaw_radians: f32, pitch_radians: f32);
        fn zoom_about(pixel: Vec2, factor: f32);
        fn zoom_by_steps(pixel: Vec2, steps: i32, stops: ZoomSteps);
        fn set_view_size_about(pixel: Vec2, size: f32);
        fn fit_depth(points: impl IntoIterator<Item = Vec3>);
    }
}

impl core::ops::Deref for OrthoCamera {
    type Target = Camera;

    fn deref(&self) -> &Camera {
        &self.0
    }
}

impl From<OrthoCamera> for Camera {
    fn from(camera: OrthoCamera) -> Self {
        camera.0
    }
}

/// Fails if the camera has a field of view.
impl TryFrom<Camera> for OrthoCamera {
    type Error = Error;

    fn try_from(camera: Camera) -> Result<Self, Error> {
        let refusal =
            Error::OutOfRange { parameter: "field of view", expected: "zero in an orthographic camera" };
        if camera.field_of_view() == 0.0 { Ok(Self(camera)) } else { Err(refusal) }
    }
}

#[cfg(feature = "serde")]
crate::saving::checked!(OrthoCamera, Camera, |camera| camera.0, OrthoCamera::try_from);
