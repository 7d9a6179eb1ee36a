use super::libraries::NO_MATERIAL;
use super::mtl_write;
use crate::Mesh;
use crate::files::{SIGNATURE, Sink, origin, srgb};
use crate::glam::{DVec3, Vec3};
use crate::model::{Model, Part, are_one_object};
use crate::ops::{bits, classify};
use std::fmt::Write;

/// The mesh as an OBJ file, in its triangle order, with numbers that read back exactly.
///
/// Equal positions, UVs and normals are each written once, so other programs see a joined surface.
/// Colours follow each position as sRGB, clamped to 0–1, so no MTL file is needed. Alpha is not written.
pub fn to_bytes(mesh: &Mesh) -> Vec<u8> {
    let mut text = format!("# {SIGNATURE}\n");
    let numbers = Numbers::write_values(&[mesh], DVec3::ZERO, &mut text);
    numbers.write_faces(mesh, &mut Cursor::default(), &mut text);
    text.into_bytes()
}

pub(crate) fn write_model(model: &Model, sink: &mut Sink<'_>) -> Vec<u8> {
    let mut text: String = Sink::comment_lines(model).map(|line| format!("# {line}\n")).collect();
    let (library, material_names) = mtl_write::write(&model.materials, sink);
    if !library.is_empty() {
        let _ = writeln!(text, "mtllib {}", sink.add_library(library.into_bytes()));
    }
    let meshes: Vec<&Mesh> = model.parts.iter().map(|part| &part.mesh).collect();
    if meshes.iter().any(|mesh| mesh.has_alpha()) {
        sink.warnings.add("the alpha of vertex colours is left out: OBJ has none");
    }
    let numbers = Numbers::write_values(&meshes, model.origin, &mut text);
    let (mut cursor, mut previous) = (Cursor::default(), None);
    for part in &model.parts {
        write_names(part, previous, &mut text, sink);
        if part.material.is_some() || previous.is_some_and(|previous: &Part| previous.material.is_some()) {
            let name = part.material.map_or(NO_MATERIAL[0], |material| &material_names[material]);
            let _ = writeln!(text, "usemtl {name}");
        }
        numbers.write_faces(&part.mesh, &mut cursor, &mut text);
        previous = Some(part);
    }
    text.into_bytes()
}

/// Some programs heed only `o` and some only `g`, so a part without a parent is both.
fn write_names(part: &Part, previous: Option<&Part>, text: &mut String, sink: &mut Sink<'_>) {
    let is_unnamed = part.name.is_empty() && part.parent.is_empty();
    if previous.map_or(is_unnamed, |previous| are_one_object(previous, part)) {
        return;
    }
    let mut line =
        |keyword: &str, name: &str| _ = writeln!(text, "{keyword} {}", sink.warnings.writable_name(name));
    if part.parent.is_empty() {
        line("o", &part.name);
    } else if previous.is_none_or(|previous| previous.parent != part.parent || previous.name == part.name) {
        line("o", &part.parent);
    }
    line("g", &part.name);
}

/// The number in the file of each position, UV and normal of the meshes, one mesh after another.
struct Numbers {
    points: Vec<u32>,
    uvs: Vec<u32>,
    normals: Vec<u32>,
}

/// Where a mesh starts in each list of [`Numbers`].
#[derive(Default)]
struct Cursor {
    point: usize,
    uv: usize,
    normal: usize,
}

/// Writes each distinct value once, and returns the number of each of `values`.
fn write_distinct<const N: usize>(values: &[[f32; N]], mut write: impl FnMut([f32; N])) -> Vec<u32> {
    let classes = classify(values.len(), |i| values[i].map(bits));
    classes.firsts.iter().for_each(|&i| write(values[i as usize].map(|number| number + 0.0)));
    classes.of
}

impl Numbers {
    fn write_values(meshes: &[&Mesh], origin: DVec3, text: &mut String) -> Self {
        // Other programs lose their place if only some positions have a colour. White changes nothing.
        let has_colors = meshes.iter().any(|mesh| mesh.colors().is_some());
        let point = |mesh: &Mesh, i: usize| {
            // Four decimal places are finer than 12 bits.
            let color =
                mesh.colors().map(|colors| (srgb::from_linear(colors[i]).truncate() * 1e4).round() / 1e4);
            bytemuck::cast([mesh.positions[i], color.unwrap_or(Vec3::ONE)])
        };
        let points: Vec<[f32; 6]> =
            meshes.iter().flat_map(|mesh| (0..mesh.vertex_count()).map(|i| point(mesh, i))).collect();
        let points = write_distinct(&points, |[x, y, z, r, g, b]| {
            let _ = write!(text, "v {}", origin::Placed(origin, Vec3::new(x, y, z)));
            let _ = if has_colors { writeln!(text, " {r} {g} {b}") } else { writeln!(text) };
        });
        let uvs: Vec<_> =
            meshes.iter().flat_map(|mesh| mesh.uvs()).flatten().map(|uv| uv.to_array()).collect();
        let uvs = write_distinct(&uvs, |[u, v]| _ = writeln!(text, "vt {u} {v}"));
        let normals: Vec<_> =
            meshes.iter().flat_map(|mesh| mesh.normals()).flatten().map(Vec3::to_array).collect();
        let normals = write_distinct(&normals, |[x, y, z]| _ = writeln!(text, "vn {x} {y} {z}"));
        Self { points, uvs, normals }
    }

    fn write_faces(&self, mesh: &Mesh, cursor: &mut Cursor, text: &mut String) {
        let take = |start: &mut usize| std::mem::replace(start, *start + mesh.vertex_count());
        let points = &self.points[take(&mut cursor.point)..];
        let uvs = mesh.uvs().map(|_| &self.uvs[take(&mut cursor.uv)..]);
        let normals = mesh.normals().map(|_| &self.normals[take(&mut cursor.normal)..]);
        for triangle in mesh.triangles() {
            text.push('f');
            for &vertex in triangle {
                let number = |numbers: &[u32]| numbers[vertex as usize] + 1;
                let point = number(points);
                let _ = match (uvs.map(number), normals.map(number)) {
                    (None, None) => write!(text, " {point}"),
                    (Some(uv), None) => write!(text, " {point}/{uv}"),
                    (None, Some(normal)) => write!(text, " {point}//{normal}"),
                    (Some(uv), Some(normal)) => write!(text, " {point}/{uv}/{normal}"),
                };
            }
            text.push('\n');
        }
    }
}
