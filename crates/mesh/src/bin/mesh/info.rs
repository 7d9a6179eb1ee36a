use crate::CACHE_ENTRIES;
use mesh::files::Loaded;
use mesh::glam::{DVec3, Vec3};
use std::collections::HashSet;
use std::sync::Arc;

/// A model's figures, as one JSON object or as one line each.
pub fn report(Loaded { model, format, .. }: &Loaded, json: bool) -> Result<String, mesh::Error> {
    let mesh = model.to_mesh()?;
    let (cache, topology) = (mesh.cache_stats(CACHE_ENTRIES), mesh.topology());
    // The positions are f32, so more digits than f32 has would only be noise.
    let real = |number: f64| {
        if (number as f32).is_normal() { (number as f32).to_string() } else { number.to_string() }
    };
    let or_null = |value: Option<String>| value.unwrap_or_else(|| if json { "null" } else { "none" }.into());
    let place = |offset: Vec3| {
        // By way of text, so that 0.1 does not become 0.10000000149.
        let decimal = offset.to_array().map(|number| number.to_string().parse().unwrap_or(f64::from(number)));
        (model.origin + DVec3::from(decimal)).to_string()
    };
    let textures = model.materials.iter().flat_map(|material| &material.textures);
    let images: HashSet<_> = textures.map(|texture| Arc::as_ptr(&texture.image)).collect();
    let has_volume = topology.is_closed() && topology.is_consistently_wound();
    let fields = [
        ("vertices", mesh.vertex_count().to_string()),
        ("triangles", mesh.triangle_count().to_string()),
        ("area", real(mesh.area())),
        ("volume", or_null(has_volume.then(|| real(mesh.volume())))),
        ("acmr", real(cache.acmr)),
        ("atvr", real(cache.atvr)),
        ("min", or_null(mesh.bounds().map(|bounds| place(bounds.min)))),
        ("max", or_null(mesh.bounds().map(|bounds| place(bounds.max)))),
        ("normals", mesh.normals().is_some().to_string()),
        ("uvs", mesh.uvs().is_some().to_string()),
        ("colors", mesh.colors().is_some().to_string()),
        ("watertight", topology.is_watertight().to_string()),
        ("components", topology.components.to_string()),
        ("boundary_edges", topology.boundary_edges.to_string()),
        ("non_manifold_edges", topology.non_manifold_edges.to_string()),
        ("miswound_edges", topology.miswound_edges.to_string()),
        ("euler_number", topology.euler_number().to_string()),
        ("format", if json { format!("\"{format}\"") } else { format.to_string() }),
        ("parts", model.parts.len().to_string()),
        ("materials", model.materials.len().to_string()),
        ("textures", images.len().to_string()),
        ("origin", model.origin.to_string()),
    ];
    Ok(if json {
        format!("{{{}}}\n", fields.map(|(name, value)| format!("\"{name}\": {value}")).join(", "))
    } else {
        fields.map(|(name, value)| format!("{name:<19}{value}\n")).concat()
    })
}
