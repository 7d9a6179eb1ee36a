//! The crate as its users see it. One test binary keeps the build short.

mod cache;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "glb")]
mod glb;
mod invariants;
#[cfg(all(feature = "obj", feature = "gltf", feature = "stl", feature = "ply"))]
mod models;
#[cfg(all(feature = "obj", feature = "gltf", feature = "stl", feature = "ply"))]
mod models_gltf;
#[cfg(all(feature = "obj", feature = "gltf", feature = "stl", feature = "ply"))]
mod models_obj;
#[cfg(all(feature = "obj", feature = "gltf", feature = "stl", feature = "ply"))]
mod models_stl_ply;
#[cfg(feature = "obj")]
mod obj_encodings;
#[cfg(feature = "obj")]
mod obj_faults;
#[cfg(feature = "obj")]
mod obj_read;
#[cfg(feature = "obj")]
mod obj_write;
mod operations;
mod processing;
mod shape_cases;
mod shape_errors;
mod shapes_freeform;
mod shapes_standard;
mod support;
mod upload;
