use super::classes::{edge_classes, position_classes};
use super::disjoint_sets::DisjointSets;
use super::next_corner;
use crate::Mesh;
use crate::polygon::triangle_vector;

/// How the triangles of a mesh fit together.
///
/// Vertices at exactly the same position count as one point, so seams in UVs or normals are not holes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Topology {
    /// Distinct positions that faces use.
    pub points: usize,
    /// Distinct edges.
    pub edges: usize,
    /// Triangles with three distinct points. The others are left out of every count.
    pub faces: usize,
    /// Separate pieces.
    pub components: usize,
    /// Edges with an odd number of faces, usually one: the rims of holes.
    pub boundary_edges: usize,
    /// Edges with more than two faces.
    pub non_manifold_edges: usize,
    /// Edges whose faces disagree on which side is the front.
    pub miswound_edges: usize,
}

impl Topology {
    /// Whether there is a surface, and it has no holes.
    pub fn is_closed(&self) -> bool {
        self.faces > 0 && self.boundary_edges == 0
    }

    /// Whether neighbouring faces always agree on which side is the front.
    pub fn is_consistently_wound(&self) -> bool {
        self.miswound_edges == 0
    }

    /// Whether every edge has exactly two faces, and they agree on the front.
    pub fn is_watertight(&self) -> bool {
        self.is_closed() && self.is_consistently_wound() && self.non_manifold_edges == 0
    }

    /// Points − edges + faces: 2 for a sphere, 0 for a torus, 1 for a disc.
    pub fn euler_number(&self) -> i64 {
        self.points as i64 - self.edges as i64 + self.faces as i64
    }
}

impl Mesh {
    /// The summed area of the triangles.
    pub fn area(&self) -> f64 {
        self.triangles
            .iter()
            .fold(0.0, |sum, &triangle| sum + triangle_vector(self.corners(triangle)).length())
            / 2.0
    }

    /// The volume inside a closed mesh. It is negative if the faces wind inward.
    pub fn volume(&self) -> f64 {
        // Measuring from a point of the mesh keeps the precision far from the origin.
        let Some(&first) = self.indices().first() else { return 0.0 };
        let apex = self.positions[first as usize].as_dvec3();
        let corners = self.triangles.iter().map(|&triangle| self.corners(triangle));
        corners.fold(0.0, |sum, corners| sum + triangle_vector(corners).dot(corners[0].as_dvec3() - apex))
            / 6.0
    }

    /// Reports on closedness and winding.
    ///
    /// ```
    /// use mesh::{Shape, shapes::Torus};
    ///
    /// let topology = Torus::default().build()?.topology();
    /// assert!(topology.is_watertight());
    /// assert_eq!(topology.euler_number(), 0);
    /// # Ok::<(), mesh::Error>(())
    /// ```
    pub fn topology(&self) -> Topology {
        let points = position_classes(&self.positions, self.triangle_count());
        let faces = self.triangles.iter().map(|triangle| triangle.map(|vertex| points.of[vertex as usize]));
        let faces: Vec<[u32; 3]> = faces.filter(|[a, b, c]| a != b && b != c && c != a).collect();
        let corners = faces.as_flattened();
        let ends = |corner: usize| (corners[corner], corners[next_corner(corner)]);
        let edges = edge_classes(corners, points.firsts.len());

        let mut used = vec![false; points.firsts.len()];
        let mut pieces = DisjointSets::new(points.firsts.len());
        let mut joins = 0;
        let mut crossings = vec![[0_u32; 2]; edges.firsts.len()];
        for (corner, &edge) in edges.of.iter().enumerate() {
            let (a, b) = ends(corner);
            used[a as usize] = true;
            joins += usize::from(pieces.join(a as usize, b as usize));
            crossings[edge as usize][usize::from(a < b)] += 1;
        }
        let count =
            |test: fn(u32, u32) -> bool| crossings.iter().filter(|&&[up, down]| test(up, down)).count();
        let points = used.iter().filter(|&&used| used).count();
        Topology {
            points,
            edges: crossings.len(),
            faces: faces.len(),
            components: points - joins,
            boundary_edges: count(|up, down| (up + down) % 2 == 1),
            non_manifold_edges: count(|up, down| up + down > 2),
            miswound_edges: count(|up, down| up.abs_diff(down) > 1),
        }
    }
}
