//! Choosing a cell and a turn on a board. It knows nothing of decks or scores.

use projmath::glam::Vec2;
use rules::{Board, Cell};

use crate::basics::Rect;
use crate::input::{Device, Gesture, Key};
use crate::models::cell_center;
use crate::scene::Diorama;
use crate::widgets::Ui;

const RESTING_SECONDS: f64 = 0.6;
/// Points that the mouse must travel after a move before the next ghost shows.
const RESTING_RADIUS: f32 = 5.0;

/// What is aimed at.
pub struct Target<'a> {
    pub board: &'a Board,
    pub diorama: &'a mut Diorama,
    /// The part of the screen that is left for the board.
    pub stage: Rect,
    /// Whether the thing in hand can go on a cell, at a turn.
    pub fits: &'a dyn Fn(Cell, u8) -> bool,
}

#[derive(Default)]
pub struct Aim {
    pub cell: Option<Cell>,
    /// Quarter turns of the piece, not wrapped, so that its card can spin.
    pub quarters: u32,
    /// Where the mouse was at the last move, and when. For a moment, unless it leaves, no ghost covers
    /// the falling piece and a double click builds nothing more.
    rested_at: Option<(Vec2, f64)>,
}

fn cell_under(diorama: &Diorama, ui: &Ui, point: Vec2) -> Option<Cell> {
    let open = ui.paint.screen().contains(point) && !ui.covers(point);
    diorama.pick(point * ui.paint.scale()).filter(|_| open)
}

impl Aim {
    pub fn turn(&self) -> u8 {
        (self.quarters % 4) as u8
    }

    pub fn turn_piece(&mut self) {
        (self.quarters, self.rested_at) = (self.quarters.wrapping_add(1), None);
    }

    pub fn is_resting(&self) -> bool {
        self.rested_at.is_some()
    }

    pub fn wake(&mut self) {
        self.rested_at = None;
    }

    /// Steps aside for a piece that has just been built at the time `now`.
    pub fn rest(&mut self, ui: &Ui, now: f64) {
        self.rested_at = Some((ui.pointer.unwrap_or_default(), now));
    }

    pub fn wake_if_due(&mut self, now: f64) {
        self.rested_at.take_if(|(_, since)| !(0.0..RESTING_SECONDS).contains(&(now - *since)));
    }

    /// Aims where the mouse points or, off the board, at `home`.
    pub fn follow_mouse(&mut self, ui: &Ui, diorama: &Diorama, home: Option<Cell>) {
        if ui.device == Device::Mouse {
            self.rested_at
                .take_if(|(at, _)| ui.pointer.is_none_or(|pointer| pointer.distance(*at) > RESTING_RADIUS));
            self.cell = ui.pointer.and_then(|at| cell_under(diorama, ui, at)).or(home);
        }
    }

    /// Acts on a tap. Returns whether it confirms the aim.
    pub fn tap(&mut self, ui: &Ui, diorama: &Diorama, at: Vec2) -> bool {
        let cell = cell_under(diorama, ui, at);
        let confirmed = std::mem::replace(&mut self.cell, cell) == cell || ui.device == Device::Mouse;
        self.rested_at.take().is_none() && confirmed && cell.is_some()
    }

    /// Acts on an arrow, Enter or Space, and takes the gesture. Returns whether it confirms the aim.
    pub fn press_key(&mut self, ui: &mut Ui, target: Target) -> bool {
        let Gesture::Key(key, modifiers) = ui.gesture else { return false };
        if let Some(arrow) = key.direction() {
            self.step(arrow, ui, target);
            ui.set_focus(None);
            ui.gesture = Gesture::None;
        } else if matches!(key, Key::Enter | Key::Char(' ')) && !modifiers.command {
            if self.cell.is_some() {
                return self.rested_at.take().is_none();
            }
            self.step(Vec2::ZERO, ui, target);
        }
        false
    }

    /// With no aim yet, starts at the nearest place to the middle that fits.
    fn step(&mut self, arrow: Vec2, ui: &Ui, Target { board, diorama, stage, fits }: Target) {
        let rig = &mut diorama.rig;
        let from_middle =
            |cell: Cell| (cell.x - board.width() / 2).pow(2) + (cell.z - board.depth() / 2).pow(2);
        self.cell = match self.cell {
            Some(cell) => Some(cell.neighbour(rig.side_towards(arrow)))
                .filter(|&next| board.contains(next))
                .or(self.cell),
            None => board.cells().min_by_key(|&cell| (!fits(cell, self.turn()), from_middle(cell))),
        };
        self.wake();
        if let Some(cell) = self.cell {
            rig.reveal(cell_center(cell, board.top(cell)), ui.paint.pixels(stage));
        }
    }
}
