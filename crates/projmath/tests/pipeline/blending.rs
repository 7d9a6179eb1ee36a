//! From one view to another.

use crate::common::{Random, assert_near};
use crate::perspective::{assert_drawn_at, random_camera};
use projmath::glam::{Vec2, Vec3};
use projmath::{Aabb, Camera, ClipConvention, StandardView, UpAxis, Viewport};

fn flat() -> Camera {
    Camera::orthographic(Viewport::from_size(1280.0, 720.0).unwrap(), ClipConvention::OPENGL)
}

/// Where the GPU would draw the point, and its value in the depth buffer.
fn drawn(camera: &Camera, point: Vec3) -> Vec3 {
    camera.window_matrix().transform_point3(camera.view_projection_matrix().project_point3(point))
}

#[test]
fn opening_the_field_of_view_keeps_the_targets_plane_and_starts_without_a_jump() {
    let mut random = Random(70);
    for _ in 0..300 {
        let mut camera = random_camera(&mut random);
        camera.set_depth_range(-5.0, 5.0).unwrap();
        camera.set_field_of_view(0.0).unwrap();
        let pixel = random.between(0.0, 500.0).truncate();
        let level = camera.pick_plane(pixel, camera.target(), camera.forward()).unwrap();
        let off = camera.target() + random.point(2.0);
        let start = drawn(&camera, off);
        for fov in [1e-30, 1e-7, 1e-6, 1e-5, 1e-3, 0.1, 1.0, 2.0] {
            camera.set_field_of_view(fov).unwrap();
            assert_drawn_at(&camera, level, pixel);
            if fov <= 1e-5 {
                assert_near(drawn(&camera, off), start, 0.01);
                assert!((drawn(&camera, off).z - start.z).abs() < 1e-4);
            }
        }
    }
}

#[test]
fn a_blend_of_any_two_cameras_is_exact_at_its_ends_and_meets_them_without_a_jump() {
    let mut random = Random(71);
    for _ in 0..1000 {
        let from = random_camera(&mut random);
        let mut to = random_camera(&mut random).with_clip_convention(from.clip_convention());
        to.set_up_axis(from.up_axis()).unwrap();
        assert_eq!((from.blend(&to, 0.0), from.blend(&to, 1.0)), (Ok(from), Ok(to)));
        for (end, amount) in [(from, 1e-6), (to, 1.0 - 1e-6)] {
            let (near_end, point) = (from.blend(&to, amount).unwrap(), end.target() + random.point(2.0));
            assert_near(drawn(&near_end, point), drawn(&end, point), 0.1);
            assert!((drawn(&near_end, point).z - drawn(&end, point).z).abs() < 1e-3, "{end:?} {near_end:?}");
        }
        for between in (1..10).map(|step| from.blend(&to, step as f32 / 10.0).unwrap()) {
            assert!((0.0..1.0).contains(&between.project(between.target()).unwrap().z));
        }
    }
}

#[test]
fn a_flight_from_a_fitted_town_to_a_window_is_smooth_and_cuts_off_nothing_beyond_the_target() {
    let town = Aabb::new(Vec3::ZERO, Vec3::new(20.0, 5.0, 20.0));
    let mut above = flat();
    above.set_standard_view(StandardView::Isometric).unwrap();
    above.fit_box(&town).unwrap();
    above.fit_depth(town.corners()).unwrap();
    let mut window = Camera::perspective(above.viewport(), above.clip_convention(), 1.1).unwrap();
    window.look_at(Vec3::new(15.0, 2.0, 4.0), Vec3::new(12.0, 2.0, 4.0)).unwrap();
    window.set_clip_distances(0.02, f32::INFINITY).unwrap();

    let (landmark, mut last) = (Vec3::new(11.0, 2.5, 4.5), None);
    for step in 0..=1000 {
        let camera = above.blend(&window, step as f32 / 1000.0).unwrap();
        let now = drawn(&camera, landmark);
        let moved = (now - last.replace(now).unwrap_or(now)).abs();
        assert!(moved.truncate().length() < 3.0 && moved.z < 0.02, "{step}: {moved}");
        assert!(
            town.corners().iter().filter_map(|&corner| camera.project(corner)).all(|corner| corner.z <= 1.0)
        );
    }
}

#[test]
fn cameras_of_different_worlds_do_not_blend() {
    let mut other = flat();
    other.set_up_axis(UpAxis::Z).unwrap();
    assert!(flat().blend(&other, 0.5).is_err() && flat().blend(&flat(), f32::NAN).is_err());
    assert!(flat().blend(&flat().with_clip_convention(ClipConvention::VULKAN), 0.5).is_err());
}

#[test]
fn a_pose_about_any_point_is_the_same_picture_and_turns_about_that_point() {
    let mut random = Random(72);
    for _ in 0..500 {
        let mut camera = random_camera(&mut random);
        let [pivot, other] = [(); 2].map(|()| camera.target() + random.point(2.0));
        let (mut pose, before) = (camera.pose_about(pivot).unwrap(), camera.project(other).unwrap());
        camera.set_pose(pose).unwrap();
        assert_drawn_at(&camera, other, before.truncate());
        (pose.yaw, pose.view_size) = (pose.yaw + 1.0, pose.view_size * 2.0);
        camera.set_pose(pose).unwrap();
        assert_drawn_at(&camera, pivot, pose.anchor);
    }
}

#[test]
fn easing_halves_the_way_at_any_frame_rate_and_arrives_exactly() {
    for (far_off, rate) in [(0.0, 30), (0.0, 240), (1e6, 240)] {
        let (mut now, mut goal) = (flat().pose(), flat().pose());
        now.pivot = Vec3::splat(far_off);
        (goal.pivot, goal.anchor) = (now.pivot + 1.0, Vec2::ZERO);
        (goal.yaw, goal.view_size) = (10.0, 8.0);
        let frame = |now: projmath::Pose, _| now.eased(goal, 0.5, 1.0 / rate as f32);
        assert_eq!(now.eased(goal, 0.5, 0.0), now);
        assert_eq!(now.eased(goal, 0.0, 0.0), goal);
        let half = (0..rate / 2).fold(now, frame);
        assert_near(Vec3::new(half.yaw, half.view_size, half.anchor.x), Vec3::new(5.0, 4.0, 320.0), 0.01);
        assert_eq!((0..rate * 10).fold(half, frame), goal);
    }
}
