//! From statements to lists of values and faces.

use super::report::{Error, Warnings, quote};
use super::scanner::Scanner;
use super::{MAX_FACE_CORNERS, text};
use crate::Mesh;
use crate::glam::{Vec2, Vec3, Vec4};
use crate::ops::NONE;

/// An index that was written but can name nothing.
const BROKEN: u32 = NONE - 1;

#[derive(Default)]
pub(super) struct Document {
    pub positions: Vec<Vec3>,
    /// The colours as written, up to the last position that has one. NaN stands for none.
    pub colors: Vec<Vec4>,
    pub uvs: Vec<Vec2>,
    /// Unit normals, or zero for unusable ones.
    pub normals: Vec<Vec3>,
    /// Position, UV and normal indices from zero, or `NONE`. They may point ahead, so are not yet checked.
    pub corners: Vec<[u32; 3]>,
    pub faces: Vec<Face>,
    pub triangles: usize,
    /// Each `usemtl` and `mtllib`, with its line.
    pub materials: Vec<(String, u32)>,
    pub libraries: Vec<(String, u32)>,
}

pub(super) struct Face {
    pub corners: u32,
    pub line: u32,
    /// Which `usemtl` applies, or `NONE`.
    pub material: u32,
}

pub(super) fn parse(text: &[u8], warnings: &mut Warnings) -> Result<Document, Error> {
    let mut document = Document::default();
    let mut scanner = Scanner::new(text);
    let mut unknown = false;
    while let Some(keyword) = scanner.keyword() {
        let line = scanner.line;
        match keyword {
            b"v" | b"V" => document.position(&mut scanner)?,
            b"f" | b"F" | b"fo" => document.face(&mut scanner, warnings)?,
            [b'v' | b'V', b't' | b'T'] => document.uv(&mut scanner)?,
            [b'v' | b'V', b'n' | b'N'] => document.normal(&mut scanner)?,
            b"s" | b"g" | b"o" | b"vp" | b"mg" | b"usemap" | b"maplib" => scanner.skip_statement(),
            _ if keyword.eq_ignore_ascii_case(b"usemtl") => document.materials.push((scanner.name(), line)),
            _ if keyword.eq_ignore_ascii_case(b"mtllib") => document.libraries.push((scanner.name(), line)),
            b"l" | b"p" | b"curv" | b"curv2" | b"surf" => {
                warnings.add(line, "points, lines and free-form shapes are left out");
                scanner.skip_statement();
            }
            _ => {
                if !std::mem::replace(&mut unknown, true) {
                    let keyword = quote(&text::name(&keyword[..keyword.len().min(256)]));
                    warnings.add(line, &format!("unknown statements are left out, starting with {keyword}"));
                }
                scanner.skip_statement();
            }
        }
    }
    if document.faces.is_empty() { Err(Error::NoFaces) } else { Ok(document) }
}

/// Makes an index count from zero. A negative one counts back from the `known` values so far.
fn resolve(index: i64, known: usize) -> u32 {
    match index {
        0 => NONE,
        1.. => (index - 1).min(BROKEN.into()) as u32,
        _ => u32::try_from(known as i64 + index).unwrap_or(BROKEN),
    }
}

impl Document {
    fn position(&mut self, scanner: &mut Scanner<'_>) -> Result<(), Error> {
        let mut numbers = [1.0; 7];
        match scanner.numbers(&mut numbers)? {
            3 | 4 => {}
            6 | 7 => {
                self.colors.resize(self.positions.len(), Vec4::NAN);
                self.colors.push(Vec4::from_slice(&numbers[3..]));
            }
            count => {
                let cause = format!(
                    "a vertex needs x y z, then at most a weight or a colour, but has {count} numbers"
                );
                return Err(scanner.invalid(cause));
            }
        }
        self.positions.push(Vec3::from_slice(&numbers));
        Ok(())
    }

    fn uv(&mut self, scanner: &mut Scanner<'_>) -> Result<(), Error> {
        let mut uv = [0.0; 2];
        if scanner.numbers(&mut uv)? == 0 {
            return Err(scanner.invalid("a texture coordinate needs at least one number"));
        }
        self.uvs.push(uv.into());
        Ok(())
    }

    fn normal(&mut self, scanner: &mut Scanner<'_>) -> Result<(), Error> {
        let mut normal = [0.0; 3];
        match scanner.numbers(&mut normal) {
            Ok(3..) => {}
            Ok(count) => return Err(scanner.invalid(format!("a normal needs 3 numbers, but has {count}"))),
            // Exporters print NaN for the normal of a face without area.
            Err(_) if is_nan(scanner.word()) => {
                scanner.skip_statement();
                normal = [0.0; 3];
            }
            Err(error) => return Err(error),
        }
        self.normals.push(crate::attributes::unit(normal.into()).unwrap_or_default());
        Ok(())
    }

    fn face(&mut self, scanner: &mut Scanner<'_>, warnings: &mut Warnings) -> Result<(), Error> {
        let (start, line) = (self.corners.len(), scanner.line);
        while scanner.has_word() {
            let at_corner = scanner.clone();
            let [position, uv, normal] = scanner.corner()?;
            let position = resolve(position, self.positions.len());
            if position >= BROKEN {
                return Err(
                    at_corner.invalid_word("names no vertex: indices count up from 1, or back from -1")
                );
            }
            if self.corners.len() - start == MAX_FACE_CORNERS {
                return Err(scanner.invalid(format!("a face may have at most {MAX_FACE_CORNERS} corners")));
            }
            self.corners.push([position, resolve(uv, self.uvs.len()), resolve(normal, self.normals.len())]);
        }
        let corners = self.corners.len() - start;
        if corners < 3 {
            warnings.add(line, "faces with fewer than three corners are left out");
            self.corners.truncate(start);
            return Ok(());
        }
        self.triangles += corners - 2;
        let material = (self.materials.len() as u32).wrapping_sub(1);
        self.faces.push(Face { corners: corners as u32, line, material });
        if self.triangles > Mesh::MAX_TRIANGLES { Err(Error::TooLarge) } else { Ok(()) }
    }
}

fn is_nan(word: &[u8]) -> bool {
    word.windows(3).any(|part| part.eq_ignore_ascii_case(b"nan") || part == b"IND")
}
