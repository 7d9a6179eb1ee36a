//! Keeps the plan that hints and medals share.

use super::jobs::{HintJob, MedalJob, SharedPlan};
use crate::Game;
use crate::game::Setup;
use std::cell::RefCell;

/// Starts the jobs that find hints and medals. It keeps the planner's game for the island and deck that it
/// was last asked about, so that all its jobs plan that game once between them. This saves time and changes
/// no result.
///
/// ```
/// use rules::{Adviser, Game, Seed};
///
/// let (game, mut adviser) = (Game::island(&Seed::from(1)), Adviser::new());
/// let mut medals = adviser.medals(&game).expect("an island has medals");
/// while medals.step().is_none() {}
/// // The plan is known by now, so the hint takes one step.
/// assert!(adviser.hint(&game).expect("the game has just begun").step().is_some());
/// ```
#[derive(Clone, Debug, Default)]
pub struct Adviser {
    setup: Option<Setup>,
    plan: SharedPlan,
}

impl Adviser {
    /// An adviser that has planned nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Starts on the hint for the position as it is now; none for a finished game or a sandbox.
    pub fn hint(&mut self, game: &Game) -> Option<HintJob> {
        (game.turn() < game.turns()).then(|| HintJob::sharing(game, self.plan_for(game)))
    }

    /// Starts on the medals of the game's island and deck; none for a sandbox.
    pub fn medals(&mut self, game: &Game) -> Option<MedalJob> {
        (!game.is_sandbox()).then(|| MedalJob::sharing(game, self.plan_for(game)))
    }

    fn plan_for(&mut self, game: &Game) -> SharedPlan {
        if self.setup.as_ref() != Some(&game.setup) {
            *self = Self { setup: Some(game.setup.clone()), plan: SharedPlan::default() };
        }
        self.plan.clone()
    }

    /// Asks the adviser that this thread keeps for callers who have none.
    pub(super) fn with_usual<T>(ask: impl FnOnce(&mut Self) -> T) -> T {
        thread_local! {
            static USUAL: RefCell<Adviser> = RefCell::default();
        }
        USUAL.with_borrow_mut(ask)
    }
}

impl HintJob {
    /// [`Adviser::hint`], asked of an adviser that this thread keeps.
    pub fn new(game: &Game) -> Option<Self> {
        Adviser::with_usual(|adviser| adviser.hint(game))
    }
}

impl MedalJob {
    /// [`Adviser::medals`], asked of an adviser that this thread keeps.
    pub fn new(game: &Game) -> Option<Self> {
        Adviser::with_usual(|adviser| adviser.medals(game))
    }
}
