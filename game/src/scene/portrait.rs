//! A piece's own model, framed for a card.

use std::cell::LazyCell;
use std::f32::consts::FRAC_PI_2;

use projmath::glam::Vec3;
use projmath::{Error, OrthoCamera, StandardView, Viewport};
use rules::Kind;

use crate::basics::Rect;
use crate::models;
use crate::renderer::{Item, Model, Scene, Style};
use crate::widgets::Painter;

thread_local! {
    static SAMPLES: LazyCell<[Model; 10]> = LazyCell::new(|| Kind::ALL.map(models::sample));
}

/// Shows `kind` in `rect`, turned by `quarters`, once the painter flushes its scenes.
pub fn portrait(paint: &mut Painter, rect: Rect, kind: Kind, quarters: f32) {
    let model = SAMPLES.with(|samples| samples[kind as usize].clone());
    if let Ok(camera) = camera(&model, paint.pixels(rect), quarters) {
        let scene = Scene::new(
            camera.view_matrix(),
            camera.projection_matrix(),
            vec![Item::new(&model, Style::Town)],
        );
        paint.scene_later(rect, scene);
    }
}

fn camera(model: &Model, pixels: Rect, quarters: f32) -> Result<OrthoCamera, Error> {
    let mut camera = OrthoCamera::new(Viewport::from_size(pixels.w, pixels.h)?);
    camera.set_standard_view(StandardView::Dimetric)?;
    camera.orbit(quarters * FRAC_PI_2, 0.0)?;
    // Every piece narrows towards its top, so the corners of its box up there need not fit.
    let corners = model.bounds.into_iter().flat_map(|bounds| {
        let narrowed = move |corner: Vec3| corner.lerp(bounds.center().with_y(corner.y), 0.7);
        bounds.corners().map(|corner| if corner.y == bounds.max.y { narrowed(corner) } else { corner })
    });
    camera.fit_points(corners)?;
    camera.set_depth_range(-6.0, 6.0)?;
    camera.set_view_size(camera.view_size() * 1.03)?;
    Ok(camera)
}
