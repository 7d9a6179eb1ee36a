//! The gestures and keys that pan and zoom a board's camera.

use projmath::glam::Vec2;

use crate::basics::Rect;
use crate::input::Gesture;
use crate::scene::Rig;
use crate::widgets::Ui;

/// Points that Shift with an arrow pans by.
const PAN_STEP: f32 = 60.0;
const ZOOM_STEP: f32 = 1.25;

/// Moves the camera if the gesture asks for that, and then takes the gesture. The keys zoom about the
/// pixel `focus`, or else the middle of `stage`.
pub fn steer(rig: &mut Rig, ui: &mut Ui, stage: Rect, focus: Option<Vec2>) {
    let (scale, middle) = (ui.paint.scale(), ui.paint.pixels(stage).center());
    match (&ui.gesture, ui.gesture.zoom()) {
        (&Gesture::Drag { from, at, by }, _) if !ui.covers(from) => {
            rig.handle(at * scale, by * scale, 1.0, true)
        }
        (&Gesture::Pinch { at, by, factor }, _) => rig.handle((at - by) * scale, by * scale, factor, true),
        (Gesture::Wheel { .. }, Some((at, factor))) if !ui.covers(at) => {
            rig.handle(at * scale, Vec2::ZERO, factor, false)
        }
        (&Gesture::Key(key, modifiers), _) => match (key.direction(), ui.gesture.letter()) {
            (Some(arrow), _) if modifiers.shift => {
                rig.handle(middle, -arrow * PAN_STEP * scale, 1.0, false);
                ui.set_focus(None);
            }
            (_, Some(sign @ ('+' | '=' | '-' | '_'))) if !modifiers.command => {
                let factor = if "+=".contains(sign) { ZOOM_STEP } else { 1.0 / ZOOM_STEP };
                rig.handle(focus.unwrap_or(middle), Vec2::ZERO, factor, false);
            }
            _ => return,
        },
        _ => return,
    }
    ui.gesture = Gesture::None;
}
