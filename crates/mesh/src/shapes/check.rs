//! The ranges that all shapes share.

use crate::error::require;
use crate::glam::Vec3;
use crate::{Error, Mesh};

/// Within these, areas neither vanish nor overflow in f32.
pub(super) const SHORTEST: f32 = 1e-6;
pub(super) const LONGEST: f32 = 1e9;

pub(super) fn length(name: &'static str, value: f32) -> Result<(), Error> {
    require((SHORTEST..=LONGEST).contains(&value), name, "be a length from 1e-6 to 1e9")
}

pub(super) fn length_or_zero(name: &'static str, value: f32) -> Result<(), Error> {
    require(value == 0.0 || length(name, value).is_ok(), name, "be zero or a length from 1e-6 to 1e9")
}

pub(super) fn size(size: Vec3) -> Result<(), Error> {
    length("size.x", size.x)?;
    length("size.y", size.y)?;
    length("size.z", size.z)
}

pub(super) fn coordinates(name: &'static str, numbers: &[f32]) -> Result<(), Error> {
    require(numbers.iter().all(|number| number.abs() <= LONGEST), name, "hold only numbers from -1e9 to 1e9")
}

/// A number of divisions, small enough that products of two cannot overflow. `least` is 1, 2 or 3.
pub(super) fn count(name: &'static str, value: u32, least: u32) -> Result<u64, Error> {
    require(value >= least, name, ["be at least 1", "be at least 2", "be at least 3"][least as usize - 1])?;
    if value as usize > Mesh::MAX_TRIANGLES { Err(Error::TooLarge) } else { Ok(value.into()) }
}
