//! Operations on a whole mesh.

mod classes;
mod disjoint_sets;
mod measure;
mod normals;
#[cfg(feature = "simplify")]
mod simplify;
#[cfg(feature = "tangents")]
mod tangents;
mod transform;
mod weld;

#[cfg(feature = "stl")]
pub(crate) use classes::PointSet;
#[allow(unused_imports, reason = "each file format uses some of these")]
pub(crate) use classes::{Classes, NONE, bits, classify_near};
pub(crate) use classes::{classify, for_each_edge, position_classes};
pub use measure::Topology;
#[cfg(feature = "obj")]
pub(crate) use normals::NormalSum;
#[cfg(feature = "simplify")]
pub use simplify::Simplification;
pub(crate) use transform::Placement;
pub use weld::WeldTolerance;

/// The corner after this one in its triangle. A corner is a place in the index buffer.
pub(crate) fn next_corner(corner: usize) -> usize {
    if corner % 3 == 2 { corner - 2 } else { corner + 1 }
}
