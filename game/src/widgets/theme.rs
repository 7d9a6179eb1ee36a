//! The interface's colours, type and measures.

use super::TextStyle;
use super::typeface::Weight;
use crate::basics::Color;

pub const PAPER: Color = Color::hex(0xfffaf0);
pub const WELL: Color = Color::hex(0xf2e8d5);
pub const RULE: Color = Color::hex(0xdfd1b8);
pub const INK: Color = Color::hex(0x263a4d);
pub const MUTED: Color = Color::hex(0x62707c);
pub const WHITE: Color = Color::hex(0xffffff);
pub const SHADE: Color = Color::hex(0x0b2238);
pub const ACCENT: Color = Color::hex(0xc9532f);
pub const SEA: Color = Color::hex(0x17789b);
pub const SHALLOWS: Color = Color::hex(0xcdeeea);
pub const GAIN: Color = Color::hex(0x1b8452);
pub const LOSS: Color = Color::hex(0xc8323c);
pub const SUN: Color = Color::hex(0xffc83d);

/// A colour and its rim, for a mark over the world. One is light and the other dark, so one of them
/// stands out from any land or sea, for any eyes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rimmed {
    pub core: Color,
    pub rim: Color,
}

/// Gains are light and losses dark, which no kind of colour blindness confuses.
pub const GAINED: Rimmed = Rimmed { core: Color::hex(0xffd83a), rim: SHADE };
pub const LOST: Rimmed = Rimmed { core: Color::hex(0x80091f), rim: WHITE };
pub const UNCHANGED: Rimmed = Rimmed { core: WHITE, rim: SHADE };

/// The least side of anything that can be tapped.
pub const TOUCH: f32 = 44.0;
pub const GAP: f32 = 8.0;
pub const RADIUS: f32 = 16.0;

pub const SMALL: TextStyle = TextStyle::new(Weight::Regular, 12.5, MUTED);
pub const BODY: TextStyle = TextStyle::new(Weight::Regular, 15.0, INK);
pub const LABEL: TextStyle = TextStyle::new(Weight::Bold, 15.0, INK);
pub const HEADING: TextStyle = TextStyle::new(Weight::Heading, 28.0, INK);
