use crate::{Attribute, Mesh};
use std::fmt;

/// Why a mesh could not be built or changed. A call that fails leaves the mesh as it was.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// A parameter is outside its range.
    #[non_exhaustive]
    Parameter {
        /// The field or argument.
        name: &'static str,
        /// What it must be, in words that follow "must".
        must: &'static str,
    },
    /// A vertex holds NaN or infinity, or a normal of zero length.
    #[non_exhaustive]
    Value {
        /// The attribute that holds the value.
        attribute: Attribute,
        /// The vertex, counted within the buffer or shape that was given.
        vertex: usize,
    },
    /// An attribute does not have one value for each vertex.
    #[non_exhaustive]
    Length {
        /// The attribute.
        attribute: Attribute,
        /// The number of vertices.
        expected: usize,
        /// The number of values.
        found: usize,
    },
    /// An index names a vertex that does not exist.
    #[non_exhaustive]
    Index {
        /// The index.
        index: u32,
        /// The number of vertices.
        vertices: usize,
    },
    /// The result would pass [`Mesh::MAX_VERTICES`] or [`Mesh::MAX_TRIANGLES`].
    TooLarge,
    /// There are too many vertices for 16-bit indices. See [`Mesh::split_for_u16`].
    #[non_exhaustive]
    TooLargeForU16 {
        /// The number of vertices.
        vertices: usize,
    },
}

impl Error {
    /// An [`Error::Parameter`], for shapes of your own. It reads "`name` must `must`".
    pub const fn parameter(name: &'static str, must: &'static str) -> Self {
        Self::Parameter { name, must }
    }
}

pub(crate) fn require(holds: bool, name: &'static str, must: &'static str) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(Error::parameter(name, must)) }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Parameter { name, must } => write!(f, "`{name}` must {must}"),
            Self::Value { attribute: Attribute::Normal, vertex } => {
                write!(f, "the normal of vertex {vertex} is zero or not finite")
            }
            Self::Value { attribute, vertex } => {
                write!(f, "the {attribute} of vertex {vertex} is not finite")
            }
            Self::Length { attribute, expected, found } => {
                write!(f, "{found} {attribute} values were given for {expected} vertices")
            }
            Self::Index { index, vertices } => {
                write!(f, "index {index} is out of range for {vertices} vertices")
            }
            Self::TooLarge => write!(
                f,
                "a mesh holds at most {} triangles and {} vertices",
                Mesh::MAX_TRIANGLES,
                Mesh::MAX_VERTICES
            ),
            Self::TooLargeForU16 { vertices } => {
                write!(f, "16-bit indices reach at most 65535 vertices, and the mesh has {vertices}")
            }
        }
    }
}

impl std::error::Error for Error {}
