//! The outside view: the eye, the axes, the volume and the subject, at any stage of the pipeline.

use std::rc::Rc;

use mesh::Shape;
use mesh::shapes::{Quad, UvSphere};
use projmath::glam::{Mat4, Vec2, Vec3, Vec4, vec2, vec3};
use projmath::{Aabb, OrthoCamera};

use super::orbit::Swing;
use super::{dashed, paint_marker};
use crate::basics::Rect;
use crate::renderer::{Geometry, Item, Model, Scene, Style};
use crate::screens::lab::bench::Bench;
use crate::screens::lab::layout::Layout;
use crate::screens::lab::pages::Page;
use crate::screens::lab::palette::{AXES, AXIS_NAMES, CHALK, HAZE};
use crate::screens::lab::pipeline::{EYE, NDC, Pipeline, WINDOW, carry, progress};
use crate::screens::lab::setup::{Face, Setup};
use crate::screens::lab::{Lab, palette};
use crate::widgets::{Painter, Ui, theme};

const CUBE: Aabb = Aabb::new(Vec3::NEG_ONE, Vec3::ONE);
const AXIS_LENGTH: f32 = 1.25;
const SETBACK_SHOWN: f32 = 3.0;
/// In points.
const EYE_RADIUS: f32 = 9.0;

/// The models that the view is furnished with.
pub struct Props {
    ball: Model,
    /// From −1 to 1 in x and y.
    pane: Model,
}

impl Props {
    pub fn new() -> Self {
        let model = |shape: &dyn Shape| Rc::new(Geometry::new(&shape.build().unwrap_or_default()));
        Self { ball: model(&UvSphere::new(1.0)), pane: model(&Quad::new(Vec2::splat(2.0))) }
    }
}

fn paint_name(paint: &mut Painter, center: Vec2, name: &str) {
    let style = theme::LABEL.sized(12.5).colored(theme::WHITE);
    let behind = Rect::around(center, vec2(paint.text_width(name, style) + 6.0, 15.0));
    paint.blurred(behind, 7.0, 3.0, palette::NIGHT_BOTTOM.faded(0.55));
    paint.text_at(center - Vec2::Y, name, style);
}

/// How the outside view sees things in this pass.
pub struct Outside {
    pub camera: OrthoCamera,
    stage: f32,
    pub world_to_stage: Mat4,
    eye_to_stage: Mat4,
    /// The volume's, as carried to this stage.
    pub corners: [Vec3; 8],
}

impl Outside {
    /// Where a point of this stage's space is on the screen.
    pub fn place(&self, point: Vec3) -> Vec2 {
        self.camera.project(point).truncate()
    }

    pub fn place_world(&self, point: Vec3) -> Option<Vec2> {
        carry(&self.world_to_stage, point).map(|point| self.place(point))
    }

    pub fn place_eye(&self, point: Vec3) -> Option<Vec2> {
        carry(&self.eye_to_stage, point).map(|point| self.place(point))
    }

    /// Whether the outside of a face is turned to the camera.
    pub fn faces_camera(&self, face: Face) -> bool {
        let mut corners = (0..8).filter(|&corner| face.has_corner(corner)).map(|corner| self.corners[corner]);
        let [a, b, c] = [(); 3].map(|()| corners.next().unwrap_or_default());
        let (normal, middle) = ((b - a).cross(c - a), self.corners[0].midpoint(self.corners[7]));
        normal.dot(a - middle) * normal.dot(self.camera.forward()) < 0.0
    }

    /// Paints the volume's edges that are in front of what it holds, or those behind.
    fn paint_edges(&self, paint: &mut Painter, in_front: bool, lit: Option<Face>) {
        for [a, b] in Aabb::EDGES {
            let borders = |face: &Face| face.has_corner(a) && face.has_corner(b);
            if Face::ALL.into_iter().filter(borders).any(|face| self.faces_camera(face)) == in_front {
                let (width, color) = match lit.filter(borders) {
                    Some(face) => (2.5, AXES[face.axis()]),
                    None if in_front => (1.8, CHALK),
                    None => (1.2, HAZE.faded(0.55)),
                };
                paint.line(self.place(self.corners[a]), self.place(self.corners[b]), width, color);
            }
        }
    }

    fn paint_dashed_box(&self, paint: &mut Painter, corners: [Option<Vec2>; 8], opacity: f32) {
        for [a, b] in Aabb::EDGES {
            if let (Some(a), Some(b)) = (corners[a], corners[b]) {
                dashed(paint, a, b, theme::SUN.faded(opacity));
            }
        }
    }

    /// The line of sight with a dot at each unit, and the rays that bound a frustum.
    fn paint_sight(&self, paint: &mut Painter, pipeline: &Pipeline) {
        let (Some(eye), volume) = (self.place_eye(Vec3::ZERO), pipeline.volume) else { return };
        let reach = volume.near().max(volume.far()).max(1.0);
        if let Some(end) = self.place_eye(Vec3::NEG_Z * reach) {
            paint.line(eye, end, 1.0, HAZE.faded(0.45));
        }
        for distance in (1..=reach as u32).take_while(|_| reach <= 40.0) {
            self.place_eye(Vec3::NEG_Z * distance as f32).inspect(|&at| paint.disc(at, 2.0, HAZE));
        }
        // An apex that is set back may be far out of sight, so its rays are drawn only so far.
        let apex = Vec3::Z * pipeline.setback;
        let part = ((volume.near() + SETBACK_SHOWN) / (volume.near() + apex.z)).min(1.0);
        for index in (0..4).filter(|_| pipeline.squeeze.is_some()) {
            if let Some(start) = self.place_eye(pipeline.corners[index].lerp(apex, part)) {
                dashed(paint, start, self.place(self.corners[index]), HAZE.faded(0.8));
            }
        }
    }

    fn paint_eye(&self, paint: &mut Painter, props: &Props) {
        let Some(at) = self.place_eye(Vec3::ZERO) else { return };
        let place = super::square(at, 2.0 * EYE_RADIUS);
        paint.blurred(place, EYE_RADIUS, 9.0, theme::WHITE.faded(0.35));
        // More than white, so that the warm sun leaves it white.
        let ball = Item {
            tint: Vec4::new(1.2, 1.3, 1.5, 1.0),
            opacity: paint.opacity,
            ..Item::new(&props.ball, Style::Lit)
        };
        let projection = projmath::ortho(-1.0, 1.0, -1.0, 1.0, -1.0, 1.0).unwrap_or_default();
        paint.scene(place, Scene::new(Mat4::IDENTITY, projection, vec![ball]));
        paint_name(paint, at + vec2(-4.0, 22.0), "eye");
    }

    /// The axes of this stage's space, or else the eye's own. In NDC z turns round; in the window y does,
    /// from the top left.
    fn paint_axes(&self, paint: &mut Painter, of_stage: bool) {
        let frame = if of_stage || self.stage > EYE { Mat4::IDENTITY } else { self.eye_to_stage };
        let (scaled, shown) = (progress(self.stage, NDC), progress(self.stage, WINDOW));
        let top_left = self.corners.iter().fold(Vec3::ZERO, |most, corner| most.max(corner.abs()))
            * vec3(-1.0, 1.0, 0.0);
        let (origin, signs) = (top_left * shown, vec3(1.0, 1.0 - 2.0 * shown, 1.0 - 2.0 * scaled));
        for (axis, direction) in Vec3::AXES.into_iter().enumerate() {
            let ends = [origin, origin + direction * signs * AXIS_LENGTH];
            let [from, to] = ends.map(|end| self.place(frame.transform_point3(end)));
            if from.distance(to) < 6.0 {
                continue;
            }
            let along = (to - from).normalize();
            let [left, right] = [-3.5, 3.5].map(|side| to - along * 7.0 + along.perp() * side);
            // A dark edge keeps an arrow clear where it crosses the subject.
            for (width, color) in [(4.0, palette::NIGHT_BOTTOM.faded(0.7)), (2.0, AXES[axis])] {
                [from, left, right].into_iter().for_each(|end| paint.line(to, end, width, color));
            }
            let label = to + along * 9.0 - vec2(along.y, along.x).abs() * 11.0 * shown;
            paint.blurred(super::square(label, 13.0), 7.0, 3.0, palette::NIGHT_BOTTOM.faded(0.55));
            paint.text_at(
                label - vec2(0.0, 1.5),
                AXIS_NAMES[axis],
                theme::LABEL.sized(14.0).colored(AXES[axis]),
            );
        }
    }

    /// The subject, dimmed where it is outside the volume, and the volume's faces as glass.
    fn scene(&self, bench: &Bench, props: &Props, lit: Option<Face>) -> Scene {
        let pipeline = &bench.pipeline;
        let mut items = vec![Item { dim_outside: Some(pipeline.world_to_clip()), ..bench.item() }];
        let clip_to_world = pipeline.view.inverse() * pipeline.inverse_projection;
        for in_front in [false, true] {
            for face in Face::ALL.into_iter().filter(|&face| self.faces_camera(face) == in_front) {
                let (color, opacity) = match face {
                    _ if lit == Some(face) => (AXES[face.axis()], 0.24),
                    Face::Near => (AXES[2], 0.1),
                    _ if in_front => continue,
                    _ => (AXES[2], [0.05, 0.1, 0.075][face.axis()]),
                };
                let [x, y, z] = [1, 2, 0].map(|turn| Vec4::AXES[(face.axis() + turn) % 3]);
                let on_cube = Mat4::from_cols(x, y, z, face.center(&CUBE.corners()).extend(1.0));
                let pane = Item::new(&props.pane, Style::Unlit).at(clip_to_world * on_cube);
                items.push(Item { tint: color.linear().extend(1.0), opacity, ..pane });
            }
        }
        bench.scene(self.camera.view_matrix() * self.world_to_stage, self.camera.projection_matrix(), items)
    }
}

impl Lab {
    /// Works out this pass's view, easing the camera towards whatever has to be in it.
    fn frame_outside(&mut self, ui: &mut Ui, layout: &Layout, elapsed: f32) -> Option<Outside> {
        let (stage, pipeline) = (self.scrubber.shown, &self.bench.pipeline);
        let world_to_stage = pipeline.world_to_stage(stage);
        let eye_to_stage = world_to_stage * pipeline.view.inverse();
        let corners = pipeline.corners.map(|corner| carry(&eye_to_stage, corner).unwrap_or_default());
        let face_on = progress(stage, WINDOW);
        let swing = Swing {
            aside: ui.ease("aside", 0.0, if self.page == Page::Eye { 100.0 } else { 0.0 }) / 100.0,
            face_on,
        };

        let mut points = corners.to_vec();
        points.extend(Vec3::AXES.map(|axis| axis * AXIS_LENGTH * (1.0 - face_on)));
        if stage <= EYE {
            points.extend(
                [Vec3::ZERO, Vec3::Z * AXIS_LENGTH].map(|point| eye_to_stage.transform_point3(point)),
            );
            let radii = Vec3::AXES.into_iter().flat_map(|axis| [axis, -axis]);
            points.extend(radii.filter_map(|point| carry(&(world_to_stage * pipeline.model), point)));
        }
        if self.page != Page::Pipeline && stage == EYE {
            // Keeping the first box in view lets a smaller one look smaller.
            let [left, right, bottom, top, near, far] = Setup::START.faces;
            points.extend(Aabb::new(vec3(left, bottom, -far), vec3(right, top, -near)).corners());
        } else if self.page == Page::Eye {
            points.extend(Vec3::AXES.into_iter().flat_map(|axis| [axis * 4.5, axis * -4.5]));
        } else if stage > EYE {
            points.extend(CUBE.corners().map(|corner| corner * (1.5 - 0.4 * face_on)));
        }
        let area = layout.outside.inset_xy(layout.outside.w * 0.02 + 8.0, layout.outside.h * 0.05);
        // The view must keep still under a dragged face.
        if self.drag.is_none_or(|drag| drag.is_orbit()) {
            self.orbit.follow(ui, &points, area, swing, elapsed).ok();
        }
        let camera = self.orbit.camera(layout.stage, area, swing).ok()?;
        Some(Outside { camera, stage, world_to_stage, eye_to_stage, corners })
    }

    pub(super) fn show_outside(&mut self, ui: &mut Ui, layout: &Layout, elapsed: f32) {
        let Some(view) = self.frame_outside(ui, layout, elapsed) else { return };
        let tags = self.tags(ui, &view);
        self.handle_gesture(ui, layout, &view, &tags);
        let lit = self.lit_face(ui, &tags);
        let (paint, bench, stage) = (&mut ui.paint, &self.bench, view.stage);
        let pipeline = &bench.pipeline;
        // The eye has no place once the volume has left it; a frustum's goes to infinity.
        let eye_opacity = 1.0 - if pipeline.squeeze.is_some() { (stage - EYE) * 3.0 } else { stage - 3.0 };

        if stage == WINDOW {
            let window = Rect::around(
                view.place(Vec3::ZERO),
                (view.place(view.corners[3]) - view.place(view.corners[0])).abs(),
            );
            paint.fill(window, 0.0, palette::SCREEN);
            paint.scene(window, bench.picture());
        } else {
            view.paint_edges(paint, false, lit);
            paint.opacity = eye_opacity;
            view.paint_sight(paint, pipeline);
            paint.opacity = 1.0;
            paint.scene(layout.stage, view.scene(bench, &self.props, lit));
        }
        if stage > EYE && stage < NDC {
            view.paint_dashed_box(paint, CUBE.corners().map(|corner| Some(view.place(corner))), stage - EYE);
        } else if let Some(asked) =
            self.uncorrected().filter(|asked| stage <= EYE && asked != &pipeline.corners)
        {
            view.paint_dashed_box(paint, asked.map(|corner| view.place_eye(corner)), 0.8);
        }
        view.paint_edges(paint, true, lit);
        view.paint_axes(paint, matches!(self.page, Page::Eye | Page::Pipeline));
        if eye_opacity > 0.0 {
            paint.opacity = eye_opacity.min(1.0);
            view.paint_eye(paint, &self.props);
            paint.opacity = 1.0;
        }
        match self.page {
            Page::Pipeline => {
                let vertex = bench.subject.mesh.positions().get(bench.vertex);
                let at = vertex.and_then(|&point| view.place_world(pipeline.model.transform_point3(point)));
                at.inspect(|&at| paint_marker(paint, at));
            }
            Page::Eye => {
                if let Some(at) = view.place_world(pipeline.setup.look[1]) {
                    paint.ring(at, 6.0, 2.0, theme::WHITE);
                    paint_name(paint, at + vec2(0.0, 19.0), "target");
                }
            }
            Page::Object => {
                if let Some((center, radius)) = self.object_circle(&view) {
                    let over = ui.pointer.is_some_and(|at| at.distance(center) < radius);
                    paint.ring(center, radius, if over { 2.5 } else { 1.5 }, theme::SUN.faded(0.85));
                }
            }
            _ => {}
        }
        super::tags::show(ui, &tags, lit);
    }

    /// The corners of the volume that was asked for, before aspect correction.
    pub(super) fn uncorrected(&self) -> Option<[Vec3; 8]> {
        let setup = Setup { corrected: false, ..self.bench.pipeline.setup };
        Pipeline::new(setup, Vec2::ONE).ok().map(|pipeline| pipeline.corners)
    }
}
