//! The end of a game: the medal, where the points came from, and what to do next.

use projmath::glam::vec2;
use rules::{Medal, Mode};

use super::layout::{Form, Layout};
use crate::basics::Rect;
use crate::screens::badge::badge;
use crate::screens::play::intent::Intent;
use crate::screens::play::situation::Situation;
use crate::services::Services;
use crate::widgets::theme::{self, GAP, TOUCH};
use crate::widgets::{Look, Ui};

pub fn show_result(ui: &mut Ui, now: Situation, services: &Services, layout: &Layout) -> Option<Intent> {
    let upright = layout.form == Form::Upright;
    let footer = if upright || layout.tray.h < 260.0 { TOUCH } else { 2.0 * TOUCH + GAP };
    let wanted = ui.content_height("result").map_or(layout.tray.h, |height| height + footer + 34.0);
    let panel = if upright { layout.tray } else { Rect { h: layout.tray.h.min(wanted), ..layout.tray } };
    ui.panel(panel);
    let mut area = panel.inset_xy(14.0, 12.0);
    let mut footer = area.cut_bottom(footer);
    area.cut_bottom(10.0);
    ui.scroll_area("result", area, |ui, area| {
        show_verdict(ui, now, services, area);
        show_breakdown(ui, now, area, if upright { 2 } else { 1 });
    });

    let label = match (footer.w / footer.h > 3.0 && footer.w < 260.0, now.session.next_voyage().is_some()) {
        (true, _) => "Next",
        (_, true) => "Next island",
        (_, false) => "New island",
    };
    let [first, second, third] = if footer.h > TOUCH {
        [footer.row(TOUCH, GAP), footer.column(0, 2, GAP), footer.column(1, 2, GAP)]
    } else {
        [0, 1, 2].map(|index| footer.column(index, 3, 5.0))
    };
    let mut intent = None;
    // One Enter too many must not skip the ending.
    if now.diorama.dusk > 0.4 {
        ui.suggest_focus("next");
    }
    if ui.button("next", first, label, Look::Primary) {
        intent = Some(Intent::Onward);
    }
    if ui.button("again", second, if now.session.saved.shared { "Try it" } else { "Retry" }, Look::Plain) {
        intent = Some(Intent::Retry);
    }
    if ui.button("share", third, "Share", Look::Plain) {
        intent = Some(Intent::Share);
    }
    intent
}

fn show_verdict(ui: &mut Ui, now: Situation, services: &Services, area: &mut Rect) {
    let (game, medal) = (now.game, now.session.medal());
    let mut row = area.row(56.0, 6.0);
    let grown = ui.ease("medal", 0.0, 1.0);
    if medal.is_some() {
        // Sizes go in steps, as each one adds its star to the glyph atlas.
        badge(&mut ui.paint, row.cut_left(54.0).center(), (13.0 * grown).round() * 2.0, medal);
        row.cut_left(10.0);
    }
    let short_of = now.session.medals.and_then(|medals| {
        let next = Medal::ALL.into_iter().find(|&next| medals.score_for(next) > game.score())?;
        Some(format!(
            "{} more for {}",
            medals.score_for(next) - game.score(),
            next.name().to_ascii_lowercase()
        ))
    });
    let remark = match (game.mode(), now.session.best_before) {
        _ if !now.session.counts => Some("A shared town".to_owned()),
        (Mode::Daily(day), _) if *day == services.today() => {
            Some(format!("Daily streak: {}", services.store.records.streak(*day)))
        }
        (_, Some(best)) if game.score() > best => Some("Your best yet".to_owned()),
        (_, Some(best)) if game.score() < best => Some(format!("Your best is {best}")),
        _ => None,
    };
    let lines: Vec<String> = short_of.into_iter().chain(remark).collect();
    let mut text = Rect::around(row.center(), vec2(row.w, 26.0 + 15.0 * lines.len() as f32));
    ui.paint.text(text.cut_top(26.0), medal.map_or("Town complete", Medal::name), theme::HEADING.sized(27.0));
    lines.iter().for_each(|line| ui.paint.text(text.cut_top(15.0), line, theme::SMALL));
}

fn show_breakdown(ui: &mut Ui, now: Situation, area: &mut Rect, columns: usize) {
    let breakdown = now.game.board().breakdown();
    let views = (1..=4).rev().map(|grade: i32| {
        let count = breakdown.windows[grade as usize] as i32;
        let windows = if count == 1 { "window" } else { "windows" };
        (format!("{count} {windows} × {}", grade * grade), count * grade * grade)
    });
    let bonuses =
        [("Streets", breakdown.streets), ("Markets", breakdown.markets), ("Canneries", breakdown.canneries)];
    let lines: Vec<_> = views
        .chain(bonuses.map(|(name, points)| (name.to_owned(), points)))
        .filter(|line| line.1 != 0)
        .collect();
    let rows = lines.len().div_ceil(columns);
    let table = area.cut_top(rows as f32 * if columns == 1 { 25.0 } else { 22.0 });
    if columns > 1 && lines.len() > 1 {
        ui.paint.fill(Rect::around(table.center(), vec2(1.5, table.h)), 0.0, theme::RULE);
    }
    for (index, (label, points)) in lines.iter().enumerate() {
        ui.figure(
            table.column(index / rows, columns, 24.0).tile(index % rows, 1, rows, 0.0),
            label,
            &points.to_string(),
        );
    }
}
