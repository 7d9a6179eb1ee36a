//! The built-in shapes. Each is a struct of parameters that implements [`Shape`](crate::Shape).
//!
//! Start from `new` or `default`, and change a field directly or with the method of the same name:
//!
//! ```
//! use mesh::{Shape, shapes::Cylinder};
//!
//! let pipe = Cylinder::new(0.25, 2.0).segments(8).caps(false);
//! assert_eq!(pipe.counts()?.triangles, 16);
//! assert_eq!(pipe.build()?.triangle_count(), 16);
//! # Ok::<(), mesh::Error>(())
//! ```
//!
//! Y is up. A shape is centred on the origin unless you give its points yourself, and round shapes turn
//! about the Y axis with their first vertex toward +Z. A `size` is a full extent, not a half.
//! Lengths must be from 10⁻⁶ to 10⁹. Along a seam, the vertices of both sides have identical positions.
//! For a faceted look, build the shape and call [`Mesh::compute_flat_normals`](crate::Mesh::compute_flat_normals).

/// Declares a struct of parameters that can gain fields, with its defaults and a setter for each field.
macro_rules! parameters {
    ($(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $field:ident: $type:ty = $default:expr,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub struct $name {
            $(
                $(#[$doc])*
                #[doc = concat!("\n\nDefault: `", stringify!($default), "`.")]
                pub $field: $type,
            )*
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $default,)* }
            }
        }

        impl $name {
            $(
                #[doc = concat!("Sets [`", stringify!($field), "`](field@Self::", stringify!($field), ").")]
                #[must_use]
                pub fn $field(mut self, $field: $type) -> Self {
                    self.$field = $field;
                    self
                }
            )*
        }
    };
}

mod beveled;
mod blocks;
mod catalog;
mod check;
mod cylinder;
mod extrusion;
mod flat;
mod icosphere;
mod lathe;
mod outline;
mod parametric;
mod platonic;
mod revolve;
mod round;
mod terrain;
mod tube;

pub use beveled::BeveledCuboid;
pub use blocks::{Cuboid, GableRoof, HipRoof, Stairs, Wedge};
pub use catalog::{by_name, names};
pub use cylinder::{Cone, ConeFrustum, Cylinder};
pub use extrusion::Extrusion;
pub use flat::{Disc, Grid, Quad, Ring};
pub use icosphere::Icosphere;
pub use lathe::Lathe;
pub use parametric::Parametric;
pub use platonic::{Platonic, PlatonicSolid};
pub use round::{Capsule, Torus, UvSphere};
pub use terrain::Terrain;
pub use tube::Tube;
