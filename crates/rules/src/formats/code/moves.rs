//! A code's moves. Each is its rank among the legal moves by score, since players mostly choose well.

use super::coder::Coder;
use super::model::{Number, Odds, Small};
use crate::{Command, Game, Side};

/// Writes `source`, or reads moves, playing them on `game`; none if what is read is no legal move.
pub(super) fn code(coder: &mut Coder, game: &mut Game, source: &[Command]) -> Option<()> {
    let finished = coder.usually(source.len() as u32 == game.turns());
    let count = if finished { game.turns() } else { coder.below(source.len() as u32, game.turns()) };
    let (mut ranks, mut spins, mut flips) = (Number::new(), Small::<3>::new(Odds::EVEN), Odds::EVEN);
    for at in 0..count as usize {
        let moves = game.ranked_moves();
        let (rank, extra) = source.get(at).map_or(Some((0, 0)), |command| {
            let (listed, extra) = as_listed(game, *command);
            Some((moves.iter().position(|&other| other == listed)? as u32, extra))
        })?;
        let listed = *moves.get(ranks.code(coder, rank) as usize)?;
        let extra = match game.placement(&listed).map(|placement| placement.kind.cell_count()) {
            Some(1) => spins.code(coder, extra.into()) as u8,
            Some(2) => 2 * u8::from(flips.code(coder, extra > 0)),
            _ => 0,
        };
        game.play(turned_in_place(game, listed, extra)).ok()?;
    }
    Some(())
}

/// The listed move that covers the same cells, and the quarter turns that `command` has beyond it.
fn as_listed(game: &Game, command: Command) -> (Command, u8) {
    let Some(placement) = game.placement(&command) else { return (command, 0) };
    let extra = placement.turn - placement.turn % placement.kind.distinct_turns();
    (turned_in_place(game, command, (4 - extra) % 4), extra)
}

/// The same footprint after `quarters` more turns: any number for one cell, a half turn for two.
fn turned_in_place(game: &Game, command: Command, quarters: u8) -> Command {
    let (Command::Play { slot, cell, turn }, Some(placement)) = (command, game.placement(&command)) else {
        return command;
    };
    let flipped = placement.kind.cell_count() == 2 && quarters == 2;
    let cell = if flipped { cell.neighbour(Side::East.turned(turn)) } else { cell };
    Command::Play { slot, cell, turn: (turn + quarters) % 4 }
}
