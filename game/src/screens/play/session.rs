//! A game in progress, with its hints, medals and records. It draws nothing.

use rules::{Adviser, Cell, Change, Command, Game, HintJob, Medal, MedalJob, Medals, Mode, Refusal};

use crate::services::store::{Records, Saved, Store};

pub struct Session {
    pub saved: Saved,
    /// Counts changes to the board.
    pub revision: u64,
    pub hint: Option<Command>,
    pub medals: Option<Medals>,
    /// Whether finishing counts for the records, and what they held before.
    pub counts: bool,
    pub best_before: Option<i32>,
    /// The unfinished game that was set aside for this one, until the first move here.
    pub earlier: Option<Saved>,
    recorded: Option<(i32, Option<Medal>)>,
    adviser: Adviser,
    hint_job: Option<HintJob>,
    medal_job: Option<MedalJob>,
}

impl Session {
    pub fn new(saved: Saved, records: &Records) -> Self {
        let (game, mut adviser) = (&saved.game, Adviser::new());
        Self {
            revision: 0,
            hint: None,
            medals: None,
            counts: saved.is_own(game.mode()),
            best_before: records.get(game.mode()).map(|record| record.score),
            earlier: None,
            recorded: None,
            hint_job: None,
            medal_job: adviser.medals(game),
            adviser,
            saved,
        }
    }

    pub fn game(&self) -> &Game {
        &self.saved.game
    }

    pub fn is_sandbox(&self) -> bool {
        *self.game().mode() == Mode::Sandbox
    }

    /// The Voyage island after this one.
    pub fn next_voyage(&self) -> Option<Game> {
        let Mode::Voyage(index) = self.game().mode() else { return None };
        Game::voyage(index.checked_add(1)?)
    }

    /// The medal that the score earns, once the bots have set the marks.
    pub fn medal(&self) -> Option<Medal> {
        self.medals?.earned(self.game().score())
    }

    pub fn is_seeking_hint(&self) -> bool {
        self.hint_job.is_some()
    }

    pub fn is_thinking(&self) -> bool {
        self.hint_job.is_some() || self.medal_job.is_some()
    }

    /// Does one slice of the planner's work. Returns the hint if this slice found it.
    pub fn think(&mut self) -> Option<Command> {
        if let Some(job) = &mut self.hint_job {
            (self.hint, self.hint_job) = (Some(job.step()?), None);
            return self.hint;
        }
        (self.medals, self.medal_job) = (Some(self.medal_job.as_mut()?.step()?), None);
        None
    }

    /// The hint if it is known. Otherwise [`Self::think`] will find it.
    pub fn ask_for_hint(&mut self) -> Option<Command> {
        if self.hint.is_none() && self.hint_job.is_none() {
            self.hint_job = self.adviser.hint(&self.saved.game);
        }
        self.hint
    }

    /// Whether some other move scores more at once than the hint does.
    pub fn hint_is_a_sacrifice(&self) -> bool {
        let gain = |command: Command| self.game().preview(&command).ok().map(|change| change.delta);
        let best = (0..3).flat_map(|slot| self.game().legal_commands(slot)).filter_map(gain).max();
        self.hint.is_some_and(|hint| gain(hint) < best)
    }

    pub fn hinted_cell(&self) -> Option<Cell> {
        self.game().placement(&self.hint?).map(|placement| placement.cell)
    }

    pub fn play(&mut self, command: Command, store: &mut Store) -> Result<Change, Refusal> {
        self.saved.game.play(command).inspect(|_| self.changed(store))
    }

    pub fn undo(&mut self, store: &mut Store) -> Option<Change> {
        self.saved.game.undo().inspect(|_| self.changed(store))
    }

    pub fn redo(&mut self, store: &mut Store) -> Option<Change> {
        self.saved.game.redo().inspect(|_| self.changed(store))
    }

    fn changed(&mut self, store: &mut Store) {
        store.save(&self.saved);
        (self.hint, self.hint_job, self.earlier) = (None, None, None);
        self.revision += 1;
    }

    /// Adds a finished game to the records, and again if its medal turns out to differ.
    pub fn record_result(&mut self, store: &mut Store) {
        let result = Some((self.game().score(), self.medal()));
        if self.counts && self.game().is_finished() && self.recorded != result {
            self.recorded = result;
            store.record(self.game(), self.medal());
        }
    }
}
