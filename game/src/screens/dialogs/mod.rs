//! Cards that open over a screen.

mod games;
mod help;
mod medals;
mod menu;
mod new_game;
mod settings;
mod share;

use projmath::glam::vec2;
use rules::Game;

use self::games::Games;
use crate::basics::Rect;
use crate::input::{Gesture, Key};
use crate::screens::Action;
use crate::services::Services;
use crate::services::store::Saved;
use crate::widgets::theme::{self, GAP, TOUCH};
use crate::widgets::{Icon, Look, Ui};

const PADDING: f32 = 20.0;

pub enum Dialog {
    Menu,
    Help,
    Settings,
    Medals,
    Voyage,
    /// With the seed as typed so far.
    Island(String),
    Sandbox,
    Games(Games),
    /// With the share code.
    Share(String),
}

impl Dialog {
    pub fn island(services: &mut Services) -> Self {
        Self::Island(services.fresh_seed().to_string())
    }

    pub fn games(services: &Services) -> Self {
        Self::Games(Games::new(services))
    }

    pub fn share(game: &Game) -> Self {
        Self::Share(game.to_code())
    }

    pub fn title(&self) -> &'static str {
        match self {
            Self::Menu => "Menu",
            Self::Help => "How to play",
            Self::Settings => "Settings",
            Self::Medals => "Medals",
            Self::Voyage => "Voyage",
            Self::Island(_) => "Island",
            Self::Sandbox => "Sandbox",
            Self::Games(_) => "Saved games",
            Self::Share(_) => "Share",
        }
    }

    fn width(&self) -> f32 {
        match self {
            Self::Menu => 340.0,
            Self::Help => 1220.0,
            Self::Voyage => 680.0,
            _ => 440.0,
        }
    }

    pub fn show(&mut self, ui: &mut Ui, services: &mut Services, running: Option<&Saved>) -> Option<Action> {
        let (screen, title) = (ui.paint.screen(), self.title());
        ui.begin_modal();
        let shade = ui.ease("shade", 0.0, 1.0);
        ui.paint.fill(screen.inset(-2.0), 0.0, theme::SHADE.faded(0.42 * shade));

        let padding = if screen.size().min_element() < 420.0 { 14.0 } else { PADDING };
        let height = ui.content_height(title).unwrap_or(200.0) + TOUCH + GAP + 2.0 * padding;
        let mut card =
            Rect::around(screen.center(), vec2(self.width(), height).min(screen.size() - 2.0 * GAP));
        if matches!(self, Self::Island(_) | Self::Games(_)) && screen.h > screen.w {
            // A phone's keyboard covers the lower half.
            card.y = card.y.min(56.0);
        }
        ui.panel(card);
        let mut area = card.inset(padding);
        let mut header = area.row(TOUCH, GAP);
        let close = header.cut_right(TOUCH);
        ui.paint.text(header, title, theme::HEADING.sized(32.0));

        let action = ui.scroll_area(title, area, |ui, area| match self {
            Self::Menu => menu::show(ui, services, area, running?),
            Self::Help => help::show(ui, area),
            Self::Settings => settings::show(ui, services, area),
            Self::Medals => medals::show(ui, services, area),
            Self::Voyage => new_game::voyage(ui, services, area),
            Self::Island(seed) => new_game::island(ui, services, area, seed),
            Self::Sandbox => new_game::sandbox(ui, services, area),
            Self::Games(games) => games.show(ui, services, area, running),
            Self::Share(code) => share::show(ui, services, area, running?, code),
        });
        ui.suggest_focus("close");
        let closed = ui.icon_button("close", close, Icon::Close, "Close (Esc)", Look::Plain)
            || ui.take_key(Key::Escape)
            || matches!(ui.gesture, Gesture::Tap(at) if !card.contains(at) && screen.contains(at));
        if closed { Some(Action::Back) } else { action }
    }
}

/// A line of small print, and the gap after it.
fn note(ui: &mut Ui, area: &mut Rect, text: &str) {
    ui.paint.paragraph(area, text, theme::SMALL.sized(13.5));
    area.cut_top(GAP);
}
