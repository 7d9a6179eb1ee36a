//! Best scores and medals.

use std::collections::BTreeMap;

use rules::{Day, Medal, Mode, Voyage};
use serde::{Deserialize, Serialize};

use super::slot::FORMAT;

/// The best that the player has done on one island.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub score: i32,
    /// 0 for no medal, then 1 to 3 for bronze to gold.
    stars: u8,
}

impl Record {
    pub fn new(score: i32, medal: Option<Medal>) -> Self {
        Self { score, stars: medal.map_or(0, |medal| medal as u8 + 1) }
    }

    pub fn medal(self) -> Option<Medal> {
        Medal::ALL.get(usize::from(self.stars).checked_sub(1)?).copied()
    }
}

/// `medals.json`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Records {
    format: u32,
    best: BTreeMap<String, Record>,
}

impl Default for Records {
    fn default() -> Self {
        Self { format: FORMAT, best: BTreeMap::new() }
    }
}

fn key(mode: &Mode) -> Option<String> {
    match mode {
        Mode::Island(seed) => Some(format!("Island {seed}")),
        Mode::Daily(day) => Some(format!("Daily {day}")),
        Mode::Voyage(index) => Some(format!("Voyage {}", index + 1)),
        Mode::Sandbox => None,
    }
}

impl Records {
    pub fn get(&self, mode: &Mode) -> Option<Record> {
        self.best.get(&key(mode)?).copied()
    }

    pub fn add(&mut self, mode: &Mode, record: Record) {
        if let Some(key) = key(mode) {
            self.improve(key, record);
        }
    }

    pub fn merge(&mut self, other: Self) {
        other.best.into_iter().for_each(|(key, record)| self.improve(key, record));
    }

    fn improve(&mut self, key: String, record: Record) {
        let best = self.best.entry(key).or_insert(record);
        *best = Record { score: best.score.max(record.score), stars: best.stars.max(record.stars) };
    }

    /// Every island's name and record.
    pub fn all(&self) -> impl Iterator<Item = (&str, Record)> {
        self.best.iter().map(|(name, record)| (name.as_str(), *record))
    }

    /// The first Voyage island that has not been finished.
    pub fn next_voyage(&self) -> Option<usize> {
        (0..Voyage::COUNT).find(|&index| self.get(&Mode::Voyage(index)).is_none())
    }

    /// How many daily islands in a row are finished, up to today or, while today's is open, yesterday.
    pub fn streak(&self, today: Day) -> usize {
        let finished = |number: &u32| self.get(&Mode::Daily(Day::from_number(*number))).is_some();
        (0..=today.number()).rev().skip(usize::from(!finished(&today.number()))).take_while(finished).count()
    }
}
