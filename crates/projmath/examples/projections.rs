//! Draws one house in each projection: `cargo run -p projmath --example projections -- out.svg`.

use projmath::glam::{Mat4, Vec2, Vec3};
use projmath::{ClipConvention, OrthoCamera, StandardView, Viewport, batch};
use std::{error::Error, fmt::Write};

const COLUMNS: usize = 6;
const CELL: Vec2 = Vec2::new(160.0, 180.0);
const MIDDLE: Vec3 = Vec3::new(0.0, 0.95, 0.0);

/// A colour and corners that run counter-clockwise from outside. The house is convex, and the door and
/// windows come last, so dropping the faces that turn away is all the hiding it needs.
#[rustfmt::skip]
const HOUSE: [(&str, &[[f32; 3]]); 11] = [
    ("#fbf1dc", &[[-0.9, 0.0, 1.0], [0.9, 0.0, 1.0], [0.9, 1.2, 1.0], [0.0, 2.0, 1.0], [-0.9, 1.2, 1.0]]),
    ("#e9dcc0", &[[0.9, 0.0, -1.0], [-0.9, 0.0, -1.0], [-0.9, 1.2, -1.0], [0.0, 2.0, -1.0], [0.9, 1.2, -1.0]]),
    ("#dcc9a5", &[[0.9, 0.0, 1.0], [0.9, 0.0, -1.0], [0.9, 1.2, -1.0], [0.9, 1.2, 1.0]]),
    ("#f1e4c8", &[[-0.9, 0.0, -1.0], [-0.9, 0.0, 1.0], [-0.9, 1.2, 1.0], [-0.9, 1.2, -1.0]]),
    ("#c9573f", &[[0.9, 1.2, 1.0], [0.9, 1.2, -1.0], [0.0, 2.0, -1.0], [0.0, 2.0, 1.0]]),
    ("#e57a5c", &[[-0.9, 1.2, -1.0], [-0.9, 1.2, 1.0], [0.0, 2.0, 1.0], [0.0, 2.0, -1.0]]),
    ("#a9b2b8", &[[-0.9, 0.0, -1.0], [0.9, 0.0, -1.0], [0.9, 0.0, 1.0], [-0.9, 0.0, 1.0]]),
    ("#2f7f93", &[[-0.25, 0.0, 1.0], [0.25, 0.0, 1.0], [0.25, 0.85, 1.0], [-0.25, 0.85, 1.0]]),
    ("#9fd3e6", &[[0.9, 0.45, 0.7], [0.9, 0.45, 0.2], [0.9, 0.9, 0.2], [0.9, 0.9, 0.7]]),
    ("#9fd3e6", &[[0.9, 0.45, -0.2], [0.9, 0.45, -0.7], [0.9, 0.9, -0.7], [0.9, 0.9, -0.2]]),
    ("#9fd3e6", &[[-0.9, 0.45, -0.4], [-0.9, 0.45, 0.4], [-0.9, 0.9, 0.4], [-0.9, 0.9, -0.4]]),
];

/// Each projection's name, and its matrix from the world to clip space.
fn projections(viewport: Viewport) -> Result<Vec<(String, Mat4)>, projmath::Error> {
    use StandardView::*;
    let mut camera = OrthoCamera::new(viewport);
    camera.set_target(MIDDLE)?;
    camera.set_view_size(4.0)?;
    let mut all = Vec::new();
    for view in [Front, Back, Left, Right, Top, Bottom, Isometric, Dimetric, Cabinet, Cavalier] {
        camera.set_standard_view(view)?;
        all.push((format!("{view:?}"), camera.view_projection_matrix()));
    }
    for (name, degrees, distance) in [("Perspective", 35_f32, 6.4), ("Wide angle", 75.0, 3.1)] {
        let eye = MIDDLE + Vec3::new(0.6, 0.25, 0.75) * distance;
        let lens = projmath::perspective(degrees.to_radians(), viewport.aspect(), 0.1, 20.0)?;
        all.push((name.to_owned(), lens * projmath::look_at(eye, MIDDLE, Vec3::Y)?));
    }
    Ok(all)
}

fn draw_house(svg: &mut String, to_window: &Mat4) -> Result<(), Box<dyn Error>> {
    for (colour, corners) in HOUSE {
        let mut points: Vec<_> = corners.iter().copied().map(Vec3::from).collect();
        batch::project_points_in_place(to_window, &mut points)?;
        // With y down, a face that turns toward the eye has a negative area.
        if (points[1] - points[0]).cross(points[2] - points[0]).z < -0.01 {
            let outline: Vec<_> =
                points.iter().map(|point| format!("{:.1},{:.1}", point.x, point.y)).collect();
            writeln!(svg, r##"<polygon points="{}" fill="{colour}" stroke="#33424d"/>"##, outline.join(" "))?;
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).unwrap_or("projections.svg".into());
    let views = projections(Viewport::from_size(CELL.x, CELL.x)?)?;
    let [width, height] = [CELL.x * COLUMNS as f32, CELL.y * views.len().div_ceil(COLUMNS) as f32 + 8.0];

    let mut svg = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"
 font-family="sans-serif" font-size="14" text-anchor="middle" stroke-width="1.25" stroke-linejoin="round">
<rect width="100%" height="100%" rx="10" fill="#eef5f7"/>
"##
    );
    for (index, (name, to_clip)) in views.iter().enumerate() {
        let corner = Vec2::new((index % COLUMNS) as f32, (index / COLUMNS) as f32) * CELL;
        let cell = Viewport::new(corner.x, corner.y, CELL.x, CELL.x)?;
        draw_house(&mut svg, &(cell.matrix(ClipConvention::OPENGL) * *to_clip))?;
        writeln!(
            svg,
            r##"<text x="{}" y="{}" fill="#33424d">{name}</text>"##,
            cell.center().x,
            cell.max().y + 8.0
        )?;
    }
    std::fs::write(&path, svg + "</svg>\n")
        .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    println!("Wrote {}", path.display());
    Ok(())
}
