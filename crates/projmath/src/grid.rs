//! After Amanatides and Woo, "A Fast Voxel Traversal Algorithm for Ray Tracing", 1987. Each crossing is
//! computed afresh from its cell's index, so a long walk does not drift.

use crate::ray::Span;
use crate::{Aabb, Error, Ray, check};
use glam::{DVec3, Vec3};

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
    /// The next cell, and the stretch from where the ray enters it to where it leaves the whole grid.
    ahead: Option<([u32; 3], Span)>,
}

impl GridWalk {
    pub(crate) fn new(ray: Ray, bounds: Aabb, counts: [u32; 3]) -> Result<Self, Error> {
        let size = bounds.size();
        check::finite("grid bounds", size)?;
        let flat_axes = size.cmpeq(Vec3::ZERO).bitmask().count_ones();
        if size.min_element() < 0.0 || flat_axes > 1 {
            return Err(Error::NotPositive("grid size"));
        }
        if counts.contains(&0) {
            return Err(Error::NotPositive("cell count"));
        }
        let counts: [u32; 3] = core::array::from_fn(|axis| if size[axis] == 0.0 { 1 } else { counts[axis] });
        let ahead = ray.span(&bounds).map(|span| {
            let entry = ray.origin + ray.direction * span.enter - bounds.min.as_dvec3();
            let cell = core::array::from_fn(|axis| {
                let index = entry[axis] * f64::from(counts[axis]) / f64::from(size[axis]);
                // The cast rounds down, and turns a slightly negative index or a flat axis's NaN into 0.
                (index as u32).min(counts[axis] - 1)
            });
            (cell, span)
        });
        Ok(Self { ray, bounds, counts, ahead })
    }

    /// The distance at which the ray leaves the cells that have this index on this axis.
    fn crossing(&self, axis: usize, index: u32) -> f64 {
        let (start, speed) = (self.ray.origin[axis], self.ray.direction[axis]);
        if speed == 0.0 {
            return f64::INFINITY;
        }
        let (min, max) = (f64::from(self.bounds.min[axis]), f64::from(self.bounds.max[axis]));
        let wall = f64::from(index + u32::from(speed > 0.0));
        (min + (max - min) * wall / f64::from(self.counts[axis]) - start) / speed
    }
}

impl Iterator for GridWalk {
    type Item = GridStep;

    fn next(&mut self) -> Option<GridStep> {
        let (cell, span) = self.ahead.take()?;
        let crossings = DVec3::from(core::array::from_fn(|axis| self.crossing(axis, cell[axis])));
        let axis = crossings.min_position();
        let exit = crossings[axis].max(span.enter).min(span.exit);
        let next_index = cell[axis].checked_add_signed(if self.ray.direction[axis] > 0.0 { 1 } else { -1 });
        if let Some(index) = next_index.filter(|&index| index < self.counts[axis] && exit < span.exit) {
            let mut next = cell;
            next[axis] = index;
            self.ahead = Some((next, Span { enter: exit, exit: span.exit, normal: self.ray.facing(axis) }));
        }
        Some(GridStep { cell, enter: span.enter as f32, exit: exit as f32, normal: span.normal })
    }
}

impl core::iter::FusedIterator for GridWalk {}
