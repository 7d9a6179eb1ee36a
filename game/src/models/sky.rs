//! What moves over the island.

use std::rc::Rc;

use projmath::glam::{Mat4, Vec3, vec3};

use super::{Kit, Paint};
use crate::basics::Color;
use crate::renderer::{Geometry, Model};

const FEATHERS: Paint = Paint::plain(0xfffbf2);

/// A few gulls on their way round the origin, anticlockwise from above.
pub fn gulls() -> Model {
    let mut kit = Kit::default();
    for (angle, radius, height) in
        [(0.0, 8.6, 1.6), (0.08, 9.1, 1.8), (0.14, 8.4, 1.5), (2.7, 8.2, 2.2), (2.8, 8.6, 2.0)]
    {
        kit.within(Mat4::from_rotation_y(angle) * Mat4::from_translation(vec3(0.0, height, radius)), |kit| {
            kit.ball([0.0; 3], [0.064, 0.022, 0.022], FEATHERS);
            for side in [-1.0, 1.0] {
                let (lead, trail) = (vec3(0.04, 0.06, 0.1 * side), vec3(-0.015, 0.05, 0.1 * side));
                kit.face(&[Vec3::X * 0.03, lead, trail, Vec3::X * -0.03], FEATHERS);
                kit.face(&[lead, vec3(-0.04, 0.025, 0.23 * side), trail], FEATHERS.shaded(0.9));
            }
        });
    }
    Rc::new(Geometry::new(&kit.finish()))
}

/// A lighthouse's two beams, along the y axis turned onto x, fading as they go.
pub fn beam() -> Model {
    const LENGTH: f32 = 4.5;
    let mut kit = Kit::default();
    for turn in [1.0, -1.0] {
        kit.within(Mat4::from_rotation_z(turn * std::f32::consts::FRAC_PI_2), |kit| {
            // Nested cones make the beam soft at its edges.
            for spread in [0.2, 0.35, 0.5] {
                let profile = [0.05, 0.2, 0.5, 1.0].map(|along| [0.08 + spread * along, LENGTH * along]);
                kit.turned([0.0; 3], &profile, Paint(Color::hex(0xffe6a6)));
            }
        });
    }
    let mut mesh = kit.finish();
    let _ = mesh.paint(|vertex| vertex.color.with_w(0.2 * (1.0 - vertex.position.x.abs() / LENGTH).powi(2)));
    Rc::new(Geometry::new(&mesh))
}
