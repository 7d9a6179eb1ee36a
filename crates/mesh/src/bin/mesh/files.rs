//! Reading the input, and writing the output without losing what the input held.

use crate::progress::Progress;
use mesh::Model;
use mesh::files::{Draft, Format, Loaded, Reader};
use std::fs;
use std::path::{Path, PathBuf};

/// A file that has been read.
pub struct Input<'a> {
    path: &'a Path,
    pub loaded: Loaded,
    /// Why the model now holds less than the file does, if it does.
    loss: Option<String>,
}

impl<'a> Input<'a> {
    /// Reads a file of any format, and prints its warnings.
    pub fn read(path: &'a Path, allowed: &[PathBuf], progress: &Progress) -> Result<Self, String> {
        progress.begin(format!("reading {}", path.display()));
        let reader = allowed.iter().fold(Reader::new(), Reader::allow_folder);
        let loaded = reader.read(path).map_err(|error| format!("{}: {error}", path.display()))?;
        loaded.warnings.iter().for_each(|warning| progress.warn(path, warning));
        if loaded.warnings.iter().any(|warning| warning.cause.contains("outside the model's folder")) {
            progress.say("note: --allow FOLDER lets a model use the files in another folder");
        }
        Ok(Self { path, loss: loaded.warnings.first().map(ToString::to_string), loaded })
    }

    pub fn record_loss(&mut self, cause: &str) {
        self.loss.get_or_insert_with(|| cause.into());
    }

    fn includes(&self, path: &Path) -> bool {
        let Ok(path) = fs::canonicalize(path) else { return false };
        self.loaded.companions.contains(&path) || fs::canonicalize(self.path).is_ok_and(|own| own == path)
    }
}

/// A path whose extension names a format.
pub struct Output<'a> {
    path: &'a Path,
    format: Format,
}

impl<'a> Output<'a> {
    pub fn new(path: &'a Path, as_text: bool) -> Result<Self, String> {
        let unknown =
            || format!("{}: the output's name must end in .obj, .glb, .gltf, .stl or .ply", path.display());
        let format = Format::from_path(path).ok_or_else(unknown)?;
        if as_text && format == Format::Glb {
            return Err(format!("{}: GLB is binary; for text, end the name in .gltf", path.display()));
        }
        Ok(Self { path, format: if as_text { format.as_text() } else { format } })
    }

    pub fn write(&self, model: &Model, input: Option<&Input<'_>>, progress: &Progress) -> Result<(), String> {
        progress.begin(format!("writing {}", self.path.display()));
        let failure = |error| format!("cannot write {}: {error}", self.path.display());
        // A text file that is rewritten stays text.
        let stays_text = input
            .is_some_and(|input| input.includes(self.path) && input.loaded.format == self.format.as_text());
        let format = if stays_text { self.format.as_text() } else { self.format };
        let draft = Draft::new(self.path, model, format).map_err(failure)?;
        if let Some(input) = input
            && let Some(replaced) = draft.paths().filter(|path| input.includes(path)).last()
            && let Some(loss) = input.loss.clone().or(draft.warnings().first().map(ToString::to_string))
        {
            let replaced = replaced.display();
            return Err(format!(
                "{replaced} would be replaced with less than it holds ({loss}); write to another name"
            ));
        }
        draft.save().map_err(failure)?;
        draft.warnings().iter().for_each(|warning| progress.warn(self.path, warning));
        Ok(())
    }
}
