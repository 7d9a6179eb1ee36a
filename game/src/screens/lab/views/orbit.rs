//! The camera of the outside view.

use std::f32::consts::{PI, TAU};

use projmath::glam::{Vec2, Vec3, vec2};
use projmath::{AspectPolicy, Error, OrthoCamera, Viewport};

use crate::basics::Rect;
use crate::widgets::Ui;

/// Yaw and pitch: from the eye's right, a little behind it and above.
const HOME: Vec2 = vec2(0.95, 0.36);
const STEEPEST: f32 = 1.5;
/// The yaw from there to a side that none of the standard views looks from.
const ASIDE: f32 = -1.7;

/// The point in the middle of the view, and the logarithm of the points to a unit.
#[derive(Clone, Copy, PartialEq)]
struct Framing(Vec3, f32);

/// How far the lab has swung the camera from where the user put it, each from 0 to 1.
#[derive(Clone, Copy)]
pub struct Swing {
    /// To watch the eye move.
    pub aside: f32,
    /// To look down −z.
    pub face_on: f32,
}

impl Swing {
    fn aim(self, camera: &mut OrthoCamera, angles: Vec2) -> Result<(), Error> {
        camera.set_yaw((angles.x + ASIDE * self.aside) * (1.0 - self.face_on))?;
        camera.set_pitch(angles.y * (1.0 - self.face_on))
    }
}

pub struct Orbit {
    angles: Vec2,
    zoom: f32,
    framing: Option<Framing>,
}

pub fn viewport(rect: Rect) -> Result<Viewport, Error> {
    Viewport::new(rect.x, rect.y, rect.w, rect.h)
}

impl Orbit {
    pub fn new() -> Self {
        Self { angles: HOME, zoom: 1.0, framing: None }
    }

    /// By a drag of so many points.
    pub fn turn(&mut self, by: Vec2) {
        self.angles += by * vec2(-0.008, 0.008);
        let yaw = (self.angles.x + PI).rem_euclid(TAU) - PI;
        self.angles = vec2(yaw, self.angles.y.clamp(-STEEPEST, STEEPEST));
    }

    pub fn zoom(&mut self, factor: f32) {
        self.zoom = (self.zoom * factor).clamp(0.3, 4.0);
    }

    /// Eases towards having `points` fill `area`. The fit is found at the first angles, so that the view
    /// does not breathe as it is orbited.
    pub fn follow(
        &mut self,
        ui: &mut Ui,
        points: &[Vec3],
        area: Rect,
        swing: Swing,
        elapsed: f32,
    ) -> Result<(), Error> {
        let mut camera = OrthoCamera::new(viewport(area)?);
        swing.aim(&mut camera, HOME)?;
        camera.fit_points(points.iter().copied())?;
        let goal = Framing(camera.target(), camera.pixels_per_unit().x.ln());
        let Framing(center, scale) = self.framing.unwrap_or(goal);
        let left = (-12.0 * elapsed).exp();
        let next = Framing(goal.0 + (center - goal.0) * left, goal.1 + (scale - goal.1) * left);
        let close = next.0.distance(goal.0) * goal.1.exp() < 0.3 && (next.1 - goal.1).abs() < 0.001;
        let stalled = elapsed > 0.0 && Some(next) == self.framing;
        self.framing = Some(if close || stalled || !ui.animated { goal } else { next });
        if self.framing != Some(goal) {
            ui.keep_moving();
        }
        Ok(())
    }

    /// A camera that draws on the whole of `stage`, in points, around the middle of `area`.
    pub fn camera(&self, stage: Rect, area: Rect, swing: Swing) -> Result<OrthoCamera, Error> {
        let Framing(center, scale) = self.framing.unwrap_or(Framing(Vec3::ZERO, 0.0));
        let scale = scale.exp() * self.zoom;
        let mut camera = OrthoCamera::new(viewport(stage)?);
        camera.set_aspect_policy(AspectPolicy::PixelsPerUnit(scale))?;
        swing.aim(&mut camera, self.angles)?;
        camera.set_depth_range(-4000.0 / scale, 4000.0 / scale)?;
        camera.set_target(center)?;
        camera.pan(area.center() - stage.center())?;
        Ok(camera)
    }
}
