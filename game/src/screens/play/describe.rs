//! The play screen's part of the probe.

use projmath::glam::{Vec2, Vec3, vec3};
use rules::Cell;
use serde_json::{Value, json};

use super::situation::Situation;
use crate::models::cell_center;
use crate::widgets::Ui;

/// Larger boards list no cells, as picking every one would be slow.
const MOST_CELLS: i32 = 16 * 16;

/// A whole pixel that picks `cell`, and is not under the interface.
fn pixel_showing(ui: &Ui, now: Situation, cell: Cell) -> Option<Vec2> {
    let (camera, top) = (now.diorama.rig.camera()?, cell_center(cell, now.game.board().top(cell)));
    let offsets =
        [Vec3::ZERO, vec3(0.3, 0.0, 0.3), vec3(-0.3, 0.0, 0.3), vec3(0.3, 0.0, -0.3), vec3(-0.3, 0.0, -0.3)];
    offsets.into_iter().map(|offset| camera.project(top + offset).truncate().round()).find(|&pixel| {
        let point = pixel / ui.paint.scale();
        let picks = |nudge: Vec2| now.diorama.pick(pixel + nudge * ui.paint.scale()) == Some(cell);
        ui.paint.screen().contains(point)
            && !ui.covers(point)
            && [Vec2::ZERO, Vec2::ONE, Vec2::NEG_ONE].into_iter().all(picks)
    })
}

pub fn describe(ui: &Ui, now: Situation) -> Value {
    let (game, rig) = (now.game, &now.diorama.rig);
    let board = game.board();
    let listed = board.cells().filter(|_| board.width() * board.depth() <= MOST_CELLS && !ui.is_moving());
    let cells = listed.map(|cell| {
        let pixel = pixel_showing(ui, now, cell).map(|pixel| pixel.to_array());
        let top = cell_center(cell, board.top(cell)).y;
        json!({"x": cell.x, "z": cell.z, "ground": board.ground(cell), "top": top, "pixel": pixel})
    });
    json!({
        "title": now.session.saved.title(),
        "score": game.score(),
        "turn": game.turn(),
        "finished": game.is_finished(),
        "hand": game.hand().map(|kind| kind.map(|kind| kind.name())),
        "tool": now.tool.map(|tool| format!("{tool:?}")),
        "piece_turn": now.aim.quarters % 4,
        "aim": now.aim.cell.map(|cell| [cell.x, cell.z]),
        "preview": now.outlook.change().map(|change| change.delta),
        "medals": now.session.medals.map(|medals| [medals.bronze, medals.silver, medals.gold]),
        "vantage": format!("{:?}", rig.vantage),
        "quarters": rig.quarters,
        "zoom": rig.zoom(),
        "view_projection": rig.camera().map(|camera| camera.view_projection_matrix().to_cols_array()),
        "cells": cells.collect::<Vec<_>>(),
    })
}
