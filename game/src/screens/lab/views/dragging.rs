//! What the pointer and the keys do in the views.

use std::ops::RangeInclusive;

use projmath::glam::{Vec2, Vec3, vec2};

use super::inset::{GRIP, grip, growth};
use super::outside::Outside;
use super::tags::{Tag, tag_at};
use crate::input::{Gesture, Key};
use crate::screens::lab::Lab;
use crate::screens::lab::layout::Layout;
use crate::screens::lab::pages::Page;
use crate::screens::lab::pipeline::carry;
use crate::screens::lab::setup::{Face, Pose, Setup};
use crate::widgets::Ui;

pub const INSET_SIZES: RangeInclusive<f32> = 30.0..=100.0;
/// The drag, in points, that one press of a key stands for.
const KEY_TURN: f32 = 16.0;
const PICK_RADIUS: f32 = 30.0;

/// What dragging the object does.
#[derive(Clone, Copy, PartialEq)]
pub enum Tool {
    Move,
    Turn,
    Scale,
}

#[derive(Clone, Copy)]
enum Held {
    View,
    /// With how far it moves on the screen for one unit.
    Face(Face, Vec2),
    /// With how far it moves in the world for one point to the right, and one down.
    Object([Vec3; 2]),
    /// With the inset's first size, and its hundredths to the point.
    Corner(Vec2, Vec2),
}

/// A drag is applied whole to the setup that it began with, so rounding never builds up.
#[derive(Clone, Copy)]
pub struct Drag {
    held: Held,
    before: Setup,
}

impl Drag {
    pub fn is_orbit(self) -> bool {
        matches!(self.held, Held::View | Held::Corner(..))
    }

    pub fn face(self) -> Option<Face> {
        if let Held::Face(face, _) = self.held { Some(face) } else { None }
    }
}

impl Lab {
    /// The circle on the screen in which the object can be taken hold of.
    pub(super) fn object_circle(&self, view: &Outside) -> Option<(Vec2, f32)> {
        let pose = self.bench.pipeline.setup.pose;
        let radius = (pose.size * view.camera.pixels_per_unit().x + 6.0).clamp(22.0, 2000.0);
        Some((view.place_world(pose.position)?, radius))
    }

    fn take_hold(&self, at: Vec2, layout: &Layout, view: &Outside, tags: &[Tag]) -> Held {
        let pipeline = &self.bench.pipeline;
        if self.page == Page::Aspect && grip(layout).contains(at) {
            return Held::Corner(
                self.bench.inset,
                growth(layout) * self.bench.inset / layout.inset.size().max(Vec2::ONE),
            );
        }
        if layout.inset.contains(at) && self.page == Page::Object {
            let clip_to_world = pipeline.view.inverse() * pipeline.inverse_projection;
            let ndc = carry(&pipeline.world_to_clip(), pipeline.setup.pose.position).unwrap_or_default();
            let world = |offset: Vec2| carry(&clip_to_world, ndc + offset.extend(0.0)).unwrap_or_default();
            let per_point = vec2(2.0, -2.0) / layout.inset.size();
            return Held::Object(
                [0, 1].map(|axis| (world(Vec2::AXES[axis]) - world(Vec2::ZERO)) * per_point[axis]),
            );
        }
        if let Some(tag) = tag_at(tags, at).filter(|_| !layout.inset.contains(at)) {
            return Held::Face(tag.face, tag.per_unit);
        }
        match self.object_circle(view) {
            Some((center, radius)) if self.page == Page::Object && at.distance(center) < radius => {
                let (to_world, scale) = (pipeline.view.transpose(), view.camera.pixels_per_unit().x);
                Held::Object(
                    [view.camera.right(), -view.camera.up()]
                        .map(|way| to_world.transform_vector3(way) / scale),
                )
            }
            _ => Held::View,
        }
    }

    fn resize_inset(&mut self, size: Vec2) {
        self.bench.inset = size.round().map(|side| side.clamp(*INSET_SIZES.start(), *INSET_SIZES.end()));
    }

    fn apply(&mut self, Drag { held, before }: Drag, whole: Vec2, last: Vec2) {
        let (setup, mut pose) = (&mut self.bench.setup, before.pose);
        match held {
            Held::View => self.orbit.turn(last),
            // A face that is seen square on would otherwise fly off.
            Held::Face(face, unit) => {
                *setup = before.with_face_moved(face, whole.dot(unit) / unit.length_squared().max(16.0))
            }
            Held::Corner(size, rate) => self.resize_inset(size + whole * rate),
            Held::Object([right, down]) => match self.tool {
                Tool::Move => {
                    let reach = pose.position.abs().max(Vec3::splat(Pose::REACH));
                    let moved = (pose.position + right * whole.x + down * whole.y).min(reach).max(-reach);
                    setup.pose.position = (moved * 100.0).round() / 100.0;
                }
                Tool::Turn => {
                    pose.rotate((whole * 0.7).round());
                    (setup.pose.turn, setup.pose.tilt, self.bench.spinning) =
                        (pose.turn.round(), pose.tilt, false);
                }
                Tool::Scale => {
                    let size = pose.size * ((whole.x - whole.y) / 150.0).clamp(-5.0, 5.0).exp();
                    setup.pose.size =
                        (size.clamp(*Pose::SIZES.start(), *Pose::SIZES.end()) * 100.0).round() / 100.0;
                }
            },
        }
    }

    /// Chooses the vertex under a tap, preferring those in front.
    fn pick_vertex(&mut self, at: Vec2, layout: &Layout, view: &Outside) {
        let pipeline = &self.bench.pipeline;
        let (to_clip, area) = if layout.inset.contains(at) {
            (pipeline.world_to_clip(), layout.inset)
        } else {
            (view.camera.view_projection_matrix() * view.world_to_stage, layout.stage)
        };
        let (to_clip, half) = (to_clip * pipeline.model, area.size() * vec2(0.5, -0.5));
        let mut best = (f32::INFINITY, f32::INFINITY);
        for (index, &point) in self.bench.subject.mesh.positions().iter().enumerate() {
            let Some(ndc) = carry(&to_clip, point) else { continue };
            let distance = at.distance(area.center() + ndc.truncate() * half);
            let rank = ((distance / 6.0).floor(), ndc.z);
            if distance < PICK_RADIUS && rank < best {
                (best, self.bench.vertex) = (rank, index);
            }
        }
    }

    pub(super) fn handle_gesture(&mut self, ui: &mut Ui, layout: &Layout, view: &Outside, tags: &[Tag]) {
        let is_ours = |at: Vec2| {
            let on_handle = tag_at(tags, at).is_some() || grip(layout).contains(at);
            layout.stage.contains(at) && (on_handle || !ui.covers(at))
        };
        match ui.gesture {
            Gesture::Press(at) => {
                let drag = Drag { held: self.take_hold(at, layout, view, tags), before: self.bench.setup };
                self.drag = is_ours(at).then_some(drag);
            }
            Gesture::Drag { from, at, by } => match self.drag {
                Some(drag) => self.apply(drag, at - from, by),
                // The other mouse buttons come without a press.
                None if is_ours(from) => self.orbit.turn(by),
                None => {}
            },
            Gesture::Tap(at) if self.page == Page::Pipeline && is_ours(at) => {
                self.pick_vertex(at, layout, view)
            }
            Gesture::Release => self.drag = None,
            Gesture::Key(key, _) => {
                if let Some(way) = key.direction().filter(|_| ui.focus() == Some(GRIP)) {
                    self.resize_inset(self.bench.inset + way * growth(layout) * 5.0);
                    ui.gesture = Gesture::None;
                    return;
                }
                let arrow = key.direction().filter(|_| !ui.has_focus());
                let turn = match ui.gesture.letter() {
                    Some('a' | 'q') => Key::Left.direction(),
                    Some('d' | 'e') => Key::Right.direction(),
                    Some('w') => Key::Up.direction(),
                    Some('s') => Key::Down.direction(),
                    Some('+' | '=') => return self.orbit.zoom(1.2),
                    Some('-' | '_') => return self.orbit.zoom(1.0 / 1.2),
                    _ => arrow,
                };
                if let Some(direction) = turn {
                    self.orbit.turn(direction * -KEY_TURN);
                    ui.gesture = Gesture::None;
                }
            }
            _ => {
                if let Some((_, factor)) = ui.gesture.zoom().filter(|&(at, _)| layout.stage.contains(at)) {
                    self.orbit.zoom(factor);
                }
            }
        }
    }
}
