//! The menu during a game.

use super::Dialog;
use crate::basics::Rect;
use crate::screens::Action;
use crate::services::Services;
use crate::services::store::Saved;
use crate::widgets::theme::{GAP, TOUCH};
use crate::widgets::{Look, Ui};

pub fn show(ui: &mut Ui, services: &mut Services, area: &mut Rect, running: &Saved) -> Option<Action> {
    ui.suggest_focus("resume");
    let mut action =
        ui.button("resume", area.row(50.0, GAP), "Resume", Look::Primary).then_some(Action::Back);
    let entries = [
        ("new-island", "New island"),
        ("restart", "Start over"),
        ("share", "Share"),
        ("games", "Saved games"),
        ("help", "How to play"),
        ("settings", "Settings"),
        ("title", "Title screen"),
        ("quit", "Quit"),
    ];
    let count = entries.len() - usize::from(services.host.page_address().is_some());
    let grid = area.cut_top(4.0 * TOUCH + 3.0 * GAP);
    for (index, &(id, label)) in entries[..count].iter().enumerate() {
        let alone = index + 1 == count && index % 2 == 0;
        let rect = if alone { grid.tile(3, 1, 4, GAP) } else { grid.tile(index, 2, 4, GAP) };
        if ui.button(id, rect, label, Look::Plain) {
            action = Some(match id {
                "new-island" => Action::Visit(services.fresh_island()),
                "restart" => Action::Begin(Saved::own(running.game.restarted())),
                "share" => Action::Open(Dialog::share(&running.game)),
                "games" => Action::Open(Dialog::games(services)),
                "help" => Action::Open(Dialog::Help),
                "settings" => Action::Open(Dialog::Settings),
                "title" => Action::Title,
                _ => {
                    services.host.quit();
                    Action::Back
                }
            });
        }
    }
    action
}
