//! The bytes behind buffers and images: embedded, or in files beside the model.

use super::document::{Document, item};
use crate::files::{Error, Source, quote, text};
use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use std::borrow::Cow;

pub(super) struct Buffers<'a> {
    document: &'a Document,
    /// A buffer that cannot be had is an error only if it is used.
    data: Vec<Result<Cow<'a, [u8]>, String>>,
}

/// The contents of a `data:` URI, or `None` for any other.
pub(super) fn embedded(uri: &str) -> Option<Result<Vec<u8>, &'static str>> {
    const LENIENT: GeneralPurposeConfig =
        GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent);
    const BASE64: GeneralPurpose = GeneralPurpose::new(&base64::alphabet::STANDARD, LENIENT);
    let data = uri.strip_prefix("data:")?.split_once(";base64,");
    Some(data.and_then(|(_, data)| BASE64.decode(data).ok()).ok_or("is not valid base64"))
}

/// A URI's path, with `%20` and the like undone.
pub(super) fn file_name(uri: &str) -> String {
    let (mut name, mut rest) = (Vec::new(), uri.as_bytes());
    while let Some((&byte, after)) = rest.split_first() {
        let digit = |at: usize| char::from(*after.get(at)?).to_digit(16);
        let escaped = digit(0).zip(digit(1)).filter(|_| byte == b'%');
        name.push(escaped.map_or(byte, |(high, low)| (high * 16 + low) as u8));
        rest = if escaped.is_some() { &after[2..] } else { after };
    }
    text::name(&name)
}

impl<'a> Buffers<'a> {
    pub fn load(document: &'a Document, binary: Option<&'a [u8]>, source: &mut Source<'_>) -> Self {
        let load = |(index, buffer): (usize, &gltf_json::Buffer)| {
            let Some(uri) = &buffer.uri else {
                return binary
                    .filter(|_| index == 0)
                    .map(Cow::Borrowed)
                    .ok_or(format!("buffer {index} has no data"));
            };
            let bytes = embedded(uri).unwrap_or_else(|| source.companion(&file_name(uri)));
            bytes.map(Cow::Owned).map_err(|why_not| format!("the buffer {} {why_not}", quote(uri)))
        };
        Self { document, data: document.buffers.iter().enumerate().map(load).collect() }
    }

    /// A view's bytes, and its stride if it states one.
    pub fn view(&self, index: usize) -> Result<(&[u8], Option<usize>), Error> {
        let view = item(&self.document.buffer_views, index, "buffer view")?;
        let buffer = item(&self.data, view.buffer.value(), "buffer")?.as_ref().map_err(Error::invalid)?;
        let start = size(view.byte_offset.unwrap_or_default());
        let bytes = buffer.get(start..start.saturating_add(size(view.byte_length)));
        let bytes = bytes
            .ok_or_else(|| Error::invalid(format!("buffer view {index} runs past the end of its buffer")))?;
        Ok((bytes, view.byte_stride.map(|stride| stride.0).filter(|&stride| stride > 0)))
    }
}

/// A count or offset. One that no memory could hold stays too large.
pub(super) fn size(number: gltf_json::validation::USize64) -> usize {
    usize::try_from(number.0).unwrap_or(usize::MAX)
}
