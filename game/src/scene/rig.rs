//! The game's camera: quarter turns, pan and zoom around a view that is fitted to the island.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4};

use projmath::glam::{FloatExt, Vec2, Vec3, vec3};
use projmath::{Aabb, Error, OrthoCamera, StandardView, Viewport};
use rules::{Board, Cell, Side};

use crate::basics::Rect;
use crate::models::{LEVEL_HEIGHT, level_y};

const FARTHEST_ZOOM: f32 = 0.6;
/// Zooming in stops when this many cells span the shorter side of the window.
const CLOSEST_CELLS: f32 = 3.0;
/// Room above the land for the town to grow into, so that the view stays put while it does.
/// It holds three storeys and a roof, or a lighthouse.
const HEADROOM: f32 = 3.0 * LEVEL_HEIGHT + 0.85;
/// The steepest that the isometric view tilts, in radians: 51°. Past this the walls and windows are too short to read.
const STEEPEST: f32 = 0.9;
const TILT_STEP: f32 = 0.055;

/// Where the island is seen from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Vantage {
    Isometric,
    Elevation,
    Plan,
    /// Any yaw and pitch.
    Free(f32, f32),
}

/// The camera draws `pivot` at the pixel `anchor`, so it turns about the island, wherever that sits.
#[derive(Clone, Copy, PartialEq)]
struct Pose {
    yaw: f32,
    pitch: f32,
    size: f32,
    pivot: Vec3,
    anchor: Vec2,
}

#[derive(Clone)]
pub struct Rig {
    pub vantage: Vantage,
    /// Quarter turns from the first view, never wrapped, so that the camera takes the short way.
    pub quarters: i32,
    /// Radians of yaw added after the fit.
    pub sway: f32,
    /// Whether the isometric view may look down more steeply, where there is height to spare.
    pub tilts: bool,
    /// What must be in view.
    outline: Vec<Vec3>,
    center: Vec3,
    /// Everything that can be drawn.
    pub bounds: Aabb,
    zoom: f32,
    pan: Vec3,
    /// Where the camera is and where it is going.
    poses: Option<(Pose, Pose)>,
    camera: Option<OrthoCamera>,
}

impl Rig {
    /// With `headroom`, the fit allows for a town that is not built yet.
    pub fn new(board: &Board, headroom: bool) -> Self {
        let mut outline = Vec::new();
        let shown = |&cell: &Cell| board.ground(cell) > 0 || (!headroom && board.kind_at(cell).is_some());
        for cell in board.cells().filter(shown) {
            let middle = vec3(cell.x as f32 + 0.5, 0.0, cell.z as f32 + 0.5);
            // Only a cell with lower ground beside it can be on the silhouette.
            let height = |cell: Cell| if headroom { board.ground(cell) } else { board.top(cell) };
            if Side::ALL.iter().any(|&side| height(cell.neighbour(side)) < height(cell).max(1)) {
                outline.push(middle.with_y(level_y(height(cell)) + if headroom { HEADROOM } else { 0.7 }));
            }
            for side in Side::ALL.into_iter().filter(|&side| board.ground(cell.neighbour(side)) == 0) {
                let (x, z) = side.step();
                // While the town grows, as far as the middle of a boat.
                let (reach, breadth) = if headroom { (1.0, 0.42) } else { (0.9, 0.6) };
                let (out, along) =
                    (vec3(x as f32, 0.0, z as f32) * reach, vec3(z as f32, 0.0, x as f32) * breadth);
                outline.extend([middle + out + along, middle + out - along]);
            }
        }
        let extent = vec3(board.width() as f32, level_y(Board::MAX_GROUND + 5), board.depth() as f32);
        let bounds = Aabb::new(vec3(-1.0, 0.0, -1.0), extent + 1.0);
        if outline.is_empty() {
            outline = bounds.corners().map(|corner| corner.with_y(0.0)).to_vec();
        }
        let center = Aabb::from_points(outline.iter().copied()).unwrap_or(bounds).center().with_y(level_y(1));
        let (vantage, pan) = (Vantage::Isometric, Vec3::ZERO);
        Self {
            vantage,
            quarters: 0,
            sway: 0.0,
            tilts: false,
            outline,
            center,
            bounds,
            zoom: 1.0,
            pan,
            poses: None,
            camera: None,
        }
    }

    /// `None` until the first [`Self::update`].
    pub fn camera(&self) -> Option<&OrthoCamera> {
        self.camera.as_ref()
    }

    pub fn center(&self) -> Vec3 {
        self.center
    }

    pub fn zoom(&self) -> f32 {
        self.zoom
    }

    pub fn is_moving(&self) -> bool {
        self.poses.is_some_and(|(now, goal)| now != goal)
    }

    /// Back to the whole island.
    pub fn refit(&mut self) {
        (self.zoom, self.pan) = (1.0, Vec3::ZERO);
    }

    /// From the isometric view to the elevation, the plan, and back.
    pub fn next_vantage(&mut self) {
        self.refit();
        self.vantage = match self.vantage {
            Vantage::Isometric => Vantage::Elevation,
            Vantage::Elevation => Vantage::Plan,
            _ => Vantage::Isometric,
        };
    }

    /// Frames the town as it stands, with no room left for building.
    pub fn refit_to(&mut self, board: &Board) {
        let Self { outline, center, .. } = Self::new(board, false);
        (self.outline, self.center, self.tilts) = (outline, center, false);
        self.refit();
    }

    /// The side of the island that an elevation faces.
    pub fn near_side(&self) -> Side {
        Side::South.turned((-self.quarters).rem_euclid(4) as u8)
    }

    /// The way across the board that an arrow leads. In the isometric view, up is up and to the right.
    pub fn side_towards(&self, arrow: Vec2) -> Side {
        let quarters = if arrow.y == 0.0 { 2.0 + arrow.x } else { 1.0 - arrow.y };
        self.near_side().turned(quarters as u8)
    }

    fn angles(&self) -> (f32, f32) {
        let yaw = self.quarters as f32 * FRAC_PI_2;
        match self.vantage {
            Vantage::Isometric => (yaw + FRAC_PI_4, StandardView::Isometric.pitch()),
            Vantage::Elevation => (yaw, 0.0),
            Vantage::Plan => (yaw, FRAC_PI_2),
            Vantage::Free(yaw, pitch) => (yaw, pitch),
        }
    }

    /// Fits the island into `free`, a part of a window of `pixels`, and moves `easing` of the way there.
    /// With no room to fit anything into, the camera stays as it was.
    pub fn update(&mut self, pixels: Vec2, free: Rect, easing: f32) {
        let _ = self.try_update(pixels, free, easing);
    }

    fn try_update(&mut self, pixels: Vec2, free: Rect, easing: f32) -> Result<(), Error> {
        let (viewport, (yaw, mut pitch)) = (Viewport::from_size(pixels.x, pixels.y)?, self.angles());
        let room = Viewport::new(free.x, free.y, free.w, free.h).unwrap_or(viewport);
        let fit = |pitch: f32| {
            let mut camera = OrthoCamera::new(viewport);
            camera.set_yaw(yaw)?;
            camera.set_pitch(pitch)?;
            camera.fit_points_in(self.outline.iter().copied(), room).map(|()| camera)
        };
        let mut fitted = fit(pitch)?;
        // A narrow screen limits the island's width alone. Looking down spends its height on deeper cells,
        // which hide less of one another.
        while self.tilts && self.vantage == Vantage::Isometric && pitch + TILT_STEP < STEEPEST {
            let steeper = fit(pitch + TILT_STEP)?;
            if steeper.view_size() > fitted.view_size() * 1.001 {
                break;
            }
            (fitted, pitch) = (steeper, pitch + TILT_STEP);
        }
        let (size, anchor) = (fitted.view_size() / self.zoom, fitted.project(self.center).truncate());
        let goal = Pose { yaw: yaw + self.sway, pitch, size, pivot: self.center + self.pan, anchor };
        let resized = self.camera.is_none_or(|camera| camera.viewport() != viewport);
        let now = self.poses.filter(|_| !resized).map_or(goal, |(now, _)| now.towards(goal, easing));
        self.camera = Some(self.camera_at(now, viewport)?);
        self.poses = Some((now, goal));
        Ok(())
    }

    fn camera_at(&self, pose: Pose, viewport: Viewport) -> Result<OrthoCamera, Error> {
        let mut camera = OrthoCamera::new(viewport);
        camera.set_yaw(pose.yaw)?;
        camera.set_pitch(pose.pitch)?;
        camera.set_view_size(pose.size)?;
        camera.set_target(pose.pivot)?;
        camera.pan(pose.anchor - viewport.center())?;
        camera.fit_depth(Aabb::new(self.bounds.min - 4.0, self.bounds.max + 4.0).corners())?;
        Ok(camera)
    }

    /// Drags the picture `by` pixels and magnifies it about the pixel `at`, within limits. A `direct`
    /// move follows the hand without easing.
    pub fn handle(&mut self, at: Vec2, by: Vec2, factor: f32, direct: bool) {
        let _ = self.try_handle(at, by, factor, direct);
    }

    fn try_handle(&mut self, at: Vec2, by: Vec2, factor: f32, direct: bool) -> Result<(), Error> {
        let (Some((now, goal)), Some(current)) = (self.poses, self.camera) else { return Ok(()) };
        let closest = (goal.size * self.zoom / CLOSEST_CELLS).max(1.0);
        let zoom = (self.zoom * factor).min(closest).max(FARTHEST_ZOOM);
        let mut camera = self.camera_at(goal, current.viewport())?;
        camera.zoom_about(at, zoom / self.zoom)?;
        camera.pan(by)?;
        // The pivot keeps its height if it can, so that later turns go round the middle of the view.
        let ray = camera.ray(goal.anchor)?;
        let along = if goal.pitch > 0.2 {
            (self.center.y - ray.origin().y) / ray.direction().y
        } else {
            (goal.pivot - ray.origin()).dot(ray.direction())
        };
        let pivot = ray.at(along).clamp(self.bounds.min - 1.0, self.bounds.max + 1.0);
        let moved = Pose { size: camera.view_size(), pivot, ..goal };
        (self.zoom, self.pan) = (zoom, pivot - self.center);
        self.poses = Some((if direct { Pose { size: moved.size, pivot, ..now } } else { now }, moved));
        Ok(())
    }

    /// Pans as little as brings `point` into `free`.
    pub fn reveal(&mut self, point: Vec3, free: Rect) {
        let goal = self
            .poses
            .zip(self.camera)
            .and_then(|((_, goal), now)| self.camera_at(goal, now.viewport()).ok());
        if let Some(pixel) = goal.map(|camera| camera.project(point).truncate()) {
            let inside = Rect::around(pixel, Vec2::ZERO).kept_within(free).min();
            self.handle(pixel, inside - pixel, 1.0, false);
        }
    }
}

impl Pose {
    fn towards(self, goal: Self, amount: f32) -> Self {
        let next = Self {
            yaw: self.yaw.lerp(goal.yaw, amount),
            pitch: self.pitch.lerp(goal.pitch, amount),
            size: self.size.lerp(goal.size, amount),
            pivot: self.pivot.lerp(goal.pivot, amount),
            anchor: self.anchor.lerp(goal.anchor, amount),
        };
        let left = (next.yaw - goal.yaw).abs()
            + (next.pitch - goal.pitch).abs()
            + ((next.size - goal.size).abs() + next.pivot.distance(goal.pivot)) / goal.size
            + next.anchor.distance(goal.anchor) / 1000.0;
        if left < 0.0008 { goal } else { next }
    }
}
