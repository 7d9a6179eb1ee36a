//! What a player can do.

use crate::{Cell, Placement};

/// One move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Command {
    /// Builds a piece from the hand.
    Play {
        /// The slot of the hand, 0 to 2.
        slot: usize,
        /// Where its anchor goes.
        cell: Cell,
        /// Its quarter turns, as in [`Placement::turn`].
        turn: u8,
    },
    /// Gives up a piece and the turn. Legal only when nothing in the hand fits.
    Discard {
        /// The slot of the hand, 0 to 2.
        slot: usize,
    },
    /// Sandbox: builds any piece.
    Build(Placement),
    /// Sandbox: raises empty land or sea by one level.
    Raise(Cell),
    /// Sandbox: lowers empty land by one level.
    Lower(Cell),
    /// Sandbox: removes the uppermost piece on a cell.
    Remove(Cell),
}

impl Command {
    /// The same move with its turn in 0..4.
    pub(crate) fn normalised(mut self) -> Self {
        if let Self::Play { turn, .. } | Self::Build(Placement { turn, .. }) = &mut self {
            *turn %= 4;
        }
        self
    }
}
