//! Grouping items by equal keys.

use crate::glam::Vec3;

pub(crate) const NONE: u32 = u32::MAX;

/// 2⁶⁴ divided by the golden ratio.
const GOLDEN: u64 = 0x9E37_79B9_7F4A_7C15;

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
        (mixed ^ mixed >> 32).wrapping_mul(GOLDEN)
    })
}

/// Groups the items `0..count` by key.
pub(crate) fn classify<const N: usize>(count: usize, key: impl Fn(usize) -> [u32; N]) -> Classes {
    classify_expecting(count, count, key)
}

/// [`classify`] with a table sized for the `likely` number of classes. It grows if there are more.
pub(crate) fn classify_expecting<const N: usize>(
    count: usize,
    likely: usize,
    key: impl Fn(usize) -> [u32; N],
) -> Classes {
    const BATCH: usize = 64;
    let mut room = count.min(likely.max(1 << 15) + 2 * BATCH);
    let mut table = Table::new(2 * room);
    let mut classes = Classes { of: Vec::with_capacity(count), firsts: Vec::with_capacity(room) };
    let mut hashes = [0; BATCH];
    let mut add_batch = |table: &mut Table, items: &[u32], mut found: Option<&mut Classes>| {
        // Reading the slots first lets their cache misses overlap.
        let mut warmed = 0;
        for (&item, slot) in items.iter().zip(&mut hashes) {
            *slot = hash(&key(item as usize));
            warmed |= table.slots[table.scatter(*slot)];
        }
        std::hint::black_box(warmed);
        for (&item, &hash) in items.iter().zip(&hashes) {
            let equal = table.find_or_add(item, hash, &key, None);
            found.iter_mut().for_each(|classes| classes.push(equal));
        }
    };
    for start in (0..count).step_by(BATCH) {
        let length = BATCH.min(count - start);
        if classes.firsts.len() + length > room {
            (room, table) = (count, Table::new(count + count / 2));
            classes.firsts.chunks(BATCH).for_each(|firsts| add_batch(&mut table, firsts, None));
        }
        let items: [u32; BATCH] = std::array::from_fn(|i| (start + i) as u32);
        add_batch(&mut table, &items[..length], Some(&mut classes));
    }
    classes
}

/// [`classify`] for keys that start with a vertex number below `range`. Each is filed beside its
/// neighbours, which keeps a large mesh's lookups in the processor's cache.
pub(crate) fn classify_near<const N: usize>(
    count: usize,
    range: usize,
    key: impl Fn(usize) -> [u32; N],
) -> Classes {
    let mut classes = Classes { of: Vec::with_capacity(count), firsts: Vec::with_capacity(count / 2) };
    match_near(count, range, key, |_, equal| classes.push(equal));
    classes
}

/// Visits each item with the first earlier one that has its key, if there is one.
#[inline]
fn match_near<const N: usize>(
    count: usize,
    range: usize,
    key: impl Fn(usize) -> [u32; N],
    mut visit: impl FnMut(usize, Option<u32>),
) {
    let mut table = Table::new(count + count / 4);
    let scale = ((table.slots.len() as u64) << 24) / range.max(1) as u64;
    for item in 0..count {
        visit(item, table.find_or_add(item as u32, hash(&key(item)), &key, Some(scale)));
    }
}

/// The edge that leaves a corner, whichever way it runs. `corners` holds point numbers.
#[inline]
fn edge_key(corners: &[u32], corner: usize) -> [u32; 2] {
    let (a, b) = (corners[corner], corners[super::next_corner(corner)]);
    [a + b, a.min(b)]
}

/// Groups corners by the edge that leaves them.
pub(crate) fn edge_classes(corners: &[u32], points: usize) -> Classes {
    classify_near(corners.len(), 2 * points, |corner| edge_key(corners, corner))
}

/// Visits the first corner of each of the [`edge_classes`], without storing them.
pub(crate) fn for_each_edge(corners: &[u32], points: usize, mut visit: impl FnMut(usize)) {
    let key = |corner| edge_key(corners, corner);
    match_near(corners.len(), 2 * points, key, |corner, equal| {
        if equal.is_none() {
            visit(corner);
        }
    });
}

impl Classes {
    #[inline]
    fn push(&mut self, equal: Option<u32>) {
        let class = equal.map_or(self.firsts.len() as u32, |other| self.of[other as usize]);
        if equal.is_none() {
            self.firsts.push(self.of.len() as u32);
        }
        self.of.push(class);
    }
}

/// An open-addressed set of items. A slot is 0, or an item's number plus one beneath five bits of its
/// hash, which spare most comparisons of keys.
struct Table {
    slots: Vec<u32>,
}

const ITEM_BITS: u32 = 27;
const _: () = assert!(crate::Mesh::MAX_VERTICES < 1 << ITEM_BITS);

impl Table {
    fn new(slots: usize) -> Self {
        let mut table = Self { slots: Vec::new() };
        // Written zeros cost one page fault a page. Untouched ones cost two: on reading, then on writing.
        table.slots.resize(slots + 16, std::hint::black_box(0));
        table
    }

    #[inline]
    fn scatter(&self, hash: u64) -> usize {
        (((hash >> 32) * self.slots.len() as u64) >> 32) as usize
    }

    /// An earlier item with the same key, or else adds this one. `near` maps a key's first word to a slot.
    #[inline(always)]
    fn find_or_add<const N: usize>(
        &mut self,
        item: u32,
        mut hash: u64,
        key: &impl Fn(usize) -> [u32; N],
        near: Option<u64>,
    ) -> Option<u32> {
        const NEAR_TRIES: usize = 8;
        let wanted = key(item as usize);
        let tag = hash as u32 >> ITEM_BITS << ITEM_BITS;
        let mut slot =
            near.map_or(self.scatter(hash), |scale| ((u64::from(wanted[0]) * scale) >> 24) as usize);
        let mut tries = 0;
        loop {
            if self.slots[slot] == 0 {
                self.slots[slot] = tag | (item + 1);
                return None;
            }
            let other = self.slots[slot] ^ tag;
            if other < 1 << ITEM_BITS && key(other as usize - 1) == wanted {
                return Some(other - 1);
            }
            tries += 1;
            // Filing by vertex makes long full runs, so past its own neighbourhood a key hops at random.
            slot = if near.is_some() && tries >= NEAR_TRIES {
                hash = hash.wrapping_mul(GOLDEN).wrapping_add(1);
                self.scatter(hash)
            } else if slot + 1 == self.slots.len() {
                0
            } else {
                slot + 1
            };
        }
    }
}

/// Groups equal vectors of a mesh. However many vertices it stores, it seldom has more distinct ones than
/// `triangles`.
pub(crate) fn position_classes(positions: &[Vec3], triangles: usize) -> Classes {
    classify_expecting(positions.len(), triangles, |i| {
        [bits(positions[i].x), bits(positions[i].y), bits(positions[i].z)]
    })
}

/// Numbers points in order of first appearance as they stream past, so that a soup is never held whole.
#[cfg(feature = "stl")]
pub(crate) struct PointSet {
    pub points: Vec<Vec3>,
    table: Table,
    hashes: Vec<u64>,
}

#[cfg(feature = "stl")]
impl PointSet {
    /// A set with room for about so many points. It grows if there are more.
    pub fn expecting(likely: usize) -> Self {
        Self { points: Vec::with_capacity(likely), table: Table::new(2 * likely), hashes: Vec::new() }
    }

    fn key(point: Vec3) -> [u32; 3] {
        point.to_array().map(bits)
    }

    /// Adds the number of each of a few hundred points to `numbers`.
    pub fn add(&mut self, batch: &[Vec3], numbers: &mut Vec<u32>) {
        let most = self.points.len() + batch.len();
        if 3 * most > 2 * self.table.slots.len() {
            let (points, mut table) = (&self.points, Table::new(4 * most));
            for (item, &point) in (0..).zip(points) {
                table.find_or_add(item, hash(&Self::key(point)), &|i| Self::key(points[i]), None);
            }
            self.table = table;
        }
        self.hashes.clear();
        self.hashes.extend(batch.iter().map(|&point| hash(&Self::key(point))));
        // Reading the slots first, in a loop that does nothing else, lets their cache misses overlap.
        let slots = self.hashes.iter().map(|&hash| self.table.slots[self.table.scatter(hash)]);
        std::hint::black_box(slots.fold(0, |all, slot| all | slot));
        numbers.extend(batch.iter().zip(&self.hashes).map(|(&point, &hash)| {
            let (item, points) = (self.points.len() as u32, &self.points);
            let key = |i: usize| Self::key(points.get(i).copied().unwrap_or(point));
            let known = self.table.find_or_add(item, hash, &key, None);
            if known.is_none() {
                self.points.push(point);
            }
            known.unwrap_or(item)
        }));
    }
}
