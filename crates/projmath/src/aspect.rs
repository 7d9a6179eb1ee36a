use crate::{Error, Viewport, check};
use glam::Vec2;

/// What to show when the viewport has another shape than the *frame*, the rectangle of the world that
/// you want in view. Only [`Stretch`](Self::Stretch) distorts.
///
/// ```
/// use projmath::{AspectPolicy, Viewport, glam::Vec2};
///
/// let wide = Viewport::from_size(200.0, 100.0)?;
/// let framing = AspectPolicy::Contain.apply(Vec2::splat(6.0), wide)?;
/// assert_eq!(framing.size, Vec2::new(12.0, 6.0));
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum AspectPolicy {
    /// Show the whole frame, and more of the world along one axis.
    #[default]
    Contain,
    /// Fill the viewport with the frame, cropping one axis.
    Cover,
    /// Show exactly the frame's width.
    FixedWidth,
    /// Show exactly the frame's height.
    FixedHeight,
    /// Show exactly the frame, distorted to fill the viewport.
    Stretch,
    /// Show exactly the frame, in the middle of the viewport with bars beside it.
    Letterbox,
    /// Ignore the frame and draw each world unit this many pixels long.
    PixelsPerUnit(f32),
    /// [`Contain`](Self::Contain) for pixel art that has this many texels to a world unit. Each texel is
    /// drawn a whole number of pixels long, or 1/2, 1/3 and so on if the viewport is smaller than the art.
    IntegerContain(f32),
    /// [`Letterbox`](Self::Letterbox) at the scale of [`IntegerContain`](Self::IntegerContain), in a
    /// rectangle of whole pixels.
    ///
    /// ```
    /// use projmath::{AspectPolicy, Viewport, glam::Vec2};
    ///
    /// let window = Viewport::from_size(1366.0, 768.0)?;
    /// let framing = AspectPolicy::IntegerLetterbox(1.0).apply(Vec2::new(320.0, 180.0), window)?;
    /// assert_eq!(framing.viewport, Viewport::new(43.0, 24.0, 1280.0, 720.0)?);
    /// # Ok::<(), projmath::Error>(())
    /// ```
    IntegerLetterbox(f32),
}

/// What an [`AspectPolicy`] decided.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Framing {
    /// The width and height of the world in view, for [`ViewVolume::centered`](crate::ViewVolume::centered).
    pub size: Vec2,
    /// Where to draw: the whole viewport, unless it is letterboxed.
    pub viewport: Viewport,
}

impl AspectPolicy {
    /// Fits a frame of this width and height to a viewport. Call it again after every resize.
    ///
    /// # Errors
    /// If the frame or the number per unit is not positive and finite, or the result would overflow.
    pub fn apply(self, frame: Vec2, mut viewport: Viewport) -> Result<Framing, Error> {
        check::positive("frame width", frame.x)?;
        check::positive("frame height", frame.y)?;
        let pixels = viewport.size();
        let by_width = Vec2::new(frame.x, frame.x / viewport.aspect());
        let by_height = Vec2::new(frame.y * viewport.aspect(), frame.y);
        let size = match self {
            Self::Contain => by_width.max(by_height),
            Self::Cover => by_width.min(by_height),
            Self::FixedWidth => by_width,
            Self::FixedHeight => by_height,
            Self::Stretch => frame,
            Self::Letterbox => {
                let used = pixels * (frame / by_width.max(by_height));
                let corner = viewport.min() + (pixels - used) * 0.5;
                let viewport =
                    Viewport::new(corner.x, corner.y, used.x, used.y).map_err(|_| check::extreme("frame"))?;
                return Ok(Framing { size: frame, viewport });
            }
            Self::PixelsPerUnit(scale) => {
                check::positive("pixels per unit", scale)?;
                pixels / scale
            }
            Self::IntegerContain(texels) => pixels / integer_scale(frame, texels, pixels)?,
            Self::IntegerLetterbox(texels) => {
                let scale = integer_scale(frame, texels, pixels)?;
                let used = (frame * scale).round().max(Vec2::ONE);
                let corner = (viewport.min() + (pixels - used) * 0.5).floor().max(viewport.min().ceil());
                viewport =
                    Viewport::new(corner.x, corner.y, used.x, used.y).map_err(|_| check::extreme("frame"))?;
                used / scale
            }
        };
        if size.is_finite() && size.min_element() > 0.0 {
            Ok(Framing { size, viewport })
        } else {
            Err(check::extreme(if matches!(self, Self::PixelsPerUnit(_)) {
                "pixels per unit"
            } else {
                "frame"
            }))
        }
    }

    /// The nearest policy whose scale changes smoothly with the frame.
    pub(crate) fn smooth(self) -> Self {
        match self {
            Self::IntegerContain(_) => Self::Contain,
            Self::IntegerLetterbox(_) => Self::Letterbox,
            other => other,
        }
    }
}

/// The most pixels to a unit at which the frame fits, and a texel is n pixels or a pixel n texels.
fn integer_scale(frame: Vec2, texels_per_unit: f32, pixels: Vec2) -> Result<f32, Error> {
    // A frame that fits exactly must not lose a step to rounding.
    const GRACE: f32 = 1.0 + 4.0 * f32::EPSILON;
    check::positive("texels per unit", texels_per_unit)?;
    let room = (pixels / (frame * texels_per_unit)).min_element() * GRACE;
    let [magnified, reduced] = Vec2::new(room, -1.0 / room).floor().abs().to_array();
    Ok(if room >= 1.0 { texels_per_unit * magnified } else { texels_per_unit / reduced })
}
