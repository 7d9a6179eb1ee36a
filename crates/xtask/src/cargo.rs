//! Running Cargo, for this machine or for another target.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

/// Debian's `rustc-web`, `cargo-web` and `rust-web-src` can build any target's standard library.
const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";

pub fn run(command: &mut Command) -> Result<(), String> {
    let name = command.get_program().display().to_string();
    let status = command.status().map_err(|error| format!("cannot run {name}: {error}"))?;
    if status.success() { Ok(()) } else { Err(format!("{name} failed ({status})")) }
}

fn output(command: &mut Command) -> Option<String> {
    let output = command.stderr(Stdio::null()).output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

fn cargo(root: &Path) -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(root);
    command
}

fn has_target(target: &str) -> bool {
    let folder = output(Command::new("rustc").args(["--print", "target-libdir", "--target", target]));
    folder.is_some_and(|folder| Path::new(&folder).exists())
}

fn debian_can_build_std() -> bool {
    let sysroot = output(Command::new(DEBIAN_RUSTC).args(["--print", "sysroot"]));
    Path::new(DEBIAN_CARGO).exists()
        && sysroot.is_some_and(|root| Path::new(&root).join("lib/rustlib/src/rust/library").exists())
}

/// `cargo build --target TARGET`, with whichever toolchain can do it. Installs the target if it can.
pub fn build_for(root: &Path, target: &str) -> Result<Command, String> {
    let install = || output(Command::new("rustup").args(["target", "add", target])).is_some();
    let mut command = cargo(root);
    command.arg("build");
    if !(has_target(target) || install() && has_target(target)) {
        if !debian_can_build_std() {
            return Err(format!(
                "the {target} target is missing. Install it with: rustup target add {target}"
            ));
        }
        eprintln!("The {target} target is not installed, so Debian's Rust builds its standard library.");
        command = Command::new(DEBIAN_CARGO);
        command.current_dir(root).env("RUSTC_BOOTSTRAP", "1").env("RUSTC", DEBIAN_RUSTC);
        command.args(["build", "-Zbuild-std=std,panic_abort", "--config", "profile.release.panic=\"abort\""]);
        let linkers = ["wasm-ld-22", "wasm-ld"];
        if let Some(linker) =
            linkers.into_iter().find(|linker| output(Command::new(linker).arg("--version")).is_some())
        {
            command.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
        }
    }
    command.args(["--target", target]);
    Ok(command)
}

/// What `cargo metadata` says of the workspace.
pub struct Metadata(Value);

impl Metadata {
    /// With the dependencies that `target` needs.
    pub fn read(root: &Path, target: &str) -> Result<Self, String> {
        let text =
            output(cargo(root).args(["metadata", "--format-version", "1", "--filter-platform", target]));
        text.and_then(|text| serde_json::from_str(&text).ok())
            .map(Self)
            .ok_or("cargo metadata failed".to_owned())
    }

    pub fn target_directory(&self) -> PathBuf {
        self.0["target_directory"].as_str().unwrap_or("target").into()
    }

    /// Where a package's source is.
    pub fn package_folder(&self, name: &str) -> Result<PathBuf, String> {
        let package =
            self.0["packages"].as_array().into_iter().flatten().find(|package| package["name"] == name);
        let folder = package.and_then(|package| Path::new(package["manifest_path"].as_str()?).parent());
        folder.map(Path::to_owned).ok_or(format!("{name} is not a dependency"))
    }
}
