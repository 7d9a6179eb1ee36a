//! From OBJ's separately indexed values to a mesh with one index for each vertex.

use super::parse::Document;
use super::report::{Error, Warnings};
use super::triangulate::Triangulator;
use crate::Mesh;
use crate::glam::{Vec3, Vec4};
use crate::mesh::gather;
use crate::ops::{Classes, NONE, classify, classify_near};

/// For the normals that a file leaves out: 40°.
const CREASE_ANGLE: f32 = 0.7;

pub(super) fn assemble(
    mut document: Document,
    material_colors: &[Option<Vec4>],
    warnings: &mut Warnings,
) -> Result<Mesh, Error> {
    let (has_uvs, has_normals) = check_indices(&mut document, warnings)?;
    make_colors_linear(&mut document.colors);
    let paints = corner_paints(&document, material_colors);
    let Document { positions, colors, uvs, normals, corners, faces, .. } = &document;

    let paint = |corner: usize| paints.get(corner).copied().unwrap_or(NONE);
    let vertices = if has_uvs || has_normals || !paints.is_empty() {
        classify_near(corners.len(), positions.len(), |i| {
            [corners[i][0], corners[i][1], corners[i][2], paint(i)]
        })
    } else {
        classes_by_position(corners, positions.len())
    };
    let sources = gather(corners, &vertices.firsts);
    let color = |&corner: &u32| {
        let own = colors.get(corners[corner as usize][0] as usize).copied().filter(|color| color.is_finite());
        own.or_else(|| *material_colors.get(paint(corner as usize) as usize)?).unwrap_or(Vec4::ONE)
    };
    let mut mesh = Mesh {
        positions: sources.iter().map(|source| positions[source[0] as usize]).collect(),
        uvs: has_uvs.then(|| sources.iter().map(|source| or_zero(uvs, source[1])).collect()),
        normals: has_normals.then(|| sources.iter().map(|source| or_zero(normals, source[2])).collect()),
        colors: (!colors.is_empty() || !paints.is_empty())
            .then(|| vertices.firsts.iter().map(color).collect()),
        triangles: Vec::with_capacity(document.triangles),
    };

    let mut triangulator = Triangulator::default();
    let mut rest = &vertices.of[..];
    for face in faces {
        let polygon;
        (polygon, rest) = rest.split_at(face.corners as usize);
        if !triangulator.add(polygon, &mesh.positions, &mut mesh.triangles) {
            let cause = "the file has too many large concave faces; export it as triangles".into();
            return Err(Error::Invalid { line: face.line as usize, cause });
        }
    }
    if mesh.is_empty() {
        return Err(Error::NoFaces);
    }
    if mesh.normals().is_some_and(|normals| normals.contains(&Vec3::ZERO)) {
        fill_normals(&mut mesh);
    }
    Ok(mesh)
}

fn or_zero<T: Copy + Default>(values: &[T], index: u32) -> T {
    values.get(index as usize).copied().unwrap_or_default()
}

/// Rejects missing positions and forgets missing UVs and normals. Tells whether any of those two are left.
fn check_indices(document: &mut Document, warnings: &mut Warnings) -> Result<(bool, bool), Error> {
    let (mut has_uvs, mut has_normals) = (false, false);
    let mut corners = document.corners.iter_mut();
    for face in &document.faces {
        for [position, uv, normal] in corners.by_ref().take(face.corners as usize) {
            let count = document.positions.len();
            if *position as usize >= count {
                let cause = format!("a face uses vertex {}, but the file has {count}", *position + 1);
                return Err(Error::Invalid { line: face.line as usize, cause });
            }
            if *uv != NONE && *uv as usize >= document.uvs.len() {
                warnings.add(face.line, "texture coordinates that the file does not have are left out");
                *uv = NONE;
            }
            if *normal != NONE && or_zero(&document.normals, *normal) == Vec3::ZERO {
                warnings.add(face.line, "normals that are missing, zero or NaN are left out");
                *normal = NONE;
            }
            has_uvs |= *uv != NONE;
            has_normals |= *normal != NONE;
        }
    }
    Ok((has_uvs, has_normals))
}

fn make_colors_linear(colors: &mut [Vec4]) {
    let in_bytes = colors.iter().any(|color| color.truncate().max_element() > 2.0);
    let alpha_in_bytes = colors.iter().any(|color| color.w > 2.0);
    let scale = |in_bytes: bool| if in_bytes { 255.0 } else { 1.0 };
    let linear = |srgb: f32| if srgb <= 0.04045 { srgb / 12.92 } else { ((srgb + 0.055) / 1.055).powf(2.4) };
    for color in colors.iter_mut().filter(|color| color.is_finite()) {
        let unit = (*color / Vec3::splat(scale(in_bytes)).extend(scale(alpha_in_bytes)))
            .clamp(Vec4::ZERO, Vec4::ONE);
        *color = unit.truncate().map(linear).extend(unit.w);
    }
}

/// For each corner, the first `usemtl` with its material's colour, or `NONE`. Empty if none has a colour.
fn corner_paints(document: &Document, material_colors: &[Option<Vec4>]) -> Vec<u32> {
    let color = |material: u32| material_colors.get(material as usize).copied().flatten();
    if document.faces.iter().all(|face| color(face.material).is_none()) {
        return Vec::new();
    }
    let alike = classify(material_colors.len(), |i| {
        material_colors[i].unwrap_or(Vec4::NAN).to_array().map(f32::to_bits)
    });
    let materials =
        document.faces.iter().flat_map(|face| std::iter::repeat_n(face.material, face.corners as usize));
    let paint = |(material, corner): (u32, &[u32; 3])| {
        let has_own = document.colors.get(corner[0] as usize).is_some_and(|own| own.is_finite());
        if has_own || color(material).is_none() {
            NONE
        } else {
            alike.firsts[alike.of[material as usize] as usize]
        }
    };
    materials.zip(&document.corners).map(paint).collect()
}

/// What `classify` gives when the position index is the whole key, without hashing.
fn classes_by_position(corners: &[[u32; 3]], positions: usize) -> Classes {
    let (mut numbers, mut firsts) = (vec![NONE; positions], Vec::new());
    let number = |(corner, source): (usize, &[u32; 3])| {
        let number = &mut numbers[source[0] as usize];
        if *number == NONE {
            *number = firsts.len() as u32;
            firsts.push(corner as u32);
        }
        *number
    };
    Classes { of: corners.iter().enumerate().map(number).collect(), firsts }
}

/// Replaces the zero normals with computed ones.
fn fill_normals(mesh: &mut Mesh) {
    let given = gather(mesh.normals().unwrap_or_default(), mesh.indices());
    let (computed, fans) = mesh.creased(CREASE_ANGLE);
    mesh.set_corner_normals(|corner| {
        if given[corner] == Vec3::ZERO { computed[fans[corner] as usize] } else { given[corner] }
    });
}
