//! The title screen, over a town that a bot has built.

use projmath::glam::vec2;
use rules::{Game, Mode};

use super::Dialog;
use crate::basics::Rect;
use crate::scene::{Diorama, Vantage};
use crate::screens::{Action, Tick};
use crate::services::Services;
use crate::services::store::Saved;
use crate::widgets::{Look, Ui, theme};

/// A share code, which every release opens alike.
const SHOWN_TOWN: &str = "1102FGX0ZNP4X3MTB7B0XGSN07Z55JYMNBB881VC8SYW8P11E6GHX5M8EDY4W7PH0WMJSQD";
const PITCH: f32 = 0.3;
const ROW: f32 = 46.0;
const MENU_HEIGHT: f32 = 56.0 + 4.0 * (ROW + theme::GAP);

pub struct Title {
    game: Game,
    diorama: Diorama,
}

impl Title {
    pub fn new() -> Self {
        let game = Game::from_code(SHOWN_TOWN).expect("the tests open the title screen");
        Self { diorama: Diorama::new(game.board(), false), game }
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        services: &mut Services,
        tick: Tick,
        running: Option<&Saved>,
        active: bool,
    ) -> Option<Action> {
        let screen = ui.paint.screen();
        let (mut stage, name, menu);
        if screen.is_wide() {
            stage = screen.inset_xy(if screen.w > 900.0 { 40.0 } else { 14.0 }, 8.0);
            let mut column = stage.cut_left(300.0);
            let heading = (column.h - MENU_HEIGHT).clamp(0.0, 150.0);
            column.cut_top((column.h - MENU_HEIGHT - heading) * 0.5);
            (name, menu) = (column.cut_top(heading), column);
            stage.cut_left(20.0);
            stage.cut_top(screen.h * 0.12);
        } else {
            stage = screen.inset_xy(0.0, 16.0);
            menu = Rect::around(
                stage.cut_bottom(MENU_HEIGHT).center(),
                vec2((screen.w - 32.0).min(380.0), MENU_HEIGHT),
            );
            name = stage.cut_top((stage.h * 0.36).min(190.0));
            stage = stage.inset_xy(-0.02 * screen.w, 0.0);
        }

        // The fit is found at one angle and kept, so that the town does not breathe as it turns.
        let rig = &mut self.diorama.rig;
        rig.vantage = Vantage::Free(0.7, PITCH);
        rig.sway = 0.35 * (tick.ambient_time * 0.08).sin();
        rig.update(ui.paint.frame.size, ui.paint.pixels(stage), 1.0);
        if let Some(scene) = self.diorama.scene(self.game.board(), tick.ambient_time) {
            ui.paint.scene(screen, scene);
        }
        if !active {
            return None;
        }
        let roomy = name.h >= 100.0;
        let style = theme::HEADING.sized(if roomy { 80.0 } else { name.h.clamp(20.0, 56.0) });
        let center = name.center() - vec2(0.0, if roomy { 18.0 } else { 0.0 });
        ui.paint.text_at(center, "Seaview", style);
        if roomy {
            ui.paint.text_at(center + vec2(0.0, 52.0), "Give every window a view", theme::LABEL.sized(16.0));
        }
        self::menu(ui, services, menu, running)
    }
}

fn menu(ui: &mut Ui, services: &mut Services, mut area: Rect, running: Option<&Saved>) -> Option<Action> {
    let (records, today) = (&services.store.records, services.today());
    let next = records.next_voyage().and_then(Game::voyage);
    let label = match (running, &next) {
        (Some(saved), _) if !saved.game.is_finished() => "Continue",
        (None, Some(game)) if *game.mode() == Mode::Voyage(0) => "Play",
        (_, Some(_)) => "Sail on",
        (_, None) => "Play a new island",
    };
    let daily = match records.streak(today) {
        0 => "Daily".to_owned(),
        days => format!("Daily · {days} in a row"),
    };
    let mut action = None;
    ui.suggest_focus("play");
    if ui.button("play", area.row(56.0, theme::GAP), label, Look::Primary) {
        action = Some(match running {
            Some(saved) if !saved.game.is_finished() => Action::Continue,
            _ => Action::Visit(next.unwrap_or_else(|| services.fresh_island())),
        });
    }
    let entries = [
        ("voyage", "Voyage"),
        ("daily", daily.as_str()),
        ("island", "Island"),
        ("sandbox", "Sandbox"),
        ("lab", "Projection lab"),
        ("games", "Saved games"),
    ];
    let grid = area.row(3.0 * (ROW + theme::GAP) - theme::GAP, theme::GAP);
    let last = area.cut_top(ROW);
    let places = (0..6)
        .map(|index| grid.tile(index, 2, 3, theme::GAP))
        .chain((0..3).map(|index| last.column(index, 3, theme::GAP)));
    let entries =
        entries.into_iter().chain([("medals", "Medals"), ("settings", "Settings"), ("help", "Help")]);
    for ((id, label), place) in entries.zip(places) {
        if ui.button(id, place, label, Look::Floating) {
            action = Some(match id {
                "voyage" => Action::Open(Dialog::Voyage),
                "daily" => Action::Visit(Game::daily(today)),
                "island" => Action::Open(Dialog::island(services)),
                "sandbox" => Action::Open(Dialog::Sandbox),
                "lab" => Action::Lab,
                "games" => Action::Open(Dialog::games(services)),
                "medals" => Action::Open(Dialog::Medals),
                "settings" => Action::Open(Dialog::Settings),
                _ => Action::Open(Dialog::Help),
            });
        }
    }
    action
}
