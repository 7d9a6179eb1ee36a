use super::folder::{Folder, read_just_past};
use super::{Error, Format, MAX_BYTES, NOT_FOUND, Source, Warning, text};
use crate::{Mesh, Model};
use std::fs::File;
use std::path::{Path, PathBuf};

/// Reads a model file and the files that it names, within the usual limits. See [`Reader`].
pub fn read(path: impl AsRef<Path>) -> Result<Loaded, Error> {
    Reader::new().read(path)
}

/// What a file held.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Loaded {
    /// The model. It has at least one triangle.
    pub model: Model,
    /// The format, as told from the content.
    pub format: Format,
    /// What was left out or replaced.
    pub warnings: Vec<Warning>,
    /// The libraries, buffers and images that were read from disk, with links resolved.
    pub companions: Vec<PathBuf>,
    vertex_sources: Vec<Vec<u32>>,
}

impl Loaded {
    /// Where a vertex of a part, as it was read, is in the file, counted from 0: among OBJ's `v` statements,
    /// PLY's vertices, or a glTF primitive's. STL numbers none, so its points count in order of first use.
    pub fn source_vertex(&self, part: usize, vertex: usize) -> Option<usize> {
        match self.vertex_sources.get(part).filter(|sources| !sources.is_empty()) {
            Some(sources) => sources.get(vertex).map(|&source| source as usize),
            None => (vertex < self.model.parts.get(part)?.mesh.vertex_count()).then_some(vertex),
        }
    }
}

/// Reads models of any format, within limits.
///
/// ```
/// # #[cfg(feature = "obj")] {
/// let file = b"o roof\nv 500000.1 5400000.1 0\nv 500000.3 5400000.1 0\nv 500000.3 5400000.2 0\nf 1 2 3";
/// let model = mesh::files::Reader::new().max_triangles(1000).parse(file)?.model;
/// assert_eq!(model.parts[0].name, "roof");
/// assert_eq!(model.origin.to_array(), [500000.0, 5400000.0, 0.0]);
/// assert!((model.area() - 0.01).abs() < 1e-8);
/// # }
/// # Ok::<(), mesh::files::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reader {
    pub(super) max_bytes: usize,
    pub(super) max_triangles: usize,
    allowed: Vec<PathBuf>,
}

impl Default for Reader {
    fn default() -> Self {
        Self::new()
    }
}

impl Reader {
    /// A reader with the highest limits, which reads textures and buffers only from the model's folder and
    /// below. An MTL library may be at any relative path.
    pub fn new() -> Self {
        Self { max_bytes: MAX_BYTES, max_triangles: Mesh::MAX_TRIANGLES, allowed: Vec::new() }
    }

    /// Lowers the limit on the file's size from [`MAX_BYTES`]. The files that it names may add as much again.
    #[must_use]
    pub fn max_bytes(self, bytes: usize) -> Self {
        Self { max_bytes: bytes.min(MAX_BYTES), ..self }
    }

    /// Lowers the limit on triangles from [`Mesh::MAX_TRIANGLES`]. There may be three times as many vertices.
    ///
    /// A small glTF file can repeat a mesh very many times, so set this for files that you do not trust.
    #[must_use]
    pub fn max_triangles(self, triangles: usize) -> Self {
        Self { max_triangles: triangles.min(Mesh::MAX_TRIANGLES), ..self }
    }

    /// Also lets a model name files in this folder and below.
    #[must_use]
    pub fn allow_folder(mut self, folder: impl Into<PathBuf>) -> Self {
        self.allowed.push(folder.into());
        self
    }

    /// Reads a file, and the files that it names.
    pub fn read(&self, path: impl AsRef<Path>) -> Result<Loaded, Error> {
        let file = File::open(&path)?;
        self.check_size(file.metadata()?.len())?;
        self.parse_at(&read_just_past(file, self.max_bytes)?, path)
    }

    /// Reads a file's bytes. Any file that it names is missing.
    pub fn parse(&self, bytes: &[u8]) -> Result<Loaded, Error> {
        self.parse_with(bytes, |_| None)
    }

    /// Reads the bytes of the file at `path`, and takes the files that it names from disk.
    pub fn parse_at(&self, bytes: &[u8], path: impl AsRef<Path>) -> Result<Loaded, Error> {
        let mut folder = Folder::of(path.as_ref(), &self.allowed, self.max_bytes);
        let mut load = |name: &str| folder.read(name);
        let mut source = Source::new(self, &mut load);
        let spare = path.as_ref().with_extension("mtl");
        source.spare_library = spare.file_name().and_then(|name| name.to_str()).map(str::to_owned);
        let loaded = self.parse_from(bytes, source)?;
        Ok(Loaded { companions: folder.opened, ..loaded })
    }

    /// Reads a file's bytes, and asks `companion` for those of each library, buffer and image that it names.
    ///
    /// A name is text from the file: check it before using it as a path or URL.
    pub fn parse_with(
        &self,
        bytes: &[u8],
        mut companion: impl FnMut(&str) -> Option<Vec<u8>>,
    ) -> Result<Loaded, Error> {
        self.parse_from(bytes, Source::new(self, &mut |name| companion(name).ok_or(NOT_FOUND)))
    }

    fn check_size(&self, bytes: u64) -> Result<(), Error> {
        let limit = match self.max_bytes {
            most if bytes <= most as u64 => return Ok(()),
            most if most.is_multiple_of(1 << 20) => format!("{} MiB", most >> 20),
            most => format!("{most} bytes"),
        };
        Err(Error::TooLarge { limit })
    }

    fn parse_from(&self, bytes: &[u8], mut source: Source<'_>) -> Result<Loaded, Error> {
        self.check_size(bytes.len() as u64)?;
        let format = Format::detect(bytes)?;
        let model: Model = match format {
            #[cfg(feature = "obj")]
            Format::Obj => crate::obj::read_model(bytes, &mut source)?,
            #[cfg(feature = "gltf")]
            Format::Glb | Format::Gltf => crate::gltf::read(bytes, &mut source)?,
            #[cfg(feature = "stl")]
            Format::Stl => crate::stl::read_binary(bytes, &mut source)?,
            #[cfg(feature = "stl")]
            Format::StlText => crate::stl::read_text(bytes, &mut source)?,
            #[cfg(feature = "ply")]
            Format::Ply | Format::PlyText => crate::ply::read(bytes, &mut source)?,
            #[allow(unreachable_patterns, reason = "reached when a feature is off")]
            _ => return Err(format.needs_feature()),
        };
        if model.triangle_count() == 0 {
            return Err(Error::NoFaces);
        }
        let is_text = !matches!(format, Format::Glb | Format::Stl | Format::Ply);
        if is_text && str::from_utf8(&text::decode(bytes)).is_err() {
            source.warnings.add("the file is not Unicode, so names and comments are read as Windows-1252");
        }
        let Source { warnings, vertex_sources, .. } = source;
        Ok(Loaded { model, format, warnings: warnings.finish(), companions: Vec::new(), vertex_sources })
    }
}
