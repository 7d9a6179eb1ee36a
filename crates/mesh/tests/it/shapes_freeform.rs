//! Shapes made from the caller's own points, over random input.

use crate::support::*;
use mesh::glam::{Vec2, Vec3, vec2, vec3};
use mesh::shapes::*;
use proptest::collection::vec;
use proptest::prelude::*;
use std::f32::consts::{PI, TAU};

/// A loop round `centre` with these radii at even angles.
fn star(centre: Vec2, radii: &[f32]) -> Vec<Vec2> {
    let angle = |i: usize| TAU * i as f32 / radii.len() as f32;
    radii.iter().enumerate().map(|(i, &radius)| centre + Vec2::from_angle(angle(i)) * radius).collect()
}

fn area_and_perimeter(points: &[Vec2]) -> (f32, f32) {
    let edges = points.iter().zip(points.iter().cycle().skip(1));
    (
        edges.clone().map(|(a, b)| a.perp_dot(*b)).sum::<f32>().abs() / 2.0,
        edges.map(|(a, b)| a.distance(*b)).sum(),
    )
}

#[track_caller]
fn check_extrusion(outline: Vec<Vec2>, holes: Vec<Vec<Vec2>>, depth: f32) {
    let (mut area, mut perimeter) = area_and_perimeter(&outline);
    for (hole_area, hole_perimeter) in holes.iter().map(|hole| area_and_perimeter(hole)) {
        (area, perimeter) = (area - hole_area, perimeter + hole_perimeter);
    }
    let face_euler = 1 - holes.len() as i64;
    let shape = Extrusion::new(outline, depth).holes(holes);
    assert_measures(&solid(&shape, 2 * face_euler), 2.0 * area + perimeter * depth, area * depth);
    assert_near(sheet(&shape.depth(0.0), face_euler).area(), area, 1e-4);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn extrusion_of_concave_loops(
        radii in vec(5.0_f32..12.0, 6..120),
        holes in vec(vec(0.2_f32..0.9, 3..9), 0..=3),
        reversed: bool,
        depth in length(),
    ) {
        let mut outline = star(Vec2::ZERO, &radii);
        if reversed {
            outline.reverse();
        }
        let holes = holes.iter().zip([-2.0, 0.0, 2.0]).map(|(radii, x)| star(vec2(x, 0.0), radii));
        check_extrusion(outline, holes.collect(), depth);
    }

    /// Corners that line up are where ear clipping leaves cracks.
    #[test]
    fn extrusion_of_a_wall_with_windows_and_battlements(
        windows in vec(any::<bool>(), 24),
        tops in vec(9..12_u8, 13),
        unit in prop_oneof![Just(1.0), 0.1_f32..3.0],
    ) {
        let at = |x: usize, y: usize| vec2(x as f32, y as f32) * unit;
        let mut outline = vec![at(13, 0), at(6, 0), at(0, 0)];
        outline.extend(tops.iter().enumerate().flat_map(|(x, &y)| [at(x, y.into()), at(x + 1, y.into())]));
        let window = |x, y| vec![at(x, y), at(x + 1, y), at(x + 1, y + 1), at(x, y + 1)];
        let holes = (0..24).filter(|&i| windows[i]).map(|i| window(1 + 2 * (i % 6), 1 + 2 * (i / 6)));
        check_extrusion(outline, holes.collect(), 0.5);
    }

    #[test]
    fn terrain(levels in vec(0..5_u8, 30), columns in prop::sample::select(vec![1, 5, 6, 30]), w in length(), d in length()) {
        let heights: Vec<f32> = levels.iter().map(|&level| f32::from(level) * 0.3).collect();
        let shape = Terrain::new(heights.clone(), columns as u32).cell_size(vec2(w, d));
        let mesh = build(&shape);
        // Cells that touch only at a corner put four faces on an edge, but there is never a crack.
        let edges = directed_edges(&mesh);
        assert!(edges.iter().all(|(&[a, b], uses)| edges.get(&[b, a]) == Some(uses)));

        // Any hidden face would add to the area.
        let rows = 30 / columns;
        let height = |x: i32, z: i32| if (0..columns).contains(&x) && (0..rows).contains(&z) { heights[(z * columns + x) as usize] } else { 0.0 };
        let cells = (0..=columns).flat_map(|x| (0..=rows).map(move |z| (x, z)));
        let walls: f32 = cells.map(|(x, z)| (height(x, z) - height(x - 1, z)).abs() * d + (height(x, z) - height(x, z - 1)).abs() * w).sum();
        let tops = levels.iter().filter(|&&level| level > 0).count() as f32 * w * d;
        assert_measures(&mesh, walls + 2.0 * tops, heights.iter().sum::<f32>() * w * d);
        assert_near(build(&shape.bottom(false)).area(), walls + tops, 1e-4);
    }
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn terrain_that_slopes_one_way_is_a_ball(across in vec(0..3_u8, 5), along in vec(0..3_u8, 4)) {
        let rise = |steps: &[u8]| steps.iter().map(|&step| f32::from(step)).sum::<f32>();
        let heights: Vec<f32> = (0..20).map(|i| 1.0 + rise(&across[..i % 5]) + rise(&along[..i / 5])).collect();
        solid(&Terrain::new(heights, 5), 2);
    }

    #[test]
    fn lathe_from_axis_to_axis(radii in vec(0.2_f32..3.0, 2..12), segments in 3..20_u32, crease in 0.0_f32..1.0, reversed: bool) {
        let top = (radii.len() - 1) as f32;
        let side = radii.iter().enumerate().map(|(i, &radius)| vec2(radius, i as f32));
        let mut profile: Vec<Vec2> = [Vec2::ZERO].into_iter().chain(side).chain([vec2(0.0, top)]).collect();
        let frusta = profile.windows(2).map(|pair| (pair[0], pair[1]));
        let area = frusta.clone().map(|(a, b)| PI * (a.x + b.x) * a.distance(b)).sum();
        let volume = frusta.map(|(a, b)| PI * (a.x * a.x + a.x * b.x + b.x * b.x) * (b.y - a.y) / 3.0).sum();
        if reversed {
            profile.reverse();
        }
        let lathe = Lathe::new(profile.clone()).crease_angle(crease);
        solid(&lathe.clone().segments(segments), 2);
        assert_converges(|n| lathe.clone().segments(n), area, volume);
        sheet(&lathe.profile(profile[1..profile.len() - 1].to_vec()).segments(segments), 0);
    }

    #[test]
    fn lathe_of_a_loop(radii in vec(0.5_f32..1.0, 3..24), segments in 3..20_u32) {
        let mut profile = star(vec2(3.0, 1.0), &radii);
        profile.push(profile[0]);
        solid(&Lathe::new(profile).segments(segments), 0);
    }

    /// A mitre takes from the inside of a bend what it adds outside, so the cylinder's formulas hold.
    #[test]
    fn open_tube(wobbles in vec(point(0.5), 2..10), r in 0.01_f32..0.2, sides in 4..16_u32) {
        let path: Vec<Vec3> = wobbles.iter().enumerate().map(|(i, wobble)| *wobble + Vec3::X * 2.0 * i as f32).collect();
        let length: f32 = path.windows(2).map(|pair| pair[0].distance(pair[1])).sum();
        let tube = Tube::new(path, r).sides(sides);
        solid(&tube, 2);
        sheet(&tube.clone().caps(false), 0);
        assert_converges(|n| tube.clone().sides(n), TAU * r * (length + r), PI * r * r * length);
    }

    #[test]
    fn knotted_tube(points in 40..90_u32, r in 0.05_f32..0.3, sides in 3..12_u32, repeats_first: bool) {
        let trefoil = |t: f32| vec3(t.sin() + 2.0 * (2.0 * t).sin(), t.cos() - 2.0 * (2.0 * t).cos(), (3.0 * t).sin());
        let path: Vec<Vec3> = (0..=points).map(|i| trefoil(TAU * (i % points) as f32 / points as f32)).collect();
        let length: f32 = path.windows(2).map(|pair| pair[0].distance(pair[1])).sum();
        let tube = Tube::new(&path[..points as usize + usize::from(repeats_first)], r).looped(true);
        solid(&tube.clone().sides(sides), 0);
        assert_converges(|n| tube.clone().sides(n), TAU * r * length, PI * r * r * length);
    }

    #[test]
    fn parametric(r in length(), columns in 4..20_u32, rows in 4..20_u32) {
        let round = |u: f32, radius: f32, y: f32| vec3(radius * (TAU * u).sin(), y, radius * (TAU * u).cos());
        let ball = Parametric::new(|u, v| round(u, r * (PI * v).sin(), -r * (PI * v).cos())).wrap_u(true).poles([true; 2]);
        solid(&ball.columns(columns).rows(rows), 2);
        assert_converges(|n| ball.columns(n).rows(n), 4.0 * PI * r * r, 4.0 / 3.0 * PI * r.powi(3));
        let ring = Parametric::new(|u, v| round(u, r * (3.0 + (TAU * v).cos()), r * (TAU * v).sin())).wrap_u(true).wrap_v(true);
        solid(&ring.columns(columns).rows(rows), 0);
        assert_converges(|n| ring.columns(n).rows(n), 3.0 * TAU * TAU * r * r, 3.0 * TAU * PI * r.powi(3));
        sheet(&Parametric::default().columns(columns).rows(rows), 1);
    }
}
