//! Operations on a whole mesh.

mod classes;
mod disjoint_sets;
mod measure;
mod normals;
mod transform;
mod weld;

#[cfg(feature = "obj")]
pub(crate) use classes::{Classes, NONE, bits, classify_near};
pub(crate) use classes::{classify, for_each_edge, position_classes};
pub use measure::Topology;
pub(crate) use transform::Placement;

/// The corner after this one in its triangle. A corner is a place in the index buffer.
pub(crate) fn next_corner(corner: usize) -> usize {
    if corner % 3 == 2 { corner - 2 } else { corner + 1 }
}
