//! The licences of everything in the game's program, with each text given once.

use std::path::Path;

use crate::files;
use crate::metadata::{Metadata, Package};

pub const FILE_NAME: &str = "notices.txt";

/// Where the terms of a common licence begin. What comes before them names the owner.
const OPENINGS: [&str; 2] = ["SIL OPEN FONT LICENSE Version", "Permission is hereby granted"];
const LICENSE_FILES: [&str; 4] = ["license", "licence", "copyright", "notice"];
/// Licences that crates offer instead of MIT, as their files are named.
const ALTERNATIVES: [&str; 4] = ["apache", "zlib", "0bsd", "boost"];
const RULE: &str = "--------------------------------------------------------------------------------";

/// Splits a licence file into its owners and its terms.
fn split(license: &str) -> (String, &str) {
    let start = OPENINGS.iter().filter_map(|opening| license.find(opening)).min().unwrap_or(0);
    let (heading, terms) = license.split_at(start);
    let is_title = |line: &str| line.contains("MIT Licen") && !line.contains("Copyright");
    let lines = heading.lines().map(str::trim);
    let owners = lines.filter(|line| line.contains(char::is_alphabetic) && !is_title(line));
    (owners.map(|line| format!("    {line}\n")).collect(), terms.trim_matches('\n').trim_end())
}

/// Terms, each with the works that are under them.
#[derive(Default)]
struct Notices(Vec<(String, Vec<String>)>);

impl Notices {
    fn add(&mut self, work: &str, license: &str) {
        let (owners, terms) = split(license);
        let credit = format!("{work}\n{owners}");
        match self.0.iter_mut().find(|(known, _)| known.split_whitespace().eq(terms.split_whitespace())) {
            Some((_, credits)) if credits.contains(&credit) => {}
            Some((_, credits)) => credits.push(credit),
            None => self.0.push((terms.to_owned(), vec![credit])),
        }
    }

    fn add_package(&mut self, package: &Package, mit_terms: &str) -> Result<(), String> {
        let work = format!("{} {} {}", package.name, package.version, package.repository);
        let names = license_files(&package.license, files::names(&package.folder)?);
        for name in &names {
            self.add(work.trim(), &files::read_text(&package.folder.join(name))?);
        }
        if names.is_empty() {
            if !offers_mit(&package.license) {
                return Err(format!(
                    "{} is under `{}` but has no licence file",
                    package.name, package.license
                ));
            }
            self.add(work.trim(), &format!("By {}\n{mit_terms}", package.authors.join(", ")));
        }
        Ok(())
    }

    fn add_fonts(&mut self, metadata: &Metadata) -> Result<(), String> {
        let read = |package, file| files::read_text(&metadata.package(package)?.folder.join(file));
        self.add("Outlines from the font Inter", &read("damascene-fonts-inter", "fonts/LICENSE-Inter.txt")?);
        let assets = read("typst-assets", "NOTICE")?;
        let serif = assets
            .split("\n====")
            .find(|section| section.contains("Libertinus Serif"))
            .and_then(|section| section.get(section.find("Copyright")?..))
            .ok_or("the NOTICE of typst-assets no longer covers Libertinus Serif")?;
        self.add("Outlines from the font Libertinus Serif", serif);
        Ok(())
    }

    fn text(&self) -> String {
        let sections =
            self.0.iter().map(|(terms, credits)| format!("\n{RULE}\n{}\n{terms}\n", credits.concat()));
        "Seaview contains the works below. Each group is followed by its licence, and each address leads\n\
         to the source code. Where a work offers a choice that includes MIT, that is the one given.\n"
            .to_owned()
            + &sections.collect::<String>()
    }
}

fn offers_mit(expression: &str) -> bool {
    !expression.contains(" AND ") && expression.split([' ', '/', '(', ')']).any(|license| license == "MIT")
}

/// Which of a crate's files must go with it.
fn license_files(expression: &str, mut names: Vec<String>) -> Vec<String> {
    names.retain(|name| {
        let name = name.to_lowercase();
        let declined = offers_mit(expression) && ALTERNATIVES.iter().any(|other| name.contains(other));
        !declined && LICENSE_FILES.iter().any(|start| name.starts_with(start))
    });
    names
}

/// The notices for the game as it is built for the target of `metadata`.
pub fn gather(root: &Path, metadata: &Metadata) -> Result<String, String> {
    let own = files::read_text(&root.join("LICENSE-MIT"))?;
    let (_, mit_terms) = split(&own);
    let mut notices = Notices::default();
    notices.add("Seaview itself (MIT OR Apache-2.0)", &own);
    notices.add(
        "The Rust standard library https://github.com/rust-lang/rust",
        &format!("Copyright (c) The Rust Project Contributors\n{mit_terms}"),
    );
    for package in metadata.linked() {
        notices.add_package(package, mit_terms)?;
    }
    notices.add_fonts(metadata)?;
    Ok(notices.text())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_terms_are_given_once_and_every_owner_is_kept() {
        let mut notices = Notices::default();
        notices.add("a", "MIT License\n\nCopyright Ann\n\nPermission is hereby granted to\nall.\n");
        notices.add("b", "Copyright Bo\nand others\n\nPermission is hereby granted to all.");
        notices.add("c", "Copyright Cy\n\nPermission is hereby granted to some.");
        let text = notices.text();
        assert!(text.contains("a\n    Copyright Ann\nb\n    Copyright Bo\n    and others\n\nPermission"));
        assert!(text.ends_with("c\n    Copyright Cy\n\nPermission is hereby granted to some.\n"));
        assert_eq!(text.matches("Permission").count(), 2);
    }

    #[test]
    fn only_a_real_choice_drops_a_licence() {
        let chosen = |expression| {
            let names = ["LICENSE-APACHE", "LICENSE-ISC", "NOTICE", "README.md", "license-mit"];
            license_files(expression, names.map(str::to_owned).into())
        };
        assert_eq!(chosen("MIT/Apache-2.0"), ["LICENSE-ISC", "NOTICE", "license-mit"]);
        assert_eq!(chosen("MIT AND Apache-2.0"), ["LICENSE-APACHE", "LICENSE-ISC", "NOTICE", "license-mit"]);
        assert_eq!(chosen("MIT-0 OR Apache-2.0").len(), 4);
    }
}
