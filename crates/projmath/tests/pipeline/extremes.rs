//! Whatever the input, the answer is finite or an error.

use crate::common::Random;
use projmath::glam::{Mat4, Vec2, Vec3};
use projmath::*;

/// Mostly ordinary, so that one or two awkward values get past the other parameters' checks.
fn awkward(random: &mut Random) -> f32 {
    let special =
        random.pick(&[0.0, 1e-45, f32::MIN_POSITIVE, f32::MAX, f32::INFINITY, f32::NAN, 1.0, 1.000_000_1]);
    let (any_size, ordinary) = (10_f32.powf(random.range(-44.0, 38.5)), random.range(0.1, 3.0));
    random.pick(&[special, any_size, any_size, ordinary, ordinary]) * random.pick(&[1.0, 1.0, 1.0, -1.0])
}

#[test]
fn no_constructor_gives_nan_or_infinity() {
    let (mut random, mut accepted) = (Random(30), 0);
    for _ in 0..100_000 {
        let values @ [a, b, c, d, e, f, ..] = [(); 9].map(|()| awkward(&mut random));
        let [u, v, w] = [0, 3, 6].map(|at| Vec3::from_slice(&values[at..]));
        let (clip, _) = random.pick(&crate::CONVENTIONS);
        let mut matrices = Vec::new();
        matrices.extend(
            [
                look_at(u, v, w),
                rotation(u, d),
                oblique(a, b),
                window_transform([u, v], [w, u]),
                infinite_perspective(a, b, c, clip),
            ]
            .into_iter()
            .flatten(),
        );
        matrices.extend(normal_matrix(&Mat4::from_mat3(glam::Mat3::from_cols(u, v, w))).map(Mat4::from_mat3));
        if let Ok(volume) = ViewVolume::new(a, b, c, d, e, f) {
            matrices.extend([
                volume.matrix(clip),
                volume.inverse_matrix(clip),
                volume.scale(),
                volume.translation(),
            ]);
        }
        for pyramid in
            [Frustum::new(a, b, c, d, e, f), Frustum::perspective(a, b, c, d)].into_iter().flatten()
        {
            matrices.extend([pyramid.matrix(clip), pyramid.inverse_matrix(clip)]);
            assert!(pyramid.corners().iter().all(|corner| corner.is_finite()), "{values:?}");
        }
        if let Ok(viewport) = Viewport::new(a, b, c, d) {
            matrices.extend([viewport.matrix(clip), viewport.inverse_matrix(clip)]);
            matrices.push(OrthoCamera::new(viewport).view_projection_matrix());
        }
        assert!(matrices.iter().all(|matrix| matrix.is_finite()), "{values:?}: {matrices:?}");
        accepted += matrices.len();
    }
    assert!(accepted > 500_000, "{accepted}");
}

fn meddle(camera: &mut Camera, other: &Camera, random: &mut Random) -> Result<(), Error> {
    use AspectPolicy::*;
    let values @ [a, b, c] = [(); 3].map(|()| awkward(random));
    let (pixel, point) = (Vec2::new(a, b), Vec3::from(values));
    match random.range(0.0, 23.0) as u32 {
        0 => camera.set_target(point),
        1 => camera.set_yaw(a),
        2 => camera.set_pitch(a),
        3 => camera.set_shear(pixel),
        4 => camera.set_view_size(a),
        5 => camera.set_frame_aspect(a),
        6 => camera.set_depth_range(a, b),
        7 => camera.set_aspect_policy(random.pick(&[
            PixelsPerUnit(a),
            Letterbox,
            Stretch,
            IntegerContain(a),
            IntegerLetterbox(a),
        ])),
        8 => Viewport::from_size(a, b).and_then(|viewport| camera.set_viewport(viewport)),
        9 => camera.pan(pixel),
        10 => camera.orbit(a, b),
        11 => camera.zoom_about(pixel, c),
        12 => camera.fit_points([point, Vec3::ONE]),
        13 => camera.fit_depth([point]),
        14 => camera.set_roll(a),
        15 => camera.set_clip_distances(a, b),
        16 => camera.look_at(point, Vec3::ONE),
        17 => camera.set_pixel_snap(true),
        18 => camera.zoom_by_steps(
            pixel,
            b as i32,
            random.pick(&[ZoomSteps::Integer(c), ZoomSteps::Geometric { base: a, ratio: c }]),
        ),
        19 => camera.pose_about(point).and_then(|pose| camera.set_pose(pose.eased(other.pose(), a, b))),
        20 => camera.blend(other, a).map(|between| *camera = between),
        _ => camera.set_field_of_view(a),
    }
}

#[test]
fn a_camera_stays_finite_and_a_refusal_changes_nothing() {
    let (mut random, mut refused) = (Random(31), 0);
    let fresh = Camera::orthographic(Viewport::from_size(800.0, 600.0).unwrap(), ClipConvention::OPENGL);
    let mut other = fresh;
    for _ in 0..10_000 {
        let mut camera = fresh;
        for _ in 0..8 {
            let before = camera;
            if meddle(&mut camera, &other, &mut random).is_err() {
                assert_eq!(camera, before);
                refused += 1;
            }
            let elsewhere = camera.with_clip_convention(random.pick(&crate::CONVENTIONS).0);
            let matrices =
                [camera.view_matrix(), elsewhere.projection_matrix(), elsewhere.view_projection_matrix()];
            assert!(matrices.iter().all(Mat4::is_finite) && !camera.pixels_per_unit().is_nan(), "{camera:?}");
        }
        other = camera;
    }
    assert!((8_000..60_000).contains(&refused), "{refused}");
}

#[test]
fn no_hit_holds_nan_and_every_walk_ends() {
    let (mut random, mut hits) = (Random(32), 0);
    for _ in 0..50_000 {
        let [origin, direction, a, b, c] =
            [(); 5].map(|()| Vec3::from([(); 3].map(|()| awkward(&mut random))));
        let Ok(ray) = Ray::new(origin, direction) else { continue };
        let bounds = Aabb::new(-a.abs(), b);
        for hit in
            [ray.hit_plane(a, b), ray.hit_box(&bounds), ray.hit_triangle([a, b, c])].into_iter().flatten()
        {
            assert!(hit.distance >= 0.0 && hit.point.is_finite() && hit.normal.is_finite(), "{hit:?}");
            hits += 1;
        }
        let steps: Vec<_> = ray.walk_grid(&bounds, [3, 4, 5]).into_iter().flatten().take(11).collect();
        assert!(steps.len() <= 10 && steps.iter().all(|step| step.enter <= step.exit), "{steps:?}");
    }
    assert!(hits > 10_000, "{hits}");
}
