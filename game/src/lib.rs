//! The Seaview game.
