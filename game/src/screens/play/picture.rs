//! The town behind the interface: its motion, the ghost and the guides.

use projmath::glam::{Vec3, vec4};

use super::situation::Situation;
use crate::basics::Rect;
use crate::renderer::{Cutaway, Item, Scene, Style};
use crate::scene::{Diorama, Vantage};
use crate::screens::Tick;
use crate::widgets::Ui;

const DUSK_SECONDS: f32 = 2.5;

pub fn animate(ui: &mut Ui, diorama: &mut Diorama, finished: bool, stage: Rect, elapsed: f32) {
    let easing = if ui.animated { 1.0 - (-11.0 * elapsed).exp() } else { 1.0 };
    diorama.rig.update(ui.paint.frame.size, ui.paint.pixels(stage), easing);
    diorama.advance(elapsed);
    let step = if ui.animated { elapsed / DUSK_SECONDS } else { 1.0 };
    diorama.dusk = (diorama.dusk + if finished { step } else { -4.0 * step }).clamp(0.0, 1.0);
    diorama.grid = 1.0 - diorama.dusk;
    if diorama.is_moving() || diorama.dusk != f32::from(u8::from(finished)) {
        ui.keep_moving();
    }
}

/// Returns whether the ghost is only glimpsed through a building.
pub fn paint_town(ui: &mut Ui, now: Situation, tick: Tick, with_guides: bool) -> bool {
    let cutaway = cutaway(now).filter(|_| with_guides);
    let Some(mut scene) = now.diorama.scene(now.game.board(), tick.ambient_time) else { return false };
    if with_guides {
        if let Some(guides) = &now.outlook.guides {
            // What buildings hide of a line still shows faintly, except where hiding is the point.
            if now.diorama.rig.vantage != Vantage::Elevation {
                scene.items.push(Item { opacity: 0.25, ..Item::new(guides, Style::OnTop) });
            }
            scene.items.push(Item::new(guides, Style::Unlit));
        }
        if let Some(ghost) = &now.outlook.ghost {
            let (tint, opacity) = if ghost.fits {
                (vec4(1.0, 1.0, 0.9, 0.03), 0.92)
            } else {
                (vec4(0.9, 0.08, 0.06, 0.6), 0.55)
            };
            scene.items.push(Item { tint, opacity, ..Item::new(&ghost.model, Style::Ghost) });
        }
    }
    ui.paint.scene(ui.paint.screen(), Scene { cutaway, ..scene });
    cutaway.is_some()
}

/// The hole to make in whatever hides the ghost.
fn cutaway(now: Situation) -> Option<Cutaway> {
    let (focus, count) = (&now.outlook.focus, now.outlook.focus.len() as f32);
    let hidden = focus.iter().any(|&(point, cell)| now.diorama.hides(point, cell));
    (hidden && now.diorama.rig.vantage != Vantage::Plan).then(|| {
        let center = focus.iter().map(|(point, _)| *point).sum::<Vec3>() / count;
        Cutaway { center, radius: 0.8 + 0.25 * count }
    })
}
