//! The way from one whole camera to another.

use super::depth::{Depth, NEAREST};
use super::pose::by_ratio;
use super::{Camera, Settings};
use crate::{AspectPolicy, Error, Viewport, check};
use glam::{FloatExt, Vec2};

impl Camera {
    /// The camera that is `amount` of the way to `other`: exactly this one up to 0, and `other` from 1.
    ///
    /// The picture and its depth change continuously, even from an orthographic view to a perspective one
    /// with no far face. Where both ends draw the target at one size, so does every camera between. The
    /// path is that of [`Pose::lerp`](crate::Pose::lerp).
    ///
    /// ```
    /// use projmath::{Camera, ClipConvention, Viewport, glam::Vec3};
    ///
    /// let flat = Camera::orthographic(Viewport::from_size(800.0, 600.0)?, ClipConvention::OPENGL);
    /// let mut deep = flat;
    /// deep.set_field_of_view(1.0)?;
    /// deep.set_clip_distances(0.1, f32::INFINITY)?;
    ///
    /// let between = flat.blend(&deep, 0.3)?;
    /// assert_eq!(between.project(Vec3::Y).unwrap().y, flat.project(Vec3::Y).unwrap().y);
    /// assert_eq!((flat.blend(&deep, 0.0)?, flat.blend(&deep, 1.0)?), (flat, deep));
    /// # Ok::<(), projmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `amount` is not finite, or the two differ in up axis or clip convention.
    pub fn blend(&self, other: &Self, amount: f32) -> Result<Self, Error> {
        check::finite("amount", [amount])?;
        if (self.up_axis(), self.clip_convention()) != (other.up_axis(), other.clip_convention()) {
            let parameter = "the up axis and the clip convention";
            return Err(Error::OutOfRange { parameter, expected: "the same in both cameras" });
        }
        if amount <= 0.0 || amount >= 1.0 {
            return Ok(if amount <= 0.0 { *self } else { *other });
        }
        let (from, to) = self.in_common_terms(other)?;
        let pose = from.pose().lerp(to.pose(), amount);
        let [corner, size] = [Viewport::min, Viewport::size]
            .map(|part| part(&from.viewport()) + (part(&to.viewport()) - part(&from.viewport())) * amount);
        let mut settings = Settings {
            target: pose.pivot,
            yaw: pose.yaw,
            pitch: pose.pitch,
            roll: pose.roll,
            shear: pose.shear,
            field_of_view: pose.field_of_view,
            frame_aspect: by_ratio(from.frame_aspect(), to.frame_aspect(), amount),
            pixel_snap: from.pixel_snap() && to.pixel_snap(),
            viewport: Viewport::new(corner.x, corner.y, size.x, size.y)?,
            ..from.settings
        };
        settings.resize(pose.view_size);
        settings.depth = from.depth_towards(&to, &settings, amount);
        Self::derive(settings)
    }

    /// The same two views under one aspect policy, so that their numbers mean the same.
    fn in_common_terms(&self, other: &Self) -> Result<(Self, Self), Error> {
        let policies = [self.aspect_policy(), other.aspect_policy()];
        let scales_with_frame = !matches!(policies[0], AspectPolicy::PixelsPerUnit(_));
        if policies[0] == policies[1] && policies[0] == policies[0].smooth() && scales_with_frame {
            return Ok((*self, *other));
        }
        let stretched = policies.contains(&AspectPolicy::Stretch);
        let restated = |camera: &Self| {
            let half_size = camera.lens.half_size;
            let half_angle = Vec2::new(1.0, (half_size.y * camera.lens.spread_rate()) as f32).to_angle();
            Self::derive(Settings {
                policy: if stretched { AspectPolicy::Stretch } else { AspectPolicy::FixedHeight },
                viewport: camera.drawn,
                view_size: (half_size.y * 2.0) as f32,
                frame_aspect: (half_size.x / half_size.y) as f32,
                field_of_view: half_angle * 2.0,
                ..camera.settings
            })
        };
        Ok((restated(self)?, restated(other)?))
    }

    fn depth_towards(&self, other: &Self, between: &Settings, amount: f32) -> Depth {
        let ends = [self, other].map(|camera| camera.faces_seen_from(between));
        let mut depth = Depth::between(ends[0].0.lerp(ends[1].0, amount), 0.0);
        depth.nearest = by_ratio(self.nearest(), other.nearest(), amount);
        match (self.fixed_distances(), other.fixed_distances()) {
            (Some((near, far)), Some((other_near, other_far))) => {
                let far = 1.0 / (1.0 / far).lerp(1.0 / other_far, amount);
                let near = 1.0 / (1.0 / near).lerp(1.0 / other_near, amount);
                Depth { from_eye: Some((near, far.is_finite().then_some(far))), ..self.settings.depth }
            }
            _ => {
                // An infinite far face is approached as the odds of the blend grow without bound.
                let receding =
                    |(near, far): (f32, f32), odds: f32| far.max(depth.range.0) + (far - near) * odds;
                depth.range.1 = match ends.map(|(_, far)| far.is_finite()) {
                    [true, false] => receding(ends[0], amount / (1.0 - amount)),
                    [false, true] => receding(ends[1], ((1.0 - amount) / amount).min(1e9)),
                    _ => ends[0].1.lerp(ends[1].1, amount),
                };
                depth
            }
        }
    }

    /// The clip distances, if they were set and are in use.
    fn fixed_distances(&self) -> Option<(f32, f32)> {
        self.settings.depth.from_eye.and(self.clip_distances())
    }

    /// This camera's depth range, still holding its subject when seen with other settings.
    fn faces_seen_from(&self, between: &Settings) -> (f32, f32) {
        match self.fixed_distances() {
            Some(_) => self.depth_range(),
            None => self.settings.depth.range_from(between.target, super::orientation::axes(between)),
        }
    }

    fn nearest(&self) -> f32 {
        match self.fixed_distances() {
            Some(_) => (self.lens.spread(self.lens.near) as f32).min(NEAREST),
            None => self.settings.depth.nearest,
        }
    }
}
