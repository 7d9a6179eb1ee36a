//! A loop with its arguments, waiting for an instruction set.

use super::lanes::Quads;

pub(super) trait Job {
    type Output;
    /// Whether blocks of more than eight points help.
    #[allow(dead_code, reason = "only x86 has such blocks")]
    const WIDE: bool = true;

    /// It must be `inline(always)`, to take on its caller's target features.
    #[allow(dead_code, reason = "a target without SIMD has no use for it")]
    fn run<L: Quads>(self, lanes: L) -> Self::Output;

    fn run_portable(self) -> Self::Output;
}
