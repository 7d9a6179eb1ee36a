//! Clean-ups that turn a thresholded field into land that looks made by hand.

use super::Terrain;
use crate::{Cell, Side};

/// Whether `cell` is a corner of a square of four whose other cells all pass `test`.
pub(super) fn in_square(cell: Cell, test: impl Fn(Cell) -> bool) -> bool {
    Side::ALL.iter().any(|&side| {
        let (ahead, aside) = (cell.neighbour(side), side.turned(1));
        test(ahead) && test(cell.neighbour(aside)) && test(ahead.neighbour(aside))
    })
}

/// Fills the pits in the terrace at `level`, the highest so far, and shaves its spikes.
pub(super) fn smooth(terrain: &mut Terrain, level: u8) {
    for cell in terrain.cells() {
        let walls = Side::ALL.iter().filter(|&&side| terrain.ground(cell.neighbour(side)) == level).count();
        if terrain.ground(cell) == level - 1 && walls >= 3 {
            terrain.set(cell, level);
        }
    }
    for cell in terrain.cells() {
        if terrain.ground(cell) == level && !in_square(cell, |other| terrain.ground(other) == level) {
            terrain.set(cell, level - 1);
        }
    }
}

/// Sinks all but the largest landmass and fills its lakes. The north-west corner must be sea.
pub(super) fn keep_one_landmass(terrain: &mut Terrain) {
    let mut unvisited = terrain.clone();
    let mut largest = Vec::new();
    for cell in terrain.cells() {
        if unvisited.ground(cell) == 1 {
            let landmass = flood(&mut unvisited, cell, 0);
            if landmass.len() > largest.len() {
                largest = landmass;
            }
        }
    }
    const OPEN_SEA: u8 = 2;
    for cell in largest {
        unvisited.set(cell, 1);
    }
    flood(&mut unvisited, Cell::new(0, 0), OPEN_SEA);
    for cell in terrain.cells() {
        terrain.set(cell, u8::from(unvisited.ground(cell) != OPEN_SEA));
    }
}

/// Sets the connected cells that are level with `start` to another height, and returns them.
fn flood(terrain: &mut Terrain, start: Cell, to: u8) -> Vec<Cell> {
    let from = terrain.ground(start);
    let (mut cells, mut next) = (vec![start], 0);
    terrain.set(start, to);
    while let Some(&cell) = cells.get(next) {
        next += 1;
        for neighbour in Side::ALL.map(|side| cell.neighbour(side)) {
            if terrain.contains(neighbour) && terrain.ground(neighbour) == from {
                terrain.set(neighbour, to);
                cells.push(neighbour);
            }
        }
    }
    cells
}

/// The same land with even margins.
pub(super) fn centre(terrain: &Terrain) -> Terrain {
    let land = terrain.cells().filter(|&cell| terrain.ground(cell) > 0);
    let shift = |size: i32, along: fn(Cell) -> i32| {
        let (low, high) = (land.clone().map(along).min(), land.clone().map(along).max());
        (size - 1 - low.unwrap_or(0) - high.unwrap_or(0)) / 2
    };
    let (x, z) = (shift(terrain.width, |cell| cell.x), shift(terrain.depth, |cell| cell.z));
    let mut centred = Terrain::sea(terrain.width, terrain.depth);
    for cell in land {
        centred.set(Cell::new(cell.x + x, cell.z + z), terrain.ground(cell));
    }
    centred
}
