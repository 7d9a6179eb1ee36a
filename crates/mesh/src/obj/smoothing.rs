//! Normals from smoothing groups, for faces that have none of their own.

use super::parse::{Document, Face};
use crate::glam::Vec3;
use crate::ops::{NONE, NormalSum, classify_near};
use crate::polygon::area_vector;

/// If any face without normals is in a smoothing group, gives normals to every corner that lacks one.
pub(super) fn add_normals(document: &mut Document, positions: &[Vec3]) {
    let group =
        |face: &Face| Some(document.state(face).smoothing).filter(|&group| group != 0 && group != NONE);
    let lacks_normals = |corners: &[[u32; 3]]| corners.iter().any(|corner| corner[2] == NONE);
    if !document.polygons().any(|(face, corners)| group(face).is_some() && lacks_normals(corners)) {
        return;
    }
    let groups: Vec<u32> = (document.faces.iter())
        .flat_map(|face| std::iter::repeat_n(group(face).unwrap_or(0), face.corners as usize))
        .collect();
    let fans = classify_near(groups.len(), positions.len(), |i| [document.corners[i][0], groups[i]]);

    let mut sums = vec![NormalSum::default(); fans.firsts.len()];
    let mut flat_normals = Vec::with_capacity(document.faces.len());
    let mut fan_of = fans.of.iter();
    for (_, corners) in document.polygons() {
        let point = |i: usize| positions[corners[i % corners.len()][0] as usize];
        let flat = area_vector((0..corners.len()).map(point)).normalize_or_zero();
        for (i, &fan) in (0..corners.len()).zip(&mut fan_of) {
            let edges =
                [i + 1, i + corners.len() - 1].map(|other| point(other).as_dvec3() - point(i).as_dvec3());
            // A corner on a straight edge has no area of its own, yet half a turn of the face meets there.
            let twice_area = edges[0].cross(edges[1]).length().max(f64::MIN_POSITIVE);
            sums[fan as usize].add(flat.as_vec3(), edges, twice_area * flat.length());
        }
        flat_normals.push(flat.normalize_or(crate::glam::DVec3::Y).as_vec3());
    }

    let first_smooth = document.normals.len() as u32;
    document.normals.extend(sums.iter().map(NormalSum::normal));
    let first_flat = document.normals.len() as u32;
    document.normals.extend(flat_normals);
    let faces =
        document.faces.iter().zip(0..).flat_map(|(face, i)| std::iter::repeat_n(i, face.corners as usize));
    for ((i, corner), face) in document.corners.iter_mut().enumerate().zip(faces) {
        if corner[2] == NONE {
            let is_flat = groups[i] == 0 || sums[fans.of[i] as usize].cancels();
            corner[2] = if is_flat { first_flat + face } else { first_smooth + fans.of[i] };
        }
    }
}
