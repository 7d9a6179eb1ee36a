//! What a point on the screen means: the ghost, a spot, or whatever is drawn there.

use projmath::glam::{Vec2, Vec3};
use rules::{Board, Cell};

use super::spots::{Spot, Spots};
use crate::input::Device;
use crate::renderer::Model;
use crate::scene::Diorama;
use crate::widgets::Ui;

/// How far a finger may stray from what it means, in points.
const FINGER: f32 = 11.0;

/// The ghost, as something to take hold of.
#[derive(Clone, Copy)]
pub struct Body<'a> {
    pub model: &'a Model,
    /// Points up the middle of the first level of each of its cells. Spots behind the rest stay on offer.
    pub grips: &'a [Vec3],
}

/// What is aimed at.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub board: &'a Board,
    pub diorama: &'a Diorama,
    pub spots: &'a Spots,
    pub ghost: Option<Body<'a>>,
}

impl Target<'_> {
    /// Where the ghost's grips are, in points.
    pub fn grips(&self, ui: &Ui) -> impl Iterator<Item = Vec2> {
        let (camera, scale) = (self.diorama.rig.camera(), ui.paint.scale());
        let grips = self.ghost.iter().flat_map(|ghost| ghost.grips);
        grips.filter_map(move |&grip| Some(camera?.project(grip).truncate() / scale))
    }

    fn distance_to_ghost(&self, ui: &Ui, point: Vec2) -> f32 {
        self.grips(ui).map(|grip| grip.distance(point)).fold(f32::INFINITY, f32::min)
    }

    /// Whether `spot` can be tapped. A finger on the ghost means the ghost, so those behind it cannot.
    pub fn offers(&self, ui: &Ui, spot: &Spot) -> bool {
        ui.device != Device::Touch || self.distance_to_ghost(ui, spot.at) > (0.45 * self.spots.unit).max(20.5)
    }

    /// The nearest spot that `usable` allows, and how far off it is.
    fn nearest(&self, point: Vec2, usable: impl Fn(&Spot) -> bool) -> Option<(Cell, f32)> {
        let spots = self.spots.shown.iter().filter(|spot| usable(spot));
        spots.map(|spot| (spot.cell, spot.at.distance(point))).min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// Whether a finger at `point` is on the ghost, and not on a spot beside it.
    pub fn is_on_ghost(&self, ui: &Ui, point: Vec2) -> bool {
        let distance = self.distance_to_ghost(ui, point);
        let spot = self.nearest(point, |spot| self.offers(ui, spot));
        let ray = self.diorama.rig.camera().and_then(|camera| camera.ray(point * ui.paint.scale()).ok());
        let hit = || self.ghost.zip(ray).is_some_and(|(ghost, ray)| ghost.model.hit(&ray).is_some());
        spot.is_none_or(|(_, to_spot)| to_spot > distance.min(FINGER)) && (distance < 1.5 * FINGER || hit())
    }

    /// The cell that `point` asks for. A near miss gets the nearest spot.
    pub fn cell_at(&self, ui: &Ui, point: Vec2) -> Option<Cell> {
        if !ui.paint.screen().contains(point) || ui.covers(point) {
            return None;
        }
        let (drawn, unit) = (self.diorama.pick(point * ui.paint.scale()), self.spots.unit);
        let slack = if ui.device == Device::Touch { FINGER } else { 0.0 };
        let reach = match drawn {
            Some(cell) if self.spots.fits(cell) => self.spots.gap / 2.0,
            // A built piece can still be pointed at, to see what it earns.
            Some(cell) if self.board.kind_at(cell).is_some() => 0.62 * self.spots.gap,
            _ => 0.72 * unit + slack,
        };
        self.nearest(point, |_| true)
            .filter(|&(_, distance)| distance <= reach)
            .map(|(cell, _)| cell)
            .or(drawn)
    }

    /// Where a ghost that is carried to `point` goes: it never leaves the cells that it fits.
    pub fn cell_carried_to(&self, ui: &Ui, point: Vec2) -> Option<Cell> {
        self.nearest(point, |_| true).map(|(cell, _)| cell).or_else(|| self.cell_at(ui, point))
    }
}
