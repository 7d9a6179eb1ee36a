//! A target for which there is only the portable kernel.

use super::job::Job;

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

    pub fn run<J: Job>(self, _: J) -> J::Output {
        match self {}
    }
}
