//! Generated islands, seeds and days.

use crate::support::fuzz::{Fuzzer, Target};
use crate::support::island;
use rules::{Board, Cell, Day, Game, Seed, SeedError, Side};
use std::collections::BTreeSet;

/// Whether `cells` hang together by their sides.
fn is_connected(mut cells: BTreeSet<Cell>) -> bool {
    let mut frontier = Vec::from_iter(cells.pop_first());
    while let Some(cell) = frontier.pop() {
        frontier.extend(Side::ALL.iter().filter_map(|&side| cells.take(&cell.neighbour(side))));
    }
    cells.is_empty()
}

fn assert_one_island_in_open_sea(board: &Board) {
    let (land, sea): (BTreeSet<_>, _) = board.cells().partition(|&cell| board.ground(cell) > 0);
    assert!(land.iter().all(|cell| Side::ALL.iter().all(|&side| board.contains(cell.neighbour(side)))));
    assert!(is_connected(land) && is_connected(sea));
}

#[test]
fn standard_islands_meet_the_design_and_all_differ() {
    let mut maps = BTreeSet::new();
    for seed in 0..300 {
        let game = island(seed);
        let board = game.board();
        assert_one_island_in_open_sea(board);
        let map: Vec<_> = board.cells().map(|cell| board.ground(cell)).collect();
        let counts = [0, 1, 2, 3].map(|ground| map.iter().filter(|&&other| other == ground).count());
        assert_eq!(counts.iter().sum::<usize>(), 13 * 13);
        assert!(
            (55..=85).contains(&(169 - counts[0])) && counts.iter().all(|&count| count >= 6),
            "{counts:?}"
        );
        let alone = |&cell: &Cell| {
            Side::ALL.iter().all(|&side| board.ground(cell.neighbour(side)) != board.ground(cell))
        };
        assert!(board.cells().filter(alone).count() <= 1);
        assert!(maps.insert(map));
    }
}

#[test]
fn a_sandbox_of_every_size_is_filled_by_one_island() {
    for size in 7..=64 {
        let game = Game::sandbox(size, &Seed::from(size as u64));
        let board = game.board();
        assert_eq!((board.width(), board.depth()), (size, size));
        assert_one_island_in_open_sea(board);
        assert!(board.cells().filter(|&cell| board.ground(cell) > 0).count() as i32 * 2 >= (size - 2).pow(2));
    }
    assert_eq!([i32::MIN, i32::MAX].map(|size| Game::sandbox(size, &Seed::from(1)).board().width()), [7, 64]);
}

#[test]
fn seeds_ignore_case_spacing_and_leading_zeros() {
    for (typed, meant) in
        [(" CAPRI\r\n", "capri"), ("\u{feff}Île\u{a0} d'Yeu", "île d'yeu"), ("0042", "42"), ("-1", "-1")]
    {
        assert_eq!(typed.parse::<Seed>().unwrap().to_string(), meant);
    }
    assert_eq!(
        ["42", "+42", "18446744073709551616"].map(|text| text.parse::<Seed>().unwrap().number()),
        [Some(42), None, None]
    );
}

#[test]
fn bad_seeds_are_named() {
    let (long, huge) = ("é".repeat(33), " ".repeat(1 << 20));
    let errors = [" \t", &long, &huge, "a\0"].map(|text| text.parse::<Seed>().unwrap_err());
    assert_eq!(errors, [SeedError::Empty, SeedError::TooLong, SeedError::TooLong, SeedError::Unprintable]);
    assert!("é".repeat(32).parse::<Seed>().is_ok());
}

#[test]
fn new_island_words_are_short_and_seldom_repeat() {
    let words: BTreeSet<_> = (0..1000).map(Seed::from_entropy).collect();
    assert!(words.len() > 980);
    assert!(words.iter().all(|word| word.as_str().len() <= 7 && word.as_str().parse().as_ref() == Ok(word)));
}

#[test]
fn days_follow_the_utc_calendar() {
    // From `date -u -d @SECONDS`.
    for (seconds, text) in [
        (i64::MIN, "1970-01-01"),
        (86_399, "1970-01-01"),
        (86_400, "1970-01-02"),
        (1_709_251_199, "2024-02-29"),
        (1_798_761_599, "2026-12-31"),
        (4_107_542_400, "2100-03-01"),
        (i64::MAX, "9999-12-31"),
    ] {
        let day = Day::from_unix_seconds(seconds);
        assert_eq!((day.to_string().as_str(), Day::parse(text)), (text, Some(day)));
    }
    for text in ["2100-02-29", "2026-13-01", "2026-1-1", "1969-12-31", "65535-12-65535", "2026-01-00", ""] {
        assert_eq!(Day::parse(text), None, "{text}");
    }
}

#[test]
fn mutated_seeds_cause_no_fault() {
    assert!(Fuzzer::new(Target::Seeds, 0).run(100) > 20);
}
