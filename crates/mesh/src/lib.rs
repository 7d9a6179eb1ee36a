//! Indexed triangle meshes without an engine.
//!
//! [`Mesh`] holds the geometry and has the operations. [`shapes`] has the builders, and [`Shape`] lets you
//! add your own. The features `obj` and `glb` add modules of those names for files.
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
#[cfg(feature = "glb")]
pub mod glb;
mod mesh;
#[cfg(feature = "obj")]
pub mod obj;
mod ops;
mod polygon;
mod shape;
pub mod shapes;
mod upload;

pub use cache::CacheStats;
pub use error::Error;
pub use mesh::{Mesh, Vertex};
pub use ops::Topology;
pub use projmath::{Aabb, glam};
pub use shape::{Counts, Shape, ShapeWriter};
pub use upload::{Attribute, AttributeLayout, Layout};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
