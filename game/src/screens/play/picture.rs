//! The town behind the interface: its motion, the ghost and the guides.

use projmath::glam::{Vec3, vec4};

use super::situation::Situation;
use crate::basics::Rect;
use crate::renderer::{Cutaway, Item, Scene, Style};
use crate::scene::{Diorama, Vantage, clear_view};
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

pub fn paint_town(ui: &mut Ui, now: Situation, tick: Tick, with_guides: bool) {
    let cutaway = cutaway(now).filter(|_| with_guides);
    let Some(mut scene) = now.diorama.scene(now.game.board(), tick.ambient_time) else { return };
    if with_guides {
        let forward = now.diorama.rig.camera().map_or(Vec3::ZERO, |camera| camera.forward());
        // What buildings hide of a line still shows faintly, except where hiding is the point.
        let x_ray = now.diorama.rig.vantage != Vantage::Elevation;
        // While a ghost shows its own lines, the survey's would only confuse.
        let lines = now.survey.line_marks.as_ref().filter(|_| now.outlook.ghost.is_none());
        for marks in
            [now.survey.pointers.as_ref(), lines.or(now.outlook.marks.as_ref())].into_iter().flatten()
        {
            scene.items.extend(marks.items(forward, x_ray));
        }
        if let Some(ghost) = &now.outlook.ghost {
            let (tint, opacity) = if ghost.fits {
                (vec4(1.0, 1.0, 0.9, 0.05), 0.97)
            } else {
                (vec4(0.3, 0.004, 0.03, 0.78), 0.6)
            };
            scene.items.push(Item { tint, opacity, ..Item::new(&ghost.model, Style::Ghost) });
        }
    }
    ui.paint.scene(ui.paint.screen(), Scene { cutaway, ..scene });
}

/// What must give way for the aim to be seen.
fn cutaway(now: Situation) -> Option<Cutaway> {
    let (board, flat) = (now.game.board(), now.kind().is_none_or(|kind| kind.height() == 0));
    clear_view(board, &now.outlook.focus, board.top(now.aim.cell?), flat, now.diorama.rig.camera()?)
}
