//! The picture that stands for each sight, on the board and in the help.

use rules::Sight;

use crate::widgets::Icon;

pub fn icon_of(sight: Sight) -> Icon {
    match sight {
        Sight::Sea => Icon::Sea,
        Sight::Garden => Icon::Garden,
        Sight::Fountain => Icon::Fountain,
        Sight::Boat => Icon::Boat,
        Sight::Landmark => Icon::Landmark,
    }
}
