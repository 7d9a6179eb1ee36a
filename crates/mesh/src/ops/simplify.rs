//! Fewer triangles, by collapsing edges in order of quadric error (Garland and Heckbert, 1997).

use super::classes::position_classes;
use crate::error::require;
use crate::glam::Vec3;
use crate::{Error, Mesh, Model};
use optimesh::simplifier::{self, Attributes, SimplifyTarget, VertexData};

/// How much a change of normal (xyz) and of colour (RGBA) counts beside a move across the whole mesh.
const WEIGHTS: [f32; 7] = [0.05, 0.05, 0.05, 0.1, 0.1, 0.1, 0.1];

/// When [`Mesh::simplify`] stops. Needs the feature `simplify`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Simplification {
    ratio: f32,
    error: f32,
    keep_borders: bool,
}

impl Simplification {
    /// Stops at this share of the triangles, from 0 to 1.
    pub fn to_ratio(ratio: f32) -> Self {
        Self { ratio, error: f32::MAX, keep_borders: false }
    }

    /// Stops before the estimated error passes this distance, in the mesh's own units.
    pub fn to_error(error: f32) -> Self {
        Self::to_ratio(0.0).max_error(error)
    }

    /// Also stops at this error, if it comes before the ratio.
    #[must_use]
    pub fn max_error(self, error: f32) -> Self {
        Self { error, ..self }
    }

    /// Whether the rims of an open surface stay as they are, so that tiles still meet.
    #[must_use]
    pub fn keep_borders(self, keep_borders: bool) -> Self {
        Self { keep_borders, ..self }
    }

    fn check(self) -> Result<(), Error> {
        require((0.0..=1.0).contains(&self.ratio), "ratio", "be from 0 to 1")?;
        require(self.error >= 0.0, "error", "not be negative")
    }
}

impl Mesh {
    /// Removes triangles while keeping the look, and returns the estimated error as a distance.
    ///
    /// The vertices that remain are unchanged. Seams in the UVs are kept and a mesh never vanishes, so more
    /// triangles may remain than were asked for. Needs the feature `simplify`.
    ///
    /// ```
    /// use mesh::{Shape, Simplification, shapes::Icosphere};
    ///
    /// let mut ball = Icosphere::new(1.0).subdivisions(4).build()?;
    /// let error = ball.simplify(Simplification::to_ratio(0.25))?;
    /// assert!(ball.triangle_count() <= 5120 / 4 && error < 0.05);
    /// # Ok::<(), mesh::Error>(())
    /// ```
    pub fn simplify(&mut self, goal: Simplification) -> Result<f32, Error> {
        goal.check()?;
        self.weld_exact();
        Ok(self.collapse(goal, vec![0; self.vertex_count()]))
    }

    /// `locks` has the simplifier's flags for each vertex.
    fn collapse(&mut self, goal: Simplification, mut locks: Vec<u8>) -> f32 {
        let wanted = (self.triangle_count() as f64 * f64::from(goal.ratio)) as usize;
        if wanted == self.triangle_count() {
            return 0.0;
        }
        self.protect_uv_seams(&mut locks);
        let looks: Vec<[f32; 7]> = (self.vertices().map(|vertex| (vertex.normal, vertex.color)))
            .map(|(normal, color)| [normal.x, normal.y, normal.z, color.x, color.y, color.z, color.w])
            .collect();
        let count = if self.colors.is_some() { 7 } else { 3 * usize::from(self.normals.is_some()) };
        let attributes = Attributes {
            data: looks.as_flattened(),
            stride: size_of::<[f32; 7]>(),
            weights: &WEIGHTS[..count],
            count,
        };
        let positions = bytemuck::cast_slice(&self.positions);
        let vertices = VertexData { positions, count: self.vertex_count(), stride: size_of::<Vec3>() };
        // Without the permissive flag, every edge of a flat-shaded mesh would be a seam.
        let options = simplifier::SIMPLIFY_ERROR_ABSOLUTE
            | simplifier::SIMPLIFY_PERMISSIVE
            | if goal.keep_borders { simplifier::SIMPLIFY_LOCK_BORDER } else { 0 };
        let mut kept = vec![0; self.indices().len()];
        let mut wanted = wanted.max(1);
        loop {
            let target = SimplifyTarget { target_index_count: 3 * wanted, target_error: goal.error, options };
            let (length, error) = simplifier::simplify_with_attributes(
                &mut kept,
                self.indices(),
                &vertices,
                &attributes,
                Some(&locks),
                &target,
            );
            if length > 0 {
                self.triangles = kept[..length].as_chunks().0.to_vec();
                self.optimize_vertex_fetch();
                return error;
            }
            // The last collapses took everything, so stop sooner.
            wanted *= 4;
            if wanted >= self.triangle_count() {
                return 0.0;
            }
        }
    }

    fn protect_uv_seams(&self, locks: &mut [u8]) {
        let Some(uvs) = self.uvs() else { return };
        let points = position_classes(&self.positions, self.triangle_count());
        for (vertex, &point) in points.of.iter().enumerate() {
            if uvs[vertex] != uvs[points.firsts[point as usize] as usize] {
                locks[vertex] |= simplifier::SIMPLIFY_VERTEX_PROTECT;
            }
        }
    }
}

impl Model {
    /// Simplifies each part as [`Mesh::simplify`] does, and returns the largest error.
    ///
    /// Points that parts share stay where they are, so no crack opens between them.
    pub fn simplify(&mut self, goal: Simplification) -> Result<f32, Error> {
        goal.check()?;
        let vertices = self.parts.iter().map(|part| part.mesh.vertex_count() as u64).sum();
        crate::Counts::new(vertices, 0)?;
        self.parts.iter_mut().for_each(|part| part.mesh.weld_exact());
        let positions: Vec<Vec3> =
            self.parts.iter().flat_map(|part| part.mesh.positions()).copied().collect();
        let points = position_classes(&positions, self.triangle_count());

        let mut locks = vec![0; points.firsts.len()];
        let mut start = 0;
        for part in &self.parts {
            for &point in &points.of[start..][..part.mesh.vertex_count()] {
                let is_in_an_earlier_part = (points.firsts[point as usize] as usize) < start;
                if is_in_an_earlier_part {
                    locks[point as usize] = simplifier::SIMPLIFY_VERTEX_LOCK;
                }
            }
            start += part.mesh.vertex_count();
        }
        let mut locks = points.of.iter().map(|&point| locks[point as usize]);
        let errors = self.parts.iter_mut().map(|part| {
            let locks = locks.by_ref().take(part.mesh.vertex_count()).collect();
            part.mesh.collapse(goal, locks)
        });
        Ok(errors.fold(0.0, f32::max))
    }
}
