use crate::Mesh;
use crate::glam::Vec4;
use crate::ops::{bits, classify, position_classes};
use std::fmt::Write;

/// The mesh as an OBJ file, in its triangle order, with numbers that read back exactly.
///
/// Equal positions, UVs and normals are each written once, so other programs see a joined surface.
/// Colours follow each position as sRGB, clamped to 0–1, so no MTL file is needed. Alpha is not written.
pub fn to_bytes(mesh: &Mesh) -> Vec<u8> {
    let mut text = String::from("# Seaview mesh\n");
    let mut line = |keyword: &str, numbers: &[f32]| {
        text += keyword;
        for number in numbers {
            let _ = write!(text, " {}", number + 0.0);
        }
        text.push('\n');
    };

    let with_color = |colors: &[Vec4], i: usize| {
        let (position, color) = (mesh.positions[i], colors[i].truncate().map(srgb));
        [position.x, position.y, position.z, color.x, color.y, color.z]
    };
    let points = match mesh.colors() {
        Some(colors) => classify(colors.len(), |i| with_color(colors, i).map(bits)),
        None => position_classes(mesh.positions(), mesh.triangle_count()),
    };
    for &i in &points.firsts {
        match mesh.colors() {
            Some(colors) => line("v", &with_color(colors, i as usize)),
            None => line("v", &mesh.positions[i as usize].to_array()),
        }
    }
    let uvs = mesh.uvs().map(|uvs| {
        let classes = classify(uvs.len(), |i| uvs[i].to_array().map(bits));
        classes.firsts.iter().for_each(|&i| line("vt", &uvs[i as usize].to_array()));
        classes.of
    });
    let normals = mesh.normals().map(|normals| {
        let classes = position_classes(normals, mesh.triangle_count());
        classes.firsts.iter().for_each(|&i| line("vn", &normals[i as usize].to_array()));
        classes.of
    });

    for triangle in mesh.triangles() {
        text.push('f');
        for &vertex in triangle {
            let number = |classes: &Vec<u32>| classes[vertex as usize] + 1;
            let point = number(&points.of);
            let _ = match (uvs.as_ref().map(number), normals.as_ref().map(number)) {
                (None, None) => write!(text, " {point}"),
                (Some(uv), None) => write!(text, " {point}/{uv}"),
                (None, Some(normal)) => write!(text, " {point}//{normal}"),
                (Some(uv), Some(normal)) => write!(text, " {point}/{uv}/{normal}"),
            };
        }
        text.push('\n');
    }
    text.into_bytes()
}

/// To four decimal places, which is finer than 12 bits.
fn srgb(linear: f32) -> f32 {
    let linear = linear.clamp(0.0, 1.0);
    let encoded = if linear <= 0.003_130_8 { 12.92 * linear } else { 1.055 * linear.powf(1.0 / 2.4) - 0.055 };
    (encoded * 1e4).round() / 1e4
}
