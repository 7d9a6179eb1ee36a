//! The one legality check, shared by the ghost, the click and the bots.

use super::Board;
use super::grid::{Edit, Grid, Stack};
use crate::piece::Footing;
use crate::{Cell, Kind, Placement, Refusal, Side};

impl Grid {
    /// The edit that builds `placement`.
    #[inline(always)]
    pub fn check_build(&self, placement: Placement) -> Result<Edit, Refusal> {
        let kind = placement.kind;
        if !self.contains(placement.cell) {
            return Err(Refusal::OffBoard);
        }
        let base = self.stack(placement.cell).top;
        let mut edit = Edit::new(Some(kind), base);
        let mut level = true;
        for cell in placement.cells() {
            let stack = self.stack(cell);
            match (kind.footing(), stack.ground) {
                (Footing::Mooring, 0) => {}
                (Footing::Mooring, _) => return Err(Refusal::NeedsSea),
                (_, 0) => return Err(Refusal::NeedsLand),
                _ => {}
            }
            match stack.kind {
                Some(other) if !(kind.is_home() && other.is_home()) => return Err(Refusal::Occupied(other)),
                _ if stack.storeys() == Board::MAX_STOREYS => return Err(Refusal::TooTall),
                _ => {}
            }
            level &= stack.top == base;
            edit.push(cell, Stack { ground: stack.ground, top: base + kind.height(), kind: Some(kind) });
        }
        if !level {
            return Err(Refusal::Uneven);
        }
        check_shore(kind, placement.cell, |cell| self.stack(cell).ground)?;
        Ok(edit)
    }

    /// The edit that takes away an uncovered piece; `below` gives the home that it rests on in each cell.
    pub fn removal(&self, placement: Placement, base: u8, below: impl Fn(Cell) -> Option<Kind>) -> Edit {
        let mut edit = Edit::new(Some(placement.kind), base);
        for cell in placement.cells() {
            edit.push(cell, Stack { ground: self.stack(cell).ground, top: base, kind: below(cell) });
        }
        edit
    }

    /// The edit that raises or lowers the ground of `cell` by one level.
    pub fn check_reshape(&self, cell: Cell, raise: bool) -> Result<Edit, Refusal> {
        if !self.contains(cell) {
            return Err(Refusal::OffBoard);
        }
        let ground = match (self.stack(cell), raise) {
            (Stack { kind: Some(kind), .. }, _) => return Err(Refusal::BuiltOn(kind)),
            (Stack { ground: Board::MAX_GROUND, .. }, true) => return Err(Refusal::HighestGround),
            (Stack { ground: 0, .. }, false) => return Err(Refusal::AlreadySea),
            (stack, true) => stack.ground + 1,
            (stack, false) => stack.ground - 1,
        };
        for neighbour in Side::ALL.map(|side| cell.neighbour(side)) {
            if let Some(kind) = self.stack(neighbour).kind {
                check_shore(kind, neighbour, |at| if at == cell { ground } else { self.stack(at).ground })
                    .map_err(|_| Refusal::WouldStrand(kind))?;
            }
        }
        Ok(Edit::ground(cell, ground))
    }

    /// Visits each footprint where `kind` fits, once.
    #[inline]
    pub fn for_each_fit(&self, kind: Kind, mut visit: impl FnMut(Placement, &Edit)) {
        for z in 0..self.depth {
            for x in 0..self.width {
                let cell = Cell::new(x, z);
                let stack = self.stack(cell);
                let free = stack.kind.is_none() || kind.is_home() && stack.is_home();
                if !free || (stack.ground == 0) != (kind.footing() == Footing::Mooring) {
                    continue;
                }
                for turn in 0..kind.distinct_turns() {
                    let placement = Placement { kind, cell, turn };
                    if let Ok(edit) = self.check_build(placement) {
                        visit(placement, &edit);
                    }
                }
            }
        }
    }

    pub fn fits_anywhere(&self, kind: Kind) -> bool {
        let fits = |cell| {
            (0..kind.distinct_turns()).any(|turn| self.check_build(Placement { kind, cell, turn }).is_ok())
        };
        self.cells().any(fits)
    }
}

impl Edit {
    pub(super) fn ground(cell: Cell, ground: u8) -> Self {
        let mut edit = Self::new(None, ground);
        edit.push(cell, Stack::bare(ground));
        edit
    }
}

#[inline]
fn check_shore(kind: Kind, cell: Cell, ground: impl Fn(Cell) -> u8) -> Result<(), Refusal> {
    let beside = |land: bool| Side::ALL.iter().any(|&side| (ground(cell.neighbour(side)) > 0) == land);
    match kind.footing() {
        Footing::Mooring if !beside(true) => Err(Refusal::NeedsShore),
        Footing::Coast if !beside(false) => Err(Refusal::NeedsCoast),
        _ => Ok(()),
    }
}
