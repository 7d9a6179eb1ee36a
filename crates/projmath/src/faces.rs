//! The six numbers that describe both kinds of viewing volume.

use crate::{Error, check};
use glam::Vec2;

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Faces {
    pub left: f32,
    pub right: f32,
    pub bottom: f32,
    pub top: f32,
    pub near: f32,
    pub far: f32,
}

impl Faces {
    pub fn checked(self) -> Result<Self, Error> {
        check::interval(("left", self.left), ("right", self.right))?;
        check::interval(("bottom", self.bottom), ("top", self.top))?;
        check::interval(("near", self.near), ("far", self.far))?;
        Ok(self)
    }

    pub fn in_f64(&self) -> [f64; 6] {
        [self.left, self.right, self.bottom, self.top, self.near, self.far].map(f64::from)
    }

    /// The point that lies `fraction` of the way from the bottom-left to the top-right.
    pub fn across(&self, fraction: Vec2) -> Vec2 {
        Vec2::new(self.left, self.bottom) * (1.0 - fraction) + Vec2::new(self.right, self.top) * fraction
    }

    pub fn part(&self, from: Vec2, to: Vec2) -> Result<Self, Error> {
        check::finite("from", from)?;
        check::finite("to", to)?;
        let (from, to) = (self.across(from), self.across(to));
        Ok(Self { left: from.x, right: to.x, bottom: from.y, top: to.y, ..*self })
    }

    pub fn tile(&self, [column, row]: [u32; 2], [columns, rows]: [u32; 2]) -> Result<Self, Error> {
        if column >= columns || row >= rows {
            return Err(Error::OutOfRange { parameter: "tile", expected: "inside the grid of tiles" });
        }
        let corner = |x: u32, y: u32| Vec2::new(x as f32 / columns as f32, (rows - y) as f32 / rows as f32);
        self.part(corner(column, row + 1), corner(column + 1, row))
    }
}

/// The methods that `ViewVolume` and `Frustum` have in common. Each supplies `from_faces`, `planes`
/// and `matrix`.
macro_rules! face_methods {
    () => {
        $crate::faces::face_methods! {
            left: "The x that is drawn at the left of the picture.",
            right: "The x that is drawn at the right of the picture.",
            bottom: "The y that is drawn at the bottom of the picture.",
            top: "The y that is drawn at the top of the picture.",
            near: "The distance of the near face in front of the eye.",
            far: "The distance of the far face in front of the eye."
        }

        /// The distance between `left` and `right`.
        pub fn width(&self) -> f32 {
            (self.right() - self.left()).abs()
        }

        /// The distance between `bottom` and `top`.
        pub fn height(&self) -> f32 {
            (self.top() - self.bottom()).abs()
        }

        /// The distance between `near` and `far`.
        pub fn depth(&self) -> f32 {
            (self.far() - self.near()).abs()
        }

        /// The part that shows one rectangle of the picture, whose bottom-left is (0, 0) and whose
        /// top-right is (1, 1). The right half runs from (0.5, 0) to (1, 1).
        ///
        /// # Errors
        /// If the rectangle is not finite or has no area.
        pub fn sub_volume(&self, from: Vec2, to: Vec2) -> Result<Self, Error> {
            Self::from_faces(self.0.part(from, to)?)
        }

        /// The part that shows the tile `[column, row]` of a picture cut into `[columns, rows]`. Tile
        /// `[0, 0]` is at the top-left, and neighbours share their faces exactly.
        ///
        /// # Errors
        /// If the tile is outside the grid or too thin.
        pub fn tile(&self, tile: [u32; 2], grid: [u32; 2]) -> Result<Self, Error> {
            Self::from_faces(self.0.tile(tile, grid)?)
        }

        /// Box culling: `false` means that no part of `bounds` is inside, once `to_eye` has carried it
        /// into eye space. A box just outside an edge of the volume may still give `true`.
        pub fn may_see(&self, bounds: &Aabb, to_eye: &Mat4) -> bool {
            self.planes().may_see(bounds, &to_eye.as_dmat4())
        }

        /// [`matrix`](Self::matrix) with its spaces in its type.
        pub fn transform(&self, clip: ClipConvention) -> Transform<Eye, Clip> {
            Transform::from_matrix(self.matrix(clip))
        }
    };
    ($($face:ident: $doc:literal),+) => {$(
        #[doc = $doc]
        pub fn $face(&self) -> f32 {
            self.0.$face
        }
    )+};
}
pub(crate) use face_methods;
