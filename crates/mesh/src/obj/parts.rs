//! A file as a model: one part for each object, group and material.

use super::assemble::{Selection, assemble};
use super::parse::{Document, Face, State, parse};
use super::{libraries, smoothing};
use crate::files::{Error, Source, Triangulator, origin, quote};
use crate::glam::Vec4;
use crate::model::{Model, Part};
use crate::ops::NONE;
use std::collections::HashMap;

pub(crate) fn read(bytes: &[u8], source: &mut Source<'_>) -> Result<Model, Error> {
    let mut document = parse(bytes, source)?;
    let (origin, positions) = origin::localize(&document.positions, document.edges(), &mut source.warnings);
    smoothing::add_normals(&mut document, &positions);
    let (definitions, selected) = libraries::resolve(&document, source);
    let material = |state: &State| selected.get(state.material as usize).copied().flatten();

    // A group may be left and entered again, but each `o` starts a new object.
    let (mut numbers, mut first_states) = (HashMap::new(), Vec::new());
    let mut part_of_state = Vec::with_capacity(document.states.len());
    for state in &document.states {
        let key = (state.object, name(&document.groups, state.group), material(state));
        part_of_state.push(*numbers.entry(key).or_insert_with(|| {
            first_states.push(state);
            first_states.len() - 1
        }));
        source.check_parts(first_states.len())?;
    }

    let mut model = Model { origin, comments: document.comments.clone(), ..Model::new() };
    let mut triangulator = Triangulator::default();
    for (state, (faces, corners)) in
        first_states.iter().zip(deal(&document, &part_of_state, first_states.len()))
    {
        let selection = Selection { faces: &faces, corners: &corners, paints: &[], palette: &[] };
        let (mut mesh, sources) = assemble(&document, &positions, selection, &mut triangulator)?;
        // White is what a part without colours is given when another part has them.
        if first_states.len() > 1 && mesh.vertices().all(|vertex| vertex.color == Vec4::ONE) {
            mesh.remove_colors();
        }
        let (parent, name) =
            match (name(&document.objects, state.object), name(&document.groups, state.group)) {
                (object, group) if group.is_empty() || group == object => ("", object),
                both => both,
            };
        model.parts.push(Part { name: name.into(), parent: parent.into(), mesh, material: material(state) });
        source.vertex_sources.push(sources);
    }
    warn_of_leftovers(&document, source);
    model.materials = definitions.into_iter().map(|definition| definition.with_images(source)).collect();
    Ok(model)
}

fn name(names: &[(String, u32)], index: u32) -> &str {
    names.get(index as usize).map_or("", |(name, _)| name)
}

/// Each part's faces and corners.
fn deal(document: &Document, part_of_state: &[usize], parts: usize) -> Vec<(Vec<Face>, Vec<[u32; 3]>)> {
    let mut sizes = vec![(0, 0); parts];
    for face in &document.faces {
        let size = &mut sizes[part_of_state[face.state as usize]];
        *size = (size.0 + 1, size.1 + face.corners as usize);
    }
    let mut hands: Vec<_> = sizes
        .into_iter()
        .map(|(faces, corners)| (Vec::with_capacity(faces), Vec::with_capacity(corners)))
        .collect();
    for (face, corners) in document.polygons() {
        let hand = &mut hands[part_of_state[face.state as usize]];
        hand.0.push(*face);
        hand.1.extend_from_slice(corners);
    }
    hands
}

fn warn_of_leftovers(document: &Document, source: &mut Source<'_>) {
    let warnings = &mut source.warnings;
    if let Some(line) = document.weight_line {
        warnings.at(line, "the weights after positions are left out");
    }
    if let Some(line) = document.depth_line {
        warnings.at(line, "third texture coordinates are left out");
    }
    let mut is_used = vec![false; document.positions.len()];
    document.corners.iter().for_each(|corner| is_used[corner[0] as usize] = true);
    let unused = is_used.iter().filter(|&&is_used| !is_used).count();
    if unused > 0 {
        warnings.add(&format!("vertices that no face uses are left out: {unused} of {}", is_used.len()));
    }

    let mut has_faces = vec![false; document.objects.len()];
    for state in document.states.iter().filter(|state| state.object != NONE) {
        has_faces[state.object as usize] = true;
    }
    for ((name, line), has_faces) in document.objects.iter().zip(has_faces) {
        if !has_faces && !name.is_empty() {
            warnings.at(*line, &format!("the object {} has no faces, and is left out", quote(name)));
        }
    }
}
