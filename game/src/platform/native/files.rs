//! Files that are read within a limit and written all at once.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use crate::services::Storage;

const PARTIAL: &str = ".partial";

fn read_up_to(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Reads a file that the player named.
pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>, String> {
    let too_large = || format!("{} is larger than the limit of {} MiB", path.display(), limit >> 20);
    if fs::metadata(path).is_ok_and(|file| file.len() > limit as u64) {
        return Err(too_large());
    }
    let bytes =
        read_up_to(path, limit).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    if bytes.len() > limit { Err(too_large()) } else { Ok(bytes) }
}

/// Like [`read`], for a path that was typed or pasted. A pipe or a device would hold the window up.
pub fn read_typed(path: &str, limit: usize) -> Result<Vec<u8>, String> {
    // Windows' "Copy as path" adds quotes.
    let path = Path::new(path.trim().trim_matches('"'));
    if path.exists() && !path.is_file() {
        return Err(format!("{} is not a file", path.display()));
    }
    read(path, limit)
}

/// Writes beside `path`, syncs, then renames, so that a crash leaves the old file or the new one.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), String> {
    let failure = |error| format!("cannot write {}: {error}", path.display());
    // Renaming over a device or a pipe would replace it.
    if fs::metadata(path).is_ok_and(|file| !file.is_file()) {
        return fs::write(path, bytes).map_err(failure);
    }
    let mut partial = path.as_os_str().to_owned();
    partial.push(PARTIAL);
    let attempt = || {
        let mut file = File::create(&partial)?;
        file.write_all(bytes)?;
        file.sync_all()?;
        drop(file);
        fs::rename(&partial, path)
    };
    if let Err(error) = attempt() {
        let _ = fs::remove_file(&partial);
        return Err(failure(error));
    }
    // Syncing the folder makes the rename last through a power cut. Windows cannot open one.
    if let Some(folder) = path.parent().and_then(|folder| File::open(folder).ok()) {
        let _ = folder.sync_all();
    }
    Ok(())
}

pub fn create_folder(path: &Path) -> Result<(), String> {
    fs::create_dir_all(path).map_err(|error| format!("cannot create {}: {error}", path.display()))
}

/// Storage in a folder, which is created at the first write.
pub struct Folder(pub PathBuf);

impl Storage for Folder {
    fn read(&self, name: &str, limit: usize) -> Result<Option<Vec<u8>>, String> {
        let path = self.0.join(name);
        match read_up_to(&path, limit) {
            Ok(bytes) => Ok(Some(bytes)),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            Err(error) => Err(format!("cannot read {}: {error}", path.display())),
        }
    }

    fn write(&mut self, name: &str, bytes: &[u8]) -> Result<(), String> {
        create_folder(&self.0)?;
        write(&self.0.join(name), bytes)
    }

    fn remove(&mut self, name: &str) {
        let _ = fs::remove_file(self.0.join(name));
    }

    fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.0).into_iter().flatten().flatten();
        entries
            .filter_map(|entry| entry.file_name().into_string().ok())
            .filter(|name| !name.ends_with(PARTIAL))
            .collect()
    }

    fn lock(&self) -> Option<File> {
        create_folder(&self.0).ok()?;
        File::create(self.0.join("lock")).ok().filter(|file| file.lock().is_ok())
    }
}
