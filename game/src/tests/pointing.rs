//! Mouse, wheel and fingers on the board.

use projmath::glam::{Vec2, Vec3, vec2};
use rules::{Cell, Command, Game, Kind, Placement, Seed};

use super::player::Player;
use crate::models::{cell_center, level_y};
use crate::renderer::Style;
use crate::{Button, Event, Key, Phase};

const TOWER: Cell = Cell::new(6, 6);

/// Level land all over, with a three-storey tower in the middle if asked.
fn plain(tower: bool) -> Game {
    let mut game = Game::sandbox(13, &Seed::from(1));
    for cell in game.board().cells() {
        while game.board().ground(cell) != 1 {
            game.play(if game.board().ground(cell) == 0 {
                Command::Raise(cell)
            } else {
                Command::Lower(cell)
            })
            .unwrap();
        }
    }
    for _ in 0..if tower { 3 } else { 0 } {
        game.play(Command::Build(Placement { kind: Kind::Cottage, cell: TOWER, turn: 0 })).unwrap();
    }
    game
}

fn a_free_spot(player: &mut Player) -> Vec2 {
    let command = player.game().legal_commands(0)[0];
    player.prepare(command, Player::click)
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
    let pixel = player.projector()(cell_center(hidden, 1));
    assert_eq!(player.aim_from(pixel), Some(TOWER));
    player.press(Key::Up);
    player.press(Key::Left);
    assert_eq!(player.app.aim(), Some(hidden));
    let scene = player.app.ui.paint.frame.scenes().next().unwrap();
    assert!(scene.items.iter().any(|item| item.style == Style::Ghost));
    assert_eq!(scene.cutaway.unwrap().center.with_y(0.0), cell_center(hidden, 0));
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
    let spot = a_free_spot(&mut player);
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
    let aim = player.app.aim().unwrap();
    let spot = player.find(aim);
    player.tap_at(spot);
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
