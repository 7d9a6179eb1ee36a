//! What Cargo knows of the workspace and its dependencies.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::{cargo, process};

/// A crate from outside the workspace.
pub struct Package {
    pub name: String,
    pub version: String,
    /// An SPDX expression.
    pub license: String,
    pub authors: Vec<String>,
    pub repository: String,
    pub folder: PathBuf,
}

impl Package {
    fn from_json(package: &Value) -> Self {
        let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
        Self {
            name: text(&package["name"]),
            version: text(&package["version"]),
            license: text(&package["license"]),
            authors: package["authors"].as_array().into_iter().flatten().map(text).collect(),
            repository: text(&package["repository"]),
            folder: PathBuf::from(text(&package["manifest_path"])).with_file_name(""),
        }
    }
}

/// The workspace as one target sees it.
pub struct Metadata {
    pub target_directory: PathBuf,
    packages: Vec<Package>,
    /// Lines of `NAME vVERSION`.
    linked: BTreeSet<String>,
}

impl Metadata {
    pub fn read(root: &Path, target: &str) -> Result<Self, String> {
        let cargo = |arguments: &str| process::output(cargo::command(root).args(arguments.split(' ')));
        let all: Value =
            serde_json::from_str(&cargo(&format!("metadata --format-version 1 --filter-platform {target}"))?)
                .map_err(|error| format!("cannot read Cargo's metadata: {error}"))?;
        // The metadata's graph has the features of the whole workspace; this one has only the game's.
        let tree = cargo(&format!(
            "tree --package game --target {target} --edges normal,no-proc-macro --prefix none"
        ))?;
        let packages = all["packages"].as_array().into_iter().flatten();
        Ok(Self {
            target_directory: all["target_directory"].as_str().unwrap_or("target").into(),
            packages: packages
                .filter(|package| !package["source"].is_null())
                .map(Package::from_json)
                .collect(),
            linked: tree.lines().map(str::to_owned).collect(),
        })
    }

    pub fn package(&self, name: &str) -> Result<&Package, String> {
        self.packages.iter().find(|package| package.name == name).ok_or(format!("{name} is not a dependency"))
    }

    /// The crates in the game's program: no build scripts, macros or test helpers.
    pub fn linked(&self) -> impl Iterator<Item = &Package> {
        self.packages
            .iter()
            .filter(|package| self.linked.contains(&format!("{} v{}", package.name, package.version)))
    }
}
