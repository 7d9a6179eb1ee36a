use crate::models::Model;
use crate::race::{Timer, timed, timed_on_copy, versus};
use mesh::Mesh;

pub fn run(timer: &mut Timer, models: &[Model]) {
    timer.heading(
        "Vertex cache order (ACMR by meshopt's analyser; peer: meshopt)",
        &[
            "Model",
            "Triangles",
            "ACMR 16",
            "Default",
            "FIFO",
            "÷ better",
            "ACMR 32",
            "÷ default",
            "Time",
            "Default",
            "Ratio",
        ],
    );
    let mut rows = Vec::new();
    for Model { name, mesh, .. } in models {
        let (indices, vertices) = (mesh.indices(), mesh.vertex_count());
        let contenders = [
            timed_on_copy("mesh", mesh, Mesh::optimize_vertex_cache),
            timed("meshopt", || meshopt::optimize_vertex_cache(indices, vertices)),
        ];
        let Some(times) = timer.race(&format!("cache/{name}"), contenders) else { continue };
        let acmr = |order: &[u32], entries| {
            f64::from(meshopt::analyze_vertex_cache(order, vertices, entries, 0, 0).acmr)
        };
        let mut ours = mesh.clone();
        ours.optimize_vertex_cache();
        assert!(
            (ours.cache_stats(16).acmr - acmr(ours.indices(), 16)).abs() < 1e-6,
            "the two simulators disagree"
        );
        let default = meshopt::optimize_vertex_cache(indices, vertices);
        let fifo = acmr(&meshopt::optimize_vertex_cache_fifo(indices, vertices, 16), 16);
        let [ours_16, ours_32] = [16, 32].map(|entries| acmr(ours.indices(), entries));
        let [default_16, default_32] = [16, 32].map(|entries| acmr(&default, entries));
        let row = [ours_16, default_16, fifo, ours_16 / default_16.min(fifo), ours_32, ours_32 / default_32];
        println!("| {name} | {} | {} | {} |", mesh.triangle_count(), cells(row), versus(times));
        rows.push(row);
    }
    if !rows.is_empty() {
        let mean = std::array::from_fn(|i| rows.iter().map(|row| row[i]).sum::<f64>() / rows.len() as f64);
        println!("| **Mean** | | {} | | | |", cells(mean));
    }
}

fn cells(row: [f64; 6]) -> String {
    row.map(|value| format!("{value:.3}")).join(" | ")
}
