//! The statements of an MTL library.

use crate::files::{Error, MAX_PARTS, Scanner, Source, quote, text};
use crate::glam::Vec3;
use crate::model::{AlphaMode, Material, Texture, TextureRole, Wrap};

/// More than any exporter writes for one material.
const MOST_STATEMENTS: usize = 64;

/// A material whose images have not been fetched.
pub(super) struct Definition {
    pub material: Material,
    /// Each map's role, and its options and file as written.
    pub maps: Vec<(TextureRole, String)>,
    /// False for a name that is used but that no library defines.
    pub is_defined: bool,
    /// Its library's folder, with the separator, and the line of the OBJ file that names the library.
    pub folder: String,
    pub line: u32,
    has_opacity: bool,
}

/// The materials in a library. Whatever cannot be used goes to `report`.
pub(super) fn read(text: &[u8], report: &mut dyn FnMut(&str)) -> Vec<Definition> {
    let mut scanner = Scanner::new(text);
    let mut definitions: Vec<Definition> = Vec::new();
    while let Some(keyword) = scanner.keyword() {
        let outcome = match definitions.last_mut() {
            _ if keyword.eq_ignore_ascii_case(b"newmtl") => {
                definitions.push(Definition::new(Material::new(scanner.name())));
                Ok(())
            }
            Some(definition) => definition.read(keyword, &mut scanner),
            None => Ok(()),
        };
        if let Err(error) = outcome {
            report(&error.to_string());
        }
        if definitions.len() > MAX_PARTS {
            break;
        }
        scanner.skip_statement();
    }
    definitions.iter_mut().for_each(Definition::lift_black);
    definitions
}

fn role(keyword: &str) -> Option<TextureRole> {
    Some(match keyword.to_ascii_lowercase().as_str() {
        "map_kd" => TextureRole::Color,
        "norm" | "map_kn" => TextureRole::Normal,
        "map_ke" => TextureRole::Emissive,
        "map_d" => opacity_map(),
        "bump" | "disp" | "decal" | "refl" => TextureRole::Mtl(keyword.into()),
        other if other.starts_with("map_") => TextureRole::Mtl(keyword.into()),
        _ => return None,
    })
}

fn opacity_map() -> TextureRole {
    TextureRole::Mtl("map_d".into())
}

fn color(scanner: &mut Scanner<'_>) -> Result<Vec3, Error> {
    let mut numbers = [0.0; 3];
    match scanner.numbers(&mut numbers)? {
        1 => Ok(Vec3::splat(numbers[0])),
        3.. => Ok(numbers.into()),
        _ => Err(scanner.invalid("the count of numbers is wrong")),
    }
}

fn fraction(scanner: &mut Scanner<'_>) -> Result<f32, Error> {
    let mut number = [0.0];
    match scanner.numbers(&mut number)? {
        1 => Ok(number[0].clamp(0.0, 1.0)),
        _ => Err(scanner.invalid("the count of numbers is wrong")),
    }
}

impl Definition {
    pub fn new(material: Material) -> Self {
        Self {
            material,
            maps: Vec::new(),
            is_defined: true,
            folder: String::new(),
            line: 1,
            has_opacity: false,
        }
    }

    fn read(&mut self, keyword: &[u8], scanner: &mut Scanner<'_>) -> Result<(), Error> {
        let (material, keyword) = (&mut self.material, text::name(keyword));
        match keyword.to_ascii_lowercase().as_str() {
            "kd" => material.color = color(scanner)?.clamp(Vec3::ZERO, Vec3::ONE),
            "ke" => material.emissive = color(scanner)?.max(Vec3::ZERO),
            "pm" => material.metallic = fraction(scanner)?,
            "pr" => material.roughness = fraction(scanner)?,
            "d" => (material.opacity, self.has_opacity) = (fraction(scanner)?, true),
            "tr" => {
                // Programs disagree on which way `Tr` runs. `d` wins, and nothing becomes invisible.
                let transparency = fraction(scanner)?;
                if !self.has_opacity && transparency < 1.0 {
                    material.opacity = 1.0 - transparency;
                }
            }
            _ if material.mtl_statements.len() + self.maps.len() == MOST_STATEMENTS => {
                return Err(Error::invalid(format!(
                    "statements past {MOST_STATEMENTS} in a material are left out"
                )));
            }
            _ => match role(&keyword) {
                Some(role) => self.maps.push((role, scanner.name())),
                None => material.mtl_statements.push(format!("{keyword} {}", scanner.name())),
            },
        }
        Ok(())
    }

    /// Some exporters write a black colour to mean that the texture alone counts.
    fn lift_black(&mut self) {
        let is_mapped = |wanted| self.maps.iter().any(|(role, _)| *role == wanted);
        if is_mapped(TextureRole::Color) && self.material.color == Vec3::ZERO {
            self.material.color = Vec3::ONE;
        }
        if is_mapped(TextureRole::Emissive) && self.material.emissive == Vec3::ZERO {
            self.material.emissive = Vec3::ONE;
        }
    }

    /// The material, with those of its images that can be had.
    pub fn with_images(self, source: &mut Source<'_>) -> Material {
        let mut material = self.material;
        for (role, statement) in self.maps {
            let (options, file) = split_options(&statement);
            let file = file.trim_matches('"');
            let found = source.image(&format!("{}{file}", self.folder)).or_else(|_| source.image(file));
            match found {
                Ok(image) => material.textures.push(with_options(Texture::new(role, image), &options)),
                Err(why_not) => {
                    if role == TextureRole::Emissive {
                        material.emissive = Vec3::ZERO;
                    }
                    source.warnings.at(self.line, &format!("the texture {} {why_not}", quote(file)));
                }
            }
        }
        // Naming the colour's image as the opacity map is how MTL asks for that image's alpha.
        let image = |role| material.texture(&role).map(|texture| &texture.image.name);
        if image(opacity_map()).is_some() && image(opacity_map()) == image(TextureRole::Color) {
            material.textures.retain(|texture| texture.role != opacity_map());
            material.alpha_mode = AlphaMode::Blend;
        }
        material
    }
}

/// A map's options, each with its values, and then its file, whose name may have spaces.
fn split_options(mut statement: &str) -> (Vec<&str>, &str) {
    let after_word = |text: &'_ str| text.split_once(' ').map(|(_, rest)| rest.trim_start().len());
    let mut options = Vec::new();
    loop {
        let most_values = match statement.split(' ').next().unwrap_or_default() {
            "-o" | "-s" | "-t" => 3,
            "-mm" => 2,
            "-blendu" | "-blendv" | "-bm" | "-boost" | "-cc" | "-clamp" | "-colorspace" | "-imfchan"
            | "-texres" | "-type" => 1,
            _ => return (options, statement),
        };
        let mut rest = statement;
        for taken in 0..=most_values {
            let is_number = rest.split(' ').next().is_some_and(|word| number(word).is_some());
            match after_word(rest) {
                Some(length) if taken < 2 || is_number => rest = &rest[rest.len() - length..],
                _ => break,
            }
        }
        if rest.len() == statement.len() {
            return (options, statement);
        }
        options.push(statement[..statement.len() - rest.len()].trim_end());
        statement = rest;
    }
}

fn number(word: &str) -> Option<f32> {
    Scanner::new(word.as_bytes()).number().ok().map(|number| number as f32)
}

fn with_options(mut texture: Texture, options: &[&str]) -> Texture {
    let mut others = Vec::new();
    for &option in options {
        match option.strip_prefix("-bm ").and_then(number) {
            Some(strength) => texture.strength = strength,
            None if option == "-clamp on" => texture.wrap = [Wrap::Clamp; 2],
            None => others.push(option),
        }
    }
    texture.mtl_options = others.join(" ");
    texture
}
