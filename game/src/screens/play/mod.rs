//! The screen where a game is played.

mod controls;
mod describe;
mod hand;
mod hud;
mod labels;
mod layout;
mod outlook;
mod picture;
mod result;
mod status;

use projmath::glam::Vec2;
use rules::{Cell, Change, Command, HintJob, Kind, Medal, MedalJob, Medals, Mode, Placement};

use self::labels::Floater;
use self::layout::Layout;
use self::outlook::{Outlook, Question};
use crate::app::{Action, Services, Tick};
use crate::input::Device;
use crate::scene::{Diorama, Vantage};
use crate::sound::Sound;
use crate::store::{Records, Saved};
use crate::widgets::Ui;

const RESTING_SECONDS: f64 = 0.6;

/// What a click on the board does.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Tool {
    /// Plays this card of the hand.
    Slot(usize),
    Build(Kind),
    Raise,
    Lower,
    Remove,
}

pub struct Play {
    pub saved: Saved,
    pub diorama: Diorama,
    /// With none, pointing only inspects.
    tool: Option<Tool>,
    /// Quarter turns of the piece, not wrapped, so that its card can spin.
    turn: u32,
    pub aim: Option<Cell>,
    /// Where the mouse was at the last move, and when. For a moment, unless it leaves, no ghost covers
    /// the falling piece and a double click builds nothing more.
    rested_at: Option<(Vec2, f64)>,
    /// Counts changes to the board.
    revision: u64,
    outlook: Outlook,
    shows_scores: bool,
    hint: Option<Command>,
    hint_job: Option<HintJob>,
    medals: Option<Medals>,
    medal_job: Option<MedalJob>,
    /// Whether finishing counts for the records, what they held before, and what has been added.
    counts: bool,
    best_before: Option<i32>,
    recorded: Option<(i32, Option<Medal>)>,
    floaters: Vec<Floater>,
}

impl Play {
    pub fn new(saved: Saved, records: &Records) -> Self {
        let game = &saved.game;
        let mut diorama = Diorama::new(game.board(), true);
        diorama.dusk = f32::from(u8::from(game.is_finished()));
        let mut play = Self {
            diorama,
            tool: None,
            turn: 0,
            aim: None,
            rested_at: None,
            revision: 0,
            outlook: Outlook::default(),
            shows_scores: false,
            hint: None,
            hint_job: None,
            medals: None,
            medal_job: MedalJob::new(game),
            counts: saved.is_own(game.mode()),
            best_before: records.get(game.mode()).map(|record| record.score),
            recorded: None,
            floaters: Vec::new(),
            saved,
        };
        play.tool = Some(if play.is_sandbox() { Tool::Build(Kind::Cottage) } else { Tool::Slot(0) });
        play.keep_tool_usable();
        play
    }

    fn is_sandbox(&self) -> bool {
        *self.saved.game.mode() == Mode::Sandbox
    }

    /// The medal that the score earns, once the bots have set the marks.
    pub fn medal(&self) -> Option<Medal> {
        self.medals?.earned(self.saved.game.score())
    }

    pub fn is_thinking(&self) -> bool {
        self.hint_job.is_some() || self.medal_job.is_some()
    }

    /// Does one slice of the planner's work.
    pub fn think(&mut self) {
        if let Some(job) = &mut self.hint_job {
            if let Some(command) = job.step() {
                self.hint_job = None;
                self.take_hint(command);
            }
        } else if let Some(medals) = self.medal_job.as_mut().and_then(MedalJob::step) {
            (self.medals, self.medal_job) = (Some(medals), None);
        }
    }

    fn ask_for_hint(&mut self) {
        match self.hint {
            Some(command) => self.take_hint(command),
            None if self.hint_job.is_none() => self.hint_job = HintJob::new(&self.saved.game),
            None => {}
        }
    }

    fn take_hint(&mut self, command: Command) {
        (self.hint, self.rested_at) = (Some(command), None);
        if let Command::Play { slot, .. } | Command::Discard { slot } = command {
            self.tool = Some(Tool::Slot(slot));
        }
        if let Command::Play { cell, turn, .. } = command {
            (self.aim, self.turn) = (Some(cell), turn.into());
        }
    }

    fn hinted_cell(&self) -> Option<Cell> {
        self.saved.game.placement(&self.hint?).map(|placement| placement.cell)
    }

    /// The piece that the tool builds.
    fn kind(&self) -> Option<Kind> {
        match self.tool? {
            Tool::Slot(slot) => self.saved.game.hand()[slot],
            Tool::Build(kind) => Some(kind),
            _ => None,
        }
    }

    fn question(&self, ui: &Ui) -> Question {
        let tool = self.tool.filter(|_| !self.saved.game.must_discard());
        let aim = self.aim.filter(|_| self.rested_at.is_none() || !ui.animated);
        Question {
            revision: self.revision,
            tool,
            turn: (self.turn % 4) as u8,
            aim,
            scores: self.shows_scores,
            hint: self.hint,
        }
    }

    fn keep_tool_usable(&mut self) {
        let (game, sandbox) = (&self.saved.game, self.is_sandbox());
        if game.is_finished() {
            (self.tool, self.aim) = (None, None);
            // From above, no window would be seen to light up.
            if self.diorama.rig.vantage == Vantage::Plan {
                self.diorama.rig.vantage = Vantage::Isometric;
            }
        } else if !sandbox && self.kind().is_none() {
            self.tool = game.hand().iter().position(Option::is_some).map(Tool::Slot);
        }
    }

    /// Makes the move that the tool and the aim describe, or the discard that is due.
    fn commit(&mut self, ui: &Ui, services: &mut Services) {
        let command = match (self.tool, self.aim) {
            (Some(Tool::Slot(slot)), _) if self.saved.game.must_discard() => Command::Discard { slot },
            (Some(tool), Some(cell)) => tool.command(cell, (self.turn % 4) as u8),
            _ => return,
        };
        let Ok(change) = self.saved.game.play(command) else { return services.play(Sound::Refuse) };
        services.play(if self.saved.game.is_finished() { Sound::Finish } else { Sound::Place(change.delta) });
        self.follow(&change, ui, services);
        if ui.animated {
            self.floaters = labels::floaters(self.saved.game.board(), &change);
        }
        match ui.device {
            Device::Touch => self.aim = None,
            _ if change.built.is_some() => {
                self.rested_at = Some((ui.pointer.unwrap_or_default(), services.host.now()))
            }
            _ => {}
        }
    }

    fn step_history(&mut self, forward: bool, ui: &Ui, services: &mut Services) {
        let game = &mut self.saved.game;
        if let Some(change) = if forward { game.redo() } else { game.undo() } {
            services.play(if forward { Sound::Place(change.delta) } else { Sound::Undo });
            self.follow(&change, ui, services);
        }
    }

    fn follow(&mut self, change: &Change, ui: &Ui, services: &mut Services) {
        services.store.save(&self.saved);
        self.diorama.apply(self.saved.game.board(), change, ui.animated);
        (self.hint, self.hint_job, self.rested_at) = (None, None, None);
        self.revision += 1;
        self.floaters.clear();
        self.keep_tool_usable();
    }

    fn record_result(&mut self, services: &mut Services) {
        let result = Some((self.saved.game.score(), self.medal()));
        if self.counts && self.saved.game.is_finished() && self.recorded != result {
            self.recorded = result;
            services.store.record(&self.saved.game, self.medal());
        }
    }

    /// Without `active`, only the town is shown.
    pub fn show(&mut self, ui: &mut Ui, services: &mut Services, tick: Tick, active: bool) -> Option<Action> {
        self.record_result(services);
        let layout = Layout::new(ui, self);
        self.animate(ui, &layout, tick.elapsed);
        self.rested_at
            .take_if(|(_, since)| !(0.0..RESTING_SECONDS).contains(&(services.host.now() - *since)));
        if active {
            self.follow_mouse(ui, tick);
            self.outlook.answer(&self.saved.game, self.question(ui));
        }
        let cutaway = self.cutaway().filter(|_| active);
        self.paint_town(ui, tick, active, cutaway);
        if !active {
            return None;
        }
        self.paint_labels(ui, cutaway.is_some());
        let action = self.show_hud(ui, services, &layout);
        action.or_else(|| self.obey(ui, services, &layout))
    }
}

impl Tool {
    fn command(self, cell: Cell, turn: u8) -> Command {
        match self {
            Self::Slot(slot) => Command::Play { slot, cell, turn },
            Self::Build(kind) => Command::Build(Placement { kind, cell, turn }),
            Self::Raise => Command::Raise(cell),
            Self::Lower => Command::Lower(cell),
            Self::Remove => Command::Remove(cell),
        }
    }
}
