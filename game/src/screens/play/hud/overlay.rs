//! What is written all over the board: a dot or a score on each spot, and each line's sights.

use std::f32::consts::TAU;

use projmath::glam::{Vec2, vec2};
use rules::{Board, Cell, Window};

use super::sheet::{Label, Sheet, signed};
use crate::basics::{Rect, sort_by_rank};
use crate::models::cell_center;
use crate::scene::Guides;
use crate::screens::aiming::Spot;
use crate::screens::play::situation::Situation;
use crate::screens::sights::icon_of;
use crate::widgets::theme::{self, Rimmed};

/// In units. A mouse is shown the hidden spots this near to it.
const PROBING: f32 = 1.5;
const CHIP_ICON: f32 = 17.0;

/// Marks `every` spot, or else those of a shore, which are few, and the hidden ones near the `mouse`.
pub fn paint_dots(sheet: &mut Sheet, now: Situation, spots: &[Spot], every: bool, mouse: Option<Vec2>) {
    // A board that is far off has too many spots to mark, and among lines of sight they would be lost.
    let wanted = (every && now.spots.gap > 0.0) || now.kind().is_some_and(|kind| kind.needs_shore());
    let all = wanted && (now.survey.lines.is_empty() || now.outlook.ghost.is_some());
    let (grips, reach) = (sheet.grips(now), PROBING * sheet.unit());
    let probed = |spot: &Spot| spot.hidden && mouse.is_some_and(|at| at.distance(spot.at) < reach);
    let under_ghost = |spot: &Spot| {
        Some(spot.cell) == now.aim.cell || grips.iter().any(|grip| grip.distance(spot.at) < 0.3 * reach)
    };
    for spot in spots.iter().filter(|spot| (all || probed(spot)) && !under_ghost(spot)) {
        // A ring is a spot behind what it is drawn on.
        if spot.hidden {
            sheet.paint.ring(spot.at, 4.8, 3.0, theme::SHADE.faded(0.55));
            sheet.paint.ring(spot.at, 4.0, 1.4, theme::WHITE);
        } else {
            sheet.paint.disc(spot.at, 3.7, theme::SHADE.faded(0.55));
            sheet.paint.disc(spot.at, 2.7, theme::WHITE);
        }
    }
}

pub fn paint_scores(sheet: &mut Sheet, now: Situation, spots: &[Spot]) {
    let best = now.survey.best_score();
    let scored = |spot: &Spot| Some((*spot, now.survey.score_at(spot.cell)?));
    if !now.spots.are_legible() {
        for (spot, points) in
            now.spots.shown.iter().filter_map(scored).filter(|&(_, points)| Some(points) == best)
        {
            sheet.try_pill([spot.at], &format!("★{points}"), 11.0, theme::GAINED);
        }
        return;
    }
    // The ghost and its total come first.
    let width = (now.spots.gap - 1.0).min(27.0);
    let place = |spot: &Spot| Rect::around(spot.at, Vec2::splat(width));
    let clear = |spot: &&Spot| Some(spot.cell) != now.aim.cell && sheet.is_free(place(spot));
    let shown: Vec<(Spot, i32)> = spots.iter().filter(clear).filter_map(scored).collect();
    for (spot, _) in shown.iter().filter(|(spot, _)| spot.at.distance(spot.anchor) > width / 2.0) {
        sheet.tether(spot.at, spot.anchor);
    }
    for (spot, points) in shown {
        let colors = match points {
            _ if Some(points) == best => theme::GAINED,
            ..0 => theme::LOST,
            _ => Rimmed { core: theme::PAPER.faded(if spot.hidden { 0.72 } else { 0.92 }), rim: theme::INK },
        };
        let text = signed(points).trim_start_matches('+').to_owned();
        let size = (width * if text.chars().count() > 2 { 0.42 } else { 0.52 }).round();
        sheet.paint.disc(spot.at, width / 2.0, colors.core);
        if colors.rim != theme::INK || spot.hidden {
            sheet.paint.ring(spot.at, width / 2.0, 1.3, colors.rim);
        }
        sheet.paint.text_at(spot.at, &text, theme::LABEL.sized(size).colored(colors.rim));
        sheet.labels.push(Label { text, rect: place(&spot), cell: Some(spot.cell) });
    }
}

/// The sights of the best lines, each written on the open sea near one end of its line.
pub fn paint_lines(sheet: &mut Sheet, now: Situation) {
    if now.survey.lines.is_empty() || now.outlook.ghost.is_some() {
        return;
    }
    let board = now.game.board();
    let town = silhouette(sheet, board);
    for window in &now.survey.lines {
        let size = vec2(CHIP_ICON * window.sights().count() as f32 + 32.0, 24.0);
        let ends = [Guides::reach(board, window) + 0.1, 0.46]
            .map(|cells| sheet.on_screen(Guides::along(window, cells)));
        let around = |ring: u8| {
            (0..12_u8)
                .map(move |hour| Vec2::from_angle(f32::from(hour) * TAU / 12.0) * 16.0 * f32::from(ring))
        };
        let tries = || {
            (1..14)
                .flat_map(around)
                .flat_map(|offset| ends.map(|end| (end, Rect::around(end + offset, size))))
        };
        // A chip must not cover the end that it belongs to.
        let tries = || tries().filter(|(end, rect)| !rect.inset(-8.0).contains(*end));
        let free = |&(end, rect): &(Vec2, Rect)| {
            let crosses = |label: &Label| tether_steps(end, rect).any(|step| label.rect.overlaps(step));
            sheet.is_free(rect) && !sheet.labels.iter().any(crosses)
        };
        let at_sea = tries().filter(free).find(|(_, rect)| !town.iter().any(|part| part.overlaps(*rect)));
        if let Some((end, rect)) = at_sea.or_else(|| tries().find(free)) {
            sheet.tether(end, nearest_in(rect, end));
            sheet.kept_clear.extend(tether_steps(end, rect));
            paint_chip(sheet, rect, window);
        }
    }
}

fn nearest_in(chip: Rect, point: Vec2) -> Vec2 {
    chip.inset_xy(8.0, 0.0).nearest_to(point)
}

/// Small boxes along the tether from `end` to a chip.
fn tether_steps(end: Vec2, chip: Rect) -> impl Iterator<Item = Rect> {
    (0..8_u8).map(move |step| {
        Rect::around(end.lerp(nearest_in(chip, end), f32::from(step) / 8.0), Vec2::splat(6.0))
    })
}

/// Boxes that roughly cover the land and the town on the stage.
fn silhouette(sheet: &Sheet, board: &Board) -> Vec<Rect> {
    let column = |cell: Cell| {
        let [foot, top] =
            [board.ground(cell), board.top(cell)].map(|level| sheet.on_screen(cell_center(cell, level)));
        Rect::around(foot.midpoint(top), (foot - top).abs() + 0.8 * sheet.unit())
    };
    let solid = board.cells().filter(|&cell| board.ground(cell) > 0 || board.kind_at(cell).is_some());
    solid.map(column).filter(|rect| rect.overlaps(sheet.stage)).collect()
}

/// A window's sights, nearest first, and its points.
fn paint_chip(sheet: &mut Sheet, rect: Rect, window: &Window) {
    let mut sights: Vec<_> = window.sights().collect();
    sort_by_rank(&mut sights, |(_, cell)| (cell.x - window.cell.x).abs() + (cell.z - window.cell.z).abs());
    let names: Vec<&str> = sights.iter().map(|(sight, _)| sight.name()).collect();
    sheet.plate(rect, &format!("{:?}: {}: {}", window.side, names.join(", "), window.points), theme::GAINED);
    let mut row = rect.inset_xy(7.0, 0.0);
    for (sight, _) in sights {
        sheet.paint.icon(icon_of(sight), row.cut_left(CHIP_ICON).center(), 14.0, theme::INK);
    }
    sheet.paint.text_at(row.center(), &window.points.to_string(), theme::LABEL.sized(13.0));
}
