//! The island generator.

use super::Terrain;
use crate::random::Random;

pub(crate) fn generate(size: i32, random: &mut Random) -> Terrain {
    let mut terrain = Terrain::sea(size, size);
    let (x, z) = (random.between(-2, 2), random.between(-2, 2));
    let radius = (size - 3) * (size - 3);
    for cell in terrain.cells() {
        let (dx, dz) = (2 * cell.x + 1 - size, 2 * cell.z + 1 - size);
        let summit = (dx - x) * (dx - x) + (dz - z) * (dz - z);
        if dx * dx + dz * dz <= radius {
            terrain.set(cell, 1 + u8::from(summit * 2 < radius) + u8::from(summit * 7 < radius));
        }
    }
    terrain
}
