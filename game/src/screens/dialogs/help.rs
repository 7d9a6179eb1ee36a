//! The rules and the controls, on one screen.

use rules::Kind;

use crate::basics::Rect;
use crate::input::Device;
use crate::scene::portrait;
use crate::screens::Action;
use crate::widgets::Ui;
use crate::widgets::theme::{self, GAP};

const RULES: [(&str, &str); 4] = [
    (
        "Give every window a view",
        "A home has a window on each side. It looks straight ahead until land or a building as high as it gets in the way.",
    ),
    (
        "Line up different sights",
        "The sights are the open sea, a garden, a fountain or a boat on the way, and a landmark at the end, which counts twice. One, two, three or four of them score 1, 4, 9 or 16.",
    ),
    (
        "Mind the neighbours",
        "Homes stack to three storeys, and each home cell beside another, at any height, scores 1 for the street. A new piece can block a view and cost you points.",
    ),
    ("Place one, draw one", "Pieces need level ground. If nothing fits, discard one. Undo is free."),
];

/// The action, then how to do it with each [`Device`].
const CONTROLS: [(&str, [&str; 3]); 7] = [
    ("Choose a piece", ["click its card", "1, 2, 3", "tap its card"]),
    ("Aim and place", ["point, click", "arrows, Enter", "tap, tap again"]),
    ("Turn the piece", ["right click", "R", "its button"]),
    ("Move, zoom", ["drag, wheel", "Shift+arrows, + −", "drag, pinch"]),
    ("Turn, change view", ["buttons", "Q, E, V", "buttons"]),
    ("Undo, redo", ["buttons", "Z, Y", "buttons"]),
    ("Hint, all scores", ["buttons", "H, S", "buttons"]),
];

pub fn show(ui: &mut Ui, area: &mut Rect) -> Option<Action> {
    if area.w < 760.0 {
        rules(ui, area);
        pieces(ui, area, 1);
        controls(ui, area);
        return None;
    }
    let mut right = *area;
    let mut left = right.cut_left(area.w * 0.42);
    right.cut_left(28.0);
    rules(ui, &mut left);
    controls(ui, &mut left);
    pieces(ui, &mut right, 2);
    area.cut_top(left.y.max(right.y) - area.y);
    None
}

fn rules(ui: &mut Ui, area: &mut Rect) {
    for (heading, text) in RULES {
        ui.paint.text(area.cut_top(22.0), heading, theme::LABEL.colored(theme::ACCENT));
        ui.paint.paragraph(area, text, theme::BODY.sized(14.0));
        area.cut_top(10.0);
    }
}

fn controls(ui: &mut Ui, area: &mut Rect) {
    let style = theme::SMALL.sized(13.0);
    let devices: &[Device] =
        if ui.device == Device::Touch { &[Device::Touch] } else { &[Device::Mouse, Device::Keyboard] };
    ui.paint.fill(area.row(1.0, GAP), 0.0, theme::RULE);
    for (action, ways) in CONTROLS {
        let row = area.cut_top(21.0);
        ui.paint.text(row, action, style.colored(theme::INK));
        let mut rest = Rect { x: row.x + row.w * 0.38, w: row.w * 0.62, ..row };
        for &device in devices {
            ui.paint.text(rest, ways[device as usize], style);
            rest.cut_left(row.w * 0.27);
        }
    }
}

fn pieces(ui: &mut Ui, area: &mut Rect, columns: usize) {
    let rows = Kind::ALL.len() / columns;
    let grid = area.row(rows as f32 * if columns == 1 { 82.0 } else { 98.0 }, GAP);
    for (index, kind) in Kind::ALL.into_iter().enumerate() {
        let tile = grid.tile(index, columns, rows, GAP);
        ui.paint.fill(tile, 12.0, theme::WELL.faded(0.6));
        let mut inner = tile.inset(6.0);
        portrait(&mut ui.paint, inner.cut_left(if tile.w > 260.0 { 76.0 } else { 52.0 }), kind, 0.0);
        inner.cut_left(8.0);
        inner.cut_top(
            (inner.h - 20.0 - ui.paint.paragraph_height(kind.summary(), theme::SMALL, inner.w)).max(0.0)
                / 2.0,
        );
        ui.paint.text(inner.cut_top(20.0), kind.name(), theme::LABEL);
        ui.paint.paragraph(&mut inner, kind.summary(), theme::SMALL);
    }
}
