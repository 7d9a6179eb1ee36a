use glam::{BVec3, Mat4, Vec3};

/// An axis-aligned box. Its faces count as inside it.
///
/// ```
/// use projmath::{Aabb, glam::Vec3};
///
/// let bounds = Aabb::from_points([Vec3::ZERO, Vec3::new(2.0, -4.0, 6.0)]).unwrap();
/// assert_eq!(bounds.center(), Vec3::new(1.0, -2.0, 3.0));
/// assert!(bounds.contains(Vec3::X));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Aabb {
    /// The corner with the least x, y and z.
    pub min: Vec3,
    /// The corner with the greatest x, y and z.
    pub max: Vec3,
}

impl Aabb {
    /// The box from `min` to `max`. It contains nothing if `min` exceeds `max` on any axis.
    pub const fn new(min: Vec3, max: Vec3) -> Self {
        Self { min, max }
    }

    /// The smallest box around the points, or `None` if there are none.
    pub fn from_points(points: impl IntoIterator<Item = Vec3>) -> Option<Self> {
        points.into_iter().map(|point| Self::new(point, point)).reduce(|a, b| a.union(&b))
    }

    /// The point midway between the corners.
    pub fn center(&self) -> Vec3 {
        self.min * 0.5 + self.max * 0.5
    }

    /// The length of each side.
    pub fn size(&self) -> Vec3 {
        self.max - self.min
    }

    /// The eight corners. Bits 0, 1 and 2 of the index choose `max` for x, y and z.
    pub fn corners(&self) -> [Vec3; 8] {
        core::array::from_fn(|i| {
            Vec3::select(BVec3::new(i & 1 != 0, i & 2 != 0, i & 4 != 0), self.max, self.min)
        })
    }

    /// The twelve edges, as indices into the `corners` of a box, a [`ViewVolume`](crate::ViewVolume) or a
    /// [`Frustum`](crate::Frustum).
    pub const EDGES: [[usize; 2]; 12] =
        [[0, 1], [2, 3], [4, 5], [6, 7], [0, 2], [1, 3], [4, 6], [5, 7], [0, 4], [1, 5], [2, 6], [3, 7]];

    /// The smallest box around both boxes.
    #[must_use]
    #[inline]
    pub fn union(&self, other: &Self) -> Self {
        Self::new(self.min.min(other.min), self.max.max(other.max))
    }

    /// Whether the point is inside the box or on it.
    pub fn contains(&self, point: Vec3) -> bool {
        point.cmpge(self.min).all() && point.cmple(self.max).all()
    }

    /// The smallest box around this one after an affine transform.
    #[must_use]
    pub fn transformed(&self, matrix: &Mat4) -> Self {
        let mut moved = Self::new(matrix.w_axis.truncate(), matrix.w_axis.truncate());
        for axis in 0..3 {
            let column = matrix.col(axis).truncate();
            let (a, b) = (column * self.min[axis], column * self.max[axis]);
            moved.min += a.min(b);
            moved.max += a.max(b);
        }
        moved
    }
}
