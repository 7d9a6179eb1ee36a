//! A Ligurian hill town: pastel walls, tiled roofs, a blue dome and a striped lighthouse.

mod flats;
mod homes;
mod land;
mod landmarks;
mod palette;
mod roofs;
mod windows;

use rules::{Cell, Kind, Placement};

use super::look::Look;
use super::{Kit, choose};

pub const LOOK: Look = Look {
    land: land::build,
    home: homes::build,
    amenity,
    card_cell,
    pond: palette::WATER,
    lamp_height: landmarks::LAMP_HEIGHT,
};

fn amenity(kit: &mut Kit, placement: Placement, cell: Cell) {
    match placement.kind {
        Kind::Garden => flats::garden(kit, cell, cell == placement.cell),
        Kind::Fountain => flats::fountain(kit),
        Kind::Boat => flats::boat(kit, cell),
        Kind::Market => flats::market(kit),
        Kind::Chapel => landmarks::chapel(kit),
        Kind::Lighthouse => landmarks::lighthouse(kit),
        Kind::Cannery => landmarks::cannery(kit),
        Kind::Cottage | Kind::Terrace | Kind::Villa => {}
    }
}

/// A home takes its colour from its cell, so each kind stands where it gets one of its own.
fn card_cell(kind: Kind) -> Cell {
    let wanted = palette::WALLS[[1, 3, 0][kind as usize % 3]];
    (0..)
        .map(|x| Cell::new(x, 0))
        .find(|&cell| choose(&palette::WALLS, cell, 0) == wanted)
        .unwrap_or_default()
}
