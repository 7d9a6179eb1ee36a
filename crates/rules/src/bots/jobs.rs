//! The planner's work in slices of about a millisecond, so that no frame waits for it.

use super::{Level, Medals, Search};
use crate::{Command, Game};

/// Finds the hint for a position: the planner's move. Following every hint from the first move
/// earns gold; on a Voyage island the hints follow its stored solution for as long as the player has.
///
/// ```
/// use rules::{Game, HintJob, Seed};
///
/// let mut game = Game::island(&Seed::from(1));
/// let mut job = HintJob::new(&game).expect("the game has just begun");
/// let hint = loop {
///     // A game would draw a frame every few steps.
///     if let Some(command) = job.step() {
///         break command;
///     }
/// };
/// assert!(game.play(hint).is_ok());
/// ```
#[derive(Clone, Debug)]
pub struct HintJob(Hint);

#[derive(Clone, Debug)]
enum Hint {
    Searching(Box<Search>),
    Found(Command),
}

impl HintJob {
    /// Starts on the position as it is now; none for a finished game or a sandbox.
    pub fn new(game: &Game) -> Option<Self> {
        let stored = game.voyage_island().and_then(|voyage| voyage.solution().strip_prefix(game.commands()));
        Some(Self(match stored {
            Some(&[command, ..]) => Hint::Found(command),
            _ => Hint::Searching(Box::new(Search::new(game)?)),
        }))
    }

    /// Does one slice of work. Once the hint is found, every call returns it.
    pub fn step(&mut self) -> Option<Command> {
        let command = match &mut self.0 {
            Hint::Searching(search) => search.step()?,
            Hint::Found(command) => *command,
        };
        self.0 = Hint::Found(command);
        Some(command)
    }

    /// The share of the work that is done, from 0 to 1.
    pub fn progress(&self) -> f32 {
        match &self.0 {
            Hint::Searching(search) => search.progress(),
            Hint::Found(_) => 1.0,
        }
    }
}

/// Finds the [`Medals`] of a game's island and deck, whatever moves have been played, by letting the
/// greedy bot and the planner play it. A Voyage island's are stored, and come from the first step.
#[derive(Clone, Debug)]
pub struct MedalJob {
    greedy: Game,
    planner: Game,
    search: Option<Search>,
    medals: Option<Medals>,
}

impl MedalJob {
    /// Starts on the game's setup; none for a sandbox.
    pub fn new(game: &Game) -> Option<Self> {
        (!game.is_sandbox()).then(|| Self {
            greedy: game.restarted(),
            planner: game.restarted(),
            search: None,
            medals: game.voyage_island().map(|voyage| voyage.medals()),
        })
    }

    /// Does one slice of work. Once the medals are known, every call returns them.
    pub fn step(&mut self) -> Option<Medals> {
        if self.medals.is_none() {
            match &mut self.search {
                Some(search) => {
                    self.planner.play(search.step()?).expect("bots choose legal moves");
                    self.search = None;
                }
                None => self.start_turn(),
            }
        }
        self.medals
    }

    /// The share of the work that is done, from 0 to 1.
    pub fn progress(&self) -> f32 {
        if self.medals.is_some() {
            return 1.0;
        }
        (self.planner.turn() as f32 + self.search.as_ref().map_or(0.0, Search::progress))
            / self.planner.turns() as f32
    }

    /// The two bots keep step, so they finish together.
    fn start_turn(&mut self) {
        match Level::Greedy.choose(&self.greedy) {
            Some(command) => {
                self.greedy.play(command).expect("bots choose legal moves");
                self.search = Search::new(&self.planner);
            }
            None => self.medals = Some(Medals::from_bots(self.greedy.score(), self.planner.score())),
        }
    }
}
