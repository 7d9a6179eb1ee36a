//! Labels over the board, each placed clear of those before it and of the interface.

use projmath::OrthoCamera;
use projmath::glam::{Vec2, Vec3, vec2};
use rules::Cell;

use crate::basics::Rect;
use crate::screens::play::situation::Situation;
use crate::widgets::theme::{self, Rimmed};
use crate::widgets::{Painter, TextStyle};

pub struct Label {
    pub text: String,
    pub rect: Rect,
    /// For a spot's score, which is round: the cell that it aims at.
    pub cell: Option<Cell>,
}

pub struct Sheet<'a> {
    pub paint: &'a mut Painter,
    pub camera: &'a OrthoCamera,
    /// Labels stay inside this.
    pub stage: Rect,
    pub labels: Vec<Label>,
    /// What no label may cover.
    pub kept_clear: Vec<Rect>,
}

pub fn signed(points: i32) -> String {
    if points < 0 { format!("−{}", -points) } else { format!("+{points}") }
}

pub fn colors_of(points: i32) -> Rimmed {
    match points {
        0 => theme::UNCHANGED,
        1.. => theme::GAINED,
        _ => theme::LOST,
    }
}

fn style(size: f32, colors: Rimmed) -> TextStyle {
    theme::LABEL.sized(size).colored(colors.rim)
}

impl Sheet<'_> {
    /// Where a place in the world is drawn, in points.
    pub fn on_screen(&self, place: Vec3) -> Vec2 {
        self.camera.project(place).truncate() / self.paint.scale()
    }

    /// Where the ghost is drawn.
    pub fn grips(&self, now: Situation) -> Vec<Vec2> {
        now.outlook
            .ghost
            .iter()
            .flat_map(|ghost| ghost.body().grips)
            .map(|&grip| self.on_screen(grip))
            .collect()
    }

    /// Points to a unit of the world.
    pub fn unit(&self) -> f32 {
        self.camera.pixels_per_unit().x / self.paint.scale()
    }

    pub fn pill_size(&self, text: &str, size: f32) -> Vec2 {
        let height = (size * 1.5).round();
        vec2((self.paint.text_width(text, style(size, theme::UNCHANGED)) + size * 0.8).max(height), height)
    }

    pub fn is_free(&self, rect: Rect) -> bool {
        let mut taken = self.labels.iter().map(|label| &label.rect).chain(&self.kept_clear);
        rect.kept_within(self.stage) == rect && taken.all(|other| !other.inset(-1.0).overlaps(rect))
    }

    /// The first free place for something of `size`, of those around `centers`.
    pub fn first_free(&self, size: Vec2, centers: impl IntoIterator<Item = Vec2>) -> Option<Rect> {
        // Far off the stage, a label at its edge would point at nothing.
        let near = |rect: &Rect| rect.overlaps(self.stage.inset(-30.0));
        let rects = centers.into_iter().map(|center| Rect::around(center, size)).filter(near);
        rects.map(|rect| rect.kept_within(self.stage.inset(1.0))).find(|&rect| self.is_free(rect))
    }

    /// An empty label. A loss has square corners, so that shape tells it from a gain too.
    pub fn plate(&mut self, rect: Rect, text: &str, colors: Rimmed) {
        let radius = if colors == theme::LOST { 4.0 } else { rect.h };
        self.paint.fill(rect, radius, colors.rim);
        self.paint.fill(rect.inset(1.2), radius - 1.2, colors.core);
        self.labels.push(Label { text: text.to_owned(), rect, cell: None });
    }

    pub fn pill(&mut self, rect: Rect, text: &str, size: f32, colors: Rimmed) {
        self.plate(rect, text, colors);
        self.paint.text_at(rect.center(), text, style(size, colors));
    }

    /// A pill at the first of `centers` that has room. Returns where it went.
    pub fn try_pill(
        &mut self,
        centers: impl IntoIterator<Item = Vec2>,
        text: &str,
        size: f32,
        colors: Rimmed,
    ) -> Option<Rect> {
        let rect = self.first_free(self.pill_size(text, size), centers)?;
        self.pill(rect, text, size, colors);
        Some(rect)
    }

    /// A thin line that ties a label to its place.
    pub fn tether(&mut self, from: Vec2, to: Vec2) {
        self.paint.line(from, to, 3.2, theme::SHADE.faded(0.7));
        self.paint.line(from, to, 1.3, theme::WHITE);
    }
}
