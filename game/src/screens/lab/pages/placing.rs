//! The pages that place the object and the eye in the world.

use projmath::glam::{Mat4, Vec3};

use super::Dial;
use crate::basics::Rect;
use crate::screens::lab::Lab;
use crate::screens::lab::palette::{AXES_INK, AXIS_NAMES};
use crate::screens::lab::setup::{Pose, VIEW_NAMES, VIEWS};
use crate::screens::lab::views::{Cells, Tool, paint_matrix};
use crate::widgets::Ui;
use crate::widgets::theme::{self, TOUCH};

fn vector_dials(ui: &mut Ui, area: &mut Rect, vector: &mut Vec3, reach: f32) {
    for axis in 0..3 {
        Dial(AXIS_NAMES[axis], AXES_INK[axis], -reach..=reach, 0.1).show(ui, area, &mut vector[axis]);
    }
}

fn matrix(ui: &mut Ui, area: &mut Rect, name: &str, matrix: Mat4) {
    ui.paint.text(area.cut_top(28.0), name, theme::LABEL.sized(13.5));
    paint_matrix(&mut ui.paint, area.row(84.0, 2.0), Cells::Numbers(matrix), false);
}

impl Lab {
    pub(super) fn object_page(&mut self, ui: &mut Ui, area: &mut Rect) {
        let row = area.row(TOUCH, 6.0);
        if let Some(index) = ui.choice("tool", row, &["Move", "Turn", "Scale"], Some(self.tool as usize)) {
            self.tool = [Tool::Move, Tool::Turn, Tool::Scale][index];
        }
        let bench = &mut self.bench;
        let pose = &mut bench.setup.pose;
        match self.tool {
            Tool::Move => vector_dials(ui, area, &mut pose.position, Pose::REACH),
            Tool::Turn => {
                let mut turn = if bench.spinning { pose.turn.round() } else { pose.turn };
                if Dial("turn", AXES_INK[1], -180.0..=180.0, 1.0).show(ui, area, &mut turn) {
                    (pose.turn, bench.spinning) = (turn, false);
                }
                Dial("tilt", AXES_INK[0], -180.0..=180.0, 1.0).show(ui, area, &mut pose.tilt);
            }
            Tool::Scale => drop(Dial("size", theme::SEA, Pose::SIZES, 0.1).show(ui, area, &mut pose.size)),
        }
        if ui.switch("spin", area.row(TOUCH, 0.0), "Keep it spinning", &mut bench.spinning) {
            pose.turn = pose.turn.round();
        }
        let mut perspective = bench.setup.perspective;
        if ui.switch("perspective", area.cut_top(TOUCH), "Perspective", &mut perspective) {
            bench.setup.set_perspective(perspective);
        }
        matrix(ui, area, "The model matrix", bench.pipeline.model);
    }

    pub(super) fn eye_page(&mut self, ui: &mut Ui, area: &mut Rect) {
        let setup = &mut self.bench.setup;
        let looks = VIEWS.map(|view| setup.look_from(view));
        let is_current =
            |look: &[Vec3; 3]| look[0].abs_diff_eq(setup.look[0], 0.01) && look[2] == setup.look[2];
        if let Some(index) =
            ui.choice("view", area.row(TOUCH, 4.0), &VIEW_NAMES, looks.iter().position(is_current))
        {
            setup.look = looks[index];
        }
        ui.switch("sheet", area.row(TOUCH, 8.0), "All four, as a drafting sheet", &mut self.shows_sheet);
        let chosen = ui.choice("look", area.row(TOUCH, 6.0), &["Eye", "Target", "Up"], Some(self.look_part));
        self.look_part = chosen.unwrap_or(self.look_part);
        vector_dials(ui, area, &mut setup.look[self.look_part], [8.0, Pose::REACH, 1.0][self.look_part]);
        matrix(ui, area, "The view matrix", self.bench.pipeline.view);
    }
}
