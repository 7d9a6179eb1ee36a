//! A Voyage island's advice, above the board.

use rules::Game;

use crate::basics::Rect;
use crate::widgets::{TextStyle, Ui, theme};

const PADDING: f32 = 12.0;

/// The advice for this turn, and where it goes.
pub struct Lesson {
    pub rect: Rect,
    text: String,
    style: TextStyle,
}

/// The width and line height last used, and the height of the island's longest advice in them. The board keeps clear of
/// that much, so it stays put as the advice changes.
#[derive(Default)]
pub struct LessonRoom(Option<((f32, f32), f32)>);

impl LessonRoom {
    /// Cuts the room off the top of `stage`, if the game has advice.
    pub fn take_from(&mut self, stage: &mut Rect, ui: &Ui, game: &Game) -> Option<Lesson> {
        let island = game.voyage_island().filter(|_| !game.is_finished())?;
        let width = stage.w.min(640.0).min(ui.paint.screen().w - 2.0 * theme::GAP);
        let style = theme::BODY.sized(if ui.paint.screen().h < 480.0 { 12.5 } else { 14.5 });
        let height =
            |text: &str| ui.paint.paragraph_height(text, style, width - 2.0 * PADDING) + PADDING * 1.5;
        let tallest = || (0..game.turns()).map(|turn| height(&advice(island, turn))).fold(0.0, f32::max);
        let wrapping = (width, style.line_height());
        self.0.take_if(|(measured, _)| *measured != wrapping);
        let room = stage.row(self.0.get_or_insert_with(|| (wrapping, tallest())).1, 2.0);
        let text = advice(island, game.turn());
        Some(Lesson {
            rect: Rect::new(room.center().x - width / 2.0, room.y, width, height(&text)),
            text,
            style,
        })
    }
}

impl Lesson {
    pub fn paint(&self, ui: &mut Ui) {
        ui.paint.card(self.rect, 14.0, theme::PAPER);
        ui.paint.paragraph(
            &mut self.rect.inset_xy(PADDING, PADDING * 0.75),
            &self.text,
            self.style.centered(),
        );
    }
}

fn advice(island: &rules::Voyage, turn: u32) -> String {
    match island.tip(turn) {
        Some(tip) if turn == 0 => format!("{}\n{tip}", island.lesson()),
        tip => tip.unwrap_or(island.lesson()).to_owned(),
    }
}
