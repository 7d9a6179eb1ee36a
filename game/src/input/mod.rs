//! From platform events to gestures, which are the same on every platform.

mod event;
mod gestures;

pub use event::{Button, Event, Key, Modifiers, Phase};
pub use gestures::{Device, Gesture, Recognizer};
