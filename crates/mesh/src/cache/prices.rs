//! What makes a vertex a good hub.
//!
//! The numbers come from an evolution strategy, run on scanned, modelled, CAD and generated meshes to lower
//! the misses at 16 entries and, with less weight, at 32. They mean little one by one.

pub(super) const ENTRIES: u32 = 16;

/// The price of a corner whose vertex was pushed out and must be transformed again.
pub(super) const EVICTED: i32 = 164;

/// The price of a corner whose vertex, which is in so many triangles, has never been in the cache.
#[inline]
pub(super) fn fresh(triangles: usize) -> i32 {
    const FROM_THREE: [i32; 7] = [157, 149, 158, 168, 178, 194, 190];
    FROM_THREE[triangles.clamp(3, 9) - 3]
}

/// The cost of drawing a hub's `live` triangles now, `age` misses after it entered the cache.
/// `price` is the sum over their other corners.
#[inline]
pub(super) fn fan(age: u32, live: u32, price: i32) -> i32 {
    /// Hubs of middling age are best: a younger one can wait, and an older one's neighbours have gone.
    const BY_AGE: [i32; ENTRIES as usize] =
        [199, 190, 119, 103, 93, 78, 54, -29, -70, -123, -146, -15, -169, -59, 158, 46];
    const BY_LIVE_FROM_ONE: [i32; 8] = [158, -69, -326, -65, 11, -95, 102, -127];
    const BY_FINAL_AGE_FROM_ELEVEN: [i32; 8] = [32, -105, 43, -255, -113, -11, -110, -218];
    /// The price of a hub that could leave the cache during its own fan.
    const OVERRUN: i32 = 600;
    const PER_TRIANGLE: i32 = 64;
    /// About what one miss adds to `price`, since a neighbour is a corner of two triangles.
    const MISS: i32 = 256;

    let overrun = OVERRUN * i32::from(age + live > ENTRIES);
    let (age, live) = (age as i32, live as i32);
    let final_age = (age + price / MISS).clamp(11, 18);
    let shape = BY_AGE[age as usize]
        + BY_LIVE_FROM_ONE[live.clamp(1, 8) as usize - 1]
        + BY_FINAL_AGE_FROM_ELEVEN[final_age as usize - 11];
    // The older the hub, the more its triangles gain and the more its misses cost.
    let urgency = 360 * age * price / 4096 - 322 * age * live / 16;
    let waste = 204 * (price / live.max(1) / 16) / 4;
    price - PER_TRIANGLE * live + shape + urgency + waste + overrun
}
