//! Seeded random commands, legal or not.

use quad_rand::RandGenerator;
use rules::{Cell, Command, Game, Kind, Placement};

pub struct Dice(RandGenerator);

impl Dice {
    pub fn new(seed: u64) -> Self {
        let generator = RandGenerator::new();
        generator.srand(seed);
        Self(generator)
    }

    pub fn below(&self, count: usize) -> usize {
        ((u64::from(self.0.rand()) * count as u64) >> 32) as usize
    }

    pub fn pick<T: Clone>(&self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    /// A command that suits the game's mode, aimed at the board or just outside it.
    pub fn command(&self, game: &Game) -> Command {
        let along = |size: i32| self.below(size as usize + 2) as i32 - 1;
        self.command_at(game, Cell::new(along(game.board().width()), along(game.board().depth())))
    }

    pub fn command_at(&self, game: &Game, cell: Cell) -> Command {
        let (slot, turn) = (self.below(3), self.below(4) as u8);
        match (game.turns() > 0, self.below(12)) {
            (true, 0) => Command::Discard { slot },
            (true, _) => Command::Play { slot, cell, turn },
            (false, 0) => Command::Raise(cell),
            (false, 1) => Command::Lower(cell),
            (false, 2..5) => Command::Remove(cell),
            (false, 5..9) => Command::Build(Placement { kind: self.pick(&Kind::ALL[..3]), cell, turn }),
            (false, _) => Command::Build(Placement { kind: self.pick(&Kind::ALL), cell, turn }),
        }
    }

    /// Tries `attempts` random commands.
    pub fn play(&self, game: &mut Game, attempts: usize) {
        for _ in 0..attempts {
            _ = game.play(self.command(game));
        }
    }
}
