use super::{facets, meshes};
use crate::attributes::check_finite;
use crate::files::{Error, Format, Loss, SIGNATURE, STL_HEADER, STL_TRIANGLE, Source, Warnings, text};
use crate::glam::{DVec3, Vec3};
use crate::ops::PointSet;
use crate::{Attribute, Mesh, Model};
use std::io::{self, Cursor, Read, Seek, SeekFrom};

const TITLE: usize = 80;

/// The file with a line break for its first byte. Binary files often start with `solid`, and stl_io would
/// take them for text.
struct Untitled<'a>(Cursor<&'a [u8]>);

impl Read for Untitled<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let is_at_start = self.0.position() == 0;
        let length = self.0.read(buffer)?;
        if is_at_start && length > 0 {
            buffer[0] = b'\n';
        }
        Ok(length)
    }
}

impl Seek for Untitled<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}

pub(crate) fn read(bytes: &[u8], source: &mut Source<'_>) -> Result<Model, Error> {
    let (header, body) = bytes.split_first_chunk::<STL_HEADER>().ok_or(Error::NoFaces)?;
    let count = u32::from_le_bytes([header[80], header[81], header[82], header[83]]) as usize;
    let records = body.as_chunks::<STL_TRIANGLE>().0;
    if count > records.len() {
        let held = records.len();
        return Err(Error::invalid(format!(
            "the file is cut short, or is not a model: as binary STL it has {held} of {count} triangles"
        )));
    }
    source.check_triangles(count)?;
    if body.len() > count * STL_TRIANGLE {
        source.warnings.add(&format!(
            "the {} bytes after the last triangle are left out",
            body.len() - count * STL_TRIANGLE
        ));
    }

    let mesh = weld(bytes, &records[..count], &mut source.warnings)?;
    let title = header[..TITLE].split(|&byte| byte < b' ').next().unwrap_or_default();
    let comments = source.comments([text::name(title.trim_ascii())].into_iter());
    Ok(Model { comments, ..mesh.into() })
}

/// Welds as it reads. A list of all the corners would be most of the memory, and half of the time.
fn weld(file: &[u8], records: &[[u8; STL_TRIANGLE]], warnings: &mut Warnings) -> Result<Mesh, Error> {
    const BATCH: usize = 128;
    let mut file = Untitled(Cursor::new(file));
    let mut triangles = stl_io::create_stl_reader(&mut file)?;
    // A closed surface has half as many points as triangles.
    let mut points = PointSet::expecting(records.len() / 2 + 3 * BATCH);
    let mut mesh = Mesh { normals: None, triangles: Vec::with_capacity(records.len()), ..Mesh::new() };
    let (mut corners, mut numbers, mut has_colors) = (Vec::new(), Vec::new(), false);
    for batch in records.chunks(BATCH) {
        corners.clear();
        numbers.clear();
        for (record, triangle) in batch.iter().zip(&mut triangles) {
            corners.extend(triangle?.vertices.map(|vertex| Vec3::from(vertex.0)));
            has_colors |= record[48..] != [0, 0];
        }
        if let Err(crate::Error::Value { vertex, .. }) = check_finite(&corners, Attribute::Position) {
            let number = mesh.triangle_count() + vertex / 3 + 1;
            return Err(Error::invalid(format!("triangle {number} has a corner that is not finite")));
        }
        points.add(&corners, &mut numbers);
        mesh.triangles.extend_from_slice(numbers.as_chunks().0);
    }
    if has_colors {
        warnings.add("the triangles' extra bytes, which some programs use for colour, are left out");
    }
    Ok(Mesh { positions: points.points, ..mesh })
}

pub(crate) fn write(model: &Model, warnings: &mut Warnings) -> Result<Vec<u8>, Error> {
    for loss in [Loss::Parts, Loss::Materials, Loss::Textures, Loss::Normals, Loss::Uvs, Loss::Colors] {
        loss.report(model, Format::Stl, warnings);
    }
    if model.origin != DVec3::ZERO {
        let origin = model.origin;
        warnings.add(&format!("binary STL cannot hold a far-off place, so the model is moved from {origin} to zero; text STL can"));
    }
    let title = match (&model.comments[..], model.copyright.as_str()) {
        ([], "") => SIGNATURE,
        ([only], "") if only.len() <= TITLE => only,
        _ => {
            Loss::Comments.report(model, Format::Stl, warnings);
            SIGNATURE
        }
    };

    let mut facets = meshes(model).flat_map(facets);
    // stl_io wants to know the count beforehand.
    let triangles = (0..model.triangle_count()).map(|_| {
        let (normal, corners) = facets.next().unwrap_or_default();
        stl_io::Triangle {
            normal: stl_io::Vector(normal.into()),
            vertices: corners.map(|corner| stl_io::Vector(corner.into())),
        }
    });
    let mut file = Vec::with_capacity(STL_HEADER + STL_TRIANGLE * model.triangle_count());
    stl_io::write_stl(&mut file, triangles)?;
    file[..title.len()].copy_from_slice(title.as_bytes());
    Ok(file)
}
