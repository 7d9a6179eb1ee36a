//! Squares of the board and the four directions between them.

/// A square of the board. It covers x..x+1 and z..z+1 in the world.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    /// Grows to the east.
    pub x: i32,
    /// Grows to the south.
    pub z: i32,
}

impl Cell {
    /// The cell at (x, z).
    pub const fn new(x: i32, z: i32) -> Self {
        Self { x, z }
    }

    /// The cell next to this one on `side`.
    pub const fn neighbour(self, side: Side) -> Self {
        self.toward(side, 1)
    }

    /// The cell `distance` steps away on `side`.
    pub const fn toward(self, side: Side, distance: i32) -> Self {
        let (x, z) = side.step();
        Self::new(
            self.x.saturating_add(distance.saturating_mul(x)),
            self.z.saturating_add(distance.saturating_mul(z)),
        )
    }

    /// Every cell of a `width` by `depth` board, row by row from the north.
    pub(crate) fn all(width: i32, depth: i32) -> impl Iterator<Item = Self> + Clone {
        (0..depth).flat_map(move |z| (0..width).map(move |x| Self::new(x, z)))
    }

    /// The eight cells around this one.
    pub(crate) fn around(self) -> impl Iterator<Item = Self> {
        Self::all(3, 3)
            .map(move |at| Self::new(self.x + at.x - 1, self.z + at.z - 1))
            .filter(move |&at| at != self)
    }
}

/// A side of a cell, and the direction that a window on that side looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// Toward −z.
    North,
    /// Toward +x.
    East,
    /// Toward +z.
    South,
    /// Toward −x.
    West,
}

impl Side {
    /// The sides, clockwise as seen from above.
    pub const ALL: [Self; 4] = [Self::North, Self::East, Self::South, Self::West];

    /// The change in (x, z) of one step this way.
    pub const fn step(self) -> (i32, i32) {
        match self {
            Self::North => (0, -1),
            Self::East => (1, 0),
            Self::South => (0, 1),
            Self::West => (-1, 0),
        }
    }

    /// This side after `quarters` quarter turns, clockwise as seen from above.
    pub const fn turned(self, quarters: u8) -> Self {
        Self::ALL[(self as usize + quarters as usize) % 4]
    }

    /// The side that faces the other way.
    pub const fn opposite(self) -> Self {
        self.turned(2)
    }
}
