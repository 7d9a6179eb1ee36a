//! Framing a subject.

use super::OrthoCamera;
use crate::{Aabb, AspectPolicy, Error, Viewport, check};
use glam::{Vec2, Vec3};

/// A subject's bounds in picture coordinates.
struct Subject {
    bounds: Aabb,
    /// More than rounding can move a point by, so that none is clipped by a face that it touches.
    slack: f32,
}

impl OrthoCamera {
    /// [`fit_points`](Self::fit_points) for the corners of a box.
    pub fn fit_box(&mut self, bounds: &Aabb) -> Result<(), Error> {
        self.fit_points(bounds.corners())
    }

    /// Centres the points and zooms until they just fit, with the near and far faces tight around them.
    ///
    /// The angles stay as they are. After changing them, call [`fit_depth`](Self::fit_depth) or widen the
    /// depth range. Under [`AspectPolicy::Stretch`] the points fill both axes, as suits a shadow map.
    ///
    /// It fails if there are no points or one is not finite.
    pub fn fit_points(&mut self, points: impl IntoIterator<Item = Vec3>) -> Result<(), Error> {
        self.fit_points_in(points, self.drawn)
    }

    /// [`fit_points`](Self::fit_points) into one area of the window, such as what an interface leaves
    /// free or the viewport less a margin. The camera still draws its whole viewport.
    pub fn fit_points_in(
        &mut self,
        points: impl IntoIterator<Item = Vec3>,
        area: Viewport,
    ) -> Result<(), Error> {
        // Measuring from one of the points keeps precision when the old target is far away.
        let mut points = points.into_iter().peekable();
        let mut next = Self { target: points.peek().copied().unwrap_or(self.target), ..*self };
        let Subject { bounds, slack } = next.measure(points)?;
        let size = bounds.size();

        // A subject that is drawn as a single point keeps the zoom.
        if size.truncate().max_element() > slack {
            let growth: Vec2 = (size.truncate() + 2.0 * slack) * self.pixels_per_unit() / area.size();
            if self.policy == AspectPolicy::Stretch {
                next.frame_aspect *= growth.x / growth.y;
                next.set_view_size(self.view_size * growth.y)?;
            } else {
                next.set_view_size(self.view_size * growth.max_element())?;
            }
        }

        let target =
            next.picture_to_world(bounds.center() - next.pixel_to_picture(area.center()).extend(0.0));
        let reach = size.z * 0.5 + slack.max(next.depth_slack());
        next.change(|camera| (camera.target, camera.depth_range) = (target, (-reach, reach)))?;
        *self = next;
        Ok(())
    }

    /// Sets the near and far faces tight around the points, and changes nothing else. It fails if there
    /// are no points or one is not finite.
    pub fn fit_depth(&mut self, points: impl IntoIterator<Item = Vec3>) -> Result<(), Error> {
        let Subject { bounds, slack } = self.measure(points)?;
        let slack = slack.max(self.depth_slack());
        self.set_depth_range(bounds.min.z - slack, bounds.max.z + slack)
    }

    /// Gives some depth to a flat subject, and covers the rounding of a target that is off to one side.
    fn depth_slack(&self) -> f32 {
        self.volume.width().max(self.volume.height()) * 1e-5
    }

    fn measure(&self, points: impl IntoIterator<Item = Vec3>) -> Result<Subject, Error> {
        let (mut finite, mut largest) = (true, self.target.abs().max_element());
        let bounds = Aabb::from_points(points.into_iter().map(|point| {
            finite &= point.is_finite();
            largest = largest.max(point.abs().max_element());
            self.world_to_picture(point)
        }));
        let bounds = bounds
            .ok_or(Error::OutOfRange { parameter: "the number of points", expected: "at least one" })?;
        if !finite {
            return Err(Error::NotFinite("points"));
        }
        if !bounds.size().is_finite() {
            return Err(check::extreme("points"));
        }
        Ok(Subject { bounds, slack: largest * (8.0 * f32::EPSILON) * (1.0 + self.shear.abs().max_element()) })
    }
}
