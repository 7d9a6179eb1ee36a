#![no_main]

use mesh::files::{self, Format, Reader};
use mesh::{Mesh, Model, Simplification, WeldTolerance, glb, obj};

const FORMATS: [Format; 7] =
    [Format::Obj, Format::Glb, Format::Gltf, Format::Stl, Format::StlText, Format::Ply, Format::PlyText];

// The input is both the model and every file that it names.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match Reader::new().max_triangles(2000).parse_with(bytes, |_| Some(bytes.to_vec())) {
        Ok(loaded) => {
            assert!(!loaded.warnings.iter().any(|warning| warning.cause.contains(char::is_control)));
            round_trip(&loaded.model, FORMATS[bytes.len() % FORMATS.len()]);
            operate(loaded.model);
            if loaded.format == Format::Obj {
                as_one_mesh(bytes);
            }
        }
        Err(error) => assert!(!error.to_string().contains(char::is_control)),
    }
});

fn round_trip(model: &Model, format: Format) {
    model.parts.iter().for_each(|part| check(&part.mesh));
    let file = files::encode(model, format, "model").unwrap();
    let companion = |name: &str| file.companions.iter().find(|file| file.0 == name).map(|file| file.1.clone());
    let again = Reader::new().parse_with(&file.bytes, companion).unwrap();
    assert_eq!((again.format, again.model.triangle_count()), (format, model.triangle_count()));
}

fn operate(mut model: Model) {
    model.simplify(Simplification::to_ratio(0.5)).unwrap();
    let mut mesh = model.to_mesh().unwrap();
    mesh.compute_smooth_normals();
    mesh.weld_within(WeldTolerance::new(0.01).normal_angle(0.5)).unwrap();
    assert!(mesh.compute_tangents().unwrap_or_default().iter().all(|tangent| tangent.is_finite()));
    check(&mesh);
}

fn as_one_mesh(bytes: &[u8]) {
    let mut mesh = match obj::from_bytes_with(bytes, |name| name.ends_with("mtl").then(|| bytes.to_vec())) {
        Ok(model) => model.mesh,
        Err(error) => return assert!(!error.to_string().contains(char::is_control)),
    };
    check(&mesh);
    glb::to_bytes(&mesh).unwrap();
    let again = obj::from_bytes(&obj::to_bytes(&mesh)).unwrap().mesh;
    assert_eq!((again.triangle_count(), again.area()), (mesh.triangle_count(), mesh.area()));

    let topology = mesh.topology();
    mesh.optimize();
    assert_eq!(mesh.topology(), topology);
    mesh.compute_creased_normals(0.7).unwrap();
    mesh.weld(0.01).unwrap();
    check(&mesh);
}

fn check(mesh: &Mesh) {
    assert!(mesh.indices().iter().all(|&index| (index as usize) < mesh.vertex_count()));
    assert!(mesh.vertices().all(|v| v.position.is_finite() && v.uv.is_finite() && v.color.is_finite()));
    assert!(mesh.normals().unwrap_or_default().iter().all(|normal| normal.is_normalized()));
    assert!(mesh.area().is_finite() && mesh.volume().is_finite());
}
