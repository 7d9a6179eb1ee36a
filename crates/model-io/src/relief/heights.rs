//! The height of a town at each point of a square grid.

use mesh::Model;
use mesh::glam::{Vec2, Vec3, Vec3Swizzles};

/// Printed, these are at most 0.3 mm apart, which is under the width of a nozzle.
const POINTS_TO_A_CELL: f32 = 32.0;
const MOST_STEPS: usize = 1024;
/// The open sea round the town, in cells.
const MARGIN: f32 = 0.5;

pub struct Heights {
    /// Points along a side: a power of two, plus one.
    pub side: usize,
    /// The distance between them.
    pub step: f32,
    /// By row, which follows z, and then by column. The sea is 0.
    values: Vec<f32>,
}

impl Heights {
    pub fn of(town: &Model) -> Self {
        let meshes = || town.parts.iter().map(|part| &part.mesh);
        let bounds = meshes().filter_map(|mesh| mesh.bounds()).reduce(|a, b| a.union(&b));
        let (middle, size) =
            bounds.map_or((Vec3::ZERO, Vec3::ZERO), |bounds| (bounds.center(), bounds.size()));
        let width = size.xz().max_element() + 2.0 * MARGIN;
        let steps = ((width * POINTS_TO_A_CELL) as usize).min(MOST_STEPS).next_power_of_two();
        let mut heights =
            Self { side: steps + 1, step: width / steps as f32, values: vec![0.0; (steps + 1).pow(2)] };

        let corner = middle.xz() - width / 2.0;
        for mesh in meshes() {
            for triangle in mesh.triangles() {
                let points = triangle.map(|vertex| mesh.positions()[vertex as usize]);
                heights.raise_to(
                    points.map(|point| (point.xz() - corner) / heights.step),
                    points.map(|point| point.y).into(),
                );
            }
        }
        // Shrinking and growing again removes masts and railings, which would not print.
        heights.spread(f32::min);
        heights.spread(f32::max);
        heights
    }

    pub fn at(&self, [column, row]: [usize; 2]) -> f32 {
        self.values[row * self.side + column]
    }

    /// Lifts the points under a triangle, whose corners are given on the grid, to its height.
    fn raise_to(&mut self, [a, b, c]: [Vec2; 3], heights: Vec3) {
        let area = (b - a).perp_dot(c - a);
        if area.abs() < 1e-4 {
            return;
        }
        let (low, high) = (a.min(b).min(c).ceil(), a.max(b).max(c).min(Vec2::splat((self.side - 1) as f32)));
        for row in low.y as usize..=high.y as usize {
            for column in low.x as usize..=high.x as usize {
                let p = Vec2::new(column as f32, row as f32);
                let weights =
                    Vec3::new((b - p).perp_dot(c - p), (c - p).perp_dot(a - p), (a - p).perp_dot(b - p))
                        / area;
                // The slack keeps a point on the edge between two triangles from missing both.
                if weights.min_element() >= -1e-3 {
                    let value = &mut self.values[row * self.side + column];
                    *value = value.max(weights.dot(heights).min(heights.max_element()));
                }
            }
        }
    }

    /// Gives each point the least or the greatest height among it and its eight neighbours.
    fn spread(&mut self, pick: fn(f32, f32) -> f32) {
        // The margin is level, so it does no harm that a row's last point is taken as next to another's first.
        for stride in [1, self.side] {
            let before = self.values.clone();
            for i in stride..before.len() - stride {
                self.values[i] = pick(before[i], pick(before[i - stride], before[i + stride]));
            }
        }
    }
}
