//! The ten kinds of piece, and where one stands.

use crate::{Cell, Side, Sight};

/// A kind of piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    /// A home of one cell.
    Cottage,
    /// A home of two cells in a row.
    Terrace,
    /// A home of three cells in an L.
    Villa,
    /// A flat sight of two cells in a row.
    Garden,
    /// A flat sight of one cell.
    Fountain,
    /// A flat sight on sea beside land.
    Boat,
    /// A landmark three levels high.
    Chapel,
    /// A landmark four levels high, on land beside sea.
    Lighthouse,
    /// Flat; pays the homes around it.
    Market,
    /// On land beside sea; pays the homes around it and spoils views.
    Cannery,
}

impl Kind {
    /// Every kind, homes first.
    pub const ALL: [Self; 10] = [
        Self::Cottage,
        Self::Terrace,
        Self::Villa,
        Self::Garden,
        Self::Fountain,
        Self::Boat,
        Self::Chapel,
        Self::Lighthouse,
        Self::Market,
        Self::Cannery,
    ];

    /// The name on the card, capitalised.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Cottage => "Cottage",
            Self::Terrace => "Terrace",
            Self::Villa => "Villa",
            Self::Garden => "Garden",
            Self::Fountain => "Fountain",
            Self::Boat => "Boat",
            Self::Chapel => "Chapel",
            Self::Lighthouse => "Lighthouse",
            Self::Market => "Market",
            Self::Cannery => "Cannery",
        }
    }

    /// One line that tells a player what the piece does.
    pub const fn summary(self) -> &'static str {
        match self {
            Self::Cottage => "A small home. Its windows score for what they see.",
            Self::Terrace => "A home two cells long. Homes stack to three storeys.",
            Self::Villa => "An L-shaped home. Needs three level cells.",
            Self::Garden => "A sight for windows that look over it. Two cells long.",
            Self::Fountain => "A sight for windows that look over it.",
            Self::Boat => "A sight for windows that look over it. Moors beside land.",
            Self::Chapel => "A landmark: counts as two sights, but blocks the view beyond.",
            Self::Lighthouse => "A taller landmark for the coast: counts as two sights.",
            Self::Market => "+2 for each home storey around it.",
            Self::Cannery => "+4 for each home storey around it, but windows that see it score 0.",
        }
    }

    /// How many levels it fills; 0 for a flat piece.
    pub const fn height(self) -> u8 {
        match self {
            Self::Garden | Self::Fountain | Self::Boat | Self::Market => 0,
            Self::Cottage | Self::Terrace | Self::Villa | Self::Cannery => 1,
            Self::Chapel => 3,
            Self::Lighthouse => 4,
        }
    }

    /// How many cells it covers.
    pub const fn cell_count(self) -> usize {
        match self {
            Self::Villa => 3,
            Self::Terrace | Self::Garden => 2,
            _ => 1,
        }
    }

    /// Whether it has windows and stacks.
    pub const fn is_home(self) -> bool {
        matches!(self, Self::Cottage | Self::Terrace | Self::Villa)
    }

    /// The sight that it offers to a window, if any.
    pub const fn sight(self) -> Option<Sight> {
        match self {
            Self::Garden => Some(Sight::Garden),
            Self::Fountain => Some(Sight::Fountain),
            Self::Boat => Some(Sight::Boat),
            Self::Chapel | Self::Lighthouse => Some(Sight::Landmark),
            _ => None,
        }
    }

    /// How many the standard deck holds.
    pub const fn in_deck(self) -> u8 {
        match self {
            Self::Cottage => 8,
            Self::Terrace => 6,
            Self::Villa | Self::Garden | Self::Boat => 3,
            Self::Fountain | Self::Chapel | Self::Market | Self::Cannery => 2,
            Self::Lighthouse => 1,
        }
    }

    /// How many quarter turns it takes to reach every footprint.
    pub(crate) const fn distinct_turns(self) -> u8 {
        match self.cell_count() {
            1 => 1,
            2 => 2,
            _ => 4,
        }
    }
}

/// A piece at a cell, turned about that cell.
///
/// At turn 0 a terrace or garden reaches east from `cell`, and a villa east and south.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Placement {
    /// What stands there.
    pub kind: Kind,
    /// The anchor: always in the footprint, and the corner of a villa.
    pub cell: Cell,
    /// Quarter turns, clockwise as seen from above (east to south), modulo 4.
    pub turn: u8,
}

impl Placement {
    /// The footprint, anchor first.
    pub fn cells(&self) -> impl ExactSizeIterator<Item = Cell> + Clone + use<> {
        let arm = |side: Side| self.cell.neighbour(side.turned(self.turn));
        [self.cell, arm(Side::East), arm(Side::South)].into_iter().take(self.kind.cell_count())
    }
}

/// Names a built piece. It survives undo and redo, and no two pieces on a board share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PieceId(pub u32);

/// A built piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Piece {
    /// Later pieces have higher ids.
    pub id: PieceId,
    /// Its kind and footprint.
    pub placement: Placement,
    /// The level that it stands on: the y of its underside.
    pub base: u8,
}
