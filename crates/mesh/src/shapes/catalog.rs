use super::*;
use crate::Shape;

fn standard<S: Shape + Default + 'static>() -> Box<dyn Shape> {
    Box::new(S::default())
}

fn platonic(solid: PlatonicSolid) -> Box<dyn Shape> {
    Box::new(Platonic::default().solid(solid))
}

type Entry = (&'static str, fn() -> Box<dyn Shape>);

const CATALOG: &[Entry] = &[
    ("quad", standard::<Quad>),
    ("grid", standard::<Grid>),
    ("disc", standard::<Disc>),
    ("ring", standard::<Ring>),
    ("box", standard::<Cuboid>),
    ("beveled-box", standard::<BeveledCuboid>),
    ("rounded-box", || Box::new(BeveledCuboid::default().bevel(0.2).segments(6))),
    ("cylinder", standard::<Cylinder>),
    ("cone", standard::<Cone>),
    ("frustum", standard::<ConeFrustum>),
    ("capsule", standard::<Capsule>),
    ("uv-sphere", standard::<UvSphere>),
    ("icosphere", standard::<Icosphere>),
    ("torus", standard::<Torus>),
    ("tetrahedron", || platonic(PlatonicSolid::Tetrahedron)),
    ("cube", || platonic(PlatonicSolid::Cube)),
    ("octahedron", || platonic(PlatonicSolid::Octahedron)),
    ("dodecahedron", || platonic(PlatonicSolid::Dodecahedron)),
    ("icosahedron", || platonic(PlatonicSolid::Icosahedron)),
    ("wedge", standard::<Wedge>),
    ("gable-roof", standard::<GableRoof>),
    ("hip-roof", standard::<HipRoof>),
    ("stairs", standard::<Stairs>),
    ("extrusion", standard::<Extrusion>),
    ("lathe", standard::<Lathe>),
    ("tube", standard::<Tube>),
    ("parametric", standard::<Parametric>),
    ("terrain", standard::<Terrain>),
];

/// The names that [`by_name`] knows, such as `"torus"` and `"gable-roof"`. The list may grow.
pub fn names() -> impl ExactSizeIterator<Item = &'static str> + Clone {
    CATALOG.iter().map(|entry| entry.0)
}

/// An example of a shape, about one unit across. Letter case does not matter.
///
/// ```
/// for name in mesh::shapes::names() {
///     let shape = mesh::shapes::by_name(name).unwrap();
///     assert_eq!(shape.build()?.triangle_count(), shape.counts()?.triangles);
/// }
/// # Ok::<(), mesh::Error>(())
/// ```
pub fn by_name(name: &str) -> Option<Box<dyn Shape>> {
    CATALOG.iter().find(|entry| entry.0.eq_ignore_ascii_case(name)).map(|entry| entry.1())
}
