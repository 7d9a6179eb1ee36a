//! The hand, discards, the end and the history.

use crate::support::{dealt, island, played, scene};
use rules::Kind::*;
use rules::{Cell, Command, Game, Kind, Level, Refusal};

fn play(slot: usize, x: i32) -> Command {
    Command::Play { slot, cell: Cell::new(x, 0), turn: 0 }
}

#[test]
fn the_drawn_piece_takes_the_played_slot() {
    let mut game = dealt("11111", "cottage market fountain chapel boat villa garden cannery", 5);
    assert_eq!(game.upcoming(), [Chapel, Boat, Villa]);
    game.play(play(1, 0)).unwrap();
    assert_eq!(game.hand(), [Some(Cottage), Some(Chapel), Some(Fountain)]);
    game.play(play(0, 1)).unwrap();
    // The cannery would come after the last turn.
    assert_eq!(game.upcoming(), [Villa, Garden]);
}

#[test]
fn a_game_ends_after_its_turns() {
    let mut game = dealt("111", "cottage cottage", 2);
    game.play(play(0, 0)).unwrap();
    assert_eq!([0, 2, usize::MAX].map(|slot| game.check(&play(slot, 1))), [Err(Refusal::EmptySlot); 3]);
    game.play(play(1, 1)).unwrap();
    assert!(game.is_finished() && !game.must_discard());
    assert_eq!(game.check(&play(0, 2)), Err(Refusal::Finished));
    assert_eq!(game.restarted(), dealt("111", "cottage cottage", 2));
}

#[test]
fn a_discard_needs_a_hand_in_which_nothing_fits() {
    let mut game = dealt("1", "villa garden market terrace cottage", 3);
    assert_eq!(game.check(&Command::Discard { slot: 0 }), Err(Refusal::StillFits));
    assert_eq!(game.legal_commands(0), []);
    game.play(play(2, 0)).unwrap();
    assert!(game.must_discard());
    assert_eq!(game.legal_commands(1), [Command::Discard { slot: 1 }]);
    assert_eq!(game.play(Command::Discard { slot: 1 }), Ok(Default::default()));
    assert_eq!((game.turn(), game.hand()[1]), (2, Some(Cottage)));
}

#[test]
fn every_bot_finishes_a_game_in_which_nothing_fits() {
    let stuck = Game::from_json(include_bytes!("../fixtures/must-discard.json")).unwrap();
    assert!(stuck.must_discard());
    for game in [stuck, dealt(".", "villa boat chapel garden", 4)] {
        for level in Level::ALL {
            assert!(played(level, game.clone()).is_finished());
        }
    }
}

#[test]
fn legal_commands_cover_each_footprint_that_passes_the_check_once() {
    let mut game = island(2);
    while !game.is_finished() {
        let footprint = |command: Command| {
            let mut cells: Vec<_> = game.placement(&command).unwrap().cells().collect();
            cells.sort();
            cells
        };
        let all = game
            .board()
            .cells()
            .flat_map(|cell| (0..4).map(move |turn| Command::Play { slot: 0, cell, turn }));
        let mut expected: Vec<_> = all.filter(|command| game.check(command).is_ok()).map(footprint).collect();
        let mut listed: Vec<_> = game.legal_commands(0).into_iter().map(footprint).collect();
        expected.sort();
        expected.dedup();
        listed.sort();
        assert_eq!(listed, expected);
        game.play(Level::Random.choose(&game).unwrap()).unwrap();
    }
}

#[test]
fn a_new_move_forgets_what_was_undone_and_a_refused_one_does_not() {
    let mut game = dealt("111", "cottage cottage cottage", 3);
    assert_eq!((game.undo(), game.redo()), (None, None));
    game.play(play(0, 0)).unwrap();
    game.undo();
    game.play(play(0, 9)).unwrap_err();
    assert!(game.can_redo() && !game.can_undo());
    game.play(play(1, 1)).unwrap();
    assert!(!game.can_redo());
}

#[test]
fn the_standard_deck_has_32_pieces_and_opens_with_a_home() {
    assert_eq!(Kind::ALL.map(Kind::in_deck), [8, 6, 3, 3, 2, 3, 2, 1, 2, 2]);
    for seed in 0..30 {
        assert!(island(seed).hand().iter().flatten().any(|kind| kind.is_home()));
    }
    let game = played(Level::Random, island(1));
    let held = game.hand().into_iter().flatten();
    let mut dealt: Vec<_> = game.board().pieces().map(|piece| piece.placement.kind).chain(held).collect();
    dealt.sort();
    assert_eq!(dealt, Kind::ALL.map(|kind| vec![kind; kind.in_deck().into()]).concat());
}

#[test]
fn a_very_long_sandbox_forgets_old_moves_and_still_saves() {
    let mut game = scene("111");
    let first = crate::support::build(&mut game, Cottage, 0, 0).built.unwrap();
    for _ in 0..Game::MAX_HISTORY / 2 {
        game.play(Command::Raise(Cell::new(2, 0))).unwrap();
        game.play(Command::Lower(Cell::new(2, 0))).unwrap();
    }
    assert_eq!(game.commands().len(), Game::MAX_HISTORY / 2 + 1);
    assert!(crate::support::build(&mut game, Cottage, 1, 0).built.unwrap().id > first.id);
    let mut reopened = Game::from_json(game.to_json().as_bytes()).unwrap();
    assert_eq!((reopened.score(), reopened.commands()), (game.score(), game.commands()));
    while reopened.undo().is_some() {}
    assert_eq!(reopened.board().pieces().collect::<Vec<_>>(), [first]);
}
