//! What a window sees.

use super::grid::Grid;
use super::lane::{Slice, highest, lowest};
use crate::{Cell, Side, Sight};

/// A window's points by its grade.
pub(super) const POINTS: [i32; 5] = [0, 1, 4, 9, 16];

/// What a sight line ends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LineEnd {
    /// Nothing: it leaves the board.
    Sea,
    /// Higher ground.
    Terrain,
    /// A home.
    Home,
    /// A chapel or a lighthouse.
    Landmark,
    /// A cannery.
    Cannery,
}

/// One side of one storey of a home cell, and its view. A wall against a neighbour is a window of length 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Window {
    /// The home's cell.
    pub cell: Cell,
    /// The level that the storey fills; the line runs at y = level + ½.
    pub level: u8,
    /// Where it looks.
    pub side: Side,
    /// How many cells the line passes over before it is stopped or leaves the board.
    pub length: u8,
    /// What stops it.
    pub end: LineEnd,
    /// How many different sights it sees, with a landmark as two, up to 4; 0 if it is spoiled.
    pub grade: u8,
    /// What it scores: the square of the grade.
    pub points: i32,
    /// Steps to the nearest of each sight, and to the nearest cannery; 0 for none.
    sights: [u8; 5],
    cannery: u8,
}

impl Window {
    /// Each sight on the line with the nearest cell that shows it, even if the view is spoiled.
    /// The sea's cell is the first one outside the board.
    pub fn sights(&self) -> impl Iterator<Item = (Sight, Cell)> + use<> {
        let window = *self;
        Sight::ALL
            .into_iter()
            .filter_map(move |sight| Some((sight, window.at(window.sights[sight as usize])?)))
    }

    /// Whether `sight` is on the line.
    pub fn sees(&self, sight: Sight) -> bool {
        self.sights[sight as usize] > 0
    }

    /// The nearest cannery that it looks at or over.
    pub fn spoiled_by(&self) -> Option<Cell> {
        self.at(self.cannery)
    }

    /// Whether a cannery makes it score 0.
    pub fn is_spoiled(&self) -> bool {
        self.cannery > 0
    }

    /// The cell that stops the line, or the first one outside the board.
    pub fn end_cell(&self) -> Cell {
        self.cell.toward(self.side, i32::from(self.length) + 1)
    }

    fn at(&self, steps: u8) -> Option<Cell> {
        (steps > 0).then(|| self.cell.toward(self.side, steps.into()))
    }
}

pub(super) fn is_ascending(side: Side) -> bool {
    matches!(side, Side::East | Side::South)
}

impl Grid {
    /// The window of `cell` in `slice`, which is the cell's lane toward `side` at `level`.
    pub(super) fn window_in(&self, slice: &Slice, cell: Cell, level: u8, side: Side) -> Option<Window> {
        let (at, size) = match side {
            Side::East | Side::West => (cell.x, self.width),
            Side::North | Side::South => (cell.z, self.depth),
        };
        if slice.home >> at & 1 == 0 {
            return None;
        }
        let ascending = is_ascending(side);
        let line = slice.line(1 << at, ascending);
        let steps = |mask: u64| match if ascending { lowest(mask) } else { highest(mask) } {
            0 => 0,
            bit => at.abs_diff(bit.trailing_zeros() as i32) as u8,
        };
        let (end, reach) = match line.end {
            0 => (LineEnd::Sea, if ascending { size - at } else { at + 1 } as u8),
            bit if bit & slice.home != 0 => (LineEnd::Home, steps(bit)),
            bit if bit & slice.landmark != 0 => (LineEnd::Landmark, steps(bit)),
            bit if bit & slice.cannery != 0 => (LineEnd::Cannery, steps(bit)),
            bit => (LineEnd::Terrain, steps(bit)),
        };
        let grade = slice.grade(line);
        Some(Window {
            cell,
            level,
            side,
            length: reach - 1,
            end,
            grade,
            points: POINTS[usize::from(grade)],
            sights: [
                if end == LineEnd::Sea { reach } else { 0 },
                steps(line.over & slice.garden),
                steps(line.over & slice.fountain),
                steps(line.over & slice.boat),
                steps(line.end & slice.landmark),
            ],
            cannery: steps((line.over | line.end) & slice.cannery),
        })
    }

    pub(super) fn window(&self, cell: Cell, level: u8, side: Side) -> Option<Window> {
        self.window_in(&self.lane(cell, side).0.slice(level), cell, level, side)
    }
}
