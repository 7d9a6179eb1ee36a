//! Flattening the tree of nodes.

use super::document::{Document, Node, item};
use crate::attributes::make_unit;
use crate::files::{Error, Source, Warnings, origin, quote_some};
use crate::glam::{DAffine3, DMat3, DMat4, DQuat, DVec3, DVec4};
use crate::{Mesh, Model};
use std::collections::HashSet;

/// A mesh where a node puts it.
pub(super) struct Instance<'a> {
    pub mesh: &'a gltf_json::Mesh,
    pub name: &'a str,
    pub parent: &'a str,
    pub transform: DAffine3,
}

fn name_of(name: &Option<String>) -> &str {
    name.as_deref().unwrap_or_default()
}

fn roots(document: &Document) -> Result<Vec<usize>, Error> {
    if document.scene.is_some() || !document.scenes.is_empty() {
        return Ok(item(&document.scenes, document.scene.unwrap_or(0), "scene")?.nodes.clone());
    }
    let children: HashSet<usize> = document.nodes.iter().flat_map(|node| &node.children).copied().collect();
    Ok((0..document.nodes.len()).filter(|node| !children.contains(node)).collect())
}

fn local_transform(node: &Node) -> Option<DAffine3> {
    fn numbers<const N: usize>(given: &Option<Vec<f64>>, usual: [f64; N]) -> Option<[f64; N]> {
        given.as_deref().map_or(Some(usual), |given| given.try_into().ok())
    }
    if node.matrix.is_some() {
        return Some(DAffine3::from_mat4(DMat4::from_cols_array(&numbers(&node.matrix, [0.0; 16])?)));
    }
    let rotation = DVec4::from(numbers(&node.rotation, [0.0, 0.0, 0.0, 1.0])?).normalize_or(DVec4::W);
    let (scale, translation) = (numbers(&node.scale, [1.0; 3])?, numbers(&node.translation, [0.0; 3])?);
    Some(DAffine3::from_scale_rotation_translation(
        scale.into(),
        DQuat::from_vec4(rotation),
        translation.into(),
    ))
}

/// The main scene's meshes, in the order of its tree. A file without nodes gives each mesh once.
pub(super) fn instances<'a>(
    document: &'a Document,
    source: &mut Source<'_>,
) -> Result<Vec<Instance<'a>>, Error> {
    if document.nodes.is_empty() {
        let bare = |mesh: &'a gltf_json::Mesh| Instance {
            mesh,
            name: name_of(&mesh.name),
            parent: "",
            transform: DAffine3::IDENTITY,
        };
        return Ok(document.meshes.iter().map(bare).collect());
    }
    let mut pending: Vec<_> =
        roots(document)?.into_iter().rev().map(|node| (node, None, DAffine3::IDENTITY)).collect();
    let (mut is_reached, mut is_kept) =
        (vec![false; document.nodes.len()], vec![false; document.nodes.len()]);
    let mut is_placed = vec![false; document.meshes.len()];
    let (mut instances, mut lost_names) = (Vec::new(), Vec::new());
    while let Some((index, named_ancestor, outer)) = pending.pop() {
        let node = item(&document.nodes, index, "node")?;
        if std::mem::replace(&mut is_reached[index], true) {
            return Err(Error::invalid(format!("node {index} has two parents, or is its own ancestor")));
        }
        let malformed = || Error::invalid(format!("node {index} has a malformed transform"));
        let transform = outer * local_transform(node).ok_or_else(malformed)?;
        if let Some(number) = node.mesh {
            let mesh = item(&document.meshes, number, "mesh")?;
            let name =
                Some(name_of(&node.name)).filter(|name| !name.is_empty()).unwrap_or(name_of(&mesh.name));
            let parent = named_ancestor.map_or("", |ancestor: usize| name_of(&document.nodes[ancestor].name));
            instances.push(Instance { mesh, name, parent, transform });
            source.check_parts(instances.len())?;
            if std::mem::replace(&mut is_placed[number], true) {
                source.warnings.add("a mesh that is placed several times becomes several copies");
            }
            lost_names.extend(mesh.name.as_deref().filter(|&own| own != name));
            named_ancestor.into_iter().chain([index]).for_each(|node| is_kept[node] = true);
        }
        let named = if name_of(&node.name).is_empty() { named_ancestor } else { Some(index) };
        pending.extend(node.children.iter().rev().map(|&child| (child, named, transform)));
    }

    if is_placed.contains(&false) {
        source.warnings.add("meshes that are not in the main scene are left out");
    }
    let lost_nodes = document.nodes.iter().zip(is_kept).filter(|(_, is_kept)| !is_kept);
    let lost_names = quote_some(lost_nodes.map(|(node, _)| name_of(&node.name)).chain(lost_names));
    if !lost_names.is_empty() {
        source.warnings.add(&format!("these names of nodes and meshes are left out: {lost_names}"));
    }
    Ok(instances)
}

/// Chooses the model's origin, and moves each part by its transform.
pub(super) fn place(
    model: &mut Model,
    transforms: &[DAffine3],
    warnings: &mut Warnings,
) -> Result<(), Error> {
    if transforms.iter().all(|transform| *transform == DAffine3::IDENTITY) {
        return Ok(());
    }
    let corners = model.parts.iter().zip(transforms).flat_map(|(part, transform)| {
        let corners = part.mesh.bounds().into_iter().flat_map(|bounds| bounds.corners());
        corners.map(|corner| transform.transform_point3(corner.as_dvec3()))
    });
    model.origin = origin::choose(corners);
    // One shift for the whole model is how an origin is written.
    let shift = DAffine3::from_translation(transforms[0].translation);
    if model.origin != DVec3::ZERO && transforms.iter().all(|transform| *transform == shift) {
        model.origin = shift.translation;
        return Ok(());
    }
    warnings.add("node transforms are applied to the vertices, and not kept");
    for (part, transform) in model.parts.iter_mut().zip(transforms) {
        apply(&mut part.mesh, DAffine3::from_translation(-model.origin) * *transform, warnings)?;
    }
    Ok(())
}

/// Unlike [`Mesh::transform`], this works in f64 and takes a matrix that flattens the mesh.
fn apply(mesh: &mut Mesh, transform: DAffine3, warnings: &mut Warnings) -> Result<(), Error> {
    let exact: Vec<DVec3> =
        mesh.positions.iter().map(|point| transform.transform_point3(point.as_dvec3())).collect();
    let too_far = |_| Error::invalid("a node's transform takes its mesh beyond the range of f32");
    mesh.set_positions(origin::relative(&exact, DVec3::ZERO)).map_err(too_far)?;
    if origin::distorts(
        &exact,
        &mesh.positions,
        mesh.triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c]]),
    ) {
        warnings.add(origin::DISTORTED);
    }
    let DMat3 { x_axis: x, y_axis: y, z_axis: z } = transform.matrix3;
    if transform.matrix3 == DMat3::IDENTITY {
        return Ok(());
    }
    let mirrors = transform.matrix3.determinant() < 0.0;
    if mirrors {
        mesh.triangles.iter_mut().for_each(|triangle| triangle.swap(1, 2));
    }
    let cofactors = DMat3::from_cols(y.cross(z), z.cross(x), x.cross(y)) * if mirrors { -1.0 } else { 1.0 };
    if let Some(normals) = &mut mesh.normals {
        normals
            .iter_mut()
            .for_each(|normal| *normal = (cofactors * normal.as_dvec3()).normalize_or_zero().as_vec3());
        if make_unit(normals).is_err() {
            warnings.add("the normals of a mesh that its node flattens are left out");
            mesh.normals = None;
        }
    }
    Ok(())
}
