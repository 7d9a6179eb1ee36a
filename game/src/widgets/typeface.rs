//! Glyph outlines, in the form that `build.rs` bakes and describes.

use ab_glyph_rasterizer::{Point, Rasterizer, point};

const MISSING: char = '□';

/// The three faces: Inter in two weights, and Libertinus Serif.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Weight {
    Regular,
    Bold,
    Heading,
}

pub struct Glyph {
    character: u32,
    /// In ems.
    pub advance: f32,
    /// Ems to a unit of `words`.
    unit: f32,
    words: Vec<i16>,
}

/// Coverage of one glyph. `left` and `top` lead from the pen on the baseline to its first pixel.
pub struct Bitmap {
    pub left: i32,
    pub top: i32,
    pub width: usize,
    pub height: usize,
    pub coverage: Vec<u8>,
}

impl Glyph {
    /// Each verb's points in pixels, y down, with the pen `shift` pixels right of the origin.
    fn segments(&self, size: f32, shift: f32) -> Vec<(i16, Vec<Point>)> {
        let (mut words, mut pen, mut segments) = (&self.words[..], [0, 0], Vec::new());
        while let Some((&verb, rest)) = words.split_first() {
            let (deltas, rest) = rest.split_at(2 * verb.max(1) as usize);
            let points = deltas.chunks(2).map(|delta| {
                pen = [pen[0] + delta[0], pen[1] + delta[1]];
                point(f32::from(pen[0]) * size * self.unit + shift, -f32::from(pen[1]) * size * self.unit)
            });
            segments.push((verb, points.collect()));
            words = rest;
        }
        segments
    }

    pub fn rasterize(&self, size: f32, shift: f32) -> Bitmap {
        let segments = self.segments(size, shift);
        let points = || segments.iter().flat_map(|(_, points)| points);
        let span = |of: fn(&Point) -> f32| {
            let low = points().map(of).reduce(f32::min).unwrap_or(0.0).floor();
            (low, (points().map(of).fold(low, f32::max) - low) as usize + 2)
        };
        let ((left, width), (top, height)) = (span(|p| p.x), span(|p| p.y));
        let mut raster = Rasterizer::new(width, height);
        let (mut start, mut pen) = (Point::default(), Point::default());
        for (verb, points) in &segments {
            let at = |index: usize| point(points[index].x - left, points[index].y - top);
            match verb {
                0 => raster.draw_line(pen, std::mem::replace(&mut start, at(0))),
                1 => raster.draw_line(pen, at(0)),
                2 => raster.draw_quad(pen, at(0), at(1)),
                _ => raster.draw_cubic(pen, at(0), at(1), at(2)),
            }
            pen = at(points.len() - 1);
        }
        raster.draw_line(pen, start);
        let mut coverage = vec![0; width * height];
        raster.for_each_pixel(|index, amount| coverage[index] = (amount * 255.0 + 0.5) as u8);
        Bitmap { left: left as i32, top: top as i32, width, height, coverage }
    }
}

struct Face {
    glyphs: Vec<Glyph>,
    kerning: Vec<((u32, u32), f32)>,
}

impl Face {
    fn unpack(bytes: &[u8]) -> Self {
        let mut bytes = bytes.iter().copied();
        let mut words = std::iter::from_fn(|| match bytes.next()? {
            0x80 => Some(i16::from_le_bytes([bytes.next()?, bytes.next()?])),
            byte => Some(i16::from(byte as i8)),
        });
        let mut take = |count: usize| words.by_ref().take(count).collect::<Vec<_>>();
        let unit = 1.0 / f32::from(take(1)[0]);
        let glyphs = (0..take(1)[0]).map(|_| {
            let head = take(3);
            let advance = f32::from(head[1]) * unit;
            Glyph { character: head[0] as u32, advance, unit, words: take(head[2] as usize) }
        });
        let glyphs = glyphs.collect();
        let pairs = take(usize::MAX);
        let kerning = pairs.chunks(3).map(|p| ((p[0] as u32, p[1] as u32), f32::from(p[2]) * unit));
        Self { glyphs, kerning: kerning.collect() }
    }

    fn glyph(&self, character: char) -> Option<&Glyph> {
        let index = self.glyphs.binary_search_by_key(&(character as u32), |glyph| glyph.character);
        index.ok().map(|index| &self.glyphs[index])
    }
}

pub struct Typefaces([Face; 3]);

impl Typefaces {
    pub fn new() -> Self {
        Self([
            Face::unpack(include_bytes!(concat!(env!("OUT_DIR"), "/regular.face"))),
            Face::unpack(include_bytes!(concat!(env!("OUT_DIR"), "/bold.face"))),
            Face::unpack(include_bytes!(concat!(env!("OUT_DIR"), "/heading.face"))),
        ])
    }

    /// Falls back to the regular face, then to an empty box.
    pub fn glyph(&self, weight: Weight, character: char) -> &Glyph {
        let regular = &self.0[Weight::Regular as usize];
        let found = self.0[weight as usize].glyph(character).or_else(|| regular.glyph(character));
        found.or_else(|| regular.glyph(MISSING)).unwrap_or(&regular.glyphs[0])
    }

    /// In ems.
    pub fn kerning(&self, weight: Weight, left: char, right: char) -> f32 {
        let pairs = &self.0[weight as usize].kerning;
        let index = pairs.binary_search_by_key(&(left as u32, right as u32), |pair| pair.0);
        index.map_or(0.0, |index| pairs[index].1)
    }
}
