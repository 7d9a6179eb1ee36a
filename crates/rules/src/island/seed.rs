//! The word or number that names an island.

use crate::random::{Random, hash};
use std::{fmt, str::FromStr};

/// The word, phrase or number that names an island.
///
/// Parsing trims it, lowers its case, joins words with single spaces and drops a number's leading
/// zeros. `Display` gives that text back. It is the player's own text: escape it in a page or URL.
///
/// ```
/// # use rules::Seed;
/// assert_eq!(" Porto  Fino ".parse::<Seed>()?.to_string(), "porto fino");
/// assert_eq!("007".parse::<Seed>()?, Seed::from(7));
/// # Ok::<(), rules::SeedError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Seed(String);

/// Why text is not a [`Seed`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SeedError {
    /// There is nothing but white space.
    Empty,
    /// It has more than [`Seed::MAX_CHARS`] characters.
    TooLong,
    /// It has a control character.
    Unprintable,
}

impl Seed {
    /// The most characters in a seed.
    pub const MAX_CHARS: usize = 32;
    /// Longer text is refused before it is trimmed.
    const MAX_INPUT_BYTES: usize = 1024;

    /// A pronounceable word of six or seven letters, picked by `entropy`.
    pub fn from_entropy(entropy: u64) -> Self {
        let mut random = Random::new(entropy);
        let mut word = String::new();
        for consonants in [&b"bcdfglmnprstvz"[..], b"dlmnrstv", b"cdlmnrstvz"] {
            word.extend([random.pick(consonants), random.pick(b"aaeeiioou")].map(char::from));
        }
        word.push_str(random.pick(&["", "", "", "", "l", "n", "r", "s"]));
        Self(word)
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The number, if the seed is one.
    pub fn number(&self) -> Option<u64> {
        self.0.parse().ok().filter(|_| !self.0.starts_with('+'))
    }

    pub(crate) fn value(&self) -> u64 {
        hash(self.0.bytes())
    }
}

impl From<u64> for Seed {
    fn from(number: u64) -> Self {
        Self(number.to_string())
    }
}

impl FromStr for Seed {
    type Err = SeedError;

    fn from_str(text: &str) -> Result<Self, SeedError> {
        if text.len() > Self::MAX_INPUT_BYTES {
            return Err(SeedError::TooLong);
        }
        let words: Vec<_> = text
            .split(|c: char| c.is_whitespace() || c == '\u{feff}')
            .filter(|word| !word.is_empty())
            .collect();
        let seed = Self(words.join(" ").chars().flat_map(char::to_lowercase).collect());
        if seed.0.is_empty() {
            Err(SeedError::Empty)
        } else if seed.0.chars().count() > Self::MAX_CHARS {
            Err(SeedError::TooLong)
        } else if seed.0.chars().any(char::is_control) {
            Err(SeedError::Unprintable)
        } else {
            Ok(seed.number().map_or(seed, Self::from))
        }
    }
}

impl fmt::Display for Seed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

impl fmt::Display for SeedError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("the seed is empty: type a word or a number"),
            Self::TooLong => write!(f, "the seed is too long: use at most {} characters", Seed::MAX_CHARS),
            Self::Unprintable => f.write_str("the seed has a control character: type a word or a number"),
        }
    }
}

impl std::error::Error for SeedError {}
