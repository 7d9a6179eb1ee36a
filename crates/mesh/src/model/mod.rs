//! A model as a modelling program has it: named parts, their materials, and its place in the world.
//!
//! ```
//! use mesh::model::{Material, Model, Part};
//! use mesh::{Shape, glam::vec3, shapes::Quad};
//!
//! let mut glass = Material::new("glass");
//! (glass.color, glass.opacity) = (vec3(0.6, 0.8, 1.0), 0.3);
//!
//! let mut model = Model::new();
//! model.materials.push(glass);
//! model.parts.push(Part::new("window", Quad::default().build()?).with_material(0));
//! assert_eq!(model.to_mesh()?.colors().unwrap()[0].w, 0.3);
//! # Ok::<(), mesh::Error>(())
//! ```

mod material;

pub use material::{AlphaMode, Image, Material, Texture, TextureRole, Wrap};

use crate::glam::{DVec3, Mat4, Vec4};
use crate::{Error, Mesh};

/// For the normals that a file leaves out: 40°.
pub(crate) const CREASE_ANGLE: f32 = 0.7;

/// Named meshes with materials.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Model {
    /// The meshes, all in one space.
    pub parts: Vec<Part>,
    /// The materials that parts name by index. Some may be unused.
    pub materials: Vec<Material>,
    /// Add this to a position to get its place in the world.
    ///
    /// An `f32` cannot tell apart points 20 cm from each other at a survey's 5,400,000 m. So a model that is
    /// far from zero for its size is read relative to a round point near its middle. For others this is zero.
    pub origin: DVec3,
    /// The lines of comment at the head of the file, which often name the author.
    pub comments: Vec<String>,
    /// glTF's copyright notice. Other formats get it as a comment.
    pub copyright: String,
}

/// One mesh with one material. An object with several materials is several parts of one name.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Part {
    /// The name, which may be empty.
    pub name: String,
    /// The name of what holds it, or empty: an OBJ group's object, or a glTF node's parent.
    pub parent: String,
    /// The triangles, relative to [`Model::origin`].
    pub mesh: Mesh,
    /// An index into [`Model::materials`].
    pub material: Option<usize>,
}

impl Part {
    /// A part with no parent and no material.
    pub fn new(name: impl Into<String>, mesh: Mesh) -> Self {
        Self { name: name.into(), parent: String::new(), mesh, material: None }
    }

    /// Sets [`material`](Self::material).
    #[must_use]
    pub fn with_material(self, material: usize) -> Self {
        Self { material: Some(material), ..self }
    }
}

impl From<Mesh> for Model {
    /// A model of one unnamed part.
    fn from(mesh: Mesh) -> Self {
        Self { parts: vec![Part::new("", mesh)], ..Self::new() }
    }
}

impl Model {
    /// A model with no parts.
    pub fn new() -> Self {
        Self::default()
    }

    /// The triangles in all parts.
    pub fn triangle_count(&self) -> usize {
        self.parts.iter().map(|part| part.mesh.triangle_count()).sum()
    }

    /// The summed area of all parts.
    pub fn area(&self) -> f64 {
        self.parts.iter().map(|part| part.mesh.area()).sum()
    }

    /// A part's material, if it has one and the index is in range.
    pub fn material_of(&self, part: &Part) -> Option<&Material> {
        self.materials.get(part.material?)
    }

    /// All parts as one mesh, relative to [`origin`](Self::origin).
    ///
    /// Each material's colour and opacity are multiplied into the vertex colours; textures are not.
    /// If only some parts have normals, the others get normals creased at 40°.
    pub fn to_mesh(&self) -> Result<Mesh, Error> {
        let any = |has: fn(&Mesh) -> bool| self.parts.iter().any(|part| has(&part.mesh));
        let mut whole = Mesh {
            normals: any(|mesh| mesh.normals.is_some()).then(Vec::new),
            uvs: any(|mesh| mesh.uvs.is_some()).then(Vec::new),
            ..Mesh::new()
        };
        for part in &self.parts {
            let mut mesh = std::borrow::Cow::Borrowed(&part.mesh);
            if whole.normals.is_some() && mesh.normals.is_none() {
                mesh.to_mut().compute_creased_normals(CREASE_ANGLE)?;
            }
            let material = self.material_of(part);
            let tint = material.map_or(Vec4::ONE, |material| material.color.extend(material.opacity));
            if tint != Vec4::ONE {
                mesh.to_mut().paint(|vertex| vertex.color * tint)?;
            }
            whole.append(&mesh, &Mat4::IDENTITY, None)?;
        }
        Ok(whole)
    }
}

/// Whether two parts, one after the other, are one object in two materials.
#[cfg(any(feature = "obj", feature = "glb"))]
pub(crate) fn are_one_object(a: &Part, b: &Part) -> bool {
    a.name == b.name && a.parent == b.parent && a.material != b.material
}
