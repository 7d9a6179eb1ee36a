//! Marks drawn in the world: sight lines, footprints and spots.

use std::rc::Rc;

use mesh::shapes::{Cone, Disc};
use projmath::glam::{Mat4, Quat, Vec3, vec3};
use rules::{Board, Cell, LineEnd, Sight, Window};

use crate::basics::Color;
use crate::models::{Kit, Paint, WINDOW_HEIGHT, cell_center};
use crate::renderer::{Geometry, Model};
use crate::widgets::theme;

/// What a mark says. Lines that score are solid; the others are broken.
#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    Good,
    Bad,
    Neutral,
    /// Good, but not what the player is deciding on.
    Faint,
}

impl Tone {
    fn paint(self) -> Paint {
        Paint(match self {
            Self::Good => Color::hex(0xffd52e),
            Self::Bad => Color::hex(0xff4a4a),
            Self::Neutral => theme::WHITE,
            Self::Faint => theme::WHITE.faded(0.6),
        })
    }
}

/// Collects marks into one model.
#[derive(Default)]
pub struct Guides(Kit);

impl Guides {
    /// The point on a window's line, so many cells from the middle of its home.
    pub fn along(window: &Window, cells: f32) -> Vec3 {
        let (x, z) = window.side.step();
        cell_center(window.cell, window.level) + vec3(x as f32 * cells, WINDOW_HEIGHT, z as f32 * cells)
    }

    /// A window's line: an arrow if it reaches the sea, a stop otherwise, and a bead over each sight.
    pub fn sight_line(&mut self, board: &Board, window: &Window, tone: Tone) {
        let (paint, thickness) =
            (tone.paint(), if matches!(tone, Tone::Good | Tone::Bad) { 0.036 } else { 0.02 });
        let over = |step: u8| window.cell.toward(window.side, step.into());
        // Past the last land or boat, the rest of the way to the board's edge says nothing more.
        let last = (1..=window.length).rev().find(|&step| {
            board.ground(over(step)) > 0
                || window.sights().any(|(sight, cell)| sight != Sight::Sea && cell == over(step))
        });
        let end = if window.end == LineEnd::Sea {
            f32::from(last.unwrap_or(0)) + 1.7
        } else {
            f32::from(window.length) + 0.56
        };
        // A lost line runs a little low, as the home that blocks it often gains the same one.
        let drop = Vec3::Y * if tone == Tone::Bad { 0.16 } else { 0.0 };
        let (from, to) = (Self::along(window, 0.44) - drop, Self::along(window, end) - drop);
        if tone == Tone::Faint {
            return self.0.bar(from, to, thickness, paint);
        } else if tone == Tone::Good {
            self.0.bar(from, to, thickness, paint);
        } else {
            let dashes = (from.distance(to) / 0.26).ceil();
            for dash in (0..dashes as u32).map(|dash| dash as f32) {
                self.0.bar(
                    from.lerp(to, dash / dashes),
                    from.lerp(to, (dash + 0.6) / dashes),
                    thickness,
                    paint,
                );
            }
        }
        if window.end == LineEnd::Sea {
            let pointing = Quat::from_rotation_arc(Vec3::Y, (to - from).normalize());
            self.0.shape(
                &Cone::new(0.085, 0.24).segments(10),
                Mat4::from_rotation_translation(pointing, to),
                paint,
            );
        } else {
            self.0.ball((to - (to - from).normalize() * 0.1).to_array(), [0.055; 3], paint);
        }
        let sights = window
            .sights()
            .filter(|(sight, _)| !matches!(sight, Sight::Sea | Sight::Landmark))
            .map(|(_, cell)| (cell, paint));
        for (cell, paint) in sights.chain(window.spoiled_by().map(|cell| (cell, Tone::Bad.paint()))) {
            let foot = cell_center(cell, board.ground(cell));
            self.0.ball(foot.with_y(from.y).to_array(), [0.085; 3], paint);
            self.0.bar(foot, foot.with_y(from.y), 0.018, paint);
        }
    }

    /// A frame around a cell, on top of `level`.
    pub fn footprint(&mut self, cell: Cell, level: u8, tone: Tone) {
        self.0.at(cell_center(cell, level) + Vec3::Y * 0.025, |kit| {
            kit.all_round(|kit| kit.block([0.0, 0.0, 0.475], [1.0, 0.02, 0.05], tone.paint()));
        });
    }

    /// The edge of the board, on the sea.
    pub fn border(&mut self, board: &Board) {
        let size = vec3(board.width() as f32, 0.02, board.depth() as f32);
        let corners =
            [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0), (0.0, 0.0)].map(|(x, z)| vec3(x, 1.0, z) * size);
        corners.windows(2).for_each(|ends| self.0.bar(ends[0], ends[1], 0.06, Tone::Faint.paint()));
    }

    /// A dot on a cell where the chosen piece can go.
    pub fn spot(&mut self, cell: Cell, level: u8) {
        let place = Mat4::from_translation(cell_center(cell, level) + Vec3::Y * 0.03);
        self.0.shape(&Disc::new(0.11).segments(14), place, Paint(theme::WHITE.faded(0.8)));
    }

    pub fn finish(self) -> Model {
        Rc::new(Geometry::new(&self.0.finish()))
    }
}
