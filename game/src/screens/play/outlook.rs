//! What the board would do if the player clicked now, worked out again only when that changes.

use projmath::glam::Vec3;
use rules::{Board, Cell, Change, Command, Earnings, Game, Kind, Piece, Refusal};

use super::tool::Tool;
use crate::models::{self, cell_center};
use crate::renderer::Model;
use crate::scene::{Guides, Tone};

/// All that the outlook depends on.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Question {
    pub revision: u64,
    pub tool: Option<Tool>,
    pub turn: u8,
    pub aim: Option<Cell>,
    /// Whether every legal spot shows its score.
    pub scores: bool,
    pub hint: Option<Command>,
}

pub struct Ghost {
    pub model: Model,
    pub fits: bool,
}

#[derive(Default)]
pub struct Outlook {
    question: Option<Question>,
    /// What the move would do, or why it cannot be made.
    pub verdict: Option<Result<Change, Refusal>>,
    /// A refused piece would fit here if it were turned.
    pub fits_turned: bool,
    /// The built piece that is pointed at.
    pub inspected: Option<(Piece, Earnings)>,
    pub ghost: Option<Ghost>,
    pub guides: Option<Model>,
    /// Points that must not be hidden, with their cells.
    pub focus: Vec<(Vec3, Cell)>,
    /// Each legal spot and its score, when asked for.
    pub scores: Vec<(Cell, i32)>,
}

impl Outlook {
    pub fn answer(&mut self, game: &Game, question: Question) {
        if self.question == Some(question) {
            return;
        }
        let same_spots = self.question.is_some_and(|old| Question { aim: question.aim, ..old } == question);
        let scores = if same_spots { std::mem::take(&mut self.scores) } else { spot_scores(game, question) };
        *self = Self { question: Some(question), scores, ..Self::default() };

        let (board, mut guides) = (game.board(), Guides::default());
        if let Some(cell) = question.aim {
            self.inspected = board.pieces_at(cell).next_back().map(|piece| (piece, board.earnings(&piece)));
            if let Some(tool) = question.tool {
                self.preview(game, tool, cell, question.turn, &mut guides);
            }
            if self.ghost.as_ref().is_some_and(|ghost| !ghost.fits) {
                self.inspected = None;
            }
            self.inspect(board, &mut guides);
        }
        if let Some(placement) = question.hint.and_then(|hint| game.placement(&hint)) {
            placement.cells().for_each(|cell| guides.footprint(cell, board.top(cell), Tone::Good));
        }
        // Few cells suit a piece of the shore, so those cells are always marked.
        if let Some(Tool::Slot(slot)) = question.tool.filter(|_| !question.scores)
            && game.hand()[slot].is_some_and(Kind::needs_shore)
        {
            let spots = game.legal_commands(slot).into_iter().filter_map(|command| game.placement(&command));
            spots.for_each(|placement| guides.spot(placement.cell, board.top(placement.cell)));
        }
        if matches!(question.tool, Some(Tool::Raise | Tool::Lower)) {
            guides.border(board);
        }
        self.guides = Some(guides.finish());
    }

    pub fn change(&self) -> Option<&Change> {
        self.verdict.as_ref()?.as_ref().ok()
    }

    fn preview(&mut self, game: &Game, tool: Tool, cell: Cell, turn: u8, guides: &mut Guides) {
        let (board, command) = (game.board(), tool.command(cell, turn));
        let (verdict, placement) = (game.preview(&command), game.placement(&command));
        let cells = placement.map_or(vec![cell], |placement| placement.cells().collect());
        let (level, windows) = (board.top(cell), verdict.as_ref().map_or(&[][..], |change| &change.windows));
        // On a piece that cannot be built on, the ghost would only hide what that piece earns.
        if verdict.is_ok() || verdict == Err(Refusal::Uneven) || self.inspected.is_none() {
            self.ghost = placement.map(|placement| Ghost {
                model: models::piece(placement, level, windows),
                fits: verdict.is_ok(),
            });
            for &cell in &cells {
                guides.footprint(cell, level, if verdict.is_ok() { Tone::Neutral } else { Tone::Bad });
                self.focus.push((cell_center(cell, level) + Vec3::Y * 0.3, cell));
            }
        }
        for change in windows {
            match (change.before, change.after) {
                (Some(before), _) if change.delta() < 0 => guides.sight_line(board, &before, Tone::Bad),
                (_, Some(after)) if change.delta() > 0 => guides.sight_line(board, &after, Tone::Good),
                (None, Some(after)) if after.length > 0 => guides.sight_line(board, &after, Tone::Neutral),
                _ => {}
            }
        }
        self.fits_turned =
            verdict.is_err() && (0..4).any(|turn| game.check(&tool.command(cell, turn)).is_ok());
        self.verdict = Some(verdict);
    }

    fn inspect(&self, board: &Board, guides: &mut Guides) {
        let Some((piece, earnings)) = &self.inspected else { return };
        // Under a ghost, its lines keep to the background.
        if self.change().is_some() {
            let scoring = earnings.windows.iter().filter(|window| window.points > 0);
            return scoring.for_each(|window| guides.sight_line(board, window, Tone::Faint));
        }
        piece.placement.cells().for_each(|cell| guides.footprint(cell, piece.base, Tone::Neutral));
        for window in earnings.windows.iter().filter(|window| window.length > 0 || window.points > 0) {
            let tone = match window.points {
                _ if window.is_spoiled() => Tone::Bad,
                0 => Tone::Neutral,
                _ => Tone::Good,
            };
            guides.sight_line(board, window, tone);
        }
    }
}

fn spot_scores(game: &Game, question: Question) -> Vec<(Cell, i32)> {
    let Some(tool @ (Tool::Slot(_) | Tool::Build(_))) = question.tool.filter(|_| question.scores) else {
        return Vec::new();
    };
    let score = |cell| Some((cell, game.preview(&tool.command(cell, question.turn)).ok()?.delta));
    game.board().cells().filter_map(score).collect()
}
