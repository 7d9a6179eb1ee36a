use crate::CACHE_ENTRIES;
use mesh::Mesh;

/// A model's figures, as one JSON object or as one line each.
pub fn report(mesh: &Mesh, json: bool) -> String {
    let (cache, topology) = (mesh.cache_stats(CACHE_ENTRIES), mesh.topology());
    // The positions are f32, so more digits than f32 has would only be noise.
    let real = |number: f64| {
        if (number as f32).is_normal() { (number as f32).to_string() } else { number.to_string() }
    };
    let or_null = |value: Option<String>| value.unwrap_or_else(|| if json { "null" } else { "none" }.into());
    let has_volume = topology.is_closed() && topology.is_consistently_wound();
    let fields = [
        ("vertices", mesh.vertex_count().to_string()),
        ("triangles", mesh.triangle_count().to_string()),
        ("area", real(mesh.area())),
        ("volume", or_null(has_volume.then(|| real(mesh.volume())))),
        ("acmr", real(cache.acmr)),
        ("atvr", real(cache.atvr)),
        ("min", or_null(mesh.bounds().map(|bounds| bounds.min.to_string()))),
        ("max", or_null(mesh.bounds().map(|bounds| bounds.max.to_string()))),
        ("normals", mesh.normals().is_some().to_string()),
        ("uvs", mesh.uvs().is_some().to_string()),
        ("colors", mesh.colors().is_some().to_string()),
        ("watertight", topology.is_watertight().to_string()),
        ("components", topology.components.to_string()),
        ("boundary_edges", topology.boundary_edges.to_string()),
        ("non_manifold_edges", topology.non_manifold_edges.to_string()),
        ("miswound_edges", topology.miswound_edges.to_string()),
        ("euler_number", topology.euler_number().to_string()),
    ];
    if json {
        format!("{{{}}}\n", fields.map(|(name, value)| format!("\"{name}\": {value}")).join(", "))
    } else {
        fields.map(|(name, value)| format!("{name:<19}{value}\n")).concat()
    }
}
