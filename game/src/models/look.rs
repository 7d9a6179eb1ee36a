//! How land and pieces look. Each look is a folder beside this file.

use mesh::Mesh;
use rules::{Cell, Kind, Placement, Side};

use super::plot::{Building, Home, Plot};
use super::{Kit, Paint, cell_center};

/// The models of one style of town.
pub struct Look {
    /// One cell's land, in the world's frame.
    pub(super) land: fn(&mut Kit, &Plot),
    /// The storeys of one cell, which stand on this level.
    pub(super) home: fn(&mut Kit, &Home, Cell, u8),
    /// The part on one cell of any other piece, unturned.
    pub(super) amenity: fn(&mut Kit, Placement, Cell),
    /// Where a piece stands for the picture on its card.
    pub(super) card_cell: fn(Kind) -> Cell,
    /// The water under the boat on its card.
    pub(super) pond: Paint,
    /// The height of a lighthouse's lamp above its foot.
    pub lamp_height: f32,
}

impl Look {
    /// A cell's land, and whatever stands on it.
    pub(super) fn mesh(&self, plot: &Plot) -> Mesh {
        let mut kit = Kit::default();
        (self.land)(&mut kit, plot);
        if let Some(building) = &plot.building {
            self.build(&mut kit, building, plot.cell, plot.ground(0, 0));
        }
        kit.finish()
    }

    /// Builds the part that stands on `cell`, on top of level `base`.
    pub(super) fn build(&self, kit: &mut Kit, building: &Building, cell: Cell, base: u8) {
        kit.at(cell_center(cell, base), |kit| match building {
            Building::Home(home) => (self.home)(kit, home, cell, base),
            Building::Other(placement) => {
                kit.facing(Side::South.turned(placement.turn), |kit| (self.amenity)(kit, *placement, cell));
            }
        });
    }
}
