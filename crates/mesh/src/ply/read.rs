//! From vertices and faces to a model.

use super::TEXTURE_FILE;
use super::header::{self, column};
use super::rows::{Body, Row};
use crate::Mesh;
use crate::files::{
    Error, MAX_FACE_CORNERS, Source, Triangulator, Warnings, origin, quote, quote_some, srgb, text,
    too_tangled,
};
use crate::glam::{DVec3, Vec2, Vec3, Vec4};
use crate::mesh::gather;
use crate::model::{Material, Model, Texture, TextureRole};
use crate::ops::{bits, classify};
use ply_rs_bw::ply::{ElementDef, PropertyType, ScalarType};

/// An attribute that the file lacks is empty. Colours are as written, from 0 to 1 or to 255.
#[derive(Default)]
struct Lists {
    positions: Vec<DVec3>,
    normals: Vec<Vec3>,
    uvs: Vec<Vec2>,
    colors: Vec<Vec4>,
    face_sizes: Vec<u32>,
    corners: Vec<u32>,
    corner_uvs: Vec<Vec2>,
    corner_colors: Vec<Vec4>,
}

pub(crate) fn read(bytes: &[u8], source: &mut Source<'_>) -> Result<Model, Error> {
    let bytes = text::decode(bytes);
    let (header, body) = header::parse(&bytes, &mut source.warnings)?;
    let count = |name: &str| {
        header.elements.iter().find(|element| element.name == name).map_or(0, |element| element.count)
    };
    if count("face") == 0 && count("tristrips") == 0 {
        return Err(Error::NoFaces);
    }
    source.check_triangles(count("face"))?;
    source.check_vertices(count("vertex"))?;

    let (mut body, mut lists) = (Body::new(&header, body), Lists::default());
    for element in &header.elements {
        match element.name.as_str() {
            "vertex" => lists.read_vertices(&mut Columns::new(element), &mut body, &mut source.warnings)?,
            "face" | "tristrips" => {
                lists.read_faces(&mut Columns::new(element), count("vertex"), &mut body, source)?
            }
            name => {
                if element.count > 0 {
                    source.warnings.add(&format!("the element {} is left out", quote(name)));
                }
                body.each(element, &mut |_| Ok(()))?;
            }
        }
    }
    if body.has_more() {
        source.warnings.add("what the file holds beyond its header's counts is left out");
    }
    let mut model = lists.into_model(source)?;
    add_comments(&mut model, header.comments, source);
    Ok(model)
}

/// Finds an element's properties by name, and remembers which were taken.
struct Columns<'a> {
    element: &'a ElementDef,
    taken: Vec<usize>,
}

/// Red, green, blue and perhaps alpha, each with the value that stands for 1.
struct ColorColumns(Vec<(usize, f64)>);

impl<'a> Columns<'a> {
    fn new(element: &'a ElementDef) -> Self {
        Self { element, taken: Vec::new() }
    }

    /// One column for each list of synonyms, if they are all there.
    fn take<const N: usize>(&mut self, names: [&[&str]; N], is_list: bool) -> Option<[usize; N]> {
        let found: Vec<usize> =
            names.iter().filter_map(|names| column(self.element, names, is_list)).collect();
        let found: [usize; N] = found.try_into().ok()?;
        self.taken.extend(found);
        Some(found)
    }

    fn take_color(&mut self) -> Option<ColorColumns> {
        let names: [&[&str]; 3] =
            [&["red", "r", "diffuse_red"], &["green", "g", "diffuse_green"], &["blue", "b", "diffuse_blue"]];
        let (rgb, alpha) = (self.take(names, false)?, self.take([&["alpha", "a", "diffuse_alpha"]], false));
        let full = |column: usize| match self.element.properties[column].data_type {
            PropertyType::Scalar(ScalarType::Float | ScalarType::Double) => 1.0,
            PropertyType::Scalar(ScalarType::UShort) => 65535.0,
            _ => 255.0,
        };
        Some(ColorColumns(
            rgb.into_iter().chain(alpha.into_iter().flatten()).map(|column| (column, full(column))).collect(),
        ))
    }

    fn warn_of_the_rest(&self, warnings: &mut Warnings) {
        let rest =
            self.element.properties.keys().enumerate().filter(|(column, _)| !self.taken.contains(column));
        let names = quote_some(rest.map(|(_, name)| name.as_str()));
        if !names.is_empty() {
            warnings.add(&format!("these properties of each {} are left out: {names}", self.element.name));
        }
    }
}

impl ColorColumns {
    fn read(&self, row: &Row) -> Vec4 {
        let mut color = Vec4::ONE;
        for (channel, &(column, full)) in self.0.iter().enumerate() {
            color[channel] = (row.number(column) / full) as f32;
        }
        color
    }
}

impl Lists {
    fn read_vertices(
        &mut self,
        columns: &mut Columns<'_>,
        body: &mut Body<'_>,
        warnings: &mut Warnings,
    ) -> Result<(), Error> {
        let position = columns
            .take([&["x"], &["y"], &["z"]], false)
            .ok_or_else(|| Error::invalid("the vertices lack x, y or z"))?;
        let normal = columns.take([&["nx", "normal_x"], &["ny", "normal_y"], &["nz", "normal_z"]], false);
        let uv = columns
            .take([&["s", "u", "texture_u", "texture_s"], &["t", "v", "texture_v", "texture_t"]], false);
        let color = columns.take_color();
        columns.warn_of_the_rest(warnings);
        body.each(columns.element, &mut |row| {
            let position = DVec3::from(position.map(|column| row.number(column)));
            if !position.as_vec3().is_finite() {
                return Err("has a position that is not finite".into());
            }
            self.positions.push(position);
            self.normals
                .extend(normal.map(|normal| Vec3::from(normal.map(|column| row.number(column) as f32))));
            self.uvs.extend(uv.map(|uv| Vec2::from(uv.map(|column| row.number(column) as f32))));
            self.colors.extend(color.as_ref().map(|color| color.read(row)));
            Ok(())
        })
    }

    fn read_faces(
        &mut self,
        columns: &mut Columns<'_>,
        vertices: usize,
        body: &mut Body<'_>,
        source: &mut Source<'_>,
    ) -> Result<(), Error> {
        let missing = || Error::invalid("the faces have no list named `vertex_indices`");
        let [indices] = columns.take([&["vertex_indices", "vertex_index"]], true).ok_or_else(missing)?;
        let are_strips = columns.element.name == "tristrips";
        let (uvs, color) = if are_strips {
            (None, None)
        } else {
            (columns.take([&["texcoord"]], true), columns.take_color())
        };
        columns.warn_of_the_rest(&mut source.warnings);
        let mut size = Ok(());
        let outcome = body.each(columns.element, &mut |row| {
            let (list, start) = (row.list(indices), self.corners.len());
            if are_strips {
                self.add_strips(list, vertices)?;
            } else if list.len() < 3 {
                source.warnings.add("faces with fewer than three corners are left out");
            } else {
                self.add_face(list, vertices)?;
                if let Some(color) = &color {
                    self.corner_colors.resize(start, Vec4::ONE);
                    self.corner_colors.resize(self.corners.len(), color.read(row));
                }
                if let Some(uvs) = uvs.map(|[uvs]| row.list(uvs)).filter(|uvs| !uvs.is_empty()) {
                    self.corner_uvs.resize(start, Vec2::ZERO);
                    self.corner_uvs
                        .extend(uvs.as_chunks().0.iter().map(|&[u, v]| Vec2::new(u as f32, v as f32)));
                    self.corner_uvs.resize(self.corners.len(), Vec2::NAN);
                }
            }
            size = source.check_triangles(self.corners.len() - 2 * self.face_sizes.len());
            if size.is_ok() { Ok(()) } else { Err(String::new()) }
        });
        size.and(outcome)
    }

    fn add_face(&mut self, indices: &[f64], vertices: usize) -> Result<(), String> {
        if indices.len() > MAX_FACE_CORNERS {
            return Err(format!("has more than {MAX_FACE_CORNERS} corners"));
        }
        for &index in indices {
            if f64::from(index as u32) != index || index as usize >= vertices {
                return Err(format!("uses vertex {}, but the file has {vertices}", index as f32));
            }
            self.corners.push(index as u32);
        }
        self.face_sizes.push(indices.len() as u32);
        Ok(())
    }

    /// Strips are parted by −1, and turn corners by repeating a vertex.
    fn add_strips(&mut self, indices: &[f64], vertices: usize) -> Result<(), String> {
        for (i, next) in indices.split(|&index| index == -1.0).flat_map(|strip| strip.windows(3).enumerate())
        {
            if next[0] != next[1] && next[1] != next[2] && next[2] != next[0] {
                self.add_face(&[next[0], next[1 + i % 2], next[2 - i % 2]], vertices)?;
            }
        }
        Ok(())
    }

    /// Moves what the faces say onto vertices, which are split where faces disagree. Returns their sources.
    fn split_by_corner(&mut self, warnings: &mut Warnings) -> Vec<u32> {
        let uv = |corner: usize| self.corner_uvs.get(corner).copied().unwrap_or_default();
        let color = |corner: usize| self.corner_colors.get(corner).copied().unwrap_or(Vec4::ONE);
        let classes = classify(self.corners.len(), |corner| {
            let (uv, color) = (uv(corner), color(corner));
            [
                self.corners[corner],
                bits(uv.x),
                bits(uv.y),
                bits(color.x),
                bits(color.y),
                bits(color.z),
                bits(color.w),
            ]
        });
        let sources = gather(&self.corners, &classes.firsts);
        fn pick<T: Copy>(values: &[T], sources: &[u32]) -> Vec<T> {
            if values.is_empty() { Vec::new() } else { gather(values, sources) }
        }
        let (has_uvs, has_colors) = (!self.corner_uvs.is_empty(), !self.corner_colors.is_empty());
        if (has_uvs && !self.uvs.is_empty()) || (has_colors && !self.colors.is_empty()) {
            warnings.add(
                "where faces and vertices both have colours or texture coordinates, one set is left out",
            );
        }
        let firsts = || classes.firsts.iter().map(|&corner| corner as usize);
        self.uvs = if has_uvs { firsts().map(uv).collect() } else { pick(&self.uvs, &sources) };
        self.colors = if has_colors && self.colors.is_empty() {
            firsts().map(color).collect()
        } else {
            pick(&self.colors, &sources)
        };
        let used = classify(sources.len(), |vertex| [sources[vertex]]).firsts.len();
        if used < self.positions.len() {
            warnings.add("vertices that no face uses are left out");
        }
        (self.positions, self.normals) = (gather(&self.positions, &sources), pick(&self.normals, &sources));
        self.corners = classes.of;
        sources
    }

    fn into_model(mut self, source: &mut Source<'_>) -> Result<Model, Error> {
        let warnings = &mut source.warnings;
        if !self.corner_uvs.is_empty() || !self.corner_colors.is_empty() {
            source.vertex_sources.push(self.split_by_corner(warnings));
        }
        let faces = || {
            let mut rest = &self.corners[..];
            self.face_sizes.iter().filter_map(move |&size| rest.split_off(..size as usize))
        };
        let edges = faces().flat_map(|face| face.windows(2)).map(|pair| [pair[0], pair[1]]);
        let (origin, positions) = origin::localize(&self.positions, edges, warnings);
        let mut mesh = Mesh::from_indexed(positions, &[])?;
        let mut triangulator = Triangulator::default();
        if !faces().all(|face| triangulator.add(face, &mesh.positions, &mut mesh.triangles)) {
            return Err(too_tangled(None));
        }
        if !self.normals.is_empty() {
            warnings.set_normals(&mut mesh, self.normals);
        }
        if !self.uvs.is_empty() {
            mesh.uvs = Some(warnings.finite(self.uvs, Vec2::ZERO, "texture coordinates"));
        }
        if !self.colors.is_empty() {
            let mut colors = warnings.finite(self.colors, Vec4::ONE, "vertex colours");
            srgb::make_linear(&mut colors);
            mesh.colors = Some(colors);
        }
        Ok(Model { origin, ..mesh.into() })
    }
}

/// Keeps the comments, and fetches the texture that one of them may name.
fn add_comments(model: &mut Model, comments: Vec<String>, source: &mut Source<'_>) {
    let texture_name = |comment: &str| {
        comment
            .split_once(' ')
            .filter(|(word, _)| word.eq_ignore_ascii_case(TEXTURE_FILE))
            .map(|(_, name)| name.to_owned())
    };
    let names: Vec<String> = comments.iter().filter_map(|comment| texture_name(comment)).collect();
    model.comments = source.comments(comments.into_iter().filter(|comment| texture_name(comment).is_none()));
    match &names[..] {
        [] => {}
        [name] => match source.image(name) {
            Ok(image) => {
                let textures = vec![Texture::new(TextureRole::Color, image)];
                model.materials.push(Material { textures, ..Material::new("") });
                model.parts[0].material = Some(0);
            }
            Err(why_not) => source.warnings.add(&format!("the texture {} {why_not}", quote(name))),
        },
        _ => {
            let names = quote_some(names.iter().map(String::as_str));
            source
                .warnings
                .add(&format!("only a single texture can be read from PLY, so these are left out: {names}"));
        }
    }
}
