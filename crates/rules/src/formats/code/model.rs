//! Odds that learn from what has been coded so far.

use super::coder::Coder;

/// The odds of false and of true.
#[derive(Clone, Copy)]
pub(super) struct Odds(pub u32, pub u32);

impl Odds {
    pub const EVEN: Self = Self(1, 1);

    pub fn code(&mut self, coder: &mut Coder, bit: bool) -> bool {
        let bit = coder.bit(bit, self.0, self.1);
        *(if bit { &mut self.1 } else { &mut self.0 }) += 2;
        bit
    }
}

/// Values from 0 to `N`, as a run of "is it greater still?" choices.
pub(super) struct Small<const N: usize>([Odds; N]);

impl<const N: usize> Small<N> {
    pub fn new(odds: Odds) -> Self {
        Self([odds; N])
    }

    pub fn code(&mut self, coder: &mut Coder, value: u32) -> u32 {
        (0..N as u32).find(|&at| !self.0[at as usize].code(coder, value > at)).unwrap_or(N as u32)
    }
}

/// Values below 2¹⁵ − 1 that tend to be of one magnitude: the bit length, then the bits.
pub(super) struct Number(Small<14>);

impl Number {
    pub fn new() -> Self {
        Self(Small::new(Odds(2, 4)))
    }

    pub fn code(&mut self, coder: &mut Coder, value: u32) -> u32 {
        let first = 1 << self.0.code(coder, (value + 1).ilog2());
        first + coder.below((value + 1).saturating_sub(first), first) - 1
    }
}
