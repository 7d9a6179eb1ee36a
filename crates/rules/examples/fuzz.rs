//! Fuzzes one reader: `cargo run -p rules --example fuzz -- saves|codes|seeds SECONDS [SEED]`.
//! The default profile keeps overflow checks on.

#[path = "../tests/rules/support/dice.rs"]
mod dice;
#[path = "../tests/rules/support/fuzz.rs"]
mod fuzz;

use fuzz::{Fuzzer, Target};
use std::time::{Duration, Instant};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let target = match arguments.first().map(String::as_str) {
        Some("saves") => Target::Saves,
        Some("codes") => Target::Codes,
        Some("seeds") => Target::Seeds,
        _ => return Err("usage: fuzz saves|codes|seeds SECONDS [SEED]".into()),
    };
    let number = |at: usize, default| arguments.get(at).map_or(Ok(default), |text| text.parse());
    let end = Instant::now() + Duration::from_secs(number(1, 10)?);
    let mut fuzzer = Fuzzer::new(target, number(2, 0)?);
    let (mut tried, mut opened) = (0_u64, 0);
    while Instant::now() < end {
        opened += fuzzer.run(100);
        tried += 100;
    }
    println!("{target:?}: {tried} inputs, {opened} opened, no fault");
    Ok(())
}
