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

#[derive(Default)]
pub(super) struct Warnings(Vec<Warning>);

impl Warnings {
    const MOST: usize = 32;

    pub fn add(&mut self, line: u32, cause: &str) {
        if self.0.len() < Self::MOST && self.0.iter().all(|known| known.cause != cause) {
            let place = self.0.partition_point(|known| known.line <= line as usize);
            self.0.insert(place, Warning { line: line as usize, cause: cause.into() });
        }
    }

    pub fn finish(self) -> Vec<Warning> {
        self.0
    }
}

/// Text from a file, cut short and without control characters, so that it is safe in a one-line message.
pub(super) fn quote(text: &str) -> String {
    let is_hidden = |c: char| {
        c.is_control()
            || matches!(c, '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{2069}')
    };
    let mut characters = text.chars().map(|c| if is_hidden(c) { '?' } else { c });
    let shown: String = characters.by_ref().take(60).collect();
    format!("`{shown}{}`", if characters.next().is_some() { "..." } else { "" })
}
