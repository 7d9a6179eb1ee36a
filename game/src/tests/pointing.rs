//! Mouse, wheel and fingers on the board.

use projmath::glam::{Vec2, Vec3, vec2};
use rules::{Cell, Command};

use super::player::Player;
use super::scenes::{TOWER, dealt, plain, voyage};
use crate::models::{cell_center, level_y};
use crate::renderer::Style;
use crate::{Button, Event, Key, Phase};

fn a_free_spot(player: &mut Player) -> Vec2 {
    let command = player.game().legal_commands(0)[0];
    player.prepare(command)
}

#[test]
fn a_tall_roof_picks_its_building_at_every_turn() {
    let mut player = Player::with(&plain(true));
    for _ in 0..4 {
        let roof = player.projector()(cell_center(TOWER, 4) + Vec3::Y * 0.2);
        assert_eq!(player.aim_from(roof), Some(TOWER));
        player.types("e");
    }
}

#[test]
fn a_cell_behind_a_tower_is_reached_by_the_keys_and_the_tower_thins_out() {
    let mut player = Player::with(&plain(true));
    let hidden = Cell::new(5, 5);
    let pixel = player.projector()(cell_center(TOWER, 4));
    assert_eq!(player.aim_from(pixel), Some(TOWER));
    player.press(Key::Up);
    player.press(Key::Left);
    assert_eq!(player.app.aim(), Some(hidden));
    let scene = player.app.ui.paint.frame.scenes().next().unwrap();
    assert!(scene.items.iter().any(|item| item.style == Style::Ghost));
    assert_eq!(scene.cutaway.as_ref().unwrap().columns, [vec2(6.5, 6.5)]);
    player.press(Key::Enter);
    assert_eq!(player.game().board().storeys(hidden), 1);
}

#[test]
fn arrows_follow_the_screen_at_every_turn() {
    let mut player = Player::with(&plain(false));
    player.press(Key::Up);
    for view in "eeeevveeee".chars() {
        player.press(Key::Char(view));
        if player.sees()["play"]["vantage"] == "Elevation" {
            continue;
        }
        for key in [Key::Up, Key::Right, Key::Down, Key::Left] {
            let before = player.app.aim().unwrap();
            player.press(key);
            let project = player.projector();
            let moved = project(cell_center(player.app.aim().unwrap(), 1)) - project(cell_center(before, 1));
            assert!(moved.normalize().dot(key.direction().unwrap()) > 0.45, "{key:?} moved {moved}");
        }
    }
}

#[test]
fn every_visible_cell_picks_back_at_any_zoom_shape_and_pixel_ratio() {
    let game = plain(false);
    let mut player = Player::with(&game);
    let windows = [
        (1600.0, 500.0, 1.0),
        (800.0, 800.0, 1.25),
        (400.0, 900.0, 3.0),
        (3840.0, 2160.0, 1.0),
        (1280.0, 720.0, 2.0),
    ];
    for (width, height, ratio) in windows {
        player.resize(width, height, ratio);
        for notches in [-60, 3, 60] {
            let middle = player.projector()(cell_center(TOWER, 1));
            player.send([Event::MouseMoved(middle)]);
            player.send((0..i32::abs(notches)).map(|_| Event::Wheel(notches.signum() as f32)));
            let (project, scale, mut picked) = (player.projector(), player.app.ui.paint.scale(), 0);
            for cell in game.board().cells() {
                let pixel = project(cell_center(cell, 1));
                if player.app.ui.paint.screen().contains(pixel / scale)
                    && !player.app.ui.covers(pixel / scale)
                {
                    assert_eq!(
                        player.aim_from(pixel),
                        Some(cell),
                        "{width}×{height} at {ratio}, {notches} notches"
                    );
                    picked += 1;
                }
            }
            assert!(picked > if notches < 0 { 168 } else { 0 });
        }
    }
}

#[test]
fn zoom_holds_the_point_under_the_mouse_and_stops_at_its_limits() {
    let mut player = Player::on(3);
    let point = cell_center(Cell::new(4, 8), 0).with_y(level_y(1));
    let pixel = player.projector()(point);
    player.send([Event::MouseMoved(pixel), Event::Wheel(1.0), Event::Wheel(2.0)]);
    assert!(player.projector()(point).distance(pixel) < 0.1);
    let mut zooms = Vec::new();
    for notch in [1.0, 1.0, -1.0, -1.0] {
        player.send((0..500).map(|_| Event::Wheel(notch)));
        zooms.push(player.sees()["play"]["zoom"].as_f64().unwrap());
    }
    assert!((zooms[0] - zooms[1]).abs() < 1e-3 && (2.0..10.0).contains(&zooms[0]), "{zooms:?}");
    assert!(zooms[2] == zooms[3] && (0.3..1.0).contains(&zooms[2]), "{zooms:?}");
}

#[test]
fn a_window_shrunk_to_nothing_plays_on() {
    let mut player = Player::on(3);
    for size in [0.0, 1.0] {
        player.resize(size, size, 1.0);
        player.send([Event::MouseMoved(Vec2::ZERO), Event::Wheel(3.0), Event::Wheel(f32::NAN)]);
    }
    player.resize(1280.0, 720.0, 1.0);
    player.play_greedily(1);
    assert_eq!(player.game().turn(), 1);
}

#[test]
fn a_drag_that_ends_outside_or_is_interrupted_places_nothing_and_lets_go() {
    for ending in [Event::MouseUp(Button::Primary, vec2(-40.0, 300.0)), Event::Interrupted] {
        let mut player = Player::on(3);
        let spot = a_free_spot(&mut player);
        let drag = [
            Event::MouseMoved(spot),
            Event::MouseDown(Button::Primary, spot),
            Event::MouseMoved(spot + 30.0),
        ];
        player.send(drag.into_iter().chain([Event::MouseLeft, ending]));
        let before = player.projector()(Vec3::ZERO);
        player.send([
            Event::MouseMoved(spot),
            Event::MouseMoved(spot + 90.0),
            Event::MouseUp(Button::Primary, spot),
        ]);
        assert_eq!((player.projector()(Vec3::ZERO), player.game().turn()), (before, 0));
    }
}

#[test]
fn a_pinch_or_a_cancelled_touch_places_nothing_but_a_second_tap_does() {
    let mut player = Player::on(3);
    player.resize(390.0, 844.0, 3.0);
    player.tap("card-0");
    let spot = player.find(player.game().placement(&player.game().legal_commands(0)[0]).unwrap().cell);
    player.tap_at(spot);
    assert!(player.sees()["play"]["preview"].is_number());
    player.send([Event::Touch(1, Phase::Down, spot), Event::Touch(1, Phase::Cancelled, spot)]);
    let (near, far) = (spot + vec2(90.0, 0.0), spot + vec2(180.0, 0.0));
    player.send([
        Event::Touch(1, Phase::Down, spot),
        Event::Touch(2, Phase::Down, near),
        Event::Touch(2, Phase::Moved, far),
    ]);
    player.send([Event::Touch(2, Phase::Up, far), Event::Touch(1, Phase::Up, spot)]);
    assert_eq!(player.game().turn(), 0);
    assert!((player.sees()["play"]["zoom"].as_f64().unwrap() - 2.0).abs() < 0.01);
    let grip = player.grips()[0];
    player.tap_at(grip);
    assert_eq!(player.game().turn(), 1);
}

#[test]
fn a_double_click_builds_once_and_a_right_click_turns_the_piece() {
    let mut player = Player::with(&plain(false));
    let spot = player.find(TOWER);
    player.click_at(spot);
    player.click_at(spot);
    assert_eq!(player.game().board().storeys(TOWER), 1);
    player.machine.0.borrow_mut().seconds = 1.0;
    player.click_at(spot);
    assert_eq!(player.game().board().storeys(TOWER), 2, "a later click builds again");
    player.send([Event::MouseDown(Button::Secondary, spot), Event::MouseUp(Button::Secondary, spot)]);
    assert_eq!(player.sees()["play"]["piece_turn"], 1);
}

#[test]
fn the_mouse_reaches_the_cells_behind_a_tower_in_the_isometric_view() {
    let mut player = Player::with(&plain(true));
    for hidden in [Cell::new(5, 5), Cell::new(4, 4)] {
        let pixel = player.projector()(cell_center(hidden, 1));
        let spot = player.find(hidden);
        assert!(spot.distance(pixel) < 35.0, "its spot is by the cell, not at {spot}");
        assert_eq!(player.aim_from(spot + vec2(5.0, -5.0)), Some(hidden));
        let cutaway = player.app.ui.paint.frame.scenes().next().unwrap().cutaway.clone();
        assert_eq!(cutaway.unwrap().columns, [vec2(6.5, 6.5)]);
    }
    assert_eq!(player.sees()["play"]["quarters"], 0);
}

#[test]
fn land_in_front_of_the_ghost_gets_a_hole_and_open_ground_none() {
    let mut player = Player::with(&dealt("..... .111. .141. .111. .....", &[], "cottage"));
    for (cell, hidden) in [(Cell::new(1, 1), true), (Cell::new(3, 3), false)] {
        let spot = player.find(cell);
        player.aim_from(spot);
        let cutaway = &player.app.ui.paint.frame.scenes().next().unwrap().cutaway;
        assert_eq!(cutaway.as_ref().map(|cutaway| cutaway.radius > 0.5), hidden.then_some(true));
    }
}

#[test]
fn the_ghost_takes_a_turn_that_fits_and_turning_visits_only_those() {
    let game = voyage(2, 0);
    let mut player = Player::with(&game);
    for cell in game.board().cells() {
        let fitting: Vec<u8> =
            (0..4).filter(|&turn| game.check(&Command::Play { slot: 0, cell, turn }).is_ok()).collect();
        if fitting.is_empty() {
            continue;
        }
        let spot = player.find(cell);
        player.send([Event::MouseMoved(spot)]);
        let mut visited = Vec::new();
        for _ in &fitting {
            let state = player.sees();
            assert!(state["play"]["preview"].is_number(), "the ghost is red on {cell:?}");
            visited.push(state["play"]["piece_turn"].as_u64().unwrap() as u8);
            player.send([Event::MouseDown(Button::Secondary, spot), Event::MouseUp(Button::Secondary, spot)]);
        }
        visited.sort_unstable();
        assert_eq!(visited, fitting);
        assert_eq!(player.reads("only this way"), fitting.len() == 1);
    }
}

#[test]
fn a_near_miss_snaps_to_a_cell_that_fits_and_a_far_one_does_not() {
    let mut player =
        Player::with(&dealt("....... ....... ..111.. ..111.. ..111.. ....... .......", &[], "cottage"));
    let (project, corner) = (player.projector(), Cell::new(2, 2));
    let beyond = |cells: f32| project(cell_center(corner, 1) - Vec3::X * cells);
    assert_eq!(player.aim_from(beyond(0.75)), Some(corner));
    assert_eq!(player.aim_from(beyond(1.4)).map(|cell| player.game().board().ground(cell)), Some(0));
}
