//! The town as a file for other programs.

use mesh::Mesh;
use projmath::glam::{Mat4, vec3};
use rules::Board;

use super::plot::Plot;

#[derive(Clone, Copy)]
pub enum ModelFormat {
    Glb,
    Obj,
}

impl ModelFormat {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Glb => "glb",
            Self::Obj => "obj",
        }
    }
}

/// One opaque mesh with vertex colours, centred on the origin.
pub fn town_mesh(board: &Board) -> Result<Mesh, mesh::Error> {
    let centring = Mat4::from_translation(vec3(board.width() as f32, 0.0, board.depth() as f32) / -2.0);
    let mut town = Mesh::new();
    for cell in board.cells() {
        town.append(&super::LOOK.mesh(&Plot::on(board, cell)), &centring, None)?;
    }
    town.paint(|vertex| vertex.color.with_w(1.0))?;
    Ok(town)
}

pub fn export(board: &Board, format: ModelFormat) -> Result<Vec<u8>, String> {
    let encoded = town_mesh(board).and_then(|town| match format {
        ModelFormat::Glb => mesh::glb::to_bytes(&town),
        ModelFormat::Obj => Ok(mesh::obj::to_bytes(&town)),
    });
    encoded.map_err(|error| format!("the town cannot be exported: {error}"))
}
