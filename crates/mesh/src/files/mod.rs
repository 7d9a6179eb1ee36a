//! Reading and writing a whole [`Model`](crate::Model). What is read is written, or a [`Warning`] names what
//! was left out.
//!
//! ```no_run
//! let loaded = mesh::files::read("house.obj")?;
//! let left_out = mesh::files::write("house.glb", &loaded.model)?;
//! for warning in loaded.warnings.iter().chain(&left_out) {
//!     eprintln!("{warning}");
//! }
//! # Ok::<(), mesh::files::Error>(())
//! ```
//!
//! [`Reader`] sets limits and reads from memory, and [`encode`] writes to memory.
//!
//! | Feature | Format | Keeps |
//! | --- | --- | --- |
//! | `obj` | OBJ with MTL | Objects, groups, materials, textures, normals, UVs, colours, far coordinates |
//! | `gltf` | glTF and GLB | The same, for the static meshes of one scene, with node transforms applied |
//! | `glb` | GLB, written only | The same, with no dependency |
//! | `ply` | PLY, text and binary | One mesh with normals, UVs, colours, one texture and far coordinates |
//! | `stl` | STL, text and binary | Triangles. Text also keeps names and far coordinates |
//!
//! A file's format is told from its content. Faces become triangles, and numbers become `f32`, relative to
//! [`Model::origin`](crate::Model::origin). Units and axes are left as they are.

// Each format uses some of the shared parts.
#![cfg_attr(
    not(all(feature = "obj", feature = "gltf", feature = "stl", feature = "ply")),
    allow(dead_code, unused_imports, unused_mut, unused_variables, unreachable_code, unreachable_patterns)
)]

mod folder;
mod format;
mod losses;
pub(crate) mod origin;
mod reader;
mod repair;
mod report;
mod save;
mod scanner;
mod sink;
mod source;
pub(crate) mod srgb;
pub(crate) mod text;
mod triangulate;
mod writer;

pub(crate) use folder::read_just_past;
pub use format::Format;
pub(crate) use format::{STL_HEADER, STL_TRIANGLE};
pub(crate) use losses::Loss;
pub use reader::{Loaded, Reader, read};
pub use report::{Error, Warning};
pub(crate) use report::{Warnings, quote, quote_some, tamed};
pub use save::{Draft, write};
pub(crate) use scanner::Scanner;
pub(crate) use sink::Sink;
pub(crate) use source::{NOT_FOUND, Source};
pub(crate) use triangulate::{Triangulator, too_tangled};
pub use writer::{Encoded, encode};

/// The largest file that is read: 512 MiB. The files that it names may add as much again.
pub const MAX_BYTES: usize = 512 << 20;

/// The most parts, and the most materials, that are read from a file.
pub const MAX_PARTS: usize = 100_000;

/// The most corners that one face may have.
pub const MAX_FACE_CORNERS: usize = 1 << 14;

/// The comment that marks the files written here.
pub(crate) const SIGNATURE: &str = "Seaview mesh";
