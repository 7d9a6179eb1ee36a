use mesh::glam::{Vec2, Vec3, vec2, vec3};
use mesh::shapes::*;
use mesh::{Error, Shape};

#[track_caller]
fn blames(shape: impl Shape, parameter: &str) {
    let error = shape.build().unwrap_err();
    assert!(matches!(error, Error::Parameter { name, .. } if name == parameter), "{error}");
    assert!(error.to_string().contains(parameter));
}

fn square(low: f32, high: f32) -> Vec<Vec2> {
    vec![vec2(low, low), vec2(high, low), vec2(high, high), vec2(low, high)]
}

#[test]
fn bad_lengths_are_named() {
    for bad in [-1.0, 1e-30, 1e30, f32::NAN, f32::INFINITY] {
        blames(Capsule::new(1.0, bad), "length");
        blames(ConeFrustum::new(bad, 1.0, 1.0), "bottom_radius");
        blames(ConeFrustum::new(1.0, bad, 1.0), "top_radius");
        blames(Extrusion::default().depth(bad), "depth");
        blames(Terrain::new([1.0, bad], 2), "heights");
    }
    for bad in [0.0, -1.0, 1e-30, 1e30, f32::NAN, f32::INFINITY] {
        let size = vec3(1.0, 1.0, bad);
        blames(Quad::new(vec2(bad, 1.0)), "size.x");
        blames(Grid::default().size(vec2(1.0, bad)), "size.y");
        blames(Cuboid::new(size), "size.z");
        blames(BeveledCuboid::new(size, 0.1), "size.z");
        blames(BeveledCuboid::default().bevel(bad), "bevel");
        blames(Wedge::new(size), "size.z");
        blames(GableRoof::new(size), "size.z");
        blames(HipRoof::new(size), "size.z");
        blames(Stairs::new(size, 2), "size.z");
        blames(Disc::new(bad), "radius");
        blames(Ring::new(bad, 1.0), "inner_radius");
        blames(Ring::new(0.5, bad), "outer_radius");
        blames(Cylinder::new(bad, 1.0), "radius");
        blames(Cylinder::new(1.0, bad), "height");
        blames(Cone::new(bad, 1.0), "radius");
        blames(Capsule::new(bad, 1.0), "radius");
        blames(UvSphere::new(bad), "radius");
        blames(Icosphere::new(bad), "radius");
        blames(Platonic::default().radius(bad), "radius");
        blames(Torus::new(bad, 0.1), "major_radius");
        blames(Torus::new(1.0, bad), "minor_radius");
        blames(Tube::default().radius(bad), "radius");
        blames(Terrain::default().cell_size(vec2(bad, 1.0)), "cell_size.x");
    }
}

#[test]
fn too_few_divisions_are_named() {
    blames(Grid::default().columns(0), "columns");
    blames(Disc::default().segments(2), "segments");
    blames(Ring::default().segments(2), "segments");
    blames(Cone::default().segments(2), "segments");
    blames(UvSphere::default().rings(1), "rings");
    blames(Capsule::default().rings(0), "rings");
    blames(Torus::default().sides(2), "sides");
    blames(BeveledCuboid::default().segments(0), "segments");
    blames(Stairs::default().steps(0), "steps");
    blames(Lathe::default().segments(2), "segments");
    blames(Tube::default().sides(2), "sides");
    blames(Parametric::default().wrap_u(true).columns(2), "columns");
    blames(Parametric::default().poles([true; 2]).rows(1), "rows");
    blames(Terrain::default().columns(0), "columns");
}

#[test]
fn huge_shapes_are_refused_before_anything_is_allocated() {
    for n in [1 << 25, u32::MAX] {
        let shapes: [&dyn Shape; 8] = [
            &Grid::default().columns(n).rows(n),
            &UvSphere::default().segments(n).rings(n),
            &Capsule::default().segments(n).rings(n),
            &Torus::default().segments(n).sides(n),
            &BeveledCuboid::default().segments(n),
            &Stairs::default().steps(n),
            &Tube::default().sides(n),
            &Parametric::default().columns(n).rows(n),
        ];
        shapes.iter().for_each(|shape| assert_eq!(shape.build(), Err(Error::TooLarge)));
        blames(Icosphere::default().subdivisions(n), "subdivisions");
    }
}

#[test]
fn parameters_that_contradict_each_other_are_named() {
    blames(Ring::new(1.0, 1.0), "inner_radius");
    blames(Torus::new(1.0, 1.0), "minor_radius");
    blames(ConeFrustum::new(0.0, 0.0, 1.0), "bottom_radius");
    blames(BeveledCuboid::new(Vec3::ONE, 0.5), "bevel");
    blames(HipRoof::default().ridge(1.5), "ridge");
    blames(HipRoof::default().ridge(f32::NAN), "ridge");
    blames(Terrain::new([1.0; 5], 2), "heights");
    blames(Terrain::new([], 2), "heights");
    blames(Parametric::default().wrap_v(true).poles([true, false]), "poles");
}

#[test]
fn bad_points_are_named() {
    let (zero, x, y) = (Vec2::ZERO, Vec2::X, Vec2::Y);
    let bow_tie = vec![zero, vec2(3.0, 2.0), vec2(3.0, 0.0), y];
    let spike = vec![zero, x, 2.0 * x, x, Vec2::ONE, y];
    for outline in [vec![], vec![zero, x], vec![zero, x, 2.0 * x], vec![zero, x, Vec2::NAN], bow_tie, spike] {
        blames(Extrusion::new(outline, 1.0), "outline");
    }
    let plate = || Extrusion::new(square(0.0, 9.0), 1.0);
    blames(plate().hole(square(8.0, 10.0)), "outline");
    blames(plate().hole(square(10.0, 11.0)), "holes");
    blames(plate().hole(square(1.0, 8.0)).hole(square(2.0, 3.0)), "holes");
    blames(plate().hole([]), "holes");
    for profile in [vec![x], vec![zero, y], vec![x, x], vec![-x, y], vec![x, y, x + y], vec![x, Vec2::NAN]] {
        blames(Lathe::new(profile), "profile");
    }
    blames(Lathe::default().crease_angle(f32::NAN), "crease_angle");
    let (zero, x) = (Vec3::ZERO, Vec3::X);
    for path in [vec![], vec![x], vec![zero, x, x], vec![zero, x, zero], vec![zero, Vec3::NAN]] {
        blames(Tube::new(path, 0.1), "path");
    }
    blames(Tube::new([zero, x], 0.1).looped(true), "path");
    blames(Parametric::new(|u, v| vec3(u, v, 1.0 / u)), "surface");
    blames(Parametric::new(|u, v| vec3(u * v, v, 0.0)), "surface");
}
