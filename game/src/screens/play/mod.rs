//! The screen where a game is played. It joins a [`Session`], an [`Aim`] at its board, and a [`Hud`].

mod describe;
mod hud;
mod intent;
mod outlook;
mod picture;
mod session;
mod situation;
mod tool;

use rules::{Cell, Change, Command, Kind, Medal};

use self::hud::{Hud, Layout};
use self::intent::Intent;
use self::outlook::{Outlook, Question};
use self::session::Session;
use self::situation::Situation;
use self::tool::Tool;
use super::aiming::{Aim, Target};
use super::steering::steer;
use crate::input::{Device, Gesture, Key};
use crate::models::cell_center;
use crate::scene::{Diorama, Vantage};
use crate::screens::{Action, Dialog, Tick};
use crate::services::Services;
use crate::services::sound::Sound;
use crate::services::store::{Records, Saved};
use crate::widgets::Ui;

pub struct Play {
    session: Session,
    diorama: Diorama,
    aim: Aim,
    /// With none, pointing only inspects.
    tool: Option<Tool>,
    outlook: Outlook,
    hud: Hud,
}

impl Play {
    pub fn new(saved: Saved, records: &Records) -> Self {
        let session = Session::new(saved, records);
        let mut diorama = Diorama::new(session.game().board(), true);
        diorama.dusk = f32::from(u8::from(session.game().is_finished()));
        let tool = Some(if session.is_sandbox() { Tool::Build(Kind::Cottage) } else { Tool::Slot(0) });
        let mut play = Self {
            session,
            diorama,
            aim: Aim::default(),
            tool,
            outlook: Outlook::default(),
            hud: Hud::default(),
        };
        play.keep_tool_usable();
        play
    }

    pub fn saved(&self) -> &Saved {
        &self.session.saved
    }

    pub fn into_saved(self) -> Saved {
        self.session.saved
    }

    /// The game, its medal and its scene, for a picture of the town alone.
    pub fn sitter(&mut self) -> (&Saved, Option<Medal>, &mut Diorama) {
        (&self.session.saved, self.session.medal(), &mut self.diorama)
    }

    #[cfg(test)]
    pub fn aimed_cell(&self) -> Option<Cell> {
        self.aim.cell
    }

    pub fn describe(&self, ui: &Ui) -> serde_json::Value {
        describe::describe(ui, self.situation())
    }

    pub fn is_thinking(&self) -> bool {
        self.session.is_thinking()
    }

    /// Does one slice of the planner's work.
    pub fn think(&mut self) {
        let hint = self.session.think();
        self.take_hint(hint);
    }

    /// Without `active`, only the town is shown.
    pub fn show(&mut self, ui: &mut Ui, services: &mut Services, tick: Tick, active: bool) -> Option<Action> {
        self.session.record_result(&mut services.store);
        let layout = self.hud.lay_out(ui, &self.session);
        picture::animate(
            ui,
            &mut self.diorama,
            self.session.game().is_finished(),
            layout.stage,
            tick.elapsed,
        );
        self.hud.advance(ui, tick.elapsed);
        if ui.animated && self.aim.is_resting() {
            ui.keep_moving();
        }
        self.aim.wake_if_due(services.host.now());
        if !active {
            picture::paint_town(ui, self.situation(), tick, false);
            return None;
        }
        if !tick.dragging {
            self.aim.follow_mouse(ui, &self.diorama, self.session.hinted_cell());
        }
        self.outlook.answer(self.session.game(), self.question(ui));
        let glimpsed = picture::paint_town(ui, self.situation(), tick, true);
        let asked = self.hud.show(ui, services, self.situation(), &layout, glimpsed);
        let intent = asked.or_else(|| self.obey(ui, &layout))?;
        self.act(intent, ui, services)
    }

    fn situation(&self) -> Situation<'_> {
        let Self { session, diorama, aim, outlook, tool, .. } = self;
        Situation { session, game: session.game(), diorama, aim, tool: *tool, outlook }
    }

    fn question(&self, ui: &Ui) -> Question {
        Question {
            revision: self.session.revision,
            tool: self.tool.filter(|_| !self.session.game().must_discard()),
            turn: self.aim.turn(),
            aim: self.aim.cell.filter(|_| !self.aim.is_resting() || !ui.animated),
            scores: self.hud.shows_scores,
            hint: self.session.hint,
        }
    }

    /// Offers the gesture that no widget took to the camera, then the aim, then the shortcuts.
    fn obey(&mut self, ui: &mut Ui, layout: &Layout) -> Option<Intent> {
        let (game, tool) = (self.session.game(), self.tool);
        let (board, rig) = (game.board(), &mut self.diorama.rig);
        let aimed_at = self.aim.cell.zip(rig.camera());
        let focus =
            aimed_at.map(|(cell, camera)| camera.project(cell_center(cell, board.top(cell))).truncate());
        steer(rig, ui, layout.stage, focus);

        let fits =
            |cell: Cell, turn: u8| tool.is_none_or(|tool| game.check(&tool.command(cell, turn)).is_ok());
        let confirmed = match ui.gesture {
            Gesture::Tap(at) if !ui.covers(at) => self.aim.tap(ui, &self.diorama, at) && !game.must_discard(),
            Gesture::Key(Key::Enter | Key::Char(' '), _) if game.must_discard() => true,
            _ if game.is_finished() => false,
            _ => self.aim.press_key(
                ui,
                Target { board, diorama: &mut self.diorama, stage: layout.stage, fits: &fits },
            ),
        };
        if confirmed { Some(Intent::Confirm) } else { Intent::of(&ui.gesture, self.session.is_sandbox()) }
    }

    fn act(&mut self, intent: Intent, ui: &mut Ui, services: &mut Services) -> Option<Action> {
        let game = self.session.game();
        match intent {
            Intent::Choose(tool) => self.choose(tool, ui, services),
            Intent::Confirm => self.commit(ui, services),
            Intent::Undo => {
                let change = self.session.undo(&mut services.store)?;
                services.play(Sound::Undo);
                self.follow(&change, ui);
            }
            Intent::Redo => {
                let change = self.session.redo(&mut services.store)?;
                services.play(Sound::Place(change.delta));
                self.follow(&change, ui);
            }
            Intent::TurnPiece => self.aim.turn_piece(),
            Intent::Orbit(quarters) => self.diorama.rig.quarters += quarters,
            Intent::NextView => self.diorama.rig.next_vantage(),
            Intent::Hint => {
                let hint = self.session.ask_for_hint();
                self.take_hint(hint);
            }
            Intent::Scores => self.hud.shows_scores ^= true,
            Intent::Help => return Some(Action::Open(Dialog::Help)),
            Intent::Menu => return Some(Action::Open(Dialog::Menu)),
            Intent::Share => return Some(Action::Open(Dialog::share(game))),
            Intent::Retry => return Some(Action::Begin(Saved::own(game.restarted()))),
            Intent::Onward => {
                return Some(Action::Visit(
                    self.session.next_voyage().unwrap_or_else(|| services.fresh_island()),
                ));
            }
        }
        None
    }

    fn choose(&mut self, tool: Tool, ui: &mut Ui, services: &mut Services) {
        // Enter should now place the piece, not press its card again.
        ui.set_focus(None);
        let game = self.session.game();
        if !matches!(tool, Tool::Slot(_) if game.is_finished() || tool.kind(game).is_none()) {
            self.tool = Some(tool);
            self.aim.wake();
            services.play(Sound::Select);
        }
    }

    fn take_hint(&mut self, hint: Option<Command>) {
        if let Some(Command::Play { slot, .. } | Command::Discard { slot }) = hint {
            self.tool = Some(Tool::Slot(slot));
            self.aim.wake();
        }
        if let Some(Command::Play { cell, turn, .. }) = hint {
            (self.aim.cell, self.aim.quarters) = (Some(cell), turn.into());
        }
    }

    fn commit(&mut self, ui: &Ui, services: &mut Services) {
        let command = match (self.tool, self.aim.cell) {
            (Some(Tool::Slot(slot)), _) if self.session.game().must_discard() => Command::Discard { slot },
            (Some(tool), Some(cell)) => tool.command(cell, self.aim.turn()),
            _ => return,
        };
        let Ok(change) = self.session.play(command, &mut services.store) else {
            return services.play(Sound::Refuse);
        };
        services.play(if self.session.game().is_finished() {
            Sound::Finish
        } else {
            Sound::Place(change.delta)
        });
        self.follow(&change, ui);
        if ui.animated {
            self.hud.celebrate(self.session.game().board(), &change);
        }
        if ui.device == Device::Touch {
            self.aim.cell = None;
        } else if change.built.is_some() {
            self.aim.rest(ui, services.host.now());
        }
    }

    fn follow(&mut self, change: &Change, ui: &Ui) {
        self.diorama.apply(self.session.game().board(), change, ui.animated);
        self.aim.wake();
        self.hud.stop_celebrating();
        self.keep_tool_usable();
    }

    fn keep_tool_usable(&mut self) {
        let game = self.session.game();
        if game.is_finished() {
            (self.tool, self.aim.cell) = (None, None);
            // From above, no window would be seen to light up.
            if self.diorama.rig.vantage == Vantage::Plan {
                self.diorama.rig.vantage = Vantage::Isometric;
            }
        } else if !self.session.is_sandbox() && self.situation().kind().is_none() {
            self.tool = game.hand().iter().position(Option::is_some).map(Tool::Slot);
        }
    }
}
