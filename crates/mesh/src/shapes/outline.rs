//! A polygon with holes: cleaned, checked and cut into triangles that meet edge to edge.

use super::check;
use crate::Error;
use crate::error::require;
use crate::glam::{DVec2, Vec2};
use crate::ops::{classify, next_corner};

/// Ear clipping and the crossing check are quadratic at worst, and this keeps the worst to seconds.
const MAX_POINTS: usize = 1 << 15;

/// Twice the signed area of a triangle: positive if it turns left.
fn turn(a: DVec2, b: DVec2, c: DVec2) -> f64 {
    (b - a).perp_dot(c - a)
}

pub(super) struct Outline {
    /// The outer loop counter-clockwise, then each hole clockwise.
    pub points: Vec<DVec2>,
    /// Where each loop starts in `points`, and then where the last one ends.
    pub starts: Vec<u32>,
}

impl Outline {
    pub fn new(outer: &[Vec2], holes: &[Vec<Vec2>]) -> Result<Self, Error> {
        let total = outer.len() + holes.iter().map(Vec::len).sum::<usize>();
        require(total <= MAX_POINTS, "outline", "have at most 32768 points, with its holes")?;
        let mut outline = Self { points: Vec::with_capacity(total), starts: vec![0] };
        outline.add_loop("outline", outer, true)?;
        holes.iter().try_for_each(|hole| outline.add_loop("holes", hole, false))?;
        require(!outline.has_crossing(), "outline", "not cross or touch itself or its holes")?;
        for (i, hole) in outline.loops().enumerate().skip(1) {
            let misplaced =
                outline.loops().enumerate().any(|(j, other)| i != j && encloses(other, hole[0]) != (j == 0));
            require(!misplaced, "holes", "lie inside the outline and outside each other")?;
        }
        Ok(outline)
    }

    pub fn loops(&self) -> impl Iterator<Item = &[DVec2]> {
        self.starts.windows(2).map(|range| &self.points[range[0] as usize..range[1] as usize])
    }

    /// Adds a loop without its repeated points and those in the middle of a straight run.
    fn add_loop(&mut self, name: &'static str, given: &[Vec2], counter_clockwise: bool) -> Result<(), Error> {
        check::coordinates(name, bytemuck::cast_slice(given))?;
        let given: Vec<DVec2> =
            crate::polygon::without_repeats(given).iter().map(|point| point.as_dvec2() + 0.0).collect();
        let (start, count) = (self.points.len(), given.len());
        self.points.extend((0..count).filter_map(|i| {
            let (before, here, after) = (given[(i + count - 1) % count], given[i], given[(i + 1) % count]);
            (turn(before, here, after) != 0.0 || (here - before).dot(after - here) < 0.0).then_some(here)
        }));
        let kept = &mut self.points[start..];
        let area: f64 = kept.windows(2).map(|pair| turn(kept[0], pair[0], pair[1])).sum();
        require(area != 0.0, name, "enclose an area")?;
        if (area > 0.0) != counter_clockwise {
            kept.reverse();
        }
        self.starts.push(self.points.len() as u32);
        Ok(())
    }

    fn edges(&self) -> impl Iterator<Item = [u32; 2]> {
        let round =
            |start: u32, end: u32| (start..end).map(move |i| [i, if i + 1 == end { start } else { i + 1 }]);
        self.starts.windows(2).flat_map(move |range| round(range[0], range[1]))
    }

    /// Whether two edges that are not neighbours meet. Only edges that overlap in x are compared.
    fn has_crossing(&self) -> bool {
        let ends = |edge: [u32; 2]| edge.map(|i| self.points[i as usize]);
        let left = |edge: [u32; 2]| ends(edge)[0].x.min(ends(edge)[1].x);
        let mut edges: Vec<[u32; 2]> = self.edges().collect();
        edges.sort_unstable_by(|&a, &b| left(a).total_cmp(&left(b)));
        edges.iter().enumerate().any(|(i, &edge)| {
            let [a, b] = ends(edge);
            edges[i + 1..].iter().take_while(|&&other| left(other) <= a.x.max(b.x)).any(|&other| {
                let [c, d] = ends(other);
                c.y.min(d.y) <= a.y.max(b.y)
                    && a.y.min(b.y) <= c.y.max(d.y)
                    && !edge.iter().any(|end| other.contains(end))
                    && turn(a, b, c) * turn(a, b, d) <= 0.0
                    && turn(c, d, a) * turn(c, d, b) <= 0.0
            })
        })
    }

    pub fn triangle_count(&self) -> usize {
        self.points.len() + 2 * (self.starts.len() - 2) - 2
    }

    /// Counter-clockwise triangles that cover the polygon.
    pub fn triangulate(&self) -> Result<Vec<[u32; 3]>, Error> {
        let mut indices = Vec::new();
        let holes = &self.starts[1..self.starts.len() - 1];
        earcut::Earcut::new().earcut(self.points.iter().map(DVec2::to_array), holes, &mut indices);
        let area = |triangle: &[u32; 3]| {
            let [a, b, c] = triangle.map(|i| self.points[i as usize]);
            turn(a, b, c)
        };
        let mut triangles = indices.as_chunks().0.to_vec();
        triangles.retain(|triangle| area(triangle) != 0.0);
        triangles.iter_mut().filter(|triangle| area(triangle) < 0.0).for_each(|triangle| triangle.swap(1, 2));
        if triangles.len() != self.triangle_count() {
            self.split_at_skipped_points(&mut triangles);
        }
        require(
            triangles.len() == self.triangle_count(),
            "outline",
            "not come within rounding error of itself",
        )?;
        Ok(triangles)
    }

    /// Ear clipping runs an edge straight past points that line up, as the corners of a row of windows do.
    /// That would leave cracks, so such edges are cut at each point.
    fn split_at_skipped_points(&self, triangles: &mut Vec<[u32; 3]>) {
        let corners = triangles.as_flattened();
        let mut edges: Vec<[u32; 2]> =
            (0..corners.len()).map(|i| [corners[i], corners[next_corner(i)]]).collect();
        edges.extend(self.edges());
        let classes = classify(edges.len(), |i| [edges[i][0].min(edges[i][1]), edges[i][0].max(edges[i][1])]);
        let mut uses = vec![0_u32; classes.firsts.len()];
        classes.of.iter().for_each(|&class| uses[class as usize] += 1);
        let unmatched = |i: usize| [0, 1, 2].map(|side| uses[classes.of[3 * i + side] as usize] == 1);
        let mut pending: Vec<_> =
            triangles.drain(..).enumerate().map(|(i, triangle)| (triangle, unmatched(i))).collect();
        while let Some((mut triangle, mut open)) = pending.pop() {
            let Some(side) = open.iter().position(|&open| open) else {
                triangles.push(triangle);
                continue;
            };
            triangle.rotate_left(side);
            open.rotate_left(side);
            let [a, b, c] = triangle;
            let (from, to) = (self.points[a as usize], self.points[b as usize]);
            match self.points.iter().position(|&p| turn(from, to, p) == 0.0 && (p - from).dot(to - p) > 0.0) {
                Some(point) => pending.extend([
                    ([a, point as u32, c], [true, false, open[2]]),
                    ([point as u32, b, c], [true, open[1], false]),
                ]),
                None => pending.push((triangle, [false, open[1], open[2]])),
            }
        }
    }
}

fn encloses(polygon: &[DVec2], point: DVec2) -> bool {
    let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let passes_right = |&(&a, &b): &(&DVec2, &DVec2)| {
        (a.y > point.y) != (b.y > point.y) && (turn(a, b, point) > 0.0) == (b.y > a.y)
    };
    edges.filter(passes_right).count() % 2 == 1
}
