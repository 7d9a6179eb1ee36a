//! The `serde` and `mint` features.

#![cfg(all(feature = "mint", feature = "serde"))]

use projmath::glam::{Mat4, Vec2, Vec3};
use projmath::*;
use serde_json::json;

fn camera() -> Camera {
    let viewport = Viewport::new(10.0, 20.0, 800.0, 600.0).unwrap();
    let mut camera = Camera::perspective(viewport, ClipConvention::VULKAN.reversed_depth(), 0.9).unwrap();
    camera.set_up_axis(UpAxis::Z).unwrap();
    camera.orbit(0.7, 0.3).unwrap();
    camera.fit_box(&Aabb::new(Vec3::ZERO, Vec3::ONE)).unwrap();
    camera.set_clip_distances(0.1, f32::INFINITY).unwrap();
    camera
}

macro_rules! assert_round_trips {
    ($($value:expr),+ $(,)?) => {$(
        let (saved, mut loaded) = ($value, None);
        loaded.replace(serde_json::from_str(&serde_json::to_string(&saved).unwrap()).unwrap());
        assert_eq!(Some(saved), loaded);
    )+};
}

#[test]
fn everything_comes_back_from_json_as_it_was() {
    assert_round_trips!(
        camera(),
        camera().pose(),
        OrthoCamera::new(camera().viewport()),
        Aabb::new(Vec3::ZERO, Vec3::ONE),
        Ray::new(Vec3::ONE, Vec3::X).unwrap(),
        ViewVolume::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0).unwrap(),
        Frustum::perspective(1.0, 1.5, 0.1, 10.0).unwrap(),
        AspectPolicy::IntegerLetterbox(16.0),
        StandardView::Cabinet,
        ZoomSteps::Integer(8.0),
    );
}

#[test]
fn a_saved_camera_keeps_its_form() {
    let saved = json!({
        "target": [0.0, 0.0, 0.0], "yaw": 0.0, "pitch": 0.0, "roll": 0.0, "up_axis": "Y", "shear": [0.0, 0.0],
        "view_size": 2.0, "field_of_view": 0.0, "frame_aspect": 1.0, "policy": "Contain", "pixel_snap": false,
        "depth": { "range": [-1000.0, 1000.0], "subject": null, "nearest": 0.01, "from_eye": null },
        "clip": { "zero_to_one": true, "y_down": false, "reversed": false },
        "viewport": { "x": 0.0, "y": 0.0, "width": 8.0, "height": 6.0 },
    });
    let expected = Camera::orthographic(Viewport::from_size(8.0, 6.0).unwrap(), ClipConvention::ZERO_TO_ONE);
    assert_eq!(serde_json::from_value::<Camera>(saved).unwrap(), expected);
}

#[test]
fn loading_refuses_what_a_constructor_would() {
    for (field, value, cause) in [
        ("/view_size", json!(0.0), "view size must be greater than zero"),
        ("/viewport/width", json!(-1.0), "viewport width must be greater than zero"),
        ("/depth/range", json!([1.0, 1.0]), "near and far must differ"),
    ] {
        let mut saved = serde_json::to_value(camera()).unwrap();
        *saved.pointer_mut(field).unwrap() = value;
        assert_eq!(serde_json::from_value::<Camera>(saved).unwrap_err().to_string(), cause);
    }
    let box_behind = serde_json::to_value(ViewVolume::centered(Vec2::ONE, -1.0, 1.0).unwrap()).unwrap();
    assert!(serde_json::from_value::<Frustum>(box_behind).is_err());
    assert!(serde_json::from_value::<OrthoCamera>(serde_json::to_value(camera()).unwrap()).is_err());
    assert!(serde_json::from_value::<Ray>(json!({ "origin": [0, 0, 0], "direction": [0, 0, 0] })).is_err());
}

#[test]
fn mint_types_go_in_and_come_out() {
    let mut camera = camera();
    camera.set_target(mint::Point3 { x: 1.0, y: 2.0, z: 3.0 }.into()).unwrap();
    let view: mint::ColumnMatrix4<f32> = camera.view_matrix().into();
    assert_eq!((camera.target(), Mat4::from(view)), (Vec3::new(1.0, 2.0, 3.0), camera.view_matrix()));
}
