use mesh::shapes::{Grid, Icosphere, Torus};
use mesh::{Mesh, Shape, obj};
use std::path::{Path, PathBuf};

pub struct Model {
    pub name: String,
    /// As read from `file`, so that generated and loaded models are alike.
    pub mesh: Mesh,
    pub file: Vec<u8>,
}

/// The generated meshes, then those in `MESH_BENCH_MODELS`.
pub fn load() -> Vec<Model> {
    let build = |shape: &dyn Shape| shape.build().expect("the parameters are valid");
    let generated = [
        ("grid", build(&Grid::default().columns(224).rows(224))),
        ("icosphere", build(&Icosphere::default().subdivisions(6))),
        ("shuffled torus", shuffled(&build(&Torus::default().segments(400).sides(125)))),
    ];
    let mut files: Vec<_> =
        generated.iter().map(|(name, mesh)| (name.to_string(), obj::to_bytes(mesh))).collect();
    for path in std::env::var_os("MESH_BENCH_MODELS").iter().flat_map(|folder| obj_files(folder.as_ref())) {
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        files
            .push((name, std::fs::read(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))));
    }
    let read = |(name, file): (String, Vec<u8>)| {
        let model = obj::from_bytes(&file).inspect_err(|error| eprintln!("skipping {name}: {error}")).ok()?;
        Some(Model { name, mesh: model.mesh, file })
    };
    files.into_iter().filter_map(read).collect()
}

fn obj_files(folder: &Path) -> Vec<PathBuf> {
    // Cargo runs benchmarks in their package's folder, but people type paths from the workspace's.
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder);
    let entries = folder.read_dir().unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("obj")));
    paths.sort();
    paths
}

/// The same positions, with the triangles in a fixed random order.
fn shuffled(mesh: &Mesh) -> Mesh {
    let (mut triangles, mut state) = (mesh.triangles().to_vec(), 1_u64);
    for i in 1..triangles.len() {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        triangles.swap(i, (state >> 33) as usize % (i + 1));
    }
    Mesh::from_indexed(mesh.positions().to_vec(), triangles.as_flattened())
        .expect("the indices are unchanged")
}
