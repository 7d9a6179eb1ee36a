use crate::common::{Random, assert_near};
use projmath::glam::{Vec2, Vec3};
use projmath::{Aabb, AspectPolicy, OrthoCamera, StandardView, Viewport};
use std::f32::consts::FRAC_PI_2;

fn for_random_cameras(mut test: impl FnMut(OrthoCamera, &mut Random)) {
    use AspectPolicy::*;
    let mut random = Random(40);
    for _ in 0..1000 {
        let (corner, size) = (random.point(100.0), random.between(200.0, 1000.0));
        let mut camera = OrthoCamera::new(Viewport::new(corner.x, corner.y, size.x, size.y).unwrap());
        let (pitch, shear) = (random.range(-2.0, 2.0), random.point(1.0).truncate());
        camera.set_target(random.point(20.0)).unwrap();
        camera.set_yaw(random.range(-7.0, 7.0)).unwrap();
        camera.set_pitch(random.pick(&[pitch, pitch, FRAC_PI_2])).unwrap();
        camera.set_shear(random.pick(&[Vec2::ZERO, shear])).unwrap();
        camera.set_view_size(random.range(10.0, 50.0)).unwrap();
        camera.set_frame_aspect(random.range(0.5, 2.0)).unwrap();
        camera.set_depth_range(random.range(-50.0, 5.0), random.range(10.0, 50.0)).unwrap();
        let policies = [Contain, Cover, FixedWidth, FixedHeight, Stretch, Letterbox, PixelsPerUnit(16.0)];
        camera.set_aspect_policy(random.pick(&policies)).unwrap();
        camera.set_clip_convention(random.pick(&crate::CONVENTIONS).0);
        test(camera, &mut random);
    }
}

#[track_caller]
fn assert_drawn_at(camera: &OrthoCamera, point: Vec3, pixel: Vec2) {
    assert_near(camera.project(point).with_z(0.0), pixel.extend(0.0), 0.02);
}

fn standard(view: StandardView) -> OrthoCamera {
    let mut camera = OrthoCamera::new(Viewport::from_size(300.0, 200.0).unwrap());
    camera.set_standard_view(view).unwrap();
    camera
}

/// How each world axis is drawn, in world units right and up.
fn drawn_axes(view: StandardView) -> [Vec2; 3] {
    Vec3::AXES.map(|axis| {
        (standard(view).project(axis).truncate() - Vec2::new(150.0, 100.0)) / Vec2::new(100.0, -100.0)
    })
}

#[test]
fn project_agrees_with_the_matrices_and_round_trips() {
    for_random_cameras(|camera, random| {
        let (point, clip) = (random.point(20.0), camera.clip_convention());
        let (window, ndc) = (camera.project(point), camera.view_projection_matrix().project_point3(point));
        assert_drawn_at(
            &camera,
            point,
            camera.drawn_viewport().matrix(clip).transform_point3(ndc).truncate(),
        );
        assert!((window.z - (ndc.z - clip.near_z()) / (clip.far_z() - clip.near_z())).abs() < 1e-5);
        assert_near(camera.unproject(window), point, 1e-4);

        let speck = Aabb::new(point, point);
        let inside = camera.drawn_viewport().contains(window.truncate()) && (0.0..=1.0).contains(&window.z);
        assert_eq!(camera.may_see(&speck), inside);
    });
}

#[test]
fn the_view_matrix_is_a_look_at() {
    for_random_cameras(|camera, _| {
        let expected =
            projmath::look_at(camera.target(), camera.target() + camera.forward() * 100.0, camera.up());
        assert!(camera.view_matrix().abs_diff_eq(expected.unwrap(), 1e-4));
        assert_near(camera.forward().cross(camera.up()), camera.right(), 1e-6);
    });
}

#[test]
fn a_pixels_ray_starts_on_the_near_face_and_stays_under_the_pixel() {
    for_random_cameras(|camera, random| {
        let pixel = random.between(0.0, 900.0).truncate();
        let ray = camera.ray(pixel).unwrap();
        assert_drawn_at(&camera, ray.origin(), pixel);
        assert_drawn_at(&camera, ray.at(30.0), pixel);
        assert!(camera.project(ray.origin()).z.abs() < 1e-5 && camera.project(ray.at(30.0)).z > 0.1);
    });
}

#[test]
fn the_world_follows_a_pan_and_stays_under_a_zoom() {
    for_random_cameras(|mut camera, random| {
        let (pixel, drag) = (random.between(0.0, 900.0).truncate(), random.point(200.0).truncate());
        let (held, scale) = (camera.unproject(pixel.extend(0.3)), camera.pixels_per_unit());
        let factor = random.range(0.3, 3.0);
        camera.zoom_about(pixel, factor).unwrap();
        assert_drawn_at(&camera, held, pixel);
        assert!((camera.pixels_per_unit() / scale).abs_diff_eq(Vec2::splat(factor), 1e-5));
        camera.pan(drag).unwrap();
        assert_drawn_at(&camera, held, pixel + drag);
    });
}

#[test]
fn an_orbit_keeps_the_target_and_stops_at_the_pole() {
    let mut camera = standard(StandardView::Front);
    camera.orbit(FRAC_PI_2, 0.0).unwrap();
    assert_eq!(camera, standard(StandardView::Right));
    camera.orbit(0.0, 9.0).unwrap();
    assert_eq!([camera.forward(), camera.up(), camera.target()], [Vec3::NEG_Y, Vec3::NEG_X, Vec3::ZERO]);
}

#[test]
fn a_fit_is_centred_inside_its_area_and_tight() {
    for_random_cameras(|mut camera, random| {
        let points = [(); 6].map(|()| random.point(10.0) + Vec3::X * 30.0);
        let (viewport, margins) = (camera.drawn_viewport(), random.between(0.0, 30.0));
        let area = viewport.inset(margins.x, margins.y, 0.0, margins.z).unwrap();
        let whole = camera.viewport();
        camera.fit_points_in(points, area).unwrap();
        assert_eq!(camera.viewport(), whole);

        let drawn = Aabb::from_points(points.map(|point| camera.project(point))).unwrap();
        assert_near(drawn.center(), area.center().extend(0.5), 0.02);
        let filled = drawn.size() / area.size().extend(1.0);
        assert!(filled.max_element() <= 1.0 && drawn.min.z >= 0.0 && drawn.max.z <= 1.0, "{drawn:?}");
        let stretched = camera.aspect_policy() == AspectPolicy::Stretch;
        let across = if stretched { filled.x.min(filled.y) } else { filled.x.max(filled.y) };
        assert!(across > 0.999 && filled.z > 0.999, "{filled}");
    });
}

#[test]
fn fitting_the_depth_moves_only_near_and_far() {
    for_random_cameras(|mut camera, random| {
        let bounds = Aabb::new(random.between(-9.0, -1.0), random.between(1.0, 9.0));
        let pixel = camera.project(bounds.min).truncate();
        camera.fit_depth(bounds.corners()).unwrap();
        let drawn = Aabb::from_points(bounds.corners().map(|corner| camera.project(corner))).unwrap();
        assert!(drawn.min.z >= 0.0 && drawn.max.z <= 1.0 && drawn.size().z > 0.998, "{drawn:?}");
        assert_drawn_at(&camera, bounds.min, pixel);
    });
}

#[test]
fn flat_subjects_can_be_fitted_and_no_subject_cannot() {
    for policy in [AspectPolicy::Contain, AspectPolicy::Stretch] {
        for size in [Vec3::ZERO, Vec3::X, Vec3::Y, Vec3::Z, Vec3::new(1.0, 1.0, 0.0)] {
            let mut camera = standard(StandardView::Front);
            camera.set_aspect_policy(policy).unwrap();
            camera.fit_box(&Aabb::new(Vec3::ZERO, size)).unwrap();
            assert_near(camera.project(size * 0.5), Vec3::new(150.0, 100.0, 0.5), 0.01);
            assert!(camera.fit_points([]).is_err() && camera.fit_points([Vec3::ONE, Vec3::NAN]).is_err());
        }
    }
}

#[test]
fn isometric_and_dimetric_have_their_proportions() {
    let [x, y, z] = drawn_axes(StandardView::Isometric);
    assert_near(Vec3::new(x.length(), y.length(), z.length()), Vec3::splat((2.0_f32 / 3.0).sqrt()), 1e-6);
    assert!((x + y + z).length() < 1e-6);
    let [x, _, z] = drawn_axes(StandardView::Dimetric);
    assert_near(Vec3::new(x.x / x.y, z.x / z.y, x.x + z.x), Vec3::new(-2.0, 2.0, 0.0), 1e-5);
}

#[test]
fn the_obliques_keep_the_front_and_slant_the_depth() {
    for (view, length) in [(StandardView::Cabinet, 0.5), (StandardView::Cavalier, 1.0)] {
        let [x, y, z] = drawn_axes(view);
        assert_eq!([x, y], Vec2::AXES);
        assert!(z.abs_diff_eq(Vec2::NEG_ONE.normalize() * length, 1e-6));
    }
}

#[test]
fn the_axis_views_are_exactly_square_on() {
    for (view, forward, up) in [
        (StandardView::Front, Vec3::NEG_Z, Vec3::Y),
        (StandardView::Back, Vec3::Z, Vec3::Y),
        (StandardView::Left, Vec3::X, Vec3::Y),
        (StandardView::Right, Vec3::NEG_X, Vec3::Y),
        (StandardView::Top, Vec3::NEG_Y, Vec3::NEG_Z),
        (StandardView::Bottom, Vec3::Y, Vec3::Z),
    ] {
        let camera = standard(view);
        assert_eq!([camera.ray(Vec2::ONE).unwrap().direction(), camera.up()], [forward, up]);
    }
}
