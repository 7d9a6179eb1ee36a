//! All that the play screen shows, for reading only.

use rules::{Game, Kind};

use super::outlook::{Ghost, Outlook};
use super::session::Session;
use super::survey::{Overlay, Survey};
use super::tool::Tool;
use crate::scene::{Clearing, Diorama};
use crate::screens::aiming::{Aim, Spots, Target};

#[derive(Clone, Copy)]
pub struct Situation<'a> {
    pub session: &'a Session,
    pub game: &'a Game,
    pub diorama: &'a Diorama,
    pub aim: &'a Aim,
    pub tool: Option<Tool>,
    pub spots: &'a Spots,
    pub outlook: &'a Outlook,
    pub clearing: &'a Clearing,
    pub overlay: Option<Overlay>,
    pub survey: &'a Survey,
}

impl<'a> Situation<'a> {
    pub fn target(&self) -> Target<'a> {
        let ghost = self.outlook.ghost.as_ref().map(Ghost::body);
        Target { board: self.game.board(), diorama: self.diorama, spots: self.spots, ghost }
    }

    /// The piece that the tool builds.
    pub fn kind(&self) -> Option<Kind> {
        self.tool?.kind(self.game)
    }
}
