//! A camera and a picked mesh in a window: `cargo run -p viewer`.

use mesh::{Mesh, Shape, shapes::Torus};
use miniquad::*;
use projmath::glam::{Vec2, Vec3, vec2};
use projmath::{Camera, ClipConvention, StandardView, Viewport};

const TITLE: &str = "Drag to orbit, right-drag to pan, scroll to zoom, space for perspective";
const VERTEX: &str = "#version 100
attribute vec3 position, normal; uniform mat4 to_clip; uniform vec3 color; varying lowp vec3 lit;
void main() {
    gl_Position = to_clip * vec4(position, 1.0);
    lit = color * (0.65 + 0.35 * dot(normal, vec3(0.48, 0.8, 0.36)));
}";
const FRAGMENT: &str = "#version 100
varying lowp vec3 lit; void main() { gl_FragColor = vec4(lit, 1.0); }";

struct Viewer {
    gpu: Box<dyn RenderingBackend>,
    pipeline: Pipeline,
    bindings: Bindings,
    mesh: Mesh,
    camera: Camera,
    pointer: Vec2,
    held: Option<MouseButton>,
}

impl Viewer {
    fn new() -> Result<Self, Box<dyn std::error::Error>> {
        let mesh = Torus::new(1.0, 0.4).build()?;
        let (width, height) = window::screen_size();
        let mut camera = Camera::orthographic(Viewport::from_size(width, height)?, ClipConvention::OPENGL);
        camera.set_standard_view(StandardView::Isometric)?;
        camera.fit_points(mesh.positions().iter().map(|point| point * 1.3))?;

        let mut gpu = window::new_rendering_backend();
        let mut upload = |kind, data| gpu.new_buffer(kind, BufferUsage::Immutable, data);
        let streams = [mesh.positions(), mesh.normals().ok_or("the shape has no normals")?];
        let vertices = streams.map(|data| upload(BufferType::VertexBuffer, BufferSource::slice(data)));
        let index_buffer = upload(BufferType::IndexBuffer, BufferSource::slice(mesh.indices()));
        let bindings = Bindings { vertex_buffers: vertices.into(), index_buffer, images: vec![] };

        let to_clip = UniformDesc::new("to_clip", UniformType::Mat4);
        let uniforms = vec![to_clip, UniformDesc::new("color", UniformType::Float3)];
        let meta = ShaderMeta { uniforms: UniformBlockLayout { uniforms }, images: vec![] };
        let shader = gpu.new_shader(ShaderSource::Glsl { vertex: VERTEX, fragment: FRAGMENT }, meta)?;
        let stream = |name, buffer| VertexAttribute::with_buffer(name, VertexFormat::Float3, buffer);
        let depth =
            PipelineParams { depth_test: Comparison::LessOrEqual, depth_write: true, ..Default::default() };
        let layouts = [BufferLayout::default(), BufferLayout::default()];
        let pipeline =
            gpu.new_pipeline(&layouts, &[stream("position", 0), stream("normal", 1)], shader, depth);
        Ok(Self { gpu, pipeline, bindings, mesh, camera, pointer: Vec2::ZERO, held: None })
    }

    /// The index of the triangle under the pointer.
    fn picked(&self) -> Option<usize> {
        let corners = |triangle: &[u32; 3]| triangle.map(|index| self.mesh.positions()[index as usize]);
        let triangles = self.mesh.indices().as_chunks().0.iter().map(corners);
        self.camera.ray(self.pointer).ok()?.hit_triangles(triangles).map(|(index, _)| index)
    }

    fn draw_triangles(&mut self, first: usize, count: usize, color: Vec3) {
        #[repr(C)]
        struct Uniforms([f32; 16], [f32; 3]);
        let uniforms = Uniforms(self.camera.view_projection_matrix().to_cols_array(), color.into());
        self.gpu.apply_uniforms(UniformsSource::table(&uniforms));
        self.gpu.draw(3 * first as i32, 3 * count as i32, 1);
    }
}

// A camera that refuses a change, such as a minimised window's size, stays as it was. So errors are dropped.
impl EventHandler for Viewer {
    fn update(&mut self) {}

    fn draw(&mut self) {
        self.gpu.begin_default_pass(PassAction::clear_color(0.07, 0.12, 0.17, 1.0));
        self.gpu.apply_pipeline(&self.pipeline);
        self.gpu.apply_bindings(&self.bindings);
        self.draw_triangles(0, self.mesh.triangle_count(), Vec3::new(0.4, 0.75, 0.85));
        if let Some(triangle) = self.picked() {
            self.draw_triangles(triangle, 1, Vec3::new(1.5, 0.9, 0.1));
        }
        self.gpu.end_render_pass();
        self.gpu.commit_frame();
    }

    fn resize_event(&mut self, width: f32, height: f32) {
        let _ = Viewport::from_size(width, height).and_then(|viewport| self.camera.set_viewport(viewport));
    }

    fn mouse_motion_event(&mut self, x: f32, y: f32) {
        let moved = vec2(x, y) - std::mem::replace(&mut self.pointer, vec2(x, y));
        let _ = match self.held {
            Some(MouseButton::Left) => self.camera.orbit(-0.01 * moved.x, 0.01 * moved.y),
            Some(_) => self.camera.pan(moved),
            None => Ok(()),
        };
    }

    fn mouse_button_down_event(&mut self, button: MouseButton, x: f32, y: f32) {
        (self.held, self.pointer) = (Some(button), vec2(x, y));
    }

    fn mouse_button_up_event(&mut self, _: MouseButton, _: f32, _: f32) {
        self.held = None;
    }

    fn mouse_wheel_event(&mut self, _: f32, y: f32) {
        let _ = self.camera.zoom_about(self.pointer, 1.1_f32.powf(y.clamp(-1.0, 1.0)));
    }

    fn key_down_event(&mut self, key: KeyCode, _: KeyMods, repeat: bool) {
        if key == KeyCode::Space && !repeat {
            let _ = self.camera.set_field_of_view(1.0 - self.camera.field_of_view());
        }
    }
}

fn main() {
    let window = conf::Conf { window_title: TITLE.into(), sample_count: 4, ..Default::default() };
    start(window, || Box::new(Viewer::new().expect("the viewer cannot start")));
}
