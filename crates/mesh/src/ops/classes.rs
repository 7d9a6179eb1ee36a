//! Grouping items: by equal keys with a hash table, and by links with a disjoint-set forest.

use crate::glam::Vec3;

pub(crate) const NONE: u32 = u32::MAX;

/// Items grouped by key. Classes are numbered in order of first appearance.
pub(crate) struct Classes {
    /// The class of each item.
    pub of: Vec<u32>,
    /// The first item of each class.
    pub firsts: Vec<u32>,
}

/// The bits of a number, with −0 read as +0.
#[inline]
pub(crate) fn bits(number: f32) -> u32 {
    (number + 0.0).to_bits()
}

/// A hash whose high bits depend on every bit of the key.
#[inline]
pub(crate) fn hash<const N: usize>(key: &[u32; N]) -> u64 {
    key.chunks(2).fold(0, |state: u64, pair| {
        let word = pair.iter().fold(0, |word: u64, &half| word << 32 | u64::from(half));
        let mixed = state.rotate_left(29) ^ word;
        (mixed ^ mixed >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15)
    })
}

/// Groups the items `0..count` by key.
pub(crate) fn classify<const N: usize>(count: usize, key: impl Fn(usize) -> [u32; N]) -> Classes {
    let slots = (count + count / 4 + 2).next_power_of_two();
    let shift = 64 - slots.trailing_zeros();
    // A slot holds an item's number plus one, so that the table starts as untouched zero pages.
    let mut table = vec![0_u32; slots];
    let mut classes = Classes { of: Vec::with_capacity(count), firsts: Vec::new() };
    for item in 0..count {
        let wanted = key(item);
        let mut slot = (hash(&wanted) >> shift) as usize;
        let mut step = 0;
        let class = loop {
            let Some(other) = table[slot].checked_sub(1) else {
                table[slot] = item as u32 + 1;
                classes.firsts.push(item as u32);
                break classes.firsts.len() as u32 - 1;
            };
            if key(other as usize) == wanted {
                break classes.of[other as usize];
            }
            step += 1;
            slot = (slot + step) & (slots - 1);
        };
        classes.of.push(class);
    }
    classes
}

pub(crate) fn position_classes(positions: &[Vec3]) -> Classes {
    classify(positions.len(), |i| [bits(positions[i].x), bits(positions[i].y), bits(positions[i].z)])
}

/// Sets of items that can be joined.
pub(crate) struct DisjointSets(Vec<u32>);

impl DisjointSets {
    pub fn new(count: usize) -> Self {
        Self((0..count as u32).collect())
    }

    /// The lowest item in the same set.
    pub fn root(&mut self, mut item: usize) -> usize {
        while self.0[item] as usize != item {
            self.0[item] = self.0[self.0[item] as usize];
            item = self.0[item] as usize;
        }
        item
    }

    /// Joins two items' sets, and tells whether they were apart.
    pub fn join(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.root(a), self.root(b));
        self.0[a.max(b)] = a.min(b) as u32;
        a != b
    }
}
