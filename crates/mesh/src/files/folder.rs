//! The files on disk that a model may name.

use super::source::{NOT_FOUND, PAST_LIMIT, WhyNot};
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

const OUTSIDE: WhyNot = "is outside the model's folder, so it was not read";

pub(super) struct Folder {
    path: PathBuf,
    /// This folder and those that the caller allows, with links resolved.
    roots: Vec<PathBuf>,
    max_bytes: usize,
    /// The files that have been read.
    pub opened: Vec<PathBuf>,
}

/// The folder that holds a file, which is `.` for a bare name.
pub(super) fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Stops one byte past `limit`, since a pipe or a growing file has no length to check beforehand.
pub(crate) fn read_just_past(file: File, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(file.metadata()?.len().min(limit as u64) as usize + 1);
    file.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

impl Folder {
    pub fn of(model: &Path, allowed: &[PathBuf], max_bytes: usize) -> Self {
        let path = folder_of(model).to_owned();
        let roots = allowed.iter().chain([&path]).filter_map(|root| fs::canonicalize(root).ok()).collect();
        Self { path, roots, max_bytes, opened: Vec::new() }
    }

    /// Looks at the path as written, and then for its bare name, since models move between machines.
    pub fn read(&mut self, name: &str) -> Result<Vec<u8>, WhyNot> {
        let name = name.replace('\\', "/");
        let bare = name.rsplit('/').next().unwrap_or_default();
        let path = self.find(&name).or_else(|why_not| self.find(bare).map_err(|_| why_not))?;
        let unreadable = |_| "cannot be read";
        let file = File::open(&path).map_err(unreadable)?;
        if file.metadata().map_err(unreadable)?.len() > self.max_bytes as u64 {
            return Err(PAST_LIMIT);
        }
        self.opened.push(path);
        read_just_past(file, self.max_bytes).map_err(unreadable)
    }

    fn find(&self, name: &str) -> Result<PathBuf, WhyNot> {
        // Windows would contact the server just to resolve such a path.
        if name.starts_with("//") || name.starts_with("/??") {
            return Err(OUTSIDE);
        }
        let path = fs::canonicalize(self.path.join(name)).map_err(|_| NOT_FOUND)?;
        // Opening a pipe or a device could block.
        if !path.is_file() {
            return Err(NOT_FOUND);
        }
        // Models often share a library one folder up.
        let is_library = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("mtl"));
        let is_allowed = (is_library && !Path::new(name).has_root())
            || self.roots.iter().any(|root| path.starts_with(root));
        if is_allowed { Ok(path) } else { Err(OUTSIDE) }
    }
}
