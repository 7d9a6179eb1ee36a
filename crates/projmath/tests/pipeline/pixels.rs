//! Pixel art: snapping, whole-number scales and zoom in steps.

use crate::common::Random;
use crate::perspective::assert_drawn_at;
use projmath::glam::{Vec2, Vec3};
use projmath::{Aabb, AspectPolicy, Camera, ClipConvention, UpAxis, Viewport, ZoomSteps};

fn camera(width: f32, height: f32, policy: AspectPolicy) -> Camera {
    let mut camera =
        Camera::orthographic(Viewport::from_size(width, height).unwrap(), ClipConvention::OPENGL);
    camera.set_aspect_policy(policy).unwrap();
    camera
}

#[test]
fn snapped_tiles_are_on_pixel_corners_however_the_view_scrolls() {
    let mut random = Random(80);
    for _ in 0..500 {
        let size = random.between(100.0, 2000.0).round();
        let mut free = camera(size.x, size.y, AspectPolicy::PixelsPerUnit(random.pick(&[16.0, 48.0, 5.0])));
        free.set_up_axis(random.pick(&[UpAxis::Y, UpAxis::NegativeY])).unwrap();
        free.set_target(random.point(100.0)).unwrap();
        let mut snapped = free;
        snapped.set_pixel_snap(true).unwrap();

        let tile = (free.target() + random.point(3.0)).round();
        let pixel =
            (snapped.window_matrix() * snapped.view_projection_matrix()).transform_point3(tile).truncate();
        assert!(pixel.abs_diff_eq(pixel.round(), 2e-3), "{pixel}");
        assert!(pixel.abs_diff_eq(free.project(tile).unwrap().truncate(), 0.502));
        assert_drawn_at(&snapped, tile, pixel);

        let sprite = tile + random.point(1.0);
        assert_drawn_at(
            &snapped,
            snapped.snap_to_pixel(sprite),
            snapped.project(sprite).unwrap().truncate().round(),
        );
    }
}

#[test]
fn slow_pans_add_up_under_snapping() {
    let mut camera = camera(800.0, 600.0, AspectPolicy::PixelsPerUnit(16.0));
    camera.set_pixel_snap(true).unwrap();
    (0..30).for_each(|_| camera.pan(Vec2::X * 0.1).unwrap());
    assert_eq!(camera.project(Vec3::ZERO), Some(Vec3::new(403.0, 300.0, 0.5)));
}

#[test]
fn integer_policies_take_the_largest_whole_scale_that_fits() {
    // 320×180 texels, at 16 to a unit.
    let frame = Vec2::new(20.0, 11.25);
    for (window, scale, corner) in [
        ([1366.0, 768.0], 4.0, [43.0, 24.0]),
        ([1920.0, 1080.0], 6.0, [0.0, 0.0]),
        ([1919.0, 1080.0], 5.0, [159.0, 90.0]),
        ([321.0, 999.0], 1.0, [0.0, 409.0]),
        ([200.0, 200.0], 0.5, [20.0, 55.0]),
    ] {
        let viewport = Viewport::from_size(window[0], window[1]).unwrap();
        let boxed = AspectPolicy::IntegerLetterbox(16.0).apply(frame, viewport).unwrap();
        assert_eq!((boxed.size, boxed.viewport.size()), (frame, frame * 16.0 * scale));
        assert_eq!(boxed.viewport.min(), Vec2::from(corner));
        let open = AspectPolicy::IntegerContain(16.0).apply(frame, viewport).unwrap();
        assert_eq!((open.size, open.viewport), (viewport.size() / (16.0 * scale), viewport));
    }
}

#[test]
fn a_fit_at_a_whole_scale_is_inside_its_area() {
    let mut random = Random(81);
    for _ in 0..500 {
        let policy = random.pick(&[AspectPolicy::IntegerContain(16.0), AspectPolicy::IntegerLetterbox(16.0)]);
        let mut camera = camera(1366.0, 768.0, policy);
        let subject = Aabb::new(random.between(-9.0, -1.0), random.between(1.0, 9.0));
        let inset =
            camera.viewport().inset(random.range(0.0, 600.0), 0.0, 0.0, random.range(0.0, 300.0)).unwrap();
        let area = if policy == AspectPolicy::IntegerContain(16.0) {
            camera.fit_points_in(subject.corners(), inset).map(|()| inset)
        } else {
            camera.fit_box(&subject).map(|()| camera.drawn_viewport())
        };
        let area = area.unwrap().inset(-0.5, -0.5, -0.5, -0.5).unwrap();
        assert!(
            subject.corners().iter().all(|&corner| area.contains(camera.project(corner).unwrap().truncate()))
        );
    }
}

#[test]
fn ten_steps_in_and_ten_out_return_to_the_same_scale() {
    let wheel = ZoomSteps::Geometric { base: 16.0, ratio: 1.1 };
    for (stops, closest) in [(ZoomSteps::Integer(16.0), 176.0), (wheel, 16.0 * 1.1_f32.powi(10))] {
        let (mut camera, pointer) =
            (camera(801.0, 601.0, AspectPolicy::PixelsPerUnit(16.0)), Vec2::splat(77.0));
        let held = camera.pick_plane(pointer, Vec3::ZERO, Vec3::Z).unwrap();
        (0..10).for_each(|_| camera.zoom_by_steps(pointer, 1, stops).unwrap());
        assert!((camera.pixels_per_unit().x - closest).abs() < 1e-4);
        assert_drawn_at(&camera, held, pointer);
        (0..10).for_each(|_| camera.zoom_by_steps(pointer, -1, stops).unwrap());
        assert_eq!(camera.aspect_policy(), AspectPolicy::PixelsPerUnit(16.0));
    }
}

#[test]
fn a_step_from_between_two_stops_reaches_the_next_under_any_policy() {
    for (from, steps, to) in
        [(20.0, 1, 32.0), (20.0, -1, 16.0), (20.0, -2, 8.0), (16.0, -3, 4.0), (5.0, 2, 8.0)]
    {
        for policy in [AspectPolicy::Contain, AspectPolicy::Letterbox] {
            let mut camera = camera(800.0, 600.0, policy);
            camera.set_view_size(600.0 / from).unwrap();
            camera.zoom_by_steps(Vec2::ZERO, steps, ZoomSteps::Integer(16.0)).unwrap();
            assert!((camera.pixels_per_unit().y - to).abs() < 1e-5, "{from} by {steps}");
        }
    }
    let mut camera = camera(800.0, 600.0, AspectPolicy::IntegerContain(16.0));
    for scale in [304.0, 320.0, 336.0] {
        camera.zoom_by_steps(Vec2::ZERO, 1, ZoomSteps::Integer(16.0)).unwrap();
        assert!((camera.pixels_per_unit().y - scale).abs() < 1e-3);
    }
}
