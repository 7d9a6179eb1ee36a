//! Taking attributes that may hold NaN. A bad position is an error, but these only earn a warning.

use super::Warnings;
use crate::Mesh;
use crate::attributes::{make_unit, unit};
use crate::glam::Vec3;

impl Warnings {
    /// The values, with `stand_in` for each that is not finite.
    pub fn finite<T: bytemuck::Pod>(&mut self, mut values: Vec<T>, stand_in: T, what: &str) -> Vec<T> {
        let is_finite = |values: &[T]| {
            bytemuck::cast_slice::<T, f32>(values).iter().fold(true, |all, number| all & number.is_finite())
        };
        if !is_finite(&values) {
            self.add(&format!("malformed {what} are left out"));
            values.iter_mut().filter(|value| !is_finite(&[**value])).for_each(|value| *value = stand_in);
        }
        values
    }

    /// Sets one normal for each vertex. One that has no direction is computed from its faces.
    pub fn set_normals(&mut self, mesh: &mut Mesh, mut normals: Vec<Vec3>) {
        if make_unit(&mut normals).is_err() {
            self.add("normals that are zero or NaN are computed afresh");
            let mut shaded = mesh.clone();
            shaded.compute_smooth_normals();
            for (normal, computed) in normals.iter_mut().zip(shaded.vertices()) {
                *normal = unit(*normal).unwrap_or(computed.normal);
            }
        }
        mesh.normals = Some(normals);
    }
}
