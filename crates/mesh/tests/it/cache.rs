use crate::support::*;
use mesh::Mesh;
use mesh::glam::Vec3;
use mesh::shapes::{Disc, Grid, Icosphere, Torus};
use proptest::collection::vec;
use proptest::prelude::*;
use std::collections::VecDeque;

/// A mesh whose vertex `i` is at x = `i`, so that vertices can be told apart after renumbering.
fn numbered(triangles: &[[u32; 3]]) -> Mesh {
    let count = triangles.as_flattened().iter().max().map_or(0, |last| last + 2);
    Mesh::from_indexed((0..count).map(|i| Vec3::X * i as f32).collect(), triangles.as_flattened()).unwrap()
}

fn sorted_triangles(mesh: &Mesh) -> Vec<[u32; 3]> {
    let mut triangles: Vec<_> =
        corners(mesh).iter().map(|points| points.map(|point| point.x as u32)).collect();
    triangles.sort_unstable();
    triangles
}

/// Few vertices give repeated corners, repeated triangles and very busy vertices.
fn tangle() -> impl Strategy<Value = Vec<[u32; 3]>> {
    (1..120_u32).prop_flat_map(|vertices| vec([0..vertices, 0..vertices, 0..vertices], 0..400))
}

#[test]
fn a_hit_does_not_refresh_a_vertex() {
    // With three entries, 3 pushes out 0 although 0 was just used.
    let stats = numbered(&[[0, 1, 2], [0, 2, 3], [0, 3, 2]]).cache_stats(3);
    assert_eq!((stats.transformed, stats.acmr, stats.atvr), (5, 5.0 / 3.0, 1.25));
}

#[test]
fn scrambled_surfaces_come_back_to_a_low_miss_ratio() {
    let surfaces = [
        (build(&Grid::default().columns(64).rows(64)), 0.59),
        (build(&Icosphere::default().subdivisions(4)), 0.63),
        (build(&Torus::default()), 0.63),
        (build(&Disc::default().segments(4096)), 1.07),
    ];
    for (surface, most) in surfaces {
        let count = surface.triangle_count();
        let mut mesh =
            numbered(&(0..count).map(|i| surface.triangles()[i * 1009 % count]).collect::<Vec<_>>());
        assert!(mesh.cache_stats(16).acmr > 2.0);
        mesh.optimize();
        assert!(mesh.cache_stats(16).acmr < most, "{:?}", mesh.cache_stats(16));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_simulator_agrees_with_a_queue(triangles in tangle(), entries in prop_oneof![0..40_usize, Just(usize::MAX)]) {
        let (mut queue, mut misses) = (VecDeque::new(), 0);
        for vertex in triangles.as_flattened() {
            if !queue.contains(&vertex) {
                misses += 1;
                queue.push_front(vertex);
                queue.truncate(entries);
            }
        }
        assert_eq!(numbered(&triangles).cache_stats(entries).transformed, misses);
    }

    #[test]
    fn reordering_keeps_the_oriented_triangles(triangles in tangle()) {
        let original = numbered(&triangles);
        let mut mesh = original.clone();
        mesh.optimize_vertex_cache();
        assert_eq!(sorted_triangles(&mesh), sorted_triangles(&original));
        assert!(mesh.cache_stats(16).transformed <= original.cache_stats(16).transformed);

        let order = corners(&mesh);
        mesh.optimize_vertex_fetch();
        assert_eq!(corners(&mesh), order);
        let seen = mesh.indices().iter().fold(0, |seen, &index| {
            assert!(index <= seen, "vertices are not in order of first use");
            seen.max(index + 1)
        });
        assert_eq!(seen as usize, mesh.vertex_count());
    }
}
