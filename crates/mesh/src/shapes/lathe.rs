use super::check;
use super::revolve::{Circle, Row};
use crate::error::require;
use crate::glam::{Vec2, vec2};
use crate::polygon::fractions;
use crate::{Counts, Error, Shape, ShapeWriter};

parameters! {
    /// A profile turned about the Y axis, as on a potter's wheel. It stays where the profile puts it.
    ///
    /// The result is closed if the profile starts and ends on the axis, or ends on its first point.
    /// The profile may run either way: the surface faces outward.
    Lathe {
        /// Points as (distance from the axis, y). Only the first and last may be on the axis.
        profile: Vec<Vec2> = pawn(),
        /// The divisions round the axis: at least 3.
        segments: u32 = 32,
        /// The profile is shaded sharp where it turns by more than this many radians.
        crease_angle: f32 = 0.7,
    }
}

fn pawn() -> Vec<Vec2> {
    let radii = [0.0, 0.32, 0.32, 0.2, 0.12, 0.09, 0.2, 0.1, 0.16, 0.18, 0.16, 0.09, 0.0];
    let heights = [-0.5, -0.5, -0.4, -0.3, -0.12, 0.1, 0.13, 0.18, 0.24, 0.33, 0.41, 0.48, 0.5];
    radii.into_iter().zip(heights).map(Vec2::from).collect()
}

impl Lathe {
    /// A surface with this profile.
    pub fn new(profile: impl Into<Vec<Vec2>>) -> Self {
        Self::default().profile(profile.into())
    }

    /// Whether the profile is shaded smooth between two of its stretches, each given as a direction.
    fn blends(&self, before: Vec2, after: Vec2) -> bool {
        before.dot(after) >= self.crease_angle.min(3.0).cos() - 1e-6
    }
}

fn directions(profile: &[Vec2]) -> Vec<Vec2> {
    profile.windows(2).map(|pair| (pair[1] - pair[0]).as_dvec2().normalize().as_vec2()).collect()
}

impl Shape for Lathe {
    fn counts(&self) -> Result<Counts, Error> {
        let profile = &self.profile[..];
        let [first, middle @ .., last] = profile else {
            return Err(Error::parameter("profile", "have at least two points"));
        };
        check::coordinates("profile", bytemuck::cast_slice(profile))?;
        require(first.x >= 0.0 && last.x >= 0.0, "profile", "have no negative distance from the axis")?;
        let off_axis = middle.iter().all(|point| point.x > 0.0) && profile.iter().any(|point| point.x > 0.0);
        require(off_axis, "profile", "stay off the axis between its ends")?;
        require(profile.windows(2).all(|pair| pair[0] != pair[1]), "profile", "not repeat a point")?;
        require(self.crease_angle >= 0.0, "crease_angle", "be zero or more")?;
        let segments = check::count("segments", self.segments, 3)?;
        let creases = directions(profile).windows(2).filter(|pair| !self.blends(pair[0], pair[1])).count();
        let (points, poles) = (profile.len() as u64, u64::from(first.x == 0.0) + u64::from(last.x == 0.0));
        Counts::new((points + creases as u64) * (segments + 1) - poles, (2 * (points - 1) - poles) * segments)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let mut profile = self.profile.clone();
        let swept = |pair: &[Vec2]| {
            let (a, b) = (pair[0].as_dvec2(), pair[1].as_dvec2());
            (a.x * a.x + a.x * b.x + b.x * b.x) * (b.y - a.y)
        };
        if profile.windows(2).map(swept).sum::<f64>() < 0.0 {
            profile.reverse();
        }
        let (along, last) = (directions(&profile), profile.len() - 1);
        let looped = profile[0] == profile[last];
        let vs = fractions(profile.len(), |i| profile[i].extend(0.0));
        let circle = Circle::new(self.segments);
        let mut run = Vec::new();
        for (i, &point) in profile.iter().enumerate() {
            // Past an end, the profile goes on round its loop, as its mirror image, or straight.
            let beyond = |own: Vec2, other_end: Vec2| match (point.x == 0.0, looped) {
                (true, _) => vec2(own.x, -own.y),
                (false, true) => other_end,
                (false, false) => own,
            };
            let before = if i > 0 { along[i - 1] } else { beyond(along[0], along[last - 1]) };
            let after = if i < last { along[i] } else { beyond(along[last - 1], along[0]) };
            let row = |direction: Vec2| Row { point, normal: -direction.normalize().perp(), v: vs[i] };
            if self.blends(before, after) {
                run.push(row(before + after));
                continue;
            }
            if i > 0 {
                circle.sweep(out, run.drain(..).chain([row(before)]));
            }
            run.extend((i < last).then(|| row(after)));
        }
        circle.sweep(out, run);
        Ok(())
    }
}
