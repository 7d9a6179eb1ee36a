use super::check;
use crate::glam::{Vec3, vec3};
use crate::{Counts, Error, Shape, ShapeWriter};

const GOLDEN: f32 = 1.618_034;

/// The five regular solids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PlatonicSolid {
    /// Four triangles, with corners toward (1, 1, 1) and alternate corners of the cube.
    Tetrahedron,
    /// Six squares, facing along the axes.
    Cube,
    /// Eight triangles, with corners on the axes.
    Octahedron,
    /// Twelve pentagons, with an edge crossing each axis.
    Dodecahedron,
    /// Twenty triangles, with an edge crossing each axis.
    Icosahedron,
}

impl PlatonicSolid {
    fn corners(self) -> Vec<Vec3> {
        let seeds: &[Vec3] = match self {
            Self::Tetrahedron | Self::Cube => &[Vec3::ONE],
            Self::Octahedron => &[Vec3::X],
            Self::Dodecahedron => &[Vec3::ONE, vec3(0.0, GOLDEN, 1.0 / GOLDEN)],
            Self::Icosahedron => &[vec3(0.0, 1.0, GOLDEN)],
        };
        // Every cyclic shift of the axes, with every choice of signs.
        let mut corners = Vec::new();
        for seed in seeds {
            for (shift, signs) in (0..24).map(|i| (i / 8, i % 8)) {
                let part =
                    |axis: usize| seed[(axis + shift) % 3] * if signs >> axis & 1 == 1 { -1.0 } else { 1.0 };
                let corner = vec3(part(0), part(1), part(2)).normalize() + 0.0;
                if !corners.contains(&corner) && (self != Self::Tetrahedron || corner.element_product() > 0.0)
                {
                    corners.push(corner);
                }
            }
        }
        corners
    }

    /// The solid with a corner opposite each face, then the number of faces and of sides to a face.
    fn faces(self) -> (Self, u64, u64) {
        match self {
            Self::Tetrahedron => (Self::Tetrahedron, 4, 3),
            Self::Cube => (Self::Octahedron, 6, 4),
            Self::Octahedron => (Self::Cube, 8, 3),
            Self::Dodecahedron => (Self::Icosahedron, 12, 5),
            Self::Icosahedron => (Self::Dodecahedron, 20, 3),
        }
    }
}

parameters! {
    /// A regular solid with flat faces.
    #[derive(Copy)]
    Platonic {
        /// Which solid.
        solid: PlatonicSolid = PlatonicSolid::Icosahedron,
        /// The distance from the origin to each corner.
        radius: f32 = 0.5,
    }
}

impl Platonic {
    /// A solid whose corners lie on a sphere of this radius.
    pub fn new(solid: PlatonicSolid, radius: f32) -> Self {
        Self { solid, radius }
    }
}

impl Shape for Platonic {
    fn counts(&self) -> Result<Counts, Error> {
        check::length("radius", self.radius)?;
        let (_, faces, sides) = self.solid.faces();
        Counts::new(faces * sides, faces * (sides - 2))
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let corners = self.solid.corners();
        let mut face = Vec::new();
        for normal in self.solid.faces().0.corners().into_iter().map(|corner| -corner) {
            let reach = corners.iter().fold(0.0, |most, corner| corner.dot(normal).max(most));
            face.clear();
            face.extend(corners.iter().filter(|corner| corner.dot(normal) > reach - 1e-3));
            // Seen from the first corner, the rest lie within a half turn, so they sort by which is further left.
            for i in 1..face.len() {
                for j in i + 1..face.len() {
                    if crate::polygon::triangle_vector([face[0], face[i], face[j]]).dot(normal.as_dvec3())
                        < 0.0
                    {
                        face.swap(i, j);
                    }
                }
            }
            face.iter_mut().for_each(|corner| *corner *= self.radius);
            out.face(&face);
        }
        Ok(())
    }
}
