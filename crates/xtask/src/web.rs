//! Builds the static site.

use std::collections::BTreeMap;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use crate::cargo::{self, Metadata};

const TARGET: &str = "wasm32-unknown-unknown";
const SOURCES: [&str; 11] = [
    "index.html",
    "icon.svg",
    "manifest.json",
    "main.js",
    "page.js",
    "bridge.js",
    "host.js",
    "editor.js",
    "input.js",
    "graphics.js",
    "worker.js",
];

fn read(path: &Path) -> Result<Vec<u8>, String> {
    fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))
}

/// Returns the site's folder.
pub fn build(root: &Path) -> Result<PathBuf, String> {
    let mut build = cargo::build_for(root, TARGET)?;
    build.args(["--package", "game", "--bin", "seaview", "--profile", "wasm"]);
    cargo::run(build.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", "-C target-feature=+simd128"))?;

    let metadata = Metadata::read(root, TARGET)?;
    let mut files = BTreeMap::new();
    for name in SOURCES {
        files.insert(name, read(&root.join("web").join(name))?);
    }
    files.insert("gl.js", read(&metadata.package_folder("miniquad")?.join("js/gl.js"))?);
    files.insert("seaview.wasm", read(&metadata.target_directory().join(TARGET).join("wasm/seaview.wasm"))?);

    let mut hasher = DefaultHasher::new();
    files.hash(&mut hasher);
    let names: Vec<&str> = files.keys().copied().filter(|&name| name != "worker.js").collect();
    let blanks = [
        ("index.html", "{{wasm_bytes}}", files["seaview.wasm"].len().to_string()),
        ("worker.js", "{{version}}", format!("{:016x}", hasher.finish())),
        ("worker.js", "{{files}}", names.join(" ")),
    ];
    for (name, blank, value) in blanks {
        files.insert(name, String::from_utf8_lossy(&files[name]).replace(blank, &value).into_bytes());
    }

    let site = metadata.target_directory().join("web");
    let failure = |error| format!("cannot write {}: {error}", site.display());
    if site.exists() {
        fs::remove_dir_all(&site).map_err(failure)?;
    }
    fs::create_dir_all(&site).map_err(failure)?;
    for (name, contents) in &files {
        fs::write(site.join(name), contents).map_err(failure)?;
    }
    println!("The site is in {}", site.display());
    Ok(site)
}
