//! All that the play screen shows, for reading only.

use rules::{Game, Kind};

use super::outlook::Outlook;
use super::session::Session;
use super::tool::Tool;
use crate::scene::Diorama;
use crate::screens::aiming::Aim;

#[derive(Clone, Copy)]
pub struct Situation<'a> {
    pub session: &'a Session,
    pub game: &'a Game,
    pub diorama: &'a Diorama,
    pub aim: &'a Aim,
    pub tool: Option<Tool>,
    pub outlook: &'a Outlook,
}

impl Situation<'_> {
    /// The piece that the tool builds.
    pub fn kind(&self) -> Option<Kind> {
        self.tool?.kind(self.game)
    }
}
