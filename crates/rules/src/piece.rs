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

/// What a piece does for the score. Scoring asks only this of a kind, and its height.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Home,
    Sight(Sight),
    Market,
    Cannery,
}

/// Where a piece may stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Footing {
    Land,
    /// Land beside sea.
    Coast,
    /// Sea beside land.
    Mooring,
}

struct Rule {
    name: &'static str,
    role: Role,
    footing: Footing,
    cells: u8,
    height: u8,
    in_deck: u8,
    summary: &'static str,
}

/// Every rule that differs between kinds, in the order of [`Kind::ALL`].
#[rustfmt::skip]
const RULES: [Rule; 10] = [
    Rule {
        name: "Cottage", role: Role::Home, footing: Footing::Land, cells: 1, height: 1, in_deck: 8,
        summary: "Its windows score for what they see. Homes stack to three storeys.",
    },
    Rule {
        name: "Terrace", role: Role::Home, footing: Footing::Land, cells: 2, height: 1, in_deck: 6,
        summary: "A home on two level cells. Its halves make a street, worth 1 each.",
    },
    Rule {
        name: "Villa", role: Role::Home, footing: Footing::Land, cells: 3, height: 1, in_deck: 3,
        summary: "A home on three level cells in an L. They make a street, worth 1 each.",
    },
    Rule {
        name: "Garden", role: Role::Sight(Sight::Garden), footing: Footing::Land, cells: 2, height: 0, in_deck: 3,
        summary: "Covers two level cells. A sight for windows that look over it.",
    },
    Rule {
        name: "Fountain", role: Role::Sight(Sight::Fountain), footing: Footing::Land, cells: 1, height: 0, in_deck: 2,
        summary: "A sight for windows that look over it.",
    },
    Rule {
        name: "Boat", role: Role::Sight(Sight::Boat), footing: Footing::Mooring, cells: 1, height: 0, in_deck: 3,
        summary: "Moors beside land. A sight for windows that look over it.",
    },
    Rule {
        name: "Chapel", role: Role::Sight(Sight::Landmark), footing: Footing::Land, cells: 1, height: 3, in_deck: 2,
        summary: "A landmark, three levels tall. Counts as two sights, but ends the view.",
    },
    Rule {
        name: "Lighthouse", role: Role::Sight(Sight::Landmark), footing: Footing::Coast, cells: 1, height: 4, in_deck: 1,
        summary: "A landmark on the coast, four levels tall. Counts as two sights, but ends the view.",
    },
    Rule {
        name: "Market", role: Role::Market, footing: Footing::Land, cells: 1, height: 0, in_deck: 2,
        summary: "Pays 2 to each home storey in the eight cells around it, once.",
    },
    Rule {
        name: "Cannery", role: Role::Cannery, footing: Footing::Coast, cells: 1, height: 1, in_deck: 2,
        summary: "On the coast. Pays 4 to each home storey around it, once. Windows that see it score 0.",
    },
];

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
        self.rule().name
    }

    /// Its whole rule, in a line or two for a player.
    pub const fn summary(self) -> &'static str {
        self.rule().summary
    }

    /// How many levels it fills; 0 for a flat piece.
    pub const fn height(self) -> u8 {
        self.rule().height
    }

    /// How many cells it covers.
    pub const fn cell_count(self) -> usize {
        self.rule().cells as usize
    }

    /// Whether it has windows and stacks.
    pub const fn is_home(self) -> bool {
        matches!(self.role(), Role::Home)
    }

    /// The sight that it offers to a window, if any.
    pub const fn sight(self) -> Option<Sight> {
        if let Role::Sight(sight) = self.role() { Some(sight) } else { None }
    }

    /// Whether it fits only where land meets sea, on one side or the other.
    pub const fn needs_shore(self) -> bool {
        !matches!(self.footing(), Footing::Land)
    }

    /// How many the standard deck holds.
    pub const fn in_deck(self) -> u8 {
        self.rule().in_deck
    }

    pub(crate) const fn role(self) -> Role {
        self.rule().role
    }

    pub(crate) const fn footing(self) -> Footing {
        self.rule().footing
    }

    const fn rule(self) -> &'static Rule {
        &RULES[self as usize]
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
