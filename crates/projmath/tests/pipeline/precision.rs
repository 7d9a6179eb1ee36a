//! Culling and picking beside glam's `f64` matrices, over many orders of magnitude.

use crate::common::Random;
use projmath::glam::dcamera::rh::{proj::opengl, view};
use projmath::glam::{DMat4, DQuat, DVec2, DVec3, EulerRot, Mat4, Vec2, Vec3};
use projmath::{Aabb, Camera, ClipConvention, Frustum, ViewVolume, Viewport};

const PIXELS: Vec2 = Vec2::new(1280.0, 720.0);

/// A camera, and the same view built without it.
struct Scene {
    camera: Camera,
    view: DMat4,
    projection: DMat4,
    /// From the eye.
    faces: (f64, f64),
    size: f32,
}

impl Scene {
    /// View sizes from 10⁻⁴ to 10⁶, and depth ranges up to 10⁸ times those.
    fn new(random: &mut Random) -> Self {
        let size = random.magnitude(-4.0, 6.0);
        let (target, yaw, pitch) =
            (random.point(size * 10.0), random.range(-3.0, 3.0), random.range(0.3, 1.2));
        let (fov, far) = (random.pick(&[0.0, 0.0, 0.01, 1.0]), size * random.magnitude(3.0, 8.0));
        let viewport = Viewport::from_size(PIXELS.x, PIXELS.y).unwrap();
        let mut camera = Camera::perspective(viewport, ClipConvention::OPENGL, fov).unwrap();
        camera.set_view_size(size).unwrap();
        camera.set_target(target).unwrap();
        camera.orbit(yaw, pitch).unwrap();

        let (half, aspect) = (f64::from(size) / 2.0, 1280.0 / 720.0);
        let (distance, faces, projection) = if fov == 0.0 {
            camera.set_depth_range(-far, far).unwrap();
            let far = f64::from(far);
            (0.0, (-far, far), opengl::orthographic(-half * aspect, half * aspect, -half, half, -far, far))
        } else {
            let near = size * random.magnitude(-4.0, -1.0);
            camera.set_clip_distances(near, far).unwrap();
            let [fov, near, far] = [fov, near, far].map(f64::from);
            (half / (fov / 2.0).tan(), (near, far), opengl::perspective(fov, aspect, near, far))
        };
        let forward = DQuat::from_euler(EulerRot::YXZ, yaw.into(), (-pitch).into(), 0.0) * DVec3::NEG_Z;
        let view = view::look_to_mat4(target.as_dvec3() - forward * distance, forward, DVec3::Y);
        Self { camera, view, projection, faces, size }
    }

    fn pixel(&self, point: Vec3) -> Vec2 {
        let ndc = (self.projection * self.view).project_point3(point.as_dvec3()).truncate();
        ((ndc * DVec2::new(0.5, -0.5) + 0.5) * PIXELS.as_dvec2()).as_vec2()
    }

    /// Whether no face has all the corners past it, with the volume's size times `scale`.
    fn sees(&self, bounds: &Aabb, scale: f64) -> bool {
        let (near, far) = self.faces;
        let margins = bounds.corners().map(|corner| {
            let eye = self.view * corner.as_dvec3().extend(1.0);
            let clip = self.projection * eye;
            let (side, near) = (clip.w + clip.w.abs() * (scale - 1.0), near - near.abs() * (scale - 1.0));
            [side - clip.x, side + clip.x, side - clip.y, side + clip.y, -eye.z - near, far * scale + eye.z]
        });
        (0..6).all(|face| margins.iter().any(|corner| corner[face] >= 0.0))
    }

    /// A box near the volume's faces, at any of its depths.
    fn random_box(&self, random: &mut Random, reach: f32) -> Aabb {
        let (near, far) = self.faces;
        let depth = random.pick(&[near, far, far, far.sqrt() * near.abs().sqrt()])
            * f64::from(random.range(0.5, 1.5));
        let depth = depth.clamp(-f64::from(reach), reach.into());
        let w = (self.projection * DVec3::new(0.0, 0.0, -depth).extend(1.0)).w;
        let half = DVec2::new(w / self.projection.x_axis.x, w / self.projection.y_axis.y);
        let eye = (random.point(1.5).truncate().as_dvec2() * half).extend(-depth);
        let center = self.view.inverse().transform_point3(eye).as_vec3();
        let extent = random.between(0.01, 0.3) * half.y as f32;
        Aabb::new(center - extent, center + extent)
    }
}

#[test]
fn culling_agrees_with_f64() {
    let (mut random, mut verdicts) = (Random(90), [0; 2]);
    for _ in 0..2000 {
        let scene = Scene::new(&mut random);
        let volumes = Volumes::new(&scene);
        // Past this, the f32 angles of a parallel view no longer say where its sides are.
        let reach = if scene.camera.eye().is_some() { f32::MAX } else { scene.size * 1e4 };
        for _ in 0..10 {
            let bounds = scene.random_box(&mut random, reach);
            let expected = scene.sees(&bounds, 0.98);
            // Likewise a box at the near face, which f32 cannot place that close to the eye.
            let placeable =
                bounds.size().min_element() > bounds.max.abs().max_element().max(scene.size) * 1e-4;
            if expected == scene.sees(&bounds, 1.02) && (placeable || scene.camera.eye().is_none()) {
                assert_eq!(scene.camera.may_see(&bounds), expected, "{bounds:?} {:?}", scene.camera);
                assert_eq!(volumes.may_see(&bounds, &scene.view.as_mat4()), expected, "{bounds:?}");
                verdicts[usize::from(expected)] += 1;
            }
        }
    }
    assert!(verdicts.iter().all(|&count| count > 4000), "{verdicts:?}");
}

enum Volumes {
    Box(ViewVolume),
    Pyramid(Frustum),
}

impl Volumes {
    fn new(scene: &Scene) -> Self {
        let (near, far, aspect) = (scene.faces.0 as f32, scene.faces.1 as f32, PIXELS.x / PIXELS.y);
        match scene.camera.field_of_view() {
            0.0 => Self::Box(ViewVolume::centered(Vec2::new(aspect, 1.0) * scene.size, near, far).unwrap()),
            fov => Self::Pyramid(Frustum::perspective(fov, aspect, near, far).unwrap()),
        }
    }

    fn may_see(&self, bounds: &Aabb, to_eye: &Mat4) -> bool {
        match self {
            Self::Box(volume) => volume.may_see(bounds, to_eye),
            Self::Pyramid(frustum) => frustum.may_see(bounds, to_eye),
        }
    }
}

#[test]
fn every_kind_of_hit_is_drawn_within_a_twentieth_of_a_pixel_of_its_ray() {
    let mut random = Random(91);
    for _ in 0..5000 {
        let scene @ Scene { camera, size, .. } = &Scene::new(&mut random);
        let (target, pixel) = (camera.target(), random.between(0.3, 0.7).truncate() * PIXELS);
        let ray = camera.ray(pixel).unwrap();
        let slab = Aabb::new(target - size * 8.0, (target + size * 8.0).with_y(target.y));
        let triangle =
            [Vec3::X, Vec3::Z, Vec3::new(-1.0, 0.0, -1.0)].map(|corner| target + corner * size * 20.0);
        let hits = [ray.hit_plane(target, Vec3::Y), ray.hit_box(&slab), ray.hit_triangle(triangle)];
        let points = hits.map(|hit| hit.map(|hit| hit.point));
        for point in points.into_iter().chain([camera.pick_plane(pixel, target, Vec3::Y)]).map(Option::unwrap)
        {
            assert!(scene.pixel(point).distance(pixel) < 0.05, "{pixel} {camera:?}");
            assert!((point.y - target.y).abs() < size * 1e-5);
        }
        let cell = ray.walk_grid(&slab, [64, 1, 64]).unwrap().next().unwrap().cell;
        let expected = (points[0].unwrap() - slab.min) / slab.size() * 64.0 - 0.5;
        assert!((cell[0] as f32 - expected.x).abs() < 0.501 && (cell[2] as f32 - expected.z).abs() < 0.501);
    }
}

#[test]
fn an_infinite_far_face_culls_nothing_for_its_distance() {
    let mut camera =
        Camera::perspective(Viewport::from_size(8.0, 6.0).unwrap(), ClipConvention::OPENGL, 1.0).unwrap();
    camera.set_clip_distances(0.01, f32::INFINITY).unwrap();
    let sees = |point: Vec3| camera.may_see(&Aabb::new(point, point));
    assert_eq!([Vec3::NEG_Z, Vec3::Z, Vec3::X - Vec3::Z].map(|way| sees(way * 1e30)), [true, false, false]);
}
