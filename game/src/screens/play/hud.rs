//! The score, the medals' track and the round buttons.

use projmath::glam::vec2;
use rules::Medal;

use super::Play;
use super::controls::Intent;
use super::layout::{Form, LESSON, LESSON_PADDING, Layout};
use crate::app::{Action, Services};
use crate::scene::Vantage;
use crate::screens::badge::{badge, metal};
use crate::widgets::{Align, Icon, Look, Rect, Ui, theme};

impl Play {
    pub(super) fn show_hud(
        &mut self,
        ui: &mut Ui,
        services: &mut Services,
        layout: &Layout,
    ) -> Option<Action> {
        self.show_header(ui, layout);
        if let Some((rect, text)) = &layout.lesson {
            ui.paint.card(*rect, 14.0, theme::PAPER);
            ui.paint.paragraph(
                &mut rect.inset_xy(LESSON_PADDING, LESSON_PADDING * 0.75),
                text,
                LESSON.centered(),
            );
        }
        let mut action = None;
        if self.saved.game.is_finished() {
            action = self.show_result(ui, services, layout);
        } else if self.is_sandbox() {
            self.show_tools(ui, services, layout);
        } else {
            self.show_hand(ui, services, layout);
        }
        self.show_status(ui, services, layout);
        for &(intent, rect) in &layout.buttons {
            let (id, icon, name, look) = self.button_for(intent);
            if ui.icon_button(id, rect, icon, name, look) {
                action = self.act(intent, ui, services);
            }
        }
        action
    }

    fn button_for(&self, intent: Intent) -> (&'static str, Icon, &'static str, Look) {
        let (game, look) = (&self.saved.game, Look::Floating);
        let playing = !game.is_finished();
        match intent {
            Intent::Undo => ("undo", Icon::Undo, "Undo (Z)", look.enabled_if(game.can_undo())),
            Intent::Redo => ("redo", Icon::Redo, "Redo (Y)", look.enabled_if(game.can_redo())),
            Intent::TurnPiece => (
                "turn",
                Icon::Turn,
                "Turn the piece (R or right click)",
                look.enabled_if(self.kind().is_some()),
            ),
            Intent::Orbit(..0) => ("orbit-left", Icon::OrbitLeft, "Turn the camera (Q)", look),
            Intent::Orbit(_) => ("orbit-right", Icon::OrbitRight, "Turn the camera (E)", look),
            Intent::NextView => {
                let vantage = self.diorama.rig.vantage;
                let name = match vantage {
                    Vantage::Isometric => "Look from the sea (V)",
                    Vantage::Elevation => "Look from above (V)",
                    _ => "Back to the usual view (V)",
                };
                ("view", Icon::Eye, name, look.active_if(vantage != Vantage::Isometric))
            }
            Intent::Hint => {
                let look = look.active_if(self.hint.is_some() || self.hint_job.is_some());
                ("hint", Icon::Hint, "Hint (H)", look.enabled_if(playing && !self.is_sandbox()))
            }
            Intent::Scores => (
                "scores",
                Icon::Scores,
                "Show every spot's score (S)",
                look.active_if(self.shows_scores).enabled_if(playing),
            ),
            Intent::Help => ("help", Icon::Help, "How to play (?)", look),
            Intent::Menu => ("menu", Icon::Menu, "Menu (Esc)", look),
        }
    }

    fn show_header(&self, ui: &mut Ui, layout: &Layout) {
        let (game, roomy) = (&self.saved.game, layout.form == Form::Roomy);
        ui.panel(layout.header);
        let mut area = layout.header.inset_xy(14.0, if roomy { 12.0 } else { 6.0 });
        let mut top = area.cut_top(if roomy { 60.0 } else { 44.0 });
        let score = game.score() as f32;
        let counted = format!("{}", ui.ease("score", score, score).round());
        let digits = theme::HEADING.sized(if roomy { 54.0 } else { 42.0 }).aligned(Align::Right);
        let digits = if counted.len() > 3 { digits.sized(34.0) } else { digits };
        let width = ui.paint.text_width(&counted, digits);
        ui.paint.text(top.cut_right(width + 6.0), &counted, digits);

        let progress = match game.turns() - game.turn().min(game.turns()) {
            _ if self.is_sandbox() => "Free building".to_owned(),
            0 => "Finished".to_owned(),
            1 => "Last turn".to_owned(),
            _ => format!("Turn {} of {}", game.turn() + 1, game.turns()),
        };
        let top = top.inset_xy(0.0, if roomy { 9.0 } else { 3.0 });
        let title = self.saved.title();
        let style =
            theme::LABEL.sized(if ui.paint.text_width(&title, theme::LABEL) > top.w { 13.0 } else { 15.0 });
        ui.paint.text(top.tile(0, 1, 2, 0.0), &title, style);
        ui.paint.text(top.tile(1, 1, 2, 0.0), &progress, theme::SMALL.sized(13.5));
        if !self.is_sandbox() {
            self.show_medal_track(ui, area);
        }
    }

    /// Each medal has a third of the track, so that close marks stay apart.
    fn show_medal_track(&self, ui: &mut Ui, area: Rect) {
        let Some(medals) = self.medals else {
            return ui.paint.text(area, "Setting the medals…", theme::SMALL);
        };
        let (score, mut floor) = (self.saved.game.score(), 0);
        for (index, medal) in Medal::ALL.into_iter().enumerate() {
            let (mark, mut part) = (medals.score_for(medal), area.column(index, 3, 5.0));
            let filled = if score >= mark {
                1.0
            } else {
                (score - floor).max(0) as f32 / (mark - floor).max(1) as f32
            };
            let filled = ui.ease(medal.name(), filled, filled);
            let bar = part.row(7.0, 3.0).moved(0.0, 2.0);
            ui.paint.fill(bar, 3.5, theme::WELL);
            if filled > 0.0 {
                ui.paint.fill(Rect { w: (bar.w * filled).max(7.0), ..bar }, 3.5, metal(medal));
            }
            ui.paint.opacity = if score >= mark { 1.0 } else { 0.55 };
            badge(&mut ui.paint, part.cut_right(22.0).center() + vec2(1.0, 1.0), 10.0, Some(medal));
            ui.paint.opacity = 1.0;
            let style = if score >= mark { theme::LABEL.sized(12.5) } else { theme::SMALL };
            ui.paint.text(part.moved(-2.0, 1.0), &mark.to_string(), style.aligned(Align::Right));
            floor = mark;
        }
    }
}
