//! Every number that the user can set. Nothing here is checked; `Pipeline::new` does that.

use std::ops::RangeInclusive;

use projmath::StandardView;
use projmath::glam::{EulerRot, Mat4, Quat, Vec2, Vec3, vec3};

/// A side of the viewing volume.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Face {
    Left,
    Right,
    Bottom,
    Top,
    Near,
    Far,
}

impl Face {
    pub const ALL: [Self; 6] = [Self::Left, Self::Right, Self::Bottom, Self::Top, Self::Near, Self::Far];

    pub fn name(self) -> &'static str {
        ["left", "right", "bottom", "top", "near", "far"][self as usize]
    }

    /// 0, 1 or 2 for x, y or z.
    pub fn axis(self) -> usize {
        self as usize / 2
    }

    /// The direction, in eye space, in which a larger number moves the face.
    pub fn direction(self) -> Vec3 {
        [Vec3::X, Vec3::Y, Vec3::NEG_Z][self.axis()]
    }

    /// Whether it has this corner, numbered as `projmath` does.
    pub fn has_corner(self, corner: usize) -> bool {
        corner >> self.axis() & 1 == self as usize & 1
    }

    pub fn center(self, corners: &[Vec3; 8]) -> Vec3 {
        (0..8).filter(|&corner| self.has_corner(corner)).map(|corner| corners[corner]).sum::<Vec3>() / 4.0
    }

    /// How far a slider or a drag takes it. A typed number may go further.
    pub fn range(self) -> RangeInclusive<f32> {
        if self.axis() == 2 { -4.0..=12.0 } else { -5.0..=5.0 }
    }
}

/// Where the subject stands in the world. Angles are in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pose {
    pub position: Vec3,
    pub turn: f32,
    pub tilt: f32,
    /// The subject's radius.
    pub size: f32,
}

impl Pose {
    pub const FACE_ON: Self = Self { position: Vec3::ZERO, turn: 0.0, tilt: 0.0, size: 1.5 };
    pub const SIZES: RangeInclusive<f32> = 0.1..=5.0;
    pub const REACH: f32 = 6.0;

    pub fn matrix(&self) -> Mat4 {
        let rotation = Quat::from_euler(EulerRot::XYZ, self.tilt.to_radians(), self.turn.to_radians(), 0.0);
        Mat4::from_scale_rotation_translation(Vec3::splat(self.size), rotation, self.position)
    }

    /// Adds to the turn and the tilt, keeping each within half a circle.
    pub fn rotate(&mut self, degrees: Vec2) {
        let wrapped = |angle: f32| (angle + 180.0).rem_euclid(360.0) - 180.0;
        (self.turn, self.tilt) = (wrapped(self.turn + degrees.x), wrapped(self.tilt + degrees.y));
    }
}

pub const FIELDS_OF_VIEW: RangeInclusive<f32> = 10.0..=120.0;
pub const ASPECTS: RangeInclusive<f32> = 0.25..=3.0;
pub const VIEWS: [StandardView; 4] =
    [StandardView::Front, StandardView::Right, StandardView::Top, StandardView::Isometric];
pub const VIEW_NAMES: [&str; 4] = ["Front", "Side", "Top", "Isometric"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setup {
    /// In the order of [`Face::ALL`]. Perspective uses only near and far.
    pub faces: [f32; 6],
    pub perspective: bool,
    /// In perspective, the part of the field of view that is in use. The frustum's apex backs away from the
    /// eye to keep the target's size.
    pub opening: f32,
    /// Vertical, in degrees.
    pub field_of_view: f32,
    pub aspect: f32,
    /// Whether the volume is widened to the inset's shape.
    pub corrected: bool,
    pub pose: Pose,
    /// The eye, its target and its up direction.
    pub look: [Vec3; 3],
}

impl Setup {
    pub const START: Self = Self {
        faces: [-2.0, 2.0, -2.0, 2.0, 2.0, 8.0],
        perspective: false,
        opening: 1.0,
        field_of_view: 45.0,
        aspect: 1.0,
        corrected: false,
        pose: Pose::FACE_ON,
        look: [vec3(0.0, 0.0, 5.0), Vec3::ZERO, Vec3::Y],
    };

    /// A scene in which no step of the pipeline is idle.
    pub const OFF_CENTRE: Self = Self {
        faces: [-1.0, 4.0, -1.0, 3.0, 2.0, 8.0],
        pose: Pose { position: vec3(2.0, 1.5, -1.0), turn: -30.0, tilt: -25.0, size: 1.5 },
        look: [vec3(-2.0, 1.5, 3.5), vec3(0.5, 0.5, -1.5), Vec3::Y],
        ..Self::START
    };

    pub fn face(&self, face: Face) -> f32 {
        self.faces[face as usize]
    }

    /// A frustum cannot reach behind the eye, so such a face is brought in front of it.
    pub fn set_perspective(&mut self, on: bool) {
        if on && !self.perspective && self.face(Face::Near).min(self.face(Face::Far)) <= 0.0 {
            self.faces[4] = 1.0;
            self.faces[5] = self.faces[5].max(2.0);
        }
        (self.perspective, self.opening) = (on, 1.0);
    }

    /// From 0, orthographic, to 1, perspective.
    pub fn blend(&self) -> f32 {
        if self.perspective { self.opening } else { 0.0 }
    }

    /// Where it crosses from one projection to the other, the new one is given the old one's size at the
    /// target, so that the picture does not jump.
    pub fn set_blend(&mut self, amount: f32) {
        let [left, right, bottom, top, ..] = self.faces;
        let (half_height, distance) = ((top - bottom).abs() / 2.0, self.target_distance());
        if amount > 0.0 && !self.perspective && half_height > 0.0 && left != right {
            self.field_of_view = three_digits(2.0 * half_height.atan2(distance).to_degrees()).min(179.0);
            self.aspect = three_digits((right - left).abs() / (2.0 * half_height));
        } else if amount <= 0.0 && self.perspective {
            let top = distance * (self.field_of_view.to_radians() / 2.0).tan();
            let sides = [-top * self.aspect, top * self.aspect, -top, top];
            self.faces[..4].copy_from_slice(&sides.map(three_digits));
        }
        self.set_perspective(amount > 0.0);
        if amount > 0.0 {
            self.opening = amount.min(1.0);
        }
    }

    pub fn target_distance(&self) -> f32 {
        self.look[0].distance(self.look[1])
    }

    /// The setup after the middle of a face is dragged `distance` along [`Face::direction`].
    pub fn with_face_moved(mut self, face: Face, distance: f32) -> Self {
        let stepped = |value: f32, steps: f32, range: RangeInclusive<f32>| {
            ((value * steps).round() / steps + 0.0).clamp(*range.start(), *range.end())
        };
        if !self.perspective || face.axis() == 2 {
            let (before, range) = (self.face(face), face.range());
            let range = range.start().min(before)..=range.end().max(before);
            self.faces[face as usize] = stepped(before + distance, 10.0, range);
            return self;
        }
        let depth = self.face(Face::Near).midpoint(self.face(Face::Far)).max(0.1);
        let outward = distance / depth * if face.has_corner(0) { -1.0 } else { 1.0 };
        let slope = (self.field_of_view.to_radians() / 2.0).tan();
        if face.axis() == 1 {
            self.field_of_view = stepped(2.0 * (slope + outward).atan().to_degrees(), 1.0, FIELDS_OF_VIEW);
        } else {
            self.aspect = stepped(self.aspect + outward / slope.max(0.01), 20.0, ASPECTS);
        }
        self
    }

    /// The eye, target and up that see the present target from a standard direction, as far off as now.
    pub fn look_from(&self, view: StandardView) -> [Vec3; 3] {
        let [eye, target, _] = self.look;
        let turn = Quat::from_euler(EulerRot::YXZ, view.yaw(), -view.pitch(), 0.0);
        let distance = Some(eye.distance(target)).filter(|d| (0.5..100.0).contains(d)).unwrap_or(5.0);
        let offset = (turn * Vec3::Z * distance * 1000.0).round() / 1000.0;
        [target + offset, target, if view == StandardView::Top { Vec3::NEG_Z } else { Vec3::Y }]
    }
}

/// Few enough to fit a number's field, and enough that the picture does not move by a pixel.
fn three_digits(value: f32) -> f32 {
    let mut scale = 1.0;
    while (value * scale).abs() < 100.0 && scale < 1e6 {
        scale *= 10.0;
    }
    (value * scale).round() / scale
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::screens::lab::pipeline::tests::pipeline;

    #[test]
    fn a_dragged_face_follows_the_pointer_in_both_projections() {
        for (perspective, face) in [false, true].into_iter().flat_map(|on| Face::ALL.map(|face| (on, face))) {
            let before = Setup { perspective, ..Setup::START };
            let center = |setup| face.center(&pipeline(setup).corners);
            let moved = center(before.with_face_moved(face, 0.7)) - center(before);
            assert!(moved.abs_diff_eq(face.direction() * 0.7, 0.06), "{face:?} moved by {moved}");
        }
    }

    #[test]
    fn the_blend_keeps_the_targets_size_and_runs_from_the_box_to_the_frustum_and_back() {
        let start = Setup { faces: [-3.0, 3.0, -1.5, 1.5, 2.0, 8.0], corrected: true, ..Setup::START };
        let drawn = |setup, depth| pipeline(setup).world_to_clip().project_point3(vec3(1.0, 1.0, depth));
        let (mut setup, mut nearer) = (start, drawn(start, 2.0));
        for percent in 1..=100 {
            setup.set_blend(percent as f32 / 100.0);
            assert!(drawn(setup, 0.0).truncate().abs_diff_eq(drawn(start, 0.0).truncate(), 1e-3));
            let before = std::mem::replace(&mut nearer, drawn(setup, 2.0));
            assert!(
                nearer.y > before.y && nearer.abs_diff_eq(before, 0.02),
                "{percent}: {before} to {nearer}"
            );
        }
        let lens = projmath::perspective(33.4_f32.to_radians(), 2.0, 2.0, 8.0).unwrap();
        assert!(pipeline(setup).projection.abs_diff_eq(lens, 1e-5));
        setup.set_blend(0.0);
        assert_eq!(pipeline(setup).projection, pipeline(start).projection);
    }

    #[test]
    fn standard_views_agree_with_the_camera() {
        let mut camera = projmath::OrthoCamera::new(projmath::Viewport::from_size(1.0, 1.0).unwrap());
        for view in VIEWS {
            camera.set_standard_view(view).unwrap();
            let ours = pipeline(Setup { look: Setup::OFF_CENTRE.look_from(view), ..Setup::START }).view;
            assert!(ours.row(0).truncate().abs_diff_eq(camera.right(), 1e-3), "{view:?}");
            assert!(ours.row(1).truncate().abs_diff_eq(camera.up(), 1e-3), "{view:?}");
        }
    }
}
