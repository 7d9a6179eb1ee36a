//! Cutting a face into triangles that wind as it does.

use super::Error;
use crate::glam::Vec3;
use crate::ops::position_classes;
use crate::polygon::{area_vector, triangle_vector};
use earcut::Earcut;

/// Ear clipping is at least quadratic on a tangled face, so a file gets this much work, counted as the
/// sum of the squares of its large concave faces' corners.
const BUDGET: u64 = 1 << 30;
const LARGE: usize = 64;

/// Why [`Triangulator::add`] gave up.
pub(crate) fn too_tangled(line: Option<u32>) -> Error {
    let cause = "the file has too many large concave faces; export it as triangles".into();
    Error::Invalid { line: line.map(|line| line as usize), cause }
}

#[derive(Default)]
pub(crate) struct Triangulator {
    earcut: Earcut<f64>,
    flattened: Vec<[f64; 2]>,
    ears: Vec<u32>,
    spent: u64,
}

impl Triangulator {
    /// Adds a polygon's triangles. Returns false once the budget is spent.
    #[inline]
    pub fn add(&mut self, polygon: &[u32], positions: &[Vec3], triangles: &mut Vec<[u32; 3]>) -> bool {
        let vector = |triangle: [u32; 3]| triangle_vector(triangle.map(|i| positions[i as usize]));
        match *polygon {
            [a, b, c] => triangles.push([a, b, c]),
            [a, b, c, d] => {
                // Along the wrong diagonal of a concave quad, the two halves face opposite ways.
                let agreement = |halves: [[u32; 3]; 2]| vector(halves[0]).dot(vector(halves[1]));
                let (usual, other) = ([[a, b, c], [a, c, d]], [[a, b, d], [b, c, d]]);
                triangles.extend(if agreement(usual) > 0.0 || agreement(other) <= 0.0 {
                    usual
                } else {
                    other
                });
            }
            _ => return self.add_large(polygon, positions, triangles),
        }
        true
    }

    fn add_large(&mut self, polygon: &[u32], positions: &[Vec3], triangles: &mut Vec<[u32; 3]>) -> bool {
        let point = |i: u32| positions[i as usize];
        let normal = area_vector(polygon.iter().map(|&i| point(i)));
        let fan = polygon[1..].windows(2).map(|pair| [polygon[0], pair[0], pair[1]]);
        let facing = |triangle: [u32; 3]| triangle_vector(triangle.map(point)).dot(normal);
        if normal.length_squared() == 0.0 || fan.clone().all(|triangle| facing(triangle) > 0.0) {
            triangles.extend(fan);
            return true;
        }
        if polygon.len() > LARGE {
            // A face that keeps returning to the same points has no inside, and ear clipping is cubic on it.
            let points: Vec<Vec3> = polygon.iter().map(|&i| point(i)).collect();
            if 2 * position_classes(&points, points.len()).firsts.len() < polygon.len() {
                triangles.extend(fan);
                return true;
            }
            self.spent += (polygon.len() as u64).pow(2);
            if self.spent > BUDGET {
                return false;
            }
        }

        // Dropping an axis is exact, so points that line up stay lined up.
        let axis = normal.abs().max_position();
        let (x, y) = ((axis + 1) % 3, (axis + 2) % 3);
        self.flattened.clear();
        self.flattened.extend(polygon.iter().map(|&i| [point(i)[x].into(), point(i)[y].into()]));
        self.earcut.earcut_slice(&self.flattened, &[], &mut self.ears);
        let ears = self.ears.as_chunks_mut::<3>().0;
        if ears.len() < polygon.len() - 2 {
            let whole = with_every_corner(ears, polygon.len() as u32);
            let has_three_points =
                |&[a, b, c]: &[u32; 3]| point(a) != point(b) && point(b) != point(c) && point(c) != point(a);
            triangles
                .extend(whole.iter().map(|ear| ear.map(|i| polygon[i as usize])).filter(has_three_points));
            return true;
        }
        triangles.extend(ears.iter().map(|ear| {
            let [a, b, c] = ear.map(|i| polygon[i as usize]);
            if triangle_vector([a, b, c].map(point))[axis] * normal[axis] < 0.0 {
                [a, c, b]
            } else {
                [a, b, c]
            }
        }));
        true
    }
}

/// Ear clipping passes over corners that line up once the face is flattened. This fills the gaps that they
/// leave between the `ears`, so that every edge of the face is an edge of a triangle.
fn with_every_corner(ears: &mut [[u32; 3]], corners: u32) -> Vec<[u32; 3]> {
    // In rising order, an ear's corners wind as the face does, and the first and last span the chord that it
    // stands on.
    ears.iter_mut().for_each(|ear| ear.sort_unstable());
    ears.sort_unstable_by_key(|&[first, _, last]| (first, last));
    let (mut triangles, mut chords) = (Vec::new(), vec![(0, corners - 1)]);
    while let Some((first, last)) = chords.pop() {
        if last - first < 2 {
            continue;
        }
        let longest_within = ears[..ears.partition_point(|ear| (ear[0], ear[2]) <= (first, last))].last();
        let apex = match longest_within {
            Some(&[start, middle, end]) if start == first && start < middle && middle < end => {
                if end == last { middle } else { end }
            }
            _ => first + 1,
        };
        triangles.push([first, apex, last]);
        chords.extend([(first, apex), (apex, last)]);
    }
    triangles
}
