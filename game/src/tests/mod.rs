//! The whole game, played through its events without a window.

mod colors;
mod fingers;
mod kill;
mod labels;
mod layout;
mod monkey;
mod player;
mod playing;
mod pointing;
mod saving;
mod scenes;
mod words;
