//! Framing a subject.

use super::Camera;
use super::depth::{Depth, Subject};
use crate::{Aabb, AspectPolicy, Error, Viewport, check};
use glam::{DVec2, DVec3, Mat3, Vec3};

/// What is known of some points after one pass over them, in picture coordinates.
struct Extent {
    min: DVec3,
    max: DVec3,
    /// The least and greatest x and y, after sliding each point to the target's depth along the sides of
    /// the area's frustum. Without perspective they are `min` and `max`.
    slid: [DVec2; 2],
    /// More than rounding can move a point by, so that none is clipped by a face that it touches.
    slack: f64,
}

impl Camera {
    /// [`fit_points`](Self::fit_points) for the corners of a box.
    pub fn fit_box(&mut self, bounds: &Aabb) -> Result<(), Error> {
        self.fit_points(bounds.corners())
    }

    /// Centres the points and zooms until they just fit. The angles and the field of view stay as they are.
    /// Under [`AspectPolicy::Stretch`] an orthographic view fills both axes, as suits a shadow map.
    ///
    /// From then on the [depth range](Self::depth_range) widens as needed to hold the points, however the
    /// camera moves. It fails if there are no points or one is not finite.
    pub fn fit_points(&mut self, points: impl IntoIterator<Item = Vec3>) -> Result<(), Error> {
        self.fit(&mut points.into_iter(), None, false)
    }

    /// [`fit_points`](Self::fit_points) into one area of the window, such as what an interface leaves
    /// free or the viewport less a margin. The camera still draws its whole viewport.
    pub fn fit_points_in(
        &mut self,
        points: impl IntoIterator<Item = Vec3>,
        area: Viewport,
    ) -> Result<(), Error> {
        self.fit(&mut points.into_iter(), Some(area), false)
    }

    /// Sets the near and far faces tight around the points, for the most precise depth, and changes nothing
    /// else. They widen as needed when the camera moves. It fails as [`fit_points`](Self::fit_points) does.
    pub fn fit_depth(&mut self, points: impl IntoIterator<Item = Vec3>) -> Result<(), Error> {
        let extent = self.measure(&mut points.into_iter(), [DVec2::ZERO; 2])?;
        let depth = self.tight_depth(&extent);
        self.change(|settings| settings.depth = depth)
    }

    /// `tight` also narrows the depth range to the points.
    pub(super) fn fit(
        &mut self,
        points: &mut dyn Iterator<Item = Vec3>,
        area: Option<Viewport>,
        tight: bool,
    ) -> Result<(), Error> {
        let (mut next, mut points) = (*self, points.peekable());
        next.change(|settings| {
            (settings.policy, settings.pixel_snap) = (settings.policy.smooth(), false);
            settings.depth = Depth::between(-1.0, 1.0);
        })?;
        // Measuring from one of the points keeps the slack small when the old target is far away.
        let origin = points.peek().map_or(next.center, |first| first.as_dvec3());
        next.center = origin;
        let area = area.unwrap_or(next.drawn);
        let extent =
            next.measure(&mut points, next.sides(area).map(|side| side * next.lens.spread_rate()))?;
        next.zoom_to(&extent, area)?;

        next.center = origin;
        let middle = next.middle(&extent, area);
        let (target, fitted) = (next.picture_to_world(middle).as_vec3(), next.tight_depth(&extent));
        let reach = (fitted.range.1 - fitted.range.0) * 0.5;
        self.change(|settings| {
            settings.resize(next.view_size());
            (settings.target, settings.frame_aspect) = (target, next.frame_aspect());
            settings.depth.subject = fitted.subject;
            if tight {
                settings.depth.range = (-reach, reach);
            }
        })
    }

    /// What an area's bottom-left and top-right corners show at the target's depth.
    fn sides(&self, area: Viewport) -> [DVec2; 2] {
        [area.min().with_y(area.max().y), area.max().with_y(area.min().y)]
            .map(|pixel| self.pixel_to_picture(pixel))
    }

    /// The room that the points need at the depth of their middle, which is where the target will be.
    fn room(&self, extent: &Extent, area: Viewport) -> [DVec2; 2] {
        let ([low, high], slide) =
            (self.sides(area), extent.min.z.midpoint(extent.max.z) * self.lens.spread_rate());
        [extent.slid[0] + low * slide, extent.slid[1] + high * slide]
    }

    fn zoom_to(&mut self, extent: &Extent, area: Viewport) -> Result<(), Error> {
        // A subject that is drawn as a single point keeps the zoom.
        let ([low, high], [least, most]) = (self.sides(area), self.room(extent, area));
        if (most - least).max_element() <= extent.slack {
            return Ok(());
        }
        let growth = ((most - least + 2.0 * extent.slack) / (high - low)).as_vec2();
        // A thin subject that points at the eye must not reach it.
        let clear_of_eye = ((extent.max.z - extent.min.z) * 0.55 * self.lens.spread_rate()) as f32;
        let stretch = self.aspect_policy() == AspectPolicy::Stretch && self.lens.eye_distance().is_none();
        self.change(|settings| {
            if stretch {
                settings.frame_aspect *= growth.x / growth.y;
                settings.resize(settings.view_size * growth.y);
            } else {
                settings.resize(settings.view_size * growth.max_element().max(clear_of_eye));
            }
        })
    }

    /// The target that puts the points in the middle of the area.
    fn middle(&self, extent: &Extent, area: Viewport) -> DVec3 {
        let [least, most] = self.room(extent, area);
        (least.midpoint(most) - self.pixel_to_picture(area.center()))
            .extend(extent.min.z.midpoint(extent.max.z))
    }

    fn tight_depth(&self, extent: &Extent) -> Depth {
        // This gives some depth to a flat subject, and covers the rounding of a target that is off to one side.
        let slack = extent.slack.max(self.lens.half_size.max_element() * 2e-5);
        let (min, max) = (extent.min - slack, extent.max + slack);
        let [x, y, z] = DVec3::AXES.map(|axis| self.picture_offset(axis * (max - min) * 0.5).as_vec3());
        let center = self.picture_to_world(min.midpoint(max)).as_vec3();
        let subject = Some(Subject { center, half_edges: Mat3::from_cols(x, y, z) });
        Depth { subject, ..Depth::between(min.z as f32, max.z as f32) }
    }

    /// `slopes` are those of the sides that the points slide along.
    fn measure(&self, points: &mut dyn Iterator<Item = Vec3>, slopes: [DVec2; 2]) -> Result<Extent, Error> {
        let (mut min, mut max) = (DVec3::INFINITY, DVec3::NEG_INFINITY);
        let (mut slid, mut largest) =
            ([DVec2::INFINITY, DVec2::NEG_INFINITY], self.center.abs().max_element());
        for point in points {
            check::finite("points", point)?;
            largest = largest.max(point.abs().max_element().into());
            let seen = self.world_to_picture(point);
            (min, max) = (min.min(seen), max.max(seen));
            let [low, high] = slopes.map(|slope| seen.truncate() - slope * seen.z);
            slid = [slid[0].min(low), slid[1].max(high)];
        }
        if min.x > max.x {
            return Err(Error::OutOfRange { parameter: "the number of points", expected: "at least one" });
        }
        if !(max - min).as_vec3().is_finite() {
            return Err(check::extreme("points"));
        }
        let slant =
            f64::from(self.shear().abs().max_element()) + slopes[0].abs().max(slopes[1].abs()).max_element();
        Ok(Extent { min, max, slid, slack: largest * f64::from(8.0 * f32::EPSILON) * (1.0 + slant) })
    }
}
