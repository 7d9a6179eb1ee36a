use super::check;
use crate::error::require;
use crate::glam::{IVec2, Vec2, Vec3, ivec2, vec2, vec3};
use crate::{Counts, Error, Shape, ShapeWriter};

parameters! {
    /// Level terraces from a grid of heights, with walls only where they can be seen.
    ///
    /// The grid is centred on the Y axis and stands on y = 0. Its first cell is at the corner with the least
    /// X and Z. Walls are cut where other terraces meet them, so there are no cracks. UVs are in cells.
    Terrain {
        /// The height of each cell, row after row along Z. A cell of height 0 is left out.
        heights: Vec<f32> = mound(),
        /// The cells in a row, along X.
        columns: u32 = 5,
        /// The extent of a cell along X and Z.
        cell_size: Vec2 = Vec2::splat(0.2),
        /// Whether faces at y = 0 close the underside.
        bottom: bool = true,
    }
}

fn mound() -> Vec<f32> {
    let levels: [u8; 25] = [1, 2, 2, 1, 0, 2, 4, 3, 2, 1, 2, 3, 3, 2, 1, 1, 2, 2, 1, 1, 0, 1, 1, 1, 0];
    levels.iter().map(|&level| f32::from(level) * 0.125).collect()
}

const SIDES: [IVec2; 4] = [IVec2::X, IVec2::Y, IVec2::NEG_X, IVec2::NEG_Y];

/// One upright edge of a wall: its grid corner, and the heights of its vertices from the bottom up.
struct Post {
    corner: IVec2,
    heights: [f32; 4],
    count: usize,
}

impl Terrain {
    /// Terrain with cells one unit square.
    pub fn new(heights: impl Into<Vec<f32>>, columns: u32) -> Self {
        Self { heights: heights.into(), columns, cell_size: Vec2::ONE, bottom: true }
    }

    fn extent(&self) -> IVec2 {
        ivec2(self.columns as i32, (self.heights.len() / self.columns as usize) as i32)
    }

    fn height(&self, cell: IVec2) -> f32 {
        let inside = cell.min_element() >= 0 && cell.x < self.columns as i32;
        let found = inside.then(|| self.heights.get((cell.y * self.columns as i32 + cell.x) as usize));
        found.flatten().map_or(0.0, |height| height + 0.0)
    }

    fn cells(&self) -> impl Iterator<Item = IVec2> {
        let extent = self.extent();
        (0..extent.y)
            .flat_map(move |z| (0..extent.x).map(move |x| ivec2(x, z)))
            .filter(|&cell| self.height(cell) > 0.0)
    }

    /// The left and right edges of the wall on one side of a cell, if the ground there is lower.
    fn wall(&self, cell: IVec2, side: IVec2) -> Option<[Post; 2]> {
        let (low, high) = (self.height(cell + side), self.height(cell));
        (low < high).then(|| {
            [side.perp(), -side.perp()].map(|along| {
                let (a, b) = (self.height(cell + along), self.height(cell + along + side));
                let mut post = Post { corner: cell + (side + along + 1) / 2, heights: [low; 4], count: 1 };
                for height in [a.min(b), a.max(b), high] {
                    if post.heights[post.count - 1] < height && height <= high {
                        post.heights[post.count] = height;
                        post.count += 1;
                    }
                }
                post
            })
        })
    }

    fn point(&self, corner: IVec2, y: f32) -> Vec3 {
        let level = (corner.as_vec2() - self.extent().as_vec2() / 2.0) * self.cell_size;
        vec3(level.x, y, level.y)
    }

    fn write_wall(&self, out: &mut ShapeWriter<'_>, side: IVec2, posts: &[Post; 2]) {
        let normal = vec3(side.x as f32, 0.0, side.y as f32);
        let [left, right] = posts.each_ref().map(|post| {
            let u = -post.corner.dot(side.perp()) as f32;
            let heights = post.heights[..post.count].iter();
            out.vertices(
                heights.map(|&y| (self.point(post.corner, y), normal, vec2(u, y / self.cell_size.x))),
            )
        });
        let (left_top, right_top) = (right - 1, out.next_vertex() - 1);
        out.triangles((right..right_top).map(|i| [left, i, i + 1]));
        out.triangles((left..left_top).map(|i| [i, right_top, i + 1]));
    }
}

impl Shape for Terrain {
    fn counts(&self) -> Result<Counts, Error> {
        check::length("cell_size.x", self.cell_size.x)?;
        check::length("cell_size.y", self.cell_size.y)?;
        let columns = check::count("columns", self.columns, 1)? as usize;
        let whole_rows = !self.heights.is_empty() && self.heights.len().is_multiple_of(columns);
        require(whole_rows, "heights", "fill one or more whole rows of `columns` cells")?;
        Counts::new(self.heights.len() as u64, 0)?;
        self.heights.iter().try_for_each(|&height| check::length_or_zero("heights", height))?;
        let (mut vertices, mut faces) = (0, 0);
        for cell in self.cells() {
            let lids = 1 + u64::from(self.bottom);
            (vertices, faces) = (vertices + 4 * lids, faces + lids);
            for [left, right] in SIDES.into_iter().filter_map(|side| self.wall(cell, side)) {
                (vertices, faces) = (vertices + (left.count + right.count) as u64, faces + 1);
            }
        }
        Counts::new(vertices, vertices - 2 * faces)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        for cell in self.cells() {
            let mut lid = |offsets: [IVec2; 4], y: f32, normal: Vec3| {
                let uv = |corner: IVec2| corner.as_vec2() * vec2(1.0, -normal.y);
                let corners =
                    offsets.map(|offset| out.vertex(self.point(cell + offset, y), normal, uv(cell + offset)));
                out.quad(corners);
            };
            lid([IVec2::Y, IVec2::ONE, IVec2::X, IVec2::ZERO], self.height(cell), Vec3::Y);
            if self.bottom {
                lid([IVec2::ZERO, IVec2::X, IVec2::ONE, IVec2::Y], 0.0, Vec3::NEG_Y);
            }
            for side in SIDES {
                if let Some(posts) = self.wall(cell, side) {
                    self.write_wall(out, side, &posts);
                }
            }
        }
        Ok(())
    }
}
