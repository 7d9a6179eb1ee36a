//! A whole file as one mesh, with its materials' colours on the vertices.

use super::assemble::{Selection, assemble};
use super::parse::{Document, parse};
use super::{libraries, smoothing};
use crate::Mesh;
use crate::files::{Error, Source, Triangulator, origin, quote};
use crate::glam::{DVec3, Vec4};
use crate::ops::{NONE, classify};

/// The mesh, and the position in the file of each of its vertices.
pub(super) fn read(bytes: &[u8], source: &mut Source<'_>) -> Result<(Mesh, Vec<u32>), Error> {
    let mut document = parse(bytes, source)?;
    let positions = origin::relative(&document.positions, DVec3::ZERO);
    if origin::distorts(&document.positions, &positions, document.edges()) {
        source
            .warnings
            .add("coordinates this far from zero lose detail as f32; `mesh::files::read` keeps it");
    }
    smoothing::add_normals(&mut document, &positions);

    let (definitions, selected) = libraries::resolve(&document, source);
    let mut color = |index: usize| {
        let definition = &definitions[index];
        if !definition.maps.is_empty() {
            let name = quote(&definition.material.name);
            source.warnings.at(definition.line, &format!("the textures of the material {name} are left out"));
        }
        definition.is_defined.then(|| definition.material.color.extend(definition.material.opacity))
    };
    let palette: Vec<Vec4> =
        selected.iter().map(|index| index.and_then(&mut color).unwrap_or(Vec4::NAN)).collect();
    let paints = corner_paints(&document, &palette);
    let all =
        Selection { faces: &document.faces, corners: &document.corners, paints: &paints, palette: &palette };
    let (mesh, sources) = assemble(&document, &positions, all, &mut Triangulator::default())?;
    if mesh.is_empty() { Err(Error::NoFaces) } else { Ok((mesh, sources)) }
}

/// For each corner, the first `usemtl` with its material's colour, or `NONE`. Empty if none has a colour.
fn corner_paints(document: &Document, palette: &[Vec4]) -> Vec<u32> {
    let has_color = |material: u32| palette.get(material as usize).is_some_and(|color| color.is_finite());
    if !document.states.iter().any(|state| has_color(state.material)) {
        return Vec::new();
    }
    let alike = classify(palette.len(), |i| palette[i].to_array().map(f32::to_bits));
    let paint = |material: u32, corner: &[u32; 3]| {
        let is_painted = has_color(material) && document.color(corner[0]).is_none();
        if is_painted { alike.firsts[alike.of[material as usize] as usize] } else { NONE }
    };
    let faces = document.polygons().map(|(face, corners)| (document.state(face).material, corners));
    faces.flat_map(|(material, corners)| corners.iter().map(move |corner| paint(material, corner))).collect()
}
