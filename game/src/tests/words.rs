//! What the status line, the cards and the help say.

use projmath::glam::Vec2;
use rules::{Cell, Command, Game, Kind, Level, Placement};

use super::player::Player;
use super::scenes::{dealt, voyage};
use crate::{Event, Key};

/// What the status line says of `card` on the cell (`x`, `z`).
fn says(map: &str, built: &[&str], card: &str, [x, z]: [i32; 2]) -> String {
    let mut player = Player::with(&dealt(map, built, card));
    let spot = player.find(Cell::new(x, z));
    player.send([Event::MouseMoved(spot)]);
    player.status()
}

#[test]
fn every_zero_and_every_loss_has_its_reason() {
    let (strip, pit) = ("........ .111111. .111111. ........", "..... .222. .212. .222. .....");
    let cases: [(_, &[&str], _, _, _); 13] = [
        (pit, &[], "cottage", [2, 2], "It earns nothing, as every window faces a home or a hill."),
        (strip, &["cottage 1 1 0"], "cottage", [4, 1], "Its views earn 3, but it blocks views worth 1."),
        (
            strip,
            &["cannery 1 1 0"],
            "cottage",
            [4, 1],
            "It earns 3, but a window that faces the cannery scores 0.",
        ),
        (
            strip,
            &["terrace 1 1 0"],
            "terrace",
            [1, 1],
            "Its views earn 6, and an upper storey adds nothing to the street.",
        ),
        (
            strip,
            &["cottage 1 1 0"],
            "fountain",
            [4, 2],
            "No window looks over this spot yet, so it adds nothing for now.",
        ),
        (
            strip,
            &["cottage 1 1 0", "fountain 2 1 0"],
            "fountain",
            [4, 1],
            "It adds nothing, as the windows that look over it see another fountain.",
        ),
        (
            strip,
            &["cottage 1 1 0", "cannery 6 1 0"],
            "fountain",
            [4, 1],
            "It adds nothing, as the cannery spoils the windows that look over it.",
        ),
        (
            strip,
            &["cottage 1 1 0"],
            "chapel",
            [4, 2],
            "No window faces this spot yet, so it adds nothing for now.",
        ),
        (
            strip,
            &["cottage 1 1 0", "fountain 5 1 0"],
            "chapel",
            [3, 1],
            "It adds nothing, as it hides as much as it gives.",
        ),
        (
            strip,
            &["cottage 1 1 0", "fountain 5 1 0", "boat 7 1 0"],
            "chapel",
            [3, 1],
            "It hides more than it gives, which costs 5.",
        ),
        (
            strip,
            &["cottage 1 1 0"],
            "market",
            [5, 2],
            "No home stands around it yet, so it pays nothing for now.",
        ),
        (
            strip,
            &["cottage 1 1 0"],
            "cannery",
            [5, 1],
            "It has no home around it to pay, and it spoils views worth 1.",
        ),
        (
            strip,
            &["cottage 1 1 0"],
            "cannery",
            [2, 1],
            "It pays 4 to the homes around it, but spoils views worth 1.",
        ),
    ];
    for (map, built, card, cell, sentence) in cases {
        assert_eq!(says(map, built, card, cell), sentence);
    }
}

#[test]
fn a_second_cannery_says_that_the_home_is_already_paid() {
    let mut game = Game::sandbox(13, &"semase".parse().unwrap());
    for (kind, x, z) in [(Kind::Cottage, 9, 9), (Kind::Cannery, 9, 10)] {
        game.play(Command::Build(Placement { kind, cell: Cell::new(x, z), turn: 0 })).unwrap();
    }
    let mut player = Player::with(&game);
    player.types("0");
    let spot = player.find(Cell::new(10, 9));
    player.send([Event::MouseMoved(spot)]);
    assert!(player.status().starts_with("Every home around it is already paid"), "{}", player.status());
}

#[test]
fn after_each_move_of_a_game_there_is_one_sentence_and_no_complaint() {
    let mut player = Player::on(5);
    for _ in 0..29 {
        let command = Level::Greedy.choose(&player.game()).unwrap();
        let kind = player.game().placement(&command).unwrap().kind;
        player.play(command);
        player.machine.0.borrow_mut().seconds += 1.0;
        player.wait();
        let (state, status) = (player.sees(), player.status());
        assert!(state["play"]["complaint"] == false && status.matches('.').count() == 1, "{status}");
        assert!(
            kind != Kind::Garden || status.contains("garden is worth") || status.contains("adds nothing"),
            "{status}"
        );
    }
}

#[test]
fn a_refused_move_does_complain() {
    let mut player = Player::with(&dealt("..... .111. .111. .....", &["fountain 3 2 0"], "cottage"));
    let fountain = player.find(Cell::new(3, 2));
    player.send([Event::MouseMoved(fountain)]);
    assert_eq!(player.sees()["play"]["complaint"], false);
    player.click_at(fountain);
    assert_eq!(player.status(), "A fountain is here: find a free spot.");
}

#[test]
fn every_rule_is_one_hover_press_or_key_away_at_every_size() {
    let game = voyage(10, 0);
    for (width, height) in [(1280.0, 720.0), (1000.0, 600.0), (844.0, 390.0), (390.0, 844.0)] {
        let mut player = Player::with(&game);
        player.resize(width, height, 1.0);
        let cards =
            game.hand().into_iter().flatten().enumerate().map(|(slot, kind)| (format!("card-{slot}"), kind));
        for (id, kind) in cards
            .clone()
            .chain([("upcoming".to_owned(), game.upcoming()[if height > width { 1 } else { 0 }])])
        {
            let at =
                player.widget(&id) - Vec2::X * if id == "upcoming" && width > height { 24.0 } else { 0.0 };
            player.send([Event::MouseMoved(at)]);
            assert!(player.reads(kind.summary()), "hovering {id} at {width}×{height}");
            player.tap_at(at);
            assert!(player.reads(kind.summary()), "pressing {id} at {width}×{height}");
        }
        for ((_, kind), key) in cards.zip("123".chars()) {
            player.press(Key::Char(key));
            assert!(player.reads(kind.summary()));
        }
    }
}

#[test]
fn the_card_and_the_help_give_the_cannerys_whole_rule_and_the_help_the_grades_and_streets() {
    let mut player = Player::with(&dealt("11", &[], "cannery"));
    assert!(player.reads("On the coast") && player.reads("around it, once"));
    player.click("help");
    for words in ["On the coast", "around it, once", "no sight", "4 sights", "paid once, not for each storey"]
    {
        assert!(player.reads(words), "{words}");
    }
}

#[test]
fn a_hint_that_gives_up_points_says_why() {
    let (mut player, mut sacrifices) = (Player::with(&voyage(9, 0)), 0);
    while !player.game().is_finished() {
        let game = player.game();
        let best = game.preview(&Level::Greedy.choose(&game).unwrap()).unwrap().delta;
        player.types("h");
        player.app.settle();
        let explained = player.status().contains("prepares for the pieces to come");
        assert_eq!(explained, player.sees()["play"]["preview"] != best);
        sacrifices += usize::from(explained);
        player.press(Key::Enter);
    }
    assert!(sacrifices > 0);
}
