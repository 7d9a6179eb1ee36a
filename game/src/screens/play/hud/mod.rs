//! The interface around the board. It reads a [`Situation`], and answers with what the player asked for.

mod hand;
mod header;
mod labels;
mod layout;
mod lesson;
mod result;
mod status;

use rules::{Board, Change};

pub use self::layout::Layout;

use self::labels::Floater;
use self::lesson::LessonRoom;
use super::intent::Intent;
use super::session::Session;
use super::situation::Situation;
use crate::scene::Vantage;
use crate::services::Services;
use crate::widgets::{Icon, Look, Ui};

#[derive(Default)]
pub struct Hud {
    pub shows_scores: bool,
    floaters: Vec<Floater>,
    lesson_room: LessonRoom,
}

impl Hud {
    pub fn lay_out(&mut self, ui: &Ui, session: &Session) -> Layout {
        let mut layout = Layout::new(ui.paint.screen(), session);
        layout.lesson = self.lesson_room.take_from(&mut layout.stage, ui, session.game());
        layout
    }

    /// Floats the points of a move up from what earned them.
    pub fn celebrate(&mut self, board: &Board, change: &Change) {
        self.floaters = labels::floaters(board, change);
    }

    pub fn stop_celebrating(&mut self) {
        self.floaters.clear();
    }

    pub fn advance(&mut self, ui: &mut Ui, elapsed: f32) {
        self.floaters.retain_mut(|floater| floater.advance(elapsed));
        if !self.floaters.is_empty() {
            ui.keep_moving();
        }
    }

    pub fn show(
        &self,
        ui: &mut Ui,
        services: &Services,
        now: Situation,
        layout: &Layout,
        glimpsed: bool,
    ) -> Option<Intent> {
        labels::paint_labels(ui, now, &self.floaters, glimpsed);
        header::show_header(ui, now, layout);
        layout.lesson.iter().for_each(|lesson| lesson.paint(ui));
        let from_tray = if now.game.is_finished() {
            result::show_result(ui, now, services, layout)
        } else if now.session.is_sandbox() {
            hand::show_tools(ui, now, layout)
        } else {
            hand::show_hand(ui, now, layout)
        };
        let mut asked = from_tray.or(status::show_status(ui, now, layout));
        for &(intent, rect) in &layout.buttons {
            let (id, icon, name, look) = button_for(now, self.shows_scores, intent);
            if ui.icon_button(id, rect, icon, name, look) {
                asked = Some(intent);
            }
        }
        asked
    }
}

fn button_for(
    now: Situation,
    shows_scores: bool,
    intent: Intent,
) -> (&'static str, Icon, &'static str, Look) {
    let (game, look) = (now.game, Look::Floating);
    let playing = !game.is_finished();
    match intent {
        Intent::Undo => ("undo", Icon::Undo, "Undo (Z)", look.enabled_if(game.can_undo())),
        Intent::Redo => ("redo", Icon::Redo, "Redo (Y)", look.enabled_if(game.can_redo())),
        Intent::TurnPiece => {
            ("turn", Icon::Turn, "Turn the piece (R or right click)", look.enabled_if(now.kind().is_some()))
        }
        Intent::Orbit(..0) => ("orbit-left", Icon::OrbitLeft, "Turn the camera (Q)", look),
        Intent::Orbit(_) => ("orbit-right", Icon::OrbitRight, "Turn the camera (E)", look),
        Intent::NextView => {
            let vantage = now.diorama.rig.vantage;
            let name = match vantage {
                Vantage::Isometric => "Look from the sea (V)",
                Vantage::Elevation => "Look from above (V)",
                _ => "Back to the usual view (V)",
            };
            ("view", Icon::Eye, name, look.active_if(vantage != Vantage::Isometric))
        }
        Intent::Hint => {
            let look = look.active_if(now.session.hint.is_some() || now.session.is_seeking_hint());
            ("hint", Icon::Hint, "Hint (H)", look.enabled_if(playing && !now.session.is_sandbox()))
        }
        Intent::Scores => (
            "scores",
            Icon::Scores,
            "Show every spot's score (S)",
            look.active_if(shows_scores).enabled_if(playing),
        ),
        Intent::Help => ("help", Icon::Help, "How to play (?)", look),
        _ => ("menu", Icon::Menu, "Menu (Esc)", look),
    }
}
