//! Draws every shape in the catalogue: `cargo run -p mesh --example gallery [OUT.png]`.

use mesh::glam::{Vec2, Vec3, vec2, vec3};
use mesh::{Mesh, shapes};
use projmath::{OrthoCamera, Viewport};
use std::error::Error;

const COLUMNS: usize = 7;
/// The side of one shape's tile in pixels, and the samples along each pixel's side.
const TILE: usize = 200;
const SAMPLES: usize = 3;
const SIDE: usize = TILE * SAMPLES;

const PAPER: Vec3 = vec3(0.93, 0.91, 0.86);
const PAINTS: [Vec3; 4] =
    [vec3(0.13, 0.5, 0.58), vec3(0.9, 0.33, 0.2), vec3(0.93, 0.62, 0.16), vec3(0.33, 0.56, 0.25)];

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args()
        .nth(1)
        .unwrap_or(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/gallery.png").into());
    let (width, height) = (COLUMNS * TILE, shapes::names().len().div_ceil(COLUMNS) * TILE);
    let mut pixels = vec![encode(PAPER); width * height];
    for (i, shape) in shapes::names().filter_map(shapes::by_name).enumerate() {
        let (column, row) = (i % COLUMNS, i / COLUMNS);
        let samples = draw(&shape.build()?, PAINTS[row % PAINTS.len()])?;
        for (x, y) in square(TILE) {
            let sum: Vec3 =
                square(SAMPLES).map(|(i, j)| samples[(y * SAMPLES + j) * SIDE + x * SAMPLES + i]).sum();
            pixels[(row * TILE + y) * width + column * TILE + x] = encode(sum / SAMPLES.pow(2) as f32);
        }
    }
    let mut encoder = png::Encoder::new(std::fs::File::create(&path)?, width as u32, height as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::High);
    encoder.write_header()?.write_image_data(pixels.as_flattened())?;
    println!("wrote {path}");
    Ok(())
}

fn square(side: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..side * side).map(move |i| (i % side, i / side))
}

fn encode(linear: Vec3) -> [u8; 3] {
    (linear.powf(1.0 / 2.2) * 255.0).round().to_array().map(|channel| channel as u8)
}

/// The front faces, lit by their own normals and with their edges drawn in, so that any fault would show.
fn draw(mesh: &Mesh, paint: Vec3) -> Result<Vec<Vec3>, Box<dyn Error>> {
    let mut camera = OrthoCamera::new(Viewport::from_size(SIDE as f32, SIDE as f32)?);
    camera.set_yaw(0.55)?;
    camera.set_pitch(0.5)?;
    camera.fit_points(mesh.positions().iter().copied())?;
    camera.zoom_about(Vec2::splat(SIDE as f32 / 2.0), 0.8)?;
    let normals = mesh.normals().ok_or("shapes have normals")?;
    let sun = vec3(-0.3, 0.8, 0.55).normalize();
    let glint = (sun - camera.forward()).normalize();

    let (mut colors, mut depths) = (vec![PAPER; SIDE * SIDE], vec![f32::INFINITY; SIDE * SIDE]);
    for triangle in mesh.triangles() {
        let corners = triangle.map(|i| camera.project(mesh.positions()[i as usize]));
        let [a, b, c] = corners.map(Vec3::truncate);
        let lengths = vec3(b.distance(c), c.distance(a), a.distance(b));
        let (low, high) = (a.min(b).min(c), a.max(b).max(c));
        for y in low.y as usize..SIDE.min(high.y as usize + 1) {
            for x in low.x as usize..SIDE.min(high.x as usize + 1) {
                // Window y points down, so a front face runs clockwise and all three areas are positive.
                let p = vec2(x as f32, y as f32) + 0.5;
                let areas =
                    Vec3::from([(b, c), (c, a), (a, b)].map(|(from, to)| (p - from).perp_dot(to - from)));
                let weights = areas / areas.element_sum();
                let depth = weights.dot(Vec3::from(corners.map(|corner| corner.z)));
                if areas.min_element() >= 0.0 && depth < depths[y * SIDE + x] {
                    let normal =
                        (0..3).map(|i| normals[triangle[i] as usize] * weights[i]).sum::<Vec3>().normalize();
                    let light = 0.3 + 0.1 * normal.y + 0.75 * normal.dot(sun).max(0.0);
                    let ink = if (areas / lengths).min_element() < 0.7 { 0.55 } else { 1.0 };
                    colors[y * SIDE + x] = (paint * light + 0.12 * normal.dot(glint).max(0.0).powi(24)) * ink;
                    depths[y * SIDE + x] = depth;
                }
            }
        }
    }
    Ok(colors)
}
