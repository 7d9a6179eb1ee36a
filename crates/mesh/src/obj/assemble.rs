//! From OBJ's separately indexed values to a mesh with one index for each vertex.

use super::parse::{Document, Face};
use crate::Mesh;
use crate::files::{Error, Triangulator, too_tangled};
use crate::glam::{Vec3, Vec4};
use crate::mesh::gather;
use crate::model::CREASE_ANGLE;
use crate::ops::{Classes, NONE, classify, classify_near};

/// Some of a document's faces, with their corners.
pub(super) struct Selection<'a> {
    pub faces: &'a [Face],
    pub corners: &'a [[u32; 3]],
    /// For each corner, an index into `palette` or `NONE`. Empty if no corner has one.
    pub paints: &'a [u32],
    pub palette: &'a [Vec4],
}

/// The mesh, and the position in the file of each of its vertices.
pub(super) fn assemble(
    document: &Document,
    positions: &[Vec3],
    Selection { faces, corners, paints, palette }: Selection<'_>,
    triangulator: &mut Triangulator,
) -> Result<(Mesh, Vec<u32>), Error> {
    let has = |slot: usize| corners.iter().any(|corner| corner[slot] != NONE);
    let has_uvs = !document.uvs.is_empty() && has(1);
    let has_normals = !document.normals.is_empty() && has(2);
    let paint = |corner: usize| paints.get(corner).copied().unwrap_or(NONE);
    let key = |i: usize| [corners[i][0], corners[i][1], corners[i][2], paint(i)];
    // A small part of a large file must not cost as much as the file.
    let vertices = if corners.len() < positions.len() {
        classify(corners.len(), key)
    } else if has_uvs || has_normals || !paints.is_empty() {
        classify_near(corners.len(), positions.len(), key)
    } else {
        classes_by_position(corners, positions.len())
    };

    let sources = gather(corners, &vertices.firsts);
    let has_colors = !paints.is_empty() || sources.iter().any(|source| document.color(source[0]).is_some());
    let color = |&corner: &u32| {
        let painted = palette.get(paint(corner as usize) as usize).copied();
        document.color(corners[corner as usize][0]).or(painted).unwrap_or(Vec4::ONE)
    };
    let mut mesh = Mesh {
        positions: sources.iter().map(|source| positions[source[0] as usize]).collect(),
        uvs: has_uvs.then(|| sources.iter().map(|source| or_zero(&document.uvs, source[1])).collect()),
        normals: has_normals
            .then(|| sources.iter().map(|source| or_zero(&document.normals, source[2])).collect()),
        colors: has_colors.then(|| vertices.firsts.iter().map(color).collect()),
        triangles: Vec::with_capacity(corners.len() - 2 * faces.len()),
    };
    let mut rest = &vertices.of[..];
    for face in faces {
        let polygon;
        (polygon, rest) = rest.split_at(face.corners as usize);
        if !triangulator.add(polygon, &mesh.positions, &mut mesh.triangles) {
            return Err(too_tangled(Some(face.line)));
        }
    }
    let mut sources: Vec<u32> = sources.iter().map(|source| source[0]).collect();
    if mesh.normals().is_some_and(|normals| normals.contains(&Vec3::ZERO)) {
        fill_normals(&mut mesh, &mut sources);
    }
    Ok((mesh, sources))
}

fn or_zero<T: Copy + Default>(values: &[T], index: u32) -> T {
    values.get(index as usize).copied().unwrap_or_default()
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

/// Replaces the zero normals with computed ones, and keeps `sources` in step with the vertices.
fn fill_normals(mesh: &mut Mesh, sources: &mut Vec<u32>) {
    let given = gather(mesh.normals().unwrap_or_default(), mesh.indices());
    let corner_sources = gather(sources, mesh.indices());
    let (computed, fans) = mesh.creased(CREASE_ANGLE);
    mesh.set_corner_normals(|corner| {
        if given[corner] == Vec3::ZERO { computed[fans[corner] as usize] } else { given[corner] }
    });
    *sources = vec![0; mesh.vertex_count()];
    for (&vertex, source) in mesh.indices().iter().zip(corner_sources) {
        sources[vertex as usize] = source;
    }
}
