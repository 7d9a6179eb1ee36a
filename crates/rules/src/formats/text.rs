//! Text as editors save it.

use super::{LoadError, MAX_SAVE_BYTES, damaged};

/// Decodes UTF-8 or UTF-16 of either byte order, with or without a byte order mark, up to
/// [`MAX_SAVE_BYTES`]. UTF-16 without a mark must start with an ASCII character, as JSON does.
///
/// ```
/// assert_eq!(rules::decode_text(b"\xff\xfe{\0}\0")?, "{}");
/// # Ok::<(), rules::LoadError>(())
/// ```
pub fn decode_text(bytes: &[u8]) -> Result<String, LoadError> {
    if bytes.len() > MAX_SAVE_BYTES {
        return Err(LoadError::TooLarge { limit: MAX_SAVE_BYTES });
    }
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(bytes, u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec()).ok(),
    };
    let text = text.ok_or_else(|| damaged("the file is not UTF-8 or UTF-16 text"))?;
    Ok(text.trim_start_matches('\u{feff}').to_owned())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>().ok()
}
