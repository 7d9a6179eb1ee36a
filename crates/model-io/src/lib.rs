//! Opens models for the lab, and writes towns for other programs. It is internal to the game.
//!
//! The desktop calls [`perform`]. In a browser the game links only [`parcel`], and the page calls
//! `perform` in a second WebAssembly module, so that nobody waits for it before their first move.

#[cfg(all(feature = "module", target_arch = "wasm32"))]
mod module;
pub mod parcel;
mod relief;

use mesh::files::{self, Format, Loaded, Reader};
use mesh::glam::vec3;
use mesh::model::{Model, Part};

/// The most bytes that a model file may have. The files that it names may add as much again.
pub const LARGEST_FILE: usize = 64 << 20;
/// More than this would not fit in a phone's memory.
const MOST_TRIANGLES: usize = 4_000_000;

/// What to do with a name and some bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// From a model file's path and contents to a [`parcel`] of one mesh, labelled with what was left out.
    Open,
    /// From an extension and a [`parcel`] of named parts to a file.
    Export,
}

/// Does a task. An error is the end of a sentence, fit to show to the player.
pub fn perform(task: Task, name: &str, input: &[u8]) -> Result<Vec<u8>, String> {
    match task {
        Task::Open => open(name, input),
        Task::Export => export(name, input),
    }
    .map_err(|error| error.to_string())
}

fn open(path: &str, bytes: &[u8]) -> Result<Vec<u8>, files::Error> {
    let reader = Reader::new().max_bytes(LARGEST_FILE).max_triangles(MOST_TRIANGLES);
    #[cfg(not(all(feature = "module", target_arch = "wasm32")))]
    let loaded = reader.parse_at(bytes, path)?;
    #[cfg(all(feature = "module", target_arch = "wasm32"))]
    let (loaded, _) = (reader.parse_with(bytes, module::companion)?, path);
    // The lab centres its subject, so the origin has done its work.
    let mut mesh = loaded.model.to_mesh()?;
    if matches!(loaded.format, Format::Stl | Format::StlText) {
        // Printers have Z up.
        mesh.set_positions(mesh.positions().iter().map(|point| vec3(point.x, point.z, -point.y)).collect())?;
    }
    Ok(parcel::pack([(remark(&loaded).as_str(), &mesh)]))
}

fn remark(Loaded { model, warnings, .. }: &Loaded) -> String {
    // The lab shows one still mesh, to which a scene's names and structure make no difference.
    const HARMLESS: [&str; 3] = ["node transforms", "these names of nodes", "a mesh that is placed"];
    let matters = |warning: &&files::Warning| !HARMLESS.iter().any(|start| warning.cause.starts_with(start));
    let mut remarks: Vec<String> = warnings.iter().filter(matters).map(ToString::to_string).collect();
    if model.materials.iter().any(|material| !material.textures.is_empty()) {
        remarks.push("the lab does not draw textures".into());
    }
    match &remarks[..] {
        [first, _, more @ ..] => format!("{first} (and {} more)", 1 + more.len()),
        _ => remarks.concat(),
    }
}

fn export(extension: &str, packed: &[u8]) -> Result<Vec<u8>, files::Error> {
    let mut town = Model::new();
    town.parts.extend(parcel::unpack(packed)?.into_iter().map(|(name, mesh)| Part::new(name, mesh)));
    // Naming each format here leaves the other writers out of the module.
    let file = match extension {
        "stl" => files::encode(&relief::for_printing(&town)?.into(), Format::Stl, ""),
        "obj" => files::encode(&town, Format::Obj, ""),
        _ => files::encode(&town, Format::Glb, ""),
    };
    Ok(file?.bytes)
}
