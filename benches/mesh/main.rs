//! The `mesh` crate beside meshopt, tobj, stl_io, gltf and genmesh.
//!
//! `cargo bench --bench mesh` prints tables of ratios. With a filter, as in
//! `cargo bench --bench mesh -- weld`, criterion measures the matching cases instead.
//! `MESH_BENCH_MODELS` names a folder of OBJ files to add to the generated meshes, and
//! `MESH_BENCH_TABLES` picks tables by name, such as `cache,weld`.

mod build;
mod cache;
mod clock;
mod formats;
mod memory;
mod models;
mod race;
mod read;
mod scaling;
mod weld;

use race::Timer;

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // `cargo test --all-targets` runs this without `--bench`, and timings of such a build mean nothing.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let mut timer = if arguments.len() == 1 { Timer::tables() } else { Timer::criterion() };
    let chosen = std::env::var("MESH_BENCH_TABLES").unwrap_or_default();
    let wanted = |name| chosen.is_empty() || chosen.split(',').any(|table| table == name);
    let models = models::load();
    if wanted("cache") {
        cache::run(&mut timer, &models);
    }
    if wanted("weld") {
        weld::run(&mut timer, &models);
    }
    if wanted("read") {
        read::run(&mut timer, &models);
    }
    if wanted("formats") {
        formats::run(&mut timer);
    }
    if wanted("build") {
        build::run(&mut timer);
    }
    if wanted("scaling") && timer.prints_tables() {
        scaling::run(&mut timer);
    }
}
