//! The town behind the interface: its motion, the ghost and the guides.

use projmath::glam::{Vec3, vec4};

use super::Play;
use super::layout::Layout;
use crate::app::Tick;
use crate::renderer::{Cutaway, Item, Scene, Style};
use crate::scene::Vantage;
use crate::widgets::Ui;

const DUSK_SECONDS: f32 = 2.5;

impl Play {
    pub(super) fn animate(&mut self, ui: &mut Ui, layout: &Layout, elapsed: f32) {
        let (diorama, finished) = (&mut self.diorama, self.saved.game.is_finished());
        let easing = if ui.animated { 1.0 - (-11.0 * elapsed).exp() } else { 1.0 };
        diorama.rig.update(ui.paint.frame.size, ui.paint.pixels(layout.stage), easing);
        diorama.advance(elapsed);
        let step = if ui.animated { elapsed / DUSK_SECONDS } else { 1.0 };
        diorama.dusk = (diorama.dusk + if finished { step } else { -4.0 * step }).clamp(0.0, 1.0);
        diorama.grid = 1.0 - diorama.dusk;
        self.floaters.retain_mut(|floater| floater.advance(elapsed));
        let ghost_is_due = ui.animated && self.rested_at.is_some();
        if ghost_is_due
            || diorama.is_moving()
            || diorama.dusk != f32::from(u8::from(finished))
            || !self.floaters.is_empty()
        {
            ui.keep_moving();
        }
    }

    pub(super) fn paint_town(&self, ui: &mut Ui, tick: Tick, with_guides: bool, cutaway: Option<Cutaway>) {
        let Some(mut scene) = self.diorama.scene(self.saved.game.board(), tick.ambient_time) else { return };
        if with_guides {
            if let Some(guides) = &self.outlook.guides {
                // What buildings hide of a line still shows faintly, except where hiding is the point.
                if self.diorama.rig.vantage != Vantage::Elevation {
                    scene.items.push(Item { opacity: 0.25, ..Item::new(guides, Style::OnTop) });
                }
                scene.items.push(Item::new(guides, Style::Unlit));
            }
            if let Some(ghost) = &self.outlook.ghost {
                let (tint, opacity) = if ghost.fits {
                    (vec4(1.0, 1.0, 0.9, 0.03), 0.92)
                } else {
                    (vec4(0.9, 0.08, 0.06, 0.6), 0.55)
                };
                scene.items.push(Item { tint, opacity, ..Item::new(&ghost.model, Style::Ghost) });
            }
        }
        ui.paint.scene(ui.paint.screen(), Scene { cutaway, ..scene });
    }

    /// The hole to make in whatever hides the ghost.
    pub(super) fn cutaway(&self) -> Option<Cutaway> {
        let (focus, count) = (&self.outlook.focus, self.outlook.focus.len() as f32);
        let hidden = focus.iter().any(|&(point, cell)| self.diorama.hides(point, cell));
        (hidden && self.diorama.rig.vantage != Vantage::Plan).then(|| {
            let center = focus.iter().map(|(point, _)| *point).sum::<Vec3>() / count;
            Cutaway { center, radius: 0.8 + 0.25 * count }
        })
    }
}
