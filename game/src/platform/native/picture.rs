//! PNG files. A browser has its own encoder, which keeps this one out of the site.

/// `rgba` is `size` pixels, top row first. Alpha is dropped.
pub fn to_png([width, height]: [u32; 2], rgba: &[u8]) -> Result<Vec<u8>, String> {
    let rgb: Vec<u8> = rgba.chunks(4).flat_map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect();
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    encoder.set_color(png::ColorType::Rgb);
    let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(&rgb));
    written.map_err(|error| format!("the picture could not be encoded: {error}"))?;
    Ok(bytes)
}
