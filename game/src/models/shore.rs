//! Maps of the board for the shaders.

use rules::{Board, Cell};

use crate::basics::Image;
use crate::renderer::Ground;

const MARGIN: i32 = Ground::SHORE_MARGIN;
/// The farthest inland that the shore map tells apart, in cells.
const INLAND: f32 = 2.0;

/// See [`Ground::heights`].
pub fn heights(board: &Board) -> Image {
    let (width, height) = (board.width() as u32 + 1, board.depth() as u32 + 1);
    let mut image = Image { width, height, rgba: vec![0; (width * height * 4) as usize] };
    board.cells().for_each(|cell| set_height(&mut image, board, cell));
    image
}

pub fn set_height(image: &mut Image, board: &Board, cell: Cell) {
    // A lighthouse or a chapel is narrower than its cell, so only the ground under it counts.
    let top = if board.top(cell) > board.ground(cell) + board.storeys(cell).max(1) {
        board.ground(cell)
    } else {
        board.top(cell)
    };
    let lit = if board.storeys(cell) > 0 { 0x80 } else { 0 };
    for (channel, (x, z)) in [(1, 1), (0, 1), (1, 0), (0, 0)].into_iter().enumerate() {
        image.rgba[4 * ((cell.z + z) * image.width as i32 + cell.x + x) as usize + channel] = top | lit;
    }
}

/// See [`Ground::shore`]. Red is the root of the distance out to sea, and green the distance inland.
pub fn distances(board: &Board) -> Image {
    let detail = if board.width().max(board.depth()) > 24 { 4 } else { 8 };
    let [width, height] = [board.width(), board.depth()].map(|cells| (cells + 2 * MARGIN) * detail);
    let [to_land, to_sea] = [true, false]
        .map(|land| distance_field([width, height], detail, |cell| (board.ground(cell) > 0) == land));
    let texel = |(out, inland): (f32, f32)| {
        [(out / MARGIN as f32).sqrt(), inland / INLAND, 0.0, 1.0].map(|value| (value * 255.0) as u8)
    };
    Image {
        width: width as u32,
        height: height as u32,
        rgba: to_land.into_iter().zip(to_sea).flat_map(texel).collect(),
    }
}

/// Each texel's distance to the nearest `wanted` cell, up to the margin: along rows first, then across.
fn distance_field([width, height]: [i32; 2], detail: i32, wanted: impl Fn(Cell) -> bool) -> Vec<f32> {
    // The cells within reach of a texel along one axis, and the gap to each.
    let reachable = |texel: i32| {
        let (place, own) = ((texel as f32 + 0.5) / detail as f32, texel / detail);
        (own - MARGIN..=own + MARGIN)
            .map(move |cell| (cell, ((cell as f32 + 0.5 - place).abs() - 0.5).max(0.0)))
    };
    let rows: Vec<Vec<f32>> = (0..height / detail)
        .map(|row| {
            let gaps =
                |x| reachable(x).filter(|&(column, _)| wanted(Cell::new(column - MARGIN, row - MARGIN)));
            (0..width).map(|x| gaps(x).fold(MARGIN as f32, |least, (_, gap)| least.min(gap))).collect()
        })
        .collect();
    let mut squares = vec![(MARGIN * MARGIN) as f32; (width * height) as usize];
    for (line, y) in squares.chunks_mut(width as usize).zip(0..) {
        for (row, gap) in
            reachable(y).filter_map(|(row, gap)| Some((rows.get(usize::try_from(row).ok()?)?, gap)))
        {
            line.iter_mut().zip(row).for_each(|(least, along)| *least = least.min(along * along + gap * gap));
        }
    }
    squares.into_iter().map(f32::sqrt).collect()
}
