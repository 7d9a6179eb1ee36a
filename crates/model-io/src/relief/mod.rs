//! A town as one solid for a 3D printer.
//!
//! The game's models are open, overlapping sheets, which no slicer can fill. So the town is measured from
//! above and rebuilt as a relief on a plate. That is watertight by construction, and needs no supports.

mod heights;
mod surface;

use heights::Heights;
use mesh::glam::{Vec3, vec3};
use mesh::{Error, Mesh, Model};

/// Slicers take STL's units as millimetres.
const MILLIMETRES_TO_A_CELL: f32 = 10.0;
/// The plate's thickness under the sea's surface, in millimetres.
const PLATE: f32 = 3.0;

/// The solid, with Z up, standing on z = 0.
pub fn for_printing(town: &Model) -> Result<Mesh, Error> {
    let heights = Heights::of(town);
    let last = heights.side - 1;
    let top = |[column, row]: [usize; 2]| {
        let across = vec3(column as f32, (last - row) as f32, 0.0) * heights.step;
        (across + Vec3::Z * heights.at([column, row])) * MILLIMETRES_TO_A_CELL + Vec3::Z * PLATE
    };
    let bottom = |point| top(point).with_z(0.0);
    let middle = bottom([last / 2; 2]);

    let mut corners = Vec::new();
    surface::for_each_triangle(&heights, &mut |triangle| {
        corners.extend(triangle.map(top));
        for (from, to) in [(0, 1), (1, 2), (2, 0)].map(|(from, to)| (triangle[from], triangle[to])) {
            let is_on_rim = (0..2).any(|axis| from[axis] == to[axis] && from[axis] % last == 0);
            if is_on_rim {
                corners.extend([top(to), top(from), bottom(from), top(to), bottom(from), bottom(to)]);
                corners.extend([bottom(to), bottom(from), middle]);
            }
        }
    });
    Mesh::from_soup(&corners)
}

#[cfg(test)]
mod tests {
    use super::*;
    use mesh::glam::Mat4;
    use mesh::shapes::Cuboid;

    fn blocks(blocks: &[(Vec3, Vec3)]) -> Mesh {
        let mut town = Mesh::new();
        for &(size, middle) in blocks {
            town.append_shape(&Cuboid::new(size), &Mat4::from_translation(middle), None).unwrap();
        }
        for_printing(&town.into()).unwrap()
    }

    #[test]
    fn overlapping_blocks_become_one_solid_of_their_joint_volume() {
        // A terrace of 4×4×1, a tower that rises 2 above it at the back right, and a mast too thin to print.
        let solid = blocks(&[
            (vec3(4.0, 2.0, 4.0), Vec3::ZERO),
            (vec3(1.0, 3.0, 1.0), vec3(1.0, 1.5, -1.0)),
            (vec3(0.03, 9.0, 0.03), Vec3::ZERO),
        ]);
        let (topology, size) = (solid.topology(), solid.bounds().unwrap().size());
        assert!(topology.is_watertight() && topology.components == 1 && topology.euler_number() == 2);
        assert_eq!(size.z, PLATE + 30.0);
        let above_plate = solid.volume() - f64::from(size.x * size.y * PLATE);
        assert!((above_plate / 18_000.0 - 1.0).abs() < 0.02, "{above_plate}");
        let peak = solid.positions().iter().find(|point| point.z == size.z).unwrap();
        assert!(peak.x > size.x / 2.0 && peak.y > size.y / 2.0, "it is not mirrored");
    }

    #[test]
    fn an_empty_sea_is_a_plate() {
        let plate = blocks(&[]);
        assert!(plate.topology().is_watertight() && plate.volume() > 0.0);
    }
}
