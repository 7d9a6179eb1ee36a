//! Finding the MTL libraries that a file names, and the material that each `usemtl` means.

use super::mtl_read::{self, Definition};
use super::parse::Document;
use crate::files::{MAX_PARTS, Source, quote, text};
use crate::model::Material;
use std::collections::HashMap;

/// These bound the work that a file can ask for by naming libraries.
const MAX_LOOKUPS: usize = 1024;
pub(super) const MAX_LIBRARY_BYTES: usize = 64 << 20;
/// What Blender and others write for "no material".
pub(super) const NO_MATERIAL: [&str; 3] = ["(null)", "None", ""];

#[derive(Default)]
struct Libraries {
    /// Why each name that was asked for could not be had, if it could not.
    asked: HashMap<String, Option<&'static str>>,
    bytes: usize,
    definitions: Vec<Definition>,
    by_name: HashMap<String, usize>,
}

/// Every material, and which of them each `usemtl` selects. Of two with one name, the first wins.
pub(super) fn resolve(document: &Document, source: &mut Source<'_>) -> (Vec<Definition>, Vec<Option<usize>>) {
    let mut libraries = Libraries::default();
    let mut all_found = true;
    for (names, line) in &document.libraries {
        all_found &= libraries.open_all(names, *line, source);
    }
    let select = |(name, line): &(String, u32)| {
        if !libraries.by_name.contains_key(name) && !NO_MATERIAL.contains(&name.as_str()) {
            if all_found {
                source.warnings.at(*line, &format!("the material {} is not defined", quote(name)));
            }
            // The name is still worth keeping.
            let mut stand_in = Definition::new(Material::new(name));
            stand_in.is_defined = false;
            libraries.define(stand_in, *line, source);
        }
        libraries.by_name.get(name).copied()
    };
    let selected = document.materials.iter().map(select).collect();
    (libraries.definitions, selected)
}

/// The names in a list, where `\ ` is a space within a name.
fn list(names: &str) -> impl Iterator<Item = String> {
    let mut previous = ' ';
    let words = names.split(move |c| std::mem::replace(&mut previous, c) != '\\' && c == ' ');
    words.filter(|word| !word.is_empty()).take(MAX_LOOKUPS).map(|word| word.replace("\\ ", " "))
}

impl Libraries {
    /// Reads what one `mtllib` names, and tells whether it was all there.
    fn open_all(&mut self, whole: &str, line: u32, source: &mut Source<'_>) -> bool {
        let Some(why_not) = self.open(whole, line, source) else { return true };
        let outcomes: Vec<_> = list(whole).map(|name| (self.open(&name, line, source), name)).collect();
        if outcomes.iter().all(|(why_not, _)| why_not.is_some()) {
            let spare = source.spare_library.clone().filter(|spare| self.open(spare, line, source).is_none());
            let instead = spare.map_or(String::new(), |spare| format!(", so {} was used", quote(&spare)));
            source.warnings.at(line, &format!("the material library {} {why_not}{instead}", quote(whole)));
            return false;
        }
        for (why_not, name) in &outcomes {
            if let Some(why_not) = why_not {
                source.warnings.at(line, &format!("the material library {} {why_not}", quote(name)));
            }
        }
        outcomes.iter().all(|(why_not, _)| why_not.is_none())
    }

    /// Reads a library unless it has been read already. Returns why it cannot be had, if it cannot.
    fn open(&mut self, name: &str, line: u32, source: &mut Source<'_>) -> Option<&'static str> {
        let name = name.trim_matches('"');
        if let Some(&why_not) = self.asked.get(name) {
            return why_not;
        }
        if self.asked.len() == MAX_LOOKUPS || self.bytes > MAX_LIBRARY_BYTES {
            return Some("is past the limit of 1024 names or 64 MiB in all");
        }
        let loaded = source.companion(name);
        self.asked.insert(name.into(), loaded.as_ref().err().copied());
        let bytes = match loaded {
            Ok(bytes) => bytes,
            Err(why_not) => return Some(why_not),
        };
        self.bytes += bytes.len();
        let mut report = |problem: &str| {
            source.warnings.at(line, &format!("in the material library {}, {problem}", quote(name)));
        };
        if bytes.len() > MAX_LIBRARY_BYTES {
            report("it is larger than 64 MiB");
            return None;
        }
        for mut definition in mtl_read::read(&text::decode(&bytes), &mut report) {
            let folder = name.rfind(['/', '\\']).map_or("", |end| &name[..=end]);
            (definition.folder, definition.line) = (folder.into(), line);
            self.define(definition, line, source);
        }
        None
    }

    fn define(&mut self, definition: Definition, line: u32, source: &mut Source<'_>) {
        let name = &definition.material.name;
        if let Some(&first) = self.by_name.get(name) {
            let first = &self.definitions[first];
            if (&first.material, &first.maps) != (&definition.material, &definition.maps) {
                source
                    .warnings
                    .at(line, &format!("the material {} is defined twice; the first is used", quote(name)));
            }
        } else if self.definitions.len() == MAX_PARTS {
            source.warnings.at(line, &format!("materials past the first {MAX_PARTS} are left out"));
        } else {
            self.by_name.insert(name.clone(), self.definitions.len());
            self.definitions.push(definition);
        }
    }
}
