//! The projection lab.

use crate::app::{Action, Services, Tick};
use crate::input::Key;
use crate::store::Saved;
use crate::widgets::Ui;

pub struct Lab;

impl Lab {
    pub fn new() -> Self {
        Self
    }

    /// `running` is the player's own game, if there is one.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        _: &mut Services,
        _: Tick,
        _running: Option<&Saved>,
    ) -> Option<Action> {
        ui.take_key(Key::Escape).then_some(Action::Title)
    }

    /// Takes an OBJ file's contents, or the reason that it could not be read.
    pub fn open_model(&mut self, services: &mut Services, name: &str, _contents: Result<Vec<u8>, String>) {
        services.alert(name);
    }
}
