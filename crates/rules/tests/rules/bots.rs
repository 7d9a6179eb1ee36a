//! Hints, medals and the bots' strength.

use crate::support::{dealt, island, played, scene};
use rules::{Command, Game, HintJob, Level, Medal, MedalJob, Medals};

pub fn hint(game: &Game) -> Command {
    let mut job = HintJob::new(game).unwrap();
    let mut progress = 0.0;
    loop {
        let found = job.step();
        assert!((progress..=1.0).contains(&job.progress()));
        progress = job.progress();
        if let Some(command) = found {
            assert_eq!((progress, job.step()), (1.0, found));
            return command;
        }
    }
}

pub fn medals(game: &Game) -> Medals {
    let mut job = MedalJob::new(game).unwrap();
    std::iter::repeat_with(|| job.step()).flatten().next().unwrap()
}

fn small() -> Game {
    dealt(
        "...... .2211. .2211. .1111. ......",
        "cottage garden cottage boat terrace chapel fountain villa cottage",
        7,
    )
}

#[test]
fn medals_come_from_the_bots_whatever_has_been_played() {
    let [greedy, planner] = [Level::Greedy, Level::Planner].map(|level| played(level, small()).score());
    let found = medals(&played(Level::Random, small()));
    assert!(planner > greedy);
    assert_eq!((found.silver, found.gold), (greedy, planner));
    assert!(found.bronze * 10 >= greedy * 7 && (found.bronze - 1) * 10 < greedy * 7);
    let earned =
        [found.bronze - 1, found.bronze, greedy, planner - 1, planner].map(|score| found.earned(score));
    assert_eq!(
        earned,
        [None, Some(Medal::Bronze), Some(Medal::Silver), Some(Medal::Silver), Some(Medal::Gold)]
    );
}

#[test]
fn following_the_hints_earns_gold_across_restarts_turns_and_slots() {
    let mut game = small();
    while !game.is_finished() {
        game = Game::from_json(game.to_json().as_bytes()).unwrap();
        let Command::Play { slot, cell, turn } = hint(&game) else { panic!("something fits") };
        let kind = game.hand()[slot];
        let slot = game.hand().iter().rposition(|&other| other == kind).unwrap();
        let spin = u8::from(kind.unwrap().cell_count() == 1);
        game.play(Command::Play { slot, cell, turn: turn + spin }).unwrap();
    }
    assert_eq!(game.score(), medals(&small()).gold);
}

#[test]
fn a_hint_after_straying_is_legal_and_does_not_depend_on_earlier_jobs() {
    let mut game = small();
    medals(&game);
    while let Some(stray) = Level::Random.choose(&game) {
        let advice = hint(&game);
        assert_eq!(game.check(&advice), Ok(()));
        assert_eq!(hint(&Game::from_code(&game.to_code()).unwrap()), advice);
        assert!(played(Level::Planner, game.clone()).score() >= played(Level::Greedy, game.clone()).score());
        game.play(stray).unwrap();
    }
}

#[test]
fn there_is_nothing_to_plan_in_a_sandbox_or_a_finished_game() {
    for game in [scene("11"), played(Level::Random, small())] {
        assert!(HintJob::new(&game).is_none());
        assert_eq!(Level::ALL.map(|level| level.choose(&game)), [None; 3]);
    }
    assert!(MedalJob::new(&scene("11")).is_none());
}

#[test]
fn greedy_play_scores_over_twice_as_much_as_random_play() {
    let total = |level| (0..20).map(|seed| played(level, island(seed)).score()).sum::<i32>();
    assert!(total(Level::Greedy) > 2 * total(Level::Random));
}
