//! What a frame and a placement cost the game's own code. No window is opened.

use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::Criterion;
use game::{App, Event, Key, Machine, Modifiers, Saved, Start, Town};
use projmath::glam::vec2;
use rules::{Cell, Command, Game, Kind, Level, Placement, Seed};

/// The last turn of a planner's game, with a card chosen.
fn full_town() -> App {
    let mut game = Game::island(&Seed::from(7));
    Level::Planner.play(&mut game);
    game.undo();
    let (machine, start) = (Machine::default(), Start::Load(Box::new(Saved::own(game))));
    let mut app = App::new(Box::new(machine.clone()), Box::new(machine), start);
    app.settle();
    app
}

/// A sandbox built on until nothing more fits, in the deck's proportions.
fn full_sandbox(size: i32) -> Game {
    let mut game = Game::sandbox(size, &Seed::from(7));
    let deck: Vec<Kind> = Kind::ALL.iter().flat_map(|&kind| (0..kind.in_deck()).map(move |_| kind)).collect();
    let cells: Vec<Cell> = game.board().cells().collect();
    for attempt in 0..cells.len() * 41 {
        // Strides that share no factor with the counts visit everything in a scattered order.
        let (cell, kind) =
            (cells[attempt * 7919 % cells.len()], deck[(attempt * 13 + attempt / cells.len()) % deck.len()]);
        let _ = game.play(Command::Build(Placement { kind, cell, turn: (attempt / 3 % 4) as u8 }));
    }
    game
}

/// Takes pieces off a full board in turn, and times putting each back.
struct Builder {
    game: Game,
    town: Town,
    pieces: Vec<Placement>,
    next: usize,
}

impl Builder {
    fn new(size: i32) -> Self {
        let game = full_sandbox(size);
        let board = game.board();
        let uppermost = board.pieces().filter(|piece| {
            piece
                .placement
                .cells()
                .all(|cell| board.pieces_at(cell).next_back().is_some_and(|top| top.id == piece.id))
        });
        Self {
            town: Town::new(board),
            pieces: uppermost.map(|piece| piece.placement).collect(),
            game,
            next: 0,
        }
    }

    fn place(&mut self) -> Duration {
        self.next += 1;
        let piece = self.pieces[self.next * 7919 % self.pieces.len()];
        let mut play = |command| {
            let change = self.game.play(command).expect("the piece was just there");
            self.town.apply(self.game.board(), &change);
        };
        play(Command::Remove(piece.cell));
        let start = Instant::now();
        play(Command::Build(piece));
        start.elapsed()
    }
}

fn time(mut work: impl FnMut()) -> Duration {
    let start = Instant::now();
    work();
    start.elapsed()
}

/// The median of eleven means, in milliseconds.
fn typical(mut sample: impl FnMut() -> Duration) -> f64 {
    let mut means: Vec<Duration> =
        (0..11).map(|_| (0..100).map(|_| sample()).sum::<Duration>() / 100).collect();
    means.sort();
    means[5].as_secs_f64() * 1e3
}

fn main() {
    let mut criterion = Criterion::default()
        .measurement_time(Duration::from_secs(2))
        .warm_up_time(Duration::from_secs(1))
        .configure_from_args();
    let mut rows = Vec::new();
    let mut measure = |name: &str, sample: &mut dyn FnMut() -> Duration| {
        let mut chosen = false;
        criterion.bench_function(&format!("game/{name}"), |bencher| {
            chosen = true;
            bencher.iter_custom(|count| (0..count).map(|_| sample()).sum());
        });
        let milliseconds = chosen.then(|| typical(sample))?;
        rows.push(format!("| {name} | {milliseconds:.3} ms |"));
        Some(milliseconds)
    };

    let (mut app, mut step, mut draw_calls) = (full_town(), 0.0_f32, 0);
    measure("frame, mouse still", &mut || time(|| app.advance(1.0 / 60.0)));
    let mut sweep = |app: &mut App| {
        step += 1.0;
        app.handle(Event::MouseMoved(vec2(
            750.0 + 330.0 * (step * 0.03).sin(),
            380.0 + 190.0 * (step * 0.043).sin(),
        )));
        app.advance(1.0 / 60.0);
        draw_calls = draw_calls.max(app.draw_calls());
    };
    measure("frame, mouse sweeping the town", &mut || time(|| sweep(&mut app)));
    app.handle(Event::Key(Key::Char('v'), Modifiers::default()));
    let framed = measure("frame, sweeping an elevation", &mut || time(|| sweep(&mut app)));

    let [small, large] = [13, 64].map(|size| {
        let mut builder = None;
        let placement = measure(&format!("placement, {size}x{size}"), &mut || {
            builder.get_or_insert_with(|| Builder::new(size)).place()
        });
        let mut game = None;
        measure(&format!("encoding the save, {size}x{size}"), &mut || {
            let game = game.get_or_insert_with(|| full_sandbox(size));
            time(|| drop(black_box(game.to_json())))
        });
        placement
    });
    rows.extend(framed.map(|_| format!("| most draw calls, shadows included | {draw_calls} |")));
    rows.extend(
        small
            .zip(large)
            .map(|(small, large)| format!("| placement, 64x64 over 13x13 | {:.2}× |", large / small)),
    );
    if !rows.is_empty() {
        println!("| Work | Cost |\n| --- | --- |\n{}", rows.join("\n"));
    }
}
