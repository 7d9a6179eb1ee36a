//! Surfaces of revolution about the Y axis.

use crate::ShapeWriter;
use crate::glam::{DVec2, Vec2, Vec3, vec2, vec3};
use std::f64::consts::TAU;

/// The (cosine, sine) at `steps + 1` even steps through `turns` of a full turn, exact on the axes.
pub(super) fn arc(steps: u32, turns: f64) -> impl Iterator<Item = Vec2> {
    let step = DVec2::from_angle(TAU * turns / f64::from(steps));
    let mut direction = DVec2::X;
    (0..=steps).map(move |_| {
        let here = direction;
        direction = step.rotate(direction);
        DVec2::select(here.abs().cmplt(DVec2::splat(1e-8)), DVec2::ZERO, here).as_vec2()
    })
}

/// A point of a profile. In `point` and `normal`, x leads away from the axis and y along it.
#[derive(Clone, Copy)]
pub(super) struct Row {
    pub point: Vec2,
    pub normal: Vec2,
    pub v: f32,
}

/// The directions round the axis, from +Z toward +X, each with its u. The last repeats the first.
pub(super) struct Circle(pub Vec<(Vec2, f32)>);

/// Adding zero turns −0 into +0, so that equal positions are equal bit for bit.
fn place(profile: Vec2, direction: Vec2) -> Vec3 {
    vec3(profile.x * direction.y, profile.y, profile.x * direction.x) + 0.0
}

impl Circle {
    pub fn new(segments: u32) -> Self {
        let mut directions: Vec<_> =
            arc(segments, 1.0).zip(0..).map(|(d, i)| (d, i as f32 / segments as f32)).collect();
        directions[segments as usize].0 = Vec2::X;
        Self(directions)
    }

    fn segments(&self) -> u32 {
        self.0.len() as u32 - 1
    }

    /// Sweeps a smooth run of rows, whose front is on the right when x points right and y up.
    ///
    /// A row on the axis gets one vertex and one triangle for each segment, so that none has zero area.
    pub fn sweep(&self, out: &mut ShapeWriter<'_>, rows: impl IntoIterator<Item = Row>) {
        let segments = self.segments();
        let mut previous = None;
        for Row { point, normal, v } in rows {
            let on_axis = point.x == 0.0;
            let upper = if on_axis {
                out.vertices(self.0.windows(2).map(|pair| {
                    let middle = (pair[0].0 + pair[1].0).normalize();
                    (place(point, middle), place(normal, middle), vec2(pair[0].1.midpoint(pair[1].1), v))
                }))
            } else {
                out.vertices(self.0.iter().map(|&(d, u)| (place(point, d), place(normal, d), vec2(u, v))))
            };
            match previous.replace((upper, on_axis)) {
                None => {}
                Some((lower, true)) => {
                    out.triangles((0..segments).map(|i| [lower + i, upper + i + 1, upper + i]))
                }
                Some((lower, _)) if on_axis => {
                    out.triangles((0..segments).map(|i| [lower + i, lower + i + 1, upper + i]))
                }
                Some((lower, _)) => out.band(lower, upper, segments),
            }
        }
    }

    /// A level circle of `segments` vertices facing up (`facing` 1) or down (−1). UVs span `uv_radius`.
    pub fn level_rim(&self, out: &mut ShapeWriter<'_>, point: Vec2, facing: f32, uv_radius: f32) -> u32 {
        out.vertices(self.0[..self.0.len() - 1].iter().map(|&(direction, _)| {
            let uv = 0.5 + vec2(direction.y, -facing * direction.x) * uv_radius;
            (place(point, direction), vec3(0.0, facing, 0.0), uv)
        }))
    }

    /// A level disc of `segments + 1` vertices and `segments` triangles.
    pub fn cap(&self, out: &mut ShapeWriter<'_>, point: Vec2, facing: f32) {
        let centre = out.vertex(vec3(0.0, point.y, 0.0), vec3(0.0, facing, 0.0), Vec2::splat(0.5));
        self.level_rim(out, point, facing, 0.5);
        wheel(out, centre, self.segments(), facing < 0.0);
    }
}

/// Joins a centre to the `segments` vertices that follow it.
pub(super) fn wheel(out: &mut ShapeWriter<'_>, centre: u32, segments: u32, reversed: bool) {
    out.triangles((1..segments + 1).map(|i| {
        let (a, b) = (centre + i, centre + if i == segments { 1 } else { i + 1 });
        if reversed { [centre, b, a] } else { [centre, a, b] }
    }));
}
