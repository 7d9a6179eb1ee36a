//! Pastel walls, terracotta roofs and warm stone.

use crate::models::paint::{Material, Paint, paints};

pub const WALLS: [Paint; 7] =
    paints([0xfaeed6, 0xf6c987, 0xf7b99b, 0xf0a5a0, 0xfdf7ec, 0xf8df8e, 0xfbd9bd], Material::Plaster);
pub const SHUTTERS: [Paint; 4] = paints([0x2a97a3, 0x3f79c0, 0x46a06e, 0x5aa7cf], Material::Plain);
pub const AWNINGS: [Paint; 3] = paints([0xe2483d, 0x2f7fd0, 0x1fa38c], Material::Plain);
pub const ROOFS: [Paint; 3] = paints([0xd57550, 0xcf6c4a, 0xd97e56], Material::Tiles);
pub const BLOOMS: [Paint; 4] = paints([0xec4a8b, 0xf4503f, 0xffd23f, 0xc061d8], Material::Leaves);
pub const LEAVES: [Paint; 3] = paints([0x4c9444, 0x62a548, 0x3d8450], Material::Leaves);
/// By level, so that a terrace's height can be told from above.
pub const GRASS: [Paint; 6] =
    paints([0xb6c66c, 0x92b95c, 0x6ea658, 0x669c5c, 0x7f9f6c, 0xa2a986], Material::Grass);
pub const ROCK: [Paint; 4] = paints([0xe0c39a, 0xcfa880, 0xd9b78c, 0xbd9778], Material::Rock);

pub const SAND: Paint = Paint::plain(0xefd8a8).of(Material::Rock);
pub const PAVING: Paint = Paint::plain(0xe6d5b5).of(Material::Paving);
pub const STONE: Paint = Paint::plain(0xd8ccb8);
pub const TRIM: Paint = Paint::plain(0xfffbf2);
pub const WHITEWASH: Paint = Paint::plain(0xfdfaf3).of(Material::Plaster);
pub const GLASS: Paint = Paint::plain(0x2c4866).of(Material::Glass);
pub const WOOD: Paint = Paint::plain(0x9a623a);
pub const IRON: Paint = Paint::plain(0x3b4652);
pub const TERRACOTTA: Paint = Paint::plain(0xc9653f);
pub const GOLD: Paint = Paint::plain(0xf2b632);
pub const RED: Paint = Paint::plain(0xdf4238);
pub const BLUE: Paint = Paint::plain(0x2c74d0);
pub const LAMP: Paint = Paint::plain(0xffe08a).of(Material::Lamp);
pub const WATER: Paint = Paint::plain(0x45c4dc).of(Material::Water);
