//! Share codes.

use super::{LoadError, damaged};
use crate::Game;

impl Game {
    /// The game as a share code of letters and digits: its island, deck and the moves played.
    /// A sandbox's code holds the town as it stands, without its history.
    pub fn to_code(&self) -> String {
        self.to_json().bytes().map(|byte| format!("{byte:02X}")).collect()
    }

    /// Opens a share code, or a link that holds one after `#code=`. Letter case, spaces, line breaks
    /// and dashes do not matter.
    pub fn from_code(text: &str) -> Result<Self, LoadError> {
        let text = text.rsplit("code=").next().unwrap_or_default().trim();
        let byte = |at| u8::from_str_radix(text.get(at..at + 2)?, 16).ok();
        let bytes: Option<Vec<u8>> = (0..text.len()).step_by(2).map(byte).collect();
        Self::from_json(&bytes.ok_or_else(|| damaged("it is mistyped"))?)
    }
}
