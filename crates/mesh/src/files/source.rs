//! What every format's reader shares: the limits, the warnings and the way to other files.

use super::{Error, MAX_PARTS, Reader, SIGNATURE, Warnings};
use crate::model::Image;
use std::collections::HashMap;
use std::sync::Arc;

/// Why a file that the model names cannot be had, in words that follow its name.
pub(crate) type WhyNot = &'static str;
pub(crate) const NOT_FOUND: WhyNot = "was not found";
pub(crate) const PAST_LIMIT: WhyNot = "is past the limit on the size or number of files";

const MAX_LOOKUPS: usize = 8192;
const MAX_COMMENTS: usize = 256;

pub(crate) type Load<'a> = &'a mut dyn FnMut(&str) -> Result<Vec<u8>, WhyNot>;

pub(crate) struct Source<'a> {
    pub warnings: Warnings,
    /// For each part, the place in the file of each vertex. Empty where they are in the file's order.
    pub vertex_sources: Vec<Vec<u32>>,
    /// Tried in place of a material library that is missing.
    pub spare_library: Option<String>,
    pub max_triangles: usize,
    load: Load<'a>,
    lookups_left: usize,
    bytes_left: usize,
    images: HashMap<String, Result<Arc<Image>, WhyNot>>,
}

impl<'a> Source<'a> {
    pub fn new(reader: &Reader, load: Load<'a>) -> Self {
        Self {
            warnings: Warnings::default(),
            vertex_sources: Vec::new(),
            spare_library: None,
            max_triangles: reader.max_triangles,
            load,
            lookups_left: MAX_LOOKUPS,
            bytes_left: reader.max_bytes,
            images: HashMap::new(),
        }
    }

    #[inline]
    pub fn check_triangles(&self, triangles: usize) -> Result<(), Error> {
        within(triangles, self.max_triangles, "triangles")
    }

    pub fn check_vertices(&self, vertices: usize) -> Result<(), Error> {
        within(vertices, 3 * self.max_triangles, "vertices")
    }

    pub fn check_parts(&self, parts: usize) -> Result<(), Error> {
        within(parts, MAX_PARTS, "parts or materials")
    }

    /// Counts bytes that are held beside the model's own file.
    pub fn spend(&mut self, bytes: usize) -> Result<(), WhyNot> {
        let left = self.bytes_left.checked_sub(bytes);
        self.bytes_left = left.unwrap_or(0);
        left.map(drop).ok_or(PAST_LIMIT)
    }

    /// The contents of a file that the model names.
    pub fn companion(&mut self, name: &str) -> Result<Vec<u8>, WhyNot> {
        if name.is_empty() {
            return Err(NOT_FOUND);
        }
        if self.lookups_left == 0 || self.bytes_left == 0 {
            return Err(PAST_LIMIT);
        }
        self.lookups_left -= 1;
        let bytes = (self.load)(name)?;
        self.spend(bytes.len()).map(|()| bytes)
    }

    /// An image file, which is read only once.
    pub fn image(&mut self, name: &str) -> Result<Arc<Image>, WhyNot> {
        if let Some(known) = self.images.get(name) {
            return known.clone();
        }
        let image = self.companion(name).map(|bytes| Arc::new(Image::new(name, bytes)));
        self.images.insert(name.into(), image.clone());
        image
    }

    /// A file's opening comments, without blank ones and our own mark.
    pub fn comments(&mut self, lines: impl Iterator<Item = String>) -> Vec<String> {
        let mut lines = lines.filter(|line| !line.is_empty() && line != SIGNATURE);
        let kept = lines.by_ref().take(MAX_COMMENTS).collect();
        if lines.next().is_some() {
            self.warnings.add("comments past the first 256 lines are left out");
        }
        kept
    }
}

#[inline]
fn within(count: usize, limit: usize, unit: &str) -> Result<(), Error> {
    if count <= limit { Ok(()) } else { Err(Error::TooLarge { limit: format!("{limit} {unit}") }) }
}
