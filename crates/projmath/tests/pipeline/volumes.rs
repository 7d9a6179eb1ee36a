use crate::common::{Random, assert_near};
use projmath::glam::{Mat4, Vec2, Vec3};
use projmath::{Aabb, ClipConvention, Frustum, ViewVolume};

const GL: ClipConvention = ClipConvention::OPENGL;

/// Off centre, and flipped on each axis half the time.
fn random_faces(random: &mut Random, least_depth: f32) -> [f32; 6] {
    let pairs = [-4.0, -4.0, least_depth].map(|least| {
        let low = random.range(least, least + 3.0);
        let high = low + random.range(2.0, 8.0);
        random.pick(&[[low, high], [high, low]])
    });
    pairs.as_flattened().try_into().unwrap()
}

/// The two types share their method names but no trait.
macro_rules! volume_tests {
    ($module:ident, $volume:ident, $least_depth:expr) => {
        mod $module {
            use super::*;

            fn for_random_volumes(mut test: impl FnMut($volume, &mut Random)) {
                let mut random = Random(20);
                for _ in 0..300 {
                    let [l, r, b, t, n, f] = random_faces(&mut random, $least_depth);
                    test($volume::new(l, r, b, t, n, f).unwrap(), &mut random);
                }
            }

            #[test]
            fn corners_go_to_the_clip_volumes_and_back() {
                for_random_volumes(|volume, _| {
                    for (clip, [top, near, far]) in crate::CONVENTIONS {
                        let cube = Aabb::new(Vec3::new(-1.0, -top, near), Vec3::new(1.0, top, far));
                        for (eye, ndc) in volume.corners().into_iter().zip(cube.corners()) {
                            assert_near(volume.matrix(clip).project_point3(eye), ndc, 1e-5);
                            assert_near(volume.inverse_matrix(clip).project_point3(ndc), eye, 1e-4);
                        }
                        assert!(
                            (volume.inverse_matrix(clip) * volume.matrix(clip))
                                .abs_diff_eq(Mat4::IDENTITY, 1e-5)
                        );
                    }
                });
            }

            #[test]
            fn containment_and_rays_agree_with_the_matrix() {
                for_random_volumes(|volume, random| {
                    for ndc in (0..20).map(|_| random.point(1.2)) {
                        let point = volume.inverse_matrix(GL).project_point3(ndc);
                        assert_eq!(volume.contains(point), ndc.abs().max_element() <= 1.0);
                        let ray = volume.ray(ndc.truncate()).unwrap();
                        assert_near(volume.matrix(GL).project_point3(ray.origin()), ndc.with_z(-1.0), 1e-4);
                        let further = volume.matrix(GL).project_point3(ray.at(0.5));
                        assert_near(further.with_z(0.0), ndc.with_z(0.0), 1e-4);
                        assert!(further.z > -1.0);
                    }
                });
            }

            #[test]
            fn a_box_is_culled_when_all_its_corners_are_past_one_face() {
                let mut seen = [0; 2];
                for_random_volumes(|volume, random| {
                    for _ in 0..20 {
                        let (min, to_eye) = (random.point(4.0), random.affine());
                        let bounds = Aabb::new(min, min + random.between(0.1, 5.0));
                        let clip =
                            bounds.corners().map(|corner| volume.matrix(GL) * to_eye * corner.extend(1.0));
                        let past =
                            |axis: usize, side: f32| clip.iter().all(|corner| corner[axis] * side > corner.w);
                        let visible = !(0..3).any(|axis| past(axis, 1.0) || past(axis, -1.0));
                        assert_eq!(volume.may_see(&bounds, &to_eye), visible);
                        seen[usize::from(visible)] += 1;
                    }
                });
                assert!(seen[0] > 100 && seen[1] > 100, "{seen:?}");
            }

            #[test]
            fn tiles_magnify_their_part_and_share_their_faces() {
                for_random_volumes(|volume, _| {
                    let tile = |column, row| volume.tile([column, row], [3, 2]).unwrap();
                    assert_eq!((tile(0, 0).left(), tile(0, 0).top()), (volume.left(), volume.top()));
                    assert_eq!((tile(2, 1).right(), tile(2, 1).bottom()), (volume.right(), volume.bottom()));
                    assert_eq!(
                        (tile(1, 0).right(), tile(1, 0).bottom()),
                        (tile(2, 1).left(), tile(2, 1).top())
                    );
                    let point = volume.inverse_matrix(GL).project_point3(Vec3::new(2.0 / 3.0, 0.5, 0.25));
                    assert_near(tile(2, 0).matrix(GL).project_point3(point), Vec3::Z * 0.25, 1e-4);
                    assert_eq!(
                        volume.sub_volume(Vec2::new(0.5, 0.0), Vec2::ONE),
                        volume.tile([1, 0], [2, 1])
                    );
                    assert!(volume.tile([3, 0], [3, 2]).is_err() && volume.tile([0, 0], [0, 0]).is_err());
                });
            }
        }
    };
}
volume_tests!(orthographic, ViewVolume, -4.0);
volume_tests!(perspective, Frustum, 1.5);

#[test]
fn the_orthographic_matrix_is_a_scale_of_a_translation() {
    let volume = ViewVolume::new(5.0, 1.0, 2.0, 10.0, -3.0, 13.0).unwrap();
    assert_eq!([volume.width(), volume.height(), volume.depth()], [4.0, 8.0, 16.0]);
    assert_eq!(volume.translation(), Mat4::from_translation(Vec3::new(-3.0, -6.0, 5.0)));
    assert_eq!(volume.scale(), Mat4::from_scale(Vec3::new(-0.5, 0.25, -0.125)));
    assert_eq!(volume.scale() * volume.translation(), volume.matrix(GL));
}

#[test]
fn a_centred_volume_prints_no_negative_zero() {
    let volume = ViewVolume::new(1.0, -1.0, -2.0, 2.0, -3.0, 3.0).unwrap();
    let pyramid = Frustum::new(1.0, -1.0, -2.0, 2.0, 1.0, 3.0).unwrap();
    for matrix in [volume.matrix(GL), volume.translation(), volume.scale(), pyramid.matrix(GL)] {
        assert!(
            !matrix.as_ref().iter().any(|element| *element == 0.0 && element.is_sign_negative()),
            "{matrix}"
        );
    }
}

#[test]
fn a_transformed_box_is_the_box_of_its_transformed_corners() {
    let mut random = Random(21);
    for _ in 0..300 {
        let (bounds, matrix) =
            (Aabb::from_points([random.point(5.0), random.point(5.0)]).unwrap(), random.affine());
        let expected =
            Aabb::from_points(bounds.corners().map(|corner| matrix.transform_point3(corner))).unwrap();
        assert_near(bounds.transformed(&matrix).min, expected.min, 1e-5);
        assert_near(bounds.transformed(&matrix).max, expected.max, 1e-5);
    }
    assert_eq!(Aabb::from_points([]), None);
}

#[test]
fn the_edges_join_every_pair_of_neighbouring_corners() {
    let corners = Aabb::new(Vec3::ZERO, Vec3::ONE).corners();
    for (a, b) in (0..8).flat_map(|a| (a + 1..8).map(move |b| (a, b))) {
        assert_eq!(Aabb::EDGES.contains(&[a, b]), corners[a].distance(corners[b]) == 1.0);
    }
}
