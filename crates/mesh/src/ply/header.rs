//! The header, read line by line so that stray bytes and line endings do no harm.

use crate::files::{Error, Warnings, quote, text};
use ply_rs_bw::parser::{Parser, Reader};
use ply_rs_bw::ply::{DefaultElement, ElementDef, Encoding, PropertyType};
use std::fmt::Write;

const MAX_LINES: u32 = 4096;

pub(super) struct Header {
    pub encoding: Encoding,
    pub elements: Vec<ElementDef>,
    pub comments: Vec<String>,
    pub lines: u32,
}

/// The header, and what follows it.
pub(super) fn parse<'a>(mut rest: &'a [u8], warnings: &mut Warnings) -> Result<(Header, &'a [u8]), Error> {
    let parser = Parser::<DefaultElement>::new();
    let (mut tidy, mut comments, mut declared) = (String::new(), Vec::new(), 0);
    // Binary data may start with a line feed, so the first line says how lines end.
    let first_end = rest.iter().position(|byte| b"\r\n".contains(byte)).map_or(&[][..], |at| &rest[at..]);
    let line_end = if first_end.iter().find(|&&byte| byte != b'\r') == Some(&b'\n') { b'\n' } else { b'\r' };
    for number in 1..=MAX_LINES {
        if rest.is_empty() {
            return Err(Error::invalid("the PLY header has no `end_header`"));
        }
        let length = rest.iter().position(|&byte| byte == line_end).map_or(rest.len(), |end| end + 1);
        let line = text::as_unicode(rest.split_off(..length).unwrap_or_default());
        let line = text::one_line(&line.replace(['\u{FEFF}', '\u{A0}'], " "));
        let (keyword, after) = line.split_once(' ').unwrap_or((&line, ""));
        match keyword.to_ascii_lowercase().as_str() {
            "" => {}
            "comment" | "obj_info" => comments.push(after.to_owned()),
            keyword @ ("ply" | "format" | "element" | "property" | "end_header") => {
                let statement = line.to_ascii_lowercase().replace(
                    |c: char| keyword != "format" && !c.is_ascii_alphanumeric() && !" -".contains(c),
                    "_",
                );
                let malformed =
                    |_| Error::at(number, format!("{} is not a line of a PLY header", quote(&line)));
                parser.read_header_line(&statement).map_err(malformed)?;
                declared += usize::from(keyword == "element" || keyword == "property");
                let _ = writeln!(tidy, "{statement}");
                if keyword == "end_header" {
                    let (encoding, elements) = assemble(&parser, &tidy, declared)?;
                    return Ok((Header { encoding, elements, comments, lines: number }, rest));
                }
            }
            _ => warnings.at(number, &format!("the header's line {} is left out", quote(&line))),
        }
    }
    Err(Error::TooLarge { limit: format!("{MAX_LINES} lines of header") })
}

fn assemble(
    parser: &Parser<DefaultElement>,
    tidy: &str,
    declared: usize,
) -> Result<(Encoding, Vec<ElementDef>), Error> {
    let header = parser.read_header(&mut Reader::new(tidy.as_bytes())).map_err(|error| {
        let cause = error.to_string();
        let cause = cause.lines().next().unwrap_or_default().rsplit(": ").next().unwrap_or_default();
        Error::invalid(format!("the PLY header is faulty: {}", crate::files::tamed(cause, 100)))
    })?;
    let elements: Vec<ElementDef> = header.elements.into_values().collect();
    // The parser keeps only the last of two with one name, which would shift every value after it.
    if elements.iter().map(|element| 1 + element.properties.len()).sum::<usize>() != declared {
        return Err(Error::invalid("the PLY header gives two elements or two properties one name"));
    }
    Ok((header.encoding, elements))
}

/// Where the first of these names is among an element's properties, if it is a list or not as wanted.
pub(super) fn column(element: &ElementDef, names: &[&str], is_list: bool) -> Option<usize> {
    let found = names.iter().filter_map(|&name| element.properties.get_full(name));
    found
        .filter(|(_, _, property)| matches!(property.data_type, PropertyType::List(..)) == is_list)
        .map(|(column, ..)| column)
        .next()
}
