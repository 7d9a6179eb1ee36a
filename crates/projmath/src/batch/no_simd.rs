//! A target for which there is only the portable kernel.

use super::sweep::Slices;
use glam::Mat4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Simd {}

impl Simd {
    pub fn available() -> impl Iterator<Item = Self> {
        core::iter::empty()
    }

    #[inline]
    pub fn best() -> Option<Self> {
        None
    }

    pub fn name(self) -> &'static str {
        match self {}
    }

    #[expect(clippy::extra_unused_type_parameters, reason = "the other targets use it")]
    pub fn run<F>(self, _: &Mat4, _: Slices) {
        match self {}
    }
}
