//! Where pieces fit, and the sandbox's tools.

use crate::support::{at, build, island, scene};
use rules::Command::{Lower, Raise, Remove};
use rules::Kind::*;
use rules::{Cell, Command, Placement, Refusal};

#[test]
fn pieces_turn_clockwise_about_their_anchor() {
    let cells = |kind, turn| -> Vec<_> {
        Placement { kind, cell: Cell::new(0, 0), turn }.cells().map(|cell| (cell.x, cell.z)).collect()
    };
    assert_eq!(
        [0, 1, 2, 3, 4].map(|turn| cells(Terrace, turn)[1]),
        [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 0)]
    );
    assert_eq!(cells(Villa, 1), [(0, 0), (0, 1), (-1, 0)]);
    assert_eq!(cells(Chapel, 3), [(0, 0)]);
}

#[test]
fn each_bad_spot_has_its_own_refusal() {
    let mut game = scene("111.. 112.. 111..");
    build(&mut game, Fountain, 0, 0);
    (0..3).for_each(|_| _ = build(&mut game, Cottage, 0, 2));
    build(&mut game, Cottage, 2, 2);
    for (command, refusal) in [
        (at(Cottage, -1, 0, 0), Refusal::OffBoard),
        (at(Villa, i32::MAX, i32::MIN, 255), Refusal::OffBoard),
        (at(Cottage, 3, 0, 0), Refusal::NeedsLand),
        (at(Terrace, 1, 0, 3), Refusal::NeedsLand),
        (at(Boat, 1, 0, 0), Refusal::NeedsSea),
        (at(Boat, 4, 0, 0), Refusal::NeedsShore),
        (at(Lighthouse, 1, 1, 0), Refusal::NeedsCoast),
        (at(Cannery, 1, 1, 0), Refusal::NeedsCoast),
        (at(Garden, 1, 1, 0), Refusal::Uneven),
        (at(Terrace, 1, 2, 0), Refusal::Uneven),
        (at(Cottage, 0, 0, 0), Refusal::Occupied(Fountain)),
        (at(Market, 2, 2, 0), Refusal::Occupied(Cottage)),
        (at(Cottage, 0, 2, 0), Refusal::TooTall),
        (Command::Discard { slot: 0 }, Refusal::EmptySlot),
    ] {
        assert_eq!(game.check(&command), Err(refusal), "{command:?}");
        assert!(refusal.to_string().len() < 50);
    }
}

#[test]
fn a_home_can_span_a_roof_and_ground_of_the_same_height() {
    let mut game = scene("12");
    build(&mut game, Cottage, 0, 0);
    let terrace = build(&mut game, Terrace, 0, 0).built;
    let board = game.board();
    assert_eq!(
        [0, 1].map(|x| (board.storeys(Cell::new(x, 0)), board.top(Cell::new(x, 0)))),
        [(2, 3), (1, 3)]
    );
    assert_eq!([board.piece_at(Cell::new(0, 0), 1), board.piece_at(Cell::new(1, 0), 0)], [terrace; 2]);
}

#[test]
fn removing_takes_the_whole_top_piece_unless_it_is_covered() {
    let mut game = scene("111");
    let terrace = build(&mut game, Terrace, 0, 0).built;
    build(&mut game, Cottage, 0, 0);
    assert_eq!(game.check(&Remove(Cell::new(1, 0))), Err(Refusal::Covered));
    assert_eq!(game.check(&Remove(Cell::new(2, 0))), Err(Refusal::NothingToRemove));
    game.play(Remove(Cell::new(0, 0))).unwrap();
    assert_eq!(game.board().kind_at(Cell::new(0, 0)), Some(Terrace));
    assert_eq!(game.play(Remove(Cell::new(1, 0))).unwrap().removed, terrace);
    assert_eq!((game.score(), game.board().pieces().count()), (0, 0));
}

#[test]
fn reshaping_stays_in_range_and_leaves_every_piece_legal() {
    let mut game = scene("61... 11.1. 11...");
    build(&mut game, Cannery, 1, 1);
    build(&mut game, Boat, 4, 1);
    for (command, refusal) in [
        (Raise(Cell::new(0, 0)), Refusal::HighestGround),
        (Lower(Cell::new(2, 0)), Refusal::AlreadySea),
        (Raise(Cell::new(5, 0)), Refusal::OffBoard),
        (Lower(Cell::new(1, 1)), Refusal::BuiltOn(Cannery)),
        (Raise(Cell::new(2, 1)), Refusal::WouldStrand(Cannery)),
        (Lower(Cell::new(3, 1)), Refusal::WouldStrand(Boat)),
    ] {
        assert_eq!(game.check(&command), Err(refusal));
    }
    assert_eq!(game.play(Raise(Cell::new(2, 0))).unwrap().base, 1);
}

#[test]
fn sandbox_tools_work_nowhere_else() {
    let cell = Cell::new(6, 6);
    for command in [Raise(cell), Lower(cell), Remove(cell), at(Cottage, 6, 6, 0)] {
        assert_eq!(island(1).check(&command), Err(Refusal::SandboxOnly));
    }
}
