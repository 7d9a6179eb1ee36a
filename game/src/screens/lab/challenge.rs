//! The five challenges. Each is judged by what the matrix does to the torus, not by the numbers set.

use projmath::glam::Vec3;

use super::pipeline::{Pipeline, carry};
use super::setup::Face;

/// How far from the torus's middle a cut may be, as a part of its radius.
const LEEWAY: f32 = 0.11;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Challenge {
    RightHalf,
    Quarter,
    PastNear,
    SlicedByFar,
    BehindEye,
}

impl Challenge {
    pub const ALL: [Self; 5] =
        [Self::RightHalf, Self::Quarter, Self::PastNear, Self::SlicedByFar, Self::BehindEye];

    pub fn goal(self) -> &'static str {
        match self {
            Self::RightHalf => "Show only the torus's right half",
            Self::Quarter => "Show only its bottom-left quarter",
            Self::PastNear => "Push the near face past the torus",
            Self::SlicedByFar => "Slice the torus with the far face",
            Self::BehindEye => "Put the near face behind the eye",
        }
    }

    pub fn hint(self) -> &'static str {
        match self {
            Self::RightHalf => "Its middle is at x = 0. Which face has to move there?",
            Self::Quarter => "Two faces have to meet at its middle, where x and y are 0.",
            Self::PastNear => "near is a distance from the eye, and the torus is about 5 away.",
            Self::SlicedByFar => "The torus is less than one unit thick, so stop close to 5.",
            Self::BehindEye => "Distances in front of the eye are positive. What lies behind it?",
        }
    }

    /// What solving it has shown.
    pub fn lesson(self) -> &'static str {
        match self {
            Self::RightHalf => "The box always fills the picture, so half the width means twice the stretch.",
            Self::Quarter => "A smaller box is a zoom. Huge screenshots are drawn like this, tile by tile.",
            Self::PastNear => "Nothing is left. When a screen is blank, check near and far first.",
            Self::SlicedByFar => "What lies beyond far is clipped, so the ring grows thin and then vanishes.",
            Self::BehindEye => "The picture is the same: a box may reach behind the eye. A frustum cannot.",
        }
    }

    /// The faces that it offers sliders for.
    pub fn faces(self) -> &'static [Face] {
        if matches!(self, Self::RightHalf | Self::Quarter) { &Face::ALL[..4] } else { &Face::ALL[4..] }
    }

    /// `torus` is its vertices, in model space.
    pub fn is_solved(self, pipeline: &Pipeline, torus: &[Vec3]) -> bool {
        let to_clip = pipeline.world_to_clip() * pipeline.model;
        let ndc = |point: Vec3| carry(&to_clip, point).unwrap_or(Vec3::NEG_INFINITY);
        let seen = |point: Vec3| ndc(point).abs().max_element() <= 1.0001;
        let any = |test: &dyn Fn(Vec3) -> bool| torus.iter().any(|&point| test(point));
        // `inward` is how far a point lies inside the part that should be shown.
        let shows_only = |inward: fn(Vec3) -> f32| {
            !any(&|point| inward(point).abs() > LEEWAY && seen(point) != (inward(point) > 0.0))
        };
        let (near, far) = (pipeline.volume.near(), pipeline.volume.far());
        match self {
            Self::RightHalf => shows_only(|point| point.x),
            Self::Quarter => shows_only(|point| -point.x.max(point.y)),
            Self::PastNear => {
                let to_eye = pipeline.view * pipeline.model;
                !any(&seen) && !any(&|point| -to_eye.transform_point3(point).z >= near)
            }
            Self::SlicedByFar => any(&seen) && any(&|point| ndc(point).z > 1.0),
            Self::BehindEye => near < 0.0 && far > 0.0,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Challenge::*;
    use super::*;
    use crate::screens::lab::pipeline::tests::pipeline;
    use crate::screens::lab::setup::Setup;
    use crate::screens::lab::subject::Subject;

    #[test]
    fn each_box_solves_just_the_challenges_that_it_should() {
        let torus = Subject::torus().mesh;
        let cases: [([f32; 6], &[Challenge]); 15] = [
            (Setup::START.faces, &[]),
            ([0.0, 2.0, -2.0, 2.0, 2.0, 8.0], &[RightHalf]),
            ([0.1, 1.5, -1.5, 5.0, 2.0, 8.0], &[RightHalf]),
            ([0.5, 2.0, -2.0, 2.0, 2.0, 8.0], &[]),
            ([0.0, 1.0, -2.0, 2.0, 2.0, 8.0], &[]),
            ([-2.0, 0.0, -2.0, 2.0, 2.0, 8.0], &[]),
            ([-2.0, 0.0, -2.0, 0.0, 2.0, 8.0], &[Quarter]),
            ([0.0, 2.0, 0.0, 2.0, 2.0, 8.0], &[]),
            ([-2.0, 2.0, -2.0, 2.0, 5.5, 8.0], &[PastNear]),
            ([-2.0, 2.0, -2.0, 2.0, 9.0, 8.0], &[PastNear]),
            ([-2.0, 2.0, -2.0, 2.0, 5.2, 8.0], &[]),
            ([-2.0, 2.0, -2.0, 2.0, 2.0, 4.8], &[SlicedByFar]),
            ([-2.0, 2.0, -2.0, 2.0, 2.0, 4.0], &[]),
            ([-2.0, 2.0, -2.0, 2.0, -0.1, 8.0], &[BehindEye]),
            ([-2.0, 2.0, -2.0, 2.0, 0.0, 8.0], &[]),
        ];
        for (faces, expected) in cases {
            let pipeline = pipeline(Setup { faces, ..Setup::START });
            let solved = Challenge::ALL.into_iter().filter(|c| c.is_solved(&pipeline, torus.positions()));
            assert_eq!(solved.collect::<Vec<_>>(), expected, "{faces:?}");
        }
    }
}
