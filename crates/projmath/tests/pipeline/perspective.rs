//! The one camera, at any field of view.

use crate::common::{Random, assert_near};
use projmath::glam::camera::rh::{proj, view};
use projmath::glam::{Mat4, Vec2, Vec3};
use projmath::{Aabb, AspectPolicy, Camera, ClipConvention, OrthoCamera, StandardView, UpAxis, Viewport};
use std::f32::consts::{FRAC_PI_2, PI, TAU};

const GL: ClipConvention = ClipConvention::OPENGL;
const UP_AXES: [UpAxis; 3] = [UpAxis::Y, UpAxis::Z, UpAxis::NegativeY];

fn window() -> Viewport {
    Viewport::from_size(300.0, 200.0).unwrap()
}

pub fn random_camera(random: &mut Random) -> Camera {
    use AspectPolicy::*;
    let (corner, size) = (random.point(100.0), random.between(400.0, 1000.0));
    let viewport = Viewport::new(corner.x, corner.y, size.x, size.y).unwrap();
    let (fov, shear) = (random.range(0.1, 1.5), random.point(0.5).truncate());
    let clip = random.pick(&crate::CONVENTIONS).0;
    let mut camera = Camera::perspective(viewport, clip, random.pick(&[0.0, fov, fov])).unwrap();
    camera.set_up_axis(random.pick(&UP_AXES)).unwrap();
    camera.set_target(random.point(20.0)).unwrap();
    camera.orbit(random.range(-7.0, 7.0), random.range(-2.0, 2.0)).unwrap();
    camera.set_roll(random.range(-4.0, 4.0)).unwrap();
    camera.set_shear(random.pick(&[Vec2::ZERO, shear])).unwrap();
    camera.set_view_size(random.range(10.0, 50.0)).unwrap();
    camera.set_frame_aspect(random.range(0.7, 1.5)).unwrap();
    let policies = [Contain, Cover, FixedWidth, FixedHeight, Stretch, Letterbox, PixelsPerUnit(16.0)];
    camera.set_aspect_policy(random.pick(&policies)).unwrap();
    camera.set_depth_range(random.range(-50.0, -5.0), random.range(10.0, 50.0)).unwrap();
    if let Some(far) = random.pick(&[None, None, Some(600.0), Some(f32::INFINITY)]) {
        camera.set_clip_distances(random.range(0.5, 2.0), far).unwrap();
    }
    camera
}

fn for_random_cameras(mut test: impl FnMut(Camera, &mut Random)) {
    let mut random = Random(60);
    (0..1000).for_each(|_| test(random_camera(&mut random), &mut random));
}

#[track_caller]
pub fn assert_drawn_at(camera: &Camera, point: Vec3, pixel: Vec2) {
    assert_near(camera.project(point).unwrap().with_z(0.0), pixel.extend(0.0), 0.03);
}

#[test]
fn the_matrices_are_glams_in_every_convention() {
    let (eye, target) = (Vec3::new(3.0, 4.0, 12.0), Vec3::new(1.0, -1.0, 2.0));
    let (wgpu, vulkan) = (ClipConvention::ZERO_TO_ONE, ClipConvention::VULKAN);
    for (clip, far, expected) in [
        (GL, 90.0, proj::opengl::perspective(1.0, 1.5, 0.5, 90.0)),
        (wgpu, 90.0, proj::directx::perspective(1.0, 1.5, 0.5, 90.0)),
        (vulkan, 90.0, proj::vulkan::perspective(1.0, 1.5, 0.5, 90.0)),
        (wgpu, f32::INFINITY, proj::directx::perspective_infinite(1.0, 1.5, 0.5)),
        (wgpu.reversed_depth(), f32::INFINITY, proj::directx::perspective_infinite_reverse(1.0, 1.5, 0.5)),
        (vulkan.reversed_depth(), f32::INFINITY, proj::vulkan::perspective_infinite_reverse(1.0, 1.5, 0.5)),
    ] {
        for axis in UP_AXES {
            let mut camera = Camera::perspective(window(), clip, 1.0).unwrap();
            camera.set_up_axis(axis).unwrap();
            camera.look_at(eye, target).unwrap();
            camera.set_clip_distances(0.5, far).unwrap();
            assert!(camera.projection_matrix().abs_diff_eq(expected, 1e-6), "{clip:?}");
            assert!(camera.view_matrix().abs_diff_eq(view::look_at_mat4(eye, target, axis.vector()), 1e-5));
            assert_eq!(camera.clip_distances(), Some((0.5, far)));
        }
        if far.is_infinite() {
            assert!(projmath::infinite_perspective(1.0, 1.5, 0.5, clip).unwrap().abs_diff_eq(expected, 1e-6));
        }
    }
}

#[test]
fn pixels_and_depth_values_agree_with_the_matrices_and_round_trip() {
    for_random_cameras(|camera, random| {
        let point = camera.target() + random.point(2.0);
        let to_clip = camera.projection_matrix() * camera.view_matrix();
        assert!(to_clip.abs_diff_eq(camera.view_projection_matrix(), 2e-3));
        let ndc = to_clip.project_point3(point);
        let drawn = camera.window_matrix().transform_point3(ndc);
        assert_drawn_at(&camera, point, drawn.truncate());

        // An f32 depth tells distances apart to about ε × distance² ÷ near.
        let blur = camera
            .clip_distances()
            .zip(camera.eye())
            .map_or(0.0, |((near, _), eye)| 4.0 * f32::EPSILON * eye.distance_squared(point) / near);
        assert_near(camera.unproject(camera.project(point).unwrap()).unwrap(), point, 1e-3 + blur);
        assert_near(camera.unproject_depth(drawn.truncate(), drawn.z).unwrap(), point, 1e-3 + blur);
        assert_near(
            camera.inverse_view_projection_matrix().unwrap().project_point3(ndc),
            point,
            1e-3 + 2.0 * blur,
        );
    });
}

#[test]
fn a_ray_starts_on_the_near_face_and_comes_from_the_eye() {
    for_random_cameras(|camera, random| {
        let pixel = random.between(0.0, 900.0).truncate();
        let ray = camera.ray(pixel).unwrap();
        assert_drawn_at(&camera, ray.at(30.0), pixel);
        assert!(camera.project(ray.origin()).unwrap().z.abs() < 1e-3);
        if let Some(eye) = camera.eye() {
            assert_near((ray.at(30.0) - eye).normalize(), ray.direction(), 1e-5);
            assert_eq!(camera.project(eye - ray.direction()), None);
        }
    });
}

#[test]
fn the_targets_plane_follows_a_pan_and_a_whole_ray_stays_under_a_zoom() {
    for_random_cameras(|mut camera, random| {
        let (pixel, drag) = (random.between(0.0, 900.0).truncate(), random.point(200.0).truncate());
        let held = camera.pick_plane(pixel, camera.target(), camera.forward()).unwrap();
        let beyond = held + camera.ray(pixel).unwrap().direction() * 40.0;
        camera.zoom_about(pixel, random.range(0.3, 3.0)).unwrap();
        assert_drawn_at(&camera, held, pixel);
        assert_drawn_at(&camera, beyond, pixel);
        camera.pan(drag).unwrap();
        assert_drawn_at(&camera, held, pixel + drag);
    });
}

#[test]
fn a_fit_is_inside_its_area_touches_two_sides_and_survives_an_orbit() {
    for_random_cameras(|mut camera, random| {
        let points = [(); 12].map(|()| random.point(10.0) + Vec3::X * 30.0);
        let margins = random.between(0.0, 100.0);
        let area = camera.drawn_viewport().inset(margins.x, margins.y, 0.0, margins.z).unwrap();
        camera.set_depth_range(-1.0, 1.0).unwrap();
        camera.fit_points_in(points, area).unwrap();
        let drawn = Aabb::from_points(points.map(|point| camera.project(point).unwrap())).unwrap();
        let gaps = [drawn.min.truncate() - area.min(), area.max() - drawn.max.truncate()];
        assert!(gaps[0].min(gaps[1]).min_element() >= 0.0, "{gaps:?}");
        // The fit is looser only where that keeps the nearest point clear of the eye.
        let w = |point: Vec3| (camera.view_projection_matrix() * point.extend(1.0)).w;
        let crowded = points.iter().any(|&point| w(point) < 0.1 * w(camera.target()));
        assert!(crowded || gaps[0].max(gaps[1]).min_element() < 0.5, "{gaps:?}");
        assert!(drawn.min.z >= 0.0 && drawn.max.z <= 1.0, "{drawn:?}");

        camera.zoom_about(area.center(), 0.25).unwrap();
        camera.pan(random.point(50.0).truncate()).unwrap();
        camera.orbit(random.range(-3.0, 3.0), random.range(-1.0, 1.0)).unwrap();
        assert!(points.iter().all(|&point| (0.0..=1.0).contains(&camera.project(point).unwrap().z)));
    });
}

#[test]
fn a_fit_keeps_the_clip_distances_and_stays_clear_of_a_needle() {
    let mut camera = Camera::perspective(window(), GL, 1.0).unwrap();
    camera.set_clip_distances(0.01, f32::INFINITY).unwrap();
    let needle = Aabb::new(Vec3::new(-1e-3, -1e-3, -50.0), Vec3::new(1e-3, 1e-3, 50.0));
    for subject in [needle, Aabb::new(Vec3::Z * -50.0, Vec3::Z * 50.0)] {
        let mut camera = camera;
        camera.fit_box(&subject).unwrap();
        assert!(camera.eye().unwrap().z > 51.0, "{subject:?}");
        assert_eq!(camera.clip_distances(), Some((0.01, f32::INFINITY)));
    }
}

#[test]
fn the_ground_ends_at_the_horizon() {
    let mut camera = Camera::perspective(window(), GL, 1.0).unwrap();
    camera.look_at(Vec3::new(0.0, 1.0, 5.0), Vec3::Y).unwrap();
    let hits =
        [99.0, 100.0, 101.0].map(|y| camera.pick_plane(Vec2::new(150.0, y), Vec3::ZERO, Vec3::Y).is_some());
    assert_eq!(hits, [false, false, true]);
}

#[test]
fn each_up_axis_has_its_front_and_top_and_roll_turns_the_world_clockwise() {
    for (axis, front, top_up) in [
        (UpAxis::Y, Vec3::NEG_Z, Vec3::NEG_Z),
        (UpAxis::Z, Vec3::Y, Vec3::Y),
        (UpAxis::NegativeY, Vec3::Z, Vec3::Z),
    ] {
        let mut camera = Camera::orthographic(window(), GL);
        camera.set_up_axis(axis).unwrap();
        assert_eq!([camera.right(), camera.up(), camera.forward()], [Vec3::X, axis.vector(), front]);
        camera.set_roll(FRAC_PI_2).unwrap();
        assert_drawn_at(&camera, axis.vector(), Vec2::new(250.0, 100.0));
        camera.set_standard_view(StandardView::Top).unwrap();
        assert_eq!([camera.up(), camera.forward()], [top_up, -axis.vector()]);
    }
}

#[test]
fn looking_at_takes_the_short_way_round_and_works_straight_down() {
    let mut camera = Camera::perspective(window(), GL, 1.0).unwrap();
    camera.set_yaw(2.0 * TAU + 3.0).unwrap();
    camera.look_at(Vec3::new(-1.0, 0.0, -1.0), Vec3::ZERO).unwrap();
    assert!((camera.yaw() - (2.0 * TAU + 1.25 * PI)).abs() < 1e-5);
    let yaw = camera.yaw();
    camera.look_at(Vec3::Y * 9.0, Vec3::ZERO).unwrap();
    assert_eq!((camera.yaw(), camera.forward()), (yaw, Vec3::NEG_Y));
    assert_near(camera.eye().unwrap(), Vec3::Y * 9.0, 1e-5);
}

#[test]
fn a_refusal_names_its_cause() {
    let camera = Camera::perspective(window(), GL, 1.0).unwrap();
    let cause = |change: fn(&mut Camera) -> Result<(), projmath::Error>| {
        change(&mut { camera }).unwrap_err().to_string()
    };
    assert_eq!(
        cause(|c| c.set_field_of_view(60.0)),
        "field of view must be at least 0 and less than π radians"
    );
    assert_eq!(cause(|c| c.set_clip_distances(0.0, 1.0)), "near must be greater than zero");
    assert_eq!(cause(|c| c.set_clip_distances(2.0, 1.0)), "near must be less than far");
    assert_eq!(cause(|c| c.set_depth_range(-90.0, -80.0)), "far must be in front of the eye");
    assert_eq!(cause(|c| c.look_at(Vec3::X, Vec3::X)), "eye and target must differ");
    assert!(OrthoCamera::try_from(camera).is_err());
}

#[test]
fn no_field_of_view_is_the_orthographic_matrix() {
    let camera = Camera::perspective(window(), GL, 0.0).unwrap();
    assert_eq!(camera.projection_matrix(), projmath::ortho(-1.5, 1.5, -1.0, 1.0, -1000.0, 1000.0).unwrap());
    assert_eq!((camera.view_matrix(), camera.eye()), (Mat4::IDENTITY, None));
}
