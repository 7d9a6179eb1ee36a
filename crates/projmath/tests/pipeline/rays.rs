use crate::common::{Random, assert_near};
use projmath::glam::{Mat4, Vec3};
use projmath::{Aabb, Ray};

const UNIT: Aabb = Aabb::new(Vec3::ZERO, Vec3::ONE);

fn ray(origin: [f32; 3], direction: Vec3) -> Ray {
    Ray::new(origin.into(), direction).unwrap()
}

fn toward(origin: Vec3, target: Vec3) -> Ray {
    Ray::new(origin, target - origin).unwrap()
}

#[test]
fn a_plane_is_hit_from_either_side_but_not_behind_or_in_parallel() {
    let hit = |origin, direction| ray(origin, direction).hit_plane(Vec3::Y, Vec3::Y * 7.0);
    for (y, direction) in [(4.0, Vec3::NEG_Y), (-2.0, Vec3::Y)] {
        let hit = hit([5.0, y, 0.0], direction).unwrap();
        assert_eq!((hit.distance, hit.point, hit.normal), (3.0, Vec3::new(5.0, 1.0, 0.0), Vec3::Y));
    }
    assert_eq!(
        [hit([0.0, 4.0, 0.0], Vec3::Y), hit([0.0; 3], Vec3::X), hit([0.0, 1.0, 0.0], Vec3::X)],
        [None; 3]
    );
}

#[test]
fn a_box_is_hit_where_the_nearest_of_its_triangles_is() {
    const FACES: [[usize; 4]; 6] =
        [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]];
    let (mut random, mut hits) = (Random(50), 0);
    for _ in 0..3000 {
        let bounds = Aabb::new(random.between(-2.0, -0.5), random.between(0.5, 2.0));
        let ray = toward(random.point(1.0).normalize() * 5.0, random.point(4.0));
        let triangles = FACES.into_iter().flat_map(|[a, b, c, d]| [[a, b, c], [a, c, d]]);
        let expected = triangles
            .filter_map(|triangle| ray.hit_triangle(triangle.map(|corner| bounds.corners()[corner])))
            .min_by(|a, b| a.distance.total_cmp(&b.distance));
        assert_eq!(ray.hit_box(&bounds).is_some(), expected.is_some());
        if let (Some(actual), Some(expected)) = (ray.hit_box(&bounds), expected) {
            assert_near(actual.point, expected.point, 1e-4);
            assert_eq!(actual.normal, expected.normal);
            hits += 1;
        }
    }
    assert!((300..2700).contains(&hits), "{hits}");
}

#[test]
fn a_box_can_be_grazed_or_started_in() {
    let hit = |origin| ray(origin, Vec3::X).hit_box(&UNIT).map(|hit| (hit.distance, hit.normal));
    assert_eq!(hit([-2.0, 1.0, 0.0]), Some((2.0, Vec3::NEG_X)));
    assert_eq!(hit([0.0, 0.5, 0.5]), Some((0.0, Vec3::NEG_X)));
    assert_eq!(hit([0.5; 3]), Some((0.0, Vec3::ZERO)));
    assert_eq!([hit([-2.0, 1.01, 0.0]), hit([1.5, 0.5, 0.5])], [None; 2]);
}

#[test]
fn no_ray_slips_between_the_triangles_of_a_fan() {
    let mut random = Random(51);
    for _ in 0..3000 {
        let place = random.affine();
        let [hub, a, b, c] = [Vec3::ZERO, Vec3::X, Vec3::new(-1.0, 1.0, 0.0), Vec3::new(-1.0, -1.0, 0.0)]
            .map(|corner| place.transform_point3(corner));
        let along = random.range(0.0, 0.9);
        let on_edge = hub.lerp(a, random.pick(&[0.0, along]));
        let ray = toward(place.transform_point3(random.point(3.0).with_z(4.0)), on_edge);
        let hit = [[hub, a, b], [hub, b, c], [hub, c, a]]
            .into_iter()
            .find_map(|triangle| ray.hit_triangle(triangle));
        assert_near(hit.unwrap().point, on_edge, 1e-4);
    }
    assert_eq!(ray([0.0, 0.0, 1.0], Vec3::NEG_Z).hit_triangle([Vec3::NEG_X, Vec3::ZERO, Vec3::X]), None);
}

#[test]
fn a_grid_walk_meets_the_cells_that_testing_every_box_finds() {
    let (mut random, mut steps) = (Random(52), 0);
    let (bounds, counts) = (Aabb::new(Vec3::new(-2.0, -1.0, -3.0), Vec3::new(3.0, 0.5, 5.0)), [5, 3, 4]);
    let size = Vec3::new(1.0, 0.5, 2.0);
    for _ in 0..2000 {
        let mask = random.pick(&[Vec3::ONE, Vec3::ONE, Vec3::X, Vec3::new(1.0, 0.0, 1.0)]);
        let origin = random.point(4.0);
        let ray = Ray::new(origin, (random.point(2.0) - origin) * mask).unwrap();
        let mut expected: Vec<_> = (0..60_u32)
            .filter_map(|i| {
                let cell = [i % 5, i / 5 % 3, i / 15];
                let min = bounds.min + Vec3::from(cell.map(|index| index as f32)) * size;
                ray.hit_box(&Aabb::new(min, min + size)).map(|hit| (cell, hit))
            })
            .collect();
        expected.sort_by(|a, b| a.1.distance.total_cmp(&b.1.distance));
        let walk: Vec<_> = ray.walk_grid(&bounds, counts).unwrap().collect();
        assert_eq!(walk.len(), expected.len());
        for (step, (cell, hit)) in walk.iter().zip(expected) {
            assert_eq!((step.cell, step.normal), (cell, hit.normal));
            assert!((step.enter - hit.distance).abs() < 1e-4);
        }
        assert!(walk.windows(2).all(|pair| pair[0].exit == pair[1].enter));
        steps += walk.len();
    }
    assert!(steps > 4000, "{steps}");
}

#[test]
fn a_walk_through_corners_goes_face_to_face_and_misses_no_cell() {
    let grid = Aabb::new(Vec3::ZERO, Vec3::splat(3.0));
    let walk: Vec<_> = ray([4.0; 3], Vec3::NEG_ONE).walk_grid(&grid, [3; 3]).unwrap().collect();
    let crossed: Vec<_> =
        walk.iter().filter(|step| step.exit - step.enter > 1e-3).map(|step| step.cell).collect();
    assert_eq!((walk.len(), crossed), (7, vec![[2; 3], [1; 3], [0; 3]]));
}

#[test]
fn an_empty_grid_is_refused() {
    let ray = ray([0.0; 3], Vec3::X);
    assert!(ray.walk_grid(&UNIT, [1, 0, 1]).is_err());
    assert!(ray.walk_grid(&Aabb::new(Vec3::ZERO, Vec3::X), [1; 3]).is_err());
}

#[test]
fn a_transformed_ray_passes_through_the_transformed_points() {
    let matrix = Mat4::from_translation(Vec3::Y) * Mat4::from_scale(Vec3::new(3.0, 4.0, 1.0));
    let moved = toward(Vec3::X, Vec3::new(2.0, 1.0, 0.0)).transformed(&matrix).unwrap();
    assert_near(moved.at(5.0), Vec3::new(6.0, 5.0, 0.0), 1e-6);
}
