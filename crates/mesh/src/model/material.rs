use crate::glam::Vec3;
use std::fmt;
use std::sync::Arc;

/// How a surface looks, in glTF's terms. The colour, the vertex colours and the colour texture multiply.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Material {
    /// The name, which may be empty.
    pub name: String,
    /// Linear RGB, from 0 to 1. Default: white.
    pub color: Vec3,
    /// From 0, invisible, to 1. Default: 1.
    pub opacity: f32,
    /// What is done with alpha.
    pub alpha_mode: AlphaMode,
    /// The light that it gives off, in linear RGB. Default: black.
    pub emissive: Vec3,
    /// From 0 to 1. Default: 0.
    pub metallic: f32,
    /// From 0, a mirror, to 1. Default: 1.
    pub roughness: f32,
    /// Whether back faces are drawn too. Default: false.
    pub double_sided: bool,
    /// At most one for each role.
    pub textures: Vec<Texture>,
    /// The MTL statements that have no field here, such as `Ns 250`. They are written back to MTL.
    pub mtl_statements: Vec<String>,
}

impl Material {
    /// Matt, opaque white.
    pub fn new(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            color: Vec3::ONE,
            opacity: 1.0,
            alpha_mode: AlphaMode::Automatic,
            emissive: Vec3::ZERO,
            metallic: 0.0,
            roughness: 1.0,
            double_sided: false,
            textures: Vec::new(),
            mtl_statements: Vec::new(),
        }
    }

    /// The texture with this role.
    pub fn texture(&self, role: &TextureRole) -> Option<&Texture> {
        self.textures.iter().find(|texture| texture.role == *role)
    }
}

/// What is done with the alpha of a material, its vertex colours and its colour texture.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum AlphaMode {
    /// It blends if the opacity or a vertex's alpha is below 1.
    Automatic,
    /// Alpha is ignored.
    Opaque,
    /// It blends, and the colour texture's alpha counts too.
    Blend,
    /// It is opaque where alpha reaches this value, and cut away elsewhere.
    Mask(f32),
}

/// An image as a material uses it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Texture {
    /// What it controls.
    pub role: TextureRole,
    /// The picture, which textures may share.
    pub image: Arc<Image>,
    /// What lies beyond 0 and 1, for u and for v.
    pub wrap: [Wrap; 2],
    /// Whether it is magnified as sharp squares.
    pub pixelated: bool,
    /// The strength of a normal, bump or occlusion map. Default: 1.
    pub strength: f32,
    /// The MTL options that have no field here, such as `-s 2 2 1`. They are written back to MTL.
    pub mtl_options: String,
}

impl Texture {
    /// A smooth texture that repeats.
    pub fn new(role: TextureRole, image: impl Into<Arc<Image>>) -> Self {
        let (image, wrap) = (image.into(), [Wrap::Repeat; 2]);
        Self { role, image, wrap, pixelated: false, strength: 1.0, mtl_options: String::new() }
    }
}

/// What a texture controls.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TextureRole {
    /// The colour: MTL's `map_Kd`.
    Color,
    /// Normals in tangent space: MTL's `norm`.
    Normal,
    /// The light given off: MTL's `map_Ke`.
    Emissive,
    /// Ambient occlusion, in the red channel. Only glTF has it.
    Occlusion,
    /// Roughness in green and metalness in blue. Only glTF has it.
    MetallicRoughness,
    /// Any other MTL map, by its keyword, such as `map_Ks` or `bump`.
    Mtl(String),
}

/// What a texture shows beyond its edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wrap {
    /// Itself again.
    Repeat,
    /// Its edge.
    Clamp,
    /// Its mirror image.
    Mirror,
}

/// An image file, carried as it is and never decoded.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Image {
    /// Its name or path in the model, which may be empty. Check it before using it as a path or URL.
    pub name: String,
    /// The whole file.
    pub bytes: Vec<u8>,
}

impl Image {
    /// An image from the contents of its file.
    pub fn new(name: impl Into<String>, bytes: Vec<u8>) -> Self {
        Self { name: name.into(), bytes }
    }

    /// `image/png` or `image/jpeg`, by content. These are the two that glTF takes.
    pub fn media_type(&self) -> Option<&'static str> {
        match self.bytes[..] {
            [0x89, b'P', b'N', b'G', ..] => Some("image/png"),
            [0xFF, 0xD8, 0xFF, ..] => Some("image/jpeg"),
            _ => None,
        }
    }
}

impl fmt::Debug for Image {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Image({:?}, {} bytes)", self.name, self.bytes.len())
    }
}
