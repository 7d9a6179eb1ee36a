//! Where the parts of the play screen go: beside the island in a wide window, above and below it in a
//! tall one.

use projmath::glam::vec2;

use super::lesson::Lesson;
use crate::basics::Rect;
use crate::screens::play::intent::Intent;
use crate::screens::play::session::Session;
use crate::widgets::theme::{GAP, TOUCH};

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// A column with room for what each card does.
    Roomy,
    /// A column in a low window.
    Low,
    Upright,
}

pub struct Layout {
    pub form: Form,
    pub header: Rect,
    /// The cards, the sandbox's tools, or the result.
    pub tray: Rect,
    pub buttons: Vec<(Intent, Rect)>,
    pub lesson: Option<Lesson>,
    pub status: Rect,
    /// Where Place and Discard go.
    pub confirm: Rect,
    /// What is left for the island.
    pub stage: Rect,
}

impl Layout {
    pub fn new(screen: Rect, session: &Session) -> Self {
        if screen.is_wide() { Self::wide(screen, session) } else { Self::upright(screen, session) }
    }

    fn wide(screen: Rect, session: &Session) -> Self {
        let form = if screen.h >= 640.0 && screen.w >= 900.0 { Form::Roomy } else { Form::Low };
        let (margin, width, header) =
            if form == Form::Roomy { (16.0, 256.0, 122.0) } else { (8.0, 216.0, 92.0) };
        let mut stage = screen.inset(margin);
        let (mut left, mut right) = (stage.cut_left(width), stage.cut_right(TOUCH));
        stage = stage.inset_xy(margin, 0.0);
        let header = left.row(if session.is_sandbox() { header - 36.0 } else { header }, GAP);
        let history = left.cut_bottom(TOUCH);
        left.cut_bottom(GAP);

        let round =
            |index: usize| Rect::new(history.x + (TOUCH + GAP) * index as f32, history.y, TOUCH, TOUCH);
        let mut buttons =
            vec![(Intent::Undo, round(0)), (Intent::Redo, round(1)), (Intent::TurnPiece, round(2))];
        let gap = if right.h >= 7.0 * (TOUCH + GAP) { GAP } else { 4.0 };
        let crowded = right.h < 7.0 * (TOUCH + gap);
        buttons.push((Intent::Menu, right.row(TOUCH, gap)));
        buttons.push((Intent::Help, if crowded { round(3) } else { right.row(TOUCH, gap) }));
        buttons.extend([Intent::Hint, Intent::Scores].map(|intent| (intent, right.row(TOUCH, gap))));
        right.cut_top((right.h - 3.0 * TOUCH - 2.0 * gap).max(0.0));
        buttons.extend(
            [Intent::NextView, Intent::Orbit(-1), Intent::Orbit(1)]
                .map(|intent| (intent, right.row(TOUCH, gap))),
        );

        let status = { stage }.cut_bottom(TOUCH);
        stage.cut_bottom(if form == Form::Roomy { TOUCH } else { 28.0 });
        Self {
            form,
            header,
            tray: left,
            buttons,
            lesson: None,
            status,
            confirm: { status }.cut_right(104.0),
            stage,
        }
    }

    fn upright(screen: Rect, session: &Session) -> Self {
        let mut stage = screen.inset(GAP);
        let narrowed = |rect: Rect| Rect::around(rect.center(), vec2(rect.w.min(480.0), rect.h));
        let mut header = narrowed(stage.row(if session.is_sandbox() { 56.0 } else { 92.0 }, GAP));
        let mut corner = header.cut_right(TOUCH);
        header.cut_right(GAP);
        let mut buttons = vec![(Intent::Menu, corner.row(TOUCH, 4.0))];
        if !session.is_sandbox() {
            buttons.push((Intent::Help, corner.cut_top(TOUCH)));
        }
        let finished = session.game().is_finished();
        let tray = narrowed(stage.cut_bottom(if finished { (screen.h * 0.37).min(232.0) } else { 100.0 }));
        stage.cut_bottom(GAP);
        let row = narrowed(stage.cut_bottom(TOUCH));
        let tools = [
            Intent::Undo,
            Intent::Redo,
            Intent::Hint,
            Intent::Scores,
            Intent::Orbit(-1),
            Intent::Orbit(1),
            Intent::NextView,
        ];
        let step = (row.w - TOUCH) / 6.0;
        buttons.extend(
            tools
                .into_iter()
                .zip(0_u8..)
                .map(|(intent, n)| (intent, Rect { w: TOUCH, ..row.moved(step * f32::from(n), 0.0) })),
        );
        stage.cut_bottom(GAP);
        let mut status = narrowed({ stage }.cut_bottom(TOUCH));
        if !finished {
            stage.cut_bottom(TOUCH + GAP);
            buttons.push((Intent::TurnPiece, status.cut_left(TOUCH)));
            status.cut_left(6.0);
        }
        stage = stage.inset_xy(2.0 - GAP, 0.0);
        Self {
            form: Form::Upright,
            header,
            tray,
            buttons,
            lesson: None,
            status,
            confirm: { status }.cut_right(92.0),
            stage,
        }
    }
}
