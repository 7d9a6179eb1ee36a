//! The binary data, and the JSON that describes each run in it.

use super::json::{Object, push};
use crate::{Attribute, Mesh};

const FLOAT: u32 = 5126;
const UNSIGNED_SHORT: u32 = 5123;
const UNSIGNED_INT: u32 = 5125;
const VERTEX_BUFFER: u32 = 34962;
const INDEX_BUFFER: u32 = 34963;

#[derive(Default)]
pub(super) struct Buffer {
    pub bytes: Vec<u8>,
    pub views: Vec<Object>,
    pub accessors: Vec<Object>,
}

impl Buffer {
    /// Adds what `fill` writes as a view, and returns its index.
    pub fn add_view(&mut self, target: Option<u32>, fill: impl FnOnce(&mut Vec<u8>)) -> usize {
        let start = self.bytes.len().next_multiple_of(4);
        self.bytes.resize(start, 0);
        fill(&mut self.bytes);
        let mut view = Object::new()
            .with("buffer", 0)
            .with("byteOffset", start)
            .with("byteLength", self.bytes.len() - start);
        if let Some(target) = target {
            view.set("target", &target);
        }
        push(&mut self.views, view)
    }

    /// Adds a mesh's data, and returns its primitive.
    pub fn add_mesh(&mut self, mesh: &Mesh) -> Object {
        let mut attributes = Object::new();
        for (attribute, numbers) in mesh.streams() {
            let (name, kind) = match attribute {
                Attribute::Position => ("POSITION", "VEC3"),
                Attribute::Normal => ("NORMAL", "VEC3"),
                Attribute::Uv => ("TEXCOORD_0", "VEC2"),
                Attribute::Color => ("COLOR_0", "VEC4"),
            };
            let converted = numbers.iter().enumerate().map(|(i, &number)| match attribute {
                Attribute::Uv if i % 2 == 1 => 1.0 - number,
                Attribute::Color => number.clamp(0.0, 1.0),
                _ => number,
            });
            let view = self
                .add_view(Some(VERTEX_BUFFER), |bytes| bytes.extend(converted.flat_map(f32::to_le_bytes)));
            let mut accessor = accessor(view, FLOAT, mesh.vertex_count(), kind);
            if let Some(bounds) = (attribute == Attribute::Position).then(|| mesh.bounds()).flatten() {
                accessor = accessor.with("min", bounds.min).with("max", bounds.max);
            }
            attributes.set(name, &push(&mut self.accessors, accessor));
        }
        Object::new().with("attributes", attributes).with("indices", self.add_indices(mesh))
    }

    fn add_indices(&mut self, mesh: &Mesh) -> usize {
        let short = mesh.indices_u16();
        let view = self.add_view(Some(INDEX_BUFFER), |bytes| match &short {
            Ok(short) => bytes.extend(short.iter().flat_map(|index| index.to_le_bytes())),
            Err(_) => bytes.extend(mesh.indices().iter().flat_map(|index| index.to_le_bytes())),
        });
        let component = if short.is_ok() { UNSIGNED_SHORT } else { UNSIGNED_INT };
        push(&mut self.accessors, accessor(view, component, mesh.indices().len(), "SCALAR"))
    }
}

fn accessor(view: usize, component: u32, count: usize, kind: &str) -> Object {
    Object::new()
        .with("bufferView", view)
        .with("componentType", component)
        .with("count", count)
        .with_text("type", kind)
}
