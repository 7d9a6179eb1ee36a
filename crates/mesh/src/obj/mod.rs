//! Wavefront OBJ as one mesh. Needs the feature `obj`.
//!
//! To keep a file's objects, materials and textures, or coordinates far from zero, use [`crate::files`].
//!
//! ```
//! let model = mesh::obj::from_bytes(b"v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n")?;
//! assert_eq!(model.mesh.area(), 1.0);
//! assert!(mesh::obj::to_bytes(&model.mesh).ends_with(b"f 1 2 3\nf 1 3 4\n"));
//!
//! let error = mesh::obj::from_bytes(b"v 0 0 0\nv 1 O 0\n").unwrap_err();
//! assert_eq!(error.to_string(), "line 2: `O` is not a number");
//! # Ok::<(), mesh::obj::Error>(())
//! ```
//!
//! # What is read
//!
//! All faces become one [`Mesh`], in the file's order. Names and textures are not kept.
//!
//! | In the file | Result |
//! | --- | --- |
//! | Faces of up to [`MAX_FACE_CORNERS`] corners, concave or not | Triangles that cover the face |
//! | Negative indices, `\` continuations, tabs, any line ending | Read |
//! | UTF-8, UTF-16 or UTF-32, with or without a byte-order mark | Read |
//! | Names that are not Unicode | Read as Windows-1252, so they match across files in any one code page |
//! | `v x y z w` | The position (x, y, z) |
//! | `v x y z r g b`, with or without alpha | An sRGB colour, from 0 to 1, or 0 to 255 if any is above 2 |
//! | `Kd`, and `d` or `Tr`, in a material | The linear colour of vertices that have none of their own |
//! | Smoothing groups on faces without normals | Normals that are smooth within a group, and flat with `s off` |
//! | No `vn` and no smoothing | No normals; see [`Mesh::compute_creased_normals`] |
//! | Normals or UVs on only some faces | The others get computed normals and zero UVs |
//! | Lines, points, curves, textures, or a missing or malformed library, material, colour, normal or UV | A [`Warning`] |
//! | A malformed position or index, a missing vertex, no faces, or more than [`MAX_BYTES`] | An [`Error`] |
//!
//! The parser is this crate's own. tobj 4.0 reports no line numbers, rejects continuation lines, lone CR
//! line endings, UTF-16 and legacy code pages, divides positions by w, and cuts concave faces as fans.

mod assemble;
mod files;
mod libraries;
mod merged;
mod mtl_read;
mod mtl_write;
mod parse;
mod parts;
mod report;
mod smoothing;
mod write;

use crate::Mesh;
use crate::files::{Reader, Source};
pub use files::from_path;
pub(crate) use parts::read as read_model;
pub use report::{Error, Warning};
pub use write::to_bytes;
pub(crate) use write::write_model;

/// The largest file that is read: 512 MiB, or about ten million triangles.
pub const MAX_BYTES: usize = crate::files::MAX_BYTES;

/// The most corners that one face may have.
///
/// Large concave faces are slow to cut, so a file may hold four of this size, or 1,024 of 1,024 corners, and
/// so on. Faces of up to 64 corners do not count.
pub const MAX_FACE_CORNERS: usize = crate::files::MAX_FACE_CORNERS;

/// What a file held.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Model {
    /// All the faces. There is at least one triangle.
    pub mesh: Mesh,
    /// What could not be used, in order of line. Repeats are left out, and there are at most 32.
    pub warnings: Vec<Warning>,
    /// For each vertex of the mesh, which of the file's `v` statements it came from, counted from 0.
    pub source_vertices: Vec<u32>,
}

/// Reads a file's bytes. Any material library that it names is reported as missing.
pub fn from_bytes(bytes: &[u8]) -> Result<Model, Error> {
    from_bytes_with(bytes, |_| None)
}

/// Reads a file's bytes, and asks `library` for the bytes of each material library that it names.
///
/// For `mtllib two words.mtl` it asks for the whole name, and failing that for each word. A name is text
/// from the file: check it before using it as a path or URL.
///
/// ```
/// let file = b"mtllib paint.mtl\nusemtl red\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3";
/// let library = |name: &str| (name == "paint.mtl").then(|| b"newmtl red\nKd 1 0 0".to_vec());
/// let model = mesh::obj::from_bytes_with(file, library)?;
/// assert_eq!(model.mesh.colors().unwrap()[0].to_array(), [1.0, 0.0, 0.0, 1.0]);
/// # Ok::<(), mesh::obj::Error>(())
/// ```
pub fn from_bytes_with(
    bytes: &[u8],
    mut library: impl FnMut(&str) -> Option<Vec<u8>>,
) -> Result<Model, Error> {
    read(bytes, &mut library, None)
}

type Loader<'a> = &'a mut dyn FnMut(&str) -> Option<Vec<u8>>;

/// `spare_library` is tried in place of a library that is missing.
fn read(bytes: &[u8], library: Loader<'_>, spare_library: Option<&str>) -> Result<Model, Error> {
    if bytes.len() > MAX_BYTES {
        return Err(Error::TooLarge);
    }
    let mut load = |name: &str| library(name).ok_or(crate::files::NOT_FOUND);
    let mut source = Source::new(&Reader::new(), &mut load);
    source.spare_library = spare_library.map(str::to_owned);
    let (mesh, source_vertices) = merged::read(bytes, &mut source).map_err(Error::from_general)?;
    let warnings = source.warnings.finish().into_iter().map(Warning::from_general).collect();
    Ok(Model { mesh, warnings, source_vertices })
}
