//! After Amanatides and Woo, "A Fast Voxel Traversal Algorithm for Ray Tracing", 1987. Each crossing is
//! computed afresh from its cell's index, so a long walk does not drift.

use crate::{Aabb, Error, Ray, check};
use glam::Vec3;

/// One cell on a [`GridWalk`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct GridStep {
    /// The cell's index along x, y and z, counted from the grid's `min` corner.
    pub cell: [u32; 3],
    /// The distance along the ray at which it enters the cell.
    pub enter: f32,
    /// The distance at which it leaves; equal to `enter` if it only touches an edge.
    pub exit: f32,
    /// The outward normal of the face entered, or zero if the ray starts inside the cell.
    pub normal: Vec3,
}

/// The iterator of [`Ray::walk_grid`]. Each cell shares a face with the one before.
#[derive(Clone, Debug)]
pub struct GridWalk {
    ray: Ray,
    bounds: Aabb,
    counts: [u32; 3],
    /// The next cell. Its `exit` is where the ray leaves the whole grid.
    ahead: Option<GridStep>,
}

impl GridWalk {
    pub(crate) fn new(ray: Ray, bounds: Aabb, counts: [u32; 3]) -> Result<Self, Error> {
        let size = bounds.size();
        check::finite("grid bounds", size)?;
        check::positive("grid size", size.min_element())?;
        if counts.contains(&0) {
            return Err(Error::NotPositive("cell count"));
        }
        let ahead = ray.span(&bounds).map(|span| {
            let cell = core::array::from_fn(|axis| {
                let [start, speed, min, size] =
                    [ray.origin(), ray.direction(), bounds.min, size].map(|v| f64::from(v[axis]));
                let index = (start + speed * f64::from(span.enter) - min) * f64::from(counts[axis]) / size;
                // The cast rounds down and turns a slightly negative index into 0.
                (index as u32).min(counts[axis] - 1)
            });
            GridStep { cell, enter: span.enter, exit: span.exit, normal: span.normal }
        });
        Ok(Self { ray, bounds, counts, ahead })
    }

    /// The distance at which the ray leaves the cells that have this index on this axis.
    fn crossing(&self, axis: usize, index: u32) -> f32 {
        let [start, speed, min, max] =
            [self.ray.origin(), self.ray.direction(), self.bounds.min, self.bounds.max]
                .map(|v| f64::from(v[axis]));
        if speed == 0.0 {
            return f32::INFINITY;
        }
        let wall = f64::from(index + u32::from(speed > 0.0));
        ((min + (max - min) * wall / f64::from(self.counts[axis]) - start) / speed) as f32
    }
}

impl Iterator for GridWalk {
    type Item = GridStep;

    fn next(&mut self) -> Option<GridStep> {
        let step = self.ahead.take()?;
        let crossings = Vec3::from(core::array::from_fn(|axis| self.crossing(axis, step.cell[axis])));
        let axis = crossings.min_position();
        let exit = crossings[axis].max(step.enter).min(step.exit);
        let next_index =
            step.cell[axis].checked_add_signed(if self.ray.direction()[axis] > 0.0 { 1 } else { -1 });
        if let Some(index) = next_index.filter(|&index| index < self.counts[axis] && exit < step.exit) {
            let mut cell = step.cell;
            cell[axis] = index;
            self.ahead = Some(GridStep { cell, enter: exit, exit: step.exit, normal: self.ray.facing(axis) });
        }
        Some(GridStep { exit, ..step })
    }
}

impl core::iter::FusedIterator for GridWalk {}
