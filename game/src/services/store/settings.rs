//! The player's preferences.

use serde::{Deserialize, Serialize};

use super::slot::FORMAT;
use crate::renderer::Quality;

/// How large the interface is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum InterfaceSize {
    Normal,
    Large,
    Largest,
}

impl InterfaceSize {
    pub const ALL: [Self; 3] = [Self::Normal, Self::Large, Self::Largest];

    pub fn factor(self) -> f32 {
        1.0 + 0.2 * f32::from(self as u8)
    }
}

/// `settings.json`. A field that is missing takes its default.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    format: u32,
    pub sound: bool,
    pub reduced_motion: bool,
    pub interface_size: InterfaceSize,
    pub quality: Quality,
    pub fullscreen: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self::new(false)
    }
}

impl Settings {
    pub fn new(reduced_motion: bool) -> Self {
        let (interface_size, quality) = (InterfaceSize::Normal, Quality::High);
        Self { format: FORMAT, sound: true, reduced_motion, interface_size, quality, fullscreen: false }
    }
}
