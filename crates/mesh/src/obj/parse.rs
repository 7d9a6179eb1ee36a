//! From statements to lists of values and faces.

use super::MAX_FACE_CORNERS;
use crate::files::{Error, Scanner, Source, Warnings, quote, srgb, text};
use crate::glam::{DVec3, Vec2, Vec3, Vec4};
use crate::ops::NONE;

/// An index that was written but can name nothing.
const BROKEN: u32 = NONE - 1;

#[derive(Default)]
pub(super) struct Document {
    pub comments: Vec<String>,
    pub positions: Vec<DVec3>,
    /// Linear colours, up to the last position that has one. NaN stands for none.
    pub colors: Vec<Vec4>,
    /// NaN stands for a malformed one.
    pub uvs: Vec<Vec2>,
    /// Unit normals, or zero for unusable ones.
    pub normals: Vec<Vec3>,
    /// Position, UV and normal indices from zero. The last two may be `NONE`.
    pub corners: Vec<[u32; 3]>,
    pub faces: Vec<Face>,
    pub triangles: usize,
    pub states: Vec<State>,
    /// Each `o`, `g`, `usemtl` and `mtllib`, with its line.
    pub objects: Vec<(String, u32)>,
    pub groups: Vec<(String, u32)>,
    pub materials: Vec<(String, u32)>,
    pub libraries: Vec<(String, u32)>,
    /// The first lines with a weight after a position, and with a third texture coordinate.
    pub weight_line: Option<u32>,
    pub depth_line: Option<u32>,
}

#[derive(Clone, Copy)]
pub(super) struct Face {
    pub corners: u32,
    pub line: u32,
    pub state: u32,
}

/// Which `o`, `g` and `usemtl` apply, and the smoothing group, where 0 is off. Each may be `NONE`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct State {
    pub object: u32,
    pub group: u32,
    pub material: u32,
    pub smoothing: u32,
}

pub(super) fn parse(bytes: &[u8], source: &mut Source<'_>) -> Result<Document, Error> {
    let text = text::decode(bytes);
    let mut scanner = Scanner::new(&text);
    let mut document = Document { comments: source.comments(scanner.comments()), ..Document::default() };
    let mut state = State { object: NONE, group: NONE, material: NONE, smoothing: NONE };
    let (mut group_has_faces, mut unknown) = (false, Vec::new());
    while let Some(keyword) = scanner.keyword() {
        let (line, warnings) = (scanner.line, &mut source.warnings);
        let mut name = |names: &mut Vec<(String, u32)>| {
            names.push((warnings.shortened(scanner.name()), line));
            names.len() as u32 - 1
        };
        match keyword {
            b"v" | b"V" => document.position(&mut scanner, warnings)?,
            b"f" | b"F" | b"fo" | b"FO" => {
                document.face(&mut scanner, state, warnings)?;
                source.check_triangles(document.triangles)?;
                group_has_faces = true;
            }
            [b'v' | b'V', b't' | b'T'] => document.uv(&mut scanner, warnings),
            [b'v' | b'V', b'n' | b'N'] => document.normal(&mut scanner, warnings),
            b"s" | b"S" => state.smoothing = smoothing_group(&scanner.name()),
            b"g" | b"G" => (state.group, group_has_faces) = (name(&mut document.groups), false),
            b"o" | b"O" => {
                state.object = name(&mut document.objects);
                state.group = if group_has_faces { NONE } else { state.group };
            }
            _ if keyword.eq_ignore_ascii_case(b"usemtl") => state.material = name(&mut document.materials),
            _ if keyword.eq_ignore_ascii_case(b"mtllib") => document.libraries.push((scanner.name(), line)),
            b"l" | b"p" | b"vp" | b"curv" | b"curv2" | b"surf" => {
                warnings.at(line, "points, lines and free-form shapes are left out");
                scanner.skip_statement();
            }
            _ => {
                // A few are named, since a file that is not OBJ has thousands.
                if unknown.len() < 4 && !unknown.contains(&keyword) {
                    unknown.push(keyword);
                    let keyword = quote(&text::name(&keyword[..keyword.len().min(256)]));
                    warnings.at(line, &format!("unknown statements are left out, starting with {keyword}"));
                }
                scanner.skip_statement();
            }
        }
    }
    if document.faces.is_empty() {
        return Err(Error::NoFaces);
    }
    document.check_indices(&mut source.warnings)?;
    srgb::make_linear(&mut document.colors);
    Ok(document)
}

/// Groups are only compared, so a hash of the word will do for its number.
fn smoothing_group(word: &str) -> u32 {
    match word.trim_start_matches('0').to_ascii_lowercase().as_str() {
        "" | "off" | "null" => 0,
        word => word
            .bytes()
            .fold(0, |hash: u32, byte| hash.wrapping_mul(31).wrapping_add(byte.into()))
            .clamp(1, BROKEN),
    }
}

/// Makes an index count from zero. A negative one counts back from the `known` values so far.
fn resolve(index: i64, known: usize) -> u32 {
    match index {
        0 => NONE,
        1.. => (index - 1).min(BROKEN.into()) as u32,
        _ => u32::try_from(known as i64 + index).unwrap_or(BROKEN),
    }
}

#[cold]
fn skip_malformed(scanner: &mut Scanner<'_>, warnings: &mut Warnings, what: &str) {
    warnings.at(scanner.line, &format!("malformed {what} are left out"));
    scanner.skip_statement();
}

impl Document {
    /// Each face with its corners.
    pub fn polygons(&self) -> impl Iterator<Item = (&Face, &[[u32; 3]])> {
        let mut rest = &self.corners[..];
        self.faces.iter().map(move |face| (face, rest.split_off(..face.corners as usize).unwrap_or_default()))
    }

    /// The position indices at the ends of each face's edges, except the edge that closes it.
    pub fn edges(&self) -> impl Iterator<Item = [u32; 2]> {
        self.polygons().flat_map(|(_, corners)| corners.windows(2)).map(|pair| [pair[0][0], pair[1][0]])
    }

    pub fn state(&self, face: &Face) -> State {
        self.states[face.state as usize]
    }

    /// The colour that a position has of its own.
    pub fn color(&self, position: u32) -> Option<Vec4> {
        self.colors.get(position as usize).copied().filter(|color| color.is_finite())
    }

    fn position(&mut self, scanner: &mut Scanner<'_>, warnings: &mut Warnings) -> Result<(), Error> {
        let position = scanner.position()?;
        let mut more = [1.0; 4];
        match scanner.numbers(&mut more) {
            Ok(0) => {}
            Ok(1) => self.weight_line = self.weight_line.or((more[0] != 1.0).then_some(scanner.line)),
            Ok(3 | 4) => {
                self.colors.resize(self.positions.len(), Vec4::NAN);
                self.colors.push(more.into());
            }
            _ => skip_malformed(scanner, warnings, "vertex colours"),
        }
        self.positions.push(position);
        Ok(())
    }

    fn uv(&mut self, scanner: &mut Scanner<'_>, warnings: &mut Warnings) {
        let mut uvw = [0.0; 3];
        if !matches!(scanner.numbers(&mut uvw), Ok(1..)) {
            skip_malformed(scanner, warnings, "texture coordinates");
            uvw = [f32::NAN, f32::NAN, 0.0];
        }
        self.depth_line = self.depth_line.or((uvw[2] != 0.0).then_some(scanner.line));
        self.uvs.push(Vec2::from_slice(&uvw));
    }

    fn normal(&mut self, scanner: &mut Scanner<'_>, warnings: &mut Warnings) {
        let mut normal = [0.0; 3];
        let count = scanner.numbers(&mut normal);
        if !matches!(count, Ok(3..)) {
            normal = [0.0; 3];
            // Exporters print NaN for the normal of a face without area. It matters only if it is used.
            if count.is_err() && scanner.is_at_nan() {
                scanner.skip_statement();
            } else {
                skip_malformed(scanner, warnings, "normals");
            }
        }
        self.normals.push(crate::attributes::unit(normal.into()).unwrap_or_default());
    }

    fn face(
        &mut self,
        scanner: &mut Scanner<'_>,
        state: State,
        warnings: &mut Warnings,
    ) -> Result<(), Error> {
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
            warnings.at(line, "faces with fewer than three corners are left out");
            self.corners.truncate(start);
            return Ok(());
        }
        self.triangles += corners - 2;
        if self.states.last() != Some(&state) {
            self.states.push(state);
        }
        self.faces.push(Face { corners: corners as u32, line, state: self.states.len() as u32 - 1 });
        Ok(())
    }

    /// Rejects missing positions and forgets missing UVs and normals. Indices may point ahead, so this waits
    /// for the end of the file.
    fn check_indices(&mut self, warnings: &mut Warnings) -> Result<(), Error> {
        let mut corners = self.corners.iter_mut();
        for face in &self.faces {
            for [position, uv, normal] in corners.by_ref().take(face.corners as usize) {
                let count = self.positions.len();
                if *position as usize >= count {
                    let cause = format!("a face uses vertex {}, but the file has {count}", *position + 1);
                    return Err(Error::at(face.line, cause));
                }
                match self.uvs.get(*uv as usize) {
                    Some(value) if !value.x.is_nan() => {}
                    None if *uv != NONE => {
                        warnings
                            .at(face.line, "texture coordinates that the file does not have are left out");
                        *uv = NONE;
                    }
                    _ => *uv = NONE,
                }
                if *normal != NONE
                    && self.normals.get(*normal as usize).is_none_or(|normal| *normal == Vec3::ZERO)
                {
                    warnings.at(face.line, "normals that are missing, zero or NaN are left out");
                    *normal = NONE;
                }
            }
        }
        Ok(())
    }
}
