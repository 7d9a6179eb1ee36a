//! Reading glTF 2.0, as JSON or GLB.
//!
//! The schema is the `gltf` project's. Its accessors and validator are not used, as they panic on indices
//! and types that do not fit.

mod accessor;
mod buffers;
mod document;
mod materials;
mod nodes;
mod primitive;

use crate::files::{Error, Source};
use crate::model::{Model, Part};

pub(crate) fn read(bytes: &[u8], source: &mut Source<'_>) -> Result<Model, Error> {
    let (document, binary) = document::parse(bytes, &mut source.warnings)?;
    let instances = nodes::instances(&document, source)?;
    check_size(&document, &instances, source)?;
    let buffers = buffers::Buffers::load(&document, binary, source);
    let (materials, material_numbers) = materials::read(&document, &buffers, source)?;

    let mut model = Model { materials, ..Model::new() };
    let mut transforms = Vec::new();
    for instance in &instances {
        for primitive in &instance.mesh.primitives {
            let Some((mesh, sources)) =
                primitive::read(primitive, &document, &buffers, &mut source.warnings)?
            else {
                continue;
            };
            let material =
                primitive.material.map(|index| document::item(&material_numbers, index.value(), "material"));
            let material = material.transpose()?.copied().flatten();
            let [name, parent] =
                [instance.name, instance.parent].map(|name| source.warnings.shortened(name.into()));
            model.parts.push(Part { name, parent, mesh, material });
            source.vertex_sources.push(sources);
            transforms.push(instance.transform);
        }
    }
    nodes::place(&mut model, &transforms, &mut source.warnings)?;
    model.comments = source.comments(document.asset.comments());
    model.copyright = document.asset.copyright.unwrap_or_default();
    Ok(model)
}

/// Refuses from the counts alone, before any data is touched.
fn check_size(
    document: &document::Document,
    instances: &[nodes::Instance<'_>],
    source: &Source<'_>,
) -> Result<(), Error> {
    let (mut parts, mut vertices, mut triangles) = (0, 0_usize, 0_usize);
    for primitive in instances.iter().flat_map(|instance| &instance.mesh.primitives) {
        let size = primitive::size(primitive, document)?;
        (parts, vertices, triangles) =
            (parts + 1, vertices.saturating_add(size.0), triangles.saturating_add(size.1));
        source.check_parts(parts)?;
        source.check_triangles(triangles)?;
        source.check_vertices(vertices)?;
    }
    Ok(())
}
