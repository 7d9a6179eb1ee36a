//! Taking a town out of the game.

use super::note;
use crate::basics::Rect;
use crate::models::{ModelFormat, export};
use crate::screens::Action;
use crate::services::Services;
use crate::services::store::Saved;
use crate::widgets::theme::{self, GAP, TOUCH};
use crate::widgets::{Look, Ui};

/// Longer codes, from sandboxes, are only copied.
const LONGEST_SHOWN: usize = 400;

pub fn show(
    ui: &mut Ui,
    services: &mut Services,
    area: &mut Rect,
    saved: &Saved,
    code: &str,
) -> Option<Action> {
    note(
        ui,
        area,
        "This code holds the island and every move. A friend can open it under Saved games, step through it with undo and redo, and try to beat it.",
    );
    let style = theme::SMALL.sized(12.0).colored(theme::INK);
    let shown = if code.len() > LONGEST_SHOWN {
        format!("A code of {} characters", code.len())
    } else {
        code.to_owned()
    };
    let well = area.row(ui.paint.paragraph_height(&shown, style, area.w - 20.0) + 20.0, GAP);
    ui.paint.fill(well, 10.0, theme::WELL);
    ui.paint.paragraph(&mut well.inset(10.0), &shown, style);

    let (page, row) = (services.host.page_address(), area.row(TOUCH, 16.0));
    let columns = 1 + usize::from(page.is_some());
    ui.suggest_focus("copy-code");
    if ui.button("copy-code", row.column(0, columns, GAP), "Copy the code", Look::Primary) {
        services.host.copy(code);
        services.notify("The code is on the clipboard.");
    }
    if let Some(page) =
        page.filter(|_| ui.button("copy-link", row.column(1, 2, GAP), "Copy a link", Look::Primary))
    {
        services.host.copy(&format!("{page}#code={code}"));
        services.notify("The link is on the clipboard.");
    }

    let grid = area.cut_top(2.0 * TOUCH + GAP);
    let mut pressed =
        |index: usize, id: &str, label: &str| ui.button(id, grid.tile(index, 2, 2, GAP), label, Look::Plain);
    let action = pressed(0, "postcard", "Postcard (PNG)").then_some(Action::Postcard);
    if pressed(1, "export-save", "Save file (JSON)") {
        services.offer_file(saved, "json", Ok(saved.to_json().into_bytes()));
    }
    for (index, format) in [ModelFormat::Glb, ModelFormat::Obj].into_iter().enumerate() {
        let extension = format.extension();
        if pressed(
            2 + index,
            &format!("export-{extension}"),
            &format!("3D model ({})", extension.to_ascii_uppercase()),
        ) {
            services.offer_file(saved, extension, export(saved.game.board(), format));
        }
    }
    action
}
