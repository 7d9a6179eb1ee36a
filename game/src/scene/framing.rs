//! Fits an island into the room that the interface leaves.

use projmath::glam::{Vec3, vec3};
use projmath::{Aabb, Camera, ClipConvention, Error, Pose, Viewport};
use rules::{Board, Cell, Side};

use crate::models::{LEVEL_HEIGHT, level_y};

/// Room above the land for the town to grow into, so that the view stays put while it does. It holds
/// three storeys and a roof, or a lighthouse.
const HEADROOM: f32 = 3.0 * LEVEL_HEIGHT + 0.85;
/// The steepest tilt, in radians. Past this, walls and windows are too short to read.
const STEEPEST: f32 = 0.9;
const TILT_STEP: f32 = 0.055;

/// The view that is wanted.
#[derive(Clone, Copy, PartialEq)]
pub struct Shot {
    pub window: Viewport,
    pub room: Viewport,
    pub yaw: f32,
    pub pitch: f32,
    /// Whether the camera may look down more steeply, if that costs the island no size.
    pub tilts: bool,
}

#[derive(Clone)]
pub struct Framing {
    /// What must be in view.
    outline: Vec<Vec3>,
    pub center: Vec3,
    last: Option<(Shot, Pose)>,
}

impl Framing {
    /// With `headroom`, it allows for a town that is not built yet. A board without land fills `bounds`.
    pub fn new(board: &Board, headroom: bool, bounds: Aabb) -> Self {
        let height = |cell: Cell| if headroom { board.ground(cell) } else { board.top(cell) };
        // While the town grows, the shore reaches as far as the middle of a boat.
        let (above, reach, breadth) = if headroom { (HEADROOM, 1.0, 0.42) } else { (0.7, 0.9, 0.6) };
        let shown = |&cell: &Cell| board.ground(cell) > 0 || (!headroom && board.kind_at(cell).is_some());
        let mut outline = Vec::new();
        for cell in board.cells().filter(shown) {
            let middle = vec3(cell.x as f32 + 0.5, 0.0, cell.z as f32 + 0.5);
            // Only a cell with lower ground beside it can be on the silhouette.
            if Side::ALL.iter().any(|&side| height(cell.neighbour(side)) < height(cell).max(1)) {
                outline.push(middle.with_y(level_y(height(cell)) + above));
            }
            for side in Side::ALL.into_iter().filter(|&side| board.ground(cell.neighbour(side)) == 0) {
                let (x, z) = side.step();
                let (out, along) =
                    (vec3(x as f32, 0.0, z as f32) * reach, vec3(z as f32, 0.0, x as f32) * breadth);
                outline.extend([middle + out + along, middle + out - along]);
            }
        }
        if outline.is_empty() {
            outline = bounds.corners().map(|corner| corner.with_y(0.0)).to_vec();
        }
        let center = Aabb::from_points(outline.iter().copied()).unwrap_or(bounds).center().with_y(level_y(1));
        Self { outline, center, last: None }
    }

    /// The view of the whole island, about its centre.
    pub fn pose(&mut self, shot: Shot) -> Result<Pose, Error> {
        if let Some((_, pose)) = self.last.filter(|(last, _)| *last == shot) {
            return Ok(pose);
        }
        let mut pose = self.fit(shot, shot.pitch)?;
        // A narrow screen limits only the island's width. Looking down spends its height on deeper cells,
        // which hide less of one another.
        while shot.tilts && pose.pitch + TILT_STEP < STEEPEST {
            match self.fit(shot, pose.pitch + TILT_STEP)? {
                steeper if steeper.view_size <= pose.view_size * 1.001 => pose = steeper,
                _ => break,
            }
        }
        self.last = Some((shot, pose));
        Ok(pose)
    }

    fn fit(&self, shot: Shot, pitch: f32) -> Result<Pose, Error> {
        let mut camera = Camera::orthographic(shot.window, ClipConvention::OPENGL);
        camera.set_yaw(shot.yaw)?;
        camera.set_pitch(pitch)?;
        camera.fit_points_in(self.outline.iter().copied(), shot.room)?;
        camera.pose_about(self.center)
    }
}
