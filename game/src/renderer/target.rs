//! Off-screen pictures: the multisampled frame and the shadow map.

use miniquad::{Context, RenderPass, TextureFormat, TextureId, TextureParams};

use crate::basics::Image;
use crate::renderer::raw_gl;

/// A render pass and the texture that it leaves its result in.
#[derive(Clone, Copy)]
pub struct Target {
    pub pass: RenderPass,
    pub texture: TextureId,
    pub size: [u32; 2],
}

fn attachment(
    gl: &mut Context,
    [width, height]: [u32; 2],
    format: TextureFormat,
    sample_count: i32,
) -> TextureId {
    gl.new_render_texture(TextureParams { width, height, format, sample_count, ..Default::default() })
}

impl Target {
    /// Four samples a pixel, resolved into `texture` when the pass ends.
    pub fn multisampled(gl: &mut Context, size: [u32; 2]) -> Self {
        let color = attachment(gl, size, TextureFormat::RGBA8, 4);
        let depth = attachment(gl, size, TextureFormat::Depth32, 4);
        let texture = attachment(gl, size, TextureFormat::RGBA8, 1);
        Self { pass: gl.new_render_pass_mrt(&[color], Some(&[texture]), Some(depth)), texture, size }
    }

    /// A depth texture that compares and filters when it is sampled.
    pub fn shadow_map(gl: &mut Context, side: u32) -> Self {
        // OpenGL before 4.1 calls a framebuffer without colour incomplete.
        let color = attachment(gl, [side; 2], TextureFormat::RGBA8, 1);
        let texture = attachment(gl, [side; 2], TextureFormat::Depth, 1);
        raw_gl::compare_depth_when_sampled(gl, texture);
        Self { pass: gl.new_render_pass(color, Some(texture)), texture, size: [side; 2] }
    }

    pub fn read(self, gl: &mut Context) -> Image {
        let [width, height] = self.size;
        let mut bottom_up = vec![0; (width * height * 4) as usize];
        gl.texture_read_pixels(self.texture, &mut bottom_up);
        let rgba = bottom_up.chunks(width as usize * 4).rev().flatten().copied().collect();
        Image { width, height, rgba }
    }
}
