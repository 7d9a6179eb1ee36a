//! Version 1 files must open for ever, and every platform must play the same game.

use crate::bots::medals;
use crate::support::played;
use rules::{Day, Game, Level, Medals, Mode, Seed};

macro_rules! fixture {
    ($name:literal) => {
        (
            &include_bytes!(concat!("../fixtures/", $name, ".json"))[..],
            include_str!(concat!("../fixtures/", $name, ".code")),
        )
    };
}

fn seed(text: &str) -> Seed {
    text.parse().unwrap()
}

fn day() -> Day {
    Day::parse("2026-12-21").unwrap()
}

#[test]
fn version_1_saves_and_codes_open_with_their_scores() {
    for ((save, code), mode, score, turn, undone) in [
        (fixture!("finished-island"), Mode::Island(seed("capri")), 507, 30, 0),
        (fixture!("must-discard"), Mode::Island(seed("skerry")), 15, 4, 0),
        (fixture!("daily"), Mode::Daily(day()), 127, 12, 18),
        (fixture!("voyage"), Mode::Voyage(3), 47, 4, 0),
        (fixture!("sandbox"), Mode::Sandbox, 45, 41, 2),
    ] {
        let (mut saved, shared) = (Game::from_json(save).unwrap(), Game::from_code(code).unwrap());
        assert_eq!((saved.mode(), saved.score(), saved.turn()), (&mode, score, turn));
        assert_eq!((shared.mode(), shared.score()), (&mode, score));
        assert!(mode == Mode::Sandbox || shared.commands() == saved.commands());
        assert_eq!(saved.to_code(), code.trim());
        assert_eq!(std::iter::from_fn(|| saved.redo()).count(), undone);
    }
}

#[test]
fn seeds_and_days_give_the_same_islands_everywhere() {
    assert_eq!(Game::from_json(fixture!("daily").0).unwrap().restarted(), Game::daily(day()));
    assert_eq!(Seed::from_entropy(1), seed("ravizil"));
    let sandbox = Game::sandbox(64, &Seed::from(1));
    assert_eq!(
        sandbox.board().cells().map(|cell| u32::from(sandbox.board().ground(cell))).sum::<u32>(),
        5098
    );
}

#[test]
fn the_bots_score_the_same_everywhere() {
    for (text, scores) in [("1", [130, 431]), ("capri", [197, 407]), ("Île d'Yeu", [173, 424])] {
        let score = |level| played(level, Game::island(&seed(text))).score();
        assert_eq!([Level::Random, Level::Greedy].map(score), scores);
    }
    let game = Game::island(&seed("capri"));
    assert_eq!(medals(&game), Medals { bronze: 285, silver: 407, gold: 507 });
    assert_eq!(played(Level::Planner, game), Game::from_json(fixture!("finished-island").0).unwrap());
}
