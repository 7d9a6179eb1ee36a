//! The planner.

use crate::{Command, Game};

#[derive(Clone, Debug)]
pub(super) struct Search(Command);

impl Search {
    pub fn new(game: &Game) -> Option<Self> {
        super::greedy_move(game).map(Self)
    }

    pub fn step(&mut self) -> Option<Command> {
        Some(self.0)
    }

    pub fn progress(&self) -> f32 {
        1.0
    }
}
