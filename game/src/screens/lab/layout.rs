//! Where the views and the panel go, at any size of window.

use projmath::glam::{Vec2, vec2};

use crate::basics::Rect;
use crate::widgets::theme::{GAP, TOUCH};

const MARGIN: f32 = 12.0;
/// The height of the words over a view.
pub const CAPTION: f32 = 24.0;
/// The matrix and the two lines that give its factors.
const MATRIX_HEIGHT: f32 = 186.0;

pub struct Layout {
    /// The close button, the title and the reset button.
    pub header: Rect,
    /// A tab for each page. Without the room for them, the panel has a pager.
    pub tabs: Option<Rect>,
    pub panel: Rect,
    /// Everything that the outside view may draw on.
    pub stage: Rect,
    /// The part of the stage that the outside view is fitted to.
    pub outside: Rect,
    pub inset: Rect,
    /// The matrix, where there is room to keep it in sight.
    pub matrix: Option<Rect>,
}

impl Layout {
    /// `shape` is the inset's size in hundredths. While it is being `resized` it has more room, and
    /// takes only that part of it.
    pub fn new(screen: Rect, shape: Vec2, resized: bool) -> Self {
        let size = |side: f32| {
            (shape * (side / 2.0).floor() * 2.0 / if resized { 100.0 } else { shape.max_element() }).round()
        };
        if screen.w >= 1120.0 && screen.h >= 600.0 {
            return Self::roomy(screen, resized, &size);
        }
        let mut stage = screen;
        let panel = if screen.is_wide() {
            stage.cut_right((screen.w * 0.44).clamp(330.0, 400.0)).inset(GAP)
        } else {
            let strip = stage.cut_bottom((screen.h * 0.5).min(480.0));
            Rect { h: strip.h - GAP, ..strip.inset_xy(((strip.w - 560.0) / 2.0).max(GAP), 0.0) }
        };
        let mut outside = stage.inset(GAP);
        let header = outside.cut_top(TOUCH);
        let most = (outside.h - CAPTION).min(outside.w * if resized { 0.52 } else { 0.32 });
        let side = if resized { most } else { most.min(outside.h * 0.5) }.max(16.0);
        let corner = vec2(outside.right(), outside.bottom()) - 3.0;
        let inset = Rect::around(corner - size(side) / 2.0, size(side));
        // Beside the inset or above it. The volume runs up to the right, which leaves some of that corner free.
        let cut =
            |share: Vec2| Rect { w: outside.w - side * share.x, h: outside.h - side * share.y, ..outside };
        let (beside, above) = (cut(vec2(if resized { 1.0 } else { 0.8 }, 0.25)), cut(vec2(0.3, 0.75)));
        let room = |rect: Rect| rect.w.min(rect.h * 1.5);
        outside = if resized || room(beside) > room(above) { beside } else { above };
        Self { header, tabs: None, panel, stage, outside, inset, matrix: None }
    }

    fn roomy(screen: Rect, resized: bool, size: &dyn Fn(f32) -> Vec2) -> Self {
        let mut stage = screen.inset(MARGIN);
        let mut tabs = stage.row(TOUCH, MARGIN);
        let header = tabs.cut_left(280.0);
        tabs.cut_left(MARGIN);
        let tabs = tabs.cut_right(tabs.w.min(980.0));
        let panel = stage.cut_right(368.0);
        stage.cut_right(MARGIN);
        let mut outside = stage;
        let side =
            (stage.w * if resized { 0.44 } else { 0.3 }).min(stage.h - MATRIX_HEIGHT - 3.0 * (CAPTION + 2.0));
        let mut column = outside.cut_right(side + MARGIN).inset_xy(MARGIN / 2.0, 0.0);
        column.cut_top(CAPTION + GAP);
        let (slot, size) = (column.row(side, CAPTION + 2.0 * GAP), size(side));
        let inset = Rect::new(slot.right() - size.x, slot.y, size.x, size.y);
        let matrix = column.cut_top(MATRIX_HEIGHT).cut_right(side.min(300.0));
        Self { header, tabs: Some(tabs), panel, stage, outside, inset, matrix: Some(matrix) }
    }
}
