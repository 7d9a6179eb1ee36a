//! Bakes the outlines of the characters that the game shows, so that neither whole font files nor a
//! font parser reach the web build. `src/widgets/typeface.rs` reads the result.
//!
//! A face is a stream of numbers, each one signed byte or else −128 and a little-endian `i16`: the units to
//! the em; the glyph count; for each glyph its character, advance, word count and words; then kerning
//! triples to the end. The words are a verb
//! (0 move, 1 line, 2 quadratic, 3 cubic) followed by its points, each relative to the one before.

use std::{env, error::Error, fs, path::PathBuf};

use ttf_parser::gpos::{PairAdjustment, PositioningSubtable};
use ttf_parser::{Face, GlyphId, OutlineBuilder, Tag, name_id};

/// Text is small enough for a grid on which most steps fit a byte; headings are not.
const TEXT_UNITS: i16 = 384;
const HEADING_UNITS: i16 = 768;
const PUNCTUATION: &str = "–—‘’“”•…−←↑→↓★✓□π≤≥";
/// In ems. Smaller adjustments are invisible at interface sizes.
const LEAST_KERNING: f32 = 0.018;

struct Outline {
    words: Vec<i16>,
    pen: [i16; 2],
    scale: f32,
}

impl Outline {
    fn push(&mut self, verb: i16, points: &[[f32; 2]]) {
        self.words.push(verb);
        for point in points {
            let point = point.map(|value| (value * self.scale).round() as i16);
            self.words.extend([point[0] - self.pen[0], point[1] - self.pen[1]]);
            self.pen = point;
        }
    }
}

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.push(0, &[[x, y]]);
    }
    fn line_to(&mut self, x: f32, y: f32) {
        self.push(1, &[[x, y]]);
    }
    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.push(2, &[[x1, y1], [x, y]]);
    }
    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.push(3, &[[x1, y1], [x2, y2], [x, y]]);
    }
    fn close(&mut self) {}
}

fn kerning(face: &Face, left: GlyphId, right: GlyphId) -> Option<i16> {
    let table = face.tables().gpos?;
    let lookups = table.features.find(Tag::from_bytes(b"kern"))?.lookup_indices;
    let mut subtables = lookups
        .into_iter()
        .filter_map(|index| table.lookups.get(index))
        .flat_map(|lookup| lookup.subtables.into_iter::<PositioningSubtable>());
    subtables.find_map(|subtable| {
        let PositioningSubtable::Pair(pair) = subtable else { return None };
        let covered = pair.coverage().get(left)?;
        let (first, _) = match pair {
            PairAdjustment::Format1 { sets, .. } => sets.get(covered)?.get(right)?,
            PairAdjustment::Format2 { classes, matrix, .. } => {
                matrix.get((classes.0.get(left), classes.1.get(right)))?
            }
        };
        Some(first.x_advance)
    })
}

fn bake(face: &Face, units: i16, characters: impl Iterator<Item = char>) -> Vec<u8> {
    let scale = f32::from(units) / f32::from(face.units_per_em());
    let scaled = |value: f32| (value * scale).round() as i16;
    let mut glyphs: Vec<_> = characters.filter_map(|c| Some((c, face.glyph_index(c)?))).collect();
    glyphs.sort();
    let mut words = vec![units, glyphs.len() as i16];
    for &(character, id) in &glyphs {
        let mut outline = Outline { words: Vec::new(), pen: [0, 0], scale };
        face.outline_glyph(id, &mut outline);
        let advance = scaled(face.glyph_hor_advance(id).unwrap_or(0).into());
        words.extend([character as i16, advance, outline.words.len() as i16]);
        words.extend(outline.words);
    }
    glyphs.retain(|(c, _)| c.is_ascii_alphabetic() || ".,".contains(*c));
    for &(left, left_id) in &glyphs {
        for &(right, right_id) in &glyphs {
            let amount = scaled(kerning(face, left_id, right_id).unwrap_or(0).into());
            if f32::from(amount.abs()) >= LEAST_KERNING * f32::from(units) {
                words.extend([left as i16, right as i16, amount]);
            }
        }
    }
    let encode = |word: i16| match word {
        -127..=127 => vec![word as u8],
        _ => [&[0x80][..], &word.to_le_bytes()].concat(),
    };
    words.into_iter().flat_map(encode).collect()
}

fn is_named(face: &Face, wanted: &str) -> bool {
    let mut names = face.names().into_iter().filter(|name| name.name_id == name_id::POST_SCRIPT_NAME);
    names.any(|name| name.to_string().as_deref() == Some(wanted))
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    if env::var("CARGO_CFG_TARGET_ARCH")? == "wasm32" && env::var("DEBUG")? == "false" {
        // The linker otherwise pads every call's target to five bytes.
        println!("cargo::rustc-link-arg-bins=--compress-relocations");
        println!("cargo::rustc-link-arg-bins=--strip-debug");
    }
    let folder = PathBuf::from(env::var("OUT_DIR")?);
    let basic = || (' '..='~').chain(PUNCTUATION.chars()).chain("°·×".chars());
    // Seeds and file names are the players' own words; the other faces fall back to this one for them.
    let accented = ('\u{bf}'..='\u{17f}').filter(|&c| c != '×').chain('Ά'..='ώ').chain('Ё'..='џ');

    let mut inter = Face::parse(damascene_fonts_inter::INTER_VARIABLE, 0)?;
    inter.set_variation(Tag::from_bytes(b"wght"), 470.0);
    fs::write(folder.join("regular.face"), bake(&inter, TEXT_UNITS, basic().chain(accented)))?;
    inter.set_variation(Tag::from_bytes(b"wght"), 700.0);
    fs::write(folder.join("bold.face"), bake(&inter, TEXT_UNITS, basic()))?;

    let serif = typst_assets::fonts()
        .filter_map(|bytes| Face::parse(bytes, 0).ok())
        .find(|face| is_named(face, "LibertinusSerif-Semibold"))
        .ok_or("typst-assets no longer holds Libertinus Serif Semibold")?;
    fs::write(folder.join("heading.face"), bake(&serif, HEADING_UNITS, basic()))?;
    Ok(())
}
