//! What is worth seeing.

/// Something worth seeing. Each counts once for a window, however often it lies on the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sight {
    /// The line leaves the board.
    Sea,
    /// It passes over a garden.
    Garden,
    /// It passes over a fountain.
    Fountain,
    /// It passes over a boat.
    Boat,
    /// It ends on a chapel or a lighthouse.
    Landmark,
}

impl Sight {
    /// Every sight.
    pub const ALL: [Self; 5] = [Self::Sea, Self::Garden, Self::Fountain, Self::Boat, Self::Landmark];

    /// What it adds to a window's grade. A landmark hides the sea, so it has to count for more.
    pub const fn weight(self) -> u8 {
        if matches!(self, Self::Landmark) { 2 } else { 1 }
    }

    /// Its name in lower case, for use in a sentence.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Sea => "sea",
            Self::Garden => "garden",
            Self::Fountain => "fountain",
            Self::Boat => "boat",
            Self::Landmark => "landmark",
        }
    }
}
