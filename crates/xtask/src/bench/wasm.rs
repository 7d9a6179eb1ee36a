//! Builds benches/wasm with simd128, and has Node time it.

use super::measure::Results;
use crate::{cargo, process};
use std::path::Path;
use std::process::Command;

const TARGET: &str = "wasm32-unknown-unknown";

/// The results, and the Node that gave them. The other benchmarks need only Rust, so without its peer this
/// one says so and gives none.
pub fn run(root: &Path, target_folder: &Path) -> Result<Option<(Results, String)>, String> {
    if !root.join("game/node_modules/gl-matrix").exists() {
        eprintln!("WebAssembly is not measured: it needs Node and gl-matrix. Run: npm --prefix game ci");
        return Ok(None);
    }
    let mut build = cargo::for_target(root, "build", TARGET, "release")?;
    build.args(["--quiet", "--package", "wasm-bench"]);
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
    Ok(Some((results, process::output(Command::new("node").arg("--version"))?)))
}
