//! A piece's own model, framed for a card.

use std::cell::LazyCell;
use std::f32::consts::FRAC_PI_2;

use projmath::glam::{Vec2, Vec3, vec3};
use projmath::{Error, OrthoCamera, StandardView, Viewport};
use rules::Kind;

use crate::basics::Rect;
use crate::models;
use crate::renderer::{Item, Model, Scene, Style};
use crate::widgets::Painter;

/// A piece's model, and the points of it that reach farthest in each direction.
struct Sample {
    model: Model,
    outline: Vec<Vec3>,
}

thread_local! {
    static SAMPLES: LazyCell<[Sample; 10]> = LazyCell::new(|| Kind::ALL.map(Sample::of));
}

impl Sample {
    fn of(kind: Kind) -> Self {
        let model = models::sample(kind);
        let around = (0..16_u8).map(|step| Vec2::from_angle(f32::from(step) * FRAC_PI_2 / 4.0));
        // These slopes lead to the bottom, the sides and the top of a dimetric picture.
        let directions = around.flat_map(|way| [-1.73, 0.0, 1.73].map(|rise| vec3(way.x, rise, way.y)));
        let farthest = |way: Vec3| model.positions().max_by(|a, b| a.dot(way).total_cmp(&b.dot(way)));
        Self { outline: directions.filter_map(farthest).collect(), model }
    }
}

/// Shows `kind` in `rect`, turned by `quarters`, once the painter flushes its scenes.
pub fn portrait(paint: &mut Painter, rect: Rect, kind: Kind, quarters: f32) {
    SAMPLES.with(|samples| {
        let Sample { model, outline } = &samples[kind as usize];
        if let Ok(camera) = camera(outline, paint.pixels(rect), quarters) {
            let items = vec![Item::new(model, Style::Town)];
            paint.scene_later(rect, Scene::new(camera.view_matrix(), camera.projection_matrix(), items));
        }
    });
}

fn camera(outline: &[Vec3], pixels: Rect, quarters: f32) -> Result<OrthoCamera, Error> {
    let mut camera = OrthoCamera::new(Viewport::from_size(pixels.w, pixels.h)?);
    camera.set_standard_view(StandardView::Dimetric)?;
    camera.orbit(quarters * FRAC_PI_2, 0.0)?;
    camera.fit_points(outline.iter().copied())?;
    camera.set_depth_range(-6.0, 6.0)?;
    camera.set_view_size(camera.view_size() * 1.08)?;
    Ok(camera)
}
