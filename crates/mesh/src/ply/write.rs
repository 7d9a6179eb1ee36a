use super::TEXTURE_FILE;
use crate::files::{Error, Format, Loss, Sink, origin, srgb};
use crate::glam::{DVec3, Vec4};
use crate::model::{Material, Model, Texture, TextureRole};
use crate::{Mesh, Vertex};
use ply_rs_bw::ply::{
    Addable, ElementDef, Encoding, Header, PropertyAccess, PropertyDef, PropertyType, ScalarType,
};
use ply_rs_bw::writer::Writer;

/// A vertex or a face, which gives the writer its values by name.
enum Row {
    Vertex(Vertex, DVec3),
    Face([u32; 3]),
}

fn color_bytes(color: Vec4) -> Vec4 {
    srgb::from_linear(color) * 255.0
}

impl PropertyAccess for Row {
    fn new() -> Self {
        Self::Face([0; 3])
    }

    fn get_float(&self, name: &str) -> Option<f32> {
        let Self::Vertex(Vertex { position: p, normal: n, uv, .. }, _) = self else { return None };
        let place = ["x", "y", "z", "nx", "ny", "nz", "s", "t"].iter().position(|&known| known == name)?;
        Some([p.x, p.y, p.z, n.x, n.y, n.z, uv.x, uv.y][place])
    }

    fn get_double(&self, name: &str) -> Option<f64> {
        let Self::Vertex(vertex, origin) = self else { return None };
        let axis = ["x", "y", "z"].iter().position(|&known| known == name)?;
        Some(origin::place(origin[axis], vertex.position[axis]))
    }

    fn get_uchar(&self, name: &str) -> Option<u8> {
        let Self::Vertex(vertex, _) = self else { return None };
        let channel = ["red", "green", "blue", "alpha"].iter().position(|&known| known == name)?;
        Some(color_bytes(vertex.color)[channel].round() as u8)
    }

    fn get_list_uint(&self, _: &str) -> Option<&[u32]> {
        if let Self::Face(corners) = self { Some(corners) } else { None }
    }
}

pub(crate) fn write(model: &Model, format: Format, sink: &mut Sink<'_>) -> Result<Vec<u8>, Error> {
    let mesh = model.to_mesh()?;
    let mut header = Header::new();
    header.encoding = if format == Format::PlyText { Encoding::Ascii } else { Encoding::BinaryLittleEndian };
    header.comments.extend(Sink::comment_lines(model));
    let texture = only_texture(model);
    if let Some(texture) = texture {
        header.comments.push(format!("{TEXTURE_FILE} {}", sink.add_image(&texture.image)));
    }
    warn_of_losses(model, &mesh, texture, format, sink);

    let vertices = vertex_element(&mesh, model.origin);
    let mut faces = ElementDef { count: mesh.triangle_count(), ..ElementDef::new("face".into()) };
    faces.properties.add(PropertyDef::new(
        "vertex_indices".into(),
        PropertyType::List(ScalarType::UChar, ScalarType::UInt),
    ));
    header.elements.add(vertices.clone());
    header.elements.add(faces.clone());

    let (writer, mut file) = (Writer::<Row>::new(), Vec::new());
    writer.write_header(&mut file, &header)?;
    let vertices = mesh.vertices().map(|vertex| (Row::Vertex(vertex, model.origin), &vertices));
    for (row, element) in vertices.chain(mesh.triangles().iter().map(|&corners| (Row::Face(corners), &faces)))
    {
        match header.encoding {
            Encoding::Ascii => writer.write_ascii_element(&mut file, &row, element)?,
            _ => writer.write_little_endian_element(&mut file, &row, element)?,
        };
    }
    Ok(file)
}

fn vertex_element(mesh: &Mesh, origin: DVec3) -> ElementDef {
    let mut element = ElementDef { count: mesh.vertex_count(), ..ElementDef::new("vertex".into()) };
    for (is_there, names, kind) in [
        (true, "x y z", if origin == DVec3::ZERO { ScalarType::Float } else { ScalarType::Double }),
        (mesh.normals().is_some(), "nx ny nz", ScalarType::Float),
        (mesh.uvs().is_some(), "s t", ScalarType::Float),
        (mesh.colors().is_some(), "red green blue", ScalarType::UChar),
        (mesh.has_alpha(), "alpha", ScalarType::UChar),
    ] {
        for name in names.split(' ').filter(|_| is_there) {
            element.properties.add(PropertyDef::new(name.into(), PropertyType::Scalar(kind.clone())));
        }
    }
    element
}

/// The colour texture, if the whole model has the same one.
fn only_texture(model: &Model) -> Option<&Texture> {
    let texture = |part| model.material_of(part)?.texture(&TextureRole::Color);
    let first = texture(model.parts.first()?)?;
    model.parts.iter().all(|part| texture(part) == Some(first)).then_some(first)
}

fn warn_of_losses(model: &Model, mesh: &Mesh, kept: Option<&Texture>, format: Format, sink: &mut Sink<'_>) {
    Loss::Parts.report(model, format, &mut sink.warnings);
    let mut left_out = Model { materials: model.materials.clone(), ..Model::new() };
    let kept = kept.map(|texture| Texture::new(TextureRole::Color, texture.image.clone()));
    for material in &mut left_out.materials {
        material.textures.retain(|texture| Some(texture) != kept.as_ref());
    }
    left_out.materials.retain(|material| *material != Material::new(""));
    Loss::Materials.report(&left_out, format, &mut sink.warnings);
    Loss::Textures.report(&left_out, format, &mut sink.warnings);
    let is_finer = |&color: &Vec4| !color_bytes(color).abs_diff_eq(color_bytes(color).round(), 0.05);
    if mesh.colors().is_some_and(|colors| colors.iter().any(is_finer)) {
        sink.warnings.add("colours are rounded to 8 bits");
    }
}
