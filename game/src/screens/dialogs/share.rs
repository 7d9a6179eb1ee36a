//! Taking a town out of the game.

use model_io::Task;

use super::note;
use crate::basics::Rect;
use crate::models::{ModelFormat, town_parcel};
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

    let mut pressed = |row: Rect, column: usize, columns: usize, id: &str, label: &str| {
        ui.button(id, row.column(column, columns, GAP), label, Look::Plain)
    };
    let row = area.row(TOUCH, GAP);
    let action = pressed(row, 0, 2, "postcard", "Postcard (PNG)").then_some(Action::Postcard);
    if pressed(row, 1, 2, "export-save", "Save file (JSON)") {
        services.offer_file(saved, "json", Ok(saved.to_json().into_bytes()));
    }
    let row = area.cut_top(TOUCH);
    for (column, format) in ModelFormat::ALL.into_iter().enumerate() {
        let label = match format {
            ModelFormat::Glb => "3D (GLB)",
            ModelFormat::Obj => "3D (OBJ)",
            ModelFormat::Stl => "Print (STL)",
        };
        if pressed(row, column, ModelFormat::ALL.len(), &format!("export-{}", format.extension()), label) {
            export(services, saved, format);
        }
    }
    action
}

fn export(services: &mut Services, saved: &Saved, format: ModelFormat) {
    let write =
        |parcel: Vec<u8>| services.host.model_task(Task::Export, format.extension(), &parcel).transpose();
    match town_parcel(saved.game.board(), format).and_then(write).transpose() {
        Some(file) => services.offer_file(saved, format.extension(), file),
        None => services.notify("Making the file…"),
    }
}
