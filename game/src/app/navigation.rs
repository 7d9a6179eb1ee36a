//! Moving between screens and games, and opening what comes from outside.

use model_io::Task;
use rules::{Game, Seed};

use super::{App, Screen, Start};
use crate::screens::{Action, Lab, Play};
use crate::services::store::Saved;

impl App {
    pub(super) fn begin(&mut self, start: Start) {
        match start {
            Start::Resume => {}
            Start::Seed(seed) => self.perform(Action::Visit(Game::island(&seed))),
            Start::Load(saved) => self.perform(Action::Begin(*saved)),
            Start::Lab(model) => {
                self.perform(Action::Lab);
                if let Some(model) = model {
                    self.lab.get_or_insert_with(Lab::new).show_model(&mut self.services, *model);
                }
            }
        }
    }

    pub(super) fn perform(&mut self, action: Action) {
        self.ui.set_focus(None);
        self.ui.keep_moving();
        match action {
            Action::Open(dialog) => self.dialogs.push(dialog),
            Action::Back => drop(self.dialogs.pop()),
            Action::Postcard => self.wants_postcard = true,
            Action::Title => self.go_to(Screen::Title),
            Action::Lab => self.go_to(Screen::Lab),
            Action::Continue => self.go_to(if self.play.is_some() { Screen::Play } else { Screen::Title }),
            Action::Visit(game)
                if self.play.as_ref().is_some_and(|play| play.saved().is_own(game.mode())) =>
            {
                self.go_to(Screen::Play);
            }
            Action::Visit(game) => {
                let unsaved = self.services.unsaved.iter().find(|saved| saved.is_own(game.mode())).cloned();
                let begun = unsaved.or_else(|| self.services.store.kept_in_mode(game.mode()));
                self.perform(Action::Begin(begun.unwrap_or(Saved::own(game))));
            }
            Action::Begin(saved) => {
                let old = self.play.take().map(Play::into_saved);
                let services = &mut self.services;
                services.unsaved.retain(|unsaved| !saved.continues(unsaved));
                services.unsaved.extend(services.store.switch(old, &saved));
                self.play = Some(Play::new(saved, &services.store.records));
                self.go_to(Screen::Play);
            }
        }
    }

    fn go_to(&mut self, screen: Screen) {
        self.screen = screen;
        self.dialogs.clear();
    }

    /// In the lab a file is a model, and so is one named like a model anywhere. Any other is a save.
    pub(super) fn open_file(&mut self, name: &str, contents: Result<Vec<u8>, String>) {
        if self.screen == Screen::Lab || mesh::files::Format::from_path(name).is_some() {
            self.perform(Action::Lab);
            return self.lab.get_or_insert_with(Lab::new).open_model(&mut self.services, name, contents);
        }
        match contents.and_then(|bytes| Saved::imported(&bytes).map_err(|error| error.to_string())) {
            Ok(saved) => self.perform(Action::Begin(saved)),
            Err(cause) => self.services.alert(&format!("{name} could not be opened, as {cause}.")),
        }
    }

    /// Takes the outcome of a task that `Host::model_task` left for later.
    pub fn finish_model_task(&mut self, task: Task, name: &str, outcome: Result<Vec<u8>, String>) {
        match (task, &mut self.lab, &self.play) {
            (Task::Open, Some(lab), _) => lab.finish_opening(&mut self.services, name, outcome),
            (Task::Export, _, Some(play)) => self.services.offer_file(play.saved(), name, outcome),
            _ => {}
        }
        self.ui.keep_moving();
    }

    /// `lab`, `seed=…` or `code=…`.
    pub(super) fn open_link(&mut self, fragment: &str) {
        let (name, value) = fragment.split_once('=').unwrap_or((fragment, ""));
        let action = match name.to_ascii_lowercase().as_str() {
            "lab" => Ok(Action::Lab),
            "seed" => value
                .parse::<Seed>()
                .map(|seed| Action::Visit(Game::island(&seed)))
                .map_err(|error| error.to_string()),
            "code" => Game::from_code(value)
                .map(|game| Action::Begin(Saved { game, shared: true }))
                .map_err(|error| error.to_string()),
            _ => Err("it names no island, code or lab".to_owned()),
        };
        match action {
            Ok(action) => self.perform(action),
            Err(cause) => self.services.alert(&format!("The link could not be opened: {cause}.")),
        }
    }
}
