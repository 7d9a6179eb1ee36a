//! A model that the player brings.

use super::subject::{Kind, Subject};

const LARGEST_MATERIALS: usize = 4 << 20;

/// A model file, read and ready to show.
pub struct ModelFile {
    pub(super) subject: Subject,
    /// What was left out.
    pub(super) warning: Option<String>,
}

impl ModelFile {
    /// Reads an OBJ file. `read_path` is given the path of each material library beside it, and a limit.
    pub fn read(
        path: &str,
        bytes: &[u8],
        read_path: impl Fn(&str, usize) -> Result<Vec<u8>, String>,
    ) -> Result<Self, String> {
        let name = file_name(path);
        let folder = &path[..path.len() - name.len()];
        // The file chooses these names, so only its own folder is searched.
        let library = |wanted: &str| read_path(&[folder, file_name(wanted)].concat(), LARGEST_MATERIALS).ok();
        let model = mesh::obj::from_bytes_with(bytes, library).map_err(|error| error.to_string())?;
        let subject = Subject::new(Kind::File, name, model.mesh).map_err(|error| error.to_string())?;
        Ok(Self { subject, warning: model.warnings.first().map(ToString::to_string) })
    }
}

pub fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}
