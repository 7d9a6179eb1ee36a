//! Choosing a Voyage island, a seed or a sandbox.

use projmath::glam::vec2;
use rules::{Game, Mode, Seed, Voyage};

use super::note;
use crate::basics::{Color, Rect};
use crate::screens::Action;
use crate::screens::badge::badge;
use crate::services::Services;
use crate::services::store::Saved;
use crate::widgets::theme::{self, GAP, TOUCH};
use crate::widgets::{Look, Painter, Ui};

const SANDBOX_SIZES: [i32; 4] = [13, 24, 40, 64];

thread_local! {
    static VOYAGE: Vec<Game> = (0..Voyage::COUNT).filter_map(Game::voyage).collect();
}

/// An island from above, in a square of sea.
fn chart(paint: &mut Painter, rect: Rect, game: &Game) {
    const LAND: [u32; 3] = [0xecd9a4, 0x9cc063, 0x63994f];
    let board = game.board();
    let side = (rect.w - 4.0) / board.width().max(board.depth()) as f32;
    let corner = rect.center() - vec2(board.width() as f32, board.depth() as f32) * side / 2.0;
    paint.fill(rect, 10.0, Color::hex(0x45b6cc));
    for cell in board.cells().filter(|&cell| board.ground(cell) > 0) {
        let place = corner + vec2(cell.x as f32, cell.z as f32) * side;
        paint.fill(
            Rect::new(place.x, place.y, side, side),
            0.0,
            Color::hex(LAND[usize::from(board.ground(cell).min(3)) - 1]),
        );
    }
}

pub fn voyage(ui: &mut Ui, services: &mut Services, area: &mut Rect) -> Option<Action> {
    note(ui, area, "Twelve islands, each with something new. Start anywhere.");
    let (records, mut action) = (&services.store.records, None);
    let next = records.next_voyage();
    ui.suggest_focus(&format!("voyage-{}", next.unwrap_or(0)));
    let columns = if area.w > 520.0 { 2 } else { 1 };
    let rows = Voyage::COUNT.div_ceil(columns);
    let grid = area.cut_top(rows as f32 * (68.0 + GAP) - GAP);
    for (index, island) in Voyage::all().iter().enumerate() {
        let rect = grid.tile(index, columns, rows, GAP);
        if ui.blank_button(&format!("voyage-{index}"), rect, 14.0, Look::Plain).0.activated {
            action = Game::voyage(index).map(Action::Visit);
        }
        if next == Some(index) {
            ui.paint.outline(rect, 14.0, 2.5, theme::ACCENT);
        }
        let (record, mut inner) = (records.get(&Mode::Voyage(index)), rect.inset(6.0));
        VOYAGE.with(|games| chart(&mut ui.paint, inner.cut_left(56.0), &games[index]));
        badge(&mut ui.paint, inner.cut_right(44.0).center(), 16.0, record.and_then(|record| record.medal()));
        let text = inner.inset_xy(10.0, 8.0);
        let best = record.map_or(String::new(), |record| format!("Best {} · ", record.score));
        ui.paint.text(text.tile(0, 1, 2, 0.0), &format!("{}. {}", index + 1, island.name()), theme::LABEL);
        ui.paint.text(
            text.tile(1, 1, 2, 0.0),
            &format!("{best}Gold at {}", island.medals().gold),
            theme::SMALL,
        );
    }
    action
}

pub fn island(ui: &mut Ui, services: &mut Services, area: &mut Rect, text: &mut String) -> Option<Action> {
    note(ui, area, "Every word or number is a different island, and the same one for everybody.");
    ui.suggest_focus("seed");
    let submitted = ui.text_field("seed", area.row(48.0, GAP), text, "A word or a number");
    let seed = text.parse::<Seed>();
    let remark = match &seed {
        Ok(seed) => {
            let record = services.store.records.get(&Mode::Island(seed.clone()));
            (
                record.map_or(String::new(), |record| format!("Your best here is {}.", record.score)),
                theme::MUTED,
            )
        }
        Err(error) => (format!("That will not do: {error}."), theme::LOSS),
    };
    ui.paint.paragraph(&mut area.row(22.0, GAP), &remark.0, theme::SMALL.colored(remark.1));
    let row = area.cut_top(48.0);
    let start = ui.button(
        "start",
        row.column(0, 2, GAP),
        "Play",
        if seed.is_ok() { Look::Primary } else { Look::Disabled },
    );
    if ui.button("shuffle", row.column(1, 2, GAP), "Another word", Look::Plain) {
        *text = services.fresh_seed().to_string();
    }
    seed.ok().filter(|_| start || submitted).map(|seed| Action::Visit(Game::island(&seed)))
}

pub fn sandbox(ui: &mut Ui, services: &mut Services, area: &mut Rect) -> Option<Action> {
    note(
        ui,
        area,
        "Every piece, as often as you like, and land that you can raise and lower. Choose the board's size.",
    );
    ui.suggest_focus("board-0");
    let labels = SANDBOX_SIZES.map(|size| format!("{size}×{size}"));
    let index =
        ui.choice("board", area.cut_top(TOUCH + 12.0), &labels.each_ref().map(String::as_str), None)?;
    Some(Action::Begin(Saved::own(Game::sandbox(SANDBOX_SIZES[index], &services.fresh_seed()))))
}
