use crate::{Aabb, Error, GridWalk, check};
use glam::{Mat4, Vec3};

/// A half-line with a unit direction, so distances along it are in the space's own units.
///
/// ```
/// use projmath::{Aabb, Ray, glam::Vec3};
///
/// let ray = Ray::new(Vec3::new(0.5, 5.0, 0.5), Vec3::NEG_Y)?;
/// let hit = ray.hit_box(&Aabb::new(Vec3::ZERO, Vec3::ONE)).unwrap();
/// assert_eq!((hit.distance, hit.normal), (4.0, Vec3::Y));
/// # Ok::<(), projmath::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ray {
    origin: Vec3,
    direction: Vec3,
}

/// Where a [`Ray`] meets a surface.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hit {
    /// How far along the ray; never negative.
    pub distance: f32,
    /// The point that is hit.
    pub point: Vec3,
    /// The surface's own unit normal, whichever side the ray came from.
    pub normal: Vec3,
}

/// The stretch of a ray that is inside a box.
pub(crate) struct Span {
    pub enter: f32,
    pub exit: f32,
    /// The outward normal of the face entered, or zero if the ray starts inside.
    pub normal: Vec3,
}

impl Ray {
    /// The ray from `origin` along `direction`, which may have any length.
    ///
    /// # Errors
    /// If a value is not finite or `direction` is zero.
    pub fn new(origin: Vec3, direction: Vec3) -> Result<Self, Error> {
        check::finite("origin", origin)?;
        Ok(Self { origin, direction: check::direction("direction", direction)? })
    }

    /// Where the ray starts.
    pub fn origin(&self) -> Vec3 {
        self.origin
    }

    /// The unit vector along the ray.
    pub fn direction(&self) -> Vec3 {
        self.direction
    }

    /// The point at this distance along the ray.
    pub fn at(&self, distance: f32) -> Vec3 {
        self.origin + self.direction * distance
    }

    /// This ray in another space. Distances along the result are in that space's units.
    ///
    /// # Errors
    /// If the matrix is not finite and affine, or flattens the direction to nothing.
    pub fn transformed(&self, matrix: &Mat4) -> Result<Self, Error> {
        check::affine(matrix)?;
        Self::new(
            (*matrix * self.origin.extend(1.0)).truncate(),
            (*matrix * self.direction.extend(0.0)).truncate(),
        )
    }

    /// Where the ray meets the plane through `point`, from either side. A parallel ray misses.
    pub fn hit_plane(&self, point: Vec3, normal: Vec3) -> Option<Hit> {
        let normal = check::direction("normal", normal).ok()?;
        self.hit_at((point - self.origin).dot(normal) / self.direction.dot(normal), normal)
    }

    /// Where the ray enters the box, with that face's outward normal. Grazing a face counts.
    ///
    /// A ray that starts inside hits at distance 0, with a zero normal.
    pub fn hit_box(&self, bounds: &Aabb) -> Option<Hit> {
        let span = self.span(bounds)?;
        self.hit_at(span.enter, span.normal)
    }

    /// Where the ray meets the triangle, from either side. The normal points to the side from which the
    /// corners run counter-clockwise. A ray cannot slip between two triangles that share an edge.
    pub fn hit_triangle(&self, corners: [Vec3; 3]) -> Option<Hit> {
        // Woop, Benthin and Wald, "Watertight Ray/Triangle Intersection", 2013: look along the ray, so
        // that an edge gives both of its triangles the same area with opposite signs.
        let z = self.direction.abs().max_position();
        let (x, y) = ((z + 1) % 3, (z + 2) % 3);
        let (origin, direction) =
            (self.origin.to_array().map(f64::from), self.direction.to_array().map(f64::from));
        let [a, b, c] = corners.map(|corner| {
            let offset = |axis: usize| f64::from(corner[axis]) - origin[axis];
            let distance = offset(z) / direction[z];
            [offset(x) - direction[x] * distance, offset(y) - direction[y] * distance, distance]
        });
        let [u, v, w] = [(b, c), (c, a), (a, b)].map(|(p, q)| p[0] * q[1] - p[1] * q[0]);
        if u.min(v).min(w) < 0.0 && u.max(v).max(w) > 0.0 {
            return None;
        }
        let normal =
            check::direction("normal", (corners[1] - corners[0]).cross(corners[2] - corners[0])).ok()?;
        self.hit_at(((u * a[2] + v * b[2] + w * c[2]) / (u + v + w)) as f32, normal)
    }

    /// The cells that the ray passes through, nearest first, when `bounds` is cut into `counts` equal
    /// cells along x, y and z. For a board of columns, give y a count of 1.
    ///
    /// ```
    /// use projmath::{Aabb, Ray, glam::Vec3};
    ///
    /// let board = Aabb::new(Vec3::ZERO, Vec3::new(3.0, 1.0, 3.0));
    /// let ray = Ray::new(Vec3::new(9.0, 0.5, 1.5), Vec3::NEG_X)?;
    /// let cells: Vec<_> = ray.walk_grid(&board, [3, 1, 3])?.map(|step| step.cell).collect();
    /// assert_eq!(cells, [[2, 0, 1], [1, 0, 1], [0, 0, 1]]);
    /// # Ok::<(), projmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the box is not finite or has no volume, or a count is zero.
    pub fn walk_grid(&self, bounds: &Aabb, counts: [u32; 3]) -> Result<GridWalk, Error> {
        GridWalk::new(*self, *bounds, counts)
    }

    pub(crate) fn span(&self, bounds: &Aabb) -> Option<Span> {
        // This also refuses a box that holds NaN.
        if !bounds.min.cmple(bounds.max).all() {
            return None;
        }
        let mut span = Span { enter: 0.0, exit: f32::INFINITY, normal: Vec3::ZERO };
        for axis in 0..3 {
            let (start, speed) = (self.origin[axis], self.direction[axis]);
            let (min, max) = (bounds.min[axis], bounds.max[axis]);
            if speed == 0.0 {
                if start < min || start > max {
                    return None;
                }
                continue;
            }
            let (first, last) = if speed > 0.0 { (min, max) } else { (max, min) };
            let enter = (first - start) / speed;
            if enter >= span.enter {
                (span.enter, span.normal) = (enter, self.facing(axis));
            }
            span.exit = span.exit.min((last - start) / speed);
        }
        (span.enter <= span.exit && span.enter.is_finite()).then_some(span)
    }

    /// The unit vector on this axis that faces the oncoming ray.
    pub(crate) fn facing(&self, axis: usize) -> Vec3 {
        let mut normal = Vec3::ZERO;
        normal[axis] = -self.direction[axis].signum();
        normal
    }

    fn hit_at(&self, distance: f32, normal: Vec3) -> Option<Hit> {
        let point = self.at(distance);
        (distance >= 0.0 && point.is_finite()).then_some(Hit { distance, point, normal })
    }
}
