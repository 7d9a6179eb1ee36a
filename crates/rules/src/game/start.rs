//! Starting a game in each mode.

use super::{Game, Mode, Setup};
use crate::random::Random;
use crate::{Board, Day, Seed, Voyage, island};

impl Game {
    /// The smallest sandbox.
    pub const MIN_SANDBOX_SIZE: i32 = 7;

    /// The standard game of `seed`: 13×13 cells, 32 pieces, 30 turns.
    pub fn island(seed: &Seed) -> Self {
        Self::start(Setup::generated(Mode::Island(seed.clone()), seed.value()))
    }

    /// The standard game that everyone gets on `day`.
    pub fn daily(day: Day) -> Self {
        Self::start(Setup::generated(Mode::Daily(day), day.seed_value()))
    }

    /// The designed island with this index, from 0 to below [`Voyage::COUNT`].
    pub fn voyage(index: usize) -> Option<Self> {
        Voyage::get(index).map(|voyage| Self::start(voyage.setup.clone()))
    }

    /// A sandbox with a generated island that fills a square board. `size` is clamped to
    /// [`MIN_SANDBOX_SIZE`](Self::MIN_SANDBOX_SIZE)..=[`Board::MAX_SIZE`].
    pub fn sandbox(size: i32, seed: &Seed) -> Self {
        let size = size.clamp(Self::MIN_SANDBOX_SIZE, Board::MAX_SIZE);
        Self::start(Setup::sandbox(island::generate(size, &mut Random::new(seed.value())), Vec::new()))
    }

    /// The same island and deck before the first move, with no history.
    pub fn restarted(&self) -> Self {
        Self { plan: self.plan.clone(), ..Self::start(self.setup.clone()) }
    }

    /// Whether the island and deck are the ones that the game's [`Mode`] gives today. A save or code can
    /// claim any mode, so record a medal or best score only if this holds. False for a sandbox.
    pub fn is_standard_setup(&self) -> bool {
        match self.mode() {
            Mode::Island(seed) => self.setup == Setup::generated(self.mode().clone(), seed.value()),
            Mode::Daily(day) => self.setup == Setup::generated(self.mode().clone(), day.seed_value()),
            Mode::Voyage(index) => Voyage::get(*index).is_some_and(|voyage| voyage.setup == self.setup),
            Mode::Sandbox => false,
        }
    }

    fn start(setup: Setup) -> Self {
        Self::from_setup(setup).expect("the setup was generated or has been checked")
    }

    pub(crate) fn from_setup(setup: Setup) -> Result<Self, String> {
        Ok(Self {
            board: setup.board()?,
            hand: [0, 1, 2].map(|slot| setup.deck.get(slot).copied()),
            history: Vec::new(),
            steps: Vec::new(),
            first_id: setup.built.len() as u32,
            plan: Default::default(),
            setup,
        })
    }
}
