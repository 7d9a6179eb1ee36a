//! What the eye looks at: a mesh, centred and fitted to a ball of radius 1.

use std::cell::OnceCell;
use std::f32::consts::FRAC_PI_2;
use std::rc::Rc;

use mesh::shapes::{self, Cuboid, Quad, Torus};
use mesh::{Mesh, Shape};
use projmath::glam::{Mat4, Vec2, Vec3, Vec4, vec3};
use rules::{Board, Game, Level, Seed};

use super::palette;
use super::setup::{Pose, Setup};
use crate::basics::Color;
use crate::models::town_mesh;
use crate::renderer::{Geometry, Item, Model, Style};

/// The size of the simulated vertex cache.
pub const CACHE_ENTRIES: usize = 16;
const CREASE: f32 = 0.7;
/// The island that a bot builds on for someone who has no town yet.
const SAMPLE_ISLAND: u64 = 7;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Torus,
    Quad,
    Town,
    Rails,
    /// By its place in `mesh`'s catalogue.
    Shape(usize),
    File,
}

pub struct Subject {
    pub kind: Kind,
    pub name: String,
    pub mesh: Mesh,
    /// How often the vertex shader runs in an indexed draw.
    pub transformed: usize,
    solid: Model,
    edges: OnceCell<Model>,
}

fn paint(color: Color) -> Vec4 {
    color.linear().extend(1.0)
}

impl Subject {
    pub(super) fn new(kind: Kind, name: &str, mut mesh: Mesh) -> Result<Self, mesh::Error> {
        mesh.optimize();
        fit(&mut mesh)?;
        if mesh.normals().is_none() {
            mesh.compute_creased_normals(CREASE)?;
        }
        if mesh.colors().is_none() {
            mesh.paint(|_| paint(palette::CLAY))?;
        }
        Ok(Self::of(kind, name, mesh))
    }

    fn of(kind: Kind, name: &str, mesh: Mesh) -> Self {
        let (solid, transformed) =
            (Rc::new(Geometry::new(&mesh)), mesh.cache_stats(CACHE_ENTRIES).transformed);
        Self { kind, name: name.to_owned(), mesh, transformed, solid, edges: OnceCell::new() }
    }

    /// These meshes are made from constants, so a refusal is a mistake, which the tests meet.
    fn built_in(kind: Kind, name: &str, mesh: Result<Mesh, mesh::Error>) -> Self {
        mesh.and_then(|mesh| Self::new(kind, name, mesh))
            .unwrap_or_else(|_| Self::of(kind, name, Mesh::new()))
    }

    /// Its hole faces +z.
    pub fn torus() -> Self {
        let build = || {
            let mut mesh = Torus::new(0.7, 0.3).build()?;
            mesh.transform(&Mat4::from_rotation_x(FRAC_PI_2)).map(|()| mesh)
        };
        Self::built_in(Kind::Torus, "Torus", build())
    }

    pub fn quad() -> Self {
        let build = || {
            let mut mesh = Quad::new(Vec2::ONE).build()?;
            mesh.set_colors(palette::QUAD.map(paint).to_vec()).map(|()| mesh)
        };
        Self::built_in(Kind::Quad, "Four-colour quad", build())
    }

    /// A track that runs along z.
    pub fn rails() -> Self {
        let build = || {
            let mut mesh = Mesh::new();
            let mut bar = |size: Vec3, center: Vec3, color: Color| {
                mesh.append_shape(&Cuboid::new(size), &Mat4::from_translation(center), paint(color))
            };
            for side in [-0.7, 0.7] {
                bar(vec3(0.12, 0.12, 8.0), vec3(side, 0.1, 0.0), palette::STEEL)?;
            }
            for step in -5..=5 {
                bar(vec3(2.1, 0.08, 0.26), Vec3::Z * 0.74 * step as f32, palette::CLAY)?;
            }
            Ok(mesh)
        };
        Self::built_in(Kind::Rails, "Rails", build())
    }

    /// The player's town, or else a bot's.
    pub fn town(board: Option<&Board>) -> Self {
        if let Some(mesh) = board.and_then(|board| town_mesh(board).ok()).filter(|mesh| !mesh.is_empty()) {
            return Self::built_in(Kind::Town, "Your town", Ok(mesh));
        }
        let mut game = Game::island(&Seed::from(SAMPLE_ISLAND));
        Level::Greedy.play(&mut game);
        Self::built_in(Kind::Town, "A bot's town", town_mesh(game.board()))
    }

    pub fn shape(index: usize) -> Self {
        let name = shapes::names().nth(index).unwrap_or_default();
        let mesh = shapes::by_name(name).map_or(Ok(Mesh::new()), |shape| shape.build());
        Self::built_in(Kind::Shape(index), name, mesh)
    }

    /// Stands it upright at the origin, and puts the eye where it is seen best.
    pub fn arrange(&self, setup: &mut Setup) {
        let (size, eye) = match self.kind {
            Kind::Torus | Kind::Quad => (Pose::FACE_ON.size, Setup::START.look[0]),
            Kind::Rails => (3.0, vec3(0.0, 2.0, 4.6)),
            _ => (1.9, vec3(-1.6, 1.5, 4.5)),
        };
        (setup.pose, setup.look) = (Pose { size, ..Pose::FACE_ON }, [eye, Vec3::ZERO, Vec3::Y]);
    }

    pub fn item(&self, wireframe: bool) -> Item {
        if wireframe {
            Item::new(self.edges.get_or_init(|| Rc::new(Geometry::wireframe(&self.mesh))), Style::Lines)
        } else {
            Item::new(&self.solid, if self.kind == Kind::Quad { Style::Unlit } else { Style::Lit })
        }
    }
}

/// Works in halves and divides in two steps, so that neither a vast nor a tiny model overflows.
fn fit(mesh: &mut Mesh) -> Result<(), mesh::Error> {
    let Some(bounds) = mesh.bounds() else { return Ok(()) };
    let (low, high) = (bounds.min / 2.0, bounds.max / 2.0);
    let reach = (high - low).max_element().max(f32::MIN_POSITIVE);
    let mut positions: Vec<Vec3> =
        mesh.positions().iter().map(|&point| (point - (low + high)) / reach).collect();
    let radius = positions.iter().fold(1.0, |radius, point| point.length().max(radius));
    positions.iter_mut().for_each(|point| *point /= radius);
    mesh.set_positions(positions)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_fitted(subject: &Subject) {
        let radius = subject.mesh.positions().iter().fold(0.0, |radius, point| point.length().max(radius));
        assert!((radius - 1.0_f32).abs() < 1e-4, "{} has radius {radius}", subject.name);
        assert!(subject.mesh.bounds().unwrap().center().length() < 1e-4, "{}", subject.name);
    }

    #[test]
    fn every_built_in_subject_is_centred_and_fitted() {
        let named = [Subject::torus(), Subject::quad(), Subject::rails(), Subject::town(None)];
        named
            .into_iter()
            .chain((0..shapes::names().len()).map(Subject::shape))
            .for_each(|s| assert_fitted(&s));
    }

    #[test]
    fn vast_and_tiny_models_are_fitted_too() {
        for size in [3e38, 1e-30] {
            let mesh = Mesh::from_soup(&[Vec3::X * size, Vec3::Y * size, Vec3::NEG_X * size]).unwrap();
            assert_fitted(&Subject::new(Kind::File, "triangle", mesh).unwrap());
        }
    }

    #[test]
    fn the_quad_stores_and_transforms_four_vertices_for_six_indices() {
        let quad = Subject::quad();
        assert_eq!((quad.mesh.vertex_count(), quad.transformed, quad.mesh.indices().len()), (4, 4, 6));
    }
}
