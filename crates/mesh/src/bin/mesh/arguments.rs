use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, Command, value_parser};
use std::path::PathBuf;

const FORMATS: &str = "OBJ, glTF, GLB, STL and PLY are read, and told apart by content. Whatever is left out gets a \
warning,\nand an input is never replaced with less than it held.";

/// A share, such as `0.25` or `25%`.
fn ratio(text: &str) -> Result<f32, &'static str> {
    let (number, whole) = text.strip_suffix('%').map_or((text, 1.0), |percent| (percent, 100.0));
    let ratio = number.trim().parse::<f32>().ok().map(|number| number / whole);
    ratio
        .filter(|&ratio| ratio > 0.0 && ratio <= 1.0)
        .ok_or("expected a share above 0 and up to 1, such as 0.25 or 25%")
}

pub fn command() -> Command {
    let path = |name, help| Arg::new(name).help(help).required(true).value_parser(value_parser!(PathBuf));
    let flag = |name, help| Arg::new(name).long(name).help(help).action(ArgAction::SetTrue);
    let input = |name| {
        let allow = Arg::new("allow").long("allow").value_name("FOLDER").action(ArgAction::Append);
        let allow = allow
            .value_parser(value_parser!(PathBuf))
            .help("Also read textures and buffers from this folder and below");
        [path(name, "The model to read"), allow]
    };
    let output = || {
        [
            path("OUT", "The file to write: .obj, .glb, .gltf, .stl or .ply"),
            flag("text", "Write STL or PLY as text"),
        ]
    };
    let name = Arg::new("NAME").help("The shape").required(true).ignore_case(true);
    let simplify = Arg::new("simplify").long("simplify").value_name("RATIO").value_parser(ratio);
    Command::new("mesh")
        .about("Builds shapes, and inspects, converts and optimises models")
        .after_help(FORMATS)
        .version(env!("CARGO_PKG_VERSION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([
            Command::new("shape")
                .about("Writes a built-in shape")
                .arg(name.value_parser(PossibleValuesParser::new(mesh::shapes::names())))
                .args(output()),
            Command::new("convert")
                .about("Writes a model in another format")
                .after_help(FORMATS)
                .args(input("IN"))
                .args(output()),
            Command::new("optimize")
                .about("Welds equal vertices and reorders for the vertex cache, part by part")
                .after_help(FORMATS)
                .args(input("IN"))
                .args(output())
                .arg(simplify.help("Keep about this share of the triangles, such as 0.25")),
            Command::new("info")
                .about("Prints a model's size, area, closedness and cache use")
                .args(input("FILE"))
                .arg(flag("json", "Print one JSON object")),
        ])
}
