//! A model that the player brings.

use super::subject::{Kind, Subject};

/// A model file, read and ready to show.
pub struct ModelFile {
    pub(super) subject: Subject,
    /// What was left out.
    pub(super) warning: Option<String>,
}

impl ModelFile {
    /// Takes what [`model_io::Task::Open`] made of the file at `path`.
    pub fn unpack(path: &str, parcel: &[u8]) -> Result<Self, String> {
        let unpack = || {
            let (warning, mesh) = model_io::parcel::unpack(parcel)?.pop().unwrap_or_default();
            let subject = Subject::new(Kind::File, file_name(path), mesh)?;
            Ok(Self { subject, warning: Some(warning).filter(|warning| !warning.is_empty()) })
        };
        unpack().map_err(|error: mesh::Error| error.to_string())
    }
}

pub fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}
