//! PLY: one mesh, described by its header.

mod header;
mod read;
mod rows;
mod write;

pub(crate) use read::read;
pub(crate) use write::write;

/// MeshLab's comment that names a texture, which most programs follow.
const TEXTURE_FILE: &str = "TextureFile";
