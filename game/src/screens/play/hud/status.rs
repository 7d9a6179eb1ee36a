//! The words that say what to do, and why a move scores what it does.

use projmath::glam::vec2;
use rules::{BonusKind, Change, Command, Earnings, Piece};

use super::labels::{is_too_far_for_scores, signed};
use super::layout::{Form, Layout};
use crate::basics::Rect;
use crate::input::Device;
use crate::scene::Vantage;
use crate::screens::play::intent::Intent;
use crate::screens::play::situation::Situation;
use crate::screens::play::tool::Tool;
use crate::widgets::{Look, Ui, theme};

fn explain(change: &Change) -> String {
    let windows = |gained: bool| {
        change.windows.iter().map(|window| window.delta()).filter(|delta| (*delta > 0) == gained).sum()
    };
    let bonus =
        |kind| change.bonuses.iter().filter(|bonus| bonus.kind == kind).map(|bonus| bonus.delta()).sum();
    let parts: [(&str, i32); 5] = [
        ("Views", windows(true)),
        ("Views lost", windows(false)),
        ("Street", bonus(BonusKind::Street)),
        ("Market", bonus(BonusKind::Market)),
        ("Cannery", bonus(BonusKind::Cannery)),
    ];
    let parts: Vec<String> = parts
        .iter()
        .filter(|part| part.1 != 0)
        .map(|(name, points)| format!("{name} {}", signed(*points)))
        .collect();
    if parts.is_empty() { "No change in score.".to_owned() } else { parts.join("  ·  ") }
}

fn account(opening: &str, piece: &Piece, earnings: &Earnings) -> String {
    let (kind, points) = (piece.placement.kind, signed(earnings.points));
    let verb = if kind.is_home() { "earns" } else { "is worth" };
    format!("{opening} {} {verb} {}.", kind.name().to_ascii_lowercase(), points.trim_start_matches('+'))
}

/// The text, and whether it is a complaint.
fn status(ui: &Ui, now: Situation, form: Form) -> Option<(String, bool)> {
    let (game, outlook, rig) = (now.game, now.outlook, &now.diorama.rig);
    let device = ui.device;
    let account =
        |opening: &str| outlook.inspected.as_ref().map(|(piece, earnings)| account(opening, piece, earnings));
    let text = match (&outlook.verdict, account("This")) {
        _ if now.session.is_seeking_hint() => "Thinking…".to_owned(),
        _ if game.must_discard() => match now.session.hint {
            Some(Command::Discard { .. }) => {
                "Nothing fits. The hint is to discard the chosen card.".to_owned()
            }
            _ => "Nothing in your hand fits. Choose a card to discard.".to_owned(),
        },
        (Some(Ok(change)), Some(_)) if form != Form::Upright && change.built.is_some() => {
            format!(
                "{}. {}",
                explain(change).trim_end_matches('.'),
                account("Below it, the").unwrap_or_default()
            )
        }
        (Some(Ok(change)), _) => explain(change),
        (Some(Err(refusal)), account) => {
            let turn = [
                "Right-click to turn it: it fits another way.",
                "Press R to turn it: it fits another way.",
                "Turn it: it fits another way.",
            ];
            let sentences = [
                account.as_deref(),
                Some(&format!("{refusal}.")),
                outlook.fits_turned.then_some(turn[device as usize]),
            ];
            return Some((sentences.into_iter().flatten().collect::<Vec<_>>().join(" "), account.is_none()));
        }
        (None, Some(account)) => account,
        _ if !outlook.scores.is_empty() && is_too_far_for_scores(ui, now) => {
            "Zoom in to see every spot's score.".to_owned()
        }
        _ if rig.vantage == Vantage::Elevation => {
            format!(
                "From the {}: the windows that you can see are the ones that see this sea.",
                format!("{:?}", rig.near_side()).to_ascii_lowercase()
            )
        }
        _ => instruction(now, device, form)?,
    };
    Some((text, false))
}

fn instruction(now: Situation, device: Device, form: Form) -> Option<String> {
    let Some(kind) = now.kind() else {
        let task = match now.tool? {
            Tool::Raise => "raise it",
            Tool::Lower => "lower it",
            _ => "remove what stands on it",
        };
        return Some(format!("Choose a cell to {task}."));
    };
    let name = kind.name().to_ascii_lowercase();
    let turning = [" Right-click turns it.", " R turns it.", " The round arrow turns it."][device as usize];
    let instruction = match device {
        // A small card has no room to say what its piece does.
        _ if form != Form::Roomy && now.game.turn() > 0 => kind.summary().to_owned(),
        Device::Mouse => format!("Point at the island to try the {name}, and click to place it."),
        Device::Keyboard => format!("Move the {name} with the arrows, and place it with Enter."),
        Device::Touch => format!("Tap the island to try the {name}, then tap again to place it."),
    };
    Some(instruction + if kind.cell_count() > 1 { turning } else { "" })
}

pub fn show_status(ui: &mut Ui, now: Situation, layout: &Layout) -> Option<Intent> {
    let mut area = layout.status;
    let label = match now.outlook.change() {
        _ if now.game.must_discard() => Some("Discard"),
        Some(_) if ui.device == Device::Touch => Some(if now.kind().is_some() { "Place" } else { "Apply" }),
        _ => None,
    };
    if let Some((text, complaint)) = status(ui, now, layout.form) {
        area.w -= if label.is_some() { layout.confirm.w + 6.0 } else { 0.0 };
        let style = theme::BODY
            .sized(if layout.form == Form::Roomy { 14.5 } else { 13.0 })
            .colored(theme::WHITE)
            .centered();
        let width = ui.paint.text_width(&text, style).ceil().min(area.w - 20.0);
        let height = ui.paint.paragraph_height(&text, style, width);
        let rect = Rect::around(area.center(), vec2(width, height));
        let mut rect = rect.moved(0.0, (area.bottom() - 5.0 - rect.bottom()).min(0.0));
        let fill = if complaint { theme::LOSS.faded(0.94) } else { theme::SHADE.faded(0.7) };
        ui.paint.fill(rect.inset_xy(-10.0, if height > 20.0 { -5.0 } else { -8.0 }), 13.0, fill);
        ui.paint.paragraph(&mut rect, &text, style);
    }
    label
        .is_some_and(|label| ui.button("confirm", layout.confirm, label, Look::Primary))
        .then_some(Intent::Confirm)
}
