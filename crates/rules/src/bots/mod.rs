//! Bots, and the hints and medals that they give.

mod jobs;
mod medals;
mod planner;

pub use jobs::{HintJob, MedalJob};
pub use medals::{Medal, Medals};

use crate::random::{Random, hash};
use crate::{Command, Game};
use planner::Search;

/// How well a bot plays. Each is a pure function of the position, and sees only what a player sees.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Level {
    /// Any legal move.
    Random,
    /// The move that scores most at once.
    Greedy,
    /// The first move of the best plan for the hand and the three upcoming pieces.
    Planner,
}

impl Level {
    /// The levels, weakest first.
    pub const ALL: [Self; 3] = [Self::Random, Self::Greedy, Self::Planner];

    /// Its name in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Random => "random",
            Self::Greedy => "greedy",
            Self::Planner => "planner",
        }
    }

    /// The bot's move; none in a finished game or a sandbox.
    pub fn choose(self, game: &Game) -> Option<Command> {
        match self {
            Self::Random => random_move(game),
            Self::Greedy => greedy_move(game),
            Self::Planner => {
                let mut search = Search::new(game)?;
                std::iter::repeat_with(|| search.step()).find_map(|command| command)
            }
        }
    }

    /// Plays `game` from where it stands to its end. A sandbox is left as it is.
    ///
    /// ```
    /// use rules::{Game, Level, Seed};
    ///
    /// let mut game = Game::island(&Seed::from(1));
    /// Level::Greedy.play(&mut game);
    /// assert!(game.is_finished());
    /// ```
    pub fn play(self, game: &mut Game) {
        while let Some(command) = self.choose(game) {
            game.play(command).expect("bots choose legal moves");
        }
    }
}

fn all_commands(game: &Game) -> Vec<Command> {
    (0..3).flat_map(|slot| game.legal_commands(slot)).collect()
}

fn random_move(game: &Game) -> Option<Command> {
    let commands = all_commands(game);
    let board = game.board();
    let position = board.cells().map(|cell| board.top(cell)).chain(game.turn().to_le_bytes());
    (!commands.is_empty()).then(|| Random::new(hash(position)).pick(&commands))
}

/// Of equal moves, the first.
fn greedy_move(game: &Game) -> Option<Command> {
    let grid = &game.board().grid;
    let gain = |command: &Command| Some(grid.delta(&grid.check_build(game.placement(command)?).ok()?));
    all_commands(game).into_iter().min_by_key(|command| -gain(command).unwrap_or(0))
}
