//! Materials as an MTL library.

use super::libraries::NO_MATERIAL;
use crate::files::{Sink, quote, text};
use crate::glam::Vec3;
use crate::model::{AlphaMode, Material, Texture, TextureRole, Wrap};
use std::collections::HashSet;
use std::fmt::Write;

/// The library, and the name that it gives each material.
pub(super) fn write(materials: &[Material], sink: &mut Sink<'_>) -> (String, Vec<String>) {
    let names = distinct_names(materials, sink);
    let mut library = String::new();
    for (material, name) in materials.iter().zip(&names) {
        let _ = writeln!(library, "newmtl {name}");
        write_values(material, &mut library);
        for texture in &material.textures {
            write_texture(texture, material.alpha_mode, &mut library, sink);
        }
        library.push('\n');
        if material.double_sided {
            sink.warnings.add("MTL cannot mark a material as double-sided");
        }
        if matches!(material.alpha_mode, AlphaMode::Mask(_)) {
            sink.warnings.add("MTL has no alpha cut-off, so masked materials blend");
        }
    }
    (library, names)
}

fn distinct_names(materials: &[Material], sink: &mut Sink<'_>) -> Vec<String> {
    let mut taken = HashSet::from([NO_MATERIAL[0].to_owned(), String::new()]);
    let name = |(index, material): (usize, &Material)| {
        let mut name = text::writable_name(&material.name);
        while !taken.insert(name.clone()) {
            name = format!("{}-{}", if name.is_empty() { "material" } else { &name }, index + 1);
        }
        if name != material.name && !material.name.is_empty() {
            sink.warnings.add(&format!(
                "the material {} is written as {}",
                quote(&material.name),
                quote(&name)
            ));
        }
        name
    };
    materials.iter().enumerate().map(name).collect()
}

fn write_values(material: &Material, library: &mut String) {
    let rgb = |color: Vec3| format!("{} {} {}", color.x, color.y, color.z);
    let _ = writeln!(library, "Kd {}", rgb(material.color));
    if material.emissive != Vec3::ZERO {
        let _ = writeln!(library, "Ke {}", rgb(material.emissive));
    }
    let opacity = if material.alpha_mode == AlphaMode::Opaque { 1.0 } else { material.opacity };
    for (keyword, value, usual) in
        [("d", opacity, 1.0), ("Pm", material.metallic, 0.0), ("Pr", material.roughness, 1.0)]
    {
        if value != usual {
            let _ = writeln!(library, "{keyword} {value}");
        }
    }
    for statement in &material.mtl_statements {
        let _ = writeln!(library, "{}", text::writable_name(statement));
    }
}

fn write_texture(texture: &Texture, alpha_mode: AlphaMode, library: &mut String, sink: &mut Sink<'_>) {
    let keywords: &[&str] = match &texture.role {
        TextureRole::Color if matches!(alpha_mode, AlphaMode::Blend | AlphaMode::Mask(_)) => {
            &["map_Kd", "map_d"]
        }
        TextureRole::Color => &["map_Kd"],
        TextureRole::Normal => &["norm"],
        TextureRole::Emissive => &["map_Ke"],
        TextureRole::Mtl(keyword) => &[keyword.as_str()],
        TextureRole::Occlusion => return sink.warnings.add("occlusion textures are left out: MTL has none"),
        TextureRole::MetallicRoughness => {
            return sink.warnings.add("metallic-roughness textures are left out: MTL has none");
        }
    };
    let mut options = texture.mtl_options.clone();
    if texture.strength != 1.0 {
        let _ = write!(options, " -bm {}", texture.strength);
    }
    match texture.wrap {
        [Wrap::Repeat, Wrap::Repeat] => {}
        [Wrap::Clamp, Wrap::Clamp] => options += " -clamp on",
        _ => sink.warnings.add("MTL has no mirrored or mixed wrapping, so those textures repeat"),
    }
    if texture.pixelated {
        sink.warnings.add("MTL cannot mark a texture as pixelated");
    }
    let file = sink.add_image(&texture.image);
    for keyword in keywords {
        let _ = writeln!(library, "{} {file}", text::one_line(&format!("{keyword} {options}")));
    }
}
