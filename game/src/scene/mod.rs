//! The island in 3D: its camera, light, animation and guides.

mod diorama;
mod guides;
mod portrait;
mod rig;

pub use diorama::Diorama;
pub use guides::{Guides, Tone};
pub use portrait::portrait;
pub use rig::{Rig, Vantage};
