//! Builds benches/wasm with simd128, and has Node time it.

use super::measure::Results;
use crate::{cargo, process};
use std::path::Path;
use std::process::Command;

const TARGET: &str = "wasm32-unknown-unknown";

/// The results, and the Node that gave them.
pub fn run(root: &Path, target_folder: &Path) -> Result<(Results, String), String> {
    if !root.join("game/node_modules/gl-matrix").exists() {
        return Err(
            "the WebAssembly benchmark needs Node and gl-matrix. Run: npm --prefix game ci".to_owned()
        );
    }
    // Whichever toolchain can build the game for the web can build this.
    let game = cargo::build_game(root, TARGET, "release")?;
    let mut build = Command::new(game.get_program());
    build.current_dir(root).envs(game.get_envs().filter_map(|(name, value)| Some((name, value?))));
    build.args(game.get_args().take_while(|&argument| argument != "--package"));
    build.args(["--quiet", "--release", "--package", "wasm-bench", "--target", TARGET]);
    let folder = target_folder.join("wasm-bench");
    build.env("CARGO_TARGET_DIR", &folder).env("CARGO_ENCODED_RUSTFLAGS", "-Ctarget-feature=+simd128");
    process::run(&mut build)?;

    eprintln!("Measuring WebAssembly");
    let module = folder.join(TARGET).join("release/wasm_bench.wasm");
    let printed = process::output(Command::new("node").arg(root.join("game/e2e/bench-wasm.js")).arg(module))?;
    let mut results = Results::default();
    for line in printed.lines() {
        let (group, name, nanoseconds): (String, String, f64) = serde_json::from_str(line)
            .map_err(|error| format!("cannot read the result `{line}`: {error}"))?;
        results.record(&group, &name, nanoseconds);
    }
    Ok((results, process::output(Command::new("node").arg("--version"))?))
}
