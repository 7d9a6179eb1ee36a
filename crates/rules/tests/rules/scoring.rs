//! Tiny scenes with known scores.

use crate::support::{at, build, scene};
use rules::Kind::*;
use rules::{BonusKind, Cell, Game, LineEnd, Side, Sight, Window};

fn east(game: &Game, x: i32, storey: u8) -> Window {
    game.board().window(Cell::new(x, 0), storey, Side::East).unwrap()
}

#[test]
fn sights_on_one_line_score_1_4_9_16() {
    let mut game = scene("1111.");
    assert_eq!(build(&mut game, Cottage, 0, 0).delta, 4);
    assert_eq!(
        [(Garden, 1), (Fountain, 3), (Boat, 4)].map(|(kind, x)| build(&mut game, kind, x, 0).delta),
        [3, 5, 7]
    );
    let window = east(&game, 0, 0);
    assert_eq!((window.grade, window.points, window.length), (4, 16, 4));
    let seen: Vec<_> = window.sights().map(|(sight, cell)| (sight, cell.x)).collect();
    assert_eq!(seen, [(Sight::Sea, 5), (Sight::Garden, 1), (Sight::Fountain, 3), (Sight::Boat, 4)]);
}

#[test]
fn the_same_sight_twice_counts_once() {
    let mut game = scene("111");
    build(&mut game, Cottage, 0, 0);
    assert_eq!([1, 2].map(|x| build(&mut game, Fountain, x, 0).delta), [3, 0]);
}

#[test]
fn a_landmark_counts_twice_up_to_grade_four_and_hides_what_is_behind() {
    let mut game = scene("1111.11");
    build(&mut game, Cottage, 0, 0);
    build(&mut game, Fountain, 6, 0);
    build(&mut game, Chapel, 5, 0);
    assert_eq!((east(&game, 0, 0).end, east(&game, 0, 0).points), (LineEnd::Landmark, 4));
    assert_eq!(
        [(Garden, 1), (Fountain, 3), (Boat, 4)].map(|(kind, x)| build(&mut game, kind, x, 0).delta),
        [5, 7, 0]
    );
}

#[test]
fn a_window_looks_over_a_chapel_but_at_a_lighthouse() {
    for (landmark, end) in [(Chapel, LineEnd::Sea), (Lighthouse, LineEnd::Landmark)] {
        let mut game = scene("41");
        build(&mut game, Cottage, 0, 0);
        build(&mut game, landmark, 1, 0);
        assert_eq!(east(&game, 0, 0).end, end);
    }
}

#[test]
fn what_stands_on_higher_ground_is_not_seen() {
    for kind in [Fountain, Chapel, Cannery] {
        let mut game = scene("112");
        build(&mut game, Cottage, 0, 0);
        assert_eq!(build(&mut game, kind, 2, 0).windows, []);
        assert_eq!((east(&game, 0, 0).end, east(&game, 0, 0).length), (LineEnd::Terrain, 1));
    }
}

#[test]
fn a_home_in_front_can_lose_points_and_a_storey_wins_the_view_back() {
    let mut game = scene("11111");
    for (kind, x) in [(Cottage, 0), (Garden, 2), (Fountain, 4)] {
        build(&mut game, kind, x, 0);
    }
    // The new cottage takes over the view of 9, adds two sea views, and makes a street of two.
    assert_eq!(build(&mut game, Cottage, 1, 0).delta, 4);
    assert_eq!((east(&game, 0, 0).end, east(&game, 0, 0).points), (LineEnd::Home, 0));
    let upper = build(&mut game, Cottage, 0, 0);
    assert_eq!((upper.base, upper.delta), (2, 12));

    let mut game = scene("1111.");
    for (kind, x) in [(Cottage, 0), (Garden, 1), (Boat, 4)] {
        build(&mut game, kind, x, 0);
    }
    // The view of 9 falls to 1, and the new cottage sees 1 + 1 + 1 + 4.
    assert_eq!(build(&mut game, Cottage, 3, 0).delta, -1);
}

#[test]
fn a_street_pays_each_cell_once_at_any_height_and_not_across_a_corner() {
    let mut game = scene("13 11");
    build(&mut game, Cottage, 0, 1);
    build(&mut game, Cottage, 1, 0);
    assert_eq!(game.board().breakdown().streets, 0);
    build(&mut game, Cottage, 0, 0);
    build(&mut game, Cottage, 0, 0);
    assert_eq!(game.board().breakdown().streets, 3);
}

#[test]
fn a_market_pays_each_storey_around_it_once() {
    let mut game = scene("1111 1111");
    for x in [0, 0, 3] {
        build(&mut game, Cottage, x, 0);
    }
    let market = build(&mut game, Market, 1, 1);
    let bonuses: Vec<_> =
        market.bonuses.iter().map(|bonus| (bonus.kind, bonus.cell, bonus.delta())).collect();
    assert_eq!((market.delta, bonuses), (4, vec![(BonusKind::Market, Cell::new(0, 0), 4)]));
    assert_eq!(build(&mut game, Market, 1, 0).delta, 0);
}

#[test]
fn a_cannery_pays_its_neighbours_and_spoils_lines_at_it_and_over_it() {
    let mut game = scene("111");
    for (kind, x) in [(Cottage, 0), (Cottage, 0), (Fountain, 2)] {
        build(&mut game, kind, x, 0);
    }
    let cannery = build(&mut game, Cannery, 1, 0).built.unwrap();
    let views = [0, 1]
        .map(|storey| east(&game, 0, storey))
        .map(|window| (window.end, window.points, window.is_spoiled()));
    assert_eq!(views, [(LineEnd::Cannery, 0, true), (LineEnd::Sea, 0, true)]);
    let earnings = game.board().earnings(&cannery);
    assert_eq!((earnings.points, earnings.windows.len(), earnings.bonuses[0].points), (8 - 8, 2, 8));
}

#[test]
fn a_sight_earns_what_the_town_would_lose_without_it() {
    let mut game = scene("111 111");
    build(&mut game, Cottage, 0, 0);
    game.play(at(Cottage, 2, 1, 0)).unwrap();
    let garden = build(&mut game, Garden, 1, 0).built.unwrap();
    let earnings = game.board().earnings(&garden);
    assert_eq!((earnings.points, earnings.windows.len()), (6, 2));
    assert!(earnings.windows.iter().all(|window| window.sees(Sight::Garden)));
    game.undo();
    assert_eq!(game.board().earnings(&garden), Default::default());
}
