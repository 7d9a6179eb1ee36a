use crate::files;
use std::{fmt, io};

/// Why a file could not be read.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The file could not be opened or read.
    Io(io::Error),
    /// The file is past [`MAX_BYTES`](super::MAX_BYTES), or holds more triangles than a mesh can.
    TooLarge,
    /// The file has no faces: it is empty, holds only points or lines, or is not OBJ.
    NoFaces,
    /// A line is wrong.
    #[non_exhaustive]
    Invalid {
        /// The line, counted from 1.
        line: usize,
        /// What is wrong, in words.
        cause: String,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::TooLarge => write!(
                f,
                "the file is too large: the limits are {} MiB and {} triangles",
                super::MAX_BYTES >> 20,
                crate::Mesh::MAX_TRIANGLES
            ),
            Self::NoFaces => {
                f.write_str("the file has no faces: it holds only points or lines, or is not OBJ")
            }
            Self::Invalid { line, cause } => write!(f, "line {line}: {cause}"),
        }
    }
}

impl std::error::Error for Error {}

/// Something in a file that was left out or replaced.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// The line of the OBJ file, counted from 1.
    pub line: usize,
    /// What happened, in words.
    pub cause: String,
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.cause)
    }
}

impl Error {
    pub(super) fn from_general(error: files::Error) -> Self {
        match error {
            files::Error::Io(error) => Self::Io(error),
            files::Error::TooLarge { .. } => Self::TooLarge,
            files::Error::Invalid { line, cause } => Self::Invalid { line: line.unwrap_or(1), cause },
            files::Error::NoFaces | files::Error::Unsupported { .. } => Self::NoFaces,
        }
    }
}

impl Warning {
    pub(super) fn from_general(warning: files::Warning) -> Self {
        Self { line: warning.line.unwrap_or(1), cause: warning.cause }
    }
}
