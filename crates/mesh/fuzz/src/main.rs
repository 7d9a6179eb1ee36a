#![no_main]

use mesh::{Mesh, glb, obj};

// The input is both the OBJ file and every library that it names.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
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
});

fn check(mesh: &Mesh) {
    assert!(mesh.indices().iter().all(|&index| (index as usize) < mesh.vertex_count()));
    assert!(mesh.vertices().all(|v| v.position.is_finite() && v.uv.is_finite() && v.color.is_finite()));
    assert!(mesh.normals().unwrap_or_default().iter().all(|normal| normal.is_normalized()));
    assert!(mesh.area().is_finite() && mesh.volume().is_finite());
}
