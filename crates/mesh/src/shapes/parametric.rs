use super::check;
use crate::error::require;
use crate::glam::{DVec3, Vec3, vec2, vec3};
use crate::polygon::{area_vector, triangle_vector};
use crate::{Counts, Error, Shape, ShapeWriter};
use std::fmt;

/// A surface sampled from a function of u and v, each from 0 to 1. It stays where the function puts it.
///
/// The front is the side from which u runs right and v runs up. Normals come from neighbouring samples.
///
/// ```
/// use mesh::{Shape, glam::vec3, shapes::Parametric};
///
/// let flag = Parametric::new(|u, v| vec3(u, v, 0.1 * (9.0 * u).sin())).columns(24).rows(1);
/// assert_eq!(flag.build()?.triangle_count(), 48);
/// # Ok::<(), mesh::Error>(())
/// ```
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Parametric<F = fn(f32, f32) -> Vec3> {
    /// The point at (u, v). Default: a saddle.
    pub surface: F,
    /// The cells along u. Default: 32.
    pub columns: u32,
    /// The cells along v. Default: 32.
    pub rows: u32,
    /// Whether u = 1 joins u = 0. Default: `false`.
    pub wrap_u: bool,
    /// Whether v = 1 joins v = 0. Default: `false`.
    pub wrap_v: bool,
    /// Whether the edges v = 0 and v = 1 each shrink to a point, as on a sphere. Default: neither.
    pub poles: [bool; 2],
}

impl<F> fmt::Debug for Parametric<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parametric")
            .field("columns", &self.columns)
            .field("rows", &self.rows)
            .finish_non_exhaustive()
    }
}

impl Default for Parametric {
    fn default() -> Self {
        Self::new(|u, v| vec3(u - 0.5, 0.6 * (u - v) * (u + v - 1.0), 0.5 - v))
    }
}

impl<F: Fn(f32, f32) -> Vec3> Parametric<F> {
    /// An open sheet of 32 by 32 cells.
    pub fn new(surface: F) -> Self {
        Self { surface, columns: 32, rows: 32, wrap_u: false, wrap_v: false, poles: [false; 2] }
    }

    /// Sets [`columns`](field@Self::columns).
    #[must_use]
    pub fn columns(self, columns: u32) -> Self {
        Self { columns, ..self }
    }

    /// Sets [`rows`](field@Self::rows).
    #[must_use]
    pub fn rows(self, rows: u32) -> Self {
        Self { rows, ..self }
    }

    /// Sets [`wrap_u`](field@Self::wrap_u).
    #[must_use]
    pub fn wrap_u(self, wrap_u: bool) -> Self {
        Self { wrap_u, ..self }
    }

    /// Sets [`wrap_v`](field@Self::wrap_v).
    #[must_use]
    pub fn wrap_v(self, wrap_v: bool) -> Self {
        Self { wrap_v, ..self }
    }

    /// Sets [`poles`](field@Self::poles).
    #[must_use]
    pub fn poles(self, poles: [bool; 2]) -> Self {
        Self { poles, ..self }
    }

    fn is_pole(&self, row: u32) -> bool {
        (row == 0 && self.poles[0]) || (row == self.rows && self.poles[1])
    }

    /// The grid's points, row by row. Seams and poles repeat one sample, so that they match exactly.
    fn sample(&self) -> Vec<Vec3> {
        let fraction =
            |i: u32, count: u32, wraps: bool| if wraps && i == count { 0.0 } else { i as f32 / count as f32 };
        let point = |column, row| {
            let u = if self.is_pole(row) { 0.0 } else { fraction(column, self.columns, self.wrap_u) };
            (self.surface)(u, fraction(row, self.rows, self.wrap_v))
        };
        (0..=self.rows).flat_map(|row| (0..=self.columns).map(move |column| point(column, row))).collect()
    }
}

/// The samples on each side of sample `i`. At an open edge, one of them is `i` itself.
fn neighbours(i: u32, cells: u32, wraps: bool) -> (u32, u32) {
    if wraps { ((i + cells - 1) % cells, (i + 1) % cells) } else { (i.saturating_sub(1), cells.min(i + 1)) }
}

impl<F: Fn(f32, f32) -> Vec3> Shape for Parametric<F> {
    fn counts(&self) -> Result<Counts, Error> {
        let poles = u32::from(self.poles[0]) + u32::from(self.poles[1]);
        require(poles == 0 || !self.wrap_v, "poles", "be off when `wrap_v` is on")?;
        let columns = check::count("columns", self.columns, if self.wrap_u { 3 } else { 1 })?;
        let rows = check::count("rows", self.rows, if self.wrap_v { 3 } else { poles.max(1) })?;
        Counts::new((columns + 1) * (rows + 1) - u64::from(poles), (2 * rows - u64::from(poles)) * columns)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        const FLAT: Error = Error::parameter("surface", "give every cell an area, except at `poles`");
        let Self { columns, rows, .. } = *self;
        let points = self.sample();
        check::coordinates("surface", bytemuck::cast_slice(&points))?;
        let at = |column: u32, row: u32| points[(row * (columns + 1) + column) as usize];
        let mut lower = 0;
        for row in 0..=rows {
            let (below, above) = neighbours(row, rows, self.wrap_v);
            let pole_normal = self.is_pole(row).then(|| {
                let (rim, sign) = if row == 0 { (above, -1.0) } else { (below, 1.0) };
                area_vector([at(0, row)].into_iter().chain((0..=columns).map(|column| at(column, rim))))
                    * sign
            });
            let upper = out.next_vertex();
            for column in 0..columns + u32::from(pole_normal.is_none()) {
                let (left, right) = neighbours(column, columns, self.wrap_u);
                let (across, up) = (at(right, row) - at(left, row), at(column, above) - at(column, below));
                let normal = pole_normal.unwrap_or_else(|| across.as_dvec3().cross(up.as_dvec3()));
                let u = (column as f32 + if pole_normal.is_some() { 0.5 } else { 0.0 }) / columns as f32;
                let normal = normal.try_normalize().ok_or(FLAT)?.as_vec3();
                out.vertex(at(column, row), normal, vec2(u, row as f32 / rows as f32));
            }
            for i in (0..columns).filter(|_| row > 0) {
                let (a, b) = ((lower + i, at(i, row - 1)), (lower + i + 1, at(i + 1, row - 1)));
                let (c, d) = ((upper + i + 1, at(i + 1, row)), (upper + i, at(i, row)));
                let halves = match (self.is_pole(row - 1), self.is_pole(row)) {
                    (true, _) => &[[a, c, d]][..],
                    (_, true) => &[[a, b, d]],
                    _ => &[[a, c, d], [a, b, c]],
                };
                for half in halves {
                    if triangle_vector(half.map(|corner| corner.1)) == DVec3::ZERO {
                        return Err(FLAT);
                    }
                    out.triangle(half.map(|corner| corner.0));
                }
            }
            lower = upper;
        }
        Ok(())
    }
}
