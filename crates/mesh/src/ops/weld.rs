use super::classes::{Classes, NONE, bits, classify_expecting, hash, position_classes};
use crate::error::require;
use crate::glam::{DVec3, Vec3};
use crate::polygon::triangle_vector;
use crate::{Error, Mesh, Vertex};
use std::f32::consts::PI;

/// How far apart two vertices may be for [`Mesh::weld_within`] to merge them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WeldTolerance {
    distance: f32,
    normal_angle: f32,
    uv: f32,
    color: f32,
}

impl WeldTolerance {
    /// Positions may be this far apart, and everything else must be equal.
    pub fn new(distance: f32) -> Self {
        Self { distance, ..Self::default() }
    }

    /// Normals may differ by this many radians.
    #[must_use]
    pub fn normal_angle(self, normal_angle: f32) -> Self {
        Self { normal_angle, ..self }
    }

    /// Texture coordinates may be this far apart.
    #[must_use]
    pub fn uv(self, uv: f32) -> Self {
        Self { uv, ..self }
    }

    /// Each channel of the colours may differ by this much.
    #[must_use]
    pub fn color(self, color: f32) -> Self {
        Self { color, ..self }
    }
}

impl Mesh {
    /// Merges vertices that are equal in every attribute. The surface looks exactly the same afterwards.
    pub fn weld_exact(&mut self) {
        let classes = self.vertex_classes();
        if classes.firsts.len() < self.vertex_count() {
            self.triangles
                .as_flattened_mut()
                .iter_mut()
                .for_each(|index| *index = classes.of[*index as usize]);
            compact(&mut self.positions, &classes.firsts);
            self.normals.iter_mut().for_each(|normals| compact(normals, &classes.firsts));
            self.uvs.iter_mut().for_each(|uvs| compact(uvs, &classes.firsts));
            self.colors.iter_mut().for_each(|colors| compact(colors, &classes.firsts));
        }
    }

    /// Closes gaps of up to `tolerance`, a distance.
    ///
    /// Each vertex in turn moves onto the earliest unmoved vertex within that distance, so none moves
    /// further. Then equal vertices merge, and triangles that have collapsed are removed. Vertices that
    /// differ in normal, UV or colour stay apart; see [`Mesh::weld_within`].
    pub fn weld(&mut self, tolerance: f32) -> Result<(), Error> {
        require(tolerance.is_finite() && tolerance >= 0.0, "tolerance", "be finite and not negative")?;
        if tolerance > 0.0 {
            snap(&mut self.positions, f64::from(tolerance));
        }
        self.weld_exact();
        self.retain_triangles(|[a, b, c]| a != b && b != c && c != a);
        Ok(())
    }

    /// Like [`Mesh::weld`], but also merges vertices whose normals, UVs and colours are close.
    ///
    /// A vertex takes the values of an earlier, unchanged one at its point that is within every
    /// tolerance, so no value changes by more. It is compared with 256 of them at most.
    ///
    /// ```
    /// use mesh::{Shape, WeldTolerance, shapes::Icosphere};
    ///
    /// let mut ball = Icosphere::default().subdivisions(2).build()?;
    /// ball.remove_uvs();
    /// ball.compute_flat_normals();
    /// ball.weld_within(WeldTolerance::new(1e-6).normal_angle(0.6))?;
    /// assert_eq!(ball.vertex_count(), 162);
    /// # Ok::<(), mesh::Error>(())
    /// ```
    pub fn weld_within(&mut self, tolerance: WeldTolerance) -> Result<(), Error> {
        const MOST_COMPARED: usize = 256;
        let WeldTolerance { distance, normal_angle, uv, color } = tolerance;
        for (name, value) in
            [("distance", distance), ("normal_angle", normal_angle), ("uv", uv), ("color", color)]
        {
            require(value.is_finite() && value >= 0.0, name, "be finite and not negative")?;
        }
        self.weld(distance)?;
        // The chord between two unit vectors measures small angles better than their dot product.
        let chord = if normal_angle < PI { 2.0 * (normal_angle / 2.0).sin() } else { f32::INFINITY };
        let vertices: Vec<Vertex> = self.vertices().collect();
        let are_close = |a: &Vertex, b: &Vertex| {
            a.normal.distance(b.normal) <= chord
                && a.uv.distance(b.uv) <= uv
                && a.color.abs_diff_eq(b.color, color)
        };
        let points = position_classes(&self.positions, self.triangle_count());
        let (mut latest, mut earlier) = (vec![NONE; points.firsts.len()], vec![NONE; vertices.len()]);
        let mut sources = Vec::with_capacity(vertices.len());
        for (i, vertex) in vertices.iter().enumerate() {
            let latest = &mut latest[points.of[i] as usize];
            let known = |anchor: u32| (anchor != NONE).then_some(anchor);
            let anchors = std::iter::successors(known(*latest), |&anchor| known(earlier[anchor as usize]));
            let close =
                anchors.take(MOST_COMPARED).find(|&anchor| are_close(&vertices[anchor as usize], vertex));
            if close.is_none() {
                earlier[i] = std::mem::replace(latest, i as u32);
            }
            sources.push(close.unwrap_or(i as u32));
        }
        self.keep_vertices(&sources);
        self.weld_exact();
        Ok(())
    }

    /// Gives every triangle three vertices of its own, so that the indices run 0, 1, 2 and so on.
    pub fn unweld(&mut self) {
        let triangles = (0..self.triangle_count() as u32).map(|i| [3 * i, 3 * i + 1, 3 * i + 2]).collect();
        *self = self.select(self.indices(), triangles);
    }

    /// Removes triangles of zero area and returns how many there were.
    ///
    /// Their vertices stay until [`Mesh::optimize_vertex_fetch`].
    pub fn remove_degenerate_triangles(&mut self) -> usize {
        let before = self.triangle_count();
        self.retain_triangles(|corners| triangle_vector(corners) != DVec3::ZERO);
        before - self.triangle_count()
    }

    fn retain_triangles(&mut self, keep: impl Fn([Vec3; 3]) -> bool) {
        let mut triangles = std::mem::take(&mut self.triangles);
        triangles.retain(|&triangle| keep(self.corners(triangle)));
        self.triangles = triangles;
    }

    fn vertex_classes(&self) -> Classes {
        let (count, likely) = (self.vertex_count(), self.triangle_count());
        let (p, n, t, c) = (self.positions(), self.normals(), self.uvs(), self.colors());
        match (n, t, c) {
            (None, None, None) => position_classes(p, likely),
            (None, Some(t), None) => {
                classify_expecting(count, likely, |i| [p[i].x, p[i].y, p[i].z, t[i].x, t[i].y].map(bits))
            }
            (Some(n), None, None) => classify_expecting(count, likely, |i| {
                [p[i].x, p[i].y, p[i].z, n[i].x, n[i].y, n[i].z].map(bits)
            }),
            (Some(n), Some(t), None) => classify_expecting(count, likely, |i| {
                [p[i].x, p[i].y, p[i].z, n[i].x, n[i].y, n[i].z, t[i].x, t[i].y].map(bits)
            }),
            _ => classify_expecting(count, likely, |i| {
                let (p, n) = (p[i], n.map(|n| n[i]).unwrap_or_default());
                let (t, c) = (t.map(|t| t[i]).unwrap_or_default(), c.map(|c| c[i]).unwrap_or_default());
                [p.x, p.y, p.z, n.x, n.y, n.z, t.x, t.y, c.x, c.y, c.z, c.w].map(bits)
            }),
        }
    }
}

/// Moves each point onto the earliest anchor within `tolerance`, or makes it an anchor.
///
/// Anchors are more than `tolerance` apart, so a grid cell holds few of them however dense the points are.
fn snap(points: &mut [Vec3], tolerance: f64) {
    let buckets = (2 * points.len() + 2).next_power_of_two();
    let shift = 64 - buckets.trailing_zeros();
    // Cell coordinates stay floats, which cannot overflow as integers would with a tiny tolerance.
    let cell = |point: DVec3| (point / (4.0 * tolerance) + 0.5).floor() + 0.0;
    let bucket = |cell: DVec3| (hash(&bytemuck::cast::<_, [u32; 6]>(cell.to_array())) >> shift) as usize;
    let mut heads = vec![NONE; buckets];
    let mut next = vec![NONE; points.len()];
    for i in 0..points.len() {
        let point = points[i].as_dvec3();
        let (low, high) = (cell(point - tolerance), cell(point + tolerance));
        let straddled = low.cmpne(high).bitmask();
        let mut earliest = NONE;
        for corner in (0..8).filter(|corner| corner & !straddled == 0) {
            let pick = |axis: usize| if corner >> axis & 1 == 1 { high[axis] } else { low[axis] };
            let mut anchor = heads[bucket(DVec3::new(pick(0), pick(1), pick(2)))];
            while anchor != NONE {
                if points[anchor as usize].as_dvec3().distance_squared(point) <= tolerance * tolerance {
                    earliest = earliest.min(anchor);
                }
                anchor = next[anchor as usize];
            }
        }
        if earliest == NONE {
            next[i] = std::mem::replace(&mut heads[bucket(cell(point))], i as u32);
        } else {
            points[i] = points[earliest as usize];
        }
    }
}

/// Keeps the values at `kept`, which ascends. Working in place spares a large mesh fresh pages of memory.
fn compact<T: Copy>(values: &mut Vec<T>, kept: &[u32]) {
    for (to, &from) in kept.iter().enumerate() {
        values[to] = values[from as usize];
    }
    values.truncate(kept.len());
    values.shrink_to_fit();
}
