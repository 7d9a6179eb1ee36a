//! The walls of a home cell, which run on into its neighbours'.

use projmath::glam::Vec3;
use rules::{Cell, Side};

use super::palette::{GOLD, PAVING, SHUTTERS, STONE, TRIM, WALLS, WOOD};
use super::{roofs, windows};
use crate::basics::scatter;
use crate::models::paint::Material;
use crate::models::plot::{Home, Storey};
use crate::models::{Kit, LEVEL_HEIGHT, Paint, choose};

/// From the middle of the cell to a free wall.
pub const WALL: f32 = 0.41;

pub fn build(kit: &mut Kit, home: &Home, cell: Cell, base: u8) {
    for (storey, floor) in home.storeys.iter().zip(0_u8..) {
        let salt = 10 * i32::from(base + floor);
        let (plaster, shutters) =
            (choose(&WALLS, storey.anchor, salt), choose(&SHUTTERS, storey.anchor, salt + 1));
        kit.at(Vec3::Y * LEVEL_HEIGHT * f32::from(floor), |kit| {
            walls(kit, storey, plaster);
            band(kit, storey, LEVEL_HEIGHT - 0.04, 0.04, TRIM);
            for side in Side::ALL.into_iter().filter(|&side| !storey.joined[side as usize]) {
                let salt = salt + 2 + side as i32;
                kit.facing(side, |kit| {
                    kit.at(Vec3::Z * WALL, |kit| {
                        windows::build(kit, storey.grades[side as usize], shutters, cell, salt)
                    })
                });
            }
            if floor == 0 && home.doorsteps.contains(&true) {
                band(kit, storey, 0.0, 0.07, STONE);
                kit.block([0.0, -0.02, 0.0], [0.94, 0.028, 0.94], PAVING);
                doors(kit, home, cell);
            }
            if usize::from(floor) + 1 == home.storeys.len() {
                kit.at(Vec3::Y * LEVEL_HEIGHT, |kit| roofs::build(kit, home, cell, plaster));
            }
        });
    }
}

/// How far the storey reaches towards `side`, with `extra` added if a wall is there.
fn reach(storey: &Storey, side: Side, extra: f32) -> f32 {
    if storey.joined[side as usize] { 0.5 } else { WALL + extra }
}

fn walls(kit: &mut Kit, storey: &Storey, plaster: Paint) {
    for side in Side::ALL {
        let [front, left, right] = [0, 1, 3].map(|quarters| reach(storey, side.turned(quarters), 0.0));
        let paint = if storey.grades[side as usize] > 0 { plaster.of(Material::LitPlaster) } else { plaster };
        kit.facing(side, |kit| {
            kit.panel([(right - left) / 2.0, 0.0, front], [left + right, LEVEL_HEIGHT], paint)
        });
    }
}

/// A course of stone round the storey.
fn band(kit: &mut Kit, storey: &Storey, y: f32, height: f32, paint: Paint) {
    let [north, east, south, west] = Side::ALL.map(|side| reach(storey, side, 0.016));
    kit.block([(east - west) / 2.0, y, (south - north) / 2.0], [east + west, height, north + south], paint);
}

/// A door on each of two opposite sides at most, so that one shows from most views.
fn doors(kit: &mut Kit, home: &Home, cell: Cell) {
    let open = |side: &Side| home.doorsteps[*side as usize] && !home.storeys[0].joined[*side as usize];
    let first = if scatter(cell.x, cell.z, 5) < 0.5 { Side::South } else { Side::East };
    let Some(front) = (0..4).map(|quarters| first.turned(quarters)).find(open) else { return };
    let (x, paint) = (
        choose(&[-0.305, 0.305], cell, 6),
        choose(&[WOOD, SHUTTERS[1].shaded(0.8), WOOD.shaded(0.8)], cell, 7),
    );
    for side in [front, front.opposite()].into_iter().filter(open) {
        kit.facing(side, |kit| {
            kit.arch([x, 0.0, WALL + 0.018], [0.185, 0.36], TRIM);
            kit.arch([x, 0.0, WALL + 0.022], [0.14, 0.335], paint);
            kit.panel([x + 0.04, 0.15, WALL + 0.026], [0.02, 0.02], GOLD);
            kit.block([x, 0.0, WALL + 0.04], [0.19, 0.03, 0.08], STONE);
        });
    }
}
