//! Terraces with rounded corners, layered cliffs and beaches, and what grows on them.
//!
//! Each level's rim is pushed in and out by amounts that depend only on the place, so the cliffs of
//! neighbouring cells meet without knowing of each other.

use projmath::glam::{Vec2, Vec3, vec2, vec3};
use rules::Side;

use super::palette::{BLOOMS, GRASS, LEAVES, ROCK, SAND, STONE, TRIM};
use crate::basics::scatter;
use crate::models::paint::Material;
use crate::models::plot::Plot;
use crate::models::{Kit, cell_center, choose, level_y};

/// A rim's cross-section from the top down: depth, how far it stands out, and how much that varies.
type Profile = [[f32; 3]];
const CLIFF: &Profile = &[
    [0.0, 0.03, 0.04],
    [0.035, 0.07, 0.04],
    [0.11, 0.065, 0.04],
    [0.12, 0.02, 0.03],
    [0.33, 0.05, 0.06],
    [0.36, 0.02, 0.04],
    [0.54, 0.07, 0.06],
    [0.77, 0.06, 0.04],
];
const BEACH: &Profile = &[
    [0.0, 0.03, 0.07],
    [0.035, 0.08, 0.07],
    [0.11, 0.09, 0.07],
    [0.12, 0.06, 0.06],
    [0.26, 0.11, 0.09],
    [0.29, 0.17, 0.1],
    [0.36, 0.25, 0.12],
];
/// The bands of a profile that the turf hangs over.
const TURF: usize = 2;

/// A place on a rim, and which way is out.
#[derive(Clone, Copy)]
struct RimPoint {
    place: Vec2,
    outward: Vec2,
    /// Added to the profile: negative rounds a headland off, positive fills a nook.
    rounding: f32,
}

impl RimPoint {
    fn at(self, level: u8, ring: usize) -> Vec3 {
        let [depth, offset, variation] = if level == 1 { BEACH } else { CLIFF }[ring];
        let wander = |salt: usize| {
            scatter(
                (self.place.x * 4.0) as i32,
                (self.place.y * 4.0) as i32,
                i32::from(level) * 64 + salt as i32,
            ) - 0.5
        };
        let place = self.place + self.outward * (offset + self.rounding + variation * wander(ring.max(TURF)));
        let sag = if ring < TURF { 0.0 } else { 0.06 * wander(32 + ring / 2) };
        vec3(place.x, level_y(level) - depth + sag * f32::from(u8::from(depth < 0.35 || level > 1)), place.y)
    }
}

/// The corner of the cell in the direction (`x`, `z`), as the land of `level` shapes it.
fn corner(plot: &Plot, level: u8, x: i32, z: i32) -> RimPoint {
    let diagonal = vec2(x as f32, z as f32);
    let open = [(x, 0), (0, z), (x, z)].map(|(x, z)| plot.ground(x, z) < level);
    let (outward, rounding) = match open {
        [true, true, _] => (diagonal, -0.095),
        [true, false, true] => (diagonal * Vec2::X, 0.0),
        [false, true, true] => (diagonal * Vec2::Y, 0.0),
        [true, false, false] => (diagonal * vec2(1.0, -1.0), 0.05),
        [false, true, false] => (diagonal * vec2(-1.0, 1.0), 0.05),
        [false, false, true] => (diagonal, 0.05),
        [false, false, false] => (Vec2::ZERO, 0.0),
    };
    RimPoint {
        place: vec2(plot.cell.x as f32, plot.cell.z as f32) + (diagonal + 1.0) / 2.0,
        outward,
        rounding,
    }
}

pub fn build(kit: &mut Kit, plot: &Plot) {
    let (ground, lowest) = (plot.ground(0, 0), plot.land.as_flattened().iter().copied().min().unwrap_or(0));
    for level in lowest.max(1)..=ground {
        layer(kit, plot, level);
    }
    if plot.building.is_none() {
        kit.at(
            cell_center(plot.cell, ground),
            |kit| if ground > 0 { scrub(kit, plot) } else { skerry(kit, plot) },
        );
    }
}

/// One level's top, and its cliff wherever the next cell is lower.
fn layer(kit: &mut Kit, plot: &Plot, level: u8) {
    let (cell, topmost) = (plot.cell, level == plot.ground(0, 0));
    let grass = GRASS[usize::from(level - 1)].shaded(0.99 + 0.02 * scatter(cell.x, cell.z, 1));
    for side in Side::ALL {
        let (x, z) = side.step();
        // From left to right as seen from outside.
        let (left, right) = (corner(plot, level, x - z, z + x), corner(plot, level, x + z, z - x));
        let mut rim = vec![left, right];
        if plot.ground(x, z) < level {
            let between = |t: f32| RimPoint {
                place: left.place.lerp(right.place, t),
                outward: vec2(x as f32, z as f32),
                rounding: 0.0,
            };
            rim.splice(1..1, [0.25, 0.5, 0.75].map(between));
        }
        for pair in rim.windows(2) {
            kit.face(&[cell_center(cell, level), pair[0].at(level, 0), pair[1].at(level, 0)], grass);
            let bands = if rim.len() == 2 {
                0
            } else if level == 1 {
                BEACH.len() - 1
            } else {
                CLIFF.len() - 1
            };
            for band in 0..bands {
                let paint = match band {
                    0..TURF | 4.. if level == 1 => SAND,
                    0..TURF if topmost => grass.shaded(0.93),
                    _ => ROCK[(band + usize::from(level)) % ROCK.len()],
                };
                let corners = [(0, band), (0, band + 1), (1, band + 1), (1, band)];
                kit.warped(corners.map(|(end, ring)| pair[end].at(level, ring)), paint);
            }
        }
    }
}

/// Shrubs, flowers and stones, all far lower than a window.
fn scrub(kit: &mut Kit, plot: &Plot) {
    let cell = plot.cell;
    let sandy = plot.ground(0, 0) == 1 && plot.land.as_flattened().contains(&0);
    for item in 0..3 {
        let chance = |salt: i32| scatter(cell.x, cell.z, 100 + 10 * item + salt);
        let [x, z] = (Vec2::from_angle(2.1 * item as f32 + 6.0 * scatter(cell.x, cell.z, 2))
            * (0.2 + 0.18 * chance(1)))
        .to_array();
        let size = 0.07 + 0.05 * chance(2);
        match chance(0) {
            ..0.07 => {
                kit.ball([x, 0.01, z], [0.064, 0.05, 0.055], STONE);
                kit.ball([x + 0.07, 0.0, z + 0.04], [0.04, 0.03, 0.04], STONE.shaded(0.9));
            }
            roll if roll < if sandy { 0.13 } else { 0.28 } => {
                let leaves = choose(&LEAVES, cell, item);
                kit.ball([x, 0.04, z], [size, size * 0.85, size], leaves);
                kit.ball([x * 0.8 + 0.08, 0.02, z * 0.8 - 0.04], [0.07, 0.06, 0.07], leaves.shaded(1.15));
            }
            ..0.42 if !sandy => {
                let petals = choose(&[TRIM, BLOOMS[2], TRIM, BLOOMS[1]], cell, item);
                for [dx, dz] in [[0.0, 0.0], [0.08, 0.03], [0.02, -0.08]] {
                    kit.ball([x + dx, 0.015, z + dz], [0.018; 3], petals);
                }
            }
            _ => {}
        }
    }
}

/// Now and then, rocks awash beside the shore.
fn skerry(kit: &mut Kit, plot: &Plot) {
    let shore = Side::ALL.into_iter().find(|side| plot.ground(side.step().0, side.step().1) > 0);
    let roll = scatter(plot.cell.x, plot.cell.z, 3);
    if let Some(side) = shore.filter(|_| roll < 0.22) {
        kit.facing(side, |kit| {
            kit.ball([roll * 2.0 - 0.25, 0.0, 0.17], [0.13, 0.1, 0.11], STONE.of(Material::Rock));
            kit.ball(
                [roll * 2.0 - 0.1, 0.0, 0.08],
                [0.075, 0.065, 0.07],
                STONE.shaded(0.9).of(Material::Rock),
            );
        });
    }
}
