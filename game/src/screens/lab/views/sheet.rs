//! The model's four standard views at one scale, laid out as in third-angle projection.

use projmath::glam::vec2;
use projmath::{Error, OrthoCamera};

use super::orbit::viewport;
use super::{CAPTION_STYLE, dashed};
use crate::basics::Rect;
use crate::renderer::Scene;
use crate::screens::lab::bench::Bench;
use crate::screens::lab::palette::{CHALK, HAZE, SCREEN};
use crate::screens::lab::setup::{VIEW_NAMES, VIEWS};
use crate::widgets::Painter;

/// Each view's quarter of the sheet: the top over the front, and the side to its right.
const QUARTERS: [usize; 4] = [2, 3, 0, 1];

fn camera(place: Rect, view: usize) -> Result<OrthoCamera, Error> {
    let mut camera = OrthoCamera::new(viewport(place)?);
    camera.set_standard_view(VIEWS[view])?;
    camera.set_view_size(2.2)?;
    camera.set_depth_range(-2.0, 2.0)?;
    Ok(camera)
}

pub fn paint(paint: &mut Painter, sheet: Rect, bench: &Bench) {
    paint.fill(sheet, 10.0, SCREEN.faded(0.45));
    let inside = sheet.inset(6.0);
    paint.outline(inside, 5.0, 1.5, CHALK);
    let middle = inside.center();
    paint.line(vec2(inside.x + 1.0, middle.y), vec2(inside.right() - 1.0, middle.y), 1.0, HAZE);
    paint.line(vec2(middle.x, inside.y + 1.0), vec2(middle.x, inside.bottom() - 1.0), 1.0, HAZE);
    for (view, quarter) in QUARTERS.into_iter().enumerate() {
        let place = inside.tile(quarter, 2, 2, 0.0);
        let Ok(camera) = camera(place, view) else { continue };
        // Centre lines, which run on from one view into its neighbours.
        for reach in [vec2(place.w, 0.0), vec2(0.0, place.h)].into_iter().filter(|_| view < 3) {
            dashed(paint, place.center() - reach / 2.0, place.center() + reach / 2.0, HAZE.faded(0.5));
        }
        paint.scene(
            place,
            Scene::new(
                camera.view_matrix(),
                camera.projection_matrix(),
                vec![bench.subject.item(bench.wireframe)],
            ),
        );
        paint.text(place.inset_xy(10.0, 4.0).cut_top(22.0), VIEW_NAMES[view], CAPTION_STYLE);
    }
}
