//! The points of one move or one piece, pinned to what earns them.

use projmath::glam::{Vec2, Vec3, vec2};
use rules::{Board, Cell, Change};

use super::sheet::{Sheet, colors_of, signed};
use crate::basics::{Rect, sort_by_rank};
use crate::models::cell_center;
use crate::scene::Guides;
use crate::screens::play::situation::Situation;
use crate::widgets::theme::{self, Rimmed};

/// Seconds that points float for, and how many points of the screen they rise.
const FLOAT_TIME: f32 = 1.3;
const FLOAT_RISE: f32 = 46.0;
const SMALL_CELL: f32 = 38.0;
const TOTAL_SIZE: f32 = 20.0;

/// Points on their way up from what earned them.
pub struct Floater {
    place: Vec3,
    points: i32,
    /// Negative while it waits its turn.
    age: f32,
}

impl Floater {
    /// Returns whether it still shows.
    pub fn advance(&mut self, elapsed: f32) -> bool {
        self.age += elapsed;
        self.age < FLOAT_TIME
    }
}

fn roof_of(board: &Board, cell: Cell, at_least: u8) -> Vec3 {
    cell_center(cell, board.top(cell).max(at_least)) + Vec3::Y * 0.3
}

/// Each window and home whose points change, and by how much.
fn gains(board: &Board, change: &Change) -> Vec<(Vec3, i32)> {
    let windows = change.windows.iter().map(|change| (Guides::along(&change.window(), 1.05), change.delta()));
    let mut gains: Vec<(Vec3, i32)> = windows.collect();
    for bonus in &change.bonuses {
        let place =
            roof_of(board, bonus.cell, if change.cells.contains(&bonus.cell) { change.base + 1 } else { 0 });
        match gains.iter_mut().find(|(other, _)| *other == place) {
            Some((_, points)) => *points += bonus.delta(),
            None => gains.push((place, bonus.delta())),
        }
    }
    gains.retain(|(_, points)| *points != 0);
    gains
}

pub fn floaters(board: &Board, change: &Change) -> Vec<Floater> {
    let floater = |((place, points), order): ((Vec3, i32), u8)| Floater {
        place,
        points,
        age: -0.22 - 0.05 * f32::from(order),
    };
    gains(board, change).into_iter().zip(0..24).map(floater).collect()
}

fn text_size(sheet: &Sheet) -> f32 {
    (sheet.unit() * 0.27).clamp(11.0, 13.0).round()
}

pub fn paint_hint(sheet: &mut Sheet, now: Situation) {
    let Some(cell) = now.session.hinted_cell().filter(|&cell| Some(cell) != now.aim.cell) else { return };
    let at = sheet.on_screen(cell_center(cell, now.game.board().top(cell)));
    let places =
        [vec2(0.0, -30.0), vec2(40.0, -20.0), vec2(-40.0, -20.0), vec2(0.0, -60.0)].map(|offset| at + offset);
    if let Some(rect) = sheet.first_free(sheet.pill_size("Hint", 13.0), places) {
        sheet.tether(at, rect.center());
        sheet.pill(rect, "Hint", 13.0, theme::GAINED);
    }
}

/// What the move would score, or what the piece pointed at earns, in all and, `in_detail`, window by window.
pub fn paint_points(sheet: &mut Sheet, now: Situation, in_detail: bool) {
    let (board, outlook) = (now.game.board(), now.outlook);
    let (roof, total, colors, mut parts) = if let Some((change, cell)) = outlook.change().zip(now.aim.cell) {
        let roof = roof_of(board, cell, change.base + now.kind().map_or(0, |kind| kind.height()));
        (roof, signed(change.delta), colors_of(change.delta), gains(board, change))
    } else if let Some((piece, earnings)) = &outlook.inspected {
        // The windows that see any other piece score for more than that piece alone.
        let own = earnings.windows.iter().filter(|_| piece.placement.kind.is_home());
        let parts = own.map(|window| (Guides::along(window, 1.05), window.points));
        let total = signed(earnings.points).trim_start_matches('+').to_owned();
        (
            roof_of(board, piece.placement.cell, 0),
            total,
            Rimmed { core: theme::INK, rim: theme::WHITE },
            parts.collect(),
        )
    } else {
        return;
    };
    let (unit, size) = (sheet.unit(), text_size(sheet));
    let body = |grip: Vec2| Rect::around(grip, vec2(0.7, 0.5) * unit);
    let grips = sheet.grips(now);
    sheet.kept_clear.extend(grips.into_iter().map(body));

    let (roof, rise, aside) = (sheet.on_screen(roof), 22.0 + 0.3 * unit, 34.0 + 0.75 * unit);
    let beside =
        [0.0, 1.0, 2.0].into_iter().flat_map(|down| [aside, -aside].map(|x| vec2(x, rise * (down - 0.5))));
    let places = [vec2(0.0, -rise), vec2(0.0, -rise - 0.6 * unit)].into_iter().chain(beside);
    sheet.try_pill(places.map(|offset| roof + offset), &total, TOTAL_SIZE, colors);

    // Losses, then large gains, take the room first. Single points would bury a small ghost.
    parts.retain(|&(_, points)| in_detail && points != 0 && (points != 1 || unit >= SMALL_CELL));
    sort_by_rank(&mut parts, |&(_, points)| if points < 0 { i32::MIN } else { -points });
    for (place, points) in parts {
        let at = sheet.on_screen(place);
        let outward = (at - roof).normalize_or(Vec2::X);
        // A loss is often right under the ghost, and is worth a longer search for room.
        let steps: &[f32] = if points < 0 { &[0.0, 14.0, 28.0, 44.0] } else { &[0.0, 14.0] };
        let places = steps
            .iter()
            .flat_map(|&step| [outward, outward.perp(), -outward.perp()].map(|way| at + way * step));
        sheet.try_pill(places, &signed(points), size, colors_of(points));
    }
}

pub fn paint_floaters(sheet: &mut Sheet, floaters: &[Floater]) {
    let size = text_size(sheet) + 2.0;
    for floater in floaters.iter().filter(|floater| floater.age > 0.0) {
        let life = floater.age / FLOAT_TIME;
        sheet.paint.opacity = (life * 12.0).min(3.0 * (1.0 - life));
        let at = sheet.on_screen(floater.place) - Vec2::Y * FLOAT_RISE * (1.0 - (1.0 - life).powi(2));
        sheet.try_pill([at], &signed(floater.points), size, colors_of(floater.points));
    }
    sheet.paint.opacity = 1.0;
}
