use std::{fmt, io};

/// Why a model could not be read or written.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// A file could not be opened, read or written.
    Io(io::Error),
    /// The file or the model is past a limit.
    #[non_exhaustive]
    TooLarge {
        /// The limit, in words, such as "512 MiB".
        limit: String,
    },
    /// The format, or something that the file cannot do without, is not supported.
    #[non_exhaustive]
    Unsupported {
        /// What it is, in words.
        cause: String,
    },
    /// The file has no faces: it is empty, holds only points or lines, or is not a model.
    NoFaces,
    /// The file or the model is faulty.
    #[non_exhaustive]
    Invalid {
        /// The line of a text file, counted from 1.
        line: Option<usize>,
        /// What is wrong, in words.
        cause: String,
    },
}

impl Error {
    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::Invalid { line: None, cause: cause.into() }
    }

    pub(crate) fn at(line: u32, cause: impl Into<String>) -> Self {
        Self::Invalid { line: Some(line as usize), cause: cause.into() }
    }

    pub(crate) fn unsupported(cause: impl Into<String>) -> Self {
        Self::Unsupported { cause: cause.into() }
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<crate::Error> for Error {
    fn from(error: crate::Error) -> Self {
        Self::invalid(error.to_string())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::TooLarge { limit } => write!(f, "the model is too large: the limit is {limit}"),
            Self::NoFaces => f.write_str(
                "the file has no faces: it holds only points or lines, or is not OBJ, glTF, STL or PLY",
            ),
            Self::Invalid { line: Some(line), cause } => write!(f, "line {line}: {cause}"),
            Self::Invalid { cause, .. } | Self::Unsupported { cause } => f.write_str(cause),
        }
    }
}

impl std::error::Error for Error {}

/// Something that was left out or replaced. Repeats are left out, and there are at most 32 to a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// The line of a text file, counted from 1.
    pub line: Option<usize>,
    /// What happened, in words.
    pub cause: String,
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

#[derive(Default)]
pub(crate) struct Warnings(Vec<Warning>);

impl Warnings {
    const MOST: usize = 32;
    /// Many parts may share a name, so its length multiplies.
    const LONGEST_NAME: usize = 1024;

    pub fn add(&mut self, cause: &str) {
        self.insert(None, cause);
    }

    pub fn at(&mut self, line: u32, cause: &str) {
        self.insert(Some(line as usize), cause);
    }

    fn insert(&mut self, line: Option<usize>, cause: &str) {
        if self.0.len() == Self::MOST || self.0.iter().any(|known| known.cause == cause) {
            return;
        }
        if self.0.len() == Self::MOST - 1 {
            let line = self.0.last().and_then(|last| last.line);
            return self.0.push(Warning { line, cause: "more is left out than can be listed".into() });
        }
        let place = self.0.partition_point(|known| known.line <= line);
        self.0.insert(place, Warning { line, cause: cause.into() });
    }

    /// A name from a file, within the limit on its length.
    pub fn shortened(&mut self, mut name: String) -> String {
        if name.len() > Self::LONGEST_NAME {
            self.add("names are cut to 1024 bytes");
            name.truncate(name.floor_char_boundary(Self::LONGEST_NAME));
        }
        name
    }

    /// A name as a text file can hold it.
    pub fn writable_name(&mut self, name: &str) -> String {
        let written = super::text::writable_name(name);
        if written != name {
            self.add(&format!("the name {} is written as {}", quote(name), quote(&written)));
        }
        written
    }

    pub fn finish(self) -> Vec<Warning> {
        self.0
    }
}

/// Text from a file, cut short and without control characters, so that it is safe in a one-line message.
pub(crate) fn quote(text: &str) -> String {
    format!("`{}`", tamed(text, 60))
}

/// At most `length` characters of `text`, with none that a terminal would act on.
pub(crate) fn tamed(text: &str, length: usize) -> String {
    let is_hidden = |c: char| {
        c.is_control()
            || matches!(c, '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{2069}')
    };
    let mut characters = text.chars().map(|c| if is_hidden(c) { '?' } else { c });
    let shown: String = characters.by_ref().take(length).collect();
    shown + if characters.next().is_some() { "..." } else { "" }
}

/// The first few distinct names, quoted.
pub(crate) fn quote_some<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    const MOST: usize = 6;
    let mut shown: Vec<String> = Vec::new();
    for name in names.into_iter().filter(|name| !name.is_empty()).map(quote) {
        if !shown.contains(&name) {
            if shown.len() == MOST {
                return shown.join(", ") + " and more";
            }
            shown.push(name);
        }
    }
    shown.join(", ")
}
