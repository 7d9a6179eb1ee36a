use crate::common::{Random, assert_near};
use projmath::glam::{Mat4, Vec2, Vec3, camera::rh::proj};
use projmath::space::{Model, Point, Transform, World};
use projmath::*;

/// The table was computed by Mesa 22.3 and GLU.
#[test]
fn every_matrix_matches_opengl() {
    let numbers = |text: &str| text.split(' ').map(|number| number.parse().unwrap()).collect::<Vec<f32>>();
    let rows: Vec<_> = include_str!("../data/opengl-matrices.tsv").lines().skip(1).collect();
    assert_eq!(rows.len(), 100);
    for row in rows {
        let fields: Vec<_> = row.split('\t').collect();
        let (a, expected) = (numbers(fields[1]), Mat4::from_cols_slice(&numbers(fields[2])));
        let vector = |at: usize| Vec3::from_slice(&a[at..]);
        let actual = match fields[0] {
            "glOrtho" => ortho(a[0], a[1], a[2], a[3], a[4], a[5]),
            "glFrustum" => frustum(a[0], a[1], a[2], a[3], a[4], a[5]),
            "gluPerspective" => perspective(a[0].to_radians(), a[1], a[2], a[3]),
            "gluLookAt" => look_at(vector(0), vector(3), vector(6)),
            "glRotated" => rotation(vector(1), a[0].to_radians()),
            call => panic!("unknown call {call}"),
        };
        let actual = actual.unwrap();
        for column in 0..4 {
            let tolerance = 1e-6 * expected.col(column).abs().max_element();
            assert!(actual.col(column).abs_diff_eq(expected.col(column), tolerance), "{row}\n{actual}");
        }
    }
}

#[test]
fn the_other_conventions_match_glam() {
    let (l, r, b, t, n, f) = (-1.0, 3.0, 0.5, 2.0, 0.25, 40.0);
    let (volume, pyramid) =
        (ViewVolume::new(l, r, b, t, n, f).unwrap(), Frustum::new(l, r, b, t, n, f).unwrap());
    for (ours, theirs) in [
        (volume.matrix(ClipConvention::ZERO_TO_ONE), proj::directx::orthographic(l, r, b, t, n, f)),
        (volume.matrix(ClipConvention::VULKAN), proj::vulkan::orthographic(l, r, b, t, n, f)),
        (pyramid.matrix(ClipConvention::ZERO_TO_ONE), proj::directx::frustum(l, r, b, t, n, f)),
        (pyramid.matrix(ClipConvention::VULKAN), proj::vulkan::frustum(l, r, b, t, n, f)),
    ] {
        assert!(ours.abs_diff_eq(theirs, 1e-6), "{ours}\n{theirs}");
    }
}

#[test]
fn the_normal_matrix_is_the_inverse_transpose() {
    let mut random = Random(10);
    for _ in 0..500 {
        let model = random.affine();
        let expected = glam::Mat3::from_mat4(model.as_dmat4().inverse().transpose().as_mat4());
        assert!(normal_matrix(&model).unwrap().abs_diff_eq(expected, 1e-6));
        let flattened = Mat4::from_scale(Vec3::new(1.0, 0.0, 1.0)) * model;
        assert_eq!(normal_matrix(&flattened), Err(Error::Singular));
    }
    let tiny = normal_matrix(&Mat4::from_scale(Vec3::new(1e-20, 1e-20, 1.0))).unwrap();
    assert_near(tiny * Vec3::new(1e-20, 0.0, 1.0), Vec3::new(1.0, 0.0, 1.0), 1e-6);
}

#[test]
fn the_window_transform_maps_corners_to_corners() {
    let mut random = Random(11);
    for _ in 0..500 {
        let from = [random.between(1.0, 5.0), random.between(-5.0, -1.0)];
        let to = [random.point(9.0), random.point(9.0)];
        let matrix = window_transform(from, to).unwrap();
        (0..2).for_each(|i| assert_near(matrix.transform_point3(from[i]), to[i], 1e-5));
    }
    let flat = window_transform([Vec3::ZERO, Vec3::new(1.0, 0.0, 1.0)], [Vec3::ZERO, Vec3::ONE]);
    assert_eq!(flat, Err(Error::Equal("from[0].y", "from[1].y")));
}

#[test]
fn the_viewport_transform_puts_the_top_left_first_in_every_convention() {
    let viewport = Viewport::new(10.0, 20.0, 300.0, 200.0).unwrap();
    for (clip, [top, near, far]) in crate::CONVENTIONS {
        let ndc = [Vec3::new(-1.0, top, near.min(far)), Vec3::new(1.0, -top, 1.0)];
        for (ndc, window) in ndc.into_iter().zip([Vec3::new(10.0, 20.0, 0.0), Vec3::new(310.0, 220.0, 1.0)]) {
            assert_near(viewport.matrix(clip).transform_point3(ndc), window, 1e-5);
            assert_near(viewport.inverse_matrix(clip).transform_point3(window), ndc, 1e-6);
        }
    }
    assert!(viewport.contains(viewport.min()) && !viewport.contains(viewport.max()));
    assert_eq!(viewport.inset(1.0, 2.0, 3.0, 4.0), Viewport::new(11.0, 22.0, 296.0, 194.0));
}

#[test]
fn each_aspect_policy_shows_what_it_says() {
    let (wide, tall) =
        (Viewport::from_size(200.0, 100.0).unwrap(), Viewport::from_size(100.0, 200.0).unwrap());
    for (policy, in_wide, in_tall) in [
        (AspectPolicy::Contain, [12.0, 6.0], [6.0, 12.0]),
        (AspectPolicy::Cover, [6.0, 3.0], [3.0, 6.0]),
        (AspectPolicy::FixedWidth, [6.0, 3.0], [6.0, 12.0]),
        (AspectPolicy::FixedHeight, [12.0, 6.0], [3.0, 6.0]),
        (AspectPolicy::Stretch, [6.0, 6.0], [6.0, 6.0]),
        (AspectPolicy::Letterbox, [6.0, 6.0], [6.0, 6.0]),
        (AspectPolicy::PixelsPerUnit(10.0), [20.0, 10.0], [10.0, 20.0]),
    ] {
        for (viewport, size, [x, y]) in [(wide, in_wide, [50.0, 0.0]), (tall, in_tall, [0.0, 50.0])] {
            let framing = policy.apply(Vec2::splat(6.0), viewport).unwrap();
            let boxed = Viewport::new(x, y, 100.0, 100.0).unwrap();
            assert_eq!(framing.size, Vec2::from(size), "{policy:?}");
            assert_eq!(framing.viewport, if policy == AspectPolicy::Letterbox { boxed } else { viewport });
        }
    }
}

#[test]
fn an_oblique_keeps_the_front_and_slants_the_depth() {
    let shear = oblique(30_f32.to_radians(), 0.5).unwrap();
    assert_eq!(shear.transform_point3(Vec3::new(1.0, 2.0, 0.0)), Vec3::new(1.0, 2.0, 0.0));
    assert_near(shear.transform_point3(Vec3::Z * -4.0), Vec3::new(3_f32.sqrt(), 1.0, -4.0), 1e-6);
}

#[test]
fn typed_transforms_are_plain_matrices_that_chain_and_invert() {
    assert_eq!(size_of::<Transform<Model, World>>(), size_of::<Mat4>());
    assert_eq!(size_of::<Point<World>>(), size_of::<Vec3>());

    let model = Transform::<Model, World>::from_matrix(Random(12).affine());
    let mut camera = OrthoCamera::new(Viewport::from_size(640.0, 480.0).unwrap());
    camera.set_standard_view(StandardView::Dimetric).unwrap();
    let to_window = camera.viewport().transform(camera.clip_convention());
    let all = model.then(camera.view_transform()).then(camera.projection_transform()).then(to_window);
    let point = Point::new(Vec3::ONE);
    assert_near((all * point).position(), camera.project((model * point).position()), 1e-2);
    assert_near((model.inverse().unwrap() * (model * point)).position(), Vec3::ONE, 1e-5);
    assert_eq!(Transform::<Model, World>::from_matrix(Mat4::ZERO).inverse(), Err(Error::Singular));
}
