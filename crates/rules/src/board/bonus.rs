//! Streets, markets and canneries: what a home earns from its neighbours.

use super::grid::{Edit, Grid};
use super::lane::bits;
use crate::piece::Role;
use crate::{Cell, Kind, Side};

/// A reason that a home cell scores besides its windows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum BonusKind {
    /// It shares a side with another home cell. Paid once for the cell.
    Street,
    /// A market is among the eight cells around it. Paid once for each storey.
    Market,
    /// A cannery is among the eight cells around it. Paid once for each storey.
    Cannery,
}

impl BonusKind {
    /// Every bonus.
    pub const ALL: [Self; 3] = [Self::Street, Self::Market, Self::Cannery];

    /// The points of one payment.
    pub const fn points(self) -> i32 {
        match self {
            Self::Street => 1,
            Self::Market => 2,
            Self::Cannery => 4,
        }
    }

    /// The bonus that `piece` pays to the homes near it.
    pub(super) fn paid_by(piece: Kind) -> Option<Self> {
        match piece.role() {
            Role::Home => Some(Self::Street),
            Role::Market => Some(Self::Market),
            Role::Cannery => Some(Self::Cannery),
            Role::Sight(_) => None,
        }
    }

    fn paid(self, storeys: u8) -> i32 {
        self.points() * i32::from(if self == Self::Street { storeys.min(1) } else { storeys })
    }
}

/// A bonus that a home cell earns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bonus {
    /// Why.
    pub kind: BonusKind,
    /// The home's cell.
    pub cell: Cell,
    /// How much.
    pub points: i32,
}

/// A change in one bonus of one home cell, over all its storeys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BonusChange {
    /// Which bonus.
    pub kind: BonusKind,
    /// The home's cell.
    pub cell: Cell,
    /// Its points before.
    pub before: i32,
    /// Its points after.
    pub after: i32,
}

impl BonusChange {
    /// The points gained; negative for a loss.
    pub fn delta(&self) -> i32 {
        self.after - self.before
    }
}

/// An edit spans two rows, pays the rows beside them, and those depend on one row more.
const ROWS: usize = 6;

/// The cells of `row` that are near enough to one of `sources` to earn `kind`.
#[inline]
fn reach(kind: BonusKind, sources: &[u64; ROWS], row: usize) -> u64 {
    let (across, own) = (sources[row - 1] | sources[row + 1], sources[row]);
    let sideways = if kind == BonusKind::Street { own } else { own | across };
    across | sideways << 1 | sideways >> 1
}

fn pays(piece: Option<Kind>, kind: BonusKind) -> bool {
    piece.and_then(BonusKind::paid_by) == Some(kind)
}

impl Grid {
    /// Whether a home at `cell` would earn `kind`.
    pub fn earns(&self, cell: Cell, kind: BonusKind) -> bool {
        let source = |at| pays(self.stack(at).kind, kind);
        match kind {
            BonusKind::Street => Side::ALL.iter().any(|&side| source(cell.neighbour(side))),
            _ => cell.around().any(source),
        }
    }

    /// Visits each bonus that `edit` changes.
    #[inline]
    pub(super) fn for_each_bonus_change(&self, edit: &Edit, mut visit: impl FnMut(BonusChange)) {
        let (cell, stack) = edit.stacks()[0];
        let piece = stack.kind.or(self.stack(cell).kind);
        if piece.is_none_or(|piece| piece.sight().is_some()) {
            return;
        }
        let first = edit.stacks().iter().map(|(cell, _)| cell.z).min().unwrap_or(0) - 2;
        let rows: [_; ROWS] = std::array::from_fn(|row| {
            self.row(first + row as i32).map_or([0; 3], |lane| [lane.home, lane.market, lane.cannery])
        });
        let sources: [[u64; ROWS]; 3] =
            std::array::from_fn(|kind| std::array::from_fn(|row| rows[row][kind]));
        for kind in BonusKind::ALL {
            let (before, mut edited) = (&sources[kind as usize], [0; ROWS]);
            if !(pays(piece, kind) || pays(piece, BonusKind::Street) && before.iter().any(|&row| row != 0)) {
                continue;
            }
            let mut after = *before;
            for &(cell, stack) in edit.stacks() {
                let row = (cell.z - first) as usize;
                edited[row] |= 1 << cell.x;
                after[row] = after[row] & !(1 << cell.x) | u64::from(pays(stack.kind, kind)) << cell.x;
            }
            for row in 1..ROWS - 1 {
                let (was, is) = (reach(kind, before, row), reach(kind, &after, row));
                for bit in bits((was ^ is) & sources[0][row] | (was | is) & edited[row]) {
                    let cell = Cell::new(bit.trailing_zeros() as i32, first + row as i32);
                    let old = self.stack(cell);
                    let new =
                        edit.stacks().iter().find(|(at, _)| *at == cell).map_or(old, |&(_, stack)| stack);
                    let before = if was & bit == 0 { 0 } else { kind.paid(old.storeys()) };
                    let after = if is & bit == 0 { 0 } else { kind.paid(new.storeys()) };
                    if before != after {
                        visit(BonusChange { kind, cell, before, after });
                    }
                }
            }
        }
    }
}
