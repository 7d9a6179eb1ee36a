//! Variety without a random generator.

/// A number from 0 up to 1 that depends only on its arguments. All cosmetic variety comes from this.
pub fn scatter(x: i32, z: i32, salt: i32) -> f32 {
    let mut bits = 0x2545_f491_u32;
    for part in [x, z, salt] {
        bits = (bits ^ part as u32).wrapping_mul(0x9e37_79b1);
        bits = (bits ^ (bits >> 15)).wrapping_mul(0x85eb_ca6b);
        bits ^= bits >> 13;
    }
    (bits >> 8) as f32 / (1 << 24) as f32
}
