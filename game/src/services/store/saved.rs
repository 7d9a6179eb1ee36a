//! A game, and whether it is the player's own.

use rules::{Game, LoadError, Mode};
use serde::{Deserialize, Serialize};

/// A game as it is stored.
#[derive(Clone, Serialize)]
pub struct Saved {
    /// It came from somebody else, and so earns no medal.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub shared: bool,
    /// Its island, deck and moves.
    #[serde(flatten)]
    pub game: Game,
}

impl Saved {
    /// A game of the player's own.
    pub fn own(game: Game) -> Self {
        Self { game, shared: false }
    }

    /// Opens what [`Self::to_json`] wrote.
    pub fn read(bytes: &[u8]) -> Result<Self, LoadError> {
        #[derive(Deserialize)]
        struct Extra {
            shared: bool,
        }
        let game = Game::from_json(bytes)?;
        let shared = serde_json::from_str(&rules::decode_text(bytes)?).is_ok_and(|extra: Extra| extra.shared);
        Ok(Self { game, shared })
    }

    /// A file that the player opened. One that arrives finished was not won here.
    pub fn imported(bytes: &[u8]) -> Result<Self, LoadError> {
        Self::read(bytes).map(|saved| Self { shared: saved.shared || saved.game.is_finished(), ..saved })
    }

    /// The game's save, with `"shared": true` among its fields if it is.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("strings, integers and flags always serialise") + "\n"
    }

    /// Whether losing it would lose the player's work.
    pub fn is_in_progress(&self) -> bool {
        !self.game.is_finished() && (self.game.can_undo() || self.game.can_redo())
    }

    /// Whether it is the player's own game on the true island of `mode`.
    pub fn is_own(&self, mode: &Mode) -> bool {
        !self.shared && *mode != Mode::Sandbox && self.game.mode() == mode && self.game.is_standard_setup()
    }

    /// Whether this is `earlier` played on, so that nothing in `earlier` is missing from it.
    pub fn continues(&self, earlier: &Self) -> bool {
        let redone = |saved: &Self| {
            let mut game = saved.game.clone();
            while game.redo().is_some() {}
            game.commands().to_vec()
        };
        self.shared == earlier.shared
            && self.game.mode() == earlier.game.mode()
            && redone(self).starts_with(&redone(earlier))
            && self.game.restarted().to_json() == earlier.game.restarted().to_json()
    }

    /// What the game is called on the screen.
    pub fn title(&self) -> String {
        match self.game.mode() {
            Mode::Island(seed) => format!("Island {seed}"),
            Mode::Daily(day) => format!("Daily {day}"),
            Mode::Voyage(index) => match self.game.voyage_island() {
                Some(island) => format!("{}. {}", index + 1, island.name()),
                None => "Voyage".to_owned(),
            },
            Mode::Sandbox => format!("Sandbox {}×{}", self.game.board().width(), self.game.board().depth()),
        }
    }
}
