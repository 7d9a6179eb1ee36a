//! Labelled meshes as bytes, to pass between two modules on one machine. UVs stay behind.

use bytemuck::{Pod, cast_slice};
use mesh::{Error, Mesh};

const DAMAGED: Error = Error::parameter("parcel", "be whole");

/// Each mesh is five runs of bytes, each after its length: label, positions, normals, colours and indices.
pub fn pack<'a>(meshes: impl IntoIterator<Item = (&'a str, &'a Mesh)>) -> Vec<u8> {
    let mut parcel = Vec::new();
    for (label, mesh) in meshes {
        let (normals, colors) = (mesh.normals().unwrap_or_default(), mesh.colors().unwrap_or_default());
        let runs: [&[u8]; 5] = [
            label.as_bytes(),
            cast_slice(mesh.positions()),
            cast_slice(normals),
            cast_slice(colors),
            cast_slice(mesh.indices()),
        ];
        for run in runs {
            parcel.extend_from_slice(&(run.len() as u32).to_ne_bytes());
            parcel.extend_from_slice(run);
        }
    }
    parcel
}

/// What [`pack`] was given.
pub fn unpack(mut parcel: &[u8]) -> Result<Vec<(String, Mesh)>, Error> {
    let mut meshes = Vec::new();
    while !parcel.is_empty() {
        let label = String::from_utf8_lossy(&take(&mut parcel)?).into_owned();
        let (positions, normals, colors) = (take(&mut parcel)?, take(&mut parcel)?, take(&mut parcel)?);
        let mut mesh = Mesh::from_indexed(positions, &take(&mut parcel)?)?;
        if !normals.is_empty() {
            mesh.set_normals(normals)?;
        }
        if !colors.is_empty() {
            mesh.set_colors(colors)?;
        }
        meshes.push((label, mesh));
    }
    Ok(meshes)
}

fn take<T: Pod>(parcel: &mut &[u8]) -> Result<Vec<T>, Error> {
    let length = parcel.split_off(..4).and_then(<[u8]>::first_chunk).ok_or(DAMAGED)?;
    let run = parcel.split_off(..u32::from_ne_bytes(*length) as usize).ok_or(DAMAGED)?;
    Ok(run.chunks_exact(size_of::<T>()).map(bytemuck::pod_read_unaligned).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use mesh::{Shape, glam::Vec3, shapes::Torus};

    #[test]
    fn meshes_come_back_whole_and_a_cut_parcel_is_refused() {
        let mut torus = Torus::default().build().unwrap();
        torus.remove_uvs();
        torus.paint(|vertex| vertex.normal.extend(0.5)).unwrap();
        let bare = Mesh::from_soup(&[Vec3::X, Vec3::Y, Vec3::Z]).unwrap();
        let parcel = pack([("été", &torus), ("", &bare)]);
        assert_eq!(unpack(&parcel), Ok(vec![("été".into(), torus), (String::new(), bare)]));
        assert_eq!(unpack(&parcel[..parcel.len() - 1]), Err(DAMAGED));
    }
}
