//! What the player sees: the title, the game, and dialogs over them.

mod badge;
mod dialogs;
mod play;
pub mod postcard;
mod title;

pub use dialogs::Dialog;
pub use play::Play;
pub use title::Title;
