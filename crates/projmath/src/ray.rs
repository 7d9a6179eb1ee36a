use crate::{Aabb, Error, GridWalk, check};
use glam::{DVec3, Mat4, Vec3};

/// A half-line with a unit direction, so distances along it are in the space's own units.
///
/// It works in `f64`, so a hit is as exact as an `f32` can hold, however far away the ray starts.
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
    pub(crate) origin: DVec3,
    pub(crate) direction: DVec3,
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
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub enter: f64,
    pub exit: f64,
    /// The outward normal of the face entered, or zero if the ray starts inside.
    pub normal: Vec3,
}

impl Ray {
    /// The ray from `origin` along `direction`, which may have any length.
    ///
    /// # Errors
    /// If a value is not finite or `direction` is zero.
    pub fn new(origin: Vec3, direction: Vec3) -> Result<Self, Error> {
        Self::from_f64(origin.as_dvec3(), direction.as_dvec3())
    }

    pub(crate) fn from_f64(origin: DVec3, direction: DVec3) -> Result<Self, Error> {
        check::finite("origin", origin.as_vec3())?;
        if !direction.is_finite() {
            return Err(Error::NotFinite("direction"));
        }
        Ok(Self { origin, direction: direction.try_normalize().ok_or(Error::ZeroVector("direction"))? })
    }

    /// Where the ray starts.
    pub fn origin(&self) -> Vec3 {
        self.origin.as_vec3()
    }

    /// The unit vector along the ray.
    pub fn direction(&self) -> Vec3 {
        self.direction.as_vec3()
    }

    /// The point at this distance along the ray.
    pub fn at(&self, distance: f32) -> Vec3 {
        self.at_f64(distance.into())
    }

    /// This ray in another space. Distances along the result are in that space's units.
    ///
    /// # Errors
    /// If the matrix is not finite and affine, or flattens the direction to nothing.
    pub fn transformed(&self, matrix: &Mat4) -> Result<Self, Error> {
        check::affine(matrix)?;
        let matrix = matrix.as_dmat4();
        Self::from_f64(
            (matrix * self.origin.extend(1.0)).truncate(),
            (matrix * self.direction.extend(0.0)).truncate(),
        )
    }

    /// Where the ray meets the plane through `point`, from either side. A parallel ray misses.
    pub fn hit_plane(&self, point: Vec3, normal: Vec3) -> Option<Hit> {
        self.hit_at(self.distance_to_plane(point, normal), check::direction("normal", normal).ok()?)
    }

    /// Negative if the plane is behind the ray, and not finite if it is parallel.
    pub(crate) fn distance_to_plane(&self, point: Vec3, normal: Vec3) -> f64 {
        let normal = normal.as_dvec3();
        (point.as_dvec3() - self.origin).dot(normal) / self.direction.dot(normal)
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
        self.meet_triangle(corners).map(|(_, hit)| hit)
    }

    /// The nearest hit among triangles, with that triangle's index. Unlike comparing each
    /// [`Hit::distance`], it tells close surfaces apart however far away the ray starts.
    ///
    /// ```
    /// use projmath::{Ray, glam::Vec3};
    ///
    /// let at_depth = |z| [Vec3::NEG_X, Vec3::X, Vec3::Y].map(|corner| corner.with_z(z));
    /// let ray = Ray::new(Vec3::new(0.0, 0.5, 1e6), Vec3::NEG_Z)?;
    /// let (index, hit) = ray.hit_triangles([at_depth(0.0), at_depth(0.001)]).unwrap();
    /// assert!(index == 1 && (hit.point.z - 0.001).abs() < 1e-9);
    /// # Ok::<(), projmath::Error>(())
    /// ```
    pub fn hit_triangles(&self, triangles: impl IntoIterator<Item = [Vec3; 3]>) -> Option<(usize, Hit)> {
        let meetings = triangles.into_iter().map(|corners| self.meet_triangle(corners));
        let hits = meetings.enumerate().filter_map(|(index, meeting)| Some((index, meeting?)));
        hits.min_by(|(_, (a, _)), (_, (b, _))| a.total_cmp(b)).map(|(index, (_, hit))| (index, hit))
    }

    /// The hit, beside its unrounded distance.
    fn meet_triangle(&self, corners: [Vec3; 3]) -> Option<(f64, Hit)> {
        // Woop, Benthin and Wald, "Watertight Ray/Triangle Intersection", 2013: look along the ray, so
        // that an edge gives both of its triangles the same area with opposite signs.
        let z = self.direction.abs().max_position();
        let (x, y) = ((z + 1) % 3, (z + 2) % 3);
        let Self { origin, direction } = *self;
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
        let distance = (u * a[2] + v * b[2] + w * c[2]) / (u + v + w);
        Some((distance, self.hit_at(distance, normal)?))
    }

    /// The cells that the ray passes through, nearest first, when `bounds` is cut into `counts` equal
    /// cells along x, y and z. For a board of columns, give y a count of 1.
    ///
    /// A box that is flat on one axis is a 2D grid. A ray in its plane walks across it, and a ray through
    /// its plane meets one cell.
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
    /// If the box is not finite or has no area, or a count is zero.
    pub fn walk_grid(&self, bounds: &Aabb, counts: [u32; 3]) -> Result<GridWalk, Error> {
        GridWalk::new(*self, *bounds, counts)
    }

    pub(crate) fn span(&self, bounds: &Aabb) -> Option<Span> {
        // This also refuses a box that holds NaN.
        if !bounds.min.cmple(bounds.max).all() {
            return None;
        }
        let mut span = Span { enter: 0.0, exit: f64::INFINITY, normal: Vec3::ZERO };
        for axis in 0..3 {
            let (start, speed) = (self.origin[axis], self.direction[axis]);
            let (min, max) = (f64::from(bounds.min[axis]), f64::from(bounds.max[axis]));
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
        (span.enter <= span.exit && (span.enter as f32).is_finite()).then_some(span)
    }

    /// The unit vector on this axis that faces the oncoming ray.
    pub(crate) fn facing(&self, axis: usize) -> Vec3 {
        let mut normal = Vec3::ZERO;
        normal[axis] = -self.direction[axis].signum() as f32;
        normal
    }

    pub(crate) fn at_f64(&self, distance: f64) -> Vec3 {
        (self.origin + self.direction * distance).as_vec3()
    }

    fn hit_at(&self, distance: f64, normal: Vec3) -> Option<Hit> {
        let hit = Hit { distance: distance as f32, point: self.at_f64(distance), normal };
        (distance >= 0.0 && hit.distance.is_finite() && hit.point.is_finite()).then_some(hit)
    }
}
