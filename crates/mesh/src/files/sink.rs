//! What every format's writer shares: the warnings, and the files that go beside the model.

use super::{SIGNATURE, Warnings, text};
use crate::model::{Image, Model};
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

const IMAGE_EXTENSIONS: [&str; 17] = [
    "png", "jpg", "jpeg", "tga", "bmp", "tif", "tiff", "gif", "dds", "exr", "hdr", "webp", "ktx", "ktx2",
    "psd", "ppm", "avif",
];

/// Whether a file of this name may be given these contents.
pub(super) type IsFree<'a> = &'a dyn Fn(&str, &[u8]) -> bool;

pub(crate) struct Sink<'a> {
    pub warnings: Warnings,
    pub(super) companions: Vec<(String, Vec<u8>)>,
    stem: &'a str,
    is_free: IsFree<'a>,
    /// In lower case, since many file systems ignore case.
    taken: HashSet<String>,
    images: HashMap<*const Image, String>,
}

/// One step of a path, with nothing that a file system, a shell or MTL would take for something else.
fn plain(step: &str) -> String {
    const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];
    let is_plain = |c: char| c.is_alphanumeric() || " ._-+()".contains(c);
    let step: String = step.chars().take(60).map(|c| if is_plain(c) { c } else { '_' }).collect();
    let step = text::one_line(step.trim_start_matches(['.', '-', ' ']).trim_end_matches(['.', ' ']));
    let head = step.split('.').next().unwrap_or_default().trim_end_matches(char::is_numeric);
    if DEVICES.iter().any(|device| head.eq_ignore_ascii_case(device)) { format!("_{step}") } else { step }
}

impl<'a> Sink<'a> {
    /// `stem` is the model file's name without its extension.
    pub(super) fn new(stem: &'a str, is_free: IsFree<'a>) -> Self {
        let (taken, images) = Default::default();
        Self { warnings: Warnings::default(), companions: Vec::new(), stem, is_free, taken, images }
    }

    /// The comments for the head of a text file.
    pub fn comment_lines(model: &Model) -> impl Iterator<Item = String> {
        let own =
            model.comments.iter().chain([&model.copyright]).map(|line| line.replace(char::is_control, " "));
        std::iter::once(SIGNATURE.to_owned()).chain(own.filter(|line| !line.trim().is_empty()))
    }

    /// Adds the material library, and returns its name. That has no spaces, which would make it a list.
    pub fn add_library(&mut self, bytes: Vec<u8>) -> String {
        let stem = plain(self.stem).replace(' ', "_");
        self.add(if stem.is_empty() { "materials" } else { &stem }, "mtl", bytes)
    }

    /// Adds an image once, and returns its path. A path that stays below the model's folder is kept.
    pub fn add_image(&mut self, image: &Arc<Image>) -> String {
        if let Some(name) = self.images.get(&Arc::as_ptr(image)) {
            return name.clone();
        }
        let path = image.name.replace('\\', "/");
        let mut steps: Vec<&str> = path.split('/').filter(|&step| step != ".").collect();
        let file = steps.pop().unwrap_or_default();
        if steps.len() > 8 || steps.iter().any(|&step| step.is_empty() || plain(step) != step) {
            steps.clear();
        }
        let by_content = match image.media_type() {
            Some("image/png") => "png",
            Some(_) => "jpg",
            None => "img",
        };
        let is_image =
            |extension: &str| IMAGE_EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known));
        let (stem, extension) =
            file.rsplit_once('.').filter(|(_, end)| is_image(end)).unwrap_or((file, by_content));
        let stem = Some(plain(stem)).filter(|stem| !stem.is_empty());
        let stem = stem.unwrap_or_else(|| format!("texture-{}", self.images.len() + 1));
        steps.push(&stem);
        let name = self.add(&steps.join("/"), extension, image.bytes.clone());
        self.images.insert(Arc::as_ptr(image), name.clone());
        name
    }

    fn add(&mut self, stem: &str, extension: &str, bytes: Vec<u8>) -> String {
        let mut name = format!("{stem}.{extension}");
        let mut number = self.companions.len().max(1);
        while !(self.is_free)(&name, &bytes) || !self.taken.insert(name.to_lowercase()) {
            number += 1;
            name = format!("{stem}-{number}.{extension}");
        }
        self.companions.push((name.clone(), bytes));
        name
    }
}
