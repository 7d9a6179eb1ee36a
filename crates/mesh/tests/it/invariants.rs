//! No public call leaves a mesh broken, and one that fails leaves it as it was.

use crate::support::*;
use mesh::glam::{Mat4, Vec2, Vec3, Vec4, vec3, vec4};
use mesh::shapes::{Cuboid, Quad};
use mesh::{Attribute, Counts, Error, Mesh, Shape, ShapeWriter};
use std::panic::{AssertUnwindSafe, catch_unwind};

#[track_caller]
fn refused(change: impl FnOnce(&mut Mesh) -> Result<(), Error>) -> Error {
    let mut mesh = build(&Quad::default().size(Vec2::splat(1e9)));
    let before = mesh.clone();
    let error = change(&mut mesh).unwrap_err();
    assert_eq!(mesh, before);
    error
}

#[test]
fn raw_buffers_are_checked() {
    let message = |positions: &[Vec3], indices: &[u32]| {
        Mesh::from_indexed(positions.into(), indices).unwrap_err().to_string()
    };
    assert_eq!(message(&[Vec3::X; 3], &[0, 1]), "`indices` must come in threes");
    assert_eq!(message(&[Vec3::X; 3], &[0, 1, 3]), "index 3 is out of range for 3 vertices");
    assert_eq!(message(&[Vec3::X, Vec3::NAN], &[]), "the position of vertex 1 is not finite");
    assert!(Mesh::from_soup(&[Vec3::X; 4]).is_err());
    assert!(Mesh::from_soup(&[Vec3::INFINITY; 3]).is_err());
}

#[test]
fn attributes_are_checked() {
    assert!(matches!(
        refused(|mesh| mesh.set_uvs(vec![Vec2::X; 3])),
        Error::Length { expected: 4, found: 3, .. }
    ));
    assert!(matches!(
        refused(|mesh| mesh.set_normals(vec![Vec3::ZERO; 4])),
        Error::Value { attribute: Attribute::Normal, .. }
    ));
    refused(|mesh| mesh.set_positions(vec![Vec3::X; 5]));
    refused(|mesh| mesh.set_positions(vec![Vec3::NAN; 4]));
    refused(|mesh| mesh.set_normals(vec![Vec3::INFINITY; 4]));
    refused(|mesh| mesh.set_uvs(vec![Vec2::NAN; 4]));
    refused(|mesh| mesh.set_colors(Vec::new()));
    refused(|mesh| mesh.paint(|_| Vec4::NAN));
    refused(|mesh| mesh.weld(f32::NAN));
    refused(|mesh| mesh.weld(-1.0));
    refused(|mesh| mesh.compute_creased_normals(f32::NAN));

    let mut quad = build(&Quad::default());
    quad.set_normals([3.0, 1e-30, 1e30, 1.0].map(|length| Vec3::X * length).into()).unwrap();
    assert_eq!(quad.normals().unwrap(), [Vec3::X; 4]);
}

#[test]
fn bad_transforms_and_colours_are_refused() {
    let perspective = Mat4::from_cols(Vec4::X, Vec4::Y, vec4(0.0, 0.0, 1.0, -1.0), Vec4::W);
    let (flat, huge) = (Mat4::from_scale(vec3(1.0, 0.0, 1.0)), Mat4::from_scale(Vec3::splat(1e30)));
    for matrix in [Mat4::NAN, Mat4::ZERO, flat, huge, perspective] {
        refused(|mesh| mesh.transform(&matrix));
        refused(|mesh| mesh.append_shape(&Cuboid::new(Vec3::splat(1e9)), &matrix, Vec4::ONE));
        refused(|mesh| mesh.append(&mesh.clone(), &matrix, Vec4::ONE));
    }
    refused(|mesh| mesh.append_shape(&Cuboid::default(), &Mat4::IDENTITY, Vec4::NAN));
}

#[test]
fn bad_polygons_are_refused() {
    let (o, x, y) = (Vec3::ZERO, Vec3::X, Vec3::Y);
    let dart = [o, 3.0 * x, x + y, 3.0 * y];
    let pentagram = [0, 2, 4, 1, 3].map(|i| Vec2::from_angle(i as f32 * 1.2566).extend(0.0));
    for points in [&[][..], &[o, x], &[o, x, 2.0 * x], &[o, x, Vec3::NAN], &dart, &pentagram] {
        refused(|mesh| mesh.append_polygon(points, Vec4::ONE));
    }
}

struct Custom(fn(&mut ShapeWriter<'_>));

impl Shape for Custom {
    fn counts(&self) -> Result<Counts, Error> {
        Counts::new(0, 0)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        out.vertex(Vec3::X, Vec3::Y, Vec2::ZERO);
        self.0(out);
        Ok(())
    }
}

#[test]
fn a_faulty_shape_cannot_break_the_mesh() {
    let faults = [
        Custom(|out| out.triangle([0, 0, 1])),
        Custom(|out| out.triangle([0, 0, u32::MAX])),
        Custom(|out| _ = out.vertex(Vec3::NAN, Vec3::Y, Vec2::ZERO)),
        Custom(|out| _ = out.vertex(Vec3::X, Vec3::ZERO, Vec2::ZERO)),
        Custom(|out| _ = out.vertex(Vec3::X, Vec3::Y, Vec2::NAN)),
    ];
    for shape in faults {
        refused(|mesh| mesh.append_shape(&shape, &Mat4::IDENTITY, Vec4::ONE));
    }
    refused(|mesh| {
        let append = || mesh.append_shape(&Custom(|_| panic!("on purpose")), &Mat4::IDENTITY, None);
        catch_unwind(AssertUnwindSafe(append)).unwrap_or(Err(Error::TooLarge))
    });
}

#[test]
fn every_operation_takes_an_empty_or_collapsed_mesh() {
    for original in [Mesh::new(), Mesh::from_indexed(vec![Vec3::ONE; 3], &[0, 0, 0, 0, 1, 2]).unwrap()] {
        let operations: [fn(&mut Mesh); 9] = [
            Mesh::weld_exact,
            Mesh::unweld,
            Mesh::flip,
            Mesh::optimize,
            Mesh::compute_flat_normals,
            Mesh::compute_smooth_normals,
            |mesh| mesh.compute_creased_normals(1.0).unwrap(),
            |mesh| mesh.weld(0.1).unwrap(),
            |mesh| mesh.transform(&Mat4::from_rotation_x(1.0)).unwrap(),
        ];
        for operation in operations {
            let mut mesh = original.clone();
            operation(&mut mesh);
            assert_valid(&mesh);
            assert_eq!((mesh.area(), mesh.volume(), mesh.topology().is_closed()), (0.0, 0.0, false));
            assert!(mesh.edge_indices().is_empty() && mesh.cache_stats(16).acmr.is_finite());
        }
    }
}
