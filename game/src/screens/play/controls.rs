//! What gestures on the board, and keys, do.

use projmath::glam::Vec2;
use rules::{Cell, Kind};

use super::layout::Layout;
use super::{Play, Tool};
use crate::app::{Action, Services, Tick};
use crate::input::{Device, Gesture, Key};
use crate::models::cell_center;
use crate::scene::Vantage;
use crate::screens::Dialog;
use crate::sound::Sound;
use crate::widgets::Ui;

/// Points that Shift with an arrow pans by.
const PAN_STEP: f32 = 60.0;
const ZOOM_STEP: f32 = 1.25;
/// Points that the mouse must travel after a move before the next ghost shows.
const RESTING_RADIUS: f32 = 5.0;

/// Something that both a button and a key can ask for.
#[derive(Clone, Copy)]
pub enum Intent {
    Undo,
    Redo,
    TurnPiece,
    Orbit(i32),
    NextView,
    Hint,
    Scores,
    Help,
    Menu,
}

impl Play {
    fn cell_under(&self, ui: &Ui, point: Vec2) -> Option<Cell> {
        let open = ui.paint.screen().contains(point) && !ui.covers(point);
        self.diorama.pick(point * ui.paint.scale()).filter(|_| open)
    }

    pub(super) fn follow_mouse(&mut self, ui: &Ui, tick: Tick) {
        if ui.device == Device::Mouse && !tick.dragging {
            self.rested_at
                .take_if(|(at, _)| ui.pointer.is_none_or(|pointer| pointer.distance(*at) > RESTING_RADIUS));
            self.aim = ui.pointer.and_then(|at| self.cell_under(ui, at)).or_else(|| self.hinted_cell());
        }
    }

    pub(super) fn choose(&mut self, tool: Tool, services: &mut Services) {
        if !matches!(tool, Tool::Slot(slot) if self.saved.game.is_finished() || self.saved.game.hand()[slot].is_none())
        {
            (self.tool, self.rested_at) = (Some(tool), None);
            services.play(Sound::Select);
        }
    }

    pub(super) fn act(&mut self, intent: Intent, ui: &Ui, services: &mut Services) -> Option<Action> {
        let rig = &mut self.diorama.rig;
        match intent {
            Intent::Undo => self.step_history(false, ui, services),
            Intent::Redo => self.step_history(true, ui, services),
            Intent::TurnPiece => (self.turn, self.rested_at) = (self.turn.wrapping_add(1), None),
            Intent::Orbit(quarters) => rig.quarters += quarters,
            Intent::NextView => {
                rig.refit();
                rig.vantage = match rig.vantage {
                    Vantage::Isometric => Vantage::Elevation,
                    Vantage::Elevation => Vantage::Plan,
                    _ => Vantage::Isometric,
                };
            }
            Intent::Hint => self.ask_for_hint(),
            Intent::Scores => self.shows_scores ^= true,
            Intent::Help => return Some(Action::Open(Dialog::Help)),
            Intent::Menu => return Some(Action::Open(Dialog::Menu)),
        }
        None
    }

    /// Acts on the gesture that no widget took.
    pub(super) fn obey(&mut self, ui: &mut Ui, services: &mut Services, layout: &Layout) -> Option<Action> {
        let scale = ui.paint.scale();
        match ui.gesture {
            Gesture::Tap(at) if !ui.covers(at) => {
                let cell = self.cell_under(ui, at);
                let confirmed = std::mem::replace(&mut self.aim, cell) == cell || ui.device == Device::Mouse;
                if self.rested_at.take().is_none()
                    && confirmed
                    && cell.is_some()
                    && !self.saved.game.must_discard()
                {
                    self.commit(ui, services);
                }
            }
            Gesture::SecondaryTap(_) => return self.act(Intent::TurnPiece, ui, services),
            Gesture::Drag { from, at, by } if !ui.covers(from) => {
                self.diorama.rig.handle(at * scale, by * scale, 1.0, true)
            }
            Gesture::Pinch { at, by, factor } => {
                self.diorama.rig.handle((at - by) * scale, by * scale, factor, true)
            }
            Gesture::Wheel { at, .. } if !ui.covers(at) => {
                let (at, factor) = ui.gesture.zoom()?;
                self.diorama.rig.handle(at * scale, Vec2::ZERO, factor, false);
            }
            Gesture::Key(..) => return self.obey_key(ui, services, layout),
            _ => {}
        }
        None
    }

    fn obey_key(&mut self, ui: &mut Ui, services: &mut Services, layout: &Layout) -> Option<Action> {
        let Gesture::Key(key, modifiers) = ui.gesture else { return None };
        let (stage, scale) = (ui.paint.pixels(layout.stage), ui.paint.scale());
        if let Some(arrow) = key.direction() {
            if modifiers.shift {
                self.diorama.rig.handle(stage.center(), -arrow * PAN_STEP * scale, 1.0, false);
            } else if self.saved.game.is_finished() {
                return None;
            } else {
                self.move_aim(arrow, ui, layout);
            }
            ui.set_focus(None);
            ui.gesture = Gesture::None;
            return None;
        }
        let intent = match (key, ui.gesture.letter()) {
            (_, Some('z')) if modifiers.shift && modifiers.command => Intent::Redo,
            (_, Some('z')) => Intent::Undo,
            (_, Some('y')) => Intent::Redo,
            _ if modifiers.command => return None,
            (Key::Escape, _) => Intent::Menu,
            (_, Some('r')) => Intent::TurnPiece,
            (_, Some('q')) => Intent::Orbit(-1),
            (_, Some('e')) => Intent::Orbit(1),
            (_, Some('v')) => Intent::NextView,
            (_, Some('h')) => Intent::Hint,
            (_, Some('s')) => Intent::Scores,
            (_, Some('?')) => Intent::Help,
            (_, Some(sign @ ('+' | '=' | '-' | '_'))) => {
                let factor = if "+=".contains(sign) { ZOOM_STEP } else { 1.0 / ZOOM_STEP };
                let at = self.aim.and_then(|cell| self.pixel_of(cell)).unwrap_or(stage.center());
                self.diorama.rig.handle(at, Vec2::ZERO, factor, false);
                return None;
            }
            (Key::Enter | Key::Char(' '), _) => {
                if self.aim.is_none() && !self.saved.game.must_discard() {
                    self.move_aim(Vec2::ZERO, ui, layout);
                } else if self.rested_at.take().is_none() {
                    self.commit(ui, services);
                }
                return None;
            }
            (_, letter) => {
                self.choose(self.tool_for(letter?)?, services);
                ui.set_focus(None);
                return None;
            }
        };
        self.act(intent, ui, services)
    }

    fn tool_for(&self, letter: char) -> Option<Tool> {
        // AZERTY has these on the unshifted keys for 1, 2 and 3.
        let number = "1234567890".find(letter).or_else(|| "&é\"".chars().position(|c| c == letter));
        match letter {
            _ if !self.is_sandbox() => number.filter(|&slot| slot < 3).map(Tool::Slot),
            'u' => Some(Tool::Raise),
            'l' => Some(Tool::Lower),
            'x' => Some(Tool::Remove),
            _ => number.map(|index| Tool::Build(Kind::ALL[index])),
        }
    }

    pub(super) fn pixel_of(&self, cell: Cell) -> Option<Vec2> {
        Some(
            self.diorama
                .rig
                .camera()?
                .project(cell_center(cell, self.saved.game.board().top(cell)))
                .truncate(),
        )
    }

    /// With no aim yet, starts at the nearest place to the middle where the tool works.
    fn move_aim(&mut self, arrow: Vec2, ui: &Ui, layout: &Layout) {
        let (game, rig) = (&self.saved.game, &mut self.diorama.rig);
        let board = game.board();
        let aim = match self.aim {
            Some(cell) => Some(cell.neighbour(rig.side_towards(arrow)))
                .filter(|&next| board.contains(next))
                .or(self.aim),
            None => board.cells().min_by_key(|&cell| {
                let refused = self
                    .tool
                    .is_some_and(|tool| game.check(&tool.command(cell, (self.turn % 4) as u8)).is_err());
                (refused, (cell.x - board.width() / 2).pow(2) + (cell.z - board.depth() / 2).pow(2))
            }),
        };
        (self.aim, self.rested_at) = (aim, None);
        if let Some(cell) = aim {
            rig.reveal(cell_center(cell, board.top(cell)), ui.paint.pixels(layout.stage));
        }
    }
}
