use crate::matrices::box_to_box;
use crate::space::{Clip, Transform, Window};
use crate::{ClipConvention, Error, check};
use glam::{Mat4, Vec2, Vec3};

/// A rectangle of a window, in pixels from its top-left corner with y down. It is never empty.
///
/// Coordinates are continuous: the middle of the first pixel is (0.5, 0.5). `glViewport` counts from
/// the bottom instead, so give it `window_height - viewport.max().y` for y.
///
/// ```
/// use projmath::{Viewport, glam::Vec2};
///
/// let viewport = Viewport::new(200.0, 200.0, 400.0, 400.0)?;
/// assert_eq!(viewport.pixel_to_ndc(Vec2::new(400.0, 200.0)), Vec2::new(0.0, 1.0));
/// assert!(Viewport::from_size(800.0, 0.0).is_err());
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    min: Vec2,
    size: Vec2,
}

impl Viewport {
    /// The rectangle whose top-left corner is (`x`, `y`).
    ///
    /// # Errors
    /// If a value is not finite, the size is not positive, or either is too extreme to compute with.
    pub fn new(x: f32, y: f32, width: f32, height: f32) -> Result<Self, Error> {
        // No screen comes near these, and within them every matrix and ratio of sizes is finite.
        const SIZES: core::ops::RangeInclusive<f32> = 1e-9..=1e9;
        for (name, position) in [("viewport x", x), ("viewport y", y)] {
            check::finite(name, [position])?;
            if position.abs() > *SIZES.end() {
                return Err(check::extreme(name));
            }
        }
        for (name, start, size) in [("viewport width", x, width), ("viewport height", y, height)] {
            check::positive(name, size)?;
            if !SIZES.contains(&size) || start + size == start {
                return Err(check::extreme(name));
            }
        }
        Ok(Self { min: Vec2::new(x, y), size: Vec2::new(width, height) })
    }

    /// A whole window.
    ///
    /// # Errors
    /// As [`new`](Self::new). A minimised window often reports a size of zero.
    pub fn from_size(width: f32, height: f32) -> Result<Self, Error> {
        Self::new(0.0, 0.0, width, height)
    }

    /// What is left after taking a margin, in pixels, off each side.
    ///
    /// # Errors
    /// If nothing is left.
    pub fn inset(&self, left: f32, top: f32, right: f32, bottom: f32) -> Result<Self, Error> {
        Self::new(self.min.x + left, self.min.y + top, self.size.x - left - right, self.size.y - top - bottom)
    }

    /// The top-left corner.
    pub fn min(&self) -> Vec2 {
        self.min
    }

    /// The bottom-right corner.
    pub fn max(&self) -> Vec2 {
        self.min + self.size
    }

    /// The width and height.
    pub fn size(&self) -> Vec2 {
        self.size
    }

    /// The middle.
    pub fn center(&self) -> Vec2 {
        self.min + self.size * 0.5
    }

    /// Width ÷ height.
    pub fn aspect(&self) -> f32 {
        self.size.x / self.size.y
    }

    /// Whether a pixel is inside. The right and bottom edges belong to the neighbours.
    pub fn contains(&self, pixel: Vec2) -> bool {
        pixel.cmpge(self.min).all() && pixel.cmplt(self.max()).all()
    }

    /// A pixel as a point of the picture, from (−1, −1) at the bottom-left to (1, 1) at the top-right.
    pub fn pixel_to_ndc(&self, pixel: Vec2) -> Vec2 {
        (pixel - self.center()) / self.size * Vec2::new(2.0, -2.0)
    }

    /// The inverse of [`pixel_to_ndc`](Self::pixel_to_ndc).
    pub fn ndc_to_pixel(&self, ndc: Vec2) -> Vec2 {
        self.center() + ndc * self.size * Vec2::new(0.5, -0.5)
    }

    /// The viewport transform: from normalised coordinates to pixels, and to the depth buffer's 0 to 1.
    pub fn matrix(&self, clip: ClipConvention) -> Mat4 {
        box_to_box(clip_diagonal(clip), self.diagonal())
    }

    /// The inverse of [`matrix`](Self::matrix), in closed form.
    pub fn inverse_matrix(&self, clip: ClipConvention) -> Mat4 {
        box_to_box(self.diagonal(), clip_diagonal(clip))
    }

    /// [`matrix`](Self::matrix) with its spaces in its type.
    pub fn transform(&self, clip: ClipConvention) -> Transform<Clip, Window> {
        Transform::from_matrix(self.matrix(clip))
    }

    fn diagonal(&self) -> [Vec3; 2] {
        [self.min.extend(0.0), self.max().extend(1.0)]
    }
}

fn clip_diagonal(clip: ClipConvention) -> [Vec3; 2] {
    [Vec3::new(-1.0, clip.top_y(), clip.least_z()), Vec3::new(1.0, -clip.top_y(), 1.0)]
}
