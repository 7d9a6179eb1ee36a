//! Indexed triangle meshes without an engine.
//!
//! [`Mesh`] holds the geometry and has the operations. [`shapes`] has the builders, and [`Shape`] lets you
//! add your own. A [`Model`] is named meshes with materials. Any of the features `obj`, `gltf`, `glb`, `stl`
//! and `ply` adds the module `files`, which reads and writes models.
//!
//! Space is right-handed with Y up, and front faces wind counter-clockwise.
//!
//! ```
//! use mesh::glam::{Mat4, Vec3, vec3, vec4};
//! use mesh::{Mesh, shapes::{Cuboid, GableRoof}};
//!
//! let mut house = Mesh::new();
//! house.append_shape(&Cuboid::new(Vec3::ONE), &Mat4::IDENTITY, vec4(0.9, 0.8, 0.7, 1.0))?;
//! let on_top = Mat4::from_translation(vec3(0.0, 0.75, 0.0));
//! house.append_shape(&GableRoof::new(vec3(1.2, 0.5, 1.2)), &on_top, vec4(0.6, 0.1, 0.1, 1.0))?;
//! house.optimize();
//! assert_eq!(house.triangle_count(), 20);
//! # Ok::<(), mesh::Error>(())
//! ```

#![forbid(unsafe_code)]

mod append;
mod attributes;
mod cache;
mod error;
#[cfg(any(feature = "obj", feature = "glb", feature = "stl", feature = "ply"))]
pub mod files;
#[cfg(feature = "glb")]
pub mod glb;
#[cfg(feature = "gltf")]
mod gltf;
mod mesh;
pub mod model;
#[cfg(feature = "obj")]
pub mod obj;
mod ops;
#[cfg(feature = "ply")]
mod ply;
mod polygon;
mod shape;
pub mod shapes;
#[cfg(feature = "stl")]
mod stl;
mod upload;

pub use cache::CacheStats;
pub use error::Error;
pub use mesh::{Mesh, Vertex};
pub use model::Model;
#[cfg(feature = "simplify")]
pub use ops::Simplification;
pub use ops::{Topology, WeldTolerance};
pub use projmath::{Aabb, glam};
pub use shape::{Counts, Shape, ShapeWriter};
pub use upload::{Attribute, AttributeLayout, Layout};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
