//! The camera's state, and the checks that keep it usable.

mod controls;
mod fit;
mod projection;
mod views;

pub use views::StandardView;

use crate::{AspectPolicy, ClipConvention, Error, ViewVolume, Viewport, check};
use glam::{Mat3, Vec2, Vec3};

/// An orthographic camera that looks at a target from any yaw and pitch.
///
/// Distance changes nothing in a parallel projection, so the eye sits *at* the target, and the near face
/// is usually at a negative distance. A method that returns an error leaves the camera as it was.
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
/// let ground = camera.ray(pointer)?.hit_plane(Vec3::ZERO, Vec3::Y).unwrap().point;
/// camera.zoom_about(pointer, 2.0)?;
/// assert!(camera.project(ground).truncate().distance(pointer) < 0.01);
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OrthoCamera {
    target: Vec3,
    yaw: f32,
    pitch: f32,
    shear: Vec2,
    view_size: f32,
    frame_aspect: f32,
    depth_range: (f32, f32),
    policy: AspectPolicy,
    clip: ClipConvention,
    viewport: Viewport,
    // `change` derives the rest from the fields above.
    /// Right, up and back.
    axes: Mat3,
    volume: ViewVolume,
    drawn: Viewport,
}

impl OrthoCamera {
    /// A front view of the origin with a view size of 2, depth from −1000 to 1000, and OpenGL's clip space.
    pub fn new(viewport: Viewport) -> Self {
        let mut camera = Self {
            target: Vec3::ZERO,
            yaw: 0.0,
            pitch: 0.0,
            shear: Vec2::ZERO,
            view_size: 2.0,
            frame_aspect: 1.0,
            depth_range: (-1000.0, 1000.0),
            policy: AspectPolicy::Contain,
            clip: ClipConvention::OPENGL,
            viewport,
            axes: Mat3::IDENTITY,
            volume: ViewVolume::UNIT,
            drawn: viewport,
        };
        camera.change(|_| ()).expect("the limits on a viewport's size keep the default view finite");
        camera
    }

    /// The point in the middle of the picture, which the camera orbits.
    pub fn target(&self) -> Vec3 {
        self.target
    }

    /// Sets the [target](Self::target), which must be finite.
    pub fn set_target(&mut self, target: Vec3) -> Result<(), Error> {
        self.change(|camera| camera.target = target)
    }

    /// The turn about the Y axis, in radians: 0 looks from +Z and π/2 from +X. It is never wrapped, so it
    /// can be eased.
    pub fn yaw(&self) -> f32 {
        self.yaw
    }

    /// Sets the [yaw](Self::yaw) to any finite angle.
    pub fn set_yaw(&mut self, radians: f32) -> Result<(), Error> {
        self.change(|camera| camera.yaw = radians)
    }

    /// The angle above the ground, in radians: 0 looks level and π/2 straight down.
    pub fn pitch(&self) -> f32 {
        self.pitch
    }

    /// Sets the [pitch](Self::pitch) to any finite angle. Past ±π/2 the picture is upside down.
    pub fn set_pitch(&mut self, radians: f32) -> Result<(), Error> {
        self.change(|camera| camera.pitch = radians)
    }

    /// How far right and up a point is drawn for each unit that it lies beyond the target. It is zero
    /// unless the view is oblique.
    pub fn shear(&self) -> Vec2 {
        self.shear
    }

    /// Sets the [shear](Self::shear), which must be finite.
    pub fn set_shear(&mut self, shear: Vec2) -> Result<(), Error> {
        self.change(|camera| camera.shear = shear)
    }

    /// Sets the yaw, pitch and shear to those of a named view. It fails only if a matrix would overflow.
    pub fn set_standard_view(&mut self, view: StandardView) -> Result<(), Error> {
        self.change(|camera| {
            (camera.yaw, camera.pitch, camera.shear) = (view.yaw(), view.pitch(), view.shear())
        })
    }

    /// The zoom: the height, in world units, of the frame that the [`AspectPolicy`] fits to the viewport.
    /// By default that is the length in view along the viewport's shorter side.
    pub fn view_size(&self) -> f32 {
        self.view_size
    }

    /// Sets the [view size](Self::view_size), which must be positive. Under
    /// [`AspectPolicy::PixelsPerUnit`] this and every other zoom scale the policy's number to match.
    pub fn set_view_size(&mut self, size: f32) -> Result<(), Error> {
        self.change(|camera| {
            if let AspectPolicy::PixelsPerUnit(scale) = &mut camera.policy {
                *scale *= camera.view_size / size;
            }
            camera.view_size = size;
        })
    }

    /// The frame's width ÷ height; 1 by default.
    pub fn frame_aspect(&self) -> f32 {
        self.frame_aspect
    }

    /// Sets the [frame's aspect](Self::frame_aspect), which must be positive.
    pub fn set_frame_aspect(&mut self, aspect: f32) -> Result<(), Error> {
        self.change(|camera| camera.frame_aspect = aspect)
    }

    /// The distances of the near and far faces beyond the target.
    pub fn depth_range(&self) -> (f32, f32) {
        self.depth_range
    }

    /// Sets the [depth range](Self::depth_range). `near` must be less than `far`; for a reversed depth
    /// buffer, see [`ClipConvention::reversed_depth`].
    pub fn set_depth_range(&mut self, near: f32, far: f32) -> Result<(), Error> {
        self.change(|camera| camera.depth_range = (near, far))
    }

    /// How the frame is fitted to the viewport.
    pub fn aspect_policy(&self) -> AspectPolicy {
        self.policy
    }

    /// Sets the [aspect policy](Self::aspect_policy). It fails where [`AspectPolicy::apply`] does.
    pub fn set_aspect_policy(&mut self, policy: AspectPolicy) -> Result<(), Error> {
        self.change(|camera| camera.policy = policy)
    }

    /// The clip space of the projection matrix. Pixels, rays and fitting do not depend on it.
    pub fn clip_convention(&self) -> ClipConvention {
        self.clip
    }

    /// Sets the [clip convention](Self::clip_convention).
    pub fn set_clip_convention(&mut self, clip: ClipConvention) {
        self.clip = clip;
    }

    /// The part of the window that the camera was given.
    pub fn viewport(&self) -> Viewport {
        self.viewport
    }

    /// Sets the [viewport](Self::viewport) and corrects the aspect. It fails only if a matrix would overflow.
    pub fn set_viewport(&mut self, viewport: Viewport) -> Result<(), Error> {
        self.change(|camera| camera.viewport = viewport)
    }

    /// The part of the window to draw in: the viewport, less the bars of [`AspectPolicy::Letterbox`].
    pub fn drawn_viewport(&self) -> Viewport {
        self.drawn
    }

    /// The box in view, in eye space after the shear.
    pub fn volume(&self) -> ViewVolume {
        self.volume
    }

    /// Edits a copy, and keeps it only if all of its matrices are finite.
    fn change(&mut self, edit: impl FnOnce(&mut Self)) -> Result<(), Error> {
        let mut next = *self;
        edit(&mut next);
        next.derive()?;
        *self = next;
        Ok(())
    }

    fn derive(&mut self) -> Result<(), Error> {
        check::finite("target", self.target)?;
        check::finite("yaw", [self.yaw])?;
        check::finite("pitch", [self.pitch])?;
        check::finite("shear", self.shear)?;
        check::positive("view size", self.view_size)?;
        check::positive("frame aspect", self.frame_aspect)?;
        let (near, far) = self.depth_range;
        check::interval(("near", near), ("far", far))?;
        if near > far {
            return Err(Error::OutOfRange { parameter: "near", expected: "less than far" });
        }

        let framing = self.policy.apply(Vec2::new(self.frame_aspect, 1.0) * self.view_size, self.viewport)?;
        self.volume =
            ViewVolume::centered(framing.size, near, far).map_err(|_| check::extreme("view size"))?;
        self.drawn = framing.viewport;

        let ([cos_yaw, sin_yaw], [cos_pitch, sin_pitch]) = (cos_sin(self.yaw), cos_sin(self.pitch));
        self.axes = Mat3::from_cols(
            Vec3::new(cos_yaw, 0.0, -sin_yaw),
            Vec3::new(-sin_yaw * sin_pitch, cos_pitch, -cos_yaw * sin_pitch),
            Vec3::new(sin_yaw * cos_pitch, sin_pitch, cos_yaw * cos_pitch),
        );

        // OpenGL's depth scale is the largest, so if its matrices are finite then so are the others'.
        let projection = self.projection_for(ClipConvention::OPENGL);
        if !projection.is_finite() {
            return Err(check::extreme("shear"));
        }
        if !(projection * self.view_matrix()).is_finite() {
            return Err(check::extreme("target"));
        }
        Ok(())
    }
}

/// Exact at quarter turns, which an `f32` angle only comes near, so that axis views are truly square on.
fn cos_sin(radians: f32) -> [f32; 2] {
    let unit = Vec2::from_angle(radians);
    if unit.abs().min_element() < 1e-6 { unit.round().into() } else { unit.into() }
}
