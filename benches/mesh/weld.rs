use crate::models::Model;
use crate::race::{Timer, timed, timed_on_copy, versus};
use mesh::Mesh;

pub fn run(timer: &mut Timer, models: &[Model]) {
    timer.heading(
        "Exact welding of a triangle soup (peer: meshopt's remap, applied to both buffers)",
        &["Model", "Bytes a vertex", "Time", "meshopt", "Ratio"],
    );
    for Model { name, mesh, .. } in models {
        let mut soup = mesh.clone();
        soup.unweld();
        match soup.layout().stride / 4 {
            3 => compare::<3>(timer, name, &soup),
            5 => compare::<5>(timer, name, &soup),
            6 => compare::<6>(timer, name, &soup),
            7 => compare::<7>(timer, name, &soup),
            8 => compare::<8>(timer, name, &soup),
            9 => compare::<9>(timer, name, &soup),
            10 => compare::<10>(timer, name, &soup),
            _ => compare::<12>(timer, name, &soup),
        }
    }
}

/// meshopt gets the vertices interleaved, as it prefers, and no index buffer to read.
fn compare<const WORDS: usize>(timer: &mut Timer, name: &str, soup: &Mesh)
where
    [f32; WORDS]: Default,
{
    let bytes = soup.interleave();
    // meshopt compares bits, so give it no −0, which `weld_exact` takes for 0.
    let numbers: Vec<f32> = bytes.as_chunks().0.iter().map(|&word| f32::from_ne_bytes(word) + 0.0).collect();
    let vertices = numbers.as_chunks::<WORDS>().0;
    let peer = || {
        let (count, remap) = meshopt::generate_vertex_remap(vertices, None);
        let indices = meshopt::remap_index_buffer(None, vertices.len(), &remap);
        (meshopt::remap_vertex_buffer(vertices, count, &remap), indices)
    };
    let mut welded = soup.clone();
    welded.weld_exact();
    assert_eq!(welded.indices(), peer().1, "{name}: the two welds differ");
    let contenders = [timed_on_copy("mesh", soup, Mesh::weld_exact), timed("meshopt", peer)];
    if let Some(times) = timer.race(&format!("weld/{name}"), contenders) {
        println!("| {name} | {} | {} |", 4 * WORDS, versus(times));
    }
}
