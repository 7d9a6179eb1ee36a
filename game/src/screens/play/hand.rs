//! The cards in the hand, the pieces to come, and the sandbox's tools.

use projmath::glam::vec2;
use rules::Kind;

use super::layout::{Form, Layout};
use super::{Play, Tool};
use crate::app::Services;
use crate::input::Device;
use crate::scene::portrait;
use crate::widgets::{Icon, Look, Rect, Ui, theme};

const ROOMY_CARD: f32 = 100.0;

impl Play {
    pub(super) fn show_hand(&mut self, ui: &mut Ui, services: &mut Services, layout: &Layout) {
        let mut tray = layout.tray;
        let (cards, next) = match layout.form {
            Form::Roomy => (tray.row(3.0 * ROOMY_CARD + 2.0 * theme::GAP, theme::GAP), tray.cut_top(60.0)),
            Form::Low => (tray.row(88.0, theme::GAP), tray.cut_top(tray.h.min(52.0))),
            Form::Upright => {
                let next = tray.cut_right(44.0);
                (Rect { w: tray.w - 6.0, ..tray }, next)
            }
        };
        for (slot, kind) in self.saved.game.hand().into_iter().enumerate() {
            let rect = if layout.form == Form::Roomy {
                cards.tile(slot, 1, 3, theme::GAP)
            } else {
                cards.column(slot, 3, 6.0)
            };
            if let Some(kind) = kind {
                self.show_card(ui, services, rect, slot, kind, layout.form);
            }
        }
        let upcoming = self.saved.game.upcoming();
        if upcoming.is_empty() {
            return;
        }
        ui.paint.card(next, 14.0, theme::WELL);
        ui.shield(next);
        let (mut room, upright) = (next.inset(4.0), layout.form == Form::Upright);
        let caption = if upright { room.cut_top(14.0) } else { room.cut_left(52.0) };
        ui.paint.text(caption, "Next", theme::SMALL.colored(theme::INK).centered());
        for (index, &kind) in upcoming.iter().enumerate() {
            let rect = if upright { room.tile(index, 1, 3, 1.0) } else { room.column(index, 3, 4.0) };
            portrait(&mut ui.paint, rect, kind, 0.0);
            if ui.pointer.is_some_and(|at| rect.contains(at)) {
                ui.tooltip(rect, kind.name());
            }
        }
    }

    /// A tile that chooses `tool`. Returns whether it is the chosen one.
    fn tile(&mut self, ui: &mut Ui, services: &mut Services, id: &str, rect: Rect, tool: Tool) -> bool {
        let chosen = self.tool == Some(tool);
        if ui.blank_button(id, rect, 14.0, Look::Floating).0.activated {
            self.choose(tool, services);
            // Enter should now place the piece, not press its card again.
            ui.set_focus(None);
        }
        if chosen {
            ui.paint.fill(rect, 14.0, theme::SUN.faded(0.2));
            ui.paint.outline(rect.inset(-1.0), 15.0, 3.5, theme::ACCENT);
        }
        chosen
    }

    /// The quarter turns to show a card's piece at, so that it matches the ghost.
    fn spin(&self, ui: &mut Ui, chosen: bool) -> f32 {
        let quarters = (self.turn % 4096) as f32 + self.diorama.rig.quarters as f32;
        if chosen { ui.ease("spin", quarters, quarters) } else { 0.0 }
    }

    fn show_card(
        &mut self,
        ui: &mut Ui,
        services: &mut Services,
        rect: Rect,
        slot: usize,
        kind: Kind,
        form: Form,
    ) {
        let (id, chosen) = (format!("card-{slot}"), self.tool == Some(Tool::Slot(slot)));
        let lift = f32::from(u8::from(chosen));
        let lift = ui.ease(&id, lift, lift);
        let rect =
            if form == Form::Roomy { rect.moved(8.0 * lift, 0.0) } else { rect.moved(0.0, -3.0 * lift) };
        self.tile(ui, services, &id, rect, Tool::Slot(slot));

        let mut area = rect.inset(7.0);
        let picture = if form == Form::Roomy {
            let picture = area.cut_left(82.0);
            area.cut_right(4.0);
            area.cut_left(8.0);
            let style = theme::SMALL.sized(12.0);
            area.cut_top(
                (area.h - 22.0 - ui.paint.paragraph_height(kind.summary(), style, area.w)).max(0.0) / 2.0,
            );
            ui.paint.text(area.cut_top(22.0), kind.name(), theme::LABEL.sized(16.0));
            ui.paint.paragraph(&mut area, kind.summary(), style);
            picture
        } else {
            let size = if rect.w < 80.0 { 11.0 } else { 13.0 };
            ui.paint.text(
                area.cut_bottom(17.0).inset_xy(-5.0, 0.0),
                kind.name(),
                theme::LABEL.sized(size).centered(),
            );
            area.inset_xy(area.w * 0.08, 2.0)
        };
        if ui.device != Device::Touch {
            ui.paint.text_at(
                rect.min() + vec2(13.0, 14.0),
                &(slot + 1).to_string(),
                theme::SMALL.sized(11.0),
            );
        }
        let spin = self.spin(ui, chosen);
        portrait(&mut ui.paint, picture, kind, spin);
    }

    pub(super) fn show_tools(&mut self, ui: &mut Ui, services: &mut Services, layout: &Layout) {
        let (columns, rows) = if layout.form == Form::Upright { (7, 2) } else { (4, 4) };
        let area = Rect { h: layout.tray.h.min(layout.tray.w), ..layout.tray };
        let pieces = Kind::ALL
            .into_iter()
            .zip("1234567890".chars())
            .map(|(kind, key)| (Tool::Build(kind), kind.name(), key));
        let spades = [
            (Tool::Raise, "Raise land", 'U'),
            (Tool::Lower, "Lower land", 'L'),
            (Tool::Remove, "Remove", 'X'),
        ];
        for (index, (tool, name, key)) in pieces.chain(spades).enumerate() {
            let (rect, id) = (area.tile(index, columns, rows, 3.0), format!("tool-{index}"));
            let chosen = self.tile(ui, services, &id, rect, tool);
            match tool {
                Tool::Build(kind) => {
                    let spin = self.spin(ui, chosen);
                    portrait(&mut ui.paint, rect.inset(5.0), kind, spin);
                }
                Tool::Raise => ui.paint.icon(Icon::Raise, rect.center(), 24.0, theme::INK),
                Tool::Lower => ui.paint.icon(Icon::Lower, rect.center(), 24.0, theme::INK),
                _ => ui.paint.icon(Icon::Bin, rect.center(), 24.0, theme::INK),
            }
            if ui.device == Device::Mouse && ui.pointer.is_some_and(|at| rect.contains(at)) {
                ui.tooltip(rect, &format!("{name} ({key})"));
            }
        }
    }
}
