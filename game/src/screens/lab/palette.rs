//! The lab's own colours. Each axis keeps its hue everywhere.

use crate::basics::Color;

pub const NIGHT_TOP: Color = Color::hex(0x1b4463);
pub const NIGHT_BOTTOM: Color = Color::hex(0x0e2439);
/// Behind the eye's picture.
pub const SCREEN: Color = Color::hex(0x08141f);
/// Lines and words on the dark.
pub const CHALK: Color = Color::hex(0xdcebf5);
pub const HAZE: Color = Color::hex(0x93b2c8);
pub const CLAY: Color = Color::hex(0xffa060);
pub const STEEL: Color = Color::hex(0xf4f8fb);
pub const QUAD: [Color; 4] =
    [Color::hex(0xf0483e), Color::hex(0x3ecf6e), Color::hex(0x3d7bff), Color::hex(0xffd83d)];
/// x, y and z on the dark.
pub const AXES: [Color; 3] = [Color::hex(0xff8f9c), Color::hex(0x86e0a4), Color::hex(0x7cc8ff)];
/// x, y and z on paper.
pub const AXES_INK: [Color; 3] = [Color::hex(0xbf3550), Color::hex(0x1b7f4f), Color::hex(0x1a6fb5)];
pub const AXIS_NAMES: [&str; 3] = ["x", "y", "z"];
