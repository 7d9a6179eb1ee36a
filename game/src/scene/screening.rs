//! What hides what, judged from the heights of columns alone, which is quick enough to ask of every cell.

use projmath::glam::{Vec3, vec3};
use rules::{Board, Cell};

use crate::models::{cell_center, level_y};

/// Past this many steps, a line to an isometric eye is above the tallest town.
const STEPS: u8 = 44;
const STEP: f32 = 0.25;

/// The columns, as high as `top` says, between `point` and an eye that looks along `forward`. Some come twice.
pub(super) fn screens(point: Vec3, forward: Vec3, top: impl Fn(Cell) -> u8) -> impl Iterator<Item = Cell> {
    (2..STEPS).filter_map(move |step| {
        let at = point - forward * STEP * f32::from(step);
        Some(Cell::new(at.x.floor() as i32, at.z.floor() as i32)).filter(|&cell| at.y < level_y(top(cell)))
    })
}

/// Whether land or a building stands in front of `point`.
pub fn is_screened(board: &Board, point: Vec3, forward: Vec3) -> bool {
    screens(point, forward, |cell| board.top(cell)).next().is_some()
}

pub(super) fn is_behind_land(board: &Board, point: Vec3, forward: Vec3) -> bool {
    screens(point, forward, |cell| board.ground(cell)).next().is_some()
}

/// The quarter turn from which the island is largest on a narrow screen, with least of it behind its hills.
pub fn best_quarter(board: &Board) -> i32 {
    let land = board
        .cells()
        .filter(|&cell| board.ground(cell) > 0)
        .map(|cell| cell_center(cell, board.ground(cell)));
    let merit = |[x, z]: [f32; 2]| {
        let forward = -vec3(x, 1.0, z).normalize();
        let across = land.clone().map(|point| point.x * z - point.z * x);
        let width = across.clone().fold(f32::MIN, f32::max) - across.fold(f32::MAX, f32::min);
        let seen = land.clone().filter(|&point| !is_behind_land(board, point, forward)).count();
        (seen as f32).sqrt() / (width.max(0.0) + 3.0)
    };
    let merits = [[1.0, 1.0], [1.0, -1.0], [-1.0, -1.0], [-1.0, 1.0]].map(merit);
    // The last of equals wins, and so the list runs backwards.
    [1, 2, -1, 0]
        .into_iter()
        .max_by(|&a, &b| merits[(a & 3) as usize].total_cmp(&merits[(b & 3) as usize]))
        .unwrap_or(0)
}
