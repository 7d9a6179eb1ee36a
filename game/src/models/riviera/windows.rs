//! A window's five grades. Each adds a shape to the one before, so colour is never the only sign.

use projmath::glam::vec3;
use rules::Cell;

use super::palette::{AWNINGS, BLOOMS, GLASS, IRON, LEAVES, TERRACOTTA, TRIM};
use crate::models::{Kit, Paint, WINDOW_HEIGHT, choose};

const WIDTH: f32 = 0.19;
const HEIGHT: f32 = 0.27;
const SILL: f32 = WINDOW_HEIGHT - HEIGHT / 2.0;
const BALCONY_FLOOR: f32 = 0.13;

/// Builds on a wall in the plane z = 0.
pub fn build(kit: &mut Kit, grade: u8, shutters: Paint, cell: Cell, salt: i32) {
    let bottom = if grade >= 3 { BALCONY_FLOOR } else { SILL };
    let height = SILL + HEIGHT - bottom;
    kit.block([0.0, bottom - 0.02, 0.0], [WIDTH + 0.04, height + 0.04, 0.02], TRIM);
    if grade == 0 {
        for x in [-1.0, 1.0] {
            kit.panel(
                [x * (WIDTH / 4.0 + 0.002), bottom, 0.014],
                [WIDTH / 2.0 - 0.008, height],
                shutters.shaded(0.92),
            );
        }
        return;
    }
    kit.panel([0.0, bottom, 0.013], [WIDTH, height], GLASS);
    kit.panel([0.0, bottom, 0.016], [0.014, height], TRIM);
    kit.panel([0.0, SILL + HEIGHT * 0.58, 0.016], [WIDTH, 0.014], TRIM);
    for x in [-1.0, 1.0] {
        kit.block([x * 0.158, bottom, 0.008], [0.085, height, 0.03], shutters);
    }
    let blooms = choose(&BLOOMS, cell, salt);
    match grade {
        1 => kit.block([0.0, SILL - 0.035, 0.02], [0.26, 0.025, 0.05], TRIM),
        2 => {
            kit.block([0.0, SILL - 0.085, 0.045], [0.3, 0.07, 0.09], TERRACOTTA);
            flowers(kit, [0.0, SILL, 0.055], blooms);
        }
        _ => balcony(kit, blooms),
    }
    if grade >= 4 {
        kit.canopy(0.5, [0.675, 0.0], [0.615, 0.13], 7, [choose(&AWNINGS, cell, 8), TRIM]);
    }
}

fn flowers(kit: &mut Kit, [x, y, z]: [f32; 3], blooms: Paint) {
    kit.ball([x, y - 0.01, z], [0.06, 0.035, 0.05], LEAVES[0]);
    for offset in [-0.1, 0.0, 0.1] {
        kit.ball(
            [x + offset, y + 0.012, z + 0.012],
            [0.055, 0.042, 0.045],
            blooms.shaded(1.0 - offset.abs()),
        );
    }
}

fn balcony(kit: &mut Kit, blooms: Paint) {
    let (half, depth, rail) = (0.205, 0.165, BALCONY_FLOOR + 0.15);
    kit.block([0.0, BALCONY_FLOOR - 0.035, depth / 2.0], [2.0 * half + 0.03, 0.035, depth + 0.03], TRIM);
    let corners =
        [vec3(-half, rail, 0.0), vec3(-half, rail, depth), vec3(half, rail, depth), vec3(half, rail, 0.0)];
    for pair in corners.windows(2) {
        kit.bar(pair[0], pair[1], 0.018, IRON);
    }
    for post in 0..6_u8 {
        kit.block([half * (f32::from(post) / 2.5 - 1.0), BALCONY_FLOOR, depth], [0.012, 0.15, 0.012], IRON);
    }
    for x in [-half, half] {
        [0.055, 0.11].into_iter().for_each(|z| kit.block([x, BALCONY_FLOOR, z], [0.012, 0.15, 0.012], IRON));
        kit.ball([x * 0.9, rail - 0.01, depth], [0.055, 0.05, 0.045], blooms);
    }
}
