//! A real process, killed while it saves to a real folder.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use rules::{Cell, Game};

use crate::platform::Folder;
use crate::services::store::{Saved, Settings, Store};

const FOLDER: &str = "SEAVIEW_KILL_FOLDER";
const NAME: &str = "tests::kill::being_killed_while_saving_loses_at_most_the_move_being_saved";

fn open(folder: &Path) -> (Store, Option<Saved>) {
    Store::open(Box::new(Folder(folder.to_owned())), Settings::default())
}

/// Announces each move, then saves it.
fn save_until_killed(folder: &Path) -> ! {
    let (mut store, saved) = open(folder);
    let mut saved = saved.unwrap();
    for _ in 0..10_000 {
        let corner = Cell::new(0, 0);
        let command = if saved.game.board().ground(corner) == 0 {
            rules::Command::Raise(corner)
        } else {
            rules::Command::Lower(corner)
        };
        saved.game.play(command).unwrap();
        println!("move {}", saved.game.turn());
        store.save(&saved);
    }
    panic!("nobody killed this process");
}

#[test]
fn being_killed_while_saving_loses_at_most_the_move_being_saved() {
    if let Some(folder) = std::env::var_os(FOLDER) {
        save_until_killed(folder.as_ref());
    }
    let random = quad_rand::RandGenerator::new();
    random.srand(7);
    let mut caught_saving = 0;
    for _ in 0..200 {
        let folder = tempfile::tempdir().unwrap();
        open(folder.path()).0.save(&Saved::own(Game::sandbox(7, &1.into())));
        let mut command = Command::new(std::env::current_exe().unwrap());
        command.args([NAME, "--exact", "--nocapture"]).env(FOLDER, folder.path()).stdout(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        let mut moves = lines.filter_map(|line| line.unwrap().rsplit_once("move ")?.1.parse::<u32>().ok());
        let first = moves.next().unwrap();
        std::thread::sleep(Duration::from_micros((random.rand() % 8000).into()));
        child.kill().unwrap();
        child.wait().unwrap();

        let last = moves.last().unwrap_or(first);
        let (store, saved) = open(folder.path());
        let resumed = saved.unwrap().game.turn();
        assert!(resumed == last || resumed + 1 == last, "resumed at {resumed} of {last}");
        assert_eq!(store.notices, [""; 0]);
        caught_saving += usize::from(resumed < last);
    }
    assert!(caught_saving > 0);
}
