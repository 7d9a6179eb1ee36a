//! Every place where the thing in hand fits, as a target on the screen.
//!
//! In an isometric picture a roof and the ground behind it can share a pixel. So each cell that fits gets a
//! point of its own, a fingertip from any other, which can be pointed at whatever stands in front.

use projmath::OrthoCamera;
use projmath::glam::{Vec2, Vec3};
use rules::{Board, Cell};

use super::spread::spread;
use crate::basics::{Rect, sort_by_rank};
use crate::models::cell_center;
use crate::scene::is_screened;

/// In points. A tap that strays by under half of the first still finds its spot.
const GAPS: (f32, f32) = (22.0, 29.0);
/// With fewer points than this to a unit, a town has no room to spread its spots.
const LEAST_UNIT: f32 = 10.0;
/// The least gap that a number can be written in.
const LEGIBLE_GAP: f32 = 16.0;
const MOST_SPREAD: usize = 400;

#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub cell: Cell,
    /// Where the cell is drawn, and where its target is. Both are in points.
    pub anchor: Vec2,
    pub at: Vec2,
    /// Something stands in front of it.
    pub hidden: bool,
}

/// The cells where the thing in hand fits.
#[derive(Default)]
pub struct Spots {
    /// In the board's order, each with a bit for every turn that fits.
    turns: Vec<(Cell, u8)>,
    /// The camera, scale and stage that `shown` was laid out for.
    view: Option<(OrthoCamera, f32, Rect)>,
    pub shown: Vec<Spot>,
    /// The least distance between those shown; 0 if the board is too far off to keep them apart.
    pub gap: f32,
    /// Points to a unit of the world.
    pub unit: f32,
}

impl Spots {
    pub fn new(board: &Board, fits: impl Fn(Cell, u8) -> bool) -> Self {
        let turns_at = |cell: Cell| (0..4).filter(|&turn| fits(cell, turn)).map(|turn| 1 << turn).sum();
        let turns =
            board.cells().map(|cell| (cell, turns_at(cell))).filter(|&(_, turns)| turns != 0).collect();
        Self { turns, ..Self::default() }
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        self.turns.iter().map(|&(cell, _)| cell)
    }

    /// How many quarter turns past `turn` lead to one that fits on `cell`, if any does.
    pub fn turns_to_fit(&self, cell: Cell, turn: u8) -> Option<u8> {
        let index = self.turns.binary_search_by_key(&(cell.z, cell.x), |(cell, _)| (cell.z, cell.x)).ok()?;
        (0..4).find(|extra| self.turns[index].1 >> ((turn + extra) % 4) & 1 == 1)
    }

    pub fn fits(&self, cell: Cell) -> bool {
        self.turns_to_fit(cell, 0).is_some()
    }

    /// Whether each spot has room for a number.
    pub fn are_legible(&self) -> bool {
        self.gap >= LEGIBLE_GAP
    }

    /// Finds each spot's place on `stage`, unless that is known for this view.
    pub fn lay_out(&mut self, board: &Board, camera: &OrthoCamera, scale: f32, stage: Rect) {
        if self.view.replace((*camera, scale, stage)) == self.view {
            return;
        }
        self.unit = camera.pixels_per_unit().x / scale;
        let spot = |cell: Cell| {
            let place =
                cell_center(cell, board.top(cell)) + Vec3::Y * 0.16 * f32::from(board.storeys(cell).min(1));
            let anchor = camera.project(place).truncate() / scale;
            let hidden = || is_screened(board, place, camera.forward());
            stage.inset(-6.0).contains(anchor).then(|| Spot { cell, anchor, at: anchor, hidden: hidden() })
        };
        // From the side, whole rows of cells share a point.
        let mut spots: Vec<Spot> = self.cells().filter(|_| camera.pitch() > 0.3).filter_map(spot).collect();
        let roomy = self.unit >= LEAST_UNIT && spots.len() <= MOST_SPREAD && !spots.is_empty();
        // How far apart neighbouring cells are drawn, seen from a corner.
        let spacing = self.unit * (0.5 + 0.5 * camera.pitch().sin().powi(2)).sqrt();
        self.gap = if roomy { (0.72 * spacing).clamp(GAPS.0, GAPS.1).min(0.99 * spacing) } else { 0.0 };
        if roomy {
            // The roof of a home that takes nothing more can still be pointed at, so spots keep off it.
            let full = board.cells().filter(|&cell| board.storeys(cell) > 0 && !self.fits(cell));
            let roofs: Vec<Spot> =
                full.filter_map(spot).filter(|roof| !roof.hidden).take(MOST_SPREAD).collect();
            spots = kept_apart(spots, &roofs, self.gap, stage);
        } else {
            spots.retain(|spot| !spot.hidden);
        }
        self.shown = spots;
    }
}

/// Spots that can be seen stay nearer to their cells than hidden ones.
fn kept_apart(mut spots: Vec<Spot>, roofs: &[Spot], gap: f32, stage: Rect) -> Vec<Spot> {
    sort_by_rank(&mut spots, |spot| spot.hidden.into());
    let fixed = roofs.iter().map(|roof| (roof.anchor, 40.0));
    let weighted: Vec<_> =
        fixed.chain(spots.iter().map(|spot| (spot.anchor, if spot.hidden { 1.0 } else { 4.0 }))).collect();
    let places = spread(&weighted, gap, stage.inset(gap / 2.0)).into_iter().skip(roofs.len());
    spots.into_iter().zip(places).filter_map(|(spot, at)| Some(Spot { at: at?, ..spot })).collect()
}
