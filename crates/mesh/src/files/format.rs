use super::{Error, Scanner, text};
use std::fmt;
use std::path::Path;

/// A kind of model file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Wavefront OBJ, with an MTL library and images beside it.
    Obj,
    /// Binary glTF 2.0.
    Glb,
    /// glTF 2.0 as JSON. It is written as one file, with its data embedded.
    Gltf,
    /// Binary STL.
    Stl,
    /// STL as text.
    StlText,
    /// Binary PLY.
    Ply,
    /// PLY as text.
    PlyText,
}

/// How other files that people take for models begin.
const FOREIGN: [(&[u8], &str); 8] = [
    (b"Kaydara FBX", "an FBX file"),
    (b"; FBX", "an FBX file"),
    (b"BLENDER", "a Blender file"),
    (b"PK\x03\x04", "a zip archive, such as 3MF or USDZ"),
    (b"\x1F\x8B", "compressed with gzip"),
    (b"ISO-10303", "a STEP file"),
    (b"PXR-USDC", "a USD file"),
    (b"<", "XML or HTML"),
];

pub(crate) const STL_HEADER: usize = 84;
pub(crate) const STL_TRIANGLE: usize = 50;

impl Format {
    /// The format that a path's extension names, in any letter case. STL and PLY are taken as binary.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        let extension = path.as_ref().extension()?;
        let all = [Self::Obj, Self::Glb, Self::Gltf, Self::Stl, Self::Ply];
        all.into_iter().find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }

    /// The usual extension, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Obj => "obj",
            Self::Glb => "glb",
            Self::Gltf => "gltf",
            Self::Stl | Self::StlText => "stl",
            Self::Ply | Self::PlyText => "ply",
        }
    }

    /// The text form of STL or PLY. Any other format is returned as it is.
    #[must_use]
    pub fn as_text(self) -> Self {
        match self {
            Self::Stl => Self::StlText,
            Self::Ply => Self::PlyText,
            other => other,
        }
    }

    /// OBJ has no mark of its own, so it is whatever text is nothing else.
    pub(crate) fn detect(bytes: &[u8]) -> Result<Self, Error> {
        if bytes.starts_with(b"glTF") {
            return Ok(Self::Glb);
        }
        // A binary STL file may begin with anything, even `solid`, but its length gives it away.
        let stl_count = bytes.get(80..).and_then(<[u8]>::first_chunk).map(|&count| u32::from_le_bytes(count));
        if stl_count
            .is_some_and(|count| u64::from(count) * STL_TRIANGLE as u64 == (bytes.len() - STL_HEADER) as u64)
        {
            return Ok(Self::Stl);
        }
        if let Some((_, kind)) = FOREIGN.iter().find(|(mark, _)| bytes.starts_with(mark)) {
            return Err(Error::unsupported(format!(
                "the file is {kind}; only OBJ, glTF, STL and PLY can be read"
            )));
        }
        let start = text::decode(&bytes[..bytes.len().min(4096)]);
        let first_word = Scanner::new(&start).keyword().unwrap_or_default().to_ascii_lowercase();
        // Zeros at the very end are padding, which some text files have.
        let content = &start[..start.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1)];
        let is_wide = matches!(start, std::borrow::Cow::Owned(_)) && !content.contains(&0);
        let is_binary = !is_wide && content.contains(&0) && stl_count.is_some_and(|count| count < 1 << 27);
        Ok(match &first_word[..] {
            b"ply" if start.windows(14).any(|words| words == b"format binary_") => Self::Ply,
            b"ply" => Self::PlyText,
            _ if is_binary => Self::Stl,
            [b'{', ..] => Self::Gltf,
            word if word.starts_with(b"solid") => Self::StlText,
            _ => Self::Obj,
        })
    }

    pub(crate) fn needs_feature(self) -> Error {
        let feature = if self == Self::Glb { "gltf" } else { self.extension() };
        Error::unsupported(format!("{self} needs the `{feature}` feature of the mesh crate"))
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Obj => "OBJ",
            Self::Glb => "GLB",
            Self::Gltf => "glTF",
            Self::Stl => "binary STL",
            Self::StlText => "text STL",
            Self::Ply => "binary PLY",
            Self::PlyText => "text PLY",
        })
    }
}
