use super::check;
use super::revolve::{Circle, Row};
use crate::error::require;
use crate::glam::vec2;
use crate::{Counts, Error, Shape, ShapeWriter};

parameters! {
    /// A cylinder along Y, from −`height`/2 to `height`/2.
    #[derive(Copy)]
    Cylinder {
        /// The radius.
        radius: f32 = 0.5,
        /// The extent along Y.
        height: f32 = 1.0,
        /// The sides: at least 3.
        segments: u32 = 32,
        /// Whether discs close the ends.
        caps: bool = true,
    }
}

impl Cylinder {
    /// A closed cylinder.
    pub fn new(radius: f32, height: f32) -> Self {
        Self { radius, height, ..Self::default() }
    }

    fn frustum(&self) -> ConeFrustum {
        ConeFrustum::new(self.radius, self.radius, self.height).segments(self.segments).caps(self.caps)
    }
}

impl Shape for Cylinder {
    fn counts(&self) -> Result<Counts, Error> {
        check::length("radius", self.radius)?;
        self.frustum().counts()
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        self.frustum().write(out)
    }
}

parameters! {
    /// A cone along Y, with its base at −`height`/2 and its tip at `height`/2.
    #[derive(Copy)]
    Cone {
        /// The radius of the base.
        radius: f32 = 0.5,
        /// The extent along Y.
        height: f32 = 1.0,
        /// The sides: at least 3.
        segments: u32 = 32,
        /// Whether a disc closes the base.
        caps: bool = true,
    }
}

impl Cone {
    /// A closed cone.
    pub fn new(radius: f32, height: f32) -> Self {
        Self { radius, height, ..Self::default() }
    }

    fn frustum(&self) -> ConeFrustum {
        ConeFrustum::new(self.radius, 0.0, self.height).segments(self.segments).caps(self.caps)
    }
}

impl Shape for Cone {
    fn counts(&self) -> Result<Counts, Error> {
        check::length("radius", self.radius)?;
        self.frustum().counts()
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        self.frustum().write(out)
    }
}

parameters! {
    /// A cone with its tip cut off, along Y from −`height`/2 to `height`/2. One radius may be zero.
    #[derive(Copy)]
    ConeFrustum {
        /// The radius at the bottom.
        bottom_radius: f32 = 0.5,
        /// The radius at the top.
        top_radius: f32 = 0.25,
        /// The extent along Y.
        height: f32 = 1.0,
        /// The sides: at least 3.
        segments: u32 = 32,
        /// Whether discs close the ends.
        caps: bool = true,
    }
}

impl ConeFrustum {
    /// A closed frustum.
    pub fn new(bottom_radius: f32, top_radius: f32, height: f32) -> Self {
        Self { bottom_radius, top_radius, height, ..Self::default() }
    }
}

impl Shape for ConeFrustum {
    fn counts(&self) -> Result<Counts, Error> {
        check::length_or_zero("bottom_radius", self.bottom_radius)?;
        check::length_or_zero("top_radius", self.top_radius)?;
        check::length("height", self.height)?;
        let segments = check::count("segments", self.segments, 3)?;
        let rims = u64::from(self.bottom_radius > 0.0) + u64::from(self.top_radius > 0.0);
        require(rims > 0, "bottom_radius", "be above zero when `top_radius` is zero")?;
        let caps = if self.caps { rims } else { 0 };
        Counts::new(2 * segments + rims + caps * (segments + 1), (rims + caps) * segments)
    }

    fn write(&self, out: &mut ShapeWriter<'_>) -> Result<(), Error> {
        let circle = Circle::new(self.segments);
        let (bottom, top) =
            (vec2(self.bottom_radius, -self.height / 2.0), vec2(self.top_radius, self.height / 2.0));
        let normal = (bottom - top).perp().normalize();
        circle.sweep(out, [Row { point: bottom, normal, v: 0.0 }, Row { point: top, normal, v: 1.0 }]);
        for (rim, facing) in [(bottom, -1.0), (top, 1.0)] {
            if self.caps && rim.x > 0.0 {
                circle.cap(out, rim, facing);
            }
        }
        Ok(())
    }
}
