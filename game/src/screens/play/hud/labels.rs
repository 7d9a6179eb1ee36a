//! Numbers pinned to places in the world.

use projmath::glam::{Vec2, Vec3, vec2};
use rules::{Board, Cell, Change};

use crate::basics::{Color, Rect};
use crate::models::cell_center;
use crate::scene::Guides;
use crate::screens::play::situation::Situation;
use crate::widgets::{Painter, Ui, theme};

/// Seconds that points float for.
const FLOAT_TIME: f32 = 1.3;
/// Below this many points to a cell, the spots' scores would cover one another.
const LEAST_CELL_FOR_SCORES: f32 = 17.0;
const SMALL_CELL: f32 = 34.0;
const MOST_STARS: usize = 6;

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

pub fn signed(points: i32) -> String {
    if points < 0 { format!("−{}", -points) } else { format!("+{points}") }
}

fn color_of(points: i32) -> Color {
    match points {
        0 => theme::MUTED,
        1.. => theme::GAIN,
        _ => theme::LOSS,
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

fn pill(paint: &mut Painter, center: Vec2, text: &str, size: f32, fill: Color, ink: Color) {
    let style = theme::LABEL.sized(size).colored(ink);
    let height = (size * 1.5).round();
    let rect = Rect::around(center, vec2((paint.text_width(text, style) + size * 0.8).max(height), height));
    paint.fill(rect.inset(-1.0).moved(0.0, 1.0), height, theme::SHADE.faded(0.25));
    paint.fill(rect, height, fill);
    paint.text_at(center, text, style);
}

/// Whether the board is drawn too small for every spot to show its score.
pub fn is_too_far_for_scores(ui: &Ui, now: Situation) -> bool {
    now.diorama
        .rig
        .camera()
        .is_none_or(|camera| camera.pixels_per_unit().x < LEAST_CELL_FOR_SCORES * ui.paint.scale())
}

/// A ghost that is `glimpsed` through a building is not covered with numbers too.
pub fn paint_labels(ui: &mut Ui, now: Situation, floaters: &[Floater], glimpsed: bool) {
    let too_far = is_too_far_for_scores(ui, now);
    let Some(camera) = now.diorama.rig.camera() else { return };
    let (paint, board, outlook) = (&mut ui.paint, now.game.board(), now.outlook);
    let (scale, screen) = (paint.scale(), paint.screen());
    let on_screen = |place: Vec3| camera.project(place).truncate() / scale;
    let cell_size = camera.pixels_per_unit().x / scale;
    let size = (cell_size * 0.27).clamp(10.0, 13.0).round();

    // A star shared by many spots would single out nothing.
    let best = outlook.scores.iter().map(|(_, points)| *points).max();
    let best =
        best.filter(|best| outlook.scores.iter().filter(|(_, points)| points == best).count() <= MOST_STARS);
    for &(cell, points) in outlook.scores.iter().filter(|(cell, _)| Some(*cell) != now.aim.cell) {
        let at = on_screen(
            cell_center(cell, board.top(cell)) + Vec3::Y * 0.2 * f32::from(board.storeys(cell).min(1)),
        );
        if screen.contains(at) && (!too_far || Some(points) == best) {
            let (fill, star) =
                if Some(points) == best { (theme::SUN, "★") } else { (theme::PAPER.faded(0.88), "") };
            let text = format!("{star}{}", signed(points).trim_start_matches('+'));
            pill(paint, at, &text, size - 1.0, fill, if points < 0 { theme::LOSS } else { theme::INK });
        }
    }
    if let Some(cell) = now.session.hinted_cell().filter(|&cell| Some(cell) != now.aim.cell) {
        let at = on_screen(cell_center(cell, board.top(cell)));
        paint.line(at, at - Vec2::Y * 24.0, 2.5, theme::SUN);
        pill(paint, at - Vec2::Y * 30.0, "Hint", 13.0, theme::SUN, theme::INK);
    }

    let (parts, total) = if let Some((change, cell)) = outlook.change().zip(now.aim.cell) {
        let top = roof_of(board, cell, change.base + now.kind().map_or(0, |kind| kind.height()));
        (gains(board, change), Some((top, signed(change.delta), color_of(change.delta))))
    } else if let Some((piece, earnings)) = &outlook.inspected {
        let parts = earnings.windows.iter().map(|window| (Guides::along(window, 1.05), window.points));
        let text = signed(earnings.points).trim_start_matches('+').to_owned();
        (parts.collect(), Some((roof_of(board, piece.placement.cell, 0), text, theme::INK)))
    } else {
        (Vec::new(), None)
    };
    if let Some((place, text, fill)) = total {
        let middle = on_screen(place) - Vec2::Y * (22.0 + 0.3 * cell_size);
        // Losses, then large gains, take the room first. Single points would bury a small ghost.
        let mut taken = vec![Rect::around(middle, vec2(52.0, 30.0))];
        for range in [i32::MIN..0, 4..i32::MAX, if cell_size < SMALL_CELL { 2..4 } else { 1..4 }] {
            for &(place, points) in parts.iter().filter(|(_, points)| range.contains(points) && !glimpsed) {
                let room = Rect::around(on_screen(place), vec2(1.9, 1.2) * size);
                if taken.iter().all(|other| other.intersection(room).is_empty()) {
                    pill(paint, room.center(), &signed(points), size, theme::PAPER, color_of(points));
                    taken.push(room);
                }
            }
        }
        pill(paint, middle, &text, 20.0, fill, theme::WHITE);
    }

    for floater in floaters.iter().filter(|floater| floater.age > 0.0) {
        let life = floater.age / FLOAT_TIME;
        paint.opacity = (life * 12.0).min(3.0 * (1.0 - life));
        let at = on_screen(floater.place) - Vec2::Y * 46.0 * (1.0 - (1.0 - life).powi(2));
        pill(paint, at, &signed(floater.points), size + 2.0, color_of(floater.points), theme::WHITE);
    }
    paint.opacity = 1.0;
}
