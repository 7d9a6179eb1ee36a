//! Gets whatever hides the aim out of the way: buildings turn to glass, and land gets a hole.

use projmath::glam::{Vec3, Vec3Swizzles};
use rules::{Board, Cell};

use super::Diorama;
use super::screening::{is_behind_land, screens};
use crate::models::cell_center;
use crate::renderer::{Cutaway, Item, Model, Scene, Style};

/// Of each face. A building is several faces deep.
const GLASS_OPACITY: f32 = 0.12;

#[derive(Default)]
pub struct Clearing {
    cutaway: Option<Cutaway>,
    /// The buildings in the way, and the cells and revision of the board that the model was made from.
    glass: Option<(Vec<Cell>, u64, Model)>,
}

impl Clearing {
    /// Clears the view to something on `cells`, which may be none. `revision` counts changes to the board.
    pub fn update(
        &mut self,
        diorama: &Diorama,
        (board, revision): (&Board, u64),
        cells: &[Cell],
        flat: bool,
    ) {
        let Some((&first, camera)) = cells.first().zip(diorama.rig.camera()) else {
            return *self = Self::default();
        };
        let (forward, feet) =
            (camera.forward(), cells.iter().map(|&cell| cell_center(cell, board.top(first))));
        // A neighbour of its own height hides only a corner of a home, and may stay.
        let waist = Vec3::Y * if flat { 0.1 } else { 0.38 };
        let probes =
            feet.clone().flat_map(|foot| [-0.14, 0.14].map(|aside| foot + waist + camera.right() * aside));
        let mut hiding = Vec::new();
        for cell in probes.flat_map(|probe| screens(probe, forward, |cell| board.top(cell))) {
            if board.top(cell) > board.ground(cell) && !cells.contains(&cell) && !hiding.contains(&cell) {
                hiding.push(cell);
            }
        }
        hiding.truncate(Cutaway::MOST_COLUMNS);

        let (count, sunk) = (
            cells.len() as f32,
            feet.clone().any(|foot| is_behind_land(board, foot + Vec3::Y * 0.1, forward)),
        );
        self.cutaway = (sunk || !hiding.is_empty()).then(|| Cutaway {
            center: feet.sum::<Vec3>() / count + Vec3::Y * 0.22,
            radius: if sunk { 0.6 + 0.25 * count } else { 0.0 },
            columns: hiding.iter().map(|&cell| cell_center(cell, 0).xz()).collect(),
        });
        self.glass.take_if(|(cells, made_at, _)| *cells != hiding || *made_at != revision);
        if self.glass.is_none() && !hiding.is_empty() {
            self.glass = Some((hiding.clone(), revision, diorama.town.part(&hiding)));
        }
    }

    /// Call it once all that should show through the glass is in the scene.
    pub fn apply(&self, scene: &mut Scene) {
        scene.cutaway.clone_from(&self.cutaway);
        let glass = self
            .glass
            .iter()
            .map(|(_, _, model)| Item { opacity: GLASS_OPACITY, ..Item::new(model, Style::Ghost) });
        scene.items.extend(glass);
    }
}
