//! The container and its JSON.

use crate::files::{Error, Warnings, quote, quote_some, tamed, text};
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::Value;

/// Without these, the geometry itself cannot be had.
const COMPRESSIONS: [&str; 3] =
    ["KHR_draco_mesh_compression", "EXT_meshopt_compression", "KHR_meshopt_compression"];
const SUPPORTED: &str = "KHR_mesh_quantization";

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Document {
    pub asset: Asset,
    pub scene: Option<usize>,
    pub scenes: Vec<Scene>,
    pub nodes: Vec<Node>,
    pub meshes: Vec<gltf_json::Mesh>,
    pub accessors: Vec<gltf_json::Accessor>,
    pub buffer_views: Vec<gltf_json::buffer::View>,
    pub buffers: Vec<gltf_json::Buffer>,
    pub materials: Vec<gltf_json::Material>,
    pub textures: Vec<gltf_json::Texture>,
    pub samplers: Vec<gltf_json::texture::Sampler>,
    pub images: Vec<gltf_json::Image>,
    animations: Vec<IgnoredAny>,
    skins: Vec<IgnoredAny>,
    cameras: Vec<IgnoredAny>,
    extensions_used: Vec<String>,
    extensions_required: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Asset {
    version: String,
    pub copyright: Option<String>,
    extras: Value,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Scene {
    pub nodes: Vec<usize>,
}

/// The schema's own node holds f32, which would lose a far-off place.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Node {
    pub name: Option<String>,
    pub mesh: Option<usize>,
    pub children: Vec<usize>,
    pub matrix: Option<Vec<f64>>,
    pub translation: Option<Vec<f64>>,
    pub rotation: Option<Vec<f64>>,
    pub scale: Option<Vec<f64>>,
}

impl Asset {
    /// Those that this crate's writer put in.
    pub fn comments(&self) -> impl Iterator<Item = String> {
        self.extras["comments"].as_array().into_iter().flatten().filter_map(Value::as_str).map(str::to_owned)
    }
}

/// One of the things that the file numbers.
pub(super) fn item<'a, T>(items: &'a [T], index: usize, kind: &str) -> Result<&'a T, Error> {
    items
        .get(index)
        .ok_or_else(|| Error::invalid(format!("{kind} {index} is used, but the file has {}", items.len())))
}

/// The document, and a GLB file's binary chunk.
pub(super) fn parse<'a>(
    bytes: &'a [u8],
    warnings: &mut Warnings,
) -> Result<(Document, Option<&'a [u8]>), Error> {
    let (json, binary) = if bytes.starts_with(b"glTF") { chunks(bytes, warnings)? } else { (bytes, None) };
    let json = text::decode(json);
    // Some writers pad the chunk with zeros instead of spaces.
    let json = &json[..json.iter().rposition(|&byte| byte > b' ').map_or(0, |last| last + 1)];
    let json = text::as_unicode(json);
    let json = json.trim_start_matches('\u{FEFF}');
    let document: Document = serde_json::from_str(json).map_err(|error| {
        if json.contains("\"techniques\"") && !json.contains("\"2.0\"") {
            return old_version("1");
        }
        Error::invalid(format!("the JSON is not valid glTF 2.0: {}", tamed(&error.to_string(), 160)))
    })?;
    document.check_support()?;
    document.warn_of_leftovers(json, warnings);
    Ok((document, binary))
}

fn old_version(version: &str) -> Error {
    Error::unsupported(format!("the file is glTF {}, and only version 2 can be read", tamed(version, 10)))
}

fn chunks<'a>(bytes: &'a [u8], warnings: &mut Warnings) -> Result<(&'a [u8], Option<&'a [u8]>), Error> {
    let cut_short = || Error::invalid(format!("the GLB file is cut short after {} bytes", bytes.len()));
    let word = |bytes: &mut &[u8]| {
        let word = bytes.split_off(..4).and_then(<[u8]>::first_chunk).ok_or_else(cut_short)?;
        Ok::<_, Error>(u32::from_le_bytes(*word))
    };
    let mut header = &bytes[4..];
    let (version, length) = (word(&mut header)?, word(&mut header)?);
    if version != 2 {
        return Err(old_version(&version.to_string()));
    }
    let mut rest = bytes.get(12..length as usize).ok_or_else(cut_short)?;
    let (mut json, mut binary) = (None, None);
    while rest.len() >= 8 {
        let (length, kind) = (word(&mut rest)?, word(&mut rest)?);
        let data = rest.split_off(..length as usize).ok_or_else(cut_short)?;
        match &kind.to_le_bytes() {
            b"JSON" if json.is_none() => json = Some(data),
            b"BIN\0" if binary.is_none() => binary = Some(data),
            _ => warnings.add("chunks of unknown kinds are left out"),
        }
    }
    Ok((json.ok_or_else(|| Error::invalid("the GLB file has no JSON chunk"))?, binary))
}

impl Document {
    fn check_support(&self) -> Result<(), Error> {
        match self.asset.version.split('.').next() {
            Some("2") => {}
            Some("") | None => {
                return Err(Error::unsupported("the file is JSON, but not glTF: it has no asset version"));
            }
            Some(_) => return Err(old_version(&self.asset.version)),
        }
        match self.extensions_required.iter().find(|name| COMPRESSIONS.contains(&name.as_str())) {
            Some(name) => Err(Error::unsupported(format!(
                "the meshes are compressed with {}; export them without",
                quote(name)
            ))),
            None => Ok(()),
        }
    }

    fn warn_of_leftovers(&self, json: &str, warnings: &mut Warnings) {
        let only_comments = self.asset.extras.as_object().is_some_and(|all| all.len() == 1);
        let kept_extras = usize::from(only_comments && self.asset.comments().next().is_some());
        for (is_there, what) in [
            (!self.animations.is_empty(), "animations"),
            (!self.skins.is_empty(), "skins"),
            (!self.cameras.is_empty(), "cameras"),
            (self.scenes.len() > 1, "the scenes other than the main one"),
            (json.matches("\"extras\"").count() > kept_extras, "custom properties (`extras`)"),
        ] {
            if is_there {
                warnings.add(&format!("{what} are left out"));
            }
        }
        let extensions = self.extensions_required.iter().chain(&self.extensions_used).map(String::as_str);
        let extensions = quote_some(extensions.filter(|&name| name != SUPPORTED));
        if !extensions.is_empty() {
            warnings.add(&format!("what these extensions add is left out: {extensions}"));
        }
    }
}
