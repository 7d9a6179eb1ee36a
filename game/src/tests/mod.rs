//! The whole game, played through its events without a window.

mod kill;
mod layout;
mod monkey;
mod player;
mod playing;
mod pointing;
mod saving;
