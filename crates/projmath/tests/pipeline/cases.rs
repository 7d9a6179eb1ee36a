//! Inputs of the kinds that have broken other libraries.

use crate::common::assert_near;
use projmath::glam::{Mat4, Vec2, Vec3};
use projmath::*;

fn camera(width: f32, height: f32) -> OrthoCamera {
    OrthoCamera::new(Viewport::from_size(width, height).unwrap())
}

#[test]
fn vulkan_flips_an_off_centre_y() {
    let matrix = ViewVolume::new(0.0, 800.0, 0.0, 600.0, 0.0, 1.0).unwrap().matrix(ClipConvention::VULKAN);
    assert_eq!([0.0, 600.0].map(|y| matrix.project_point3(Vec3::Y * y).y), [1.0, -1.0]);
}

#[test]
fn a_y_down_ortho_is_valid() {
    assert_eq!(ortho(0.0, 1.0, 1.0, 0.0, -1.0, 1.0).unwrap().project_point3(Vec3::ZERO).y, 1.0);
}

#[test]
fn an_off_centre_frustum_leans_the_right_way() {
    assert_eq!(frustum(0.0, 2.0, -1.0, 1.0, 1.0, 10.0).unwrap().project_point3(Vec3::NEG_Z).x, -1.0);
}

#[test]
fn a_degenerate_projection_names_its_parameter() {
    for (result, message) in [
        (ortho(1.0, 1.0, 0.0, 1.0, 0.0, 1.0), "left and right must differ"),
        (ortho(0.0, 1.0, 0.0, 1.0, 2.0, 2.0), "near and far must differ"),
        (ortho(0.0, 1.0, f32::NAN, 1.0, 0.0, 1.0), "bottom must be finite"),
        (ortho(0.0, 1.0, 0.0, 1.0, 0.0, f32::INFINITY), "far must be finite"),
        (ortho(0.0, 1.0, 0.0, 1e-40, 0.0, 1.0), "bottom and top are too close together"),
        (ortho(-3e38, 3e38, 0.0, 1.0, 0.0, 1.0), "left and right are too far apart"),
        (frustum(0.0, 1e-30, 0.0, 1.0, 1e20, 2e20), "left and right are too close together"),
        (frustum(0.0, 1.0, 0.0, 1.0, 1.0, -1.0), "far must be greater than zero"),
        (perspective(1.0, 1.0, 0.0, 10.0), "near must be greater than zero"),
        (perspective(1.0, 0.0, 1.0, 10.0), "aspect must be greater than zero"),
        (perspective(60.0, 1.0, 1.0, 10.0), "field of view must be less than 180 degrees"),
        (rotation(Vec3::ZERO, 1.0), "axis must not be the zero vector"),
    ] {
        assert_eq!(result.unwrap_err().to_string(), message);
    }
}

#[test]
fn looking_along_up_is_an_error_but_the_plan_view_works() {
    let (eye, target) = (Vec3::new(10.0, 38.0, 2.0), Vec3::new(10.0, 8.0, 2.0));
    assert_eq!(look_at(eye, target, Vec3::Y), Err(Error::UpAlongView));
    assert_eq!(look_at(eye, eye, Vec3::Y), Err(Error::Equal("eye", "target")));

    let mut camera = camera(100.0, 100.0);
    camera.set_target(target).unwrap();
    camera.set_standard_view(StandardView::Top).unwrap();
    assert_eq!(camera.project(eye + Vec3::new(1.0, 0.0, -1.0)).truncate(), Vec2::new(100.0, 0.0));
}

#[test]
fn an_offset_viewport_picks_through_its_own_centre() {
    let camera = OrthoCamera::new(Viewport::new(200.0, 200.0, 400.0, 400.0).unwrap());
    assert_eq!(camera.ray(Vec2::splat(400.0)).unwrap().at(1000.0), camera.target());
}

#[test]
fn the_first_pixel_at_one_unit_a_pixel() {
    let mut camera = camera(1600.0, 900.0);
    camera.set_aspect_policy(AspectPolicy::PixelsPerUnit(1.0)).unwrap();
    camera.set_depth_range(0.0, 1000.0).unwrap();
    assert_eq!(camera.ray(Vec2::ZERO), Ray::new(Vec3::new(-800.0, 450.0, 0.0), Vec3::NEG_Z));
}

#[test]
fn an_object_behind_the_eye_is_seen_and_picked_with_a_negative_near() {
    let mut camera = camera(100.0, 100.0);
    camera.set_depth_range(-10.0, 10.0).unwrap();
    let object = Aabb::new(Vec3::new(-0.5, -0.5, 4.5), Vec3::new(0.5, 0.5, 5.5));
    assert!(camera.may_see(&object) && camera.volume().contains(object.center()));
    assert_eq!(camera.ray(Vec2::splat(50.0)).unwrap().hit_box(&object).unwrap().point, Vec3::Z * 5.5);
}

#[test]
fn a_far_camera_has_the_same_ray_direction() {
    let mut camera = camera(1280.0, 720.0);
    camera.set_standard_view(StandardView::Isometric).unwrap();
    let at_origin = camera.ray(Vec2::new(17.0, 600.0)).unwrap().direction();
    camera.set_target(Vec3::splat(100_000.0)).unwrap();
    assert_eq!(camera.ray(Vec2::new(17.0, 600.0)).unwrap().direction(), at_origin);
    assert_near(at_origin, Vec3::NEG_ONE.normalize(), 2e-7);
}

#[test]
fn an_empty_viewport_is_an_error_and_the_camera_is_unharmed() {
    let mut camera = camera(800.0, 600.0);
    let before = camera;
    for (width, height, name) in [(0.0, 600.0, "viewport width"), (800.0, 0.0, "viewport height")] {
        let resized = Viewport::from_size(width, height).and_then(|viewport| camera.set_viewport(viewport));
        assert_eq!(resized, Err(Error::NotPositive(name)));
    }
    assert_eq!(camera, before);
}

fn isometric() -> OrthoCamera {
    let mut camera = camera(1280.0, 720.0);
    camera.set_standard_view(StandardView::Isometric).unwrap();
    camera
}

#[test]
fn a_distant_box_is_culled_only_past_the_far_face() {
    let around = |z: f32| Aabb::new(Vec3::Z * z - 1000.0, Vec3::Z * z + 1000.0);
    let sees =
        |far, z| Frustum::perspective(1.0, 1.5, 0.01, far).unwrap().may_see(&around(z), &Mat4::IDENTITY);
    assert!(sees(1e5, -90_000.0) && !sees(1e6, -9e8));
}

#[test]
fn a_ray_from_a_distant_near_face_hits_the_ground_under_its_pixel() {
    for (reach, size) in [(131_072.0, 2.0), (1000.0, 0.01)] {
        let mut camera = isometric();
        camera.set_depth_range(-reach, reach).unwrap();
        camera.set_view_size(size).unwrap();
        for pixel in (0..720).map(|row| Vec2::new(row as f32 * 1.7, row as f32)) {
            let ground = camera.ray(pixel).unwrap().hit_plane(Vec3::ZERO, Vec3::Y).unwrap().point;
            assert!(camera.project(ground).truncate().distance(pixel) < 0.01);
        }
    }
}

#[test]
fn a_fitted_slab_survives_orbit_pan_and_zoom() {
    let slab = Aabb::new(Vec3::new(-5.0, -5.0, -0.5), Vec3::new(5.0, 5.0, 0.5));
    let mut camera = camera(1280.0, 720.0);
    camera.fit_box(&slab).unwrap();
    for _ in 0..20 {
        camera.orbit(0.5, 0.05).unwrap();
        for corner in slab.corners() {
            assert!((0.0..=1.0).contains(&camera.project(corner).z));
            let hit = camera.ray(camera.project(corner * 0.99).truncate()).unwrap().hit_box(&slab).unwrap();
            assert_ne!(hit.normal, Vec3::ZERO, "the ray starts inside");
        }
        camera.pan(Vec2::new(300.0, -80.0)).unwrap();
        camera.zoom_about(Vec2::ZERO, 0.9).unwrap();
    }
}

#[test]
fn the_ground_is_picked_on_every_row_after_zooming_out() {
    let mut camera = isometric();
    camera.fit_box(&Aabb::new(Vec3::ZERO, Vec3::new(8.0, 0.0, 8.0))).unwrap();
    camera.zoom_about(camera.viewport().center(), 0.5).unwrap();
    for pixel in (0..720).map(|row| Vec2::new(640.0, row as f32 + 0.5)) {
        let ground = camera.pick_plane(pixel, Vec3::ZERO, Vec3::Y).unwrap();
        assert!(ground.y.abs() < 1e-6 && camera.project(ground).truncate().distance(pixel) < 0.01);
    }
}

#[test]
fn a_flat_grid_is_walked_in_its_plane_and_met_once_from_above() {
    let board = Aabb::new(Vec3::ZERO, Vec3::new(3.0, 0.0, 2.0));
    let cells = |origin, direction| -> Vec<_> {
        Ray::new(origin, direction)
            .unwrap()
            .walk_grid(&board, [3, 1, 2])
            .unwrap()
            .map(|step| step.cell)
            .collect()
    };
    let across = cells(Vec3::new(-1.0, 0.0, 0.0), Vec3::new(5.0, 0.0, 2.0));
    assert_eq!(across, [[0, 0, 0], [1, 0, 0], [1, 0, 1], [2, 0, 1]]);
    assert_eq!(cells(Vec3::new(3.5, 1.0, 2.5), Vec3::NEG_ONE), [[2, 0, 1]]);
    assert!(cells(Vec3::new(-1.0, 0.1, 0.5), Vec3::X).is_empty());
}
