//! Cutting a face into triangles that wind as it does.

use crate::glam::Vec3;
use crate::polygon::{area_vector, triangle_vector};
use earcut::Earcut;

/// Ear clipping is at least quadratic on a tangled face, so a file gets this much work, counted as the
/// sum of the squares of its large concave faces' corners.
const BUDGET: u64 = 1 << 30;
const LARGE: usize = 64;

#[derive(Default)]
pub(super) struct Triangulator {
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
        triangles.extend(self.ears.as_chunks::<3>().0.iter().map(|ear| {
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
