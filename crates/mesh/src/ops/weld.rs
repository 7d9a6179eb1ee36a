use super::classes::{Classes, NONE, bits, classify_expecting, hash, position_classes};
use crate::error::require;
use crate::glam::{DVec3, Vec3};
use crate::polygon::triangle_vector;
use crate::{Error, Mesh};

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
    /// differ in normal, UV or colour stay apart; remove those attributes first to merge them too.
    pub fn weld(&mut self, tolerance: f32) -> Result<(), Error> {
        require(tolerance.is_finite() && tolerance >= 0.0, "tolerance", "be finite and not negative")?;
        if tolerance > 0.0 {
            snap(&mut self.positions, f64::from(tolerance));
        }
        self.weld_exact();
        self.retain_triangles(|[a, b, c]| a != b && b != c && c != a);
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
