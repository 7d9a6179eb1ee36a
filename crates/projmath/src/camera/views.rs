use core::f32::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, FRAC_PI_6, PI};
use glam::Vec2;

/// The named parallel projections, for [`Camera::set_standard_view`](crate::Camera::set_standard_view).
///
/// The axes named here are those of a Y-up world. Each view keeps its meaning under another
/// [`UpAxis`](crate::UpAxis).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum StandardView {
    /// From (1, 1, 1): the three axes are drawn equally long.
    Isometric,
    /// The "isometric" of pixel art: a ground square is drawn twice as wide as it is high.
    Dimetric,
    /// From +Z.
    Front,
    /// From −Z.
    Back,
    /// From −X.
    Left,
    /// From +X.
    Right,
    /// From +Y, with −Z up the picture.
    Top,
    /// From −Y, with +Z up the picture.
    Bottom,
    /// The front view, with depth drawn up and to the right at 45° and half its length.
    Cabinet,
    /// The front view, with depth drawn up and to the right at 45° and its full length.
    Cavalier,
}

impl StandardView {
    /// This view's [yaw](crate::Camera::yaw).
    pub const fn yaw(self) -> f32 {
        match self {
            Self::Isometric | Self::Dimetric => FRAC_PI_4,
            Self::Right => FRAC_PI_2,
            Self::Back => PI,
            Self::Left => -FRAC_PI_2,
            Self::Front | Self::Top | Self::Bottom | Self::Cabinet | Self::Cavalier => 0.0,
        }
    }

    /// This view's [pitch](crate::Camera::pitch).
    pub const fn pitch(self) -> f32 {
        match self {
            // atan(1 / √2)
            Self::Isometric => 0.615_479_7,
            Self::Dimetric => FRAC_PI_6,
            Self::Top => FRAC_PI_2,
            Self::Bottom => -FRAC_PI_2,
            Self::Front | Self::Back | Self::Left | Self::Right | Self::Cabinet | Self::Cavalier => 0.0,
        }
    }

    /// This view's [shear](crate::Camera::shear).
    pub const fn shear(self) -> Vec2 {
        match self {
            Self::Cabinet => Vec2::splat(FRAC_1_SQRT_2 * 0.5),
            Self::Cavalier => Vec2::splat(FRAC_1_SQRT_2),
            _ => Vec2::ZERO,
        }
    }
}
