//! One experiment: a subject, the numbers as the user has set them, and the last that made sense.

use projmath::glam::{Mat4, Vec2, vec3};

use super::pipeline::Pipeline;
use super::setup::Setup;
use super::subject::Subject;
use crate::renderer::{Item, Scene};

/// Towards the sun, in eye space: over the right shoulder, the side that the outside view starts on.
const SUN: [f32; 3] = [0.4, 0.58, 0.71];

pub struct Bench {
    pub setup: Setup,
    /// Of the last good setup.
    pub pipeline: Pipeline,
    /// What is wrong with `setup`.
    pub problem: Option<projmath::Error>,
    pub subject: Subject,
    /// The vertex that is followed through the pipeline.
    pub vertex: usize,
    pub wireframe: bool,
    pub spinning: bool,
    /// The inset's width and height, in hundredths of the most that they can be.
    pub inset: Vec2,
}

impl Bench {
    pub fn new() -> Self {
        let mut bench = Self {
            setup: Setup::START,
            pipeline: Pipeline::new(Setup::START, Vec2::ONE).expect("the first setup is a good one"),
            problem: None,
            subject: Subject::torus(),
            vertex: 0,
            wireframe: false,
            spinning: false,
            inset: Vec2::splat(70.0),
        };
        bench.choose_first_vertex();
        bench
    }

    /// Takes up the setup if it is good. `pixels` is the inset's size.
    pub fn refresh(&mut self, pixels: Vec2) {
        let pixels = pixels.max(Vec2::ONE);
        let wanted = Pipeline::new(self.setup, pixels);
        self.problem = wanted.err();
        self.pipeline =
            wanted.or_else(|_| Pipeline::new(self.pipeline.setup, pixels)).unwrap_or(self.pipeline);
    }

    pub fn set_subject(&mut self, subject: Subject) {
        subject.arrange(&mut self.setup);
        self.subject = subject;
        self.choose_first_vertex();
    }

    /// One at the top right, in front, where it is easy to see.
    fn choose_first_vertex(&mut self) {
        let positions = self.subject.mesh.positions();
        let reach = |index: &usize| positions[*index].dot(vec3(0.6, 0.6, 0.8));
        self.vertex = (0..positions.len()).max_by(|a, b| reach(a).total_cmp(&reach(b))).unwrap_or(0);
    }

    /// The subject, in the world.
    pub fn item(&self) -> Item {
        self.subject.item(self.wireframe).at(self.pipeline.model)
    }

    /// A scene under the eye's own light, so that the subject is shaded alike in every view of it.
    pub fn scene(&self, view: Mat4, projection: Mat4, items: Vec<Item>) -> Scene {
        let mut scene = Scene::new(view, projection, items);
        scene.light.sun = self.pipeline.view.transpose().transform_vector3(SUN.into());
        scene
    }

    /// What the eye sees. The GPU does the clipping.
    pub fn picture(&self) -> Scene {
        self.scene(self.pipeline.view, self.pipeline.projection, vec![self.item()])
    }
}
