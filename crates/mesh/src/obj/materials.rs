//! The colours in MTL libraries.

use super::parse::Document;
use super::report::{Error, Warnings, quote};
use super::scanner::Scanner;
use super::{Loader, text};
use crate::glam::{Vec3, Vec4};
use std::collections::HashMap;

/// These bound the work that a file can ask for by naming libraries.
const MAX_LOOKUPS: usize = 1024;
pub(super) const MAX_LIBRARY_BYTES: usize = 64 << 20;

struct Libraries<'a> {
    load: Loader<'a>,
    /// Whether each name that was asked for was found.
    found: HashMap<String, bool>,
    bytes: usize,
    colors: HashMap<String, Vec4>,
}

/// The colour that each `usemtl` selects, if any.
pub(super) fn resolve(
    document: &Document,
    load: Loader<'_>,
    spare: Option<&str>,
    warnings: &mut Warnings,
) -> Vec<Option<Vec4>> {
    let mut libraries = Libraries { load, found: HashMap::new(), bytes: 0, colors: HashMap::new() };
    let mut all_found = true;
    for (whole, line) in &document.libraries {
        if libraries.open(whole, *line, warnings) {
            continue;
        }
        let (found, mut missing): (Vec<_>, Vec<_>) =
            list(whole).partition(|name| libraries.open(name, *line, warnings));
        if found.is_empty() {
            missing = vec![whole.clone()];
        }
        for name in &missing {
            all_found = false;
            let spare = spare.filter(|spare| found.is_empty() && libraries.open(spare, *line, warnings));
            let instead = spare.map_or(String::new(), |spare| format!(", so {} was used", quote(spare)));
            warnings.add(*line, &format!("the material library {} was not found{instead}", quote(name)));
        }
    }
    let color = |(name, line): &(String, u32)| {
        let color = libraries.colors.get(name).copied();
        // Blender writes these two for "no material".
        if color.is_none() && all_found && !["", "(null)", "None"].contains(&name.as_str()) {
            warnings.add(*line, &format!("the material {} is not defined", quote(name)));
        }
        color
    };
    document.materials.iter().map(color).collect()
}

/// The names in a list, where `\ ` is a space within a name.
fn list(names: &str) -> impl Iterator<Item = String> {
    let mut previous = ' ';
    let words = names.split(move |c| std::mem::replace(&mut previous, c) != '\\' && c == ' ');
    words.filter(|word| !word.is_empty()).take(MAX_LOOKUPS).map(|word| word.replace("\\ ", " "))
}

impl Libraries<'_> {
    /// Reads a library unless it has been read already, and tells whether it exists.
    fn open(&mut self, name: &str, line: u32, warnings: &mut Warnings) -> bool {
        let name = name.trim_matches('"');
        if let Some(&found) = self.found.get(name) {
            return found;
        }
        if self.found.len() == MAX_LOOKUPS || self.bytes > MAX_LIBRARY_BYTES {
            warnings.add(line, "material libraries past 1024 names or 64 MiB in all are left out");
            return false;
        }
        let bytes = if name.is_empty() { None } else { (self.load)(name) };
        self.found.insert(name.into(), bytes.is_some());
        let Some(bytes) = bytes else { return false };
        self.bytes += bytes.len();
        let problem = if bytes.len() > MAX_LIBRARY_BYTES {
            Some("it is larger than 64 MiB".into())
        } else {
            self.read(&text::decode(&bytes)).map(|error| error.to_string())
        };
        if let Some(problem) = problem {
            warnings.add(line, &format!("in the material library {}, {problem}", quote(name)));
        }
        true
    }

    /// Reads every colour that it can, and returns the first problem.
    fn read(&mut self, text: &[u8]) -> Option<Error> {
        let mut scanner = Scanner::new(text);
        let (mut color, mut has_opacity, mut problem) = (None, false, None);
        while let Some(keyword) = scanner.keyword() {
            let is = |name: &[u8]| keyword.eq_ignore_ascii_case(name);
            if is(b"newmtl") {
                color = Some(self.colors.entry(scanner.name()).insert_entry(Vec4::ONE).into_mut());
                has_opacity = false;
            } else if let Some(color) = &mut color
                && (is(b"Kd") || is(b"d") || is(b"Tr"))
            {
                let mut numbers = [0.0; 3];
                let count = scanner.numbers(&mut numbers);
                let value = Vec3::from(numbers).clamp(Vec3::ZERO, Vec3::ONE);
                match count {
                    Ok(1) if is(b"Kd") => **color = Vec3::splat(value.x).extend(color.w),
                    Ok(3..) if is(b"Kd") => **color = value.extend(color.w),
                    Ok(1) if is(b"d") => (color.w, has_opacity) = (value.x, true),
                    // Programs disagree on which way `Tr` runs. `d` wins, and nothing becomes invisible.
                    Ok(1) if !has_opacity && value.x < 1.0 => color.w = 1.0 - value.x,
                    Ok(1) => {}
                    Ok(_) => {
                        problem = problem.or_else(|| Some(scanner.invalid("the count of numbers is wrong")))
                    }
                    Err(error) => problem = problem.or(Some(error)),
                }
            }
            scanner.skip_statement();
        }
        problem
    }
}
