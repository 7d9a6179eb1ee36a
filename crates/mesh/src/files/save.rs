//! Putting a model's files on disk without harming what is there.

use super::folder::{folder_of, read_just_past};
use super::writer::encode_among;
use super::{Error, Format, Scanner, Warning};
use crate::Model;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

/// Writes a model in the format that the path's extension names, and returns what that could not hold.
/// See [`Draft`].
pub fn write(path: impl AsRef<Path>, model: &Model) -> Result<Vec<Warning>, Error> {
    let unknown = || Error::unsupported("the name must end in .obj, .glb, .gltf, .stl or .ply");
    let draft = Draft::new(&path, model, Format::from_path(&path).ok_or_else(unknown)?)?;
    draft.save()?;
    Ok(draft.warnings)
}

/// A model's files, ready to be saved, so that you can see what would be lost before anything is replaced.
///
/// Only the model's own file is ever replaced, and the MTL library of the same name if that file used it.
/// If another file is in the way of a library or an image, the new one gets a number in its name.
#[derive(Debug)]
pub struct Draft {
    /// The model's own file is last.
    files: Vec<(PathBuf, Vec<u8>)>,
    warnings: Vec<Warning>,
}

impl Draft {
    /// Encodes the model for this path. Nothing is written yet.
    pub fn new(path: impl AsRef<Path>, model: &Model, format: Format) -> Result<Self, Error> {
        let (path, folder) = (path.as_ref(), folder_of(path.as_ref()));
        let is_free = |name: &str, bytes: &[u8]| {
            let place = folder.join(name);
            fs::symlink_metadata(&place).is_err() || holds(&place, bytes) || names_library(path, name)
        };
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let encoded = encode_among(model, format, &stem, &is_free)?;
        let companions = encoded.companions.into_iter().map(|(name, bytes)| (folder.join(name), bytes));
        let mut files: Vec<_> = companions.filter(|(place, bytes)| !holds(place, bytes)).collect();
        files.push((path.to_owned(), encoded.bytes));
        Ok(Self { files, warnings: encoded.warnings })
    }

    /// What the format could not hold.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The files that [`Draft::save`] would create or replace.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|(path, _)| path.as_path())
    }

    /// Writes every file beside its place, and only then renames them, so a full disk replaces nothing.
    pub fn save(&self) -> Result<(), Error> {
        let mut staged = Vec::new();
        let outcome = self
            .stage(&mut staged)
            .and_then(|()| staged.iter().try_for_each(|(from, to)| fs::rename(from, to)));
        if outcome.is_err() {
            staged.iter().for_each(|(temporary, _)| drop(fs::remove_file(temporary)));
        }
        Ok(outcome?)
    }

    fn stage(&self, staged: &mut Vec<(PathBuf, PathBuf)>) -> io::Result<()> {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        // Folders are made for images, but the model's own must exist.
        self.paths().last().map_or(Ok(()), |path| fs::metadata(folder_of(path)).map(drop))?;
        for (path, bytes) in &self.files {
            fs::create_dir_all(folder_of(path))?;
            // Write through a symbolic link rather than over it.
            let path = fs::canonicalize(path).unwrap_or_else(|_| path.clone());
            let old = fs::metadata(&path).ok();
            if old.as_ref().is_some_and(|old| !old.is_file() || old.permissions().readonly()) {
                return Err(io::Error::other("it is read-only, or not a regular file"));
            }
            let number = COUNT.fetch_add(1, Ordering::Relaxed);
            let temporary = path.with_file_name(format!(".mesh-{}-{number}.tmp", std::process::id()));
            let mut file = File::create_new(&temporary)?;
            staged.push((temporary, path));
            file.write_all(bytes)?;
            file.sync_all()?;
            old.map_or(Ok(()), |old| file.set_permissions(old.permissions()))?;
        }
        Ok(())
    }
}

fn holds(path: &Path, bytes: &[u8]) -> bool {
    let is_as_long = fs::metadata(path).is_ok_and(|file| file.is_file() && file.len() == bytes.len() as u64);
    is_as_long && fs::read(path).is_ok_and(|old| old == bytes)
}

/// Whether the head of the OBJ file at `model` has `mtllib` with this name.
fn names_library(model: &Path, library: &str) -> bool {
    const HEAD: usize = 1 << 16;
    if !library.ends_with(".mtl") || !model.is_file() {
        return false;
    }
    let head = File::open(model).and_then(|file| read_just_past(file, HEAD)).unwrap_or_default();
    let mut scanner = Scanner::new(&head);
    while let Some(keyword) = scanner.keyword() {
        if scanner.name().trim_start_matches("./") == library && keyword == b"mtllib" {
            return true;
        }
    }
    false
}
