//! Moves crowded points apart, each as little as it can.

use std::f32::consts::TAU;

use projmath::glam::Vec2;

use crate::basics::Rect;

const ROUNDS: usize = 24;
/// How far to look for a free place, in gaps.
const FARTHEST: u8 = 6;

/// Places for `points` inside `bounds`, no two nearer than `gap`. Each point has a weight, and the lighter
/// of two gives way more. A point that finds no room gets none.
pub fn spread(points: &[(Vec2, f32)], gap: f32, bounds: Rect) -> Vec<Option<Vec2>> {
    let inside = |point: Vec2| bounds.nearest_to(point);
    let mut places: Vec<Vec2> = points.iter().map(|&(point, _)| inside(point)).collect();
    let pairs = (0..places.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
    let neighbours: Vec<_> =
        pairs.filter(|&(a, b)| places[a].distance_squared(places[b]) < 6.0 * gap * gap).collect();
    for _ in 0..ROUNDS {
        let mut crowded = false;
        for &(a, b) in &neighbours {
            let between = places[a] - places[b];
            if between.length_squared() < gap * gap {
                // Cells hide one another up and down the picture, so the room is to the sides.
                let way = (between + Vec2::X * 0.15 * gap * between.x.signum()).normalize_or(Vec2::X);
                let push = way * (1.04 * gap - between.length()) / (points[a].1 + points[b].1);
                (places[a], places[b]) =
                    (inside(places[a] + push * points[b].1), inside(places[b] - push * points[a].1));
                crowded = true;
            }
        }
        if !crowded {
            break;
        }
    }
    settle(&places, gap, inside)
}

/// Pushing may not converge, so whatever still crowds an earlier point takes the nearest free place.
fn settle(wanted: &[Vec2], gap: f32, inside: impl Fn(Vec2) -> Vec2) -> Vec<Option<Vec2>> {
    let ring = |ring: u8| {
        (0..6 * ring.min(4)).map(move |step| {
            Vec2::from_angle(TAU * f32::from(step) / f32::from(6 * ring.min(4))) * gap * f32::from(ring) / 4.0
        })
    };
    let mut places: Vec<Option<Vec2>> = Vec::with_capacity(wanted.len());
    for &point in wanted {
        let mut tries = [Vec2::ZERO]
            .into_iter()
            .chain((1..=4 * FARTHEST).flat_map(ring))
            .map(|offset| inside(point + offset));
        let free = tries
            .find(|place| places.iter().flatten().all(|other| other.distance_squared(*place) >= gap * gap));
        places.push(free);
    }
    places
}

#[cfg(test)]
mod tests {
    use projmath::glam::vec2;

    use super::*;
    use crate::basics::scatter;

    const BOUNDS: Rect = Rect::new(0.0, 0.0, 300.0, 200.0);

    #[test]
    fn crowds_end_up_apart_and_inside() {
        for seed in 0..30 {
            let point = |n| {
                (vec2(scatter(seed, n / 2, 0) * 320.0, scatter(seed, n / 2, 1) * 120.0), 1.0 + (n % 2) as f32)
            };
            let places: Vec<Vec2> =
                spread(&(0..50).map(point).collect::<Vec<_>>(), 22.0, BOUNDS).into_iter().flatten().collect();
            assert_eq!(places.len(), 50);
            for (index, place) in places.iter().enumerate() {
                assert!(BOUNDS.inset(-0.01).contains(*place));
                assert!(places[..index].iter().all(|other| other.distance(*place) >= 21.99));
            }
        }
    }

    #[test]
    fn points_with_room_stay_where_they_are() {
        let points = [vec2(10.0, 10.0), vec2(33.0, 10.0)];
        assert_eq!(spread(&points.map(|point| (point, 1.0)), 22.0, BOUNDS), points.map(Some));
    }
}
