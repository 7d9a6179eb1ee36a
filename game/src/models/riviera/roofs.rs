//! Tiled roofs that join up into hips, ridges and valleys, a quarter of a cell at a time.

use projmath::glam::{Vec3, vec3};
use rules::{Cell, Side};

use super::homes::WALL;
use super::palette::{IRON, PAVING, ROOFS, TERRACOTTA};
use crate::basics::scatter;
use crate::models::paint::Material;
use crate::models::plot::Home;
use crate::models::{Kit, Paint, choose};

/// Low enough to pass under the windows of the storey above.
const RIDGE: f32 = 0.26;
const EAVES: f32 = 0.485;
const THICKNESS: f32 = 0.03;

pub fn build(kit: &mut Kit, home: &Home, cell: Cell, plaster: Paint) {
    let joined = |side: Side| home.roof_sides[side as usize];
    let gabled = |side: Side| {
        let lone = !home.roof_sides.contains(&true);
        let ends_ridge =
            if lone { side as u8 % 2 == choose(&[0, 1], cell, 20) } else { joined(side.opposite()) };
        let free = [0, 1, 3].into_iter().all(|quarters| !joined(side.turned(quarters)));
        ends_ridge && free && scatter(cell.x, cell.z, 21) < 0.6
    };
    let raised = |side: Side| joined(side) || gabled(side);
    let tiles = choose(&ROOFS, cell, 22);
    let capping = tiles.of(Material::Plain).shaded(1.08);
    for side in Side::ALL {
        // The quarter between this side, in front, and the next one clockwise, on the left.
        let next = side.turned(1);
        let [z, x] = [side, next].map(|side| if joined(side) { 0.5 } else { EAVES });
        let height = |up: bool| if up { RIDGE } else { THICKNESS };
        let enclosed = joined(side) && joined(next) && home.roof_corners[side as usize];
        let peak = Vec3::Y * RIDGE;
        let (front, left) = (vec3(0.0, height(raised(side)), z), vec3(-x, height(raised(next)), 0.0));
        let corner = vec3(-x, height(enclosed), z);
        kit.facing(side, |kit| {
            // Where four roofs meet there is a terrace.
            let paint = if enclosed { PAVING } else { tiles };
            kit.face(&[peak, corner, front], paint);
            kit.face(&[peak, left, corner], paint);
            for (from, to, free) in [(corner, front, !joined(side)), (left, corner, !joined(next))] {
                if free {
                    kit.face(
                        &[from, from - Vec3::Y * THICKNESS, to - Vec3::Y * THICKNESS, to],
                        capping.shaded(0.8),
                    );
                }
            }
            if raised(side) {
                kit.bar(peak, front, 0.042, capping);
            } else if !raised(next) {
                kit.bar(peak, corner, 0.034, capping);
            }
            if gabled(side) {
                kit.face(
                    &[
                        vec3(-WALL, 0.0, WALL),
                        vec3(WALL, 0.0, WALL),
                        vec3(WALL, 0.05, WALL),
                        vec3(0.0, RIDGE - 0.01, WALL),
                        vec3(-WALL, 0.05, WALL),
                    ],
                    plaster,
                );
                kit.arch([0.0, 0.04, WALL + 0.005], [0.07, 0.1], IRON);
            }
        });
    }
    if scatter(cell.x, cell.z, 23) < 0.5 {
        let [x, z] = [24, 25].map(|salt| choose(&[-0.19, 0.19], cell, salt));
        kit.block([x, 0.08, z], [0.1, 0.23, 0.1], plaster);
        kit.block([x, 0.31, z], [0.135, 0.03, 0.135], TERRACOTTA);
        kit.block([x, 0.34, z], [0.06, 0.004, 0.06], IRON);
    }
}
