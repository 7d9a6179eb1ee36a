//! Reading from the file system.

use super::libraries::MAX_LIBRARY_BYTES;
use super::{Error, MAX_BYTES, Model};
use crate::files::read_just_past;
use std::fs::File;
use std::path::Path;

/// Reads a file, and the material libraries that it names.
///
/// A library is looked for at its relative path from the file's folder, then by its bare name in that
/// folder. An absolute path is never followed. Failing those, `model.mtl` stands in for `model.obj`, with a
/// warning.
pub fn from_path(path: impl AsRef<Path>) -> Result<Model, Error> {
    let path = path.as_ref();
    let file = File::open(path).map_err(Error::Io)?;
    if file.metadata().map_err(Error::Io)?.len() > MAX_BYTES as u64 {
        return Err(Error::TooLarge);
    }
    let bytes = read_just_past(file, MAX_BYTES).map_err(Error::Io)?;
    let folder = path.parent().unwrap_or(Path::new(""));
    let spare = path.with_extension("mtl");
    super::read(&bytes, &mut |name| library(folder, name), spare.file_name().and_then(|name| name.to_str()))
}

fn library(folder: &Path, name: &str) -> Option<Vec<u8>> {
    let name = name.replace('\\', "/");
    let is_relative = |name: &&str| !name.starts_with('/') && name.as_bytes().get(1) != Some(&b':');
    let candidates = [name.as_str(), name.rsplit('/').next()?].into_iter().filter(is_relative);
    // Opening a pipe or a device could block.
    let path = candidates.map(|name| folder.join(name)).find(|path| path.is_file())?;
    read_just_past(File::open(path).ok()?, MAX_LIBRARY_BYTES).ok()
}
