use crate::models::Model;
use crate::race::{Timer, timed, versus};

pub fn run(timer: &mut Timer, models: &[Model]) {
    timer.heading(
        "Reading OBJ from memory, as triangles with one index (peer: tobj)",
        &["Model", "MB", "Time", "tobj", "Ratio"],
    );
    for Model { name, file, .. } in models {
        let peer = || tobj::load_obj_buf(&mut &file[..], &tobj::GPU_LOAD_OPTIONS, |_| Ok(Default::default()));
        if let Err(error) = peer() {
            eprintln!("skipping {name}, which tobj cannot read: {error}");
            continue;
        }
        let contenders = [timed("mesh", || mesh::obj::from_bytes(file)), timed("tobj", peer)];
        if let Some(times) = timer.race(&format!("read/{name}"), contenders) {
            println!("| {name} | {:.1} | {} |", file.len() as f64 / 1e6, versus(times));
        }
    }
}
