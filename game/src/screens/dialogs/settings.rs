//! The settings.

use crate::basics::Rect;
use crate::renderer::Quality;
use crate::screens::Action;
use crate::services::Services;
use crate::services::sound::Sound;
use crate::services::store::InterfaceSize;
use crate::widgets::Ui;
use crate::widgets::theme::{self, GAP, TOUCH};

pub fn show(ui: &mut Ui, services: &mut Services, area: &mut Rect) -> Option<Action> {
    let mut settings = services.store.settings.clone();
    ui.suggest_focus("sound");
    let sound_changed = ui.switch("sound", area.row(TOUCH, 2.0), "Sound", &mut settings.sound);
    ui.switch("reduced-motion", area.row(TOUCH, 2.0), "Reduced motion", &mut settings.reduced_motion);
    let mut fullscreen = services.host.is_fullscreen();
    if ui.switch("fullscreen", area.row(TOUCH, GAP), "Full screen", &mut fullscreen) {
        settings.fullscreen = fullscreen;
        services.host.set_fullscreen(fullscreen);
    }

    ui.paint.text(area.cut_top(28.0), "Interface size", theme::BODY);
    let chosen = Some(settings.interface_size as usize);
    if let Some(index) = ui.choice("size", area.row(TOUCH, GAP), &["Normal", "Large", "Largest"], chosen) {
        settings.interface_size = InterfaceSize::ALL[index];
    }
    ui.paint.text(area.cut_top(28.0), "Graphics quality", theme::BODY);
    if let Some(index) =
        ui.choice("quality", area.cut_top(TOUCH), &["Fast", "Smooth"], Some(settings.quality as usize))
    {
        settings.quality = [Quality::Low, Quality::High][index];
    }

    if settings != services.store.settings {
        services.store.settings = settings;
        services.store.save_settings();
    }
    if sound_changed {
        services.play(Sound::Place(4));
    }
    None
}
