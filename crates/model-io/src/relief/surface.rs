//! Covering a grid of heights with few triangles and no cracks: a right-triangulated irregular network
//! (Evans, Kirkpatrick and Townsend, 2001).

use super::heights::Heights;

/// How far the surface may stray, in cells. Printed, this is 0.1 mm.
const TOLERANCE: f32 = 0.01;

/// The two ends of the long side, and then the right angle.
type Triangle = [[usize; 2]; 3];

/// The middle of the long side and the two halves, unless the triangle is as small as the grid.
fn split([a, b, apex]: Triangle) -> Option<([usize; 2], [Triangle; 2])> {
    let middle = [a[0].midpoint(b[0]), a[1].midpoint(b[1])];
    (a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])) > 1)
        .then_some((middle, [[apex, a, middle], [b, apex, middle]]))
}

/// Visits a triangle, and its halves for as long as `visit` returns true. It is given the depth too.
fn descend(triangle: Triangle, depth: u32, visit: &mut dyn FnMut(Triangle, u32) -> bool) {
    if visit(triangle, depth) {
        split(triangle)
            .into_iter()
            .flat_map(|(_, halves)| halves)
            .for_each(|half| descend(half, depth + 1, visit));
    }
}

/// Each triangle is counter-clockwise when the first row is at the top.
pub fn for_each_triangle(heights: &Heights, emit: &mut dyn FnMut(Triangle)) {
    let last = heights.side - 1;
    let roots = [[[last, last], [0, 0], [0, last]], [[0, 0], [last, last], [last, 0]]];
    let index = |[column, row]: [usize; 2]| row * heights.side + column;

    // The two triangles on a long side share its middle's flag, so they split together. Going from the
    // smallest up lets a split force those of all the triangles that it needs.
    let mut must_split = vec![false; heights.side.pow(2)];
    for level in (0..2 * last.ilog2()).rev() {
        let mut flag = |triangle: Triangle, depth: u32| {
            if let Some((middle, halves)) = split(triangle).filter(|_| depth == level) {
                let error = heights.at(triangle[0]).midpoint(heights.at(triangle[1])) - heights.at(middle);
                let half_splits =
                    halves.into_iter().filter_map(split).any(|(middle, _)| must_split[index(middle)]);
                must_split[index(middle)] |= half_splits || error.abs() > TOLERANCE;
            }
            depth < level
        };
        roots.into_iter().for_each(|root| descend(root, 0, &mut flag));
    }

    let mut visit = |triangle: Triangle, _| {
        let splits = split(triangle).is_some_and(|(middle, _)| must_split[index(middle)]);
        if !splits {
            emit(triangle);
        }
        splits
    };
    roots.into_iter().for_each(|root| descend(root, 0, &mut visit));
}
