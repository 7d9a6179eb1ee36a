//! The planner. The score depends only on the finished town, so it drafts that town and improves it by
//! simulated annealing: lift a few pieces, put them back elsewhere, keep the result unless it is much worse.

use super::Level;
use super::draft::{Draft, Site};
use super::plan::Plan;
use crate::random::Random;
use crate::{Command, Game, Kind};

/// Revisions of the draft for each turn left: for the plan that sets gold, and after a player strays.
pub(super) const FULL_EFFORT: u32 = 500;
pub(super) const QUICK_EFFORT: u32 = 150;
/// Revisions in one step.
const SLICE: u32 = 25;
/// The most points that a kept revision may lose, at the start and at the end.
const TOLERANCE: (u32, u32) = (60, 2);

#[derive(Clone, Debug)]
pub(super) struct Search {
    start: Game,
    /// The greedy bot plays alongside, so that no plan is worse than its game.
    greedy: Game,
    /// The hand, then what will be drawn in time.
    pieces: Vec<Kind>,
    turns_left: usize,
    current: Draft,
    best: Draft,
    done: u32,
    total: u32,
}

impl Search {
    /// `game` must have a deck and a turn left.
    pub fn new(game: &Game, effort: u32) -> Self {
        let pieces: Vec<_> = game.hand().iter().flatten().chain(game.undrawn()).copied().collect();
        let draft = Draft::new(game.board().grid.clone(), pieces.len());
        let turns_left = game.turns() - game.turn();
        Self {
            start: game.clone(),
            greedy: game.clone(),
            pieces,
            turns_left: turns_left as usize,
            current: draft.clone(),
            best: draft,
            done: 0,
            total: effort * turns_left,
        }
    }

    /// Does one slice of work, and returns the plan once the last is done.
    pub fn step(&mut self) -> Option<Plan> {
        if let Some(command) = Level::Greedy.choose(&self.greedy) {
            self.greedy.play(command).expect("bots choose legal moves");
        } else if self.done == self.total {
            let planned = self.build_best();
            let better = if planned.score() < self.greedy.score() { &self.greedy } else { &planned };
            return Some(Plan::new(better, self.greedy.score()));
        }
        let mut random = Random::new(self.done.into());
        for _ in 0..SLICE.min(self.total - self.done) {
            self.revise(&mut random);
            self.done += 1;
        }
        None
    }

    pub fn progress(&self) -> f32 {
        self.done as f32 / self.total as f32
    }

    fn revise(&mut self, random: &mut Random) {
        let mut draft = self.current.clone();
        self.lift_some(&mut draft, random);
        self.put_back(&mut draft, random);
        let tolerance = (TOLERANCE.0 * (self.total - self.done) + TOLERANCE.1 * self.done) * 16 / self.total;
        let allowed_loss = random.below(tolerance) * random.below(256) / (16 * 256);
        if self.done == 0 || draft.gain + allowed_loss as i32 >= self.current.gain {
            if self.done == 0 || draft.gain > self.best.gain {
                self.best = draft.clone();
            }
            self.current = draft;
        }
    }

    /// Lifts one piece and up to five more, mostly of its own sort and related to it.
    fn lift_some(&self, draft: &mut Draft, random: &mut Random) {
        let count = self.pieces.len() as u32;
        let first = random.below(count) as usize;
        let centre = draft.sites[first].filter(|_| random.below(100) < 80);
        draft.lift(first);
        let mut wanted = random.below(6);
        for _ in 0..40 {
            if wanted == 0 {
                break;
            }
            let other = random.below(count) as usize;
            let related = |site: Site| centre.is_none_or(|centre| centre.is_related_to(&site));
            let alike = self.pieces[other].is_home() == self.pieces[first].is_home();
            if draft.sites[other].is_some_and(related) && (alike || random.below(100) < 30) {
                draft.lift(other);
                wanted -= 1;
            }
        }
    }

    fn put_back(&self, draft: &mut Draft, random: &mut Random) {
        let mut pool: Vec<_> = (0..self.pieces.len()).filter(|&piece| draft.sites[piece].is_none()).collect();
        random.shuffle(&mut pool);
        // Mostly, the pieces that stayed in the hand stay there.
        if random.below(100) < 85 {
            let (lifted, held): (Vec<_>, Vec<_>) =
                pool.iter().partition(|&&piece| self.current.sites[piece].is_some());
            pool = [lifted, held].concat();
        }
        // Homes go back in the order drawn, so that each can stack on those before.
        let wanted = pool.len().min(self.turns_left - draft.placed());
        for at in 0..wanted {
            for later in at + 1..wanted {
                if pool[later] < pool[at] && [at, later].iter().all(|&at| self.pieces[pool[at]].is_home()) {
                    pool.swap(at, later);
                }
            }
        }
        for piece in pool {
            if draft.placed() < self.turns_left {
                draft.place(piece, self.pieces[piece], random);
            }
        }
    }

    /// Plays the best draft, the highest scoring of its ready pieces first. Only on an island too
    /// crowded for the draft to fill every turn can none be ready; the greedy bot then moves.
    fn build_best(&self) -> Game {
        let mut game = self.start.clone();
        let mut drawn = 0..self.pieces.len();
        let mut held = game.hand().map(|kind| kind.and_then(|_| drawn.next()));
        loop {
            let ready = |slot: usize| {
                let Site { placement, base } = self.best.sites[held[slot]?]?;
                let command = Command::Play { slot, cell: placement.cell, turn: placement.turn };
                (game.board().top(placement.cell) == base && game.check(&command).is_ok()).then_some(command)
            };
            let command = (0..3).filter_map(ready).min_by_key(|command| -game.gain(command));
            let Some(command) = command.or_else(|| Level::Greedy.choose(&game)) else { return game };
            game.play(command).expect("bots choose legal moves");
            if let Command::Play { slot, .. } | Command::Discard { slot } = command {
                held[slot] = drawn.next();
            }
        }
    }
}
