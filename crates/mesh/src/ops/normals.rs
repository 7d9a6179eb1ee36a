//! Vertex normals, weighted by corner angle (Thürmer and Wüthrich, 1998) so that the way a face was cut
//! into triangles does not tilt them.

use super::classes::{NONE, bits, classify_near, edge_classes, position_classes};
use super::disjoint_sets::DisjointSets;
use super::next_corner;
use crate::attributes::unit;
use crate::error::require;
use crate::glam::Vec3;
use crate::mesh::gather;
use crate::polygon::triangle_vector;
use crate::{Error, Mesh};

/// Stands in where no triangle with an area gives a direction.
const FALLBACK: Vec3 = Vec3::Y;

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
    pub fn compute_smooth_normals(&mut self) {
        self.normals = Some(self.smoothed());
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

    /// One smooth normal for each vertex.
    pub(crate) fn smoothed(&self) -> Vec<Vec3> {
        let points = position_classes(&self.positions, self.triangle_count());
        let groups = gather(&points.of, self.indices());
        gather(&self.group_normals(&self.face_normals(), &groups, points.firsts.len()), &points.of)
    }

    /// The normal of each smooth fan of corners, and the fan of each corner.
    pub(crate) fn creased(&self, crease_angle: f32) -> (Vec<Vec3>, Vec<u32>) {
        let least_cosine = crease_angle.min(std::f32::consts::PI).cos() - 1e-6;
        let faces = self.face_normals();
        let (points, point_count) = self.corner_points();
        let edges = edge_classes(&points, point_count);
        let mut fans = DisjointSets::new(points.len());
        let mut latest = vec![NONE; edges.firsts.len()];
        for corner in (0..points.len()).filter(|corner| faces[corner / 3] != Vec3::ZERO) {
            let other = std::mem::replace(&mut latest[edges.of[corner] as usize], corner as u32);
            if other == NONE {
                continue;
            }
            let other = other as usize;
            if points[other] != points[corner] && faces[other / 3].dot(faces[corner / 3]) >= least_cosine {
                fans.join(corner, next_corner(other));
                fans.join(other, next_corner(corner));
            }
        }
        // Triangles without area all get the fallback, so one fan will do for them.
        let mut collapsed = (0..points.len()).filter(|corner| faces[corner / 3] == Vec3::ZERO);
        if let Some(first) = collapsed.next() {
            collapsed.for_each(|corner| _ = fans.join(first, corner));
        }
        drop((points, edges, latest));
        let (groups, count) = fans.into_numbers();
        (self.group_normals(&faces, &groups, count), groups)
    }

    /// The unit normal of each triangle, or zero if it has no area.
    fn face_normals(&self) -> Vec<Vec3> {
        let normal = |&triangle| triangle_vector(self.corners(triangle)).normalize_or_zero().as_vec3();
        self.triangles.iter().map(normal).collect()
    }

    /// The average normal of each of `count` groups, given the group of each corner.
    fn group_normals(&self, faces: &[Vec3], groups: &[u32], count: usize) -> Vec<Vec3> {
        let mut sums = vec![crate::glam::DVec3::ZERO; count];
        for ((&triangle, face), groups) in self.triangles.iter().zip(faces).zip(groups.as_chunks::<3>().0) {
            let corners = self.corners(triangle);
            let twice_area = triangle_vector(corners).length();
            let corners = corners.map(Vec3::as_dvec3);
            for (i, &group) in groups.iter().enumerate() {
                let along = (corners[(i + 1) % 3] - corners[i]).dot(corners[(i + 2) % 3] - corners[i]);
                let angle = std::f32::consts::FRAC_PI_2 - ((along / twice_area) as f32).atan();
                if twice_area > 0.0 {
                    sums[group as usize] += (*face * angle.max(1e-7)).as_dvec3();
                }
            }
        }
        sums.into_iter().map(|sum| unit(sum.as_vec3()).unwrap_or(FALLBACK)).collect()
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
