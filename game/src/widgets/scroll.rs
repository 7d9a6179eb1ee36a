//! Areas that scroll when their contents are too tall.

use super::{Ui, theme};
use crate::basics::Rect;
use crate::input::{Device, Gesture, Key};

/// Room for focus rings and the scroll bar, outside the area.
const MARGIN: f32 = 10.0;
const UNBOUNDED: f32 = 100_000.0;

#[derive(Clone, Default)]
pub(super) struct Scroll {
    offset: f32,
    height: f32,
    /// The focus that was last brought into view.
    followed: Option<String>,
    pub used: bool,
}

impl Ui {
    /// How tall the contents of the area `id` were in the last pass.
    pub fn content_height(&self, id: &'static str) -> Option<f32> {
        self.scrolls.get(id).map(|scroll| scroll.height)
    }

    /// Runs `contents`, which cuts its rows off the top of the rectangle that it is given. The area
    /// scrolls by wheel, drag and page keys, and follows the keyboard focus.
    pub fn scroll_area<T>(
        &mut self,
        id: &'static str,
        area: Rect,
        contents: impl FnOnce(&mut Self, &mut Rect) -> T,
    ) -> T {
        let mut scroll = self.scrolls.remove(id).unwrap_or_default();
        let reach = area.inset_xy(-MARGIN, -4.0);
        let outer = self.paint.set_clip(reach.intersection(self.paint.clip()));
        let (top, first) = (area.y - scroll.offset, self.widgets.len());
        let mut rest = Rect { y: top, h: UNBOUNDED, ..area };
        let result = contents(self, &mut rest);
        self.paint.flush_scenes();
        self.paint.set_clip(outer);

        let height = rest.y - top;
        let hidden = (height - area.h).max(0.0);
        let pushed = match self.gesture {
            Gesture::Drag { from, by, .. } if reach.contains(from) => Some(-by.y),
            Gesture::Wheel { at, notches } if reach.contains(at) => Some(-notches * 60.0),
            Gesture::Key(Key::PageDown, _) => Some(area.h * 0.8),
            Gesture::Key(Key::PageUp, _) => Some(area.h * -0.8),
            Gesture::Key(key @ (Key::Up | Key::Down), _) if self.widgets.len() == first => {
                Some(if key == Key::Up { -60.0 } else { 60.0 })
            }
            _ => None,
        };
        let before = scroll.offset;
        if let Some(distance) = pushed.filter(|_| hidden > 0.5) {
            scroll.offset += distance;
            self.gesture = Gesture::None;
        }
        if self.device == Device::Keyboard && scroll.followed != self.focus {
            scroll.followed.clone_from(&self.focus);
            if let Some(widget) = self.widgets[first..].iter().find(|w| Some(&w.id) == self.focus.as_ref()) {
                let wanted = widget.rect.inset(-24.0);
                scroll.offset += wanted.y - wanted.kept_within(area).y;
            }
        }
        scroll.offset = scroll.offset.clamp(0.0, hidden);
        if hidden > 0.5 {
            let length = (area.h * area.h / height).max(24.0);
            let y = area.y + (area.h - length) * scroll.offset / hidden;
            self.paint.fill(Rect::new(area.right() + 5.0, y, 4.0, length), 2.0, theme::MUTED.faded(0.45));
        }
        if scroll.offset != before || (height - scroll.height).abs() > 0.5 {
            self.keep_moving();
        }
        self.scrolls.insert(id, Scroll { height, used: true, ..scroll });
        result
    }
}
