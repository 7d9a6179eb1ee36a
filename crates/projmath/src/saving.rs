//! serde for the types that have rules: each is saved as plain numbers and loaded through its checks.

use crate::faces::Faces;
use crate::{Frustum, Ray, ViewVolume, Viewport};
use glam::DVec3;
use serde::{Deserialize, Serialize};

/// `checked!(Type, its plain form, how to get that, how to get back)`
macro_rules! checked {
    ($type:ty, $plain:ty, $save:expr, $load:expr) => {
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let save: fn(&Self) -> $plain = $save;
                save(self).serialize(serializer)
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let load: fn($plain) -> Result<Self, $crate::Error> = $load;
                load(<$plain>::deserialize(deserializer)?).map_err(serde::de::Error::custom)
            }
        }
    };
}
pub(crate) use checked;

#[derive(Serialize, Deserialize)]
struct Rectangle {
    x: f32,
    y: f32,
    width: f32,
    height: f32,
}

checked!(
    Viewport,
    Rectangle,
    |area| Rectangle { x: area.min().x, y: area.min().y, width: area.size().x, height: area.size().y },
    |Rectangle { x, y, width, height }| Viewport::new(x, y, width, height)
);

#[derive(Serialize, Deserialize)]
struct HalfLine {
    origin: DVec3,
    direction: DVec3,
}

checked!(Ray, HalfLine, |ray| HalfLine { origin: ray.origin, direction: ray.direction }, |line| {
    Ray::from_f64(line.origin, line.direction)
});
checked!(ViewVolume, Faces, |volume| volume.0, ViewVolume::from_faces);
checked!(Frustum, Faces, |frustum| frustum.0, Frustum::from_faces);
