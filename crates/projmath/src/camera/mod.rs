//! The camera's state, and the checks that keep it usable.

mod blend;
mod controls;
mod depth;
mod fit;
mod lens;
mod matrices;
mod orientation;
mod ortho;
mod picking;
mod pixels;
mod pose;
mod settings;
mod views;

pub use orientation::UpAxis;
pub use ortho::OrthoCamera;
pub use pixels::ZoomSteps;
pub use pose::Pose;
pub use views::StandardView;

use crate::{AspectPolicy, ClipConvention, Error, ViewVolume, Viewport, check};
use glam::{DVec3, Mat3, Vec2, Vec3};
use lens::Lens;
use settings::Settings;

/// One camera for 2D, isometric and perspective views. It looks at a target from any yaw and pitch.
///
/// The [view size](Self::view_size) says how much is in view at the target, and the
/// [field of view](Self::field_of_view) how fast that grows with distance. A field of view of zero is
/// orthographic. Opening it draws the eye in from infinity while the target keeps its size, so every
/// control works alike in both projections and anywhere between.
///
/// A method that returns an error leaves the camera as it was.
///
/// ```
/// use projmath::glam::{Vec2, Vec3};
/// use projmath::{Aabb, Camera, ClipConvention, StandardView, Viewport};
///
/// let mut camera = Camera::orthographic(Viewport::from_size(1280.0, 720.0)?, ClipConvention::ZERO_TO_ONE);
/// camera.set_standard_view(StandardView::Isometric)?;
/// camera.fit_box(&Aabb::new(Vec3::ZERO, Vec3::new(8.0, 2.0, 8.0)))?;
///
/// let pointer = Vec2::new(700.0, 400.0);
/// for degrees in [0.0_f32, 20.0, 60.0] {
///     camera.set_field_of_view(degrees.to_radians())?;
///     let ground = camera.pick_plane(pointer, Vec3::ZERO, Vec3::Y).unwrap();
///     camera.zoom_about(pointer, 1.2)?;
///     assert!(camera.project(ground).unwrap().truncate().distance(pointer) < 0.01);
/// }
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    settings: Settings,
    // `derive` works out the rest.
    /// Right, up and back.
    axes: Mat3,
    /// The target, moved onto the grid of pixels if the camera snaps.
    center: DVec3,
    /// What would be in view without perspective.
    volume: ViewVolume,
    lens: Lens,
    drawn: Viewport,
}

impl Camera {
    /// A parallel front view of the origin, with a view size of 2 and depth from −1000 to 1000.
    ///
    /// Every matrix and depth value follows `clip`. It has no default, since another API's depth range
    /// gives a picture that looks nearly right.
    pub fn orthographic(viewport: Viewport, clip: ClipConvention) -> Self {
        Self::derive(Settings::new(viewport, clip))
            .expect("the limits on a viewport's size keep the default view finite")
    }

    /// The view of [`orthographic`](Self::orthographic) with this vertical field of view in any window,
    /// as its aspect policy is [`FixedHeight`](AspectPolicy::FixedHeight).
    ///
    /// ```
    /// use projmath::{Camera, ClipConvention, Viewport, glam::Vec3};
    ///
    /// let clip = ClipConvention::ZERO_TO_ONE.reversed_depth();
    /// let mut camera = Camera::perspective(Viewport::from_size(1280.0, 720.0)?, clip, 1.0)?;
    /// camera.look_at(Vec3::new(0.0, 2.0, 5.0), Vec3::ZERO)?;
    /// camera.set_clip_distances(0.1, f32::INFINITY)?;
    /// assert!(camera.eye().unwrap().distance(Vec3::new(0.0, 2.0, 5.0)) < 1e-5);
    /// # Ok::<(), projmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`set_field_of_view`](Self::set_field_of_view).
    pub fn perspective(viewport: Viewport, clip: ClipConvention, fov_y_radians: f32) -> Result<Self, Error> {
        let policy = AspectPolicy::FixedHeight;
        Self::derive(Settings { field_of_view: fov_y_radians, policy, ..Settings::new(viewport, clip) })
    }

    /// Edits a copy, and keeps it only if all of its matrices are finite.
    fn change(&mut self, edit: impl FnOnce(&mut Settings)) -> Result<(), Error> {
        let mut settings = self.settings;
        edit(&mut settings);
        *self = Self::derive(settings)?;
        Ok(())
    }

    fn derive(settings: Settings) -> Result<Self, Error> {
        settings.check()?;
        let Settings { target, view_size, policy, depth, .. } = settings;
        let framing = policy.apply(Vec2::new(settings.frame_aspect, 1.0) * view_size, settings.viewport)?;
        let axes = orientation::axes(&settings);
        let (near, far) = depth.range_from(target, axes);
        let volume =
            ViewVolume::centered(framing.size, near, far).map_err(|_| check::extreme("view size"))?;

        // This policy has no use for the frame, so the field of view spans the viewport.
        let frame_height =
            if let AspectPolicy::PixelsPerUnit(_) = policy { framing.size.y } else { view_size };
        let lens = depth.cut(Lens::new(&volume, frame_height, settings.field_of_view))?;
        let mut camera =
            Self { settings, axes, center: target.as_dvec3(), volume, lens, drawn: framing.viewport };
        if settings.pixel_snap {
            camera.center -= camera.to_pixel_corner(Vec3::ZERO);
        }
        camera.check_matrices()?;
        Ok(camera)
    }
}

#[cfg(feature = "serde")]
crate::saving::checked!(Camera, Settings, |camera| camera.settings, Camera::derive);
