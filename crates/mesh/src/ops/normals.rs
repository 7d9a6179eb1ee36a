//! Vertex normals, weighted by corner angle (Thürmer and Wüthrich, 1998) so that the way a face was cut
//! into triangles does not tilt them.

use super::classes::{NONE, bits, classify_near, edge_classes, position_classes};
use super::disjoint_sets::DisjointSets;
use super::next_corner;
use crate::attributes::unit;
use crate::error::require;
use crate::glam::{DVec3, Vec3};
use crate::mesh::gather;
use crate::polygon::triangle_vector;
use crate::{Counts, Error, Mesh};

/// Stands in where no triangle with an area gives a direction.
const FALLBACK: Vec3 = Vec3::Y;
/// Faces that turn by more than this, 174°, are two sides of one sheet.
const BACK_TO_BACK: f32 = 3.04;
/// How many earlier faces on an edge a face may join. Two-sided surfaces have four faces to an edge.
const MOST_ON_EDGE: usize = 8;

/// The weighted sum of the normals of the faces that meet somewhere.
#[derive(Clone, Copy, Default)]
pub(crate) struct NormalSum {
    sum: Vec3,
    weight: f32,
}

impl NormalSum {
    /// Adds a face's unit normal, for its corner between these two edges.
    pub fn add(&mut self, face: Vec3, [a, b]: [DVec3; 2], twice_area: f64) {
        if twice_area > 0.0 {
            let angle = (std::f32::consts::FRAC_PI_2 - ((a.dot(b) / twice_area) as f32).atan()).max(1e-7);
            self.sum += face * angle;
            self.weight += angle;
        }
    }

    /// Whether the faces point opposite ways, so that no one normal serves them.
    pub fn cancels(&self) -> bool {
        self.sum.length_squared() < (0.02 * self.weight).powi(2)
    }

    pub fn normal(&self) -> Vec3 {
        unit(self.sum).unwrap_or(FALLBACK)
    }
}

impl Mesh {
    /// Shades every face flat. Vertices are split where faces differ, and unused ones are dropped.
    pub fn compute_flat_normals(&mut self) {
        let mut faces = self.face_normals();
        // The triangles of one polygon differ only by rounding; equal normals let them share vertices.
        let mut previous = FALLBACK;
        for face in &mut faces {
            if *face != Vec3::ZERO && !face.abs_diff_eq(previous, 1e-5) {
                previous = *face;
            }
            *face = previous;
        }
        self.set_corner_normals(|corner| faces[corner / 3]);
    }

    /// Shades everything smooth. Vertices at one position get one normal, so seams do not show.
    ///
    /// The exception is a two-sided surface, where each side gets its own. Vertices that the sides shared
    /// are copied to the end.
    pub fn compute_smooth_normals(&mut self) {
        let points = position_classes(&self.positions, self.triangle_count());
        let groups = gather(&points.of, self.indices());
        let sums = self.normal_sums(&self.face_normals(), &groups, points.firsts.len());
        self.normals = Some(points.of.iter().map(|&point| sums[point as usize].normal()).collect());
        if sums.iter().any(NormalSum::cancels) {
            self.part_sides(|corner| sums[groups[corner] as usize].cancels());
        }
    }

    /// Gives the corners that are `two_sided` the normal of their own side.
    fn part_sides(&mut self, two_sided: impl Fn(usize) -> bool) {
        let (sides, fans) = self.creased(BACK_TO_BACK);
        let mut normals = self.normals.take().unwrap_or_default();
        let variant = |corner| if two_sided(corner) { fans[corner] } else { NONE };
        let Ok(corners) = self.split_vertices(|corner| [variant(corner), 0, 0, 0]) else {
            return self.normals = Some(normals);
        };
        normals.resize(corners.len(), FALLBACK);
        for (normal, corner) in normals.iter_mut().zip(corners) {
            if corner != NONE && two_sided(corner as usize) {
                *normal = sides[fans[corner as usize] as usize];
            }
        }
        self.normals = Some(normals);
    }

    /// Copies vertices to the end until the corners of each agree on `variant`.
    /// Returns a corner of each vertex, or `NONE` for one that is unused.
    pub(crate) fn split_vertices(&mut self, variant: impl Fn(usize) -> [u32; 4]) -> Result<Vec<u32>, Error> {
        let indices = self.indices();
        let classes = classify_near(indices.len(), self.vertex_count(), |corner| {
            let [a, b, c, d] = variant(corner);
            [indices[corner], a, b, c, d]
        });
        let mut sources: Vec<u32> = (0..self.vertex_count() as u32).collect();
        let mut corners = vec![NONE; sources.len()];
        let place = |&corner: &u32| {
            let vertex = indices[corner as usize];
            if corners[vertex as usize] == NONE {
                corners[vertex as usize] = corner;
                return vertex;
            }
            sources.push(vertex);
            corners.push(corner);
            sources.len() as u32 - 1
        };
        let places: Vec<u32> = classes.firsts.iter().map(place).collect();
        Counts::new(sources.len() as u64, 0)?;
        *self = self.select(&sources, gather(&places, &classes.of).as_chunks().0.to_vec());
        Ok(corners)
    }

    /// Shades smooth across edges where faces turn by at most `crease_angle` radians, and sharp across the
    /// rest. Vertices are split at creases, and unused ones are dropped.
    pub fn compute_creased_normals(&mut self, crease_angle: f32) -> Result<(), Error> {
        require(
            crease_angle.is_finite() && crease_angle >= 0.0,
            "crease_angle",
            "be finite and not negative",
        )?;
        let (normals, fans) = self.creased(crease_angle);
        self.set_corner_normals(|corner| normals[fans[corner] as usize]);
        Ok(())
    }

    /// The normal of each smooth fan of corners, and the fan of each corner.
    pub(crate) fn creased(&self, crease_angle: f32) -> (Vec<Vec3>, Vec<u32>) {
        let least_cosine = crease_angle.min(BACK_TO_BACK).cos() - 1e-6;
        let faces = self.face_normals();
        let (points, point_count) = self.corner_points();
        let edges = edge_classes(&points, point_count);
        let mut fans = DisjointSets::new(points.len());
        let mut latest = vec![NONE; edges.firsts.len()];
        let mut earlier = vec![NONE; points.len()];
        for corner in (0..points.len()).filter(|corner| faces[corner / 3] != Vec3::ZERO) {
            earlier[corner] = std::mem::replace(&mut latest[edges.of[corner] as usize], corner as u32);
            let before = |&corner: &usize| (earlier[corner] != NONE).then_some(earlier[corner] as usize);
            for other in std::iter::successors(before(&corner), before).take(MOST_ON_EDGE) {
                if points[other] != points[corner] && faces[other / 3].dot(faces[corner / 3]) >= least_cosine
                {
                    fans.join(corner, next_corner(other));
                    fans.join(other, next_corner(corner));
                }
            }
        }
        // Triangles without area all get the fallback, so one fan will do for them.
        let mut collapsed = (0..points.len()).filter(|corner| faces[corner / 3] == Vec3::ZERO);
        if let Some(first) = collapsed.next() {
            collapsed.for_each(|corner| _ = fans.join(first, corner));
        }
        drop((points, edges, latest, earlier));
        let (groups, count) = fans.into_numbers();
        (self.normal_sums(&faces, &groups, count).iter().map(NormalSum::normal).collect(), groups)
    }

    /// The unit normal of each triangle, or zero if it has no area.
    fn face_normals(&self) -> Vec<Vec3> {
        let normal = |&triangle| triangle_vector(self.corners(triangle)).normalize_or_zero().as_vec3();
        self.triangles.iter().map(normal).collect()
    }

    /// The sum for each of `count` groups, given the group of each corner.
    fn normal_sums(&self, faces: &[Vec3], groups: &[u32], count: usize) -> Vec<NormalSum> {
        let mut sums = vec![NormalSum::default(); count];
        for ((&triangle, &face), groups) in self.triangles.iter().zip(faces).zip(groups.as_chunks::<3>().0) {
            let corners = self.corners(triangle);
            let twice_area = triangle_vector(corners).length();
            let corners = corners.map(Vec3::as_dvec3);
            for (i, &group) in groups.iter().enumerate() {
                let edges = [corners[(i + 1) % 3] - corners[i], corners[(i + 2) % 3] - corners[i]];
                sums[group as usize].add(face, edges, twice_area);
            }
        }
        sums
    }

    /// Gives each corner a normal, with as few vertices as that takes.
    pub(crate) fn set_corner_normals(&mut self, normal: impl Fn(usize) -> Vec3) {
        self.normals = None;
        self.weld_exact();
        let indices = self.indices();
        let classes = classify_near(indices.len(), self.vertex_count(), |corner| {
            let normal = normal(corner);
            [indices[corner], bits(normal.x), bits(normal.y), bits(normal.z)]
        });
        *self = self.select(&gather(indices, &classes.firsts), classes.of.as_chunks().0.to_vec());
        self.normals = Some(classes.firsts.iter().map(|&corner| normal(corner as usize)).collect());
    }
}
