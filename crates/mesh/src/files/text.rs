//! Encodings. Keywords and numbers are ASCII, so only wide encodings and names need decoding.

use std::borrow::Cow;

/// The file without its byte-order mark, in an encoding that extends ASCII.
pub(crate) fn decode(bytes: &[u8]) -> Cow<'_, [u8]> {
    // Without a mark, the zero bytes of the first two characters give a wide encoding away.
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=255, ..] => utf32(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes),
        _ => return Cow::Borrowed(bytes),
    };
    Cow::Owned(text.into_bytes())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    bytes
        .as_chunks()
        .0
        .iter()
        .map(|&four| char::from_u32(unit(four)).unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

pub(crate) fn name(bytes: &[u8]) -> String {
    as_unicode(bytes).into_owned()
}

/// Text as UTF-8, or else as Windows-1252, which gives every run of bytes a text of its own.
pub(crate) fn as_unicode(bytes: &[u8]) -> Cow<'_, str> {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";
    let legacy = |&byte: &u8| match byte {
        0x80..0xA0 => FROM_0X80.chars().nth(usize::from(byte - 0x80)).unwrap_or_default(),
        _ => char::from(byte),
    };
    str::from_utf8(bytes).map_or_else(|_| bytes.iter().map(legacy).collect(), Cow::Borrowed)
}

/// Text as one line of a file, with single spaces between its words.
pub(crate) fn one_line(text: &str) -> String {
    let words = text.split(|c: char| c.is_control() || c == ' ').filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ")
}

/// A name that reads back as written. It cannot hold a line break, or a word that starts a comment or
/// continues the line.
pub(crate) fn writable_name(name: &str) -> String {
    let plain = name.replace(char::is_control, " ");
    let words = plain.trim_matches(' ').split(' ').map(|word| if word == "#" { "_" } else { word });
    let mut name = words.collect::<Vec<_>>().join(" ");
    if name.ends_with('\\') {
        name.push('_');
    }
    name
}
